"""How much of a census area a building layer covers.

Land without buildings is a park, a field or a forest, or it lies beyond the layer. The census
tells them apart: beside land that is missing, an area has far more households than its buildings
would hold.
"""

from __future__ import annotations

import numpy as np
import shapely

from ...assessment.geometry.plane import difference, grown_boxes, intersection, union
from .households import CensusAreas

_CELL = 20.0  # m
_WIDEST_YARD = 80.0  # m; narrower land between buildings is built-up
_WHOLE = 0.9  # an area with this share of its land covered gives all its households
_TELLING = 0.8  # with more of it built-up, an area says nothing about the rest
_TOO_MANY = 1.5  # times the households that the buildings would hold
_USUAL_OCCUPANCY = 0.6  # households for each apartment's worth of floor, unless areas show another
_FEWEST_EXAMPLES = 3


def covered_shares(
    areas: CensusAreas, bounds: np.ndarray, certain: np.ndarray, room: np.ndarray, held: np.ndarray
) -> np.ndarray:
    """The share of each area's households that lives in the buildings of these `bounds`.

    By area: `certain` is the dwellings that are known, `room` the apartments that the other
    buildings have floor for, and `held` whether there is a building at all.
    """
    count, households = len(held), areas.households
    parts = np.flatnonzero(held[areas.area])
    shapes, area = areas.shapes[parts], areas.area[parts]
    land = np.maximum(np.bincount(area, shapely.area(shapes), count), 1e-9)
    frame = grown_boxes(shapely.total_bounds(shapes), _CELL)
    gaps = shapely.get_parts(difference(frame, _built_up(bounds)))
    gap, part = shapely.STRtree(shapes).query(gaps, "intersects")
    empty, beside = shapely.area(intersection(gaps[gap], shapes[part])), area[part]
    built = np.clip(1 - np.bincount(beside, empty, count) / land, 1e-6, 1)

    examples = held & (built >= _WHOLE) & (room > 0) & (households > certain)
    occupancy = _USUAL_OCCUPANCY
    if examples.sum() >= _FEWEST_EXAMPLES:
        occupancy = float(np.median((households - certain)[examples] / room[examples]))
    fitting = (certain + occupancy * room) / np.fmax(households, 1e-9)
    # Halfway, in ratio, between land where nobody lives and land as full as the rest.
    overfull = (built < _TELLING) & (fitting < np.minimum(1 / _TOO_MANY, np.sqrt(built)))
    voting = empty * (households[beside] > 0)
    missing = np.bincount(gap, np.where(overfull[beside], voting, -voting), len(gaps)) > 0
    covered = 1 - np.bincount(beside, empty * missing[gap], count) / land
    # A forest may border on what is missing: buildings that would stand half empty take more.
    share = np.where(fitting > _TOO_MANY * covered, fitting, covered)
    return np.where(share < _WHOLE, share, 1.0)


def _built_up(bounds: np.ndarray) -> shapely.Geometry:
    """The buildings and the narrow land between them."""
    cells = np.floor((bounds[:, :2] + bounds[:, 2:]) / 2 / _CELL)
    x, y = cells[np.lexsort(cells.T)].T * _CELL
    # Cells are joined along their rows first, which leaves few shapes to unite.
    first = np.flatnonzero(np.r_[True, (np.diff(y) != 0) | (np.diff(x) > _WIDEST_YARD + _CELL)])
    last = np.r_[first[1:], len(x)] - 1
    runs = np.column_stack([x[first], y[first], x[last] + _CELL, y[last] + _CELL])
    large = bounds[(bounds[:, 2:] - bounds[:, :2]).max(axis=1) > _WIDEST_YARD]
    grown = union(grown_boxes(np.concatenate([runs, large]), _WIDEST_YARD / 2))
    return shapely.buffer(grown, -_WIDEST_YARD / 2, join_style="mitre")
