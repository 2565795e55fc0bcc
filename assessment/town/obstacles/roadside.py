r"""What the buildings beside a road take from its sound, as heard from far away.

==== road ====================    A point's own neighbours are traced one by one. Those at the
 ##  ###  ##   ##   strip 0       road's end of a long ray are too many for that. So the land
  ## ###    ####    strip 1       beside the road is cut into strips, each of which passes
        \                         the share of its length that its buildings leave open.
         P
"""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ....acoustics.decibels import NEPERS, to_energy
from ....acoustics.diffraction import diffraction_loss
from ....acoustics.leak import DEEPEST_SHADOW, fitted_leak
from ....common.caching import cached
from ...geometry.arrays import changes, ramp, ranges, spatial_parts
from ...geometry.plane import cross, dot, grown_boxes
from ...roads.track import Track
from ..buildings import Buildings
from .bodies import Bodies

_STRIP, _STRIPS = 12.0, 10  # m; how many, from the centre line
DEPTH = _STRIP * _STRIPS
_STEP = 10.0  # m along the road
_BLUR = 2.0  # steps to either side: where a ray crosses a strip is known no better
_SLOPES = np.array([0, 0.06, 0.15, 0.35, 0.7, 1.5, 4.0])  # rise for each metre from the road
_SIDEWAYS = 0.5  # of a building's depth, which an oblique ray sees as width
_OFF_GRID = 0.0013  # m; a house drawn on round numbers must not lie on a border
_BEYOND_ENDS = 5  # steps
_DISTRICT = 4000  # segments of a large town that are surveyed at once
_LARGEST_COURT = 200.0  # m from the middle of a building to its nearest wall


class Roadside:
    def __init__(self, track: Track, buildings: Buildings) -> None:
        self._town = track, buildings
        first = np.flatnonzero(changes(track.road))
        steps = np.ceil(np.bincount(track.road, track.length) / _STEP).astype(int)
        steps += 2 * _BEYOND_ENDS
        # The roads are laid end to end on one axis of steps.
        self._end, self._begin = np.cumsum(steps), np.cumsum(steps) - steps
        self._origin = track.measure[first] - (self._begin + _BEYOND_ENDS) * _STEP

    def __getstate__(self) -> dict:
        """A worker gets the table without the town."""
        return {**vars(self), "_passed_up_to": self._passed_up_to, "_town": None}

    def passed(
        self,
        road: np.ndarray,
        right: np.ndarray,
        measures: np.ndarray,
        depth: np.ndarray,
        slope: np.ndarray,
    ) -> np.ndarray:
        """[floor, ray]: the share of the energy that passes the first `depth` metres of land.

        It is the mean between the two `measures` [end, ray] on the left or the `right` of a `road`,
        for rays that rise at a `slope` [floor, ray].
        """
        begin, end = self._begin.take(road) + 1, self._end.take(road) - 1
        low, high = np.clip((measures - self._origin.take(road)) / _STEP, begin, end)
        wider = np.maximum(1 - (high - low), 0) / 2
        # A strip counts only once the depth takes in the whole of its buildings.
        strips, more = _split(np.clip(depth / _STRIP - 0.7, 0, _STRIPS - 1e-3))
        table = self._passed_up_to.reshape(-1, len(_SLOPES))
        both = np.stack([strips, strips + 1])

        def up_to(step: np.ndarray) -> np.ndarray:
            whole, share = _split(step)
            row = (right * (self._end[-1] + 1) + whole) * (_STRIPS + 1) + both
            before = table.take(row, axis=0)
            return before + (table.take(row + _STRIPS + 1, axis=0) - before) * share[:, None]

        sums = (up_to(high + wider) - up_to(low - wider)).astype("f4")
        less, deeper = np.log(sums / (high - low + 2 * wider).astype("f4")[:, None])
        by_slope = (less + (deeper - less) * more.astype("f4")[:, None]).ravel()
        lower, share = _split(
            np.interp(slope, _SLOPES, np.linspace(0, len(_SLOPES) - 1.001, len(_SLOPES)))
        )
        lower += np.arange(len(road)) * len(_SLOPES)
        below = by_slope.take(lower)
        return np.exp(below + (by_slope.take(lower + 1) - below) * share.astype("f4"))

    @cached
    def _passed_up_to(self) -> np.ndarray:
        """[side, step, strips crossed, slope]: what passes, summed over the steps before."""
        table = self._blocked()  # worked on in place, since a prefecture's is large
        passed = np.ones(table[:, :, 0].shape, "f4")
        for strip in range(_STRIPS + 1):
            passed *= 1 - np.minimum(table[:, :, strip].astype("f4"), 1)
            # Under the deepest shadow, so that a mean of such places is plainly below it.
            table[:, :, strip] = np.maximum(passed, np.exp((DEEPEST_SHADOW - 1) * NEPERS))
        for side in table:
            np.cumsum(side, axis=0, out=side)
        return table

    def _blocked(self) -> np.ndarray:
        """[side, 1 + step, 1 + strip, slope]: the share of the energy that the buildings take."""
        track, buildings = self._town
        blocked = np.zeros((2, self._end[-1] + 1, _STRIPS + 1, len(_SLOPES)))
        boxes = grown_boxes(shapely.bounds(track.lines()), DEPTH)
        for rows in spatial_parts(track.start, _DISTRICT if buildings.are_many else len(track)):
            near = buildings
            if buildings.are_many:
                # A body whose centre lies in a box may have all its footprints outside.
                outer = grown_boxes(shapely.total_bounds(boxes[rows])[None], _LARGEST_COURT)
                near = buildings.within(outer)
            segment, body = shapely.STRtree(shapely.points(near.bodies.boxes.centre)).query(
                boxes[rows]
            )
            self._add(blocked, near.bodies, rows[segment], body)
        return blocked

    def _add(
        self, blocked: np.ndarray, bodies: Bodies, segment: np.ndarray, body: np.ndarray
    ) -> None:
        """Adds what bodies take from segments, given in pairs."""
        track = self._town[0]
        offset = bodies.boxes.centre.take(body, axis=0) - track.start.take(segment, axis=0)
        direction = track.direction.take(segment, axis=0)
        along, across = dot(offset, direction), cross(direction, offset)
        # At a bend the land is shared along the bisector.
        before, after = (track.mitre.take(segment, axis=0) * across[:, None]).T
        share = ramp(along - before, -2, 2) - ramp(along + after - track.length[segment], -2, 2)
        abreast = (share > 0) & (np.abs(across) < DEPTH + _OFF_GRID / 2)
        segment, body, along, across, direction, share = (
            column[abreast] for column in (segment, body, along, across, direction, share)
        )

        measure, away = track.measure[segment] + along, np.maximum(np.abs(across) - _OFF_GRID, 1)
        rise = bodies.top[body] - track.surface_at(segment, measure)
        above = np.maximum(rise[:, None] - away[:, None] * _SLOPES, 0)
        over = diffraction_loss(above**2 / (2 * away[:, None])) * ramp(above, 0, 1)
        taken = 1 - to_energy(np.maximum(over, fitted_leak().floor(bodies.width[body])[:, None]))

        long, short = (axis[:, body].T for axis in np.split(bodies.boxes.half_axes, 2))
        half = np.abs(dot(long, direction)) + np.abs(dot(short, direction))
        half += _SIDEWAYS * (np.abs(cross(long, direction)) + np.abs(cross(short, direction)))
        road = track.road[segment]
        low, high = (
            np.clip(
                (end - self._origin[road]) / _STEP,
                self._begin[road] + _BLUR,
                self._end[road] - _BLUR - 1,
            )
            for end in (measure - half, measure + half)
        )
        first = (low - _BLUR).astype(int)
        own, step = ranges(first, (high + _BLUR).astype(int) - first + 1)
        up_to_low, up_to_high = (
            np.sin(np.pi / 2 * np.clip((end[own] - step - 0.5) / _BLUR, -1, 1))
            for end in (low, high)
        )
        covered = share[own] * (up_to_high - up_to_low) / 2
        cell = np.ravel_multi_index(
            ((across[own] < 0).astype(int), 1 + step, 1 + (away[own] / _STRIP).astype(int)),
            blocked.shape[:-1],
        )
        cell, cells = pd.factorize(cell)
        for column, one in zip(blocked.reshape(-1, len(_SLOPES)).T, taken.T):
            column[cells] += np.bincount(cell, one[own] * covered)


def _split(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The whole part and the rest, of numbers from 0."""
    whole = values.astype(np.intp)
    return whole, values - whole
