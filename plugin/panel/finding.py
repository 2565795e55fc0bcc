"""Tells from names and fields which input a layer or a downloaded file is likely to be."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsVectorLayer, QgsWkbTypes

RESULT = "menteki/result"  # the custom property of a layer that the panel made to show results
_TYPES = QgsWkbTypes.GeometryType
POINT, LINE, POLYGON = _TYPES.PointGeometry, _TYPES.LineGeometry, _TYPES.PolygonGeometry
TABLE = _TYPES.NullGeometry


class Signs(NamedTuple):
    shapes: tuple[Any, ...]
    name: str  # a pattern in the layer's name
    fields: str = "$^"  # and one for the whole name of a field, which counts for more


# A layer goes to the first input that it fits.
SIGNS = {
    "RAILWAYS": Signs((LINE,), "$^", "trains_d"),
    "BARRIERS": Signs((LINE, POLYGON), "barrier|遮音壁|防音壁"),
    "ROADS": Signs((LINE,), "road|道路|路線", "light_d|meas_d|.*小型車.*|highway"),
    "CORRECTIONS": Signs((POINT,), "correction|修正", "remove|bldg_area"),
    "MEASUREMENTS": Signs((POINT, TABLE), "measurement|実測|測定", "laeq_d|昼間.*(騒音|laeq).*"),
    "HOUSEHOLDS": Signs((POLYGON, TABLE), r"household|世帯|^[rh]\d+ka\d", "setai|世帯総?数"),
    "BUILDINGS": Signs(
        (POLYGON, LINE), "building|bldg|blda|建物|建築物", "bldg_id|floors|measuredhe.*|階数"
    ),
    "ZONES": Signs((POLYGON,), "zon(e|ing)|用途地域|a29", r"area_type|a29_\d+|用途地域.*"),
    "AREA": Signs((POLYGON,), "boundary|^area$|市域|対象区域|行政(区域|界)|n03", r"n03_\d+"),
    "MEASURES": Signs((TABLE,), "$^", "cost"),
}
_OF_RESULTS = {
    "result",
    "dl_dist",
    "severity",
    "change_d",
    "need",
    "band_from",
    "gained",
    "wild",
    "planned",
}
# By the names under which they are published. A zip may hold several.
_DOWNLOADS = {
    "HOURLY": r"zkntrf",
    "SECTIONS": r"kasyo",
    "ROADS": r"\.osm(\.pbf)?$|\.pbf$|road|道路(?!縁)",
    "BUILDINGS": r"bldg|blda|building|建物|建築物",
    "EDGES": r"_tran_|rdedg|道路縁",
    "ZONES": r"a29|用途地域|zoning|zones",
    "HOUSEHOLDS": r"^[rh]\d+ka\d|^tblt\d|household|世帯",
    "AREA": r"boundary|市域",
    "MEASUREMENTS": r"measurement|実測|測定|常時監視",
}


def likely_layers(layers: Iterable[Any]) -> dict[str, QgsVectorLayer]:
    """Of equally likely layers, the first."""
    best: dict[str, tuple[int, QgsVectorLayer]] = {}
    for layer in filter(may_be_input, layers):
        if _OF_RESULTS.intersection(layer.fields().names()):
            continue
        scores = {key: _score(layer, signs) for key, signs in SIGNS.items()}
        key = max(scores, key=scores.__getitem__)
        if scores[key] > best.get(key, (0,))[0]:
            best[key] = scores[key], layer
    return {key: layer for key, (_, layer) in best.items()}


def may_be_input(layer: Any) -> bool:
    is_vector = isinstance(layer, QgsVectorLayer) and layer.isValid()
    return is_vector and not layer.customProperty(RESULT)


def _score(layer: QgsVectorLayer, signs: Signs) -> int:
    if layer.geometryType() not in signs.shapes:
        return 0
    names = [name.lower() for name in layer.fields().names()]
    by_field = any(re.fullmatch(signs.fields, name) for name in names)
    has_traffic = "light_d" in names  # prepared roads go before those that they were made from
    named = bool(re.search(signs.name, layer.name().lower()))
    return 2 * by_field + named + 2 * (by_field and has_traffic)


def sorted_downloads(paths: Iterable[Path]) -> tuple[dict[str, str], list[str]]:
    """The path for each input, and the names of the files that found no place."""
    found: dict[str, str] = {}
    left = []
    for path in paths:
        keys = [key for key in _inputs_in(path) if key not in found]
        found |= dict.fromkeys(keys, str(path))
        left += [path.name] * (not keys)
    return found, left


def _inputs_in(path: Path) -> list[str]:
    names = [path.name]
    if path.suffix.lower() == ".zip" and zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            names += [Path(name).name for name in archive.namelist()]
    return [
        key
        for key, pattern in _DOWNLOADS.items()
        if any(re.search(pattern, name.lower()) for name in names)
    ]
