"""A self-contained page that prints on A4, and its tables."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from numbers import Integral, Real
from typing import Any

from ... import __version__
from ...common.messages import current_language
from ...common.resources import RESOURCES
from .markup import Markup, join, tag, text_width

_LONGEST_WORD = 24
_WIDE = 9  # columns; a table with more is set smaller
_SHORT = 12  # half-width characters


def page(title: Any, *body: Any) -> str:
    style = Markup((RESOURCES / "report.css").read_text(encoding="utf-8"))
    head = tag(
        "head",
        Markup('<meta charset="utf-8"><meta name="viewport" content="width=device-width">'),
        tag("title", title),
        tag("style", style),
    )
    content = tag("body", tag("h1", title), body, tag("footer", f"Menteki {__version__}"))
    return "<!DOCTYPE html>" + tag("html", head, content, lang=current_language())


def section(heading: Any, *content: Any) -> Markup:
    return tag("section", tag("h2", heading), content)


def figure(picture: Markup, caption: Any = None) -> Markup:
    return tag("figure", picture, caption and tag("figcaption", caption))


def table(header: Sequence[Any], rows: Iterable[Sequence[Any]], decimals: int = 1) -> Markup:
    """Numbers are set right, with `decimals` places unless whole; None and NaN show a dash."""
    head = tag("thead", tag("tr", (tag("th", label) for label in header)))
    body = (tag("tr", join(cell(value, decimals) for value in row)) for row in rows)
    return tag("table", head, tag("tbody", body), class_="wide" if len(header) > _WIDE else None)


def cell(value: Any, decimals: int = 1) -> Markup:
    if value is None or value != value:
        return tag("td", "–", class_="number")
    if isinstance(value, Real):
        text = f"{value:,}" if isinstance(value, Integral) else f"{value:,.{decimals}f}"
        return tag("td", text, class_="number")
    # Only a cell with a word too long for a column may break within words.
    fits = all(len(word) <= _LONGEST_WORD for word in re.findall("[!-~]+", str(value)))
    kinds = ["breakable"] * (not fits) + ["text"] * (text_width(str(value)) > _SHORT)
    return tag("td", value, class_=" ".join(kinds) or None)


def sentences(parts: Iterable[Any]) -> str:
    """One paragraph, without the empty parts. Japanese has no space after a full stop."""
    return " ".join(str(one) for one in parts if one).replace("。 ", "。")
