"""A made-up town to try things on: a divided highway with a bend, two cross streets, zoning."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.tables import resource_table

_CRS = "EPSG:6677"
_ORIGIN = np.array([-42000.0, -21000.0])
_SEED = 2007
_LENGTH, _HALF_DEPTH = 900.0, 230.0
_BEND_START, _BEND_RADIUS, _BEND_ANGLE = 420.0, 600.0, 0.3
_HIGHWAY_EDGE = 11.0
# Position along the highway and half the width of the two assessed cross streets.
_CROSS_STREETS = ((260.0, 6.0), (720.0, 4.5))
_ROUTES = {"01": ("国道999号", "999"), "02": ("県道見本線", "888"), "03": ("市道桜通り", "77")}
_YEAR = 2025


class SampleTown(NamedTuple):
    roads: gpd.GeoDataFrame
    buildings: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame


class SampleSurvey(NamedTuple):
    measurements: gpd.GeoDataFrame
    households: gpd.GeoDataFrame


def sample_town() -> SampleTown:
    """The same town every time."""
    return SampleTown(_roads(), _buildings(np.random.default_rng(_SEED)), _zones())


def sample_survey() -> SampleSurvey:
    """Roadside measurements and census areas for the sample town."""
    return SampleSurvey(_measurements(), _households(sample_town().buildings))


def sample_railways() -> gpd.GeoDataFrame:
    """A double track along the southern edge of the sample town, drawn as one line."""
    trains = {"trains_d": 220, "trains_n": 30, "speed": 80, "cars": 6, "car_len": 20}
    row = {"name": "見本線", "kind": "conventional", "lmp": 82.0, "ref_dist": 12.5, **trains}
    line = _drawn(shapely.LineString([(-400, -_HALF_DEPTH - 8), (1300, -_HALF_DEPTH - 8)]))
    built = {"width": 10.0, "road_h": 0.0, "wall_h": 0.0, "tunnel": False}
    return gpd.GeoDataFrame([row | built], geometry=[line], crs=_CRS)


def sample_measures() -> pd.DataFrame:
    """Measures to allow in a plan. The costs, in yen for each metre, are only examples."""
    rows = [
        {name: cell or None for name, cell in row.items()} for row in resource_table("measures.csv")
    ]
    return pd.DataFrame(rows, dtype=object).astype({"value": float, "cost": float})


def _on_map(plan: np.ndarray) -> np.ndarray:
    """The town is planned along and across the highway, which bends."""
    along, across = np.asarray(plan, dtype=float).T
    angle = np.clip((along - _BEND_START) / _BEND_RADIUS, 0, _BEND_ANGLE)
    straight_on = np.maximum(along - _BEND_START - _BEND_RADIUS * _BEND_ANGLE, 0)
    radius = _BEND_RADIUS - across
    x = np.minimum(along, _BEND_START) + radius * np.sin(angle) + straight_on * np.cos(angle)
    y = _BEND_RADIUS - radius * np.cos(angle) + straight_on * np.sin(angle)
    return (np.column_stack([x, y]) + _ORIGIN).round(2)


def _drawn(plan: shapely.Geometry) -> shapely.Geometry:
    return shapely.simplify(shapely.transform(shapely.segmentize(plan, 20), _on_map), 0.02)


def _roads() -> gpd.GeoDataFrame:
    (avenue, avenue_half), (lane, lane_half) = _CROSS_STREETS
    highway = ("national", 2, 10.0, True)
    rows = [
        ("0101", *highway, 820, 130, 260, 85, 50, 55, [(-300, 6), (avenue, 6)]),
        ("0101", *highway, 790, 120, 240, 80, 50, 55, [(avenue, -6), (-300, -6)]),
        ("0102", *highway, 640, 95, 180, 50, 50, 55, [(avenue, 6), (1200, 6)]),
        ("0102", *highway, 610, 90, 170, 45, 50, 55, [(1200, -6), (avenue, -6)]),
        ("0201", "prefectural", 2, 2 * avenue_half, False, 760, 70, 170, 20, 40, 45,
         [(avenue, -450), (avenue, 450)]),
        ("0301", "municipal", 2, 2 * lane_half, False, 280, 15, 50, 2, 30, 30,
         [(lane, 6), (lane, 450)]),
    ]  # fmt: skip
    names = "section road_class lanes width oneway light_d heavy_d light_n heavy_n speed_d speed_n"
    table = pd.DataFrame([row[:-1] for row in rows], columns=names.split())
    table = table.assign(pavement="dense", pave_age=0, resid_d=45.0, resid_n=38.0)
    name, route = zip(*(_ROUTES[section[:2]] for section in table["section"]))
    table = table.assign(name=name, route=route, year=_YEAR)
    lines = [_drawn(shapely.LineString(row[-1])) for row in rows]
    return gpd.GeoDataFrame(table, geometry=lines, crs=_CRS)


def _lots(rng: np.random.Generator) -> Iterator[tuple[float, float, float, float, bool]]:
    """Centre along and across, frontage, depth, and whether the lot is on the highway."""
    for side in (1, -1):
        streets = _CROSS_STREETS if side > 0 else ((_CROSS_STREETS[0][0], 6.0), (720.0, 2.5))
        alleys = [(0.0, 0.0), (130.0, 2.5), (410.0, 2.5), (565.0, 2.5), (_LENGTH, 0.0)]
        borders = sorted([*streets, *alleys])
        near, row = _HIGHWAY_EDGE + 0.5, 0
        while near < _HALF_DEPTH - 14:
            depth = 19.0 if row == 0 else 14.0
            for (left, left_half), (right, right_half) in zip(borders, borders[1:]):
                free = right - right_half - left - left_half
                count = round(free / (19 if row == 0 else 13.5))
                shares = rng.uniform(*((0.6, 1.6) if row == 0 else (0.88, 1.12)), count)
                frontages = free * shares / shares.sum()
                for end, frontage in zip(left + left_half + frontages.cumsum(), frontages):
                    yield end - frontage / 2, side * (near + depth / 2), frontage, depth, row == 0
            near += depth + (5.0 if row % 2 else 0.0)  # a lane behind every second row
            row += 1


def _buildings(rng: np.random.Generator) -> gpd.GeoDataFrame:
    rows: list[tuple] = []
    for along, across, frontage, depth, on_highway in _lots(rng):
        luck = rng.random()
        if luck < 0.06:
            continue  # a car park or a garden
        if on_highway and frontage > 21:
            floors = int(rng.integers(3, 9))
            size = np.array([frontage - 5, depth - rng.uniform(4, 7)])
            use, dwellings = "共同住宅", floors * int(size.prod() // 65)
        elif on_highway:
            floors = int(rng.integers(1, 4))
            size = np.array([frontage - rng.uniform(3, 6), rng.uniform(9, 12)])
            use, dwellings = ("商業施設", 0) if luck < 0.35 else ("店舗等併用住宅", 1)
        else:
            floors = 1 if luck < 0.16 else 2
            size = np.array([frontage * rng.uniform(0.58, 0.72), rng.uniform(7.5, 9.8)])
            use, dwellings = ("共同住宅", 4) if luck > 0.95 else ("住宅", 1)
        slack = np.maximum((np.array([frontage, depth]) - size) / 2 - 1, 0)
        centre = np.array([along, across]) + slack * rng.uniform(-1, 1, 2)
        if _BEND_START < along < _BEND_START + _BEND_RADIUS * _BEND_ANGLE:
            size[0] *= 1 - across / _BEND_RADIUS  # lots narrow towards the inside of the bend
        outline = _outline(centre, size, notched=use == "住宅" and rng.random() < 0.4)
        rows.append((f"B{len(rows) + 1:04d}", use, dwellings, floors, 3.0 * floors + 1, outline))
    columns = ["bldg_id", "use", "dwellings", "floors", "height", "geometry"]
    return gpd.GeoDataFrame(pd.DataFrame(rows, columns=columns), crs=_CRS)


def _outline(centre: np.ndarray, size: np.ndarray, notched: bool) -> shapely.Polygon:
    corners = [(-1, -1), (1, -1), *([(1, 0.3), (0.3, 0.3), (0.3, 1)] if notched else [(1, 1)])]
    x, y = (np.array([*corners, (-1, 1)]) * size / 2).T
    here, ahead = _on_map(np.array([centre, centre + np.array([5, 0])]))
    dx, dy = (ahead - here) / np.hypot(*(ahead - here))
    return shapely.Polygon((here + np.column_stack([x * dx - y * dy, x * dy + y * dx])).round(2))


def _zones() -> gpd.GeoDataFrame:
    rows = [
        ("近隣商業地域", "C", (-20, -31, 565, 31)),
        ("準住居地域", "B", (565, -31, 920, 31)),
        ("第一種住居地域", "B", (-20, 31, 565, 250)),
        ("第一種中高層住居専用地域", "A", (565, 31, 920, 250)),
        ("第一種住居地域", "B", (-20, -250, 410, -31)),
        ("第一種低層住居専用地域", "A", (410, -250, 920, -31)),
    ]
    table = pd.DataFrame([row[:2] for row in rows], columns=["name", "area_type"])
    return gpd.GeoDataFrame(
        table, geometry=[_drawn(shapely.box(*row[2])) for row in rows], crs=_CRS
    )


def _measurements() -> gpd.GeoDataFrame:
    """At the road edge, 3 to 5 dB under the calculation as in real towns. 0301 has none."""
    (avenue, avenue_half), _ = _CROSS_STREETS
    rows = [
        ("0101", 71.4, 67.6, (60, _HIGHWAY_EDGE)),
        ("0101", 70.6, 67.3, (150, -_HIGHWAY_EDGE)),
        ("0102", 70.5, 66.2, (400, -_HIGHWAY_EDGE)),
        ("0102", 70.1, 65.7, (840, _HIGHWAY_EDGE)),
        ("0201", 67.3, 61.0, (avenue + avenue_half, 150)),
        ("0201", 67.8, 61.5, (avenue - avenue_half, -170)),
    ]
    table = pd.DataFrame([row[:3] for row in rows], columns=["section", "laeq_d", "laeq_n"])
    table.insert(0, "site", [f"M{number + 1}" for number in table.index])
    points = shapely.points(_on_map(np.array([row[3] for row in rows])))
    return gpd.GeoDataFrame(table.assign(dist=0.0, height=1.2), geometry=points, crs=_CRS)


def _households(buildings: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """Under e-Stat's field names. Each area has a household for every dwelling in it."""
    borders = (-20.0, _CROSS_STREETS[0][0], 565.0, _LENGTH + 20)
    plans = [(a, 0, b, side) for side in (250, -250) for a, b in zip(borders, borders[1:])]
    areas = [_drawn(shapely.box(*plan)) for plan in plans]
    centres = shapely.centroid(np.asarray(buildings.geometry))
    households = np.array(
        [buildings["dwellings"][shapely.contains(a, centres)].sum() for a in areas]
    )
    table = {
        "KEY_CODE": [f"99999{town:04d}{block:02d}" for town in (10, 20) for block in (1, 2, 3)],
        "S_NAME": [f"{town}{block}丁目" for town in ("北町", "南町") for block in "一二三"],
        "JINKO": (households * [2.1, 2.2, 2.4, 2.0, 2.3, 2.5]).round().astype(int),
        "SETAI": households,
    }
    return gpd.GeoDataFrame(table, geometry=areas, crs=_CRS)
