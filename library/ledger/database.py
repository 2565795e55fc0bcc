"""The ledger's file: its format, and how it is read and extended but never half written."""

from __future__ import annotations

import contextlib
import os
import sqlite3
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from ... import __version__
from ...common.errors import InputError
from ...common.files import LEDGER_TABLE, sqlite_address
from ...common.messages import tr
from ...common.scratch import Scratch, clear_abandoned
from ..writing.geopackage import write_geopackage

FORMAT = 1
PATIENCE = 20.0  # s to wait for another program's lock
_TABLES = {
    "menteki_records": "id INTEGER PRIMARY KEY, year INTEGER NOT NULL, recorded DATETIME NOT NULL, "
    "version TEXT NOT NULL, notes TEXT NOT NULL",
    "menteki_settings": "id INTEGER PRIMARY KEY, record INTEGER NOT NULL, name TEXT NOT NULL, "
    "value TEXT NOT NULL",
    "menteki_frames": "id INTEGER PRIMARY KEY, record INTEGER NOT NULL, name TEXT NOT NULL, "
    "pool TEXT NOT NULL, layout TEXT NOT NULL, labels BLOB NOT NULL",
    "menteki_runs": "frame INTEGER NOT NULL, position INTEGER NOT NULL, first INTEGER NOT NULL, "
    "last INTEGER NOT NULL, PRIMARY KEY (frame, position)",
    "menteki_files": "digest TEXT NOT NULL PRIMARY KEY, content BLOB NOT NULL",
}


def create_table(database: sqlite3.Connection, name: str, columns: str) -> None:
    """One to which rows can only be added, by whatever program."""
    database.execute(f"CREATE TABLE IF NOT EXISTS {name} ({columns})")
    # As part of an extension, it stays out of the list of layers.
    database.execute(
        "INSERT OR IGNORE INTO gpkg_contents (table_name, data_type) VALUES (?, 'menteki')", [name]
    )
    database.execute(
        "INSERT INTO gpkg_extensions SELECT ?1, NULL, ?2, 'Menteki: The ledger', 'read-write' "
        "WHERE NOT EXISTS (SELECT 1 FROM gpkg_extensions WHERE table_name = ?1)",
        [name, LEDGER_TABLE],
    )
    for change in ("UPDATE", "DELETE"):
        database.execute(
            f"CREATE TRIGGER IF NOT EXISTS {name}_no_{change.lower()} BEFORE {change} ON {name} "
            "BEGIN SELECT RAISE(ABORT, 'A recorded year cannot be changed'); END"
        )


@contextlib.contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    if not path.is_file():
        raise InputError(tr("There is no file {path}. Check the path.", path=path))
    try:
        with contextlib.closing(_opened(path)) as database:
            _check_format(database, path)
            yield database
    except sqlite3.DatabaseError as error:
        if "not a database" in str(error):
            raise _no_ledger(path) from None
        if "locked" in str(error):
            raise _locked(path) from None
        raise InputError(
            tr(
                "The ledger {path} cannot be read: {reason}. If it is damaged, use its backup.",
                path=path,
                reason=error,
            )
        ) from None


def check_writable(path: Path) -> None:
    """Before the calculation, so that it is not done in vain."""
    with _failures_explained(path):
        if path.exists():
            with reading(path), _transaction(path) as database:
                database.execute(f"UPDATE {LEDGER_TABLE} SET format = format + 1")  # nosec B608
                database.execute("ROLLBACK")
        elif path.suffix.lower() != ".gpkg":
            raise InputError(
                tr("Give {output} a name that ends in {ending}.", output="LEDGER", ending=".gpkg")
            )
        else:
            Scratch(path).close()


@contextlib.contextmanager
def writing(path: Path) -> Iterator[sqlite3.Connection]:
    """One transaction. A new ledger is built aside, and gets its name only when it is whole."""
    with _failures_explained(path):
        if path.exists():
            with _transaction(path) as database:
                _check_format(database, path)
                yield database
            return
        clear_abandoned(path.parent)
        with contextlib.closing(Scratch(path)) as scratch:
            new = scratch.new / path.name
            write_geopackage(new, LEDGER_TABLE, pd.DataFrame({"format": [FORMAT]}))
            with _transaction(new) as database:
                for name, columns in _TABLES.items():
                    create_table(database, name, columns)
                yield database
            _name_unless_taken(new, path)


def changed_meanwhile(path: Path) -> InputError:
    return InputError(
        tr(
            "Another run wrote to {path} while this one was calculating, so this one recorded "
            "nothing. Look at the ledger's history, and run again if need be.",
            path=path,
        )
    )


def _opened(path: Path) -> sqlite3.Connection:
    """Read-only, unless a killed run has left a journal, which only a writer can roll back."""
    database = _connect(path, "ro")
    try:
        database.execute("SELECT count(*) FROM sqlite_master")
    except sqlite3.DatabaseError as error:
        database.close()
        if "readonly" not in str(error):
            raise
        return _connect(path, "rw")
    return database


def _connect(path: Path, mode: str) -> sqlite3.Connection:
    address = sqlite_address(path, mode)
    return sqlite3.connect(address, timeout=PATIENCE, isolation_level=None, uri=True)


@contextlib.contextmanager
def _transaction(path: Path) -> Iterator[sqlite3.Connection]:
    with contextlib.closing(_connect(path, "rw")) as database:  # closing rolls back
        database.execute("PRAGMA synchronous = FULL")
        # The file is then neither touched nor closed to readers until the commit.
        database.execute("PRAGMA cache_spill = OFF")
        database.execute("BEGIN IMMEDIATE")
        yield database
        database.commit()


def _name_unless_taken(new: Path, path: Path) -> None:
    try:
        os.link(new, path)
    except OSError:  # the name is taken, or the drive knows no links
        if path.exists():
            raise changed_meanwhile(path) from None
        os.rename(new, path)  # which on Windows also refuses to replace


def _check_format(database: sqlite3.Connection, path: Path) -> None:
    if not database.execute(
        "SELECT 1 FROM sqlite_master WHERE name = ?", [LEDGER_TABLE]
    ).fetchall():
        raise _no_ledger(path)
    (found,) = database.execute(f"SELECT max(format) FROM {LEDGER_TABLE}").fetchone()  # nosec B608
    if not isinstance(found, int):
        raise _no_ledger(path)
    if found > FORMAT:
        raise InputError(
            tr(
                "{path} is a ledger of format {found}, written by a newer Menteki. This one "
                "({version}) knows format {known}. Update Menteki. The file was not changed.",
                path=path,
                found=found,
                version=__version__,
                known=FORMAT,
            )
        )


@contextlib.contextmanager
def _failures_explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        if "locked" in str(error):
            raise _locked(path) from None
        raise InputError(
            tr(
                "The ledger {path} could not be written: {reason}. Check that its folder exists, "
                "that you may write to both, and that the disk has room. Nothing was recorded.",
                path=path,
                reason=error,
            )
        ) from None


def _no_ledger(path: Path) -> InputError:
    return InputError(
        tr(
            "{path} is not a Menteki ledger, and was not changed. Give your ledger, or a new "
            "file name to begin one.",
            path=path,
        )
    )


def _locked(path: Path) -> InputError:
    return InputError(
        tr(
            "The ledger {path} is locked by another run or program. Let that run finish, or stop "
            "editing in QGIS, and try again. Nothing was recorded.",
            path=path,
        )
    )
