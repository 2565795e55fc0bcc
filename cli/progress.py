"""A progress bar on standard error, where that is a terminal."""

from __future__ import annotations

import sys
import time

_WIDTH = 30


class ProgressBar:
    def __init__(self, label: str, shown: bool) -> None:
        self._label, self._shown = label, shown and sys.stderr.isatty()
        self._started, self._line = time.monotonic(), ""

    def show(self, fraction: float) -> None:
        bar = ("#" * round(_WIDTH * fraction)).ljust(_WIDTH, ".")
        line = f"{self._label} [{bar}] {fraction:4.0%} {time.monotonic() - self._started:.0f} s"
        if self._shown and line != self._line:
            self._line = line
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    def __enter__(self) -> ProgressBar:
        self.show(0)
        return self

    def __exit__(self, *_: object) -> None:
        if self._line:
            print(f"\r{' ' * len(self._line)}\r", end="", file=sys.stderr, flush=True)
