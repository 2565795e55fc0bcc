"""What a prefecture calls its roads: 都道, 道道, 府道 or 県道."""

from __future__ import annotations

import re
from typing import Any

import geopandas as gpd
import shapely

from ...common.messages import Text
from . import legends

_KINDS = {
    "都": Text("Prefectural road (都道)"),
    "道": Text("Prefectural road (道道)"),
    "府": Text("Prefectural road (府道)"),
    "県": Text("Prefectural road (県道)"),
}
_IN_NAME = re.compile("(?<!都道府)(都(?!道府)|道|府|県)道")
_IN_AUTHORITY = re.compile(r"^(?:東京(都)|北海(道)|(?:大阪|京都)(府)|\w{2,3}(県))")
# In degrees: outlines that lie well inside these prefectures, and boxes that hold them whole.
_WITHIN = {
    "都": shapely.from_wkt(
        "POLYGON((139.30 35.65, 139.55 35.665, 139.63 35.63, 139.71 35.575, 139.86 35.63,"
        "139.86 35.77, 139.66 35.77, 139.60 35.735, 139.30 35.735, 139.30 35.65))"
    ),
    "道": shapely.box(139.3, 41.6, 146.0, 45.6),
    "府": shapely.from_wkt(
        "POLYGON((135.35 34.42, 135.62 34.42, 135.63 34.72, 135.70 34.80, 135.80 34.86,"
        "135.80 35.08, 135.50 35.08, 135.48 34.72, 135.42 34.66, 135.35 34.42))"
    ),
}
_AROUND = shapely.union_all(
    [
        shapely.box(138.9, 35.48, 139.95, 35.92),
        shapely.box(139.0, 20.0, 154.0, 34.85),  # Tokyo's islands
        shapely.box(134.83, 34.25, 136.08, 35.8),
        shapely.box(139.3, 41.33, 149.0, 45.6),
    ]
)
_JAPAN = shapely.Polygon(
    [(122.9, 24), (132, 24), (142.2, 35), (142.2, 41.6), (139, 41.6), (129.2, 34.75), (128, 32.5)]
)


def road_classes(result: Any) -> dict[str, Text]:
    """The labels of the classes, for an assessment. Where the prefecture is in doubt, its roads
    keep their general name."""
    roads = result.scene.network.roads
    own = roads[roads["road_class"] == "prefectural"]
    names = " ".join(map(str, {*own["name"], *own["section"]}))
    box = shapely.box(*shapely.total_bounds(result.scene.network.segments.lines()))
    place = gpd.GeoSeries([box], crs=result.metric_crs).to_crs(4326).iloc[0]
    kind = prefecture_kind(result.settings.authority, names, place)
    return {**legends.ROAD_CLASSES, **({"prefectural": _KINDS[kind]} if kind else {})}


def prefecture_kind(authority: str, names: str, place: shapely.Geometry) -> str | None:
    """By the roads' names, or else the authority, or else the place (in degrees)."""
    if named := set(_IN_NAME.findall(names)):
        return named.pop() if len(named) == 1 else None
    if found := _IN_AUTHORITY.match(str(authority)):
        return found[found.lastindex or 0]
    if _JAPAN.contains(place) and not _AROUND.intersects(place):
        return "県"
    return next((kind for kind, inner in _WITHIN.items() if inner.contains(place)), None)
