"""The hidden folders in which new files wait, and the clearing of those that a killed run left."""

from __future__ import annotations

import contextlib
import os
import shutil
import sqlite3
import time
from pathlib import Path

_NAMES = ".menteki-" + "[0-9a-f]" * 8
_ABANDONED = 24 * 3600  # s without a change, for a folder that has no lock to ask


class Scratch:
    """Beside the target, because only there is a rename atomic. Not by tempfile: on Windows its
    folders pass on rights that shut colleagues out, and it hangs where it may not write."""

    def __init__(self, beside: Path) -> None:
        self.folder = beside.with_name(f".menteki-{os.urandom(4).hex()}")
        self.new, self.old = self.folder / "new", self.folder / "old"
        self.replaced = self.folder / "replaced"  # exists while `old` may be thrown away
        self.folder.mkdir()
        self._lock = _locked(self.folder)
        try:
            if self._lock is None:  # some network drives have no locks
                (self.folder / "lock").unlink(missing_ok=True)
            self.new.mkdir()
        except OSError:
            self.close()
            raise

    def close(self) -> None:
        if self._lock is not None:
            self._lock.close()
        _remove(self.folder)


def clear_abandoned(parent: Path) -> None:
    for folder in parent.glob(_NAMES):
        with contextlib.suppress(OSError):  # another run may be clearing it too
            if _is_abandoned(folder):
                _remove(folder)


def _is_abandoned(folder: Path) -> bool:
    if (folder / "lock").exists() and (folder / "new").exists():  # made once the lock is held
        if lock := _locked(folder):
            lock.close()
        return lock is not None
    changed = max(path.stat().st_mtime for path in (folder, *folder.rglob("*")))
    return time.time() - changed > _ABANDONED


def _remove(folder: Path) -> None:
    """Unless it holds old files that nothing has replaced."""
    if (folder / "replaced").exists() or not any(folder.glob("old/*")):
        shutil.rmtree(folder, ignore_errors=True)


def _locked(folder: Path) -> sqlite3.Connection | None:
    """SQLite's lock holds between threads, processes and computers, and ends with its process."""
    lock = None
    try:
        lock = sqlite3.connect(folder / "lock", timeout=0, check_same_thread=False)
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error:
        if lock is not None:
            lock.close()
        return None
    return lock
