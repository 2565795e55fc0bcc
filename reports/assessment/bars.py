"""The bar charts and the colour key of the assessment report."""

from __future__ import annotations

from collections.abc import Sequence

from ...common import labels
from ..elements import legends
from ..elements.markup import Markup, tag
from .tables import Table

_DARK = ("night_only", "neither")
_NARROWEST_LABELLED = 7  # %


def result_key(*more: tuple[str, str]) -> Markup:
    """The four classes, then `more` pairs of label and colour."""
    classes = [(labels.RESULTS[name], colour) for name, colour in legends.colours("result").items()]
    entries = (
        tag("span", tag("i", style=f"background:{colour}"), label)
        for label, colour in (*classes, *more)
    )
    return tag("div", entries, class_="key")


def share_bars(overview: Table) -> Markup:
    """A bar for each row of name, dwellings and the four classes."""

    def parts(dwellings: int, counts: list[int]) -> list[Markup]:
        shares = [100 * count / dwellings for count in counts]
        return [
            tag(
                "span",
                f"{share:.1f}%" if share >= _NARROWEST_LABELLED else None,
                style=f"width:{share:.2f}%;background:{colour}",
                class_="dark" if name in _DARK else None,
            )
            for share, (name, colour) in zip(shares, legends.colours("result").items())
        ]

    rows = (
        [tag("div", name), tag("div", parts(dwellings, counts), class_="bar")]
        for name, dwellings, *counts in overview.rows
        if dwellings
    )
    return tag("div", rows, class_="bars")


def level_rows(ranks: Table) -> Markup:
    """The table of level ranks, with a bar beside each share."""
    longest = max(share for row in ranks.rows for share in row[2::2])
    colours = [*(step.colour for step in legends.steps("level")), "#fff"]

    def cells(pair: Sequence, colour: str) -> list[Markup]:
        count, share = pair
        bar = tag("i", style=f"width:{100 * share / longest:.1f}%;background:{colour}")
        return [
            tag("td", f"{count:,}", class_="number"),
            tag("td", f"{share:.1f}", class_="number"),
            tag("td", bar if count else None, class_="gauge"),
        ]

    head = (
        tag("th", label, colspan=2 if column in (2, 4) else None)
        for column, label in enumerate(ranks.header)
    )
    body = (
        tag(
            "tr",
            tag("td", row[0], class_="short"),
            cells(row[1:3], colour),
            cells(row[3:5], colour),
        )
        for row, colour in zip(ranks.rows, colours)
    )
    return tag("table", tag("thead", tag("tr", head)), tag("tbody", body), class_="whole")
