"""Writes a run's files so that all of them end up new, or all stay as they were."""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
import sqlite3
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from .errors import InputError
from .messages import tr

# Other programs read these with the file, so an old one would show old values or corrupt it.
_APPENDED = (".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", ".msk.ovr", "-wal", "-shm", "-journal")
_IN_PLACE_OF_SUFFIX = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx", ".idm", ".ind"),
    ".tif": (".tfw", ".aux", ".rrd"),
    ".tiff": (".tfw", ".aux", ".rrd"),
    ".csv": (".csvt",),
    ".gml": (".xsd", ".gfs"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
}
_DATABASES = (".gpkg", ".sqlite")
_PAUSES = (0.05, 0.2, 0.5)  # s; virus scanners and search indexers hold a new file for a moment


def with_companions(path: Path) -> list[Path]:
    """Those that exist of the file and of the files that belong to it."""
    endings = _IN_PLACE_OF_SUFFIX.get(path.suffix.lower(), ())
    names = [path.name + ending for ending in ("", *_APPENDED)]
    names += [path.stem + case(ending) for ending in endings for case in (str.lower, str.upper)]
    found: list[Path] = []
    for file in map(path.with_name, names):
        if file.is_file() and not any(map(file.samefile, found)):  # Windows ignores letter case
            found.append(file)
    return found


def sqlite_address(path: Path, mode: str) -> str:
    """SQLite takes a shared folder's server as part of the path, not as a host."""
    place = path.resolve().as_uri().removeprefix("file:")
    return f"file:{'' if place.startswith('///') else '//'}{place}?mode={mode}"


def try_destination(path: Path, output: str, whole: bool = True) -> None:
    """Refuses a file that could not be replaced or, if not `whole`, a database that takes no
    layer. Only trying tells: os.access ignores the rights of Windows."""
    try:
        if path.is_dir():
            raise IsADirectoryError
        _new_folder(path).rmdir()
    except OSError:
        raise InputError(
            tr(
                "{output} cannot be written to {path}. Choose a file in a folder that exists "
                "and that you may write to.",
                output=output,
                path=path,
            )
        ) from None
    _refuse_if_in_use(path, whole)


def in_use(path: Path) -> InputError:
    return InputError(
        tr(
            "{path} is in use or read-only. Close it in other programs, such as Excel, remove its "
            "layers from QGIS, or choose another name. No output was changed.",
            path=path,
        )
    )


def _refuse_if_in_use(path: Path, whole: bool = True) -> None:
    try:
        if path.is_file() and path.suffix.lower() in _DATABASES:
            _lock_database(path, whole)
        for file in with_companions(path) if whole else ():
            if not os.access(file, os.W_OK):
                raise PermissionError
            _rename(file, file)  # which Windows refuses while any program has the file open
    except OSError:
        raise in_use(path) from None


def _lock_database(path: Path, alone: bool) -> None:
    """Not by open(): closing the file would drop the locks that this process's QGIS has on it."""
    with contextlib.suppress(sqlite3.DatabaseError):  # a damaged file may be replaced
        try:
            database = sqlite3.connect(sqlite_address(path, "rw"), timeout=0.5, uri=True)
            with contextlib.closing(database):
                database.execute(f"PRAGMA locking_mode = {'EXCLUSIVE' if alone else 'NORMAL'}")
                database.execute(f"BEGIN {'EXCLUSIVE' if alone else 'IMMEDIATE'}")
        except sqlite3.OperationalError as error:
            raise OSError(errno.EBUSY, str(error)) from None


def _new_folder(beside: Path) -> Path:
    """Beside the target, because only there is a rename atomic. Not by tempfile: on Windows its
    folders pass on rights that shut colleagues out, and it hangs where it may not write."""
    folder = beside.with_name(f".menteki-{os.urandom(4).hex()}")
    folder.mkdir()
    return folder


def _rename(source: Path, target: Path) -> None:
    for pause in _PAUSES:
        with contextlib.suppress(PermissionError):
            return os.replace(source, target)
        time.sleep(pause)
    return os.replace(source, target)


class Staging:
    """Called with a target, gives the path to write it at."""

    def __init__(self) -> None:
        self.folders: dict[Path, Path] = {}
        # What cannot be undone, and so is done when all files are in place.
        self.last_steps: list[Callable[[], None]] = []

    def __call__(self, target: Path, output: str = "") -> Path:
        target = target.resolve()
        if target not in self.folders:
            try_destination(target, output or target.name)
            self.folders[target] = _new_folder(target)
        return self.folders[target] / target.name

    def swap(self) -> None:
        """The old files go aside rather than away, so that a refusal can still be undone."""
        written = {t: files for t, f in self.folders.items() if (files := sorted(f.iterdir()))}
        for target in written:
            _refuse_if_in_use(target)  # it may have been opened during the run
        moves: list[tuple[Path, Path]] = []
        for target, files in written.items():
            (aside := self.folders[target] / "old").mkdir()
            new = [(file, target.with_name(file.name)) for file in files]
            old = with_companions(target)
            old += [p for _, p in new if p.is_file() and not any(map(p.samefile, old))]
            moves += [(file, aside / file.name) for file in old] + new
        done: list[tuple[Path, Path]] = []
        try:
            for source, destination in moves:
                _rename(source, destination)
                done.append((source, destination))
            for step in self.last_steps:
                step()
        except BaseException:
            self._undo(done)
            raise

    def _undo(self, moves: list[tuple[Path, Path]]) -> None:
        stranded = []
        for source, destination in reversed(moves):
            try:
                _rename(destination, source)
            except OSError:
                stranded += [destination] * (destination.parent.name == "old")
        if stranded:
            kept = {file.parents[1] for file in stranded}
            self.folders = {t: folder for t, folder in self.folders.items() if folder not in kept}
            raise InputError(
                tr(
                    "The outputs could be neither replaced nor put back. The old files are kept "
                    "as: {files}. Close the outputs in other programs, and run again.",
                    files=", ".join(map(str, stranded)),
                )
            )


@contextlib.contextmanager
def replacing() -> Iterator[Staging]:
    """The files take their targets' places when the block ends well, and vanish otherwise."""
    staging = Staging()
    try:
        yield staging
        staging.swap()
    except OSError as error:
        raise InputError(
            tr(
                "A file could not be written: {reason}. Close it in other programs, "
                "or choose another place.",
                reason=error,
            )
        ) from None
    finally:
        for folder in staging.folders.values():
            shutil.rmtree(folder, ignore_errors=True)
