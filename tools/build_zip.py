"""Builds the plugin's zip. Usage: build_zip.py FOLDER"""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES = ("__init__.py", "metadata.txt", "LICENSE", "README.md", "README.ja.md")
FOLDERS = (
    "acoustics",
    "assessment",
    "common",
    "inputs",
    "library",
    "plugin",
    "processing",
    "reports",
    "resources",
)


def main(folder: Path) -> None:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    target = folder / f"menteki-{metadata['general']['version']}.zip"
    files = [ROOT / name for name in FILES]
    files += sorted(path for name in FOLDERS for path in (ROOT / name).rglob("*") if path.is_file())
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in files:
            if "__pycache__" not in path.parts:
                archive.write(path, Path("menteki") / path.relative_to(ROOT))
    print(target)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
