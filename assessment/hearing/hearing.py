"""What is heard at each home's loudest place. Every table has a row for each home.

A `Hearing` keeps the transfers, and works out what is asked for. A `Digest` has the same answers
for a fraction of the memory, but serves no other traffic or pavement.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from ...common.caching import cached
from ...common.runner import Runner
from ..dwellings.places import Homes
from ..dwellings.receivers import Candidates, Choice, for_dwellings
from ..geometry.arrays import Columns
from ..levels.levels import Levels
from ..propagation.transfers import Points
from ..results.junctions import OtherSections, other_sections
from ..roads.emission import Emission
from ..town.scene import Scene
from ..uncertainty.interval import Shares, shares_at
from .alternatives import Alternatives


@dataclass(frozen=True)
class Loudest(Columns):
    """All that decides a home's result."""

    has_band: np.ndarray  # these two as in `Choice`
    included: np.ndarray
    segment: np.ndarray  # of the track: the nearest of its loudest section
    laeq: np.ndarray  # [home, period], dB
    proximal: np.ndarray  # these two at any of its facades
    lanes: np.ndarray

    @classmethod
    def of(cls, choice: Choice) -> Loudest:
        levels, point = choice.levels, choice.point
        anywhere = map(choice.at_any_facade, (levels.proximal, levels.lanes))
        return cls(
            choice.has_band, choice.included, levels.segment[point], levels.laeq[point], *anywhere
        )


@dataclass(frozen=True)
class Hearing:
    scene: Scene
    candidates: Candidates
    alternatives: Alternatives

    @property
    def homes(self) -> Homes:
        return self.candidates.homes

    @cached
    def choice(self) -> Choice:
        return self._choice(self.scene.emission)

    @cached
    def loudest(self) -> Loudest:
        return Loudest.of(self.choice)

    @cached
    def points(self) -> Points:
        return self.candidates.points.take(self.choice.point)

    @cached
    def flags(self) -> np.ndarray:
        return self.choice.levels.flags[self.choice.point]

    @property
    def table(self) -> dict[str, np.ndarray]:
        """The columns of `Levels.table` that the others do not give."""
        table = self.choice.levels.table(self.candidates.points)
        given = ("segment", "section", "proximal", "lanes", "flags", "laeq_d", "laeq_n")
        return {n: table[n].to_numpy()[self.choice.point] for n in table if n not in given}

    @cached
    def other_sections(self) -> OtherSections:
        return other_sections(self.choice)

    @cached
    def calibrated(self) -> Loudest | None:
        return None if self._calibrated is None else Loudest.of(self._calibrated)

    @cached
    def quieter(self) -> tuple[Loudest, ...]:
        return tuple(Loudest.of(self._choice(one)) for one in self.alternatives.quieter)

    @cached
    def shares(self) -> Shares | None:
        """For the interval, which lies around the calibrated levels even with CALIBRATE off."""
        if (stretches := self.alternatives.stretches) is None:
            return None
        levels = (self._calibrated or self.choice).levels
        return shares_at(levels, stretches.stretch, self.choice.point)

    @cached
    def _calibrated(self) -> Choice | None:
        emission = self.alternatives.calibrated
        return None if emission is None else self._choice(emission)

    def _choice(self, emission: Emission) -> Choice:
        scene = replace(self.scene, emission=emission)
        return Choice(self.candidates, Levels(scene, self.candidates.transfers))


@dataclass(frozen=True)
class Digest:
    homes: Homes
    loudest: Loudest
    points: Points
    flags: np.ndarray
    table: dict[str, np.ndarray]
    other_sections: OtherSections
    calibrated: Loudest | None
    quieter: tuple[Loudest, ...]
    shares: Shares | None

    @classmethod
    def joined(cls, parts: Sequence[Digest]) -> Digest:
        """The parts' tables are used up, so that no column is in memory twice."""

        def whole(name: str) -> Any:
            tables = [getattr(part, name) for part in parts]
            return None if tables[0] is None else type(tables[0]).concat(tables)

        first = np.cumsum([0, *(len(part.homes) for part in parts)])
        others = [part.other_sections for part in parts]
        return cls(
            **{n: whole(n) for n in ("homes", "loudest", "points", "calibrated", "shares")},
            flags=np.concatenate([part.flags for part in parts]),
            table={
                name: np.concatenate([part.table.pop(name) for part in parts])
                for name in list(parts[0].table)
            },
            other_sections=OtherSections.concat(
                [replace(one, home=one.home + start) for one, start in zip(others, first)]
            ),
            quieter=tuple(map(Loudest.concat, zip(*(part.quieter for part in parts)))),
        )


def digest_of_dwellings(
    scene: Scene, alternatives: Alternatives, runner: Runner, stated: np.ndarray
) -> Digest:
    """Each part's transfers are dropped where they were made. See `propagate_to_dwellings`."""
    digest = partial(_digest, alternatives)
    return Digest.joined(for_dwellings(digest, scene, runner, False, stated))


def _digest(alternatives: Alternatives, scene: Scene, candidates: Candidates) -> Digest:
    hearing = Hearing(scene, candidates, alternatives)
    return Digest(**{name: getattr(hearing, name) for name in Digest.__dataclass_fields__})
