"""Writes a run's files so that all of them end up new, or all stay as they were."""

from __future__ import annotations

import contextlib
import errno
import os
import sqlite3
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from .errors import InputError
from .messages import tr
from .scratch import Scratch, clear_abandoned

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
LEDGER_TABLE = "menteki_ledger"  # which makes a GeoPackage a ledger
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
        clear_abandoned(path.parent)
        Scratch(path).close()
    except OSError:
        raise InputError(
            tr(
                "{output} cannot be written to {path}. Choose a file in a folder that exists "
                "and that you may write to.",
                output=output,
                path=path,
            )
        ) from None
    _refuse_ledger(path)
    _refuse_if_in_use(path, whole)


def _refuse_ledger(path: Path) -> None:
    if path.suffix.lower() not in _DATABASES or not path.is_file():
        return
    with contextlib.suppress(sqlite3.Error):
        database = sqlite3.connect(sqlite_address(path, "rw"), timeout=0.5, uri=True)
        with contextlib.closing(database):
            database.execute(f"SELECT 1 FROM {LEDGER_TABLE}")  # nosec B608
        raise InputError(
            tr("{path} is a ledger, which no output may overwrite. Choose another file.", path=path)
        )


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


def cut_short(path: Path) -> OSError:
    return OSError(tr("{file} came out incomplete; the disk may be full", file=path.name))


def _check_room(file: Path) -> None:
    """A file that a full disk, a quota or a size limit has cut short cannot grow. This tells for
    any format, and the flush brings out the errors that a network drive holds back."""
    try:
        with file.open("r+b", buffering=0) as stream:
            size = stream.seek(0, os.SEEK_END)
            stream.write(b"\0")
            stream.truncate(size)
            os.fsync(stream.fileno())
    except OSError as error:
        # A virus scanner may hold the file, and some drives know no flush.
        if error.errno not in (errno.EACCES, errno.EINVAL, errno.ENOTSUP):
            raise cut_short(file) from None


def _rename(source: Path, target: Path) -> None:
    for pause in _PAUSES:
        with contextlib.suppress(PermissionError):
            return os.replace(source, target)
        time.sleep(pause)
    return os.replace(source, target)


class Staging:
    """Called with a target, gives the path to write it at.

    Python and SQLite raise when a write fails. GDAL may not, so whoever writes through it reads the
    file back, and raises `cut_short` if anything is missing.
    """

    def __init__(self) -> None:
        self._scratches: dict[Path, Scratch] = {}
        self._removed: set[Path] = set()
        self._moved: list[tuple[Path, Path]] = []
        # What is changed in place, and so is done when all files have moved; and how to undo it.
        self.last_steps: list[Callable[[], None]] = []
        self.undo_steps: list[Callable[[], None]] = []

    def __call__(self, target: Path, output: str = "") -> Path:
        target = target.resolve()
        if target not in self._scratches:
            try_destination(target, output or target.name)
        return self.scratch(target).new / target.name

    def remove(self, target: Path) -> None:
        """At the swap, even if nothing is written in its place."""
        if target.exists():
            self(target)
            self._removed.add(target.resolve())

    def scratch(self, target: Path) -> Scratch:
        if target not in self._scratches:
            self._scratches[target] = Scratch(target)
        return self._scratches[target]

    @property
    def targets(self) -> list[Path]:
        return list(self._scratches)

    def swap(self) -> None:
        """The old files go aside rather than away, so that a refusal can still be undone."""
        moves: list[tuple[Path, Path]] = []
        for target, scratch in self._scratches.items():
            if not ((files := sorted(scratch.new.iterdir())) or target in self._removed):
                continue
            for file in filter(Path.is_file, files):
                _check_room(file)
            _refuse_if_in_use(target)  # it may have been opened during the run
            scratch.old.mkdir()
            new = [(file, target.with_name(file.name)) for file in files]
            old = with_companions(target)
            old += [p for _, p in new if p.is_file() and not any(map(p.samefile, old))]
            moves += [(file, scratch.old / file.name) for file in old] + new
        try:
            for source, destination in moves:
                _rename(source, destination)
                self._moved.append((source, destination))
            for scratch in self._scratches.values():
                scratch.replaced.touch()
            for step in self.last_steps:
                step()
        except BaseException:
            self.undo()
            raise
        finally:
            self.last_steps.clear()

    def undo(self) -> None:
        """Of a swap, until the staging is closed."""
        for scratch in self._scratches.values():
            scratch.replaced.unlink(missing_ok=True)
        while self.undo_steps:
            with contextlib.suppress(OSError):
                self.undo_steps.pop()()
        while self._moved:
            with contextlib.suppress(OSError):
                _rename(*reversed(self._moved.pop()))
        if stranded := [file for one in self._scratches.values() for file in one.old.glob("*")]:
            raise InputError(
                tr(
                    "The outputs could be neither replaced nor put back. The old files are kept "
                    "as: {files}. Close the outputs in other programs, and run again.",
                    files=", ".join(map(str, stranded)),
                )
            )

    def close(self) -> None:
        while self._scratches:
            self._scratches.popitem()[1].close()


@contextlib.contextmanager
def replacing(kept: list[Staging] | None = None) -> Iterator[Staging]:
    """The files take their targets' places when the block ends well, and vanish otherwise.

    With `kept`, the staging is added to that list, for the caller to undo or close.
    """
    with contextlib.ExitStack() as stack:
        staging = stack.enter_context(contextlib.closing(Staging()))
        try:
            yield staging
            staging.swap()
        except OSError as error:
            raise InputError(
                tr(
                    "A file could not be written: {reason}. Make room on the disk, close the file "
                    "in other programs, or choose another place. No output was changed.",
                    reason=error,
                )
            ) from None
        if kept is not None:
            kept.append(staging)
            stack.pop_all()
