"""The operator's list of warnings, defaults and repairs, as data and as a page."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common import messages
from ...common.messages import tr
from ...common.notes import Note, by_weight
from ..elements.markup import Markup, tag
from ..elements.page import cell, page, section, table
from . import conditions

_NAMED = 12  # features
_COLUMNS = ["warning", "problem", "remedy", "count", "dwellings", "role", "layer", "features"]


def checks(result: Any) -> gpd.GeoDataFrame:
    """A row for each note of a result, in the order of the log: most dwellings touched first.

    `features` lists ids in the index of the input that `role` names ("Roads", "Buildings", …),
    or the names of "Sections". `layer` is that input's label.
    The geometry, in degrees, collects the places. `remedy` is
    null where `problem` itself ends with it.
    """
    notes = list(by_weight(result.notes))
    rows = pd.DataFrame(map(_row, notes), columns=_COLUMNS, dtype=object)
    rows = rows.astype({"warning": bool, "count": "Int64", "dwellings": "Int64"})
    return gpd.GeoDataFrame(rows, geometry=gpd.GeoSeries(list(map(_place, notes)), crs=4326))


def _row(note: Note) -> list[Any]:
    about = note.features
    where = [about.role, str(about.layer), list(about.ids)] if about and about.layer else []
    said = [note.warning, str(note.text), note.remedy, note.count, note.dwellings]
    return said + (where or [None, None, []])


def _place(note: Note) -> Any:
    shapes = note.features.shapes if note.features else None
    if shapes is None or shapes.crs is None:
        return None
    placed = np.asarray(shapes.to_crs(4326))
    placed = placed[np.isfinite(shapely.bounds(placed)).all(axis=1)]
    return shapely.geometrycollections(placed) if len(placed) else None


def checks_html(result: Any, language: str | None = None, inputs: conditions.Inputs = ()) -> str:
    """For any result with `notes`. The other arguments are those of `report_html`."""
    with messages.language(conditions.checked_language(language)):
        run = getattr(result, "before", result)  # of a plan
        subject = tr("For the operator. The report says what bears on the result in plain words.")
        flags = conditions.flag_counts(run, named=True) if hasattr(run, "receivers") else None
        given = [(label, conditions.shown(value)) for label, value in inputs if value != ""]
        return page(
            tr("Checks: warnings, defaults and repairs"),
            conditions.heading_of(run, subject),
            _list(list(by_weight(result.notes))),
            section(tr("Flags on the levels"), table(flags.header, flags.rows))
            if flags and flags.rows
            else None,
            section(tr("Parameters"), table([tr("Parameter"), tr("Value")], given))
            if given
            else None,
        )


def _list(notes: list[Note]) -> list[Markup | None]:
    if not notes:
        return [tag("p", tr("None."))]
    header = [tr("Kind"), tr("Finding and remedy"), tr("Count"), tr("Dwellings touched")]
    columns = 4 if any(note.dwellings is not None for note in notes) else 3
    rows = (
        tag("tr", _cells(note)[:columns], class_="to-check" if note.warning else None)
        for note in notes
    )
    order = tr(
        "Items that touch the most dwellings come first: those in the buildings or areas, beside "
        "the lines, or on the sections of the points. A warning without that number may touch all."
    )
    head = tag("thead", tag("tr", (tag("th", label) for label in header[:columns])))
    return [
        tag("p", order, class_="remark") if columns == 4 else None,
        tag("table", head, tag("tbody", rows), class_="notes"),
    ]


def _cells(note: Note) -> list[Markup]:
    said: list[Any] = [note.text]
    if note.remedy:
        said.append(tag("div", tr("Remedy: {remedy}", remedy=note.remedy)))
    if note.features and note.features.layer:
        ids = [*map(str, note.features.ids[:_NAMED]), *["…"] * (len(note.features.ids) > _NAMED)]
        said.append(tag("div", tr("Features: {ids}", ids=", ".join(ids)), class_="remark"))
    kind = tr("To check") if note.warning else tr("Note")
    return [cell(kind), tag("td", said, class_="breakable"), cell(note.count), cell(note.dwellings)]
