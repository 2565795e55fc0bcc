"""The census's hourly table (時間帯別交通量表) and section table (箇所別基本表)."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

import numpy as np
import pandas as pd

from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes
from ...tables.columns import name_key
from ...tables.files import read_table
from ...tables.table import Table, layer_label
from ...tables.values import as_code, as_number, as_text

Source = Union[pd.DataFrame, Path, str]

DIRECTIONS = {"1": 0, "上り": 0, "2": 1, "下り": 1}
_CLASSES = {"1": 0, "小型車": 0, "小型": 0, "2": 1, "大型車": 1, "大型": 1}
_KINDS = {str(kind): kind for kind in range(1, 9)}
_MOTORWAY = "自動車専用道路の別"
_HOUR = re.compile(r"(\d{1,2})時台?$")
# The census counts 07–19 h everywhere. The standard's day adds four hours to that.
_SPANS = (range(7, 19), (6, 19, 20, 21), (22, 23, 0, 1, 2, 3, 4, 5))
COUNTED_12, REST_OF_DAY, NIGHT = range(3)


@dataclass(frozen=True)
class Counts:
    """A row for each counting unit (交通量調査単位区間)."""

    key: pd.Index
    kind: np.ndarray  # 道路種別; 0 if unknown
    route: np.ndarray  # 路線番号, as text; None if unknown
    observed: np.ndarray  # false where the census itself gives an estimate
    year: np.ndarray  # fiscal year of the count; NaN if the table has no date
    vehicles: np.ndarray  # unit, direction, class, span; NaN if not counted
    directions: np.ndarray  # unit, direction: whether the table has it


def numbers_as_keys(table: Table, name: str) -> np.ndarray:
    """As text without leading zeros, which spreadsheets drop; None where null."""

    def key(value: Any) -> str | None:
        number = as_number(value)
        written, short, _ = str(value).lower().partition("e+")  # as a spreadsheet shortens it
        if number % 1 > 0 or (short and sum(map(str.isdigit, written)) < len(f"{number:.0f}")):
            raise ValueError(value)
        return None if np.isnan(number) else str(int(number))

    problem = tr("give the census's number, with all its digits and nothing else.")
    return table.converted(name, key, problem)


def unit_keys(area: np.ndarray, unit: np.ndarray) -> np.ndarray:
    """Unit numbers repeat from one area to the next, so a key needs both."""
    return np.array([f"{a}-{u}" if a and u else None for a, u in zip(area, unit)], dtype=object)


def open_table(source: Source, role: Text, expected: tuple[str, ...]) -> Table:
    frame = source if isinstance(source, pd.DataFrame) else read_table(Path(source), expected)
    # Notes of its own: the published column names are no assumption to report.
    return Table(frame, layer_label(role, frame), {}, Notes())


def require_columns(table: Table, names: dict[str, str], remedy: str) -> None:
    for name, published in names.items():
        if not table.has(name):
            raise InputError(
                tr(
                    "{layer} has no column {column}. {remedy}",
                    layer=table.layer,
                    column=published,
                    remedy=remedy,
                )
            )


def _as_published(example: str) -> str:
    return tr("Choose the file {example} as published.", example=example)


def read_hourly(source: Source) -> Counts:
    needed = {
        "cen_area": "都道府県指定市コード",
        "cen_unit": "交通量調査単位区間番号",
        "cen_dir": "上り・下りの別",
        "車種区分": "車種区分",
    }
    table = open_table(source, Text("Hourly table"), tuple(needed))
    columns = {int(m[1]) % 24: c for c in table.frame if (m := _HOUR.search(name_key(c)))}
    hours = {columns.get(hour, f"{hour}時台"): f"{hour}時台" for hour in _SPANS[COUNTED_12]}
    require_columns(table, {**needed, **hours}, _as_published("zkntrf__.csv"))

    area, number = numbers_as_keys(table, "cen_area"), numbers_as_keys(table, "cen_unit")
    key = unit_keys(area, number)
    direction = table.choices("cen_dir", DIRECTIONS, "1 (上り), 2 (下り)")
    vehicle = table.choices("車種区分", _CLASSES, "1 (小型車), 2 (大型車)")
    hourly = np.full((len(table), 24), np.nan)
    for hour, column in columns.items():
        hourly[:, hour] = table.numbers(column, 0, 30_000, unit="台")
    used = ~np.isnan(hourly).all(axis=1)
    for name, values in zip(needed, (area, number, direction, vehicle)):
        table.refuse(name, used & pd.isna(values), tr("a row with counts needs this value."))
    if not used.any():
        raise InputError(tr("{layer} holds no counts.", layer=table.layer))

    spans = np.column_stack([hourly[:, list(hours)].sum(axis=1) for hours in _SPANS])
    rows = pd.DataFrame(spans).assign(key=key, direction=direction, vehicle=vehicle)
    conflict = rows.duplicated(["key", "direction", "vehicle"]) & ~rows.duplicated()
    table.refuse(
        "cen_unit",
        used & conflict.to_numpy(),
        tr("an earlier row has other counts for this unit. Give one census year at a time."),
    )
    unit, keys = pd.factorize(key[used])
    direction, vehicle = direction[used].astype(int), vehicle[used].astype(int)
    vehicles = np.full((len(keys), 2, 2, 3), np.nan)
    vehicles[unit, direction, vehicle] = spans[used]
    directions = np.zeros((len(keys), 2), dtype=bool)
    directions[unit, direction] = True
    # A spreadsheet may have filled the blanks with 0. No counted road is empty for twelve hours.
    blank = np.nansum(vehicles[..., REST_OF_DAY:], axis=(1, 2, 3)) == 0
    vehicles[blank, :, :, REST_OF_DAY:] = np.nan

    kind, observed = np.zeros(len(keys), dtype=int), np.ones(len(keys), dtype=bool)
    kind[unit] = _kinds(table)[used]
    route = np.full(len(keys), None)
    route[unit] = table.converted("路線番号", as_code)[used]
    if column := next((c for c in table.frame if "非観測の別" in name_key(c)), None):
        observed[unit[table.converted(column, as_code)[used] == "2"]] = False
    year = np.full(len(keys), np.nan)
    np.fmax.at(year, unit, table.converted("交通量観測年月日", _fiscal_year).astype(float)[used])
    return Counts(pd.Index(keys, dtype=object), kind, route, observed, year, vehicles, directions)


def _fiscal_year(date: Any) -> float:
    """Of a date such as 20210929. The year begins in April."""
    found = re.fullmatch(r"((?:19|20)\d\d)(0[1-9]|1[0-2])\d\d", as_code(date) or "")
    return int(found[1]) - (int(found[2]) < 4) if found else np.nan


def for_motor_vehicles_only(table: Table) -> np.ndarray:
    """自動車専用道路の別, of the section table or of lines that carry its columns."""
    return np.isin(table.converted(_MOTORWAY, lambda v: as_code(v) or ""), ("1", "自動車専用道路"))


def _road_name(value: Any) -> str | None:
    text = as_text(value)
    return text and unicodedata.normalize("NFKC", text)


def _end(table: Table, side: str) -> list[str | None]:
    """The road or border at which each section ends, with the remark, such as an interchange."""
    table.fall_back(f"{side}/路線名等", f"{side}/接続路線等/路線名等")
    roads, remarks = (
        table.converted(f"{side}/{name}", _road_name) for name in ("路線名等", "備考")
    )
    return [
        f"{road}（{remark}）" if road and remark else road or remark
        for road, remark in zip(roads, remarks)
    ]


def _kinds(table: Table) -> np.ndarray:
    return np.nan_to_num(table.choices("road_class", _KINDS, "1-7").astype(float)).astype(int)


def read_sections(source: Source) -> pd.DataFrame:
    """A row for each basic section (交通調査基本区間), the longest first."""
    needed = {
        "cen_sect": "交通調査基本区間番号",
        "cen_area": "交通量／都道府県指定市コード",
        "cen_unit": "交通量／調査単位区間番号",
    }
    table = open_table(source, Text("Section table"), tuple(needed))
    table.fall_back("cen_unit", needed["cen_unit"])
    table.fall_back("路線名", "路線／路線名")
    require_columns(table, needed, _as_published("kasyo__.csv"))

    def known(column: str, most: float) -> np.ndarray:
        return table.numbers(column, 0, most, blanks=(0,))

    def total(hours: int, vehicle: str) -> np.ndarray:
        span = "昼間12" if hours == 12 else "24"
        return table.numbers(f"{span}時間自動車類交通量(上下合計)/{vehicle}", 0)

    travel = "昼間12時間平均旅行速度(時間帯別交通量加重)/"
    speeds = pd.DataFrame({way: known(travel + way, 200) for way in ("上り", "下り")})
    sections = pd.DataFrame(
        {
            "section": numbers_as_keys(table, "cen_sect"),
            "key": unit_keys(*(numbers_as_keys(table, n) for n in ("cen_area", "cen_unit"))),
            "kind": _kinds(table),
            "name": table.converted("路線名", _road_name),
            "place_from": _end(table, "起点側"),
            "place_to": _end(table, "終点側"),
            "city": table.converted("市区町村コード", as_code),
            "motorway": for_motor_vehicles_only(table),
            "oneway": table.converted("一方通行フラグ", lambda v: as_code(v) in ("1", "2")),
            "lanes": known("車線数", 20),
            "width": known("幅員構成/道路部幅員", 500),
            "limit": known("指定最高速度", 200),
            "travel": speeds.mean(axis=1).to_numpy(),
            "light_12": total(12, "小型車"),
            "heavy_12": total(12, "大型車"),
            "light_24": total(24, "小型車"),
            "heavy_24": total(24, "大型車"),
            "length": known("区間延長(km)", np.inf),
        }
    )
    sections = sections[sections["section"].notna()]
    if sections.empty:
        raise InputError(
            tr("{layer} has no rows. Choose the file kasyo__.csv as published.", layer=table.layer)
        )
    return sections.sort_values("length", ascending=False, kind="stable", ignore_index=True)
