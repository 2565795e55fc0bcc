"""The building table: every field checked, every default filled in."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...assessment.settings import FLOOR_HEIGHT, WALL_ABSORPTION
from ...common.messages import Text
from ..fields import DWELLING_AREA
from ..sources.derived import read_records
from ..sources.osm import is_underground, sunken_buildings, tag_numbers
from ..tables.columns import name_key
from ..tables.table import Table
from ..tables.values import as_text, folded
from .uses import LIVED_IN, is_osm_buildings, is_overture, is_solid, read_uses

SMALLEST_HOME = 20.0  # m² of footprint
SMALLEST_FLAT = 15.0  # m² of floor
LARGEST_HOUSE = 250.0  # m² of floor; a larger building that is just "residential" is apartments
ROOF = 1.0  # m above the top floor, so that two floors are 7 m
ESTIMATED = "dwellings_estimated"
REMOVED = "removed_by_correction"
_LOWEST_FLOOR = 2.0  # m
# The fewest and the most dwellings that go with a use.
_FITTING = {
    "apartments": (2, np.inf),
    "residential": (1, np.inf),
    "house": (1, 2),
    "school": (0, 1),
    "other": (0, 0),
    "open": (0, 0),
}
_REDRAWN = 0.05  # of a footprint's area; another projection changes it far less
SOLID_FLOORS = 3  # the fewest that a 堅ろう建物 has

# The best first. Some are what a shapefile leaves of a name.
_IDS = ("buildingID", "uro:buildingID", "gml_id", "osm_id", "osm_way_id")
_HEIGHTS = ("measuredHeight", "bldg:measuredHeight", "measuredHe", "measurHgt")
_FLOORS = ("storeysAboveGround", "bldg:storeysAboveGround", "storeysAbo", "strysAbvG")
_FLOOR_TAGS = ("building:levels", "building_l", "levels", "num_floors")
_FLAT_TAGS = ("building:flats", "building_f", "building:units", "flats")


@dataclass(frozen=True)
class Counting:
    """How dwellings are counted where a building does not give their number."""

    dwelling_area: float = DWELLING_AREA
    schools: bool = False


def uncorrected(count: int) -> pd.DataFrame:
    """What corrections can say of each building, all null. `remove` is 1 if it is gone."""
    numbers = dict.fromkeys(("dwellings", "floors", "height", "remove"), np.full(count, np.nan))
    others = dict.fromkeys(("use", "kind", "area_type", "receiver"), np.full(count, None))
    return pd.DataFrame(numbers | others)


def read_buildings(
    table: Table,
    footprints: np.ndarray,
    counting: Counting | None = None,
    corrected: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """The building fields but `area_type`, for footprints in metres.

    Also `walls`, false for what neither shields nor houses anyone, and which values are estimates:
    `estimated` (dwellings, from floor area), `floors_estimated` and `height_estimated`.
    `kind` is that of `read_uses`, and `given` says that the source states the dwellings.
    Of prepared buildings, `typed` are those whose dwellings the user has changed. `derived` says
    that the dwellings come from a rule, now or when they were prepared.
    The values of `corrected`, a table like `uncorrected`, come before the buildings' own.
    """
    corrected = uncorrected(len(table)) if corrected is None else corrected
    osm = is_osm_buildings(table)
    kind, use = read_uses(table)
    if osm:
        kind[_not_buildings(table)] = "open"
    underground = _underground(table, osm, kind != "open")
    kind[underground] = "open"
    given = table.first_known("dwellings", _FLAT_TAGS, _stated_dwellings)
    new_use, new_count = (corrected[name].notna().to_numpy() for name in ("kind", "dwellings"))
    kind, use = np.where(new_use, corrected["kind"], kind), np.where(new_use, corrected["use"], use)
    given = _fitting(table, given, kind, new_use & ~new_count)
    given = np.where(new_count, corrected["dwellings"].to_numpy(float), given)
    before = read_records(table)
    untouched = (given == before["dwellings"]) & ~new_count
    typed = (~np.isnan(given + before["dwellings"]) & ~untouched) | new_count
    walls = (kind != "open") | ((given > 0) & ~untouched)
    table.repaired(
        Text(
            "{layer}: underground buildings, which neither shield nor house anyone",
            layer=table.layer,
        ).plainly("Underground buildings were taken to hold no dwellings and to shield nothing"),
        ~walls & underground,
    )
    table.repaired(
        Text(
            "{layer}: structures without walls, which neither shield nor house anyone",
            layer=table.layer,
        ).plainly("Structures without walls were taken to hold no dwellings and to shield nothing"),
        ~walls & ~underground,
    )
    removed = corrected["remove"].notna().to_numpy() | _flagged(table, REMOVED)
    walls &= ~removed
    size = _floors_and_height(table, osm, walls, before, corrected)
    outdated = _outdated(table, given, kind, size["floors"], footprints, before)
    given = np.where(outdated, np.nan, given)
    dwellings, estimated = _dwellings(
        table, given, kind, footprints, size["floors"], counting or Counting()
    )
    estimated |= _flagged(table, ESTIMATED) & ~np.isnan(given) & ~typed
    fields = {"bldg_id": read_ids(table), "dwellings": dwellings, "use": use, **size}
    fields |= {"kind": kind, "given": ~np.isnan(given), "typed": typed}
    fields["absorb"] = np.nan_to_num(table.numbers("absorb", 0, 1), nan=WALL_ABSORPTION)
    fields["derived"] = np.isnan(given) | untouched
    fields |= {"removed": removed, "corrected": corrected.notna().any(axis=1).to_numpy()}
    return pd.DataFrame({**fields, "walls": walls, "estimated": estimated}, table.frame.index)


def _fitting(table: Table, given: np.ndarray, kind: np.ndarray, new_use: np.ndarray) -> np.ndarray:
    """The stated dwellings, without those that a corrected use rules out."""
    unfit = np.zeros(len(given), dtype=bool)
    for name, (least, most) in _FITTING.items() if new_use.any() else ():
        unfit |= new_use & (kind == name) & ((given < least) | (given > most))
    table.repaired(
        Text(
            "{layer}: buildings whose 'dwellings' do not fit their corrected use, and follow "
            "from that use instead",
            layer=table.layer,
        ).plainly("Buildings whose dwellings follow from their corrected use"),
        unfit,
    )
    return np.where(unfit, np.nan, given)


def _underground(table: Table, osm: bool, matters: np.ndarray) -> np.ndarray:
    underground = is_underground(table)
    if osm:
        underground, unsure = sunken_buildings(table)
        table.warn(
            Text(
                "{layer}: buildings with a negative 'layer', which were taken to stand above the "
                "ground. Give 'location' underground to those that do not",
                layer=table.layer,
            ).plainly(
                "Some buildings that may be underground were taken to stand above the ground"
            ),
            unsure & matters,
        )
    if is_overture(table):
        table.fall_back("is_underground", "is_undergr")
        underground |= table.booleans("is_underground").astype(bool)
    return underground & matters


def _flagged(table: Table, name: str) -> np.ndarray:
    return table.converted("flags", lambda value: name in str(value)).astype(bool)


def _outdated(
    table: Table,
    dwellings: np.ndarray,
    kind: np.ndarray,
    floors: np.ndarray,
    footprints: np.ndarray,
    before: dict[str, np.ndarray],
) -> np.ndarray:
    """The prepared dwellings that were derived from something that the user has changed since."""
    basis, lived_in = table.converted("basis", folded), np.isin(kind, (*LIVED_IN, "unknown"))
    edited = np.zeros(len(table), dtype=bool)
    if (untouched := dwellings == before["dwellings"]).any():
        redrawn = np.abs(shapely.area(footprints) - before["area"]) > _REDRAWN * before["area"] + 1
        edited = untouched & ((kind != before["kind"]) | (floors != before["floors"]) | redrawn)
    # A share of the census is better than a rule, as long as somebody lives there.
    outdated = edited & ~((basis == "shared") & (dwellings > 0) & lived_in)
    table.warn(
        Text(
            "{layer}: prepared buildings whose use, floors or outline were edited, so their "
            "dwellings were estimated again. Type another number in 'dwellings' to fix it",
            layer=table.layer,
        ).plainly(
            "The dwellings of buildings whose use, floors or outline had been edited were "
            "estimated again"
        ),
        outdated,
    )
    # Without a record, an edit shows only where the estimate no longer fits the use.
    unfit = _flagged(table, ESTIMATED) & ~np.isin(kind, ("apartments", "residential"))
    unfit |= np.isin(basis, ("guessed", "shared")) & np.isin(kind, ("other", "open"))
    table.warn(
        Text(
            "{layer}: prepared buildings that keep dwellings estimated for another use or size. "
            "Correct 'dwellings', or clear it to have it estimated again",
            layer=table.layer,
        ).plainly(
            "Some buildings keep a number of dwellings that was estimated for another use or size"
        ),
        (edited & ~outdated) | (unfit & (dwellings > 0) & np.isnan(before["floors"])),
    )
    return outdated


def _not_buildings(table: Table) -> np.ndarray:
    """An OpenStreetMap extract holds parks and land uses among its polygons."""
    tag = table.converted("building", folded)
    extract = table.has("landuse") or table.has("other_tags")
    return (tag == "no") | (pd.isna(tag) & extract)


def _is_tag(table: Table, name: str, tags: tuple[str, ...]) -> bool:
    """Whether the field is read from free text, in which an odd value is only worth a warning."""
    return name_key(table.column_name(name)) in map(name_key, tags)


def _stated_dwellings(table: Table) -> np.ndarray:
    if _is_tag(table, "dwellings", _FLAT_TAGS):
        return np.floor(tag_numbers(table, "dwellings", 0, 10_000))
    return table.numbers("dwellings", 0, 10_000, unit="戸", whole=True)


def _floors_and_height(
    table: Table,
    osm: bool,
    matters: np.ndarray,
    before: dict[str, np.ndarray],
    corrected: pd.DataFrame,
) -> dict[str, np.ndarray]:
    def stated_floors(part: Table) -> np.ndarray:
        if osm or _is_tag(part, "floors", _FLOOR_TAGS):
            levels = np.floor(tag_numbers(part, "floors", 0, 200))
            return np.where(levels > 0, levels, np.nan)
        return part.numbers("floors", 0, 200, unit="階", whole=True, blanks=(0, 9999, -9999))

    def stated_height(part: Table) -> np.ndarray:
        if osm:
            return tag_numbers(part, "height", 0.1, 1000, "m")
        return part.numbers("height", 0, 1000, unit="m", blanks=(0, 9999, -9999))

    floors = table.first_known("floors", (*_FLOORS, *_FLOOR_TAGS), stated_floors)
    height = table.first_known("height", _HEIGHTS, stated_height)
    has_floors, has_height = (corrected[name].notna().to_numpy() for name in ("floors", "height"))
    floors = np.where(has_floors, corrected["floors"].to_numpy(float), floors)
    height = np.where(has_height, corrected["height"].to_numpy(float), height)
    # Where only one is corrected, the other stands unless the floors could not fit in the height.
    cramped = height < _LOWEST_FLOOR * floors
    floors[cramped & has_height & ~has_floors] = np.nan
    height[cramped & has_floors & ~has_height] = np.nan
    # Of prepared buildings, the one that was estimated follows an edit of the other.
    new_floors, new_height = (
        np.abs(now - before[name]) > 0.01 for name, now in (("floors", floors), ("height", height))
    )
    floors[_flagged(table, "floors_estimated") & new_height & ~new_floors & ~has_floors] = np.nan
    height[_flagged(table, "height_estimated") & new_floors & ~new_height & ~has_height] = np.nan
    missing = {"floors_estimated": np.isnan(floors), "height_estimated": np.isnan(height)}
    known = ~(np.isnan(floors) & np.isnan(height)) & matters
    from_height = np.maximum(np.floor((height - ROOF) / FLOOR_HEIGHT + 0.5), 1)
    floors = table.filled(
        "floors",
        floors,
        from_height,
        Text("an estimate from the height").plainly(
            "The floors of buildings were estimated from their heights"
        ),
        known,
    )
    solid, fewest = (
        is_solid(table) & matters,
        Text("3 floors, the fewest of a 堅ろう建物,").plainly(
            "Solid buildings (堅ろう建物) of unknown height were taken to have 3 floors"
        ),
    )
    floors = table.filled("floors", floors, np.where(solid, SOLID_FLOORS, np.nan), fewest, solid)
    floors = table.filled(
        "floors",
        floors,
        2,
        Text("2 floors and a height of 7 m").plainly(
            "Buildings of unknown height were taken to have 2 floors, and to be 7 m high"
        ),
        matters,
    )
    from_floors = FLOOR_HEIGHT * floors + ROOF
    height = table.filled(
        "height",
        height,
        from_floors,
        Text("3 m × floors + 1 m").plainly(
            "The heights of buildings were estimated as 3 m for each floor, plus 1 m"
        ),
        known,
    )
    return {"floors": floors.astype(int), "height": height, **missing}


def named_ids(bldg_id: Any, known: pd.Series) -> list[str]:
    """Of one ID, a list, or a text with commas. A known ID may hold a comma itself."""
    if pd.api.types.is_list_like(bldg_id):
        names = list(bldg_id)
    elif (whole := as_text(bldg_id)) is None or (known == whole).any():
        names = [whole]
    else:
        names = re.split("[,;、，\n]", whole)
    return list(filter(None, dict.fromkeys(map(as_text, names))))


def read_ids(table: Table) -> np.ndarray:
    def stated(part: Table) -> np.ndarray:
        if (column := part.column_name("bldg_id")) is None:
            return np.full(len(part), None)
        cells = part.frame[column].astype(object)
        return np.where(cells.isna() | cells.isin([""]), None, cells.to_numpy())

    given = table.first_known("bldg_id", (*_IDS, *["id"] * is_overture(table)), stated)
    numbers = table.frame.index.to_numpy()
    identifiers = table.ordinary(
        "bldg_id", given, numbers.astype(object), Text("the feature number").operator_only()
    )
    kind = pd.api.types.infer_dtype(identifiers)
    if kind == "integer":
        return identifiers.astype(np.int64)
    if kind == "string":
        return identifiers
    return np.array([v if type(v) is str else as_text(v) for v in identifiers], dtype=object)


def _dwellings(
    table: Table,
    given: np.ndarray,
    kind: np.ndarray,
    footprints: np.ndarray,
    floors: np.ndarray,
    counting: Counting,
) -> tuple[np.ndarray, np.ndarray]:
    area = shapely.area(footprints).round(2)
    floor_area = area * floors
    several = (kind == "apartments") | ((kind == "residential") & (floor_area > LARGEST_HOUSE))
    estimate = np.maximum(np.floor(floor_area / counting.dwelling_area + 0.5), 1)
    by_area = Text(
        "an estimate of one apartment for each {area:g} m² of floor", area=counting.dwelling_area
    ).plainly(
        "Where no census households were shared out, apartment buildings have one dwelling for "
        "each {area:g} m² of floor"
    )
    dwellings = table.filled(
        "dwellings", given, np.where(several, estimate, np.nan), by_area, several
    )
    single = np.isin(kind, ["house", "residential"]) | ((kind == "school") & counting.schools)
    _warn_of_dissolved(table, footprints, np.isnan(dwellings) & (single | (kind == "unknown")))
    from_use = np.where(kind == "unknown", np.nan, single)
    by_use = ~np.isin(kind, ["unknown", "open"])
    dwellings = table.filled(
        "dwellings",
        dwellings,
        from_use,
        Text("the building's use").plainly(
            "Whether a building is one dwelling or none follows from its use"
        ),
        by_use,
    )
    usual = Text("1 dwelling (0 for a footprint under 20 m²)").plainly(
        "Buildings of unknown use were taken as homes, unless under 20 m². Where no census "
        "households were shared out, each counts as one dwelling"
    )
    dwellings = table.filled("dwellings", dwellings, area >= SMALLEST_HOME, usual)
    return dwellings.astype(int), several & np.isnan(given)


def _warn_of_dissolved(table: Table, footprints: np.ndarray, one_dwelling: np.ndarray) -> None:
    rows = np.flatnonzero(one_dwelling & (shapely.get_num_geometries(footprints) > 1))
    parts, owner = shapely.get_parts(footprints[rows], return_index=True)
    homes = np.bincount(owner[shapely.area(parts) >= SMALLEST_HOME], minlength=len(rows))
    table.warn(
        Text(
            "{layer}: features of several separate parts that count as one dwelling. If the parts "
            "are houses, split them with 'Multipart to singleparts'",
            layer=table.layer,
        ).plainly(
            "Some groups of separate buildings count as one dwelling each, so dwellings may "
            "be missing"
        ),
        rows[homes > 1],
    )
