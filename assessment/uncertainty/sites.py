"""The measurements as evidence: what each one hears of each part of the roads."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy
from ..geometry.arrays import Columns, changes, group_max, group_median, group_sum
from ..levels.measured import MicrophoneTransfers
from ..roads.emission import by_period
from ..roads.network import kinds
from ..settings import PERIODS
from ..town.scene import Scene


@dataclass(frozen=True)
class Parts:
    """The stretches whose emission errs as one: a section's lines of one class and pavement.

    They are in the order of their names, so that the order of the features changes nothing.
    """

    of_line: np.ndarray  # for each row of the road table
    section: np.ndarray  # a number; lines without a section name have one for each road
    road_class: np.ndarray
    porous: np.ndarray
    traffic_error: np.ndarray  # day and night, dB

    def __len__(self) -> int:
        return len(self.section)


def find_parts(scene: Scene) -> Parts:
    roads, track, kind = scene.network.roads, scene.track, kinds(scene.network.roads)
    by_name = np.argsort(np.argsort(scene.network.sections.astype(str)))
    family = np.where(track.family < 0, track.family, by_name[track.section])
    family = group_max(kind[track.line], family, kind.max() + 1, family.min())[kind]
    classes, road_class = np.unique(roads["road_class"].to_numpy(str), return_inverse=True)
    porous = roads["pavement"].to_numpy(object) == "porous"
    key = 2 * (family * len(classes) + road_class) + porous
    _, first, part = np.unique(key, return_index=True, return_inverse=True)
    error = group_max(part, np.nan_to_num(by_period(roads, "cen_err")).T, len(first), 0.0).T
    section = np.unique(family[first], return_inverse=True)[1]
    return Parts(part, section, classes[road_class[first]], porous[first], error)


@dataclass(frozen=True)
class Sites(Columns):
    """A row for each measuring point, and each level given on a section. Pairs are by period."""

    feature: np.ndarray  # of the measurement layer; None for a level on a line
    xy: np.ndarray
    line: np.ndarray  # row of the road table
    measured: np.ndarray
    borrowed: np.ndarray
    telling: np.ndarray  # it was measured here, and its road has traffic to compare it with
    gain: np.ndarray  # [site, period, part]: the energy heard from the traffic
    rest: np.ndarray  # the energy of the residual noise, and of roads without traffic

    def energy(self, offsets: np.ndarray) -> np.ndarray:
        """With the emission raised by [period, part] decibels."""
        return (self.gain * to_energy(offsets)).sum(axis=2) + self.rest


@dataclass(frozen=True)
class MicrophoneGroups:
    """Which microphones set which emitters' power. Pairs are by period, and −1 is none."""

    site: np.ndarray  # for each microphone
    group: np.ndarray  # for each microphone
    set_by: np.ndarray  # for each emitter: its group


def microphone_groups(
    scene: Scene, measuring: MicrophoneTransfers, parts: Parts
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
    own_number = np.where(on_line, -1, np.arange(len(line)))
    key = np.column_stack([parts.section[parts.of_line[line]], level, own_number])
    used, site = (group >= 0).any(axis=1), np.full(len(line), -1)
    site[used] = np.unique(key[used], axis=0, return_inverse=True)[1].ravel()
    return MicrophoneGroups(site, group, set_by)


def find_sites(
    scene: Scene,
    measuring: MicrophoneTransfers,
    parts: Parts,
    heard: MicrophoneGroups,
    uncounted: np.ndarray,
) -> Sites:
    """`scene` has the emission of the traffic; `uncounted` is the sources' power without any."""
    microphones, track, emission = measuring.microphones, scene.track, scene.emission
    roads, segment = scene.network.roads, track.at(microphones.measure)
    rows = np.flatnonzero(heard.site >= 0)
    rows = rows[np.argsort(heard.site[rows], kind="stable")]
    site, count = heard.site[rows], heard.site.max() + 1
    first = rows[changes(site)]
    middle = rows[np.flatnonzero(changes(site)) + np.bincount(site) // 2]

    transfers, sources = measuring.transfers, scene.sources
    microphone, source, transfer = transfers.point, transfers.source, transfers.gains(sources)
    part = parts.of_line[sources.line[source]]
    gain, rest = np.zeros((count, 2, len(parts))), np.zeros((count, 2))
    lacking = np.zeros((count, 2), bool)
    for period in range(len(PERIODS)):
        energy = transfer * sources.power[source, period]
        fixed = group_sum(microphone, transfer * uncounted[source, period], len(segment))
        fixed += emission.residual[track.emitter[segment], period]
        total = group_sum(microphone, energy, len(segment)) + fixed + 1e-30
        # Along a line the median level counts, with the mean of the microphones' shares.
        typical = group_median(site, total[rows], count) / np.bincount(site)
        weight = np.append(typical, 0)[heard.site] / total
        cell = np.maximum(heard.site[microphone], 0) * len(parts) + part
        sums = group_sum(cell, energy * weight[microphone], count * len(parts))
        gain[:, period] = sums.reshape(count, -1)
        rest[:, period] = group_sum(site, (fixed * weight)[rows], count)
        silent = heard.set_by[emission.calculated[:, period] == 0, period]
        lacking[:, period] = group_sum(site, np.isin(heard.group[rows, period], silent), count) > 0

    line, on_line = track.line[segment[first]], (first >= len(scene.points))[:, None]
    level = np.where(on_line, by_period(roads, "meas")[line], microphones.level[first])
    level = np.where(heard.group[first] >= 0, level, np.nan)
    elsewhere = is_given(roads, "lender") | is_given(roads, "points")
    borrowed = on_line & elsewhere[line] & ~np.isnan(level)
    # Where other sound explains most of a level, it says little of the traffic.
    telling = ~np.isnan(level) & ~borrowed & ~lacking & (rest < 0.75 * to_energy(level))
    feature, xy = microphones.feature[first], microphones.xy[middle]
    return Sites(feature, xy, line, level, borrowed, telling, gain, rest)


def is_given(roads: pd.DataFrame, name: str) -> np.ndarray:
    """By day and by night, whether a road field has a value."""
    return roads[[f"{name}_{period}" for period in PERIODS]].notna().to_numpy()


def site_names(sites: Sites, roads: pd.DataFrame) -> np.ndarray:
    """The section, and for a point its feature number."""
    names = zip(roads["section"].to_numpy(object)[sites.line], sites.feature)
    return np.array([f"{a}" if b is None else f"{a} (#{b})" for a, b in names], dtype=object)
