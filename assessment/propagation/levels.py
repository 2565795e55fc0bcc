"""From hearing to levels: all roads by energy, and the terms of the loudest section."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_level
from ...common.caching import cached
from ..flags import flag, has_flag
from ..geometry.arrays import first_greatest, group_reduce, group_sum
from ..settings import PERIODS
from ..town.scene import Scene
from .exposure import Points
from .hearing import DETAILS, TERMS, Hearing, hear
from .peaks import night_peaks

_TELLING_SHARE = 0.1  # a road with this share of the energy passes on its flags
_AS_MEASURED = 0.05  # dB; a level this near the measured one is the measured one
_OF_THE_PLACE = flag("past_end", np.array(True)) | flag("near_end", np.array(True))


@dataclass(frozen=True)
class Levels:
    """With the scene's emission, which need not be the one with which the points were heard."""

    scene: Scene
    hearing: Hearing

    @cached
    def heard(self) -> np.ndarray:
        """The energy from each row of the hearing's roads."""
        return self.hearing.energy(self.scene.emission.source_power, self.scene.emission.porous)

    @cached
    def counts(self) -> np.ndarray:
        """Whether a row's road has a band at its point."""
        roads = self.hearing.roads
        return (roads.distance <= self.scene.settings.depth) & ~has_flag(roads.flags, "past_end")

    @cached
    def lead(self) -> np.ndarray:
        """For each point that hears a road, the row of the nearest road of its loudest section.

        A continuous road counts for the section that the point fronts. Sections with a band at
        the point come first.
        """
        roads = self.hearing.roads
        daily = 2 * self.heard[:, 0] + self.heard[:, 1]
        section = np.arange(len(roads)) - roads.to_section
        loudness = np.log10(np.bincount(section, daily, len(roads)) + 1e-30).round(4)[section]
        return first_greatest(roads.point, loudness + 100 * self.counts)

    def at_lead(self, values: np.ndarray, empty: float = np.nan) -> np.ndarray:
        """For each point, from a value for each of `lead`."""
        result = np.full((self.hearing.count, *values.shape[1:]), empty)
        result[self.hearing.roads.point[self.lead]] = values
        return result

    @cached
    def segment(self) -> np.ndarray:
        """For each point, the track's segment at its lead; −1 if it hears no road."""
        return self.at_lead(self.hearing.roads.segment[self.lead], -1)

    @cached
    def residual(self) -> np.ndarray:
        emitter = self.scene.track.emitter[self.segment]
        return self.scene.emission.residual[emitter] * (self.segment >= 0)[:, None]

    @cached
    def traffic(self) -> np.ndarray:
        return group_sum(self.hearing.roads.point, self.heard, self.hearing.count)

    @cached
    def laeq(self) -> np.ndarray:
        emission = self.scene.emission
        if not emission.residual.any() and np.isnan(emission.measured).all():
            return to_level(self.traffic).round(3)
        level = to_level(self.traffic + self.residual)
        # A measured 70.5 must not round to 70 for a thousandth of a decibel.
        measured = emission.measured[self.scene.track.emitter[self.segment]]
        return np.where(np.abs(level - measured) < _AS_MEASURED, measured, level.round(3))

    @cached
    def proximal(self) -> np.ndarray:
        roads = self.hearing.roads
        depth = self.scene.track.proximal_depth[roads.segment]
        near = self._bands & (depth > 0) & (roads.distance <= depth)
        return np.bincount(roads.point[near], minlength=self.hearing.count) > 0

    @cached
    def lanes(self) -> np.ndarray:
        roads = self.hearing.roads
        lanes = self.scene.track.road_lanes[roads.segment] * self._bands
        return group_reduce(np.maximum, roads.point, lanes, self.hearing.count, 0).astype(int)

    @cached
    def _bands(self) -> np.ndarray:
        bands = self.counts.copy()
        bands[self.lead] = True
        return bands

    def table_at(self, points: Points, chosen: np.ndarray) -> pd.DataFrame:
        """The `table` of some points that hear a road, made piece by piece."""
        row = np.full(len(points), -1)
        row[chosen] = np.arange(len(chosen))
        tables = [
            Levels(self.scene, piece).table(points.take(own)).set_axis(row[own])[row[own] >= 0]
            for own, piece in self.hearing.pieces()
        ]
        return pd.concat(tables).sort_index() if tables else self.table(points).iloc[chosen]

    def table(self, points: Points) -> pd.DataFrame:
        """One row for each point. `section`, `block` and `segment` are numbers; −1 for none."""
        roads, lead, track = self.hearing.roads, self.lead, self.scene.track
        section = np.arange(len(roads)) - roads.to_section
        front = np.arange(len(roads)) - roads.to_front
        in_lead = section == self.at_lead(section[lead], -1)[roads.point]
        own = np.flatnonzero(in_lead)
        at_front = own[front[own] == self.at_lead(front[lead], -1)[roads.point[own]]]

        def in_total(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
            return group_sum(roads.point[rows], values, self.hearing.count)

        power = self.scene.emission.power[track.emitter[roads.segment[at_front]]]
        edge = in_total(power * roads.edge_gain[at_front, None], at_front)
        in_open = self.heard[own] / roads.terms[own, -1:]
        # By day, or by night where the day is silent.
        by_day = in_total(in_open, own)[:, 0] > 0
        energy = np.where(by_day[roads.point[own]], *in_open.T)
        stages = [np.where(by_day, *edge.T), in_total(energy, own)]
        stages += [in_total(energy * term, own) for term in roads.terms[own].T]
        steps = np.diff(to_level(np.array(stages)), axis=0).round(3) + 0.0
        details = self.at_lead(roads.details[lead].astype(float))
        columns = {
            "segment": self.segment,
            "section": np.where(self.segment < 0, -1, track.section[self.segment]),
            "block": self.at_lead(roads.block[lead], -1),
            "dist": self.at_lead(np.maximum(roads.distance[lead], 0)),
            "proximal": self.proximal,
            "lanes": self.lanes,
            "density": self.at_lead(roads.density[lead].astype(float)).round(5),
            **dict(zip(("dl_dist", *TERMS), steps)),
            "flags": self.flags,
        }
        if self.scene.settings.method == "sightline":
            columns.update(zip(DETAILS, (details[:, 0].round(3), details[:, 1].round(5))))
        others = in_total(self.heard[~in_lead], ~in_lead) + self.residual
        for name, levels in (("edge", to_level(edge)), ("other", to_level(others))):
            columns.update(zip((f"{name}_{period}" for period in PERIODS), levels.round(3).T))
        columns.update(zip((f"laeq_{period}" for period in PERIODS), self.laeq.T))
        if self.scene.settings.peaks:
            columns.update(night_peaks(self.scene, points, roads, self.heard, lead))
        return pd.DataFrame(columns)

    @cached
    def flags(self) -> np.ndarray:
        roads, count, traffic = self.hearing.roads, self.hearing.count, self.traffic
        telling = self.heard > (_TELLING_SHARE * traffic).take(roads.point, axis=0)
        telling = telling[:, 0] | telling[:, 1]
        telling[self.lead] = True
        bits = self.scene.emission.flags[self.scene.track.emitter[roads.segment]]
        bits = (bits | roads.flags & ~_OF_THE_PLACE) * telling
        bits[self.lead] |= roads.flags[self.lead] & _OF_THE_PLACE
        bits |= flag("on_road", (roads.distance < -0.01) & ~has_flag(roads.flags, "past_end"))
        in_range = self.segment >= 0
        return (
            group_reduce(np.bitwise_or, roads.point, bits, count, 0)
            | flag("no_road", ~in_range)
            | flag("no_traffic_d", in_range & (traffic[:, 0] == 0))
            | flag("no_traffic_n", in_range & (traffic[:, 1] == 0))
        )


def total_levels(scene: Scene, points: Points) -> np.ndarray:
    """Day and night levels alone, which is all that a map needs."""
    return Levels(scene, hear(scene, points)).laeq


def point_levels(scene: Scene, points: Points) -> pd.DataFrame:
    return Levels(scene, hear(scene, points)).table(points)
