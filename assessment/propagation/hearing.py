"""How much of each source's power reaches each point. None of it depends on the traffic.

So a change of emission needs no new propagation: see `levels`.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...acoustics.air import air_loss
from ...acoustics.decibels import NEPERS
from ..flags import flag
from ..geometry.arrays import Columns, batches, changes, run_numbers
from ..roads.emission import edge_spreading
from ..town.scene import Scene
from .attenuation import METHODS
from .attenuation.base import Attenuation
from .exposure import Points
from .rays import DIRECT, STRUCTURE
from .screens.edges import passed_over
from .screens.land import Profiles, passed_over_ground
from .screens.structures import structure_edges
from .view import View, views_of

# In the order in which they are applied. Each is what it adds to those before.
TERMS = ("dl_bldg", "dl_bar", "dl_terr", "dl_grnd", "dl_air", "dl_refl", "dl_deck")
DETAILS = ("phi", "xi")
_PIECE = 100_000  # rows
_ONE_BY_ONE = 100.0  # m; beyond this and the depth, roads count for no dwelling and share a row


@dataclass(frozen=True)
class Roads(Columns):
    """A row for each point and road. A point's rows follow each other, the nearest first."""

    point: np.ndarray
    segment: np.ndarray  # of the track: the road's nearest
    distance: np.ndarray  # from the road's edge; negative on the road
    to_section: np.ndarray  # how many rows back the nearest road of the same section is
    to_front: np.ndarray  # the same, of the nearest road that lies alongside
    edge_gain: np.ndarray  # from the line, were it endless, to the near edge of its section
    block: np.ndarray
    density: np.ndarray
    terms: np.ndarray  # the share of the energy in the open that is heard after each of TERMS
    details: np.ndarray
    flags: np.ndarray


@dataclass(frozen=True)
class Transfers:
    """For consecutive rows of `Roads`: the energy heard for each unit of a source's power."""

    first: np.ndarray  # of each row's entries
    source: np.ndarray
    gain: np.ndarray
    repaved: np.ndarray | None  # the gain with the other pavement, where that may be wanted

    def gains(self, repaved: np.ndarray) -> np.ndarray:
        """`repaved` marks the sources whose pavement has changed."""
        if self.repaved is None or not repaved.any():
            return self.gain
        return np.where(repaved.take(self.source), self.repaved, self.gain)

    def energy(self, power: np.ndarray, repaved: np.ndarray) -> np.ndarray:
        """Day and night travel as one complex number, which halves the work."""
        heard = power.take(self.source)
        heard *= self.gains(repaved)
        return np.add.reduceat(heard, self.first).view(np.float32).reshape(-1, 2)


@dataclass(frozen=True)
class Hearing:
    count: int  # of points
    roads: Roads
    transfers: tuple[Transfers, ...]
    porous: np.ndarray  # each emitter's pavement when it was heard

    def energy(self, power: np.ndarray, porous: np.ndarray) -> np.ndarray:
        """Day and night for each row of `roads`, from the sources' power and the pavements."""
        packed = np.ascontiguousarray(power, np.float32).view(np.complex64).ravel()
        repaved = np.repeat(porous != self.porous, 2)
        parts = [part.energy(packed, repaved) for part in self.transfers]
        return np.concatenate([np.zeros((0, 2)), *parts])

    def entries(self, porous: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Row, source and gain of all transfers, with this pavement on each emitter."""
        found = [(np.zeros(0, int), np.zeros(0, np.int32), np.zeros(0, np.float32))]
        for part in self.transfers:
            gain = part.gains(np.repeat(porous != self.porous, 2))
            found.append((np.diff(part.first, append=len(gain)), part.source, gain))
        counts, source, gain = (np.concatenate(column) for column in zip(*found))
        return np.repeat(np.arange(len(counts)), counts), source, gain

    def pieces(self) -> Iterator[tuple[np.ndarray, Hearing]]:
        """The points that hear a road, in groups that take little memory, with their hearing."""
        sizes = np.array([len(part.first) for part in self.transfers])
        for some in batches(sizes, _PIECE):
            roads = self.roads.take(slice(sizes[: some.start].sum(), sizes[: some.stop].sum()))
            opens = changes(roads.point)
            own = replace(roads, point=np.cumsum(opens) - 1)
            yield roads.point[opens], Hearing(opens.sum(), own, self.transfers[some], self.porous)

    @classmethod
    def joined(cls, parts: Sequence[Hearing], points: Sequence[np.ndarray]) -> Hearing:
        """`points` are the new numbers of each part's points."""
        roads = [
            replace(part.roads, point=own.astype(np.int32).take(part.roads.point))
            for part, own in zip(parts, points)
        ]
        transfers = tuple(one for part in parts for one in part.transfers)
        return cls(
            sum(map(len, points)), Roads.concat([_NO_ROADS, *roads]), transfers, parts[0].porous
        )


_KINDS = ("i4", "i4", "f8", "i2", "i2", "f4", "i4", "f4", (f"{len(TERMS)}f4"), "2f4", "i4")
_NO_ROADS = Roads(*(np.zeros(0, kind) for kind in _KINDS))


def hear(scene: Scene, points: Points, repaving: bool = False) -> Hearing:
    """With `repaving`, also what is needed to change a road's pavement afterwards."""
    found = [_hear(view, repaving) for view in views_of(scene, points)]
    roads = Roads.concat([_NO_ROADS, *(roads for roads, _ in found)])
    return Hearing(len(points), roads, tuple(part for _, part in found), scene.emission.porous)


def _hear(view: View, repaving: bool) -> tuple[Roads, Transfers]:
    scene, rays, exposure = view.scene, view.rays, view.exposure
    attenuation = METHODS[scene.settings.method].attenuate(view)
    stages, repaved = passed_by_stage(view, attenuation, repaving)
    gain = view.gain * stages[-1]
    # NaN would pass for silence, and silence meets every limit.
    if not np.isfinite(gain).all():
        raise ArithmeticError("A level could not be calculated. Please report this with the data.")

    depth = scene.settings.depth
    is_far = (exposure.distance > max(depth, _ONE_BY_ONE)) & (not scene.settings.peaks)
    is_far &= exposure.nearest <= depth
    opens = ~is_far | changes(is_far)
    row = (np.cumsum(opens) - 1).take(rays.row)
    source = 2 * scene.track.emitter.take(rays.segment) + (rays.role == STRUCTURE)
    point = view.point.take(exposure.spot[opens], axis=1)
    floor, own = np.nonzero(point >= 0)

    terms = _terms(view, stages, gain, source, np.flatnonzero(changes(row)))
    flags = np.broadcast_to(attenuation.flags, (len(point), len(exposure)))[:, opens]
    details = [attenuation.details.get(name, np.nan * exposure.distance) for name in DETAILS]
    plan = _plan(view, opens, is_far, np.column_stack(details)).take(own)
    roads = replace(
        plan,
        point=point[floor, own].astype("i4"),
        terms=terms[:, floor, own].T,
        flags=plan.flags | (flags * ~is_far[opens])[floor, own].astype("i4"),
    )

    first = np.flatnonzero(changes(row, source))
    present = (point >= 0).take(row[first], axis=1)
    counts = np.bincount(row[first])[own]
    number = np.min_scalar_type(len(scene.emission.source_power))  # most of a city's memory
    return roads, Transfers(
        first=(np.cumsum(counts) - counts).astype("i4"),
        source=np.broadcast_to(source[first].astype(number), present.shape)[present],
        gain=np.add.reduceat(gain, first, axis=1)[present],
        repaved=None
        if repaved is None
        else np.add.reduceat(view.gain * repaved, first, 1)[present],
    )


def passed_by_stage(
    view: View, attenuation: Attenuation, repaving: bool
) -> tuple[list[np.ndarray], np.ndarray | None]:
    """The share that passes after buildings, structures, terrain, ground and air: [floor, ray].

    Also the last of them with the other pavement, if that is wanted and differs.
    """
    scene, rays = view.scene, view.rays
    porous = scene.emission.porous.take(scene.track.emitter.take(rays.segment))
    porous = np.stack([porous, ~porous]) if repaving else porous[None]
    profiles = Profiles(view, scene.terrain) if scene.terrain else None
    caps = [passed_over(view, structure_edges(view), porous), None, None]
    if profiles:
        caps[1] = passed_over(view, profiles.crests(), porous)
    if scene.settings.ground != "paved":
        caps[2] = passed_over_ground(view, scene.settings.ground, profiles)[None]

    stages, least = [attenuation.passed(None)], None
    for cap in caps:
        if cap is not None:
            least = cap if least is None else np.minimum(least, cap)
        stages.append(stages[-1] if cap is None or least is None else attenuation.passed(least[0]))
    repaved = attenuation.passed(least[1]) if least is not None and len(least) > 1 else None
    if not scene.settings.air:
        return [*stages, stages[-1]], repaved
    slant = np.sqrt(rays.distance**2 + (view.ear - rays.surface - rays.lift) ** 2)
    air = np.exp(air_loss(slant) * NEPERS).astype(np.float32)
    return [*stages, stages[-1] * air], None if repaved is None else repaved * air


def _terms(
    view: View, stages: list[np.ndarray], gain: np.ndarray, source: np.ndarray, first: np.ndarray
) -> np.ndarray:
    """[term, floor, row], with each source weighted by its power over a whole day."""
    power = view.scene.emission.source_power
    daily = (2 * power[:, 0] + power[:, 1] + 1e-9).astype(np.float32).take(source)
    role, weight = view.rays.role, view.direct_gain * daily
    sums: list[np.ndarray] = []
    for number, stage in enumerate(stages):
        same = number and stage is stages[number - 1]
        sums.append(sums[-1] if same else np.add.reduceat(weight * stage, first, axis=1))
    for added in ((role != DIRECT) & (role != STRUCTURE), role == STRUCTURE):
        more = np.add.reduceat(gain * (daily * added), first, axis=1) if added.any() else 0
        sums.append(sums[-1] + more)
    return np.array(sums) / np.add.reduceat(weight, first, axis=1)


def _plan(view: View, opens: np.ndarray, is_far: np.ndarray, details: np.ndarray) -> Roads:
    """The rows for one floor, without what depends on the height."""
    track, exposure, rows = view.scene.track, view.exposure, np.flatnonzero(opens)
    near, place = exposure.take(rows), np.arange(len(rows))
    section = np.where(is_far[rows], -1, track.section[near.segment])
    front = np.where(is_far[rows], place, (np.cumsum(opens) - 1)[near.front])
    nearest = _first_alike(near.spot, section)
    at_front = _first_alike(front, section)
    from_edge = track.half_width[near.segment] + near.distance - near.distance[at_front]
    edge = edge_spreading(from_edge, track.source_offset[near.segment], track.height[near.segment])
    flags = flag("past_end", near.past_end) | flag("near_end", near.near_end & ~near.past_end)
    return Roads(
        point=near.spot,
        segment=near.segment.astype("i4"),
        distance=near.distance,
        to_section=(place - nearest).astype("i2"),
        to_front=(place - front).astype("i2"),
        edge_gain=edge.astype("f4"),
        block=near.block.astype("i4"),
        density=near.density.astype("f4"),
        terms=place,
        details=details[rows].astype("f4"),
        flags=flags.astype("i4"),
    )


def _first_alike(major: np.ndarray, minor: np.ndarray) -> np.ndarray:
    """For each row, the first that has the same two keys."""
    order = np.lexsort((minor, major))
    first = np.empty_like(order)
    run = run_numbers(major[order], minor[order])
    first[order] = order[changes(run)][run]
    return first
