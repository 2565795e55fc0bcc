"""The measurements as evidence: the energy that each site receives from each stratum of roads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ..geometry.arrays import Columns, best_rows, changes, group_max, group_median, group_sum
from ..levels.measured import MicrophoneTransfers
from ..roads.emission import by_period
from ..roads.network import kinds
from ..settings import PERIODS
from ..town.scene import Scene


@dataclass(frozen=True)
class Strata:
    """The stretches whose emission errs as one: a section's lines of one class and pavement.

    They are in the order of their names, so that the order of the features changes nothing.
    """

    of_line: np.ndarray  # for each row of the road table
    section: np.ndarray  # a number; lines without a section name have one for each road
    road_class: np.ndarray
    porous: np.ndarray
    traffic_error: np.ndarray  # [stratum, period], dB

    def __len__(self) -> int:
        return len(self.section)


def find_strata(scene: Scene) -> Strata:
    roads, track, kind = scene.network.roads, scene.track, kinds(scene.network.roads)
    by_name = np.argsort(np.argsort(scene.network.sections.astype(str)))
    family = np.where(track.family < 0, track.family, by_name[track.section])
    family = group_max(kind[track.line], family, kind.max() + 1, family.min())[kind]
    classes, road_class = np.unique(roads["road_class"].to_numpy(str), return_inverse=True)
    porous = roads["pavement"].to_numpy(object) == "porous"
    key = 2 * (family * len(classes) + road_class) + porous
    _, first, stratum = np.unique(key, return_index=True, return_inverse=True)
    error = group_max(stratum, np.nan_to_num(by_period(roads, "cen_err")).T, len(first), 0.0).T
    section = np.unique(family[first], return_inverse=True)[1]
    return Strata(stratum, section, classes[road_class[first]], porous[first], error)


@dataclass(frozen=True)
class Energies(Columns):
    """A row for each site and each stratum that it hears."""

    site: np.ndarray
    stratum: np.ndarray
    energy: np.ndarray  # [row, period]: from the traffic, as 10^(L / 10)


@dataclass(frozen=True)
class Sites:
    """A row for each measuring site, and each level given on a section."""

    feature: np.ndarray  # of the measurement layer; None for a level on a line
    name: np.ndarray  # None if not given
    year: np.ndarray  # of its newest level; NaN if not given
    xy: np.ndarray
    line: np.ndarray  # row of the road table
    section: np.ndarray  # as in `Strata`
    measured: np.ndarray  # [site, period], dB
    borrowed: np.ndarray  # [site, period]
    informative: np.ndarray  # [site, period]: measured here, with traffic to compare it with
    rest: np.ndarray  # [site, period]: the energy of residual noise, and of roads without traffic
    energies: Energies

    def __len__(self) -> int:
        return len(self.line)

    def _received(self, offsets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        energy = self.energies.energy * to_energy(offsets).T[self.energies.stratum]
        return energy, group_sum(self.energies.site, energy, len(self)) + self.rest + 1e-9

    def levels(self, offsets: np.ndarray) -> np.ndarray:
        """[site, period] in dB, with the emission raised by [period, stratum] decibels."""
        return to_level(self._received(offsets)[1])

    def shares(self, offsets: np.ndarray) -> np.ndarray:
        """[row of `energies`, period]: its share of the site's energy, at these offsets."""
        energy, total = self._received(offsets)
        return energy / total[self.energies.site]


@dataclass(frozen=True)
class MicrophoneGroups:
    """Which microphones set which emitters' power. −1 is none."""

    site: np.ndarray  # for each microphone
    group: np.ndarray  # [microphone, period]
    set_by: np.ndarray  # [emitter, period]: its group


def microphone_groups(
    scene: Scene, measuring: MicrophoneTransfers, strata: Strata
) -> MicrophoneGroups:
    microphones, points, track = measuring.microphones, len(scene.points), scene.track
    given = by_period(scene.network.roads, "meas")
    set_by = np.where(np.isnan(given[scene.emission.line]), -1, points + measuring.run[:, None])
    set_by = np.where(scene.set_by >= 0, scene.set_by, set_by)
    on_line = np.arange(len(microphones)) >= points
    group = microphones.group + points * on_line[:, None]
    for own, setting in zip(group.T, set_by.T):
        own[~np.isin(own, setting)] = -1

    # One level on all lines of a section is one measurement.
    line = track.line[track.at(microphones.measure)]
    level = np.where(on_line[:, None], given[line], microphones.level)
    level = np.where(group >= 0, level, 0)
    key = np.column_stack([strata.section[strata.of_line[line]], level, microphones.site])
    used, site = (group >= 0).any(axis=1), np.full(len(line), -1)
    rows = np.flatnonzero(used & ~on_line)
    first = rows[best_rows(microphones.site[rows], *key[rows].T)]
    key[rows] = key[first[microphones.site[first].searchsorted(microphones.site[rows])]]
    site[used] = np.unique(key[used], axis=0, return_inverse=True)[1].ravel()
    return MicrophoneGroups(site, group, set_by)


def find_sites(
    scene: Scene,
    measuring: MicrophoneTransfers,
    strata: Strata,
    groups: MicrophoneGroups,
    without_traffic: np.ndarray,
) -> Sites:
    """`scene` has the emission of the traffic. `without_traffic` is the power of the sources that
    have only a measured one, [source, period] in pW/m."""
    microphones, track, emission = measuring.microphones, scene.track, scene.emission
    roads, segment = scene.network.roads, track.at(microphones.measure)
    on_line, line = np.arange(len(segment)) >= len(scene.points), track.line[segment]
    given = np.where(on_line[:, None], by_period(roads, "meas")[line], microphones.level)
    rows, count = np.flatnonzero(groups.site >= 0), groups.site.max() + 1
    rows = rows[np.lexsort((-np.nan_to_num(microphones.year[rows], nan=np.inf), groups.site[rows]))]
    starts = np.flatnonzero(changes(groups.site[rows]))
    first = rows[starts]
    middle = rows[starts + on_line[first] * (np.bincount(groups.site[rows]) // 2)]

    transfers, sources = measuring.transfers, scene.sources
    at_site = groups.site[transfers.point] >= 0
    microphone, source = transfers.point[at_site], transfers.source[at_site]
    transfer = transfers.gains(sources)[at_site]
    pair = groups.site[microphone] * len(strata) + strata.of_line[sources.line[source]]
    pairs, pair = np.unique(pair, return_inverse=True)
    energies, (level, rest) = np.zeros((len(pairs), 2)), np.zeros((2, count, 2))
    lacking = np.zeros((count, 2), bool)
    for period in range(len(PERIODS)):
        rows = np.flatnonzero(groups.group[:, period] >= 0)
        site, energy = groups.site[rows], transfer * sources.power[source, period]
        fixed = group_sum(microphone, transfer * without_traffic[source, period], len(segment))
        fixed += emission.residual[track.emitter[segment], period]
        total = group_sum(microphone, energy, len(segment)) + fixed + 1e-30
        # Of several microphones the median level counts, with the mean of their shares.
        level[:, period] = group_median(site, given[rows, period], count)
        typical = to_energy(group_median(site, to_level(total[rows]), count))
        weight = np.zeros(len(segment))
        weight[rows] = typical[site] / np.bincount(site, minlength=count)[site] / total[rows]
        energies[:, period] = group_sum(pair, energy * weight[microphone], len(pairs))
        rest[:, period] = group_sum(site, (fixed * weight)[rows], count)
        silent = groups.set_by[emission.calculated[:, period] == 0, period]
        lacking[:, period] = group_sum(site, np.isin(groups.group[rows, period], silent), count) > 0

    elsewhere = is_given(roads, "lender") | is_given(roads, "points")
    borrowed = on_line[first, None] & elsewhere[line[first]] & ~np.isnan(level)
    return Sites(
        feature=microphones.feature[first],
        name=microphones.name[first],
        year=microphones.year[first],
        xy=microphones.xy[middle],
        line=line[first],
        section=strata.section[strata.of_line[line[first]]],
        measured=level,
        borrowed=borrowed,
        # Where other sound explains most of a level, it says little of the traffic.
        informative=~np.isnan(level) & ~borrowed & ~lacking & (rest < 0.75 * to_energy(level)),
        rest=rest,
        energies=Energies(pairs // len(strata), pairs % len(strata), energies),
    )


def is_given(roads: pd.DataFrame, name: str) -> np.ndarray:
    """By day and by night, whether a road field has a value."""
    return roads[[f"{name}_{period}" for period in PERIODS]].notna().to_numpy()


def site_names(sites: Sites, roads: pd.DataFrame) -> np.ndarray:
    """The site's name or address; or else its section, and for a point its feature number."""
    sections = zip(roads["section"].to_numpy(object)[sites.line], sites.feature)
    unnamed = (f"{a}" if b is None else f"{a} (#{b})" for a, b in sections)
    return np.array([name or other for name, other in zip(sites.name, unnamed)], dtype=object)
