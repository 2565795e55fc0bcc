"""Keeps the Qt Linguist files in step with the code.

translations.py missing [PATH ...]   lists the texts that have no Japanese yet, as .ts entries
translations.py update               rewrites menteki_ja.ts with exactly the texts in the code
"""

from __future__ import annotations

import ast
import sys
from pathlib import Path
from xml.sax.saxutils import escape

from menteki.common.messages import catalogue

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "resources" / "i18n" / "menteki_ja.ts"


def source_files() -> list[Path]:
    return [
        file
        for init in sorted(ROOT.glob("*/__init__.py"))
        for file in sorted(init.parent.rglob("*.py"))
    ]


def texts(files: list[Path]) -> dict[str, str]:
    """The first argument of every call that takes a template, and the first package with it."""
    found: dict[str, str] = {}
    for file in files:
        calls = [n for n in ast.walk(ast.parse(file.read_text("utf-8"))) if isinstance(n, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            name = getattr(call.func, "id", "") or getattr(call.func, "attr", "")
            if name in ("tr", "Text", "plainly", "remedied") and isinstance(
                call.args[0], ast.Constant
            ):
                found.setdefault(call.args[0].value, file.relative_to(ROOT).parts[0])
    return found


def entry(text: str) -> str:
    known = catalogue("ja").get(text)
    opening = "<translation>" if known else '<translation type="unfinished">'
    return (
        f"  <message>\n    <source>{escape(text)}</source>\n"
        f"    {opening}{escape(known or '')}</translation>\n  </message>\n"
    )


def update() -> None:
    found = texts(source_files())
    contexts = "".join(
        f"<context>\n  <name>{package}</name>\n"
        + "".join(entry(text) for text, where in found.items() if where == package)
        + "</context>\n"
        for package in dict.fromkeys(found.values())
    )
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    head += '<TS version="2.1" language="ja_JP">\n'
    CATALOGUE.write_text(f"{head}{contexts}</TS>\n", encoding="utf-8")


def missing(paths: list[Path]) -> None:
    files = [f for f in source_files() if not paths or any(f.is_relative_to(p) for p in paths)]
    print("".join(entry(text) for text in texts(files) if text not in catalogue("ja")), end="")


if __name__ == "__main__":
    if sys.argv[1:] == ["update"]:
        update()
    elif sys.argv[1:2] == ["missing"]:
        missing([Path(name).resolve() for name in sys.argv[2:]])
    else:
        sys.exit(__doc__)
