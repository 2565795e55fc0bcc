"""A document of sheets, each of which prints on paper of its own and can be handed over alone."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...common.resources import RESOURCES
from .markup import Markup, tag
from .page import page


def sheets_page(title: Any, sheets: Sequence[Markup]) -> str:
    style = Markup((RESOURCES / "styles" / "sheet.css").read_text(encoding="utf-8"))
    articles = (
        tag("article", tag("h1", title) if number else None, sheet)
        for number, sheet in enumerate(sheets)
    )
    return page(title, tag("style", style), articles)
