"""HTML and SVG as strings, in which text is escaped unless it is known to be markup."""

from __future__ import annotations

import html
import unicodedata
from collections.abc import Iterable
from typing import Any


class Markup(str):
    """Text that is already safe."""


def join(children: Iterable[Any]) -> Markup:
    """Strings and numbers are escaped, lists flattened and None left out."""

    def piece(child: Any) -> str:
        if isinstance(child, Markup):
            return child
        if isinstance(child, Iterable) and not isinstance(child, str):
            return join(child)
        return "" if child is None else html.escape(str(child))

    return Markup("".join(map(piece, children)))


def tag(name: str, /, *children: Any, **attributes: Any) -> Markup:
    """An element. In attribute names `_` stands for `-`; a trailing one is dropped.

    >>> tag("td", "<b>", class_="name")
    '<td class="name">&lt;b&gt;</td>'
    """
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{html.escape(str(value))}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{join(children)}</{name}>")


def text_width(text: str) -> int:
    """In half-width characters."""
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)
