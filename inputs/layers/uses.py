"""What a building is used for, in the terms of PLATEAU, 基盤地図情報 and OpenStreetMap."""

from __future__ import annotations

import re
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from ...common.messages import Text, tr
from ...common.tables import resource_table
from ..tables.columns import columns_named
from ..tables.table import GARBLED, Table
from ..tables.values import as_code, as_text, folded, is_garbled

# Of several uses the first in this order stands.
KINDS = ("apartments", "residential", "house", "school", "other", "open", "unknown")
LIVED_IN = KINDS[:3]
OPEN_LABEL = "無壁舎"
_WALL_COLUMNS = ("type", "種別", "class", "bldg:class", "建物区分", "分類")
_OPEN_CLASSES = ("3003", "3004")  # PLATEAU's codes for 普通無壁舎 and 堅ろう無壁舎
_LIST_LENGTH = re.compile(r"^\(\d+:")  # GDAL writes a list as (2:a,b)
_SEPARATORS = re.compile(r"""[\[\](){}"',;、|]""")
_ESCAPE = re.compile(r"\\u([0-9a-fA-F]{4})")


@cache
def _kinds() -> dict[str, str]:
    rows = resource_table("building_uses.csv")
    return {name: row["kind"] for row in rows for name in row["names"].split()}


def listed(value: Any) -> list[str]:
    """The codes or labels in a cell, which tools write singly or as a list.

    >>> listed('["住宅", "工場"]'), listed("(2:411,402)"), listed(411.0)
    (['住宅', '工場'], ['411', '402'], ['411'])
    """
    if isinstance(value, (list, tuple, np.ndarray)):
        return [word for item in value for word in listed(item)]
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), folded(value) or "")
    words = map(as_code, _SEPARATORS.split(_LIST_LENGTH.sub("", text)))
    return [word for word in words if word]


def _words(value: Any) -> str | None:
    return ",".join(listed(value)) or None


def _kind(value: Any) -> str | None:
    """None for a value that is not in the table."""
    words = listed(value)
    kinds = [_kinds()[word] for word in words if word in _kinds()] if words else ["unknown"]
    return min(kinds, key=KINDS.index, default=None)


def read_uses(table: Table) -> tuple[np.ndarray, np.ndarray]:
    """The kind of each building, one of `KINDS`, and its use as plain text."""
    columns = ("usage", "bldg:usage", "building", *(("class", "subtype") * is_overture(table)))
    text = table.first_known("use", columns, lambda part: part.converted("use", _words))
    which, distinct = pd.factorize(text)
    kind = np.array([*map(_kind, distinct), "unknown"], dtype=object)[which]
    if (strange := pd.isna(kind)).any():
        examples = list(dict.fromkeys(text[strange]))[:5]
        table.warn(
            Text(
                "{layer}: uses that are not known, such as {examples}, were taken as unknown. "
                "Give these buildings 'dwellings', or a use such as 住宅, 共同住宅 or 非住居",
                layer=table.layer,
                examples=", ".join(examples),
            ).plainly(
                "The recorded use of some buildings could not be interpreted, and was taken "
                "as unknown"
            ),
            strange,
        )
        if any(map(is_garbled, examples)):
            table.notes.warn(GARBLED)
        kind[strange] = "unknown"

    if any(table.converted(name, is_garbled).any() for name in _wall_columns(table)):
        table.notes.warn(GARBLED)
    no_walls, lived_in = _classed(table, _OPEN_CLASSES, (OPEN_LABEL,)), np.isin(kind, LIVED_IN)
    table.warn(
        Text(
            "{layer}: buildings classed as having no walls (無壁舎) but with a residential use, "
            "which were taken as lived in. If they are sheds, give them 0 'dwellings'",
            layer=table.layer,
        ).plainly("Structures without walls but with a residential use were taken as lived in"),
        no_walls & lived_in,
    )
    kind[no_walls & ~lived_in], text[no_walls & ~lived_in] = "open", OPEN_LABEL
    return kind, text


def stated_uses(table: Table) -> tuple[np.ndarray, np.ndarray]:
    """As `read_uses` for what a user typed: None where empty, and an unknown use is refused."""
    text = table.converted("use", _words)
    kind = np.array([None if use is None else _kind(use) for use in text], dtype=object)
    problem = tr("that use is not known. Write one such as 住宅, 共同住宅 or 非住居.")
    table.refuse("use", pd.isna(kind) & pd.notna(text), problem)
    return kind, text


def _wall_columns(table: Table) -> list[str]:
    return [name for name in _WALL_COLUMNS if len(columns_named(table.frame.columns, name)) == 1]


def _classed(table: Table, codes: tuple[str, ...], labels: tuple[str, ...]) -> np.ndarray:
    def is_one(value: Any) -> bool:
        return any(word in codes or word.endswith(labels) for word in listed(value))

    found = np.zeros(len(table), dtype=bool)
    for name in _wall_columns(table):
        found |= table.converted(name, is_one).astype(bool)
    return found


def is_solid(table: Table) -> np.ndarray:
    """Whether each is a 堅ろう建物, which maps define as of concrete and three floors or more."""
    return _classed(table, ("3002",), ("堅ろう建物", "堅牢建物"))


def is_overture(table: Table) -> bool:
    return table.has("subtype") or table.has("num_floors")


def is_osm_buildings(table: Table) -> bool:
    """Whether the layer has a column `building` that holds OpenStreetMap's values."""
    if not table.has("building"):
        return False
    words = pd.unique(table.converted("building", as_text))
    return any(word in _kinds() and word.isascii() and not word.isdigit() for word in words)
