"""AREA: where dwellings are counted, and under which names."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
from pyproj import CRS

from ..assessment.results.areas import Areas, covering
from ..common.errors import InputError
from ..common.messages import Text, tr
from ..common.notes import Notes
from .layers.geometry import POLYGONS, valid_polygons
from .layers.layer import Layer
from .tables.columns import columns_named
from .tables.values import as_text

# The municipality in 国土数値情報's 行政区域, and in e-Stat's boundaries.
_PUBLIC_NAMES = ("N03_004", "CITY_NAME")


def read_areas(
    area: gpd.GeoDataFrame, footprints: np.ndarray, dwellings: np.ndarray, crs: CRS, notes: Notes
) -> tuple[Areas, np.ndarray]:
    """Also which footprints lie outside. A polygon without a name goes by its feature's number."""
    layer = Layer.checked(area, Text("Area"), POLYGONS, notes)
    shapes = valid_polygons(layer.shapes_in(crs), layer.label, notes, layer.frame)
    drawn = np.flatnonzero(pd.notna(shapes))
    names = _names(layer.frame)[drawn]
    numbers = np.array([f"#{number}" for number in layer.frame.index[drawn]], object)
    areas = Areas(np.where(pd.isna(names), numbers, names), shapes[drawn])

    polygon, footprint = covering(areas.shape, footprints)
    if not len(footprint):
        raise InputError(
            tr(
                "{layer} covers none of the buildings near the roads. Check its CRS, or choose "
                "another AREA.",
                layer=layer.label,
            )
        )
    named = np.unique(footprint * len(drawn) + pd.factorize(areas.name)[0][polygon])
    holders = np.bincount(named // len(drawn), minlength=len(footprints))
    notes.add(
        Text(
            "{layer}: dwellings where polygons overlap, which count under the smallest",
            layer=layer.label,
        ).plainly("Dwellings that lie in several of the areas, and count under the smallest"),
        dwellings[holders > 1].sum(),
    )
    return areas, holders == 0


def _names(frame: pd.DataFrame) -> np.ndarray:
    """From the first field that has one. A run that needs no names must not fail over them."""
    names = np.full(len(frame), None, object)
    for wanted in ("name", *_PUBLIC_NAMES):
        for column in columns_named(frame.columns, wanted, aliases=wanted == "name"):
            missing = pd.isna(names)
            names[missing] = list(map(as_text, frame[[column]].iloc[missing, 0]))
    return names
