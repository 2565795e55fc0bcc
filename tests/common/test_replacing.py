import os
import sqlite3
import subprocess
import sys
import tempfile
from pathlib import Path, PureWindowsPath

import pytest

from menteki.common import files
from menteki.common.errors import InputError
from menteki.common.files import replacing, sqlite_address

OLD = ["a.shp", "a.dbf", "a.qix", "m.tif", "m.tif.ovr", "m.tif.aux.xml", "t.xlsx", "a.qml", "a.csv"]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "_PAUSES", (0, 0))
    for name in OLD:
        (tmp_path / name).write_text("old")
    return tmp_path


def contents(folder):
    return {file.name: file.read_text() for file in folder.iterdir()}


def rewrite(folder):
    with replacing() as staged:
        for name in ("a.shp", "m.tif", "t.xlsx", "new.html"):
            staged(folder / name).write_text("new")
        staged(folder / "a.shp").with_suffix(".dbf").write_text("new")


def refuse_renames(monkeypatch, refused):
    """As Windows does. `refused` takes a rename's number, source and target."""
    rename, calls = os.replace, []

    def replace(source, target):
        calls.append(source)
        if refused(len(calls), Path(source), Path(target)):
            raise PermissionError(13, "Access is denied", str(target))
        rename(source, target)

    monkeypatch.setattr(os, "replace", replace)
    return calls


def test_companions_go_with_the_old_file_and_namesakes_stay(folder, monkeypatch):
    monkeypatch.delattr(tempfile, "mkdtemp")  # whose rights would shut colleagues out on Windows
    rewrite(folder)
    new = dict.fromkeys(["a.shp", "a.dbf", "m.tif", "t.xlsx", "new.html"], "new")
    assert contents(folder) == {**new, "a.qml": "old", "a.csv": "old"}


def test_a_refusal_at_any_step_leaves_everything_old(folder, monkeypatch):
    for step in range(1, 100):
        with monkeypatch.context() as patch:
            refuse_renames(patch, lambda number, *_, step=step: step <= number < step + 3)
            try:
                rewrite(folder)
                break
            except InputError:
                assert contents(folder) == dict.fromkeys(OLD, "old")
    assert 20 < step < 99


def test_a_virus_scanners_moment_is_waited_out(folder, monkeypatch):
    refuse_renames(monkeypatch, lambda number, *_: number % 2)
    rewrite(folder)
    assert contents(folder)["t.xlsx"] == "new"


def test_old_files_that_cannot_be_put_back_are_kept_and_named(folder, monkeypatch):
    refuse_renames(monkeypatch, lambda _, source, target: source != target == folder / "m.tif")
    with pytest.raises(InputError, match=r"kept as: .*old.m\.tif"):
        rewrite(folder)
    files.try_destination(folder / "later.csv", "OUTPUT")
    assert [file.read_text() for file in folder.glob(".menteki-*/old/*")] == ["old"]


def test_a_folder_that_refuses_is_found_by_trying(folder, monkeypatch):
    def mkdir(*_, **__):
        raise PermissionError

    monkeypatch.setattr(Path, "mkdir", mkdir)
    with pytest.raises(InputError, match="MAP cannot be written"):
        files.try_destination(folder / "m.tif", "MAP")


def test_a_database_is_refused_only_while_it_is_open_for_editing(tmp_path):
    editor = sqlite3.connect(path := tmp_path / "a.gpkg")
    editor.executescript("PRAGMA journal_mode = WAL; CREATE TABLE t (x)")
    with pytest.raises(InputError, match="in use"):
        files.try_destination(path, "OUTPUT")
    files.try_destination(path, "OUTPUT", whole=False)
    editor.close()
    files.try_destination(path, "OUTPUT")


def test_sqlite_is_given_a_shared_folder_as_a_path():
    class Shared:
        def resolve(self):
            return self

        def as_uri(self):
            return "file:" + PureWindowsPath(r"\\server\share\a.gpkg").as_posix()

    assert sqlite_address(Shared(), "ro") == "file:////server/share/a.gpkg?mode=ro"


def test_a_killed_runs_folder_is_cleared_and_a_live_runs_is_not(folder):
    script = (
        "import sys, pathlib; from menteki.common.files import Staging; staged = Staging();"
        "staged(pathlib.Path('b.csv')).write_text('half'); print(flush=True); sys.stdin.read()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], cwd=folder, **pipes) as other:
        other.stdout.readline()
        with replacing() as staged:
            staged(folder / "c.csv").write_text("new")
            rewrite(folder)
            assert len(list(folder.glob(".menteki-*/new/*.csv"))) == 2
        other.kill()
    rewrite(folder)
    assert not list(folder.glob(".menteki-*"))


def test_a_folder_without_a_lock_is_cleared_once_stale_unless_it_keeps_old_files(folder):
    left = [".menteki-0000000a/a.shp", ".menteki-0000000b/old/a.shp", ".menteki-notes/a.shp"]
    for name in [*left, fresh := ".menteki-0000000c/a.shp"]:
        (folder / name).parent.mkdir(parents=True)
        (folder / name).write_text("left")
    for path in folder.rglob("*"):
        if "0000000c" not in str(path):
            os.utime(path, (0, 0))
    rewrite(folder)
    assert [(folder / name).exists() for name in [*left, fresh]] == [False, True, True, True]
