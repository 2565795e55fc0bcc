"""Buildings as sound meets them: footprints that touch and are equally high make one body."""

from __future__ import annotations

import numpy as np
import shapely

from ....common.caching import cached
from ...geometry.arrays import group_sum, split_by
from ...geometry.plane import difference, union
from ..outlines import Outlines
from .boxes import Boxes

TOUCHING = 0.27  # m; a gap under a wavelength lets hardly any sound through
_EQUALLY_HIGH = 0.95  # m
_STRAIGHT, _LOST = 1e-5, 0.1  # m; m²


class Bodies:
    """A row for each body, with lengths in m. None of it depends on how footprints are cut."""

    def __init__(
        self, index: shapely.STRtree, height: np.ndarray, top: np.ndarray, astride: np.ndarray
    ) -> None:
        footprint, area = index.geometries, shapely.area(index.geometries) + 1e-9
        a, b = index.query(footprint, "dwithin", TOUCHING)
        a, b = a[a < b], b[a < b]
        alike = np.abs(height[a] - height[b]) < _EQUALLY_HIGH
        first, body = np.unique(_first_joined(a[alike], b[alike], len(area)), return_inverse=True)
        self.of_building, self._share = body, area / np.bincount(body, area)[body]
        self.height, self.top = self.mean(height), self.mean(top)
        self.astride = self.mean(astride) > 0

        parts = np.flatnonzero(np.bincount(body)[body] > 1)
        parts = parts[np.argsort(body[parts], kind="stable")]
        self.of_part, self._parts = body[parts], footprint[parts]
        self.footprint = footprint[first]
        if len(parts):
            merged, number = np.unique(self.of_part, return_inverse=True)
            self.footprint[merged] = _dissolved(self._parts, number)
        # The mean width from all sides, of all that touches: sound must go round the whole of it.
        row = _first_joined(body[a], body[b], len(first))
        self.width = np.bincount(row, shapely.length(self.footprint) / np.pi)[row]

    def mean(self, values: np.ndarray) -> np.ndarray:
        """For each body, by area, from a value for each building."""
        return group_sum(self.of_building, values * self._share, 0)

    @cached
    def outlines(self) -> Outlines:
        return Outlines(self.footprint)

    @cached
    def part_outlines(self) -> Outlines:
        """Of the footprints of the bodies that have several; see `of_part`."""
        return Outlines(self._parts)

    @cached
    def boxes(self) -> Boxes:
        return Boxes(self.outlines, self.astride)


def _first_joined(a: np.ndarray, b: np.ndarray, count: int) -> np.ndarray:
    """For each of `count` items, the first that a chain of the pairs (a, b) joins it to."""
    first = np.arange(count)
    while (first[a] != first[b]).any():
        np.minimum.at(first, np.maximum(first[a], first[b]), np.minimum(first[a], first[b]))
        while (first[first] != first).any():
            first = first[first]
    return first


def _dissolved(footprints: np.ndarray, group: np.ndarray) -> np.ndarray:
    """One shape for each group, without the cracks between its footprints."""
    closed = whole = np.array([union(footprints[rows]) for rows in split_by(group)])
    with np.errstate(all="ignore"):  # see `plane.intersection`
        for by in (0.51 * TOUCHING, -0.51 * TOUCHING):
            closed = shapely.buffer(closed, by, join_style="mitre")
    # GEOS now and then drops a piece in buffering, and a building must never go missing.
    closed = np.where(shapely.is_valid(closed), closed, whole)
    closed = np.where(shapely.area(difference(whole, closed)) < _LOST, closed, whole)
    return shapely.simplify(shapely.normalize(closed), _STRAIGHT)
