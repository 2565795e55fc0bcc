"""How much of the road each point sees between the buildings, within a triangle.

======+====+=========+======   the base lies on the road's edge
       \\  ####      ## /        φ: the angles in which no wall hides the base
         \\  ####    /           ξ: the share of the triangle that footprints (#) cover
            \\    /
              P                 the apex, of 120°, is at the point
"""

from __future__ import annotations

import numpy as np

from ....acoustics.building_density import modal_attenuation
from ....acoustics.sightline import (
    FULL_VIEW,
    Coefficients,
    refitted_coefficients,
    sightline_attenuation,
)
from ...flags import flag
from ...geometry.arrays import batches
from ...geometry.plane import left_of, unit
from ...town.outlines import Outlines
from ..methods import Attenuation
from ..paths import Paths
from .density import FARTHEST, by_density, handed_over

DENSEST = 0.45  # ξ; the experiment behind the coefficients hardly ever exceeds it
_SLOPE = np.sqrt(3)  # of the triangle's sides: tan 60°
_HAIRLINE = 1e-5  # radians; what rounding leaves between buildings that touch
_NEAREST, _FURTHEST = 0.01, 100.0  # m
_BATCH = 2500.0 * 1000  # m² of squared depth at a time


def sightline(paths: Paths) -> Attenuation:
    """A far road, whose triangle would hold a whole town, has no φ and ξ."""
    exposure, setback = paths.exposure, np.maximum(paths.exposure.setback, _NEAREST)
    near = setback < _FURTHEST
    shared = np.where(setback == setback[exposure.front], exposure.front, np.arange(len(near)))
    fronts, front = np.unique(shared[near], return_inverse=True)
    xy, outlines = paths.xy[exposure.spot[fronts]], paths.scene.buildings.separate_outlines
    found = view_and_cover(outlines, xy, unit(exposure.foot[fronts] - xy), setback[fronts])
    angle, cover = np.full((2, len(near)), np.nan)
    angle[near], cover[near] = (column[front] for column in found)

    given = paths.scene.settings.coefficients
    loss = sightline_attenuation(
        angle,
        np.minimum(cover, DENSEST),
        np.clip(setback, 1, FARTHEST),
        Coefficients(*given) if given else refitted_coefficients(),
    )
    of_far, far_flags = by_density(modal_attenuation, paths)
    loss = np.where(near, np.fmin(loss, 0) * (angle < FULL_VIEW - _HAIRLINE), of_far)
    flags = np.where(near, flag("cover_high", (angle == 0) & (cover > DENSEST)), far_flags)
    return handed_over(paths, loss, flags, phi=np.degrees(angle), xi=cover)


def view_and_cover(
    outlines: Outlines, xy: np.ndarray, toward: np.ndarray, depth: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """φ in radians and ξ, both exact, for triangles with a 120° apex at `xy`.

    The outlines must not overlap. `toward` is the unit vector to the base, `depth` away.
    """
    view, cover = np.full(len(xy), FULL_VIEW), np.zeros(len(xy))
    for rows in batches(depth**2 + 100, _BATCH):
        view[rows], cover[rows] = _triangles(outlines, xy[rows], toward[rows], depth[rows])
    return view, cover


def _triangles(
    outlines: Outlines, xy: np.ndarray, toward: np.ndarray, depth: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    base, half = xy + toward * depth[:, None], left_of(toward) * (_SLOPE * depth)[:, None]
    point, building = outlines.near(np.stack([xy, base - half, base + half], axis=1))
    pair, _, x0, y0, x1, y1, inside, touched = outlines.walls_around(xy[point], building)
    point = point.take(pair)

    # In each triangle's own frame the apex is the origin and the base lies at y = 1.
    east, north = ((column / depth).take(point) for column in toward.T)
    x0, y0 = x0 * north - y0 * east, x0 * east + y0 * north
    x1, y1 = x1 * north - y1 * east, x1 * east + y1 * north

    # How far each end is inside the left and the right side.
    left0, left1 = _SLOPE * y0 + x0, _SLOPE * y1 + x1
    right0, right1 = _SLOPE * y0 - x0, _SLOPE * y1 - x1
    usable = ~(touched | inside)
    keep = np.flatnonzero(usable & ((left0 > 0) | (left1 > 0)) & ((right0 > 0) | (right1 > 0)))
    enter, leave = np.zeros(len(keep)), np.ones(len(keep))
    for at_start, at_end in ((left0[keep], left1[keep]), (right0[keep], right1[keep])):
        crossing = at_start / np.where(at_start == at_end, 1, at_start - at_end)
        enter = np.where(at_start < 0, np.maximum(enter, crossing), enter)
        leave = np.where(at_end < 0, np.minimum(leave, crossing), leave)
    keep, enter, leave = keep[enter < leave], enter[enter < leave], leave[enter < leave]
    x0, y0, dx, dy = x0[keep], y0[keep], (x1 - x0)[keep], (y1 - y0)[keep]
    xa, ya, xb, yb = x0 + enter * dx, y0 + enter * dy, x0 + leave * dx, y0 + leave * dy
    point = point[keep]

    # Where the wall crosses the base; of the part beyond, only its shadow on the base counts.
    share = np.clip((1 - ya) / np.where(ya == yb, 1e-12, yb - ya), 0, 1)
    xm, ym = xa + share * (xb - xa), ya + share * (yb - ya)
    ta, tm, tb = (x / np.maximum(y, 1e-12) for x, y in ((xa, ya), (xm, ym), (xb, yb)))
    first = (tm - ta) * np.minimum(ya * ym, 1)
    second = (tb - tm) * np.minimum(ym * yb, 1)
    cover = np.bincount(point, first + second, len(xy)) / (2 * _SLOPE)

    # The parts of walls before the base hide the road.
    low, high = np.where(ya < 1, ta, tm), np.where(yb < 1, tb, tm)
    before = np.flatnonzero(low != high)
    blocked = _union_length(point[before], np.arctan(low[before]), np.arctan(high[before]), len(xy))
    view = np.where(FULL_VIEW - blocked < _HAIRLINE, 0, FULL_VIEW - blocked)
    return view, np.clip(cover, 0, 1)


def _union_length(owner: np.ndarray, a: np.ndarray, b: np.ndarray, count: int) -> np.ndarray:
    """The length that each owner's intervals cover together. `owner` is sorted."""
    low, high = np.sort(np.minimum(a, b) + 4 * owner), np.sort(np.maximum(a, b) + 4 * owner)
    # With starts and ends sorted apart, a gap opens wherever a start follows the end before it.
    covered = high - np.maximum(low, np.append(-np.inf, high[:-1]))
    return np.bincount(owner, np.maximum(covered, 0), count)
