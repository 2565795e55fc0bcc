"""The receivers of a town: what is heard wherever one may stand, and which place is loudest."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

import numpy as np
import shapely

from ...acoustics.decibels import to_energy
from ...common.caching import cached
from ...common.runner import Runner
from ..flags import has_flag
from ..geometry.arrays import first_greatest, group_reduce
from ..levels.levels import Levels
from ..periods import daily_mean
from ..propagation.parts import in_parts
from ..propagation.propagate import propagate
from ..propagation.transfers import Points, Transfers
from ..settings import SURVEY_DEPTH
from ..town.buildings import Buildings, floor_receiver_height
from ..town.scene import Scene
from .places import Homes, place_dwellings

Kept = TypeVar("Kept")


@dataclass(frozen=True)
class Candidates:
    """All that is known of the receivers before the traffic is."""

    homes: Homes  # `building` is the row in the validated building table
    receiver: np.ndarray  # for each point, its row of `homes`; rising
    points: Points
    transfers: Transfers


def propagate_to_dwellings(
    scene: Scene,
    runner: Runner,
    repaving: bool,
    stated: np.ndarray | None = None,
    only: np.ndarray | bool = True,
) -> Candidates:
    """`stated` is that of `place_dwellings`, and `only` a mask, both of the scene's buildings."""
    return joined(for_dwellings(_whole, scene, runner, repaving, stated, only))


def _whole(scene: Scene, candidates: Candidates) -> Candidates:
    return candidates


def for_dwellings(
    keep: Callable[[Scene, Candidates], Kept],
    scene: Scene,
    runner: Runner,
    repaving: bool,
    stated: np.ndarray | None = None,
    only: np.ndarray | bool = True,
) -> list[Kept]:
    """What `keep` makes of the candidates of each part, of which there is at least one."""
    homes = scene.buildings.take((scene.buildings.dwellings > 0) & only)
    segments = scene.network.segments
    if not segments.assessed.all():
        home, segment = scene.segments_near(homes.footprint, scene.settings.depth)
        homes = homes.take(np.unique(home[segments.assessed[segment]]))
    work = partial(_propagate, keep=keep, repaving=repaving, stated=stated)
    parts = in_parts(work, scene, homes, shapely.bounds(homes.footprint), runner)
    return [part for _, part in parts] or [work((scene, homes))]


def joined(found: list[Candidates]) -> Candidates:
    receivers = np.cumsum([0, *(len(part.homes) for part in found)])
    points = np.cumsum([0, *(len(part.points) for part in found)])
    numbers = map(np.arange, points, points[1:])
    transfers = [part.transfers.renumbered(own) for part, own in zip(found, numbers)]
    return Candidates(
        Homes.concat([part.homes for part in found]),
        np.concatenate([part.receiver + first for part, first in zip(found, receivers)]),
        Points.concat([part.points for part in found]),
        Transfers.joined(transfers, points[-1]),
    )


def _propagate(
    part: tuple[Scene, Buildings],
    keep: Callable[[Scene, Candidates], Kept],
    repaving: bool,
    stated: np.ndarray | None,
) -> Kept:
    scene, buildings = part
    homes, spots = place_dwellings(
        scene, buildings, None if stated is None else stated[buildings.row]
    )
    bottom = (buildings.top - buildings.height)[homes.building[spots.receiver]]
    ground = scene.terrain.height(spots.xy) if scene.terrain else 0
    height = floor_receiver_height(homes.floor[spots.receiver], bottom - ground)
    points, homes = Points(spots.xy, height), replace(homes, building=buildings.row[homes.building])
    return keep(
        scene, Candidates(homes, spots.receiver, points, propagate(scene, points, repaving))
    )


@dataclass(frozen=True)
class Choice:
    """Arrays have a row for each of the candidates' homes."""

    candidates: Candidates
    levels: Levels

    @cached
    def beside(self) -> np.ndarray:
        """For each point: whether it lies beside a road."""
        pairs = self.candidates.transfers.pairs
        depth = max(self.levels.scene.settings.depth, SURVEY_DEPTH)
        beside = (pairs.distance <= depth) & ~has_flag(pairs.flags, "past_end")
        return np.bincount(pairs.point[beside], minlength=len(self.candidates.points)) > 0

    @cached
    def point(self) -> np.ndarray:
        """The loudest place that lies beside a road, and of equals the nearest."""
        levels, pairs, beside = self.levels, self.candidates.transfers.pairs, self.beside
        loudness = np.log10(daily_mean(to_energy(levels.laeq)) + 1e-9)
        nearness = -1e-9 * levels.at_lead(pairs.distance[levels.lead], 0.0)
        return first_greatest(self.candidates.receiver, loudness + nearness + 100 * beside)

    @cached
    def has_band(self) -> np.ndarray:
        return self.at_any_facade(
            self.levels.at_lead(self.levels.within_depth[self.levels.lead], False)
        )

    @cached
    def included(self) -> np.ndarray:
        """It lies beside a road, and its loudest section is assessed."""
        return self.has_band & self.levels.scene.track.assessed[self.levels.segment[self.point]]

    def at_any_facade(self, values: np.ndarray) -> np.ndarray:
        """The greatest of a value for each point."""
        return group_reduce(np.maximum, self.candidates.receiver, values, len(self.point), 0)
