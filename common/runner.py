"""Runs the parts of a job side by side, reports progress and heeds a request to stop."""

from __future__ import annotations

import contextlib
import itertools
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent import futures
from dataclasses import dataclass, replace
from typing import TypeVar

from .errors import Cancelled

Part = TypeVar("Part")
Result = TypeVar("Result")

# Beyond this the threads mostly wait for each other at the interpreter lock.
MAX_DEFAULT_THREADS = 4


@dataclass(frozen=True)
class Runner:
    """`workers` threads (0: automatic), unless an `executor` such as Dask's is given."""

    on_progress: Callable[[float], None] = lambda fraction: None
    is_cancelled: Callable[[], bool] = lambda: False
    workers: int = 0
    executor: futures.Executor | None = None
    span: tuple[float, float] = (0.0, 1.0)

    def stage(self, start: float, end: float) -> Runner:
        """A runner whose progress from 0 to 1 fills this share of the whole."""
        return replace(self, span=(self._overall(start), self._overall(end)))

    def report(self, fraction: float) -> None:
        self.check()
        self.on_progress(self._overall(fraction))

    def check(self) -> None:
        if self.is_cancelled():
            raise Cancelled

    def map(
        self, work: Callable[[Part], Result], parts: Iterable[Part], count: int
    ) -> Iterator[Result]:
        """Results in the order of the `count` parts. Only a few parts are in memory at a time."""
        workers = self.workers or min(os.cpu_count() or 1, MAX_DEFAULT_THREADS)
        waiting = iter(parts)
        running: deque[futures.Future[Result]] = deque()
        with contextlib.ExitStack() as stack:
            executor = self.executor
            if executor is None:
                executor = futures.ThreadPoolExecutor(workers)
                stack.callback(executor.shutdown, wait=False)
                # Having freed one large block, glibc reuses the memory of smaller arrays.
                bytes(30_000_000)
            stack.callback(lambda: [future.cancel() for future in running])
            for done in itertools.count(1):
                for part in itertools.islice(waiting, 3 * workers - len(running)):
                    running.append(executor.submit(work, part))
                if not running:
                    return
                while not futures.wait([running[0]], timeout=0.1).done:
                    self.check()
                self.report(done / max(count, 1))
                yield running.popleft().result()

    def _overall(self, fraction: float) -> float:
        return self.span[0] + fraction * (self.span[1] - self.span[0])
