"""From sources and transfers to levels: all roads by energy, and the loudest section's terms."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ...common.caching import cached
from ..flags import flag, has_flag
from ..geometry.arrays import first_greatest, group_reduce, group_sum
from ..periods import daily_mean
from ..propagation.propagate import propagate
from ..propagation.transfers import SPREADING, TERMS, Points, Transfers
from ..roads.sources import DECK, TRAFFIC
from ..settings import PERIODS
from ..town.scene import Scene
from .peaks import night_peaks

ADDED_SOURCES = {DECK: "dl_deck"}  # the fields that show what other kinds add to the traffic
STEPS = ("dl_dist", *TERMS, *ADDED_SOURCES.values())  # from the level at the road's edge
_TELLING_SHARE = 0.1  # a road with this share of the energy passes on its flags
_AS_MEASURED = 0.05  # dB; a level this near the measured one is the measured one
_OF_THE_PLACE = flag("past_end", np.array(True)) | flag("near_end", np.array(True))


@dataclass(frozen=True)
class Levels:
    """With the scene's emission, which need not be the one with which the points were heard."""

    scene: Scene
    transfers: Transfers

    @cached
    def heard(self) -> np.ndarray:
        """[pair, period]: the energy, as 10^(L / 10)."""
        return self.transfers.energy(self.scene.sources)

    @cached
    def within_depth(self) -> np.ndarray:
        """Whether a pair's road has a band at its point."""
        pairs = self.transfers.pairs
        return (pairs.distance <= self.scene.settings.depth) & ~has_flag(pairs.flags, "past_end")

    @cached
    def lead(self) -> np.ndarray:
        """For each point that hears a road, the row of the nearest road of its loudest section.

        A continuous road counts for the section that the point fronts. Sections with a band at
        the point come first.
        """
        pairs = self.transfers.pairs
        daily = daily_mean(self.heard)
        section = np.arange(len(pairs)) - pairs.to_section
        loudness = np.log10(np.bincount(section, daily, len(pairs)) + 1e-30).round(4)[section]
        return first_greatest(pairs.point, loudness + 100 * self.within_depth)

    def at_lead(self, values: np.ndarray, empty: float = np.nan) -> np.ndarray:
        """For each point, from a value for each of `lead`."""
        result = np.full((self.transfers.points, *values.shape[1:]), empty)
        result[self.transfers.pairs.point[self.lead]] = values
        return result

    @cached
    def segment(self) -> np.ndarray:
        """For each point, the track's segment at its lead; −1 if it hears no road."""
        return self.at_lead(self.transfers.pairs.segment[self.lead], -1)

    @cached
    def residual(self) -> np.ndarray:
        emitter = self.scene.track.emitter[self.segment]
        return self.scene.emission.residual[emitter] * (self.segment >= 0)[:, None]

    @cached
    def traffic(self) -> np.ndarray:
        return group_sum(self.transfers.pairs.point, self.heard, self.transfers.points)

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
        pairs = self.transfers.pairs
        depth = self.scene.track.proximal_depth[pairs.segment]
        near = self._bands & (depth > 0) & (pairs.distance <= depth)
        return np.bincount(pairs.point[near], minlength=self.transfers.points) > 0

    @cached
    def lanes(self) -> np.ndarray:
        pairs = self.transfers.pairs
        lanes = self.scene.track.road_lanes[pairs.segment] * self._bands
        return group_reduce(np.maximum, pairs.point, lanes, self.transfers.points, 0).astype(int)

    @cached
    def _bands(self) -> np.ndarray:
        bands = self.within_depth.copy()
        bands[self.lead] = True
        return bands

    def table(self, points: Points) -> pd.DataFrame:
        """One row for each point. `section`, `block` and `segment` are numbers; −1 for none."""
        pairs, lead, track = self.transfers.pairs, self.lead, self.scene.track
        section = np.arange(len(pairs)) - pairs.to_section
        front = np.arange(len(pairs)) - pairs.to_front
        in_lead = section == self.at_lead(section[lead], -1)[pairs.point]
        at_front = np.flatnonzero(in_lead & (front == self.at_lead(front[lead], -1)[pairs.point]))
        power = self.scene.emission.power[track.emitter[pairs.segment[at_front]]]
        edge = self._by_point(at_front, power * pairs.edge_gain[at_front, None])
        columns = {
            "segment": self.segment,
            "section": np.where(self.segment < 0, -1, track.section[self.segment]),
            "block": self.at_lead(pairs.block[lead], -1),
            "dist": self.at_lead(np.maximum(pairs.distance[lead], 0)),
            "proximal": self.proximal,
            "lanes": self.lanes,
            "density": self.at_lead(pairs.density[lead].astype(float)).round(5),
            "formula": self.at_lead(pairs.formula[lead].astype(float)).round(3),
            **self._steps(in_lead, edge),
            "flags": self.flags,
        }
        if self.scene.settings.method == "sightline":
            columns["phi"] = self.at_lead(pairs.phi[lead].astype(float)).round(3)
            columns["xi"] = self.at_lead(pairs.xi[lead].astype(float)).round(5)
        others = self._by_point(~in_lead, self.heard[~in_lead]) + self.residual
        for name, levels in (("edge", to_level(edge)), ("other", to_level(others))):
            columns.update(zip((f"{name}_{period}" for period in PERIODS), levels.round(3).T))
        columns.update(zip((f"laeq_{period}" for period in PERIODS), self.laeq.T))
        if self.scene.settings.peaks:
            columns.update(night_peaks(self.scene, points, self.transfers, self.heard, lead))
        return pd.DataFrame(columns)

    def _steps(self, in_lead: np.ndarray, edge: np.ndarray) -> dict[str, np.ndarray]:
        """STEPS in dB, for all the sources of each point's loudest section together.

        They are those of the day, or of the night where the day is silent.
        """
        sources, table = self.scene.sources, self.transfers.table(self.scene.sources, in_lead)
        pair, source = table["pair"].to_numpy(), table["source"].to_numpy()
        period = (self._by_point(pair, sources.power[source]) > 0).argmax(axis=1)
        energy = sources.power[source, period[self.transfers.pairs.point[pair]]]
        kind, totals = sources.kind[source], [edge[np.arange(len(edge)), period]]
        is_traffic = kind == TRAFFIC
        for term in (SPREADING, *TERMS):
            energy = energy * to_energy(table[term]) if term in self.transfers.terms else energy
            totals.append(self._by_point(pair, energy * is_traffic))
        for added in ADDED_SOURCES:
            totals.append(totals[-1] + self._by_point(pair, energy * (kind == added)))
        return dict(zip(STEPS, np.diff(to_level(np.array(totals)), axis=0).round(3) + 0.0))

    def _by_point(self, pair: np.ndarray, values: np.ndarray) -> np.ndarray:
        return group_sum(self.transfers.pairs.point[pair], values, self.transfers.points)

    @cached
    def flags(self) -> np.ndarray:
        pairs, count, traffic = self.transfers.pairs, self.transfers.points, self.traffic
        telling = self.heard > (_TELLING_SHARE * traffic).take(pairs.point, axis=0)
        telling = telling.any(axis=1)
        telling[self.lead] = True
        bits = self.scene.emission.flags[self.scene.track.emitter[pairs.segment]]
        bits = (bits | pairs.flags & ~_OF_THE_PLACE) * telling
        bits[self.lead] |= pairs.flags[self.lead] & _OF_THE_PLACE
        bits |= flag("on_road", (pairs.distance < -0.01) & ~has_flag(pairs.flags, "past_end"))
        in_range = self.segment >= 0
        return (
            group_reduce(np.bitwise_or, pairs.point, bits, count, 0)
            | flag("no_road", ~in_range)
            | flag("no_traffic_d", in_range & (traffic[:, 0] == 0))
            | flag("no_traffic_n", in_range & (traffic[:, 1] == 0))
        )


def total_levels(scene: Scene, points: Points) -> np.ndarray:
    """Day and night levels alone, which is all that a map needs."""
    return Levels(scene, propagate(scene, points, itemised_within=0)).laeq


def point_levels(scene: Scene, points: Points) -> pd.DataFrame:
    return Levels(scene, propagate(scene, points)).table(points)
