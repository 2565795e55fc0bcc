"""What a road is called, and the year of its data. None of it changes a level."""

from __future__ import annotations

import contextlib
import re
from typing import Any

import numpy as np
import pandas as pd

from ....common.messages import Text
from ...sources import osm
from ...tables.table import Table
from ...tables.values import folded

_ERAS = {"令和": 2018, "令": 2018, "r": 2018, "平成": 1988, "平": 1988, "h": 1988}
_ERAS |= {"昭和": 1925, "昭": 1925, "s": 1925, "": 0, "fy": 0}
_YEAR = re.compile(r"(\D*?)\.?(\d+|元)(?:\.0)?(?:年度?)?(?:\(.*\))?")
_DATE = re.compile(r"(\D*?)(\d+|元)[-/.年](1[0-2]|0?[1-9])(?:月|[-/.月]\d.*)")
_ROUTE = re.compile(r"(?:\D*道|route|no\.?)?第?0*(\d+)(?:\.0)?(?:号.*)?")


def read_routes(table: Table) -> np.ndarray:
    """`route` as text. In OpenStreetMap it is `ref`, and a tag `route` is a word like "ferry"."""
    own = table.texts("route")
    if not osm.is_osm_roads(table):
        return own
    numbered = table.converted("route", lambda value: bool(re.search(r"\d", folded(value) or "")))
    return np.where(numbered.astype(bool), own, table.texts("ref"))


def route_numbers(route: Any) -> tuple[int, ...]:
    """The numbers of the routes that share a road, the lowest first.

    >>> route_numbers("302;4"), route_numbers("国道２０号"), route_numbers("C2")
    ((4, 302), (20,), ())
    """
    found = (_ROUTE.fullmatch(one) for one in re.split("[;,、・/]", _compact(route)))
    return tuple(sorted({int(one[1]) for one in found if one}))


def as_year(value: Any) -> float:
    """NaN if null. A date gives its fiscal year, which begins in April.

    >>> as_year("令和５年度"), as_year("H30"), as_year(2023), as_year("2024-02-01")
    (2023.0, 2018.0, 2023.0, 2023.0)
    """
    if not (text := _compact(value)):
        return np.nan
    text = re.sub(r"^(\d),(?=\d{3}\b)", r"\1", text)  # as a spreadsheet may write 2,025
    date = _DATE.fullmatch(text)
    if not (found := date or _YEAR.fullmatch(text)) or found[1] not in _ERAS:
        raise ValueError(value)
    year = _ERAS[found[1]] + int(found[2].replace("元", "1")) - bool(date and int(date[3]) < 4)
    if not 1926 <= year <= 2100:
        raise ValueError(value)
    return float(year)


def read_years(table: Table) -> np.ndarray:
    def year(value: Any) -> float:
        with contextlib.suppress(ValueError):
            return as_year(value)
        return np.nan

    years = table.converted("year", year).astype(float)
    table.warn(
        Text(
            "{layer}: values of '{field}' that are no year, and count as missing. Write 2023, "
            "令和5 or R5",
            layer=table.layer,
            field=table.column_name("year"),
        ).plainly("Some years in the data ({role}) could not be read, and count as not known"),
        np.isnan(years) & pd.notna(table.texts("year")),
    )
    return years


def _compact(value: Any) -> str:
    return "".join((folded(value) or "").split())
