"""Finds a table's header among its first rows: under titles, and in up to three rows."""

from __future__ import annotations

import itertools
import re
from collections.abc import Collection
from typing import NamedTuple

from .columns import name_key, other_names, without_unit
from .values import folded

_DEEPEST = 3  # rows
_NUMERIC = re.compile(r"[+-]?\d[\d.,:/ -]*")  # a number, date or time
_BRACKETED = re.compile(r"[(\[].*[)\]]")


class Header(NamedTuple):
    merit: tuple[int, int, int]  # to choose among delimiters or sheets; first the names known
    start: int
    end: int  # the place of the first row of values
    names: list[str]


def find_header(rows: list[list[str]], expected: Collection[str]) -> Header:
    """The row with most of the `expected` names, or the rows that have more of them together."""
    fields = {key: name for name in expected for key in other_names(name)}
    fields |= {key: name for name in expected if (key := name_key(name))}
    filled = [sum(bool(cell.strip()) for cell in row) for row in rows]
    usual = sorted(filled)[len(filled) // 2]
    known = [len(fields.keys() & map(name_key, row)) if fields else 0 for row in rows]
    # Where no name is known, a title is told by being narrower than the table.
    wide = [count >= min(usual, 2) and 2 * count > usual for count in filled]
    top = max(range(len(rows)), key=lambda i: (known[i], wide[i], known[i] and filled[i]))
    best = Header((known[top], min(filled[top], usual), filled[top]), top, top + 1, rows[top])
    if not fields:
        return best

    worded = [not any(_NUMERIC.fullmatch(folded(cell) or "") for cell in row) for row in rows]
    most = _joined(rows[top : top + 1], fields)[1]
    for depth, start in itertools.product(range(2, _DEEPEST + 1), range(len(rows))):
        if worded[start : start + depth] == [True] * depth:
            names, found = _joined(rows[start : start + depth], fields)
            if found > most:
                best, most = Header((found, usual, len(names)), start, start + depth, names), found
    end = best.end
    while most and end < min(best.start + _DEEPEST, len(rows)) and worded[end]:
        if not _adds_nothing(rows[end], rows[end - 1], best.names, fields):
            break
        end += 1
    # A name that spans the last columns has nothing beside it.
    width = max(map(len, rows[best.start : end]))
    return best._replace(end=end, names=(best.names + [""] * width)[:width])


def _adds_nothing(row: list[str], above: list[str], names: list[str], fields: dict) -> bool:
    """Whether a row holds only units, or names for the columns that are not wanted."""
    cells = itertools.zip_longest(row, above, names, fillvalue="")
    return all(
        cell == upper or _BRACKETED.fullmatch(folded(cell) or "()")
        for cell, upper, name in cells
        if name_key(name) in fields
    )


def _joined(rows: list[list[str]], fields: dict[str, str]) -> tuple[list[str], int]:
    """A name for each column of a header's rows, and how many fields have just one column."""
    columns = [[c.strip() for c in cells] for cells in itertools.zip_longest(*rows, fillvalue="")]
    for left, column in zip(columns, columns[1:]):
        # A name that spans columns stands in the first, over the names that tell them apart.
        for level in range(len(rows) - 1):
            if column[level] or not all(any(map(name_key, c[level + 1 :])) for c in (left, column)):
                break
            column[level] = left[level]

    parts = [list(dict.fromkeys(filter(None, column))) for column in columns]
    names = ["_".join(words) for words in parts]
    claims: dict[str, list[tuple[int, int, str]]] = {}
    for place, words in enumerate(parts):
        for size in range(len(words), 0, -1):
            choices = ("_".join(map(without_unit, w)) for w in itertools.combinations(words, size))
            if name := next((name for name in choices if name_key(name) in fields), None):
                claims.setdefault(fields[name_key(name)], []).append((size, place, name))
                break
    found = 0
    for (size, place, name), *others in (sorted(c, reverse=True) for c in claims.values()):
        if not others or others[0][0] < size:
            names[place], found = name.strip("_"), found + 1
    return names, found
