"""Joins road lines into continuous roads, whatever way they were drawn, cut or ordered."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, changes
from ..geometry.plane import dot, norm, segments_of, unit

SNAP = 0.5  # m between two ends that were meant to meet
COINCIDENT = 1e-3
STRAIGHTEN = 0.01  # m; vertices that bend a line by less are dropped
SHARPEST_BEND = 150.0  # degrees; beyond it a line runs back over another
SHARPEST_AT_JUNCTION = 120.0
# At a junction the straightest pair continues, with these handicaps in degrees.
OTHER_SECTION, PER_METRE_OF_HEIGHT, OTHER_ATTRIBUTES = 20.0, 10.0, 1.0


@dataclass(frozen=True)
class LineTraits:
    """For each line: what it must share with the next one to be the same stretch of road."""

    kind: np.ndarray  # equal for lines whose attributes are all equal
    look: np.ndarray  # the same, leaving aside their names and whether they are assessed
    section: np.ndarray
    height: np.ndarray
    oneway: np.ndarray


@dataclass(frozen=True)
class Strokes(Columns):
    """Straight segments, in order along each continuous road."""

    start: np.ndarray
    end: np.ndarray
    line: np.ndarray  # a line that has this segment's attributes
    drawn_forward: np.ndarray
    road: np.ndarray
    closed: np.ndarray


def continuous_roads(
    lines: np.ndarray, traits: LineTraits, landmark: Callable[[shapely.Geometry], np.ndarray]
) -> Strokes:
    """`landmark(ring)` gives a point that decides where a symmetric ring road starts."""
    start, end, line = segments_of(lines)
    # Segment i has the ends 2 i and 2 i + 1.
    ends = np.stack([start, end], axis=1).reshape(-1, 2)
    partner = _pair_ends(ends, np.repeat(line, 2), traits)

    roads = []
    for entries, closed in _walk(partner):
        if closed:
            first = _ring_start(ends[entries], traits.section[line[entries // 2]], landmark)
            entries = np.roll(entries, -first)
        roads.append((entries, closed))
    entry = np.concatenate([entries for entries, _ in roads])
    sizes = [len(entries) for entries, _ in roads]
    drawn = Strokes(
        start=ends[entry],
        end=ends[entry ^ 1],
        line=line[entry // 2],
        drawn_forward=entry % 2 == 0,
        road=np.repeat(np.arange(len(roads)), sizes),
        closed=np.repeat([closed for _, closed in roads], sizes),
    )
    return _straightened(drawn, traits)


def _pair_ends(ends: np.ndarray, line: np.ndarray, traits: LineTraits) -> np.ndarray:
    """For each segment end, the end that continues it, or −1."""
    outward = unit(ends - ends[np.arange(len(ends)) ^ 1])
    partner = np.full(len(ends), -1)

    def bend(a: np.ndarray, b: np.ndarray) -> np.ndarray:
        return np.degrees(np.arccos(np.clip(-dot(outward[a], outward[b]), -1, 1)))

    # A vertex that only two ends share needs no choice.
    order = np.lexsort(ends.T)
    first = np.flatnonzero(changes(ends[order]))
    plain = first[np.diff(first, append=len(ends)) == 2]
    a, b = order[plain], order[plain + 1]
    onward = bend(a, b) <= SHARPEST_BEND
    partner[a[onward]], partner[b[onward]] = b[onward], a[onward]

    loose = np.flatnonzero(partner < 0)
    points = shapely.points(ends[loose])
    a, b = loose[shapely.STRtree(points).query(points, "dwithin", SNAP)]
    usable = (a // 2 < b // 2) & (bend(a, b) <= SHARPEST_AT_JUNCTION)
    a, b = a[usable], b[usable]
    cost = (
        bend(a, b)
        + OTHER_SECTION * (traits.section[line[a]] != traits.section[line[b]])
        + PER_METRE_OF_HEIGHT * np.abs(traits.height[line[a]] - traits.height[line[b]])
        + OTHER_ATTRIBUTES * (traits.look[line[a]] != traits.look[line[b]])
    )
    apart = norm(ends[a] - ends[b]) > COINCIDENT
    for pair in np.lexsort((b, a, cost.round(3), apart)):
        if partner[a[pair]] < 0 and partner[b[pair]] < 0:
            partner[a[pair]], partner[b[pair]] = b[pair], a[pair]
    return partner


def _walk(partner: np.ndarray) -> Iterator[tuple[np.ndarray, bool]]:
    """Each road as the ends by which it enters its segments, and whether it is a ring."""
    following = partner.tolist()
    seen = [False] * (len(partner) // 2)
    for entry in [*np.flatnonzero(partner < 0).tolist(), *range(0, len(partner), 2)]:
        entries = []
        while entry >= 0 and not seen[entry // 2]:
            seen[entry // 2] = True
            entries.append(entry)
            entry = following[entry ^ 1]
        if entries:
            yield np.array(entries), entry >= 0


def _ring_start(
    vertices: np.ndarray, section: np.ndarray, landmark: Callable[[shapely.Geometry], np.ndarray]
) -> int:
    """Blocks are counted off from a ring's start, so the drawing must not decide it."""
    borders = np.flatnonzero(section != np.roll(section, 1))
    if len(borders):
        return int(borders[0])
    ring = shapely.LineString([*vertices, vertices[0]])
    reach = norm(vertices - shapely.get_coordinates(ring.centroid))
    farthest = np.flatnonzero(reach > reach.max() - COINCIDENT)
    if len(farthest) == 1:
        return int(farthest[0])
    return int(farthest[np.argmin(norm(vertices[farthest] - landmark(ring)).round(6))])


def _straightened(drawn: Strokes, traits: LineTraits) -> Strokes:
    """Without the vertices that neither bend the road nor change its attributes."""
    travel = drawn.drawn_forward & traits.oneway[drawn.line]
    begins = changes(drawn.road, traits.kind[drawn.line], travel)
    begins[1:] |= norm(drawn.start[1:] - drawn.end[:-1]) > COINCIDENT
    first = np.flatnonzero(begins)
    vertices = np.insert(drawn.end, first, drawn.start[first], axis=0)
    stretch = np.insert(np.cumsum(begins) - 1, first, np.arange(len(first)))
    # Of vertices that lie equally far from a chord, simplifying might keep a spare one.
    before, after = (unit(np.roll(vertices, k, axis=0) - vertices) for k in (1, -1))
    inner = ~changes(stretch) & ~np.roll(changes(stretch), -1)
    spare = inner & (norm(before + after) < 1e-7)
    stretches = shapely.linestrings(vertices[~spare], indices=stretch[~spare])
    start, end, kept = segments_of(shapely.simplify(stretches, STRAIGHTEN, preserve_topology=False))
    like = drawn.take(first[kept])
    return Strokes(start, end, like.line, like.drawn_forward, like.road, like.closed)


def road_numbers(lines: np.ndarray) -> np.ndarray:
    """The continuous road of each line, or of one of its parts, by geometry alone."""
    parts, row = shapely.get_parts(lines, return_index=True)
    plain = np.zeros(len(parts), dtype=int)
    traits = LineTraits(np.arange(len(parts)), plain, plain, plain, plain > 0)
    strokes = continuous_roads(parts, traits, lambda ring: np.zeros(2))
    numbers = np.zeros(len(lines), dtype=int)
    numbers[row[strokes.line]] = strokes.road
    return numbers
