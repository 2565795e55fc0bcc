"""Assesses the sections that are due, and adds the year to the ledger."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.standing.carrying import carry
from ...assessment.standing.remarks import note_sections
from ...assessment.standing.results import Results, results_of
from ...assessment.standing.sections import carried_names, follow_sections
from ...assessment.standing.standing import Standing
from ...assessment.years import fiscal_year
from ...common.errors import InputError
from ...common.messages import LANGUAGES, Text, language, tr
from ...common.notes import Note, Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...reports.history.standing import printed_rows
from ..job import described
from ..mapping.jobs import ASSESS
from ..mapping.study import Study, split_options
from .database import check_writable
from .files import check_file
from .jobs import RECORD_YEAR
from .records import COUNTED, INPUT, Record, add_record, all_records, given_files

_DECIDING = ("standard", "depth", "round", "schools")  # what is counted, and against what


@dataclass(frozen=True)
class PendingYear(Standing):
    """Not yet in the ledger. The front ends call `last_step` once their outputs are in place."""

    last_step: Callable[[], None] = field(repr=False)


@described(RECORD_YEAR)
def record_year(
    roads: gpd.GeoDataFrame, buildings: gpd.GeoDataFrame, ledger: Path | str, **options: Any
) -> Standing:
    """Adds a fiscal year to the `ledger`, a GeoPackage that is made if absent.

    Takes the arguments of `assess`, and gives the standing results of all sections in the same
    shape: `receivers`, `assessed`, `blocks`, `summary` and `numbers`, and also `sections`.
    """
    pending = pending_year.without_copies(roads, buildings, ledger, **options)  # type: ignore[attr-defined]
    pending.last_step()
    return Standing(pending.year, pending.results, pending.notes, pending.assessment)


@described(RECORD_YEAR)
def pending_year(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    ledger: Path | str,
    *,
    replace: bool = False,
    runner: Runner | None = None,
    **options: Any,
) -> PendingYear:
    """For the front ends, so that a run whose outputs cannot be written records nothing."""
    path, runner = Path(ledger).absolute(), runner or Runner()
    check_writable(path)
    known = all_records(path) if path.exists() else []
    arguments = {"roads": roads, "buildings": buildings, **options}
    for file in given_files(arguments).values():
        check_file(file)

    def read(previous: Record | None) -> Study:
        reading, settings = split_options(arguments)
        layers = Layers(**{**reading, "earlier_buildings": previous and previous.table(COUNTED)})
        return Study.read(layers, settings, runner.stage(0, 0.9))

    # Without YEAR, only the inputs tell whether the last record is followed or replaced.
    given, last = options.get("year"), known[-1] if known else None
    previous = last if given is None else _previous(known, int(given), replace, path)
    study = read(previous)
    if (year := fiscal_year(study.scene)) is None:
        raise InputError(tr("Give YEAR: neither the roads nor the measurements have a year."))
    if previous is not (previous := _previous(known, year, replace, path)):
        study = read(previous)

    found = study.assessed(repaving=False)
    sections = follow_sections(found, previous and previous.sections, year)
    results = results_of(found, year, sections.to_crs(found.receivers.crs), printed_rows(found))
    notes = Notes(found.notes)
    if previous:
        _refuse_part_of_the_roads(roads, sections)
        note_sections(sections, study.scene, year, notes)
        if carried_names(sections, year):
            results = carry(previous.results(), results, found, year, notes)
            dates = set(results.receivers["as_of"]) - {year}
            sources = [one for one in known if one.year in dates and not one.replaced]
            _note_other_rules(arguments, sources, notes)
            _note_waiting_corrections(arguments.get("corrections"), sources, results, notes)
    if last and last.year == year:
        kept = Text("The earlier record of {year} was replaced, and stays in the ledger", year=year)
        notes.add(kept.operator_only())
    runner.report(1)

    stored = {k: v for k, v in {**arguments, "year": year}.items() if k != "earlier_buildings"}
    tables = {**results.tables, COUNTED: study.town.counted}
    write = partial(add_record, path, known, year, stored, tables, list(map(_as_stored, notes)))
    return PendingYear(year, results, notes, found, write)


def _previous(known: list[Record], year: int, replace: bool, path: Path) -> Record | None:
    """The record that this year follows, if it may be recorded."""
    if not known or year > known[-1].year:
        return known[-1] if known else None
    if later := sorted({record.year for record in known if record.year > year}):
        raise InputError(
            tr(
                "{year} cannot be recorded or replaced, because later years of {path} rest on what "
                "stands: {later}. Put the correction into the last year or a new one.",
                year=year,
                path=path,
                later=", ".join(map(str, later)),
            )
        )
    if not replace:
        raise InputError(
            tr(
                "{year} is already recorded in {path}. Give the next year as YEAR, or set REPLACE "
                "to record this one again; the ledger then keeps the old record too.",
                year=year,
                path=path,
            )
        )
    return known[-1].previous


def _refuse_part_of_the_roads(roads: gpd.GeoDataFrame, sections: gpd.GeoDataFrame) -> None:
    """A selection in QGIS would close every other section."""
    unselected = "_shown" in roads and (roads["_shown"] == "unselected").any()
    if unselected and sections["action"].isin(["closed", "redrawn"]).any():
        raise InputError(
            tr(
                "Only the selected roads were given, which would close the other sections. Give "
                "all roads, and set the field 'year' of those that are due."
            )
        )


def _note_other_rules(arguments: Mapping[str, Any], sources: list[Record], notes: Notes) -> None:
    for one in (one for one in ASSESS.options if one.name in _DECIDING):
        if other := [r.year for r in sources if r.settings.get(one.name) != arguments[one.name]]:
            mixed = Text(
                "{name} is not what it was in {years}, whose results are carried, so the total "
                "mixes two rules. Keep it the same, or make all sections due",
                name=one.name.upper(),
                label=one.label,
                years=", ".join(map(str, other)),
            )
            notes.warn(mixed.plainly("The results carried from {years} differ in a rule: {label}."))


def _note_waiting_corrections(
    given: Any, sources: list[Record], results: Results, notes: Notes
) -> None:
    """Those on a carried building that its year did not have."""
    if getattr(given, "crs", None) is None:
        return
    waiting = 0
    for record in sources:
        earlier = record.table(f"{INPUT}corrections")
        new = given[~_as_texts(given).isin([] if earlier is None else _as_texts(earlier))]
        carried = results.assessed[results.assessed["as_of"] == record.year]
        points = np.asarray(new.geometry.to_crs(carried.crs))
        waiting += len(
            set(shapely.STRtree(np.asarray(carried.geometry)).query(points, "intersects")[0])
        )
    notes.warn(
        Text(
            "New corrections along carried sections, which count from the year in which their "
            "section is due. To count them now, set that section's 'year' to this one"
        ).plainly("{count:,} new corrections lie along carried sections, and do not count yet."),
        waiting,
    )


def _as_texts(corrections: pd.DataFrame) -> pd.Series:
    """Each row's place and filled cells, but not its number."""
    rows = corrections.drop(columns="fid", errors="ignore").to_dict("records")
    texts = [sorted(f"{k}={v}" for k, v in row.items() if pd.notna(v) is True) for row in rows]
    return pd.Series(list(map(str, texts)), corrections.index, object)


def _as_stored(note: Note) -> dict[str, Any]:
    texts = {}
    for code in LANGUAGES:
        with language(code):
            texts[code] = str(note)
    return {"warning": note.warning, **texts}
