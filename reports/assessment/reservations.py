"""The notes of a run as its reader sees them: in plain words, and only those with a bearing."""

from __future__ import annotations

from collections.abc import Iterable

from ...common.messages import tr
from ...common.notes import Note, by_weight
from ..elements.markup import Markup, tag
from ..elements.page import cell, section
from ..elements.xlsx import Table

_ON_FIRST_PAGE = 3


def _for_reader(notes: Iterable[Note]) -> list[tuple[Note, str]]:
    """The warnings first."""
    ordered = sorted(by_weight(notes), key=lambda note: not note.warning)
    return [(note, words) for note in ordered if (words := note.for_reader)]


def reservations(notes: Iterable[Note]) -> Table:
    header = [tr("Kind"), tr("Assumption or finding"), tr("Count"), tr("Dwellings concerned")]
    rows = [
        [tr("Reservation") if note.warning else tr("Assumption"), words, note.count, note.dwellings]
        for note, words in _for_reader(notes)
    ]
    if all(row[-1] is None for row in rows):
        return Table(tr("Assumptions"), header[:-1], [row[:-1] for row in rows])
    meaning = tr(
        "The count is that of the road lines, buildings, points or dwellings in question. The "
        "dwellings concerned are those in them or beside them; their results need not be wrong."
    )
    return Table(tr("Assumptions"), header, rows, notes=[meaning])


def reservations_section(notes: Iterable[Note]) -> Markup:
    table = reservations(notes)
    head = tag("thead", tag("tr", (tag("th", label) for label in table.header)))
    rows = (tag("tr", map(cell, row)) for row in table.rows)
    return section(
        tr("Assumptions and findings"),
        tag("table", head, tag("tbody", rows), class_="notes")
        if table.rows
        else tag("p", tr("None.")),
        (tag("p", note, class_="remark") for note in table.notes),
    )


def chief_reservations(notes: Iterable[Note]) -> Markup | None:
    """For the first page."""
    found = [(note, words) for note, words in _for_reader(notes) if note.warning]
    if not found:
        return None
    items = (
        tr("{text} (dwellings concerned: {count:,})", text=words, count=note.dwellings)
        if note.dwellings
        else words
        for note, words in found[:_ON_FIRST_PAGE]
    )
    title = None
    if len(found) > _ON_FIRST_PAGE:
        title = tr(
            "The widest of {count} reservations. All are under “Assumptions and findings”.",
            count=len(found),
        )
    return tag("div", title, tag("ul", (tag("li", one) for one in items)), class_="warning")
