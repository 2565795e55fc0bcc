"""Tables as dataclasses of arrays, and the few group operations that the engine needs."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence
from typing import Any, TypeVar, cast

import numpy as np

T = TypeVar("T", bound="Columns")


@dataclasses.dataclass(frozen=True)
class Columns:
    """Every field is an array with one row per item."""

    def _columns(self) -> dict[str, np.ndarray]:
        return {name: getattr(self, name) for name in self.__dataclass_fields__}

    def __len__(self) -> int:
        return len(getattr(self, next(iter(self.__dataclass_fields__))))

    def take(self: T, rows: Any) -> T:
        """`rows` is a slice, a mask or row numbers."""
        columns = self._columns()
        if isinstance(rows, slice):
            return type(self)(**{name: column[rows] for name, column in columns.items()})
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        # Several times faster than indexing, for columns of two dimensions.
        return type(self)(**{name: column.take(rows, axis=0) for name, column in columns.items()})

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
    return ranges(np.zeros_like(counts), counts)


def ranges(first: np.ndarray, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For `counts[i]` consecutive numbers from each `first[i]`: the row i, and the number."""
    ends = np.cumsum(counts)
    total = int(ends[-1]) if len(ends) else 0
    # Not np.repeat, which is slower and holds the interpreter lock.
    rows = np.cumsum(np.bincount(ends, minlength=total + 1)[:total])
    return rows, (first - ends + counts).take(rows) + np.arange(total)


def cut_at_whole_numbers(low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, ...]:
    """Row, start and end of the pieces of each interval, which change smoothly with its ends.

    >>> [a.tolist() for a in cut_at_whole_numbers(np.array([0.5]), np.array([2.25]))]
    [[0, 0, 0], [0.5, 1.0, 2.0], [1.0, 2.0, 2.25]]
    """
    first = np.floor(low)
    row, number = expand((np.ceil(high) - first).astype(int) * (high > low))
    start = first.take(row) + number.astype(low.dtype)
    return row, np.maximum(start, low.take(row)), np.minimum(start + 1, high.take(row))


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
    result = np.full(count, empty, dtype=values.dtype)
    starts = np.flatnonzero(changes(group))
    if len(starts):
        result[group[starts]] = operation.reduceat(values, starts)
    return result


def stable_order(keys: np.ndarray, order: np.ndarray | None = None) -> np.ndarray:
    """The rows, or those in `order`, sorted by whole numbers from 0; equals keep their order.

    Sixteen bits at a time, because only such keys get a radix sort, which is several times faster.
    """
    for shift in range(0, max(int(keys.max(initial=0)).bit_length(), 1), 16):
        digits = (keys >> shift if shift else keys).astype(np.uint16, copy=False)
        step = np.argsort(digits if order is None else digits.take(order), kind="stable")
        order = step if order is None else order.take(step)
    return cast(np.ndarray, order)


def group_max(group: np.ndarray, values: np.ndarray, count: int, least: float) -> np.ndarray:
    """The greatest of `least` and each group's values; groups in any order.

    Two-dimensional `values` are several such arrays.
    """
    order = stable_order(group)
    group = group.take(order)
    greatest = [
        group_reduce(np.maximum, group, row.take(order), count, least)
        for row in np.atleast_2d(values)
    ]
    return np.maximum(greatest if values.ndim > 1 else greatest[0], least)


def split_by(key: np.ndarray) -> list[np.ndarray]:
    """The rows of each value of `key`, in rising order of the value."""
    order = np.argsort(key, kind="stable")
    return np.split(order, np.flatnonzero(changes(key[order]))[1:]) if len(key) else []


def tile_keys(xy: np.ndarray, size: float) -> np.ndarray:
    """One integer for each square of a fixed grid."""
    cell = np.floor(xy / size).astype(np.int64)
    return (cell[:, 0] << 32) + cell[:, 1]


def spatial_parts(xy: np.ndarray, most: int) -> list[np.ndarray]:
    """The rows in compact groups of at most `most`, by halving across the longer side."""
    parts, waiting = [], [np.arange(len(xy))] if len(xy) else []
    while waiting:
        rows = waiting.pop()
        if len(rows) <= most:
            parts.append(np.sort(rows))
            continue
        along = xy[rows, np.ptp(xy[rows], axis=0).argmax()]
        waiting += np.array_split(rows[np.argsort(along, kind="stable")], 2)
    return parts


def ramp(values: Any, zero: float, one: float) -> np.ndarray:
    """0 at `zero`, 1 at `one`, and even in between: what turns a rule on without a step."""
    return np.minimum(np.maximum((values - zero) * (1 / (one - zero)), 0), 1)


def first_greatest(group: np.ndarray, score: np.ndarray) -> np.ndarray:
    """For each run of equal groups, its first row of the greatest score. Needs no sorting."""
    if not len(group):
        return np.zeros(0, dtype=int)
    opens = changes(group)
    run = np.cumsum(opens) - 1
    best = np.flatnonzero(score >= np.maximum.reduceat(score, np.flatnonzero(opens)).take(run))
    return best[changes(run.take(best))]


def group_median(group: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """NaN for a group without rows."""
    size = np.bincount(group, minlength=count)
    first = np.cumsum(size) - size
    ordered = np.append(values[np.lexsort((values, group))], np.nan)
    middle = (ordered[first + (size - 1) // 2] + ordered[first + size // 2]) / 2
    return np.where(size > 0, middle, np.nan)
