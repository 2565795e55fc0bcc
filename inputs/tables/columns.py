"""Column names as people write them."""

from __future__ import annotations

import difflib
import re
from collections import Counter
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

from ...common.tables import resource_table
from .encoding import decoded
from .values import folded

# Only units that the fields are in: "(台/日)" or "(km)" must not pass for one of them.
_UNITS = r"m|dba?|db\(a\)|km/[h時]|台|台/[h時]|%|戸|階|年|両|本|本/日|人|度"
# What adds nothing to a name: a meter's main channel, the index, and the hours of day or night.
_REMARKS = r"main|la?eq|0?6(:00|時)?[~〜-]22(:00|時)?|22(:00|時)?[~〜-]翌?0?6(:00|時)?"
_UNIT = re.compile(rf"(\s*[(\[]({_UNITS}|{_REMARKS})[)\]])+$")
_PUNCTUATION = re.compile(r"[\s_\-:/・()\[\]\ufffd]")
_SHAPEFILE_NAME = 10  # bytes
_AFTER_PREFIX = re.compile(r"(?<=[_.])(?=(.+))")
_COPY = re.compile(r"([_#]?\d+|_x|_y|_left|_right)$")  # as joins mark a name that is taken
_TOO_COMMON = {"name", "year", "route", "site", "time", "-"}  # to suspect a column that ends so


@lru_cache(4096, typed=True)
def without_unit(name: Any) -> str:
    return _UNIT.sub("", folded(name) or "")


@lru_cache(4096, typed=True)
def name_key(name: Any) -> str:
    """What is left of a column name when spelling is set aside.

    >>> name_key(" 小型車（昼間） [台/時]"), name_key("Light_D")
    ('小型車昼間', 'lightd')
    """
    return _PUNCTUATION.sub("", without_unit(name))


@cache
def _names() -> dict[str, list[str]]:
    """Each field's names, its own first."""
    names: dict[str, list[str]] = {}
    for row in resource_table("column_names.csv"):
        names.setdefault(row["field"], [row["field"]]).extend(row["names"].split())
    return names


@cache
def _all_keys() -> frozenset[str]:
    return frozenset(name_key(name) for names in _names().values() for name in names)


@cache
def other_names(field: str) -> frozenset[str]:
    """The keys of the field's Japanese and other usual names."""
    return frozenset(map(name_key, _names().get(field, [])[1:]))


@cache
def _cut_names() -> dict[str, str]:
    """The field of each name as a shapefile cuts it, unless what is left could mean another."""
    cuts = {
        (name_key(decoded(whole[:_SHAPEFILE_NAME], encoding)), field)
        for field, names in _names().items()
        for name in names
        for encoding in ("utf-8", "cp932")
        if len(whole := name.encode(encoding)) > _SHAPEFILE_NAME
    }
    meanings = Counter(key for key, _ in cuts)
    return {key: field for key, field in cuts if meanings[key] == 1 and key not in _all_keys()}


def columns_named(columns: Iterable[Any], name: str, aliases: bool = True) -> list[Any]:
    """The columns that fit the name best: exactly, in another spelling, or by another name."""
    columns = list(columns)
    if same := [c for c in columns if c == name]:
        return same
    if same := [c for c in columns if folded(c) == folded(name)]:
        return same
    keys, own = list(zip(columns, map(name_key, columns))), name_key(name)
    return (
        [column for column, key in keys if key == own != ""]
        or [column for column, key in keys if aliases and key in other_names(name)]
        or [column for column, key in keys if aliases and _cut_names().get(key) == name]
    )


def columns_like(columns: Iterable[Any], field: str, more: Iterable[str] = ()) -> list[Any]:
    """Those that nearly have one of the field's names, or one of some `more`, and mean no other.

    >>> columns_like(["住民_戸数", "dwellings_2", "dweling", "floors", "owner"], "dwellings")
    ['住民_戸数', 'dwellings_2', 'dweling']
    """
    if field not in _names() or field in _TOO_COMMON:
        return []
    own = name_key(field)
    keys = {own, *other_names(field), *map(name_key, more)}

    def is_like(column: Any) -> bool:
        text, key = without_unit(column), name_key(column)
        if key in keys or key in _all_keys():
            return False
        parts = (*_AFTER_PREFIX.findall(text), _COPY.sub("", text))
        misspelt = len(own) > 4 and difflib.get_close_matches(own, [key], 1, 0.85)
        return bool(misspelt or keys.intersection(map(name_key, parts)))

    return list(filter(is_like, columns))
