"""The part of a town's buildings that bears on the levels at a few of them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ....assessment.geometry.plane import grown_boxes
from ....assessment.propagation.parts import building_margin
from ....assessment.settings import HEARING_RANGE, PERIODS, SURVEY_REACH, Settings
from ....common.messages import Text
from ....common.notes import Notes
from ...given import Layers
from ...tables.table import Table
from ..crs import reprojected
from ..geometry import POINTS
from ..layer import Layer

_WIDEST_ROAD = 100.0  # m
_BESIDE_CORRECTION = 10.0  # m


def surroundings(
    layers: Layers, buildings: Layer, chosen: np.ndarray, crs: CRS, settings: Settings
) -> tuple[Layers, np.ndarray]:
    """The layers with only the buildings that matter, and the positions of those, rising.

    `chosen` are footprints in the metric `crs`. The levels at them are those of the whole town.
    """
    if _needs_whole_town(layers, settings):
        return layers, np.arange(len(buildings.shapes))
    # The farthest road that is heard has its building density surveyed on both sides.
    reach = HEARING_RANGE + _WIDEST_ROAD + max(SURVEY_REACH, settings.block_length)
    boxes = grown_boxes(shapely.bounds(chosen), max(reach, building_margin(settings)))
    if layers.corrections is not None and len(layers.corrections):  # each must find its building
        points = Layer.checked(layers.corrections, Text("Corrections"), POINTS, Notes())
        beside = grown_boxes(shapely.bounds(points.shapes_in(crs)), _BESIDE_CORRECTION)
        boxes = np.append(boxes, beside)
    regions = shapely.get_parts(shapely.union_all(boxes))
    regions = reprojected(shapely.segmentize(regions, 500), crs, buildings.crs, buildings.label)
    rows = np.unique(shapely.STRtree(regions).query(buildings.shapes)[0])
    return replace(layers, buildings=buildings.frame.iloc[rows]), rows


def _needs_whole_town(layers: Layers, settings: Settings) -> bool:
    """A measurement far away can set a road's level here, and rests on the buildings there.
    Edited blocks, and blocks as long as a section, are held against all their buildings."""
    if layers.measurements is not None or layers.blocks is not None or not settings.block_length:
        return True
    if not isinstance(layers.roads, pd.DataFrame):
        return False
    roads = Table(layers.roads, Text("Roads"), layers.chosen, Notes())
    return any(pd.notna(roads.texts(f"meas_{period}")).any() for period in PERIODS)
