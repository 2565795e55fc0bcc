"""The lines under a document's title: for whom, for which year, by whom and when."""

from __future__ import annotations

import datetime
from typing import Any

from ...common.messages import tr
from .markup import Markup, tag

# The first calendar year of each era that named a fiscal year. That of 2019 is 令和元年度.
_ERAS = ((2019, "令和"), (1989, "平成"), (1927, "昭和"))


def fiscal_year(year: int) -> str:
    """令和8年度 in Japanese.

    >>> fiscal_year(2026)
    'Fiscal year 2026 (令和8年度)'
    """
    for first, era in _ERAS:
        if year >= first:
            number = year - (1926 if era == "昭和" else first) + 1
            name = f"{era}{'元' if number == 1 else number}年度"
            return tr("Fiscal year {year} ({name})", year=int(year), name=name)
    return str(year)


def heading(
    authority: str = "", author: str = "", year: int | None = None, subject: Any = None
) -> Markup:
    """The first thing in the body of a `page`. It also says that the form is not the ministry's."""
    today = datetime.date.today()
    made = tr("Made on {y}-{m:02}-{d:02}", y=today.year, m=today.month, d=today.day)
    issuer = [fiscal_year(int(year)) if year else None, authority]
    maker = [tr("Prepared by {author}", author=author) if author else None, made]
    return tag("header", _line(issuer, maker, "issuer"), _line([subject], [own_form()], "form"))


def own_form() -> str:
    return tr("This is Menteki's own form, not the ministry's.")


def _line(left: list[Any], right: list[Any], kind: str) -> Markup:
    sides = (tag("div", (tag("span", one) for one in side if one)) for side in (left, right))
    return tag("div", sides, class_=kind)
