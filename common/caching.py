"""A cached property for objects that threads work on side by side."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import Any, Generic, TypeVar

T = TypeVar("T")
_LOCKS: dict[tuple[int, str], threading.Lock] = {}  # so that threads wait and do not repeat work


class cached(Generic[T]):
    """As `functools.cached_property`, which before Python 3.12 has one lock for all instances."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute

    def __get__(self, instance: object, owner: type | None = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        known, name = vars(instance), self._compute.__name__
        with _LOCKS.setdefault((id(instance), name), threading.Lock()):
            try:
                return (
                    known[name]
                    if name in known
                    else known.setdefault(name, self._compute(instance))
                )
            finally:
                _LOCKS.pop((id(instance), name), None)
