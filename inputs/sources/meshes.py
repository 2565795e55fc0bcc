"""e-Stat's tables of mesh statistics (地域メッシュ統計), whose codes say where each mesh lies."""

from __future__ import annotations

import re

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.errors import InputError
from ...common.messages import Text, tr
from ..tables.columns import columns_named
from ..tables.values import folded

_CRS = "EPSG:6668"
# JIS X 0410: a mesh of 1 km, and then up to three times one of its quarters.
_CODE = re.compile(r"[0-9]{4}[0-7]{2}[0-9]{2}[1-4]{0,3}")
_LABELS = {"世帯総数": "世帯総数", "人口総数": "人口総数", "人口(総数)": "人口総数"}


def with_mesh_outlines(frame: pd.DataFrame, layer: Text) -> pd.DataFrame:
    """A table of meshes as a layer of polygons. Any other frame is returned as it is."""
    key = columns_named(frame.columns, "KEY_CODE")
    shapes = getattr(frame, "geometry", None)
    if not key or (shapes is not None and shapes.notna().any()):
        return frame
    codes = pd.Series([folded(value) or "" for value in frame[key[0]]], dtype=object)
    listed = (codes != "").to_numpy()
    wrong = listed & ~codes.str.fullmatch(_CODE).to_numpy(bool)
    if wrong.any() or columns_named(frame.columns, "HYOSYO"):
        raise InputError(
            tr(
                "{layer} has no geometry, and '{code}' in KEY_CODE is no mesh code. For small "
                "areas (小地域), give the boundary data (境界データ) of e-Stat.",
                layer=layer,
                code=codes[np.argmax(wrong if wrong.any() else listed)],
            )
        )
    table = pd.DataFrame(frame[listed]).drop(columns="geometry", errors="ignore")
    if len(frame) and not listed[0]:  # the second line names the items, whose numbers vary
        for column, label in frame.iloc[0].items():
            if name := _LABELS.get(folded(label) or ""):
                table[name] = table[column]
    outlines = gpd.array.GeometryArray(_outlines(codes[listed]), _CRS)
    meshes = gpd.GeoDataFrame(table, geometry=outlines)
    meshes.attrs.update(frame.attrs)
    return meshes


def _outlines(codes: pd.Series) -> np.ndarray:
    digits = np.array(codes.str.ljust(11, "0"), dtype="S11").view(np.uint8).reshape(-1, 11) - 48.0
    # North and east, in sides of the largest mesh, which is 40′ high and 1° wide.
    corner = 10 * digits[:, [0, 2]] + digits[:, [1, 3]] + digits[:, 4:6] / 8 + digits[:, 6:8] / 80
    side = np.full((len(codes), 1), 1 / 80)
    for quarter in digits[:, 8:].T:
        side[quarter > 0] /= 2
        corner += side * np.column_stack(np.divmod(np.maximum(quarter - 1, 0), 2))
    (south, west), (north, east) = corner.T, (corner + side).T
    return shapely.box(west + 100, south / 1.5, east + 100, north / 1.5)
