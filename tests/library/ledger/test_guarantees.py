"""A year is recorded whole or not at all, and never changes."""

import contextlib
import os
import signal
import sqlite3
import subprocess
import sys
import threading

import pytest
from crossroads import buildings, read, record, roads
from pandas.testing import assert_frame_equal

import menteki
from menteki.library.ledger import database
from menteki.library.ledger.record_year import pending_year

DUE = roads({"N": 2026}, N={"light_d": 5000.0})
# Kills itself at a statement, or has the system do so in the middle of the commit's writes.
KILLED = """
import os, resource, signal, sqlite3, sys
from crossroads import record, roads
ledger, moment, connect = sys.argv[1], sys.argv[2], sqlite3.connect
def watch(statement):
    if moment == "committing" and statement == "COMMIT" and watch.begun:
        size = os.path.getsize(ledger) + 8192
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))
    watch.begun |= "INSERT INTO menteki_records" in statement
    if watch.begun and statement.startswith(moment):
        os.kill(os.getpid(), signal.SIGKILL)
watch.begun = False
def watched(*positional, **named):
    (database := connect(*positional, **named)).set_trace_callback(watch)
    return database
sqlite3.connect = watched
record(ledger, 2026, roads({"N": 2026}, N={"light_d": 5000.0}))
"""


@pytest.fixture
def ledger(tmp_path):
    record(path := tmp_path / "ledger.gpkg", 2025)
    return path


def dump(path):
    with contextlib.closing(sqlite3.connect(path)) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        return list(connection.iterdump())


def run_killed(path, moment):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    done = subprocess.run([sys.executable, "-c", KILLED, path, moment], env=environment)
    assert done.returncode in (-signal.SIGKILL, -signal.SIGXFSZ)


def test_a_year_is_not_recorded_twice(ledger):
    before = ledger.read_bytes()
    for year in (2025, None):
        with pytest.raises(menteki.InputError, match=r"2025 is already recorded.*REPLACE"):
            record(ledger, year)
    with pytest.raises(menteki.InputError, match="later years"):
        record(ledger, 2024)
    assert ledger.read_bytes() == before


def test_replace_keeps_what_it_replaces_and_follows_the_year_before(ledger):
    first = menteki.recorded_year(ledger).receivers
    wrong = record(ledger, 2026, roads({"W": 2026}, W={"light_d": 9000.0}))
    record(ledger, None, DUE, replace=True)
    right = record(ledger, 2026, DUE, replace=True)
    assert menteki.ledger_years(ledger) == [2025, 2026]
    assert set(right.receivers["as_of"][right.receivers["section"] == "W"]) == {2025}
    assert read(ledger, "receivers_2026")["laeq_d"].tolist() == right.receivers["laeq_d"].tolist()
    kept = read(ledger, "receivers_2026_replaced_1")
    assert kept["laeq_d"].tolist() == wrong.receivers["laeq_d"].tolist()
    assert read(ledger, "years")["replaced"].notna().tolist() == [False, True, True, False]
    assert_frame_equal(menteki.recorded_year(ledger, 2025).receivers, first)
    with pytest.raises(menteki.InputError, match=r"later years.*2026"):
        record(ledger, 2025, replace=True)


def test_without_any_year_it_asks_for_one(tmp_path):
    with pytest.raises(menteki.InputError, match="Give YEAR"):
        record(tmp_path / "a.gpkg", None, roads().drop(columns="year"))
    assert not list(tmp_path.iterdir())


def test_no_program_can_edit_a_recorded_row(ledger):
    with contextlib.closing(sqlite3.connect(ledger)) as connection:
        (pool,) = connection.execute("SELECT pool FROM menteki_frames").fetchone()
        for statement in ("DELETE FROM receivers_2025", f"UPDATE {pool} SET c0 = 1"):
            with pytest.raises(sqlite3.DatabaseError):
                connection.execute(statement)


@pytest.mark.skipif(os.name == "nt", reason="needs signals")
@pytest.mark.parametrize("moment", ["INSERT INTO menteki_frames", "COMMIT", "committing"])
def test_a_kill(ledger, moment):
    before = dump(ledger)
    run_killed(ledger, moment)
    if moment == "committing":
        assert ledger.with_name("ledger.gpkg-journal").stat().st_size > 0
    assert menteki.ledger_years(ledger) == [2025]
    assert dump(ledger) == before
    record(ledger, 2026, DUE)
    assert menteki.ledger_years(ledger) == [2025, 2026]


@pytest.mark.skipif(os.name == "nt", reason="needs signals")
def test_a_kill_in_the_first_year_leaves_no_ledger(tmp_path):
    run_killed(path := tmp_path / "ledger.gpkg", "CREATE VIEW")
    assert not path.exists()
    record(path, 2025)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("exists", [True, False])
def test_a_full_disk(tmp_path, exists):
    resource = pytest.importorskip("resource")
    path, usual = tmp_path / "ledger.gpkg", resource.getrlimit(resource.RLIMIT_FSIZE)
    if exists:
        record(path, 2025)
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    for room in (0, 4096, 60_000):
        size = room + sum(map(len, before.values()))
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
        try:
            with pytest.raises(menteki.InputError, match="Nothing was recorded"):
                record(path, 2026, DUE, buildings().translate(1, 0).to_frame("geometry"))
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, usual)
        assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


@pytest.mark.parametrize("exists", [True, False])
@pytest.mark.parametrize("years", [(2026, 2026), (2026, 2027)])
def test_of_two_runs_at_once_one_is_recorded(tmp_path, exists, years):
    path, together, recorded, refused = tmp_path / "a.gpkg", threading.Barrier(2), [], []
    if exists:
        record(path, 2025)

    def finish(run):
        together.wait()
        try:
            run.last_step()
            recorded.append(run)
        except menteki.InputError as error:
            refused.append(str(error))

    given = [roads({name: year}, W={"light_d": 7.0}) for name, year in zip("WN", years)]
    runs = [pending_year(g, buildings(), path, year=y, method="none") for g, y in zip(given, years)]
    threads = [threading.Thread(target=finish, args=[run]) for run in runs]
    for step in ("start", "join"):
        for thread in threads:
            getattr(thread, step)()
    assert len(recorded) == 1 and "Another run" in refused[0]
    assert menteki.ledger_years(path) == [2025] * exists + [recorded[0].year]
    assert menteki.recorded_year(path).receivers["laeq_d"].equals(recorded[0].receivers["laeq_d"])


@pytest.mark.parametrize("lock", ["BEGIN IMMEDIATE", "BEGIN EXCLUSIVE", "BEGIN"])
def test_a_lock_that_lasts(ledger, monkeypatch, lock):
    monkeypatch.setattr(database, "PATIENCE", 0.1)
    before = dump(ledger)
    with contextlib.closing(sqlite3.connect(ledger, isolation_level=None)) as other:
        other.execute(lock).execute("SELECT * FROM years").fetchone()
        with pytest.raises(menteki.InputError, match="is locked"):
            record(ledger, 2026, DUE)
    assert dump(ledger) == before


@pytest.mark.parametrize("kind", ["layers", "database", "text", "empty"])
def test_a_file_that_is_no_ledger_is_never_written_to(tmp_path, kind):
    path = tmp_path / "a.gpkg"
    if kind == "layers":
        roads().to_file(path, layer="years")
    elif kind == "database":
        sqlite3.connect(path).execute("CREATE TABLE a (b)").connection.close()
    else:
        path.write_text("section,year\n" * 99 * (kind == "text"))
    before = path.read_bytes(), path.stat().st_mtime_ns
    for job in (lambda: record(path, 2025, replace=True), lambda: menteki.history(path)):
        with pytest.raises(menteki.InputError, match="not a Menteki ledger"):
            job()
    assert (path.read_bytes(), path.stat().st_mtime_ns) == before
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("name", ["a.xlsx", "absent/a.gpkg", "."])
def test_a_place_that_cannot_hold_a_ledger(tmp_path, name):
    with pytest.raises(menteki.InputError):
        record(tmp_path / name, 2025)
    assert not list(tmp_path.iterdir())


def test_a_newer_format_is_refused(ledger):
    with contextlib.closing(sqlite3.connect(ledger)) as connection, connection:
        connection.execute("UPDATE menteki_ledger SET format = format + 1")
    before = ledger.read_bytes()
    for job in (lambda: record(ledger, 2026), lambda: menteki.history(ledger)):
        with pytest.raises(menteki.InputError, match=r"newer Menteki.*Update"):
            job()
    assert ledger.read_bytes() == before


def test_a_ledger_cut_short_is_refused(ledger):
    ledger.write_bytes(cut := ledger.read_bytes()[: ledger.stat().st_size // 2])
    with pytest.raises(menteki.InputError, match="backup"):
        record(ledger, 2026)
    assert ledger.read_bytes() == cut
