"""Text for users, translated through the Qt Linguist files in `resources/i18n`.

The .ts files are read as they are, so the library speaks Japanese without Qt and no compiled
copy can go stale. Pass the template as a literal: that is how `tools/translations.py` finds it.
"""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from contextvars import ContextVar
from functools import cache
from typing import Any
from xml.etree import ElementTree  # nosec B405: reads only the package's own files

from .resources import RESOURCES

LANGUAGES = ("en", "ja")

_default_language = "en"
_override: ContextVar[str | None] = ContextVar("language", default=None)


def set_language(locale: str) -> None:
    """Speak the language of a locale such as `ja_JP` from now on; English if there is none."""
    global _default_language
    code = locale[:2].lower()
    _default_language = code if code in LANGUAGES else "en"


def current_language() -> str:
    return _override.get() or _default_language


@contextlib.contextmanager
def language(code: str) -> Iterator[None]:
    """Speak another language within a block, on this thread only."""
    token = _override.set(code)
    try:
        yield
    finally:
        _override.reset(token)


@cache
def catalogue(code: str) -> dict[str, str]:
    translations = {}
    for path in sorted((RESOURCES / "i18n").glob(f"*_{code}.ts")):
        for message in ElementTree.parse(path).iter("message"):  # nosec B314
            if translation := message.findtext("translation"):
                translations[message.findtext("source", "")] = translation
    return translations


def tr(template: str, /, **values: Any) -> str:
    """The template in the current language, with its {placeholders} filled in."""
    translated = catalogue(current_language()).get(template, template)
    return translated.format(**values) if values else translated


class Text:
    """Like `tr`, but translated when shown: for constants, and for notes that a report repeats."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values
        self.plain: str | None = None
        self.remedy: str | None = None
        self.has_bearing = True

    def plainly(self, template: str, /) -> Text:
        """Gives a note its wording for a report's reader, who knows no field, flag, parameter or
        layer. Pass a literal. It may use the text's own values, {count:,}, and {role}: what its
        `layer` holds, such as "Roads"."""
        self.plain = template
        return self

    def remedied(self, template: str, /) -> Text:
        """What to do about a note, for the list of checks, unless its text says so."""
        self.remedy = template
        return self

    def operator_only(self) -> Text:
        """Marks a note that has no bearing on the result, and so stays out of reports."""
        self.has_bearing = False
        return self

    def for_reader(self, count: int = 0) -> str:
        """Empty if it has no bearing."""
        if not self.has_bearing:
            return ""
        values = {
            k: v.for_reader(count) if isinstance(v, Text) else v for k, v in self.values.items()
        }
        layer = self.values.get("layer")
        role = layer.values.get("role", layer) if isinstance(layer, Text) else layer
        return tr(self.plain or self.template, **{"count": count, "role": role, **values})

    def __str__(self) -> str:
        return tr(self.template, **self.values)

    def __repr__(self) -> str:
        return f"Text({str(self)!r})"


class Listing(Text):
    """Several texts as one value of another."""

    def __init__(self, *items: Text) -> None:
        super().__init__("")
        self.items = items

    def for_reader(self, count: int = 0) -> str:
        return tr("; ").join(dict.fromkeys(filter(None, (one.for_reader() for one in self.items))))

    def __str__(self) -> str:
        return tr("; ").join(map(str, self.items))
