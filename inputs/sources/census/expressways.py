"""Finds an expressway in the section table by the name on its signs."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ....common.messages import Text, tr
from ....common.tables import resource_table
from ...tables.values import folded
from .tables import Source, open_table, require_columns

EXPRESSWAY_KINDS = (1, 2)  # 高速自動車国道 and 都市高速道路
# Spellings of one name. The census leaves out the operator that has an area to itself.
_SPELLINGS = (
    (r"[\s・]|\((上り|下り|内回り|外回り)線?\)", ""),
    ("自動車道", "道"),
    ("(都市)?高速(道路)?", "高速"),
    ("^(首都|阪神|名古屋|広島)高速(?=.)", "高速"),
    ("バイパス", "bp"),
    ("^一般国道", "国道"),
)
_IN_BRACKETS = re.compile(r"\((.+)\)")


def plain_name(name: str | None) -> str:
    """For comparing whole names. A part proves nothing: 東九州自動車道 is not 九州自動車道.

    >>> plain_name("首都高速４号 新宿線"), plain_name("九州自動車道（上り）")
    ('高速4号新宿線', '九州道')
    """
    text = folded(name) or ""
    for spelling, plain in _SPELLINGS:
        text = re.sub(spelling, plain, text)
    return text


@dataclass(frozen=True)
class RoadNames:
    """By plain name: the census's plain names, each with the codes of the places where it holds."""

    legal: dict[str, list[tuple[str, tuple[str, ...]]]]

    @classmethod
    def read(cls, own: Source | None) -> RoadNames:
        """The user's rows for a name take the place of those that ship."""
        shipped = _read(pd.DataFrame(resource_table("expressways.csv")))
        return cls(shipped if own is None else shipped | _read(own))

    def sections_of(self, names: str, sections: pd.DataFrame) -> pd.DataFrame:
        """Those of the first name that has any, of several divided by semicolons."""
        whole = sections["name"].fillna("").map(plain_name)
        bracketed = whole.str.extract(_IN_BRACKETS)[0]  # as in 一般国道10号(椎田道路)
        city = sections["city"].fillna("").astype(str).str.zfill(5)
        for name in filter(None, map(plain_name, names.split(";"))):
            rows = self.legal.get(name, [])
            found = np.zeros(len(sections), dtype=bool)
            for legal, places in rows if name in dict(rows) else [*rows, (name, ())]:
                there = [code.startswith(places or "") for code in city]
                found |= ((whole == legal) | (bracketed == legal)).to_numpy() & there
            if found.any():
                return sections[found]
        return sections.iloc[:0]


def expressways_among(sections: pd.DataFrame) -> pd.DataFrame:
    return sections[sections["kind"].isin(EXPRESSWAY_KINDS) | sections["motorway"]]


def _read(source: Source) -> dict[str, list[tuple[str, tuple[str, ...]]]]:
    needed = {"sign_name": "sign_name", "census_name": "census_name"}
    table = open_table(source, Text("Road names"), tuple(needed))
    table.fall_back("sign_name", "道路名", "通称", "name")
    table.fall_back("census_name", "路線名", "法定路線名")
    require_columns(table, needed, tr("Give the columns sign_name and census_name."))
    names, legal = (table.converted(column, plain_name) for column in needed)
    for column, own, other in (("sign_name", names, legal), ("census_name", legal, names)):
        table.refuse(column, (own == "") & (other != ""), tr("a row needs both names."))
    problem = tr("give codes of prefectures or municipalities, such as 40 or 40131.")
    found: dict[str, list[tuple[str, tuple[str, ...]]]] = {}
    for name, road, places in zip(names, legal, table.converted("places", _codes, problem)):
        found.setdefault(name, []).append((road, tuple(places.split())))
    return found


def _codes(value: object) -> str:
    """With the leading zero that a spreadsheet drops, and without a check digit."""
    codes = re.sub(r"\.0\b|[,;、]", " ", folded(value) or "").split()
    if not all(re.fullmatch(r"\d{1,2}|\d{4,6}", code) for code in codes):
        raise ValueError(value)
    return " ".join("0" * (len(code) in (1, 4)) + code[:5] for code in codes)
