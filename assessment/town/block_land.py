"""The land in front of a stretch of kerb, as narrow cells between rays square to the road.

A ray ends at the depth, or where another part of the same road is as near as its own. Outside a
bend the rays fan out from the vertex. So the cells of one road cover its land once.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, batches, changes, expand, group_reduce, ranges
from ..geometry.plane import cross, dot, grown_boxes, left_of, rotate
from ..roads.segments import Segments
from .plots import Stretches

_FAN_STEP = 0.1  # radians
_TOLERANCE = 0.05  # m² that halving a cell may still change
_HALVINGS = 10
_INSET = 1e-6  # m; a ray from the very vertex would belong to both of its segments
_PAIRS_AT_ONCE = 200_000


@dataclass(frozen=True)
class Cells(Columns):
    """In order along each stretch. The second axis is the cell's first and last ray."""

    stretch: np.ndarray
    segment: np.ndarray
    fans: np.ndarray  # both rays leave one vertex
    origin: np.ndarray  # on the centre line
    outward: np.ndarray
    half_width: np.ndarray
    depth: np.ndarray  # from the edge; negative where the ray ends on the road


@dataclass(frozen=True)
class _Spans(Columns):
    """The part of a stretch on one segment.

    One number runs through its rays: metres along the segment from `start` to `end`, and radians
    of the fans before and after.
    """

    stretch: np.ndarray
    segment: np.ndarray
    side: np.ndarray  # +1 on the left, −1 on the right
    start: np.ndarray
    end: np.ndarray
    half_turn: np.ndarray  # at both ends, positive where the land is outside the bend


def land_cells(segments: Segments, stretches: Stretches, depth: float) -> Cells:
    spans = _spans(segments, stretches)
    rays = _Rays(segments, spans, depth)
    span, at = rays.first_guess()
    reach = rays.reach(span, at)
    opens = np.flatnonzero(span[1:] == span[:-1])
    span, at, reach = span[opens], at[opens[:, None] + [0, 1]], reach[opens[:, None] + [0, 1]]

    done = []
    for _ in range(_HALVINGS):
        middle = at.mean(axis=1)
        found = rays.reach(span, middle)
        fans = (middle < spans.start[span]) | (middle > spans.end[span])
        width = (at[:, 1] - at[:, 0]) * np.where(fans, found, 1)
        rough = np.abs(found - reach.mean(axis=1)) * width > 2 * _TOLERANCE
        done.append((span[~rough], at[~rough], reach[~rough]))
        span = np.tile(span[rough], 2)
        at, reach = _halves(at[rough], middle[rough]), _halves(reach[rough], found[rough])
    span, at, reach = (np.concatenate(column) for column in zip(*done, (span, at, reach)))

    order = np.lexsort((at[:, 0], span))
    span, at, reach = span[order], at[order], reach[order]
    origin, outward = (a.reshape(-1, 2, 2) for a in rays.at(np.repeat(span, 2), at.ravel()))
    segment, middle = spans.segment[span], at.mean(axis=1)
    return Cells(
        stretch=spans.stretch[span],
        segment=segment,
        fans=(middle < spans.start[span]) | (middle > spans.end[span]),
        origin=origin,
        outward=outward,
        half_width=segments.half_width[segment],
        depth=reach - segments.half_width[segment, None],
    )


def _halves(ends: np.ndarray, middle: np.ndarray) -> np.ndarray:
    return np.column_stack([np.append(ends[:, 0], middle), np.append(middle, ends[:, 1])])


def _spans(segments: Segments, stretches: Stretches) -> _Spans:
    """A stretch that reaches beyond the end of its road goes straight on."""
    lowest, highest = (np.searchsorted(segments.road, stretches.road, s) for s in ("left", "right"))
    first = np.clip(segments.at(stretches.start + 1e-4), lowest, highest - 1)
    last = np.clip(segments.at(stretches.end - 1e-4), first, highest - 1)
    stretch, segment = ranges(first, last - first + 1)
    length, turn = segments.length[segment], segments.turn[segment]
    start, end = (m[stretch] - segments.measure[segment] for m in (stretches.start, stretches.end))
    side = np.where(stretches.right[stretch], -1, 1)
    at_vertex = np.column_stack([start < 1e-4, end > length - 1e-4]) & ~np.isnan(turn)
    return _Spans(
        stretch=stretch,
        segment=segment,
        side=side,
        start=np.where(at_vertex[:, 0], 0, start),
        end=np.where(at_vertex[:, 1], length, end),
        half_turn=np.where(at_vertex, -side[:, None] * turn / 2, 0),
    )


class _Rays:
    def __init__(self, segments: Segments, spans: _Spans, depth: float) -> None:
        self._segments, self._spans = segments, spans
        self._longest = segments.half_width[spans.segment] + depth
        self._rival_of, self._rival = self._rivals()
        self._count = np.bincount(self._rival_of, minlength=len(spans))
        self._first = np.cumsum(self._count) - self._count

    def at(self, span: np.ndarray, at: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Origin and direction."""
        spans, segment = self._spans, self._spans.segment[span]
        along, side = np.clip(at, spans.start[span], spans.end[span]), spans.side[span]
        direction = self._segments.direction[segment]
        outward = rotate(left_of(direction) * side[:, None], side * (along - at))
        return self._segments.start[segment] + direction * along[:, None], outward

    def first_guess(self) -> tuple[np.ndarray, np.ndarray]:
        """Rays, in order: at the ends, in the fans, and wherever their length may change course."""
        spans, segments = self._spans, self._segments
        every = np.arange(len(spans))
        found = [(every, spans.start), (every, spans.end)]
        turns = np.nan_to_num(segments.turn[spans.segment]) * spans.side[:, None]
        mitre = self._longest[:, None] * np.tan(turns / 2)
        within = [(every, mitre[:, 0]), (every, segments.length[spans.segment] - mitre[:, 1])]
        own = spans.segment[self._rival_of]
        for vertex in (segments.start, segments.end):
            offset = vertex[self._rival] - segments.start[own]
            within.append((self._rival_of, dot(offset, segments.direction[own])))
        for span, at in within:
            inside = (at > spans.start[span] + 1e-3) & (at < spans.end[span] - 1e-3)
            found.append((span[inside], at[inside]))
        for angle, at in zip((spans.half_turn * [-1, 1]).T, (spans.start, spans.end)):
            opens = angle < -1e-6 if at is spans.start else angle > 1e-6
            steps = np.ceil(np.abs(angle) / _FAN_STEP - 1e-7).astype(int) * opens
            span, step = expand(steps)
            found.append((span, at[span] + angle[span] * (step + 1) / steps[span]))
        span, at = (np.concatenate(column) for column in zip(*found))
        order = np.lexsort((at, span))
        order = order[changes(span[order], at[order].round(7))]
        return span[order], at[order]

    def reach(self, span: np.ndarray, at: np.ndarray) -> np.ndarray:
        """The radius of the largest circle that touches the road at the origin and nowhere else."""
        reach, contested = self._longest[span], np.flatnonzero(self._count[span])
        for batch in batches(self._count[span[contested]], _PAIRS_AT_ONCE):
            rows = contested[batch]
            ray, pair = ranges(self._first[span[rows]], self._count[span[rows]])
            origin, outward = self.at(span[rows], at[rows])
            direction = self._segments.direction[self._spans.segment[span[rows]]]
            middle = (self._spans.start + self._spans.end)[span[rows]] / 2
            origin += direction * (_INSET * np.sign(middle - at[rows]))[:, None]
            radius = self._touching(origin.take(ray, 0), outward.take(ray, 0), self._rival[pair])
            least = group_reduce(np.minimum, ray, radius, len(rows), np.inf)
            reach[rows] = np.minimum(reach[rows], least)
        return reach

    def _touching(self, origin: np.ndarray, outward: np.ndarray, rival: np.ndarray) -> np.ndarray:
        segments = self._segments
        direction, length = segments.direction.take(rival, 0), segments.length[rival]
        offset = origin - segments.start.take(rival, 0)
        # In the rival's own frame.
        x, y = dot(direction, offset), cross(direction, offset)
        dx, dy = dot(direction, outward), cross(direction, outward)
        closing = 1 - np.sign(y) * dy
        radius = np.abs(y) / np.maximum(closing, 1e-12)
        foot = x + radius * dx
        radius[(closing < 1e-10) | (foot < 0) | (foot > length) | (np.abs(y) < 1e-12)] = np.inf
        for along, turn in zip((x, x - length), segments.turn.take(rival, 0).T):
            ahead, square = -(along * dx + y * dy), along * along + y * y
            # No land lies beyond the end of a road, so the end takes none.
            meets = (ahead > 1e-9) & (square > 1e-6) & ~np.isnan(turn)
            radius[meets] = np.minimum(radius[meets], square[meets] / (2 * ahead[meets]))
        return radius

    def _rivals(self) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of span and other segment of its road that may end one of its rays."""
        spans, segments = self._spans, self._segments
        own = segments.take(spans.segment)
        a, b = (own.start + own.direction * at[:, None] for at in (spans.start, spans.end))
        bounds = np.hstack([np.minimum(a, b), np.maximum(a, b)])
        span, rival = shapely.STRtree(segments.lines()).query(
            grown_boxes(bounds, 2 * self._longest)
        )
        same = (segments.road[rival] == own.road[span]) & (rival != spans.segment[span])
        span, rival = span[same], rival[same]
        # The circles of a span fill no more than a wedge that opens from its ends.
        direction, side = own.direction[span], spans.side[span]
        slope = np.tan(np.clip(spans.half_turn.max(axis=1), 0, 1.5))[span]
        ahead = np.zeros(len(span), dtype=bool)
        for vertex in (segments.start, segments.end):
            offset = vertex[rival] - a[span]
            along = dot(offset, direction)
            beyond = np.maximum(-along, along - (spans.end - spans.start)[span]).clip(0)
            ahead |= side * cross(direction, offset) + slope * beyond > 1e-4
        return span[ahead], rival[ahead]
