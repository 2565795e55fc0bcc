"""A ledger's years: reading one back, and adding one."""

from __future__ import annotations

import atexit
import dataclasses
import datetime as dt
import shutil
import sqlite3
import tempfile
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import geopandas as gpd
import pandas as pd

from ... import __version__
from ...assessment.standing.results import Results, output_fields
from ...common.errors import InputError
from ...common.messages import tr
from ...common.options import ELEVATION, FILE
from ..mapping.jobs import ASSESS
from .database import changed_meanwhile, reading, writing
from .files import restore_file, store_file
from .frames import load_frame, store_frame, stored_frames
from .styles import style_for
from .values import decoded, encoded
from .views import add_overviews, add_view, drop_view

INPUT, COUNTED = "input_", "counted"  # the start of an input's name; `Town.counted`
_UNSHOWN = ("details", COUNTED)
_FILE = "$file"


@dataclass(frozen=True)
class Record:
    """A recorded year. Its tables are read when they are first asked for."""

    path: Path
    id: int
    year: int
    recorded: str  # when, in UTC
    version: str
    notes: list[dict[str, Any]] = field(repr=False)  # each with `warning`, and its text by language
    replaced: bool
    previous: Record | None = field(repr=False)  # the year that it follows

    def table(self, name: str, only: Collection[str] | None = None) -> Any:
        """None if the year has none of this name."""
        with reading(self.path) as database:
            stored = stored_frames(database, self.id).get(name)
            return None if stored is None else load_frame(database, stored, only)

    @cached_property
    def receivers(self) -> gpd.GeoDataFrame:
        return output_fields(self.table("receivers"))

    @cached_property
    def assessed(self) -> gpd.GeoDataFrame:
        return self.table("assessed").reset_index(drop=True)

    @cached_property
    def summary(self) -> pd.DataFrame:
        return self.table("summary")

    @cached_property
    def sections(self) -> gpd.GeoDataFrame:
        return self.table("sections")

    @cached_property
    def settings(self) -> dict[str, Any]:
        """The arguments that are no tables. Files are still as they are stored."""
        with reading(self.path) as database:
            query = "SELECT name, value FROM menteki_settings WHERE record = ?"
            return {name: decoded(value) for name, value in database.execute(query, [self.id])}

    def results(self) -> Results:
        return Results(**{one.name: self.table(one.name) for one in dataclasses.fields(Results)})

    def arguments(self, folder: Path | str | None = None) -> dict[str, Any]:
        """The keyword arguments of `assess` that the sections assessed in this year came from.

        Files are written into the `folder`, or into a temporary one that lasts until Python ends.
        """
        found = dict(self.settings)
        files = {k: v[_FILE] for k, v in found.items() if isinstance(v, dict) and _FILE in v}
        if files and folder is None:
            atexit.register(shutil.rmtree, folder := tempfile.mkdtemp(), ignore_errors=True)
        with reading(self.path) as database:
            for name, stored in files.items():
                found[name] = restore_file(database, stored, Path(str(folder), name))
            for name, frame in stored_frames(database, self.id).items():
                if name.startswith(INPUT):
                    found[name.removeprefix(INPUT)] = load_frame(database, frame)
        if self.previous and (counted := self.previous.table(COUNTED)) is not None:
            found["earlier_buildings"] = counted
        return found


def all_records(ledger: Path | str) -> list[Record]:
    """In the order of recording, the replaced ones too."""
    with reading(path := Path(ledger)) as database:
        query = "SELECT id, year, recorded, version, notes FROM menteki_records ORDER BY id"
        rows = database.execute(query).fetchall()
    newest, records, previous = {row[1]: row[0] for row in rows}, [], None
    for number, year, recorded, version, notes in rows:
        replaced = newest[year] != number
        record = Record(path, number, year, recorded, version, decoded(notes), replaced, previous)
        records.append(record)
        previous = previous if replaced else record
    return records


def ledger_years(ledger: Path | str) -> list[int]:
    """The recorded fiscal years, the oldest first."""
    return [record.year for record in all_records(ledger) if not record.replaced]


def recorded_year(ledger: Path | str, year: int | None = None) -> Record:
    """A year of the ledger, by default the last: its `receivers`, `assessed`, `summary` and
    `sections`, and through `arguments()` the inputs and settings that it came from."""
    standing = {record.year: record for record in all_records(ledger)}
    if (wanted := max(standing, default=None) if year is None else year) not in standing:
        raise InputError(
            tr(
                "The ledger {path} has no year {year}. Choose one of: {years}.",
                path=ledger,
                year=year,
                years=", ".join(map(str, standing)),
            )
        )
    return standing[wanted]  # type: ignore[index]


def given_files(arguments: Mapping[str, Any]) -> dict[str, Path | str]:
    names = (one.name for one in ASSESS.inputs if one.kind in (FILE, ELEVATION))
    return {n: arguments[n] for n in names if isinstance(arguments.get(n), (str, Path))}


def add_record(
    path: Path,
    known: list[Record],
    year: int,
    arguments: Mapping[str, Any],
    tables: Mapping[str, pd.DataFrame],
    notes: list[dict[str, Any]],
) -> None:
    """All or nothing, and only if the ledger still holds just the records that were `known`."""
    frames = {INPUT + k: v for k, v in arguments.items() if isinstance(v, pd.DataFrame)}
    settings = {k: v for k, v in arguments.items() if INPUT + k not in frames and v is not None}
    now = dt.datetime.now(dt.timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.000Z")
    with writing(path) as database:
        if database.execute("SELECT count(*) FROM menteki_records").fetchone()[0] != len(known):
            raise changed_meanwhile(path)
        add_overviews(database)
        if earlier := [record for record in known if record.year == year]:
            _show(database, earlier[-1].id, f"{year}_replaced_{len(earlier)}", instead=str(year))
        row = year, now, __version__, encoded(notes)
        number: Any = database.execute(
            "INSERT INTO menteki_records VALUES (NULL, ?, ?, ?, ?)", row
        ).lastrowid
        for name, file in given_files(arguments).items():
            settings[name] = {_FILE: store_file(database, file)}
        database.executemany(
            "INSERT INTO menteki_settings VALUES (NULL, ?, ?, ?)",
            [(number, name, encoded(value)) for name, value in settings.items()],
        )
        for name, frame in {**tables, **frames}.items():
            store_frame(database, number, name, frame)
        _show(database, number, str(year))


def _show(database: sqlite3.Connection, record: int, ending: str, instead: str = "") -> None:
    for name, frame in stored_frames(database, record).items():
        if name not in _UNSHOWN:
            if instead:
                drop_view(database, f"{name}_{instead}")
            add_view(database, f"{name}_{ending}", frame, style_for(name, frame.layout))
