"""The area type of each building."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...assessment.geometry.plane import shared_area
from ...assessment.settings import AREA_TYPES
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.options import check_choice
from ...common.tables import resource_table
from ..fields import ZONE_CODES
from ..tables.columns import name_key
from ..tables.files import read_table
from ..tables.table import Table, layer_label
from ..tables.values import as_code, folded
from .uses import listed

NOT_ASSESSED = "-"
_TYPES = {
    spelling.format(name.lower()): name
    for name in AREA_TYPES
    for spelling in ("{}", "{}類型", "類型{}", "{}地域", "{}区域")
}
_EXEMPT = dict.fromkeys((NOT_ASSESSED, "対象外"), NOT_ASSESSED)
_UNZONED = ("0", "99", "不明", "なし", "指定なし", "無指定", "用途の指定をしない区域")
_ZONE_COLUMNS = ("A29_004", "A29_005", "YoutoName", "YoutoCode", "function", "urf:function")
# 都市計画決定情報 numbers the zones as PLATEAU does.
_LIST_OF_COLUMN = {
    "a29004": "a29",
    **dict.fromkeys(("youtocode", "function", "urffunction"), "plateau"),
}
_KEYS = ("name", "a29", "plateau", "code")
_NUMERALS = str.maketrans("12", "一二")

Zoning = list[dict[str, Any]]


def _pass_over_namesakes(table: Table) -> None:
    """PLATEAU's landslide areas and the city plans have an `areaType` of quite other values."""
    for column in table.frame.columns:
        if folded(column) == "areatype":
            values = set(map(folded, table.frame[column].astype(str).unique()))
            if not values & _TYPES.keys():
                table.pass_over(column)


def own_area_types(table: Table) -> np.ndarray:
    _pass_over_namesakes(table)
    return table.choices("area_type", _TYPES, ", ".join(AREA_TYPES))


def _key(value: Any) -> str | None:
    """A code, or a name without what varies: 第１種住居地域 is 第一種住居."""
    code = as_code(value)
    if code is None or code.isdigit() or code in _TYPES:
        return code
    return re.sub(r"\s|地域", "", code).translate(_NUMERALS)


def zoning_table(replacement: pd.DataFrame | Path | str | None, notes: Notes) -> Zoning:
    """The built-in table, with the rows of the user's in place of those for the same zones."""
    zoning: Zoning = [{**row, "name": _key(row["name"])} for row in resource_table("zoning.csv")]
    if replacement is None:
        return zoning
    if not isinstance(replacement, pd.DataFrame):
        replacement = read_table(Path(replacement), (*_KEYS, "zone", "area_type"))
    table = Table(replacement, layer_label(Text("Zoning table"), replacement), {}, notes)
    table.fall_back("name", "zone", "用途地域", "用途地域名", "名称")
    table.fall_back("code", "コード", "用途地域コード")
    if not (len(table) and table.has("area_type") and any(map(table.has, _KEYS))):
        raise InputError(
            tr(
                "{layer} needs rows with area_type, and one of name, a29, plateau and code.",
                layer=table.layer,
            )
        )
    allowed = ", ".join([*AREA_TYPES, NOT_ASSESSED])
    types = table.choices("area_type", {**_TYPES, **_EXEMPT}, allowed)
    table.refuse("area_type", pd.isna(types), tr("use one of: {allowed}.", allowed=allowed))
    own = pd.DataFrame({key: table.converted(key, _key) for key in _KEYS}).assign(area_type=types)
    for key in ("a29", "plateau"):
        own[key] = [as_code(number) for number in table.numbers(key, 0, whole=True)]
    for key in _KEYS:
        twice = own[key].notna() & own.duplicated(key) & ~own.duplicated([key, "area_type"])
        table.refuse(key, twice.to_numpy(), tr("an earlier row gives it another type. Keep one."))
    table.warn(
        Text(
            "{layer}: names that are none of the 13 用途地域. They apply only to zones so named",
            layer=table.layer,
        )
        .plainly(
            "The table of area types names zones that are none of the 13 kinds of land-use zone"
        )
        .remedied("Check their spelling"),
        (
            own[list(_KEYS[1:])].isna().all(axis=1) & ~own["name"].isin([z["name"] for z in zoning])
        ).to_numpy(),
    )
    for record in own.to_dict("records"):
        row = {key: value for key, value in record.items() if pd.notna(value)}
        key = next((key for key in _KEYS if key in row), "name")
        same = [zone for zone in zoning if key in row and zone.get(key) == row[key]]
        # Last, so that the user's codes win over built-in ones.
        zoning = [zone for zone in zoning if zone not in same] + [{**(same or [{}])[0], **row}]
    notes.add(
        Text("{layer}: zones whose area type it sets", layer=table.layer).plainly(
            "The area types of land-use zones follow the author's own table"
        ),
        len(own),
    )
    return zoning


def read_zones(table: Table, zoning: Zoning, codes: str = "auto") -> np.ndarray:
    """The area type of each zone; None where it has none."""
    check_choice("zone_codes", codes, ZONE_CODES)
    _pass_over_namesakes(table)
    named = "area_type" if not table.chosen.get("zone") and table.has("area_type") else "zone"
    if named == "zone":
        table.fall_back("zone", *_ZONE_COLUMNS)
    if not table.has(named):
        table.missing("zone")

    def types_by(key: str) -> dict[str, str]:
        return {zone[key]: zone["area_type"] for zone in zoning if zone.get(key)}

    keys = table.converted(named, lambda value: _key(next(iter(listed(value)), None)))
    meanings = {**dict.fromkeys(_UNZONED), **_TYPES, **_EXEMPT, **types_by("name")}
    published = _LIST_OF_COLUMN.get(name_key(table.column_name(named)))
    if codes != "auto" and published not in (None, codes):
        table.notes.warn(
            Text(
                "{layer}: the field '{field}' usually holds another code list than the one "
                "that ZONE_CODES names",
                layer=table.layer,
                field=table.column_name(named),
            )
            .plainly(
                "The zoning may have been read with the wrong list of codes, so area types "
                "may be wrong"
            )
            .remedied("Check ZONE_CODES")
        )
    code_list = codes if codes != "auto" else published or ("code" if types_by("code") else None)
    if code_list:
        meanings.update(types_by(code_list))
    else:
        meanings.update(_common_codes(table, named, keys, types_by("a29"), types_by("plateau")))

    examples = ", ".join([*AREA_TYPES, resource_table("zoning.csv")[0]["name"], "…"])
    table.refuse(
        named,
        np.array([key is not None and key not in meanings for key in keys], dtype=bool),
        tr("use one of: {allowed}, or add it to a ZONING_TABLE.", allowed=examples),
    )
    return np.array([meanings.get(key) for key in keys], dtype=object)


def _common_codes(
    table: Table, name: str, keys: np.ndarray, a29: dict[str, str], plateau: dict[str, str]
) -> dict[str, str]:
    """Where nothing says which list is meant, only codes on which both agree can be read."""
    common = {code: area_type for code, area_type in a29.items() if plateau.get(code) == area_type}
    table.refuse(
        name,
        pd.Series(keys).isin({*a29, *plateau} - set(common)).to_numpy(),
        tr(
            "this code means one thing in 国土数値情報 A29 and another in PLATEAU. "
            "Say which list it is from with ZONE_CODES."
        ),
    )
    table.notes.warn(
        Text(
            "{layer}: numbers were read as zoning codes, on which A29 and PLATEAU agree. If they "
            "are from another list, give a ZONING_TABLE",
            layer=table.layer,
        ).plainly("The numbers in the zoning were read as the national codes for land-use zones"),
        pd.Series(keys).isin(set(common)).sum(),
    )
    return common


def area_types_from_zones(
    footprints: np.ndarray, zones: np.ndarray, types: np.ndarray
) -> np.ndarray:
    """The type that covers most of each footprint; None if more of it lies in no zone."""
    zones, types = zones[pd.notna(types)], types[pd.notna(types)]
    zone, building, shared = shared_area(zones, footprints)
    area = shapely.area(footprints)

    # Strictest first, so that it wins a tie.
    names = np.array([*AREA_TYPES, NOT_ASSESSED, None], dtype=object)
    cover = np.zeros((len(footprints), len(names)))
    np.add.at(cover, (building, pd.Index(names[:-1]).get_indexer(types)[zone]), shared)
    cover[:, -1] = area - cover.sum(axis=1)
    return names[(cover / area[:, None]).round(4).argmax(axis=1)]
