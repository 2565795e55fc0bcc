"""Says what was done with the sections, and what makes the standing results less than uniform."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import pandas as pd

from ...common.messages import Text
from ...common.notes import Notes
from ..town.scene import Scene
from .sections import carried_names, renewed_names

_MOST_NAMED = 12


def note_sections(sections: pd.DataFrame, scene: Scene, year: int, notes: Notes) -> None:
    """For a year that follows another."""

    def named(action: str) -> tuple[str, int]:
        rows = sections[sections["action"] == action]
        pairs = zip(rows["former"], rows["section"])
        return _listed(new if pd.isna(old) else f"{old} → {new}" for old, new in pairs), len(rows)

    due, carried = renewed_names(sections, year), list(carried_names(sections, year).values())
    notes.add(Text("Sections assessed anew: {names}", names=_listed(due)), len(due))
    notes.add(Text("Sections carried as recorded: {names}", names=_listed(carried)), len(carried))
    names, count = named("renamed")
    notes.warn(Text("Sections renamed, and known by their line: {names}", names=names), count)
    names, count = named("added")
    notes.warn(Text("Sections added, and assessed anew: {names}", names=names), count)
    names, count = named("split")
    notes.warn(Text("Sections split, and assessed anew: {names}", names=names), count)
    names, count = named("joined")
    notes.warn(Text("Sections joined, and assessed anew: {names}", names=names), count)
    names, count = named("redrawn")
    notes.warn(Text("Sections with another line, and assessed anew: {names}", names=names), count)
    names, count = named("closed")
    closed = Text(
        "Sections closed, as they are not among the assessed roads: {names}. If they still count, "
        "add them to ROADS and record the year again with REPLACE",
        names=names,
    ).plainly("Sections closed since the last record: {names}.")
    notes.warn(closed, count)
    if not due:
        nothing = Text(
            "No section is due in {year}, so every result is carried. Set the field 'year' of the "
            "sections to assess to {year}, or give measurements of that year",
            year=year,
        ).plainly("No section was assessed anew in {year}.")
        notes.warn(nothing)

    given = pd.Series(scene.network.roads["year"].to_numpy(float))
    newest = given[given < year].groupby(scene.network.roads["section"].to_numpy()[given < year])
    rows = sections[sections["section"].isin(carried) & (sections["action"] != "closed")]
    missed = rows["section"][np.asarray(rows["section"].map(newest.max()) > rows["as_of"])]
    skipped = Text(
        "Sections carried although their 'year' is later than their recorded result: {names}. To "
        "assess them, set it to {year}",
        names=_listed(missed),
        year=year,
    ).operator_only()
    notes.warn(skipped, len(missed))


def _listed(names: Iterable[object]) -> str:
    texts = list(map(str, names))
    return ", ".join(texts[:_MOST_NAMED]) + ", …" * (len(texts) > _MOST_NAMED)
