r"""Rays from places to short stretches of road, in plan.

    ====a=====b=======c====   The shadow of a wall (#), cast from the place P, falls on the road
         \   /               from a to b. The road is cut there, so each stretch is wholly behind
          ###                 the wall or not at all, and one ray can stand for it.
           P

No gap is missed or overrated, however narrow; fans of evenly spaced rays would draw stripes.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...common.caching import cached
from ..geometry.arrays import Columns, changes, expand
from ..geometry.plane import cross, dot
from ..roads.chords import Chords
from ..roads.sources import TRAFFIC
from ..town.scene import Scene
from .bearings import Bearings, bearing_of, sweep_between
from .exposure import Exposure, SeenChords

DIRECT, UNDERSIDE, FAR_WALL = range(3)  # what a ray is mirrored in
# In asinh(along / across): even in angle nearby, and even in log distance far along the road.
_LONGEST_STRETCH = 0.5
_REMOTE = 200.0  # m along the road, beyond which a stretch may be twice that
_LEAST_ACROSS = 4.0  # m


@dataclass(frozen=True)
class Rays(Columns):
    """Each stands for a stretch of centre line, given as in `SeenChords`. Lengths are in m.

    They are sorted by row, and the rays of one source follow each other.
    """

    row: np.ndarray
    spot: np.ndarray
    segment: np.ndarray  # of the track
    source: np.ndarray
    mirror: np.ndarray
    measure: np.ndarray  # of the middle of the stretch, along the track
    along: np.ndarray
    length: np.ndarray
    middle: np.ndarray  # the `along` of the one source that stands for the stretch
    across: np.ndarray
    direction: np.ndarray
    mitre: np.ndarray  # how far the two ends of a lane 1 m to the left lie further along
    weight: np.ndarray  # metres of road for each metre of the stretch, less a far road's fading
    surface: np.ndarray  # of the road, above the ground at the place
    lift: np.ndarray  # of the source, above that surface
    shift: np.ndarray  # of a mirror image, to the left
    spread: np.ndarray  # of the two source lines, to either side

    @cached
    def distance(self) -> np.ndarray:
        """In plan."""
        return np.maximum(np.sqrt(self.middle**2 + self.across**2), 0.01)

    @property
    def offset(self) -> np.ndarray:
        """From the place to the source."""
        return offsets(self.direction, self.middle, self.across)

    @cached
    def lanes(self) -> np.ndarray:
        """How far to the left each source line lies: [lane, ray]."""
        if not self.spread.any():
            return self.shift[None]
        return np.stack([self.shift + self.spread, self.shift - self.spread])

    def facing(self, left_and_right: np.ndarray) -> np.ndarray:
        """Of a pair for each segment of the track, the one on the place's side."""
        return left_and_right.ravel().take(2 * self.segment + (self.across < 0)).astype(np.float32)


def cut_at_shadows(
    seen: SeenChords, chords: Chords, owner: np.ndarray, edge_owner: np.ndarray, edge: np.ndarray
) -> SeenChords:
    """Cuts the sightings where the line from their `owner` place through an `edge` meets them."""
    direction = chords.direction.take(seen.chord, axis=0)
    start = bearing_of(offsets(direction, seen.along, seen.across))
    end = bearing_of(offsets(direction, seen.along + seen.length, seen.across))
    row, hit = Bearings(edge_owner, bearing_of(edge)).within(
        owner, start, sweep_between(start, end)
    )
    edge, direction = edge.take(hit, axis=0), direction.take(row, axis=0)
    sideways = cross(edge, direction)
    at = seen.across[row] * dot(edge, direction) / np.where(sideways == 0, np.inf, sideways)
    share = (at - seen.along[row]) / seen.length[row]
    inside = (share > 1e-6) & (share < 1 - 1e-6)
    inside &= dot(edge, edge) < at * at + seen.across[row] ** 2 + 0.01
    marks = np.sort(np.concatenate([np.arange(len(seen) + 1.0), row[inside] + share[inside]]))
    marks = marks[changes(marks.round(6))]
    parent = marks[:-1].astype(int)
    whole = seen.take(parent)
    return replace(
        whole,
        along=whole.along + (marks[:-1] - parent) * whole.length,
        length=np.diff(marks) * whole.length,
    )


def rays_of(seen: SeenChords, exposure: Exposure, scene: Scene, ground: np.ndarray) -> Rays:
    """Long sightings give several, because screening varies along them."""
    track, chords = scene.track, scene.chords
    along, across, length, origin = (
        column.astype("f4") for column in (seen.along, seen.across, seen.length, seen.origin)
    )
    scale = np.maximum(np.abs(across), _LEAST_ACROSS)
    low, high = np.arcsinh(along / scale), np.arcsinh((along + length) / scale)
    is_remote = np.maximum(along, -along - length) > _REMOTE + 2 * scale
    longest = np.float32(_LONGEST_STRETCH) * (1 + is_remote.astype("f4"))
    count = np.maximum(np.ceil((high - low) / longest), 1)
    whole, place = expand(count.astype(int))
    step, scale = ((high - low) / count).take(whole), scale.take(whole) / 2
    rising, half_step = np.exp(low.take(whole) + place.astype("f4") * step), np.exp(step / 2)
    start, middle, end = (
        scale * (grown - 1 / grown) for grown in (rising, rising * half_step, rising * half_step**2)
    )

    row, chord = seen.row.take(whole), seen.chord.take(whole)
    spot, origin = exposure.spot.take(row), origin.take(whole)

    def of_chord(values: np.ndarray) -> np.ndarray:
        return values.astype("f4").take(chord, axis=0)

    def along_chord(ends: np.ndarray, *places: np.ndarray) -> list[np.ndarray]:
        first, slope = of_chord(ends[0]), of_chord((ends[1] - ends[0]) / chords.length)
        return [first + slope * (at - origin) for at in places]

    spread, winding = track.source_offset[chords.middle], of_chord(chords.path / chords.length)
    mitre = np.array([track.mitre[chords.first, 0], -track.mitre[chords.last, 1]])
    # What the inner line loses at a bend the outer one gains, so no traffic is lost.
    mitre *= np.minimum(0.9 * chords.length / (np.abs(mitre[0] - mitre[1]) * spread + 1e-9), 1)
    surface = np.array([track.surface[chords.first, 0], track.surface[chords.last, 1]])
    return Rays(
        row=row,
        spot=spot,
        segment=chords.middle.take(chord),
        source=scene.sources.of_kind[TRAFFIC][track.emitter[chords.middle]].take(chord),
        mirror=np.full(len(row), DIRECT, dtype=np.int8),
        measure=track.measure[chords.first].take(chord) + ((start + end) / 2 - origin) * winding,
        along=start,
        length=end - start,
        middle=middle,
        across=across.take(whole),
        direction=of_chord(chords.direction),
        mitre=np.column_stack(along_chord(mitre, start, end)),
        weight=winding * exposure.heard.astype("f4").take(row),
        surface=along_chord(surface, middle)[0] - ground.astype("f4").take(spot),
        lift=np.zeros(len(row), "f4"),
        shift=np.zeros(len(row), "f4"),
        spread=of_chord(spread),
    )


def offsets(direction: np.ndarray, along: np.ndarray, across: np.ndarray) -> np.ndarray:
    east, north = direction.T
    return np.column_stack([east * along + north * across, north * along - east * across])
