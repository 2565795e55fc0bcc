"""What the measurements say of the calculated emission, and the scene that is corrected by it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import cast

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_level
from ...common.caching import cached
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ..geometry.arrays import group_sum
from ..levels.measured import MicrophoneTransfers, propagate_to_microphones, when_measured
from ..roads.emission import by_period
from ..settings import PERIODS
from ..town.scene import Scene
from .offsets import Fit, effects_of, robust_fit
from .sites import (
    MicrophoneGroups,
    Parts,
    Sites,
    find_parts,
    find_sites,
    microphone_groups,
    site_names,
)

FEW = 3  # sections; fewer cannot show how sections differ
_IMPLAUSIBLE = 12.0  # dB
_MOST_REFITTED = 50  # sites; among more, a few hardly move the spreads


def with_periods(roads: pd.DataFrame, **fields: np.ndarray) -> pd.DataFrame:
    """The opposite of `by_period`."""
    return roads.assign(
        **{f"{name}_{p}": v[:, n] for name, v in fields.items() for n, p in enumerate(PERIODS)}
    )


@dataclass(frozen=True)
class Evidence:
    """All of it is worked out when it is first asked for, and needs no propagation."""

    unmeasured: Scene  # as if nothing were measured
    microphones: MicrophoneTransfers | None

    @classmethod
    def of(cls, unmeasured: Scene, runner: Runner) -> Evidence:
        return cls(unmeasured, propagate_to_microphones(unmeasured, runner))

    @cached
    def parts(self) -> Parts:
        return find_parts(self.unmeasured)

    @cached
    def earlier(self) -> np.ndarray:
        """For each line, the share of `corr_*` that a calibration added."""
        return np.nan_to_num(by_period(self.unmeasured.network.roads, "cal"))

    @property
    def measured(self) -> MicrophoneTransfers:
        """The microphones, for what is asked only where something is measured."""
        return cast(MicrophoneTransfers, self.microphones)

    @cached
    def groups(self) -> MicrophoneGroups:
        return microphone_groups(self.unmeasured, self.measured, self.parts)

    @cached
    def sites(self) -> Sites:
        """As heard without any earlier calibration, so that none is made twice."""
        return self._sites(self.shifted(-self.earlier) if self.earlier.any() else self.unmeasured)

    @cached
    def levels_as_given(self) -> np.ndarray:
        """At the sites, from the traffic and `corr_*`."""
        sites = self._sites(self.unmeasured) if self.earlier.any() else self.sites
        return to_level(sites.energy(np.zeros(1)))

    def _sites(self, scene: Scene) -> Sites:
        lacking = (scene.emission.calculated == 0) & (self.groups.set_by >= 0)
        power = lacking[scene.sources.emitter].astype(float)
        if lacking.any():
            power *= when_measured(scene, self.measured, Notes()).sources.power
        return find_sites(scene, self.measured, self.parts, self.groups, power)

    def shifted(self, decibels: np.ndarray) -> Scene:
        """The unmeasured scene with more added to each line's `corr_*`."""
        roads = self.unmeasured.network.roads
        corr = by_period(roads, "corr") + decibels
        return self.unmeasured.with_traffic(with_periods(roads, corr=corr))

    @cached
    def calibration(self) -> Calibration | None:
        """None unless a section has both traffic and a measurement."""
        if self.microphones is None or not self.sites.telling.any():
            return None
        found = robust_fit(effects_of(self.parts), self.sites, self.sites.telling)
        return Calibration(self, found)

    def demanded(self) -> Calibration:
        if self.microphones is None:
            raise InputError(
                tr(
                    "There is no measurement to calibrate by. Give MEASUREMENTS, or levels in the "
                    "roads' meas_d and meas_n; or else assess with CALIBRATE off."
                )
            )
        if self.calibration is None:
            raise InputError(
                tr(
                    "No measurement can be compared with a calculation: the measured sections have "
                    "no traffic or speed, or residual noise explains their levels. Give their "
                    "traffic too; or else assess with CALIBRATE off."
                )
            )
        return self.calibration


@dataclass(frozen=True)
class Calibration:
    """Pairs are by period. Differences are calculated less measured, and NaN where unknown."""

    evidence: Evidence = field(repr=False)
    fit: Fit

    @property
    def sites(self) -> Sites:
        return self.evidence.sites

    @property
    def wild(self) -> np.ndarray:
        return self.sites.telling & ~self.fit.used

    @property
    def section(self) -> np.ndarray:
        """A number for each site."""
        parts = self.evidence.parts
        return parts.section[parts.of_line[self.sites.line]]

    @property
    def site_count(self) -> int:
        return int(self.fit.used.any(axis=1).sum())

    @property
    def section_count(self) -> int:
        return len(set(self.section[self.fit.used.any(axis=1)]))

    @cached
    def roads(self) -> pd.DataFrame:
        """The road table with `corr_*`, its share `cal_*`, and `sigma_*` where none was given."""
        roads, part = self.evidence.unmeasured.network.roads, self.evidence.parts.of_line
        added, own = self.fit.offsets.T[part].round(2), own_sigma(roads)
        corr = (by_period(roads, "corr") - self.evidence.earlier + added).round(6)
        sigma = np.where(np.isnan(own), self.fit.sigma.T[part].round(2), own)
        return with_periods(roads, corr=corr + 0.0, cal=added + 0.0, sigma=sigma)

    @cached
    def unmeasured(self) -> Scene:
        """Corrected, and as if nothing were measured."""
        return self.evidence.unmeasured.with_traffic(self.roads)

    @cached
    def before(self) -> np.ndarray:
        return self._missed(self.evidence.levels_as_given)

    @cached
    def after(self) -> np.ndarray:
        return self._missed(to_level(self.sites.energy(self.fit.offsets)))

    @property
    def bias(self) -> np.ndarray:
        """The mean difference before, without the wild readings."""
        return mean_by_period(np.where(self.fit.used, self.before, np.nan))

    def left_out(self, sections: bool = False, runner: Runner | None = None) -> np.ndarray:
        """The difference at each site from a calibration without it, or without its section."""
        sites, effects = self.sites, self.fit.effects
        group = self.section if sections else np.arange(len(sites))
        levels = np.full(sites.measured.shape, np.nan)
        groups = np.unique(group[sites.telling.any(axis=1)])
        if self.site_count > _MOST_REFITTED and len(groups) > 1:
            return np.where(self.fit.used, self.fit.missed_without(group)[0], self.after)
        for done, one in enumerate(groups if len(groups) > 1 else ()):
            found = robust_fit(effects, sites, sites.telling & (group != one)[:, None])
            levels[group == one] = to_level(sites.take(group == one).energy(found.offsets))
            if runner:
                runner.report((done + 1) / len(groups))
        return self._missed(levels)

    def _missed(self, levels: np.ndarray) -> np.ndarray:
        return np.where(self.sites.telling, levels - self.sites.measured, np.nan)

    def warn_of_wild(self, notes: Notes) -> None:
        wild = self.wild.any(axis=1)
        notes.warn(
            Text(
                "Measurements so far from what the others suggest that nothing is learnt from "
                "them. They still set their own section's level, so check them: {names}",
                names=", ".join(
                    site_names(self.sites, self.evidence.unmeasured.network.roads)[wild]
                ),
            ),
            wild.sum(),
        )

    def note_use(self, notes: Notes) -> None:
        """What one should know before relying on the corrections."""
        sites, roads = self.sites, self.evidence.unmeasured.network.roads
        notes.add(Text("Calibration: measurements that it learnt from"), self.site_count)
        notes.add(
            Text(
                "Calibration: measurements left out, because their section has no traffic to "
                "compare them with, or other sound explains them"
            ),
            (~np.isnan(sites.measured) & ~sites.borrowed & ~sites.telling).any(axis=1).sum(),
        )
        notes.add(
            Text(
                "Calibration: lines whose earlier calibration (cal_d, cal_n) was replaced"
            ).plainly("An earlier calibration of some roads was replaced"),
            roads.index[self.evidence.earlier.any(axis=1)].nunique(),
        )
        self.warn_of_wild(notes)
        if self.section_count < FEW:
            notes.warn(
                Text(
                    "Calibration: with only one or two measured sections this proves little. What "
                    "is peculiar to them is passed on to every road. Measure five or more"
                )
            )
        parts = self.evidence.parts
        measured = parts.of_line[sites.line[self.fit.used.any(axis=1)]]
        unlike = np.zeros(len(parts), bool)
        for kind in (parts.road_class == "expressway", parts.porous):
            unlike |= ~np.isin(kind, kind[measured])
        notes.warn(
            Text(
                "Calibration: sections corrected by roads of another kind only (expressway or not, "
                "porous or not). Measure one of their own kind"
            ),
            len(set(parts.section[unlike])),
        )
        if not self.fit.used.any(axis=0).all():
            notes.warn(
                Text(
                    "Calibration: levels were measured in one period only, so the other takes the "
                    "same correction, untested"
                )
            )
        notes.warn(
            Text(
                "Calibration: lines corrected by more than {most:g} dB. Look for a fault in the "
                "traffic or the measurements, or for walls that are not drawn",
                most=_IMPLAUSIBLE,
            ),
            roads.index[(np.abs(by_period(self.roads, "cal")) > _IMPLAUSIBLE).any(1)].nunique(),
        )


def own_sigma(roads: pd.DataFrame) -> np.ndarray:
    """`sigma_*` where no calibration wrote it."""
    return np.where(np.isnan(by_period(roads, "cal")), by_period(roads, "sigma"), np.nan)


def mean_by_period(values: np.ndarray) -> np.ndarray:
    """NaN for a period without any value."""
    period = np.nonzero(~np.isnan(values))[1]
    count = np.bincount(period, minlength=2)
    return group_sum(period, values[~np.isnan(values)], 2) / np.where(count, count, np.nan)


def rmse_by_period(differences: np.ndarray) -> np.ndarray:
    return np.sqrt(mean_by_period(differences**2))
