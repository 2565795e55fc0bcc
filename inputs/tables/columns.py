"""Column names as people write them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from ...common.tables import resource_table
from .values import folded

# Only units that the fields are in: "(台/日)" or "(km)" must not pass for one of them.
_UNIT = re.compile(r"[(\[](m|dba?|db\(a\)|km/[h時]|台|台/[h時]|%|戸|階|年|両|本|本/日)[)\]]$")
_PUNCTUATION = re.compile(r"[\s_\-:/・()\[\]]")


def name_key(name: Any) -> str:
    """What is left of a column name when spelling is set aside.

    >>> name_key(" 小型車（昼間） [台/時]"), name_key("Light_D")
    ('小型車昼間', 'lightd')
    """
    return _PUNCTUATION.sub("", _UNIT.sub("", folded(name) or ""))


@cache
def other_names(field: str) -> frozenset[str]:
    """The keys of the field's Japanese and other usual names."""
    rows = [row for row in resource_table("column_names.csv") if row["field"] == field]
    return frozenset(name_key(name) for row in rows for name in row["names"].split())


def columns_named(columns: Iterable[Any], name: str, aliases: bool = True) -> list[Any]:
    """The columns that fit the name best: exactly, in another spelling, or by another name."""
    columns = list(columns)
    return (
        [column for column in columns if column == name]
        or [column for column in columns if folded(column) == folded(name)]
        or [column for column in columns if name_key(column) == name_key(name) != ""]
        or [column for column in columns if aliases and name_key(column) in other_names(name)]
    )
