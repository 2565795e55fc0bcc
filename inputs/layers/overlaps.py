"""Features that were drawn twice, or on top of one another."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...assessment.geometry.plane import (
    cross,
    dot,
    intersection,
    norm,
    segment_lines,
    segments_of,
    unit,
)

_SAME_PLACE = 0.01  # m
_SAME_LINE = 0.5  # m
_PARALLEL = np.cos(np.radians(5))
_SHARED_LENGTH = 20.0  # m; the two arms of a fork run together for less


def repeated_footprints(
    footprints: np.ndarray, rank: np.ndarray, bounds: np.ndarray | None = None
) -> np.ndarray:
    """Whether each is a copy of another. Of equal footprints, that of highest rank is kept."""
    bounds = shapely.bounds(footprints) if bounds is None else bounds
    order = np.lexsort((-rank, bounds[:, 0]))
    repeated = np.zeros(len(footprints), dtype=bool)
    # Copies begin at the same x, so they are found a few places apart in this order.
    first, step = np.arange(len(order)), 1
    while len(first := first[first + step < len(order)]):
        apart = np.abs(bounds[order[first]] - bounds[order[first + step]])
        alike = first[apart.max(axis=1) <= _SAME_PLACE]
        a, b = order[alike], order[alike + step]
        same = shapely.hausdorff_distance(footprints[a], footprints[b]) <= _SAME_PLACE
        repeated[np.where(rank[b] > rank[a], a, b)[same]] = True
        first, step = first[(apart[:, 0] <= _SAME_PLACE) & ~repeated[order[first]]], step + 1
    return repeated


def mostly_covered(footprints: np.ndarray) -> np.ndarray:
    """The positions of footprints of which another covers more than half."""
    centres = shapely.centroid(footprints)
    inner, outer = shapely.STRtree(footprints).query(centres)
    inner, outer = inner[inner != outer], outer[inner != outer]
    within = shapely.intersects(footprints[outer], centres[inner])
    inner, outer = inner[within], outer[within]
    shared = shapely.area(intersection(footprints[inner], footprints[outer]))
    return np.unique(inner[shared > shapely.area(footprints[inner]) / 2])


def shared_part(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """What each two footprints have in common, as a share of the larger."""
    larger = np.maximum(shapely.area(first), shapely.area(second))
    return shapely.area(intersection(first, second)) / larger


def repeated_roads(lines: np.ndarray, height: np.ndarray, oneway: np.ndarray) -> np.ndarray:
    """The positions of lines that run along another, or along themselves, at the same height.

    Two one-way lines in opposite directions may share a centre line.
    """
    parts, owner = shapely.get_parts(lines, return_index=True)
    start, end, part = segments_of(parts)
    line, direction, length = owner[part], unit(end - start), norm(end - start)
    segments = segment_lines(start, end)
    a, b = shapely.STRtree(segments).query(segments, "dwithin", _SAME_LINE)
    heading = dot(direction[a], direction[b])
    together = (a != b) & (np.abs(heading) > _PARALLEL)
    together &= np.abs(height[line[a]] - height[line[b]]) < 1
    together &= ~(oneway[line[a]] & oneway[line[b]] & (heading < 0))
    a, b = a[together], b[together]

    ends = np.stack([dot(point[b] - start[a], direction[a]) for point in (start, end)])
    begin, finish = np.clip(np.sort(ends, axis=0), 0, length[a])
    middle = start[a] + direction[a] * ((begin + finish) / 2)[:, None]
    near = np.abs(cross(direction[b], middle - start[b])) <= _SAME_LINE
    shared = pd.Series((finish - begin) * near).groupby([line[a], line[b]]).sum()
    rows = shared.index.get_level_values(0).to_numpy(int)
    enough = np.clip(0.9 * shapely.length(lines[rows]), 2, _SHARED_LENGTH)
    return np.unique(rows[shared.to_numpy() >= enough])
