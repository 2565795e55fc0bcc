"""The town as the calculation sees it, and how it is cut into parts."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely

from ...common.notes import Notes
from ...common.runner import Runner
from ..geometry.plane import grown_boxes
from ..roads.network import Network, build_network
from ..roads.sources import SourceLines, source_lines
from ..settings import Settings
from .blocks import Land, survey_land
from .buildings import Buildings
from .walls import Screens, find_screens


@dataclass(frozen=True)
class Scene:
    settings: Settings
    network: Network
    sources: SourceLines
    segment_index: shapely.STRtree
    screens: Screens
    land: Land
    buildings: Buildings

    def within(self, bounds: np.ndarray) -> Scene:
        """With only the buildings that reach into (xmin, ymin, xmax, ymax)."""
        near = self.buildings.index.query(shapely.box(*bounds))
        return replace(self, buildings=self.buildings.take(np.sort(near)))

    def segments_near(self, shapes: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of shape and segment whose edge may be within `reach`; a superset, sorted."""
        boxes = grown_boxes(shapely.bounds(shapes), reach)
        shape, segment = self.segment_index.query(boxes)
        order = np.lexsort((segment, shape))
        return shape[order], segment[order]


def build_scene(
    roads: pd.DataFrame,
    buildings: pd.DataFrame,
    barriers: pd.DataFrame | None,
    settings: Settings,
    notes: Notes,
    runner: Runner,
) -> Scene:
    """From validated tables in one metric CRS."""
    houses = Buildings.from_table(buildings)
    network = build_network(roads, houses.footprint, settings, notes)
    runner.report(0.1)
    land = survey_land(network, houses, settings, runner.stage(0.1, 1))
    screens = find_screens(network, barriers, settings.hearing_range)
    segments = network.segments
    surfaces = grown_boxes(shapely.bounds(segments.lines()), segments.half_width)
    return Scene(
        settings,
        network,
        source_lines(segments),
        shapely.STRtree(surfaces),
        screens,
        land,
        houses,
    )
