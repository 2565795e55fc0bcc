"""From a footprint to its walls, and to places along them.

Surveyed outlines are jagged. A *face* is a stretch that is flat to within half a metre, and a
*wall* is a run of faces that reads as one side of the building, with its steps and bays.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns
from ..geometry.plane import dot, left_of, nearest_on_segment, norm, unit

_FLAT = 0.5  # m
_DEEPEST_BAY, _BAY_SHARE = 3.0, 0.15  # m; of 4 × area / perimeter, which is a square's side
_SQUARE = 0.7  # the cosine from which a piece of a face counts as its front
_FROM_CORNER = 0.15  # m
_SLACK = 0.05  # m; a wall that reprojection has stretched keeps its number of places


@dataclass(frozen=True)
class Places(Columns):
    """Wall by wall, and on each from left to right as seen from outside."""

    wall: np.ndarray  # from 0
    xy: np.ndarray  # on the outline
    outward: np.ndarray  # unit vector
    width: np.ndarray  # m of wall that the place stands for
    facing: np.ndarray  # of its wall, in degrees clockwise from north
    courtyard: np.ndarray


def places_on(footprint: shapely.Geometry, spacing: float) -> Places:
    """At most `spacing` m apart, and one at least on each face.

    >>> places = places_on(shapely.box(0, 0, 9, 6), 3)
    >>> places.wall.tolist(), places.facing[[0, 3]].tolist()
    ([0, 0, 0, 1, 1, 2, 2, 2, 3, 3], [0.0, 270.0])
    """
    found: list[Places] = []
    walls = 0
    for part in sorted(shapely.get_parts(footprint), key=lambda part: -part.area):
        for number, ring in enumerate(shapely.get_rings(part)):
            # The building lies to the left, so each wall runs from left to right.
            xy = shapely.get_coordinates(ring)[:: 1 if ring.is_ccw == (number == 0) else -1]
            for faces in _walls(xy[1:][(xy[1:] != xy[:-1]).any(axis=1)]):
                facing = _facing(faces[0][0], faces[-1][-1])
                found += [_on_face(face, spacing, walls, facing, number > 0) for face in faces]
                walls += 1
    return Places.concat(found)


def _walls(ring: np.ndarray) -> list[list[np.ndarray]]:
    """The vertices of each face of each wall, from the wall that looks most nearly north."""
    # From the westernmost corner, so that it does not matter where the drawing began.
    ring = np.roll(ring, -np.lexsort(ring.round(2).T[::-1])[0], axis=0)
    twice = np.concatenate([ring, ring, ring[:1]])
    polygon = shapely.Polygon(ring)
    bay = min(_BAY_SHARE * 4 * polygon.area / polygon.length, _DEEPEST_BAY)
    edges = _corners(twice, list(range(len(ring))), min(_FLAT, bay))
    corners = _corners(twice, edges, bay)
    edges = [*edges, *(edge + len(ring) for edge in edges)]
    walls = []
    for start, end in zip(corners, [*corners[1:], corners[0] + len(ring)]):
        own = edges[edges.index(start) : edges.index(end) + 1]
        walls.append([twice[a : b + 1] for a, b in zip(own, own[1:])])
    off_north = [abs((_facing(w[0][0], w[-1][-1]) + 179.9) % 360 - 179.9) for w in walls]
    first = int(np.argmin(off_north))
    return walls[first:] + walls[:first]


def _corners(twice: np.ndarray, corners: list[int], tolerance: float) -> list[int]:
    """Drops the least marked corner for as long as the outline stays within the tolerance, m.

    `twice` holds the ring's vertices two times over, and `corners` are rising rows of it.
    """
    corners, size = list(corners), len(twice) // 2

    def bulge(place: int) -> float:
        start, end = corners[place - 1], corners[(place + 1) % len(corners)]
        run = twice[start : end + 1 + size * (end < start)]
        return round(float(norm(run - nearest_on_segment(run, run[0], run[-1])).max()), 3)

    bulges = [bulge(place) for place in range(len(corners))]
    while len(corners) > 3 and min(bulges) <= tolerance:
        place = bulges.index(min(bulges))
        del corners[place], bulges[place]
        for beside in (place - 1, place % len(corners)):
            bulges[beside] = bulge(beside)
    return corners


def _facing(start: np.ndarray, end: np.ndarray) -> float:
    east, north = -left_of(end - start)
    return float(np.degrees(np.arctan2(east, north)).round(1) % 360)


def _on_face(face: np.ndarray, spacing: float, wall: int, facing: float, court: bool) -> Places:
    """Evenly along the chord, so that none falls on the side of a small step."""
    chord = face[-1] - face[0]
    length = float(norm(chord))
    count = max(int(np.ceil((length - _SLACK) / spacing)), 1)
    along = (np.arange(count) + 0.5) * length / count
    steps = np.diff(face, axis=0)
    squareness = dot(unit(steps), unit(chord))
    sides = np.flatnonzero(squareness >= min(_SQUARE, squareness.max()))
    start, end = (dot(face[sides + one] - face[0], unit(chord)) for one in (0, 1))
    beyond = np.maximum(start - along[:, None], along[:, None] - end)
    nearest = beyond.round(3).argmin(axis=1)
    side, step, span = sides[nearest], steps[sides[nearest]], (end - start)[nearest]
    margin = np.minimum(_FROM_CORNER / span, 0.5)
    share = ((along - start[nearest]) / span).clip(margin, 1 - margin)
    return Places(
        wall=np.full(count, wall),
        xy=face[side] + share[:, None] * step,
        outward=-left_of(unit(step)),
        width=np.full(count, length / count),
        facing=np.full(count, facing),
        courtyard=np.full(count, court),
    )
