"""Tables as dataclasses of arrays, and the few group operations that the engine needs."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T", bound="Columns")


@dataclasses.dataclass(frozen=True)
class Columns:
    """Every field is an array with one row per item."""

    def _columns(self) -> dict[str, np.ndarray]:
        return {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}

    def __len__(self) -> int:
        return len(getattr(self, dataclasses.fields(self)[0].name))

    def take(self: T, rows: Any) -> T:
        return type(self)(**{name: column[rows] for name, column in self._columns().items()})

    @classmethod
    def concat(cls: type[T], tables: Sequence[T]) -> T:
        names = tables[0]._columns()
        return cls(**{name: np.concatenate([getattr(t, name) for t in tables]) for name in names})


def changes(*keys: np.ndarray) -> np.ndarray:
    """True at the first row, and wherever a key differs from the row before."""
    changed = np.zeros(len(keys[0]), dtype=bool)
    changed[:1] = True
    for key in keys:
        differs = key[1:] != key[:-1]
        changed[1:] |= differs if differs.ndim == 1 else differs.any(axis=1)
    return changed


def run_numbers(*keys: np.ndarray) -> np.ndarray:
    """0, 0, 1, 2, 2 …: the number of each row's run of equal keys."""
    return np.cumsum(changes(*keys)) - 1


def expand(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For `counts[i]` copies of each row i: the row, and the number of the copy."""
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows]


def ranges(first: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """`counts[i]` consecutive numbers from each `first[i]`, end to end."""
    shift = np.repeat(first - (np.cumsum(counts) - counts), counts)
    return shift + np.arange(len(shift))


def batches(cost: np.ndarray, limit: float) -> Iterator[slice]:
    """Consecutive rows whose cost adds up to about the limit."""
    first = np.flatnonzero(changes((np.cumsum(cost) - cost) // limit)).tolist()
    return (slice(start, stop) for start, stop in zip(first, [*first[1:], len(cost)]))


def best_rows(group: np.ndarray, *costs: np.ndarray) -> np.ndarray:
    """For each group in rising order, its row of least cost. Later costs break ties."""
    order = np.lexsort((*reversed(costs), group))
    return order[changes(group[order])]


def group_sum(group: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """Sums of one- or two-dimensional `values` for the groups 0 … count − 1."""
    if values.ndim == 1:
        return np.bincount(group, values, count).astype(float)
    return np.column_stack([group_sum(group, column, count) for column in values.T])


def group_reduce(
    operation: np.ufunc, group: np.ndarray, values: np.ndarray, count: int, empty: Any
) -> np.ndarray:
    """`operation` over the values of each group, which must be sorted; `empty` for no rows."""
    result = np.full((count, *values.shape[1:]), empty, dtype=values.dtype)
    starts = np.flatnonzero(changes(group))
    if len(starts):
        result[group[starts]] = operation.reduceat(values, starts)
    return result


def group_max(group: np.ndarray, values: np.ndarray, count: int, least: float) -> np.ndarray:
    """The greatest of `least` and each group's values; groups in any order."""
    # Sixteen-bit keys get a radix sort, which is several times faster.
    order = np.argsort(group.astype(np.uint16) if count <= 1 << 16 else group, kind="stable")
    return np.maximum(group_reduce(np.maximum, group[order], values[order], count, least), least)


def split_by(key: np.ndarray) -> list[np.ndarray]:
    """The rows of each value of `key`, in rising order of the value."""
    order = np.argsort(key, kind="stable")
    return np.split(order, np.flatnonzero(changes(key[order]))[1:]) if len(key) else []


def tile_keys(xy: np.ndarray, size: float) -> np.ndarray:
    """One integer for each square of a fixed grid."""
    cell = np.floor(xy / size).astype(np.int64)
    return (cell[:, 0] << 32) + cell[:, 1]
