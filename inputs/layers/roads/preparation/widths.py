"""Estimates how wide roads are, from their edges or from the buildings along them.

A width is centred on its line. So a carriageway of a divided road gets twice the distance to its
outer edge, and the side that faces the other carriageway tells nothing.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import pandas as pd
import shapely

from .....assessment.geometry.plane import rings_of, union
from .stretches import same_road
from .transects import PARALLEL, TOUCHING, Met, Transects

FARTHEST_EDGE = 50.0  # m from the line
_FARTHEST_WALL = 26.0  # m from the line; buildings further back do not line the road
_WIDEST_VERGE = 12.0  # m from the lanes to a building line
_LANE = 2.75  # m, the narrowest
_NARROWEST = 3.0  # m
_NEAREST_EDGE = 1.2  # m; a nearer line is that of a median or an island
_MEDIAN = 2.0  # m; gaps between road polygons of up to twice this are closed
_CLEARANCE = 0.25  # m from the edge to the building line
# The building line is where the nearest walls stand. Gaps, side streets and gardens only add to
# the distances. Few walls may be nearer than it, for those are then taken to stand on the road.
_NEAREST_WALLS = 0.02
_SMALLEST_BUILDING = 20.0  # m²; kiosks, shelters and subway stairs do stand on the footway
_ENOUGH_ROAD = 120.0  # m; a shorter line is judged together with those that continue it
_FEWEST_POINTS = 4


class Street:
    """The lines, with the sides on which each point faces another line of its road."""

    def __init__(self, points: Transects, about: pd.DataFrame) -> None:
        self.points, self.about = points, about
        met = points.alongside()
        own, other = points.owner[met.point], points.line[met.target]
        heard, motor, level, oneway = (
            about[name].to_numpy() for name in ("heard", "motor", "level", "oneway")
        )
        peer = (heard[own] == heard[other]) & motor[other] & (level[own] == level[other])
        peer &= np.abs(met.offset) > TOUCHING
        one, two = same_road(about, own, other)
        pair = one | (own == other) | (oneway[own] & oneway[other] & heard[own] & ~two)
        self._peer = self._nearest(met.take(peer))
        self._paired = np.isfinite(self._nearest(met.take(peer & pair)))

    def between_edges(self, edges: np.ndarray) -> np.ndarray:
        """From road polygons or edge lines; NaN for lines that they do not cover."""
        areas = shapely.get_dimensions(edges) == 2
        lines = shapely.get_parts(edges[~areas])
        distance = self._to_edges(lines, _NEAREST_EDGE)
        if areas.any():
            grown = shapely.buffer(edges[areas], _MEDIAN, join_style="mitre")
            surface = shapely.buffer(union(grown), -_MEDIAN, join_style="mitre")
            on_it = shapely.contains_xy(surface, *self.points.xy.T)
            # The medians are closed, so even the nearest outline is the road's edge.
            distance[on_it] = self._to_edges(rings_of(shapely.get_parts(surface))[0], 0)[on_it]
        left, right = self._along_lines(distance, lambda found: np.median(found), 0.3).T
        width = np.where(np.isnan(left + right), 2 * np.fmin(left, right), left + right)
        return np.maximum(width, 2).round(1)

    def between_buildings(self, footprints: np.ndarray) -> np.ndarray:
        """NaN for lines that too few buildings stand along."""
        points, lanes = self.points, self.about["lanes"].to_numpy()
        footprints = footprints[shapely.area(footprints) >= _SMALLEST_BUILDING]
        rings, building = rings_of(footprints)
        met = points.crossing(rings, _FARTHEST_WALL)
        # A building that the line runs through spans the road, or is misplaced.
        part, crossed = shapely.STRtree(footprints).query(points.parts, "intersects")
        count = len(footprints)
        spans = np.isin(
            points.part[met.point] * count + building[met.target], part * count + crossed
        )
        distance = self._own_side(self._nearest(met.take(~spans)))
        farthest = np.nan_to_num(lanes * _LANE / 2 + _WIDEST_VERGE + 1, nan=np.inf)
        distance[distance > farthest[points.owner, None]] = np.nan
        sides = self._along_lines(distance, lambda found: np.quantile(found, _NEAREST_WALLS), 0.1)
        width = 2 * (np.fmin(*sides.T) - _CLEARANCE)
        return np.maximum(width, np.fmax(lanes * _LANE, _NARROWEST)).round(1)

    def _to_edges(self, lines: np.ndarray, nearest: float) -> np.ndarray:
        met = self.points.crossing(lines, FARTHEST_EDGE)
        edge = (np.abs(met.heading) > PARALLEL) & (np.abs(met.offset) > nearest)
        return self._own_side(self._nearest(met.take(edge)))

    def _nearest(self, met: Met) -> np.ndarray:
        """For each point, the distance to the left and to the right; infinite if nothing is met."""
        distance = np.full((len(self.points.xy), 2), np.inf)
        np.minimum.at(distance, (met.point, (met.offset < 0).astype(int)), np.abs(met.offset))
        return distance

    def _own_side(self, distance: np.ndarray) -> np.ndarray:
        return np.where((distance < self._peer) & ~self._paired, distance, np.nan)

    def _along_lines(
        self, distance: np.ndarray, typical: Callable[[np.ndarray], float], least_share: float
    ) -> np.ndarray:
        """For each line and side, the typical distance, if enough of the points have one."""
        points = self.points
        sides = np.full((len(self.about), 2), np.nan)
        chain = points.chain[points.part]
        by_chain = pd.Series(chain).groupby(chain).indices
        for line, own in pd.Series(chain).groupby(points.owner).indices.items():
            near = by_chain[chain[own[0]]]
            away = np.hypot(*(points.xy[near] - points.xy[own].mean(axis=0)).T)
            # A line that continues this one may be drawn the other way, with its sides swapped.
            turned = points.ahead[near] @ points.ahead[own].mean(axis=0) < 0
            around = np.where(turned[:, None], distance[near, ::-1], distance[near])
            samples = [around[away < reach * _ENOUGH_ROAD] for reach in (0.5, 2)]
            if points.length[own].sum() >= _ENOUGH_ROAD / 2:
                samples[0] = distance[own]
            for sample in samples:
                for side in (0, 1):
                    found = sample[:, side][np.isfinite(sample[:, side])]
                    if len(found) >= max(_FEWEST_POINTS, least_share * len(sample)):
                        sides[line, side] = typical(found)
                if np.isfinite(sides[line]).any():
                    break
        return sides
