"""What the measurements say of the calculated emission, and the scene that is corrected by it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import cast

import numpy as np
import pandas as pd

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
from .offsets import NIGHT_GAP, NIGHT_GAP_SD, PRIOR_FREEDOM, REPEATABILITY, Fit, Model
from .outliers import RobustFit, robust_fit
from .sites import (
    MicrophoneGroups,
    Sites,
    Strata,
    find_sites,
    find_strata,
    microphone_groups,
    site_names,
)

FEW = 3  # sections; fewer cannot show how sections differ
_IMPLAUSIBLE = 12.0  # dB
_MOST_NAMED = 20
_MOST_REFITTED = 50  # sites; among more, a few hardly move the standard deviations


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
    def strata(self) -> Strata:
        return find_strata(self.unmeasured)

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
        return microphone_groups(self.unmeasured, self.measured, self.strata)

    @cached
    def sites(self) -> Sites:
        """Without any earlier calibration, so that none is made twice."""
        return self._sites(self.shifted(-self.earlier) if self.earlier.any() else self.unmeasured)

    @cached
    def levels_as_given(self) -> np.ndarray:
        """[site, period] in dB, from the traffic and `corr_*`."""
        sites = self._sites(self.unmeasured) if self.earlier.any() else self.sites
        return sites.levels(np.zeros((2, len(self.strata))))

    @cached
    def repeatability(self) -> float:
        """The standard deviation of a site's level between years, in dB; the usual one at least."""
        steps = np.array([step for own in self.unmeasured.points.changes for step in own])
        squares = PRIOR_FREEDOM * REPEATABILITY**2 + (steps**2).sum() / 2
        return max(REPEATABILITY, float(np.sqrt(squares / (PRIOR_FREEDOM + len(steps)))))

    def _sites(self, scene: Scene) -> Sites:
        lacking = (scene.emission.calculated == 0) & (self.groups.set_by >= 0)
        power = lacking[scene.sources.emitter].astype(float)
        if lacking.any():
            power *= when_measured(scene, self.measured, Notes()).sources.power
        return find_sites(scene, self.measured, self.strata, self.groups, power)

    def shifted(self, decibels: np.ndarray) -> Scene:
        """The unmeasured scene with more added to each line's `corr_*`."""
        roads = self.unmeasured.network.roads
        corr = by_period(roads, "corr") + decibels
        return self.unmeasured.with_traffic(with_periods(roads, corr=corr))

    @cached
    def calibration(self) -> Calibration | None:
        """None unless a section has both traffic and a measurement."""
        if self.microphones is None or not self.sites.informative.any():
            return None
        found = robust_fit(Model(self.strata, self.sites), self.sites.informative)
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
    """Differences are calculated less measured, [site, period] in dB, and NaN where unknown."""

    evidence: Evidence = field(repr=False)
    robust: RobustFit

    @property
    def fit(self) -> Fit:
        return self.robust.fit

    @property
    def sites(self) -> Sites:
        return self.evidence.sites

    @property
    def site_count(self) -> int:
        return int(self.fit.used.any(axis=1).sum())

    @property
    def section_count(self) -> int:
        return len(set(self.sites.section[self.fit.used.any(axis=1)]))

    @cached
    def roads(self) -> pd.DataFrame:
        """The road table with `corr_*`, its share `cal_*`, and `sigma_*` where none was given."""
        roads, stratum = self.evidence.unmeasured.network.roads, self.evidence.strata.of_line
        added, own = self.fit.offsets.T[stratum].round(2), own_sigma(roads)
        corr = (by_period(roads, "corr") - self.evidence.earlier + added).round(6)
        sigma = np.where(np.isnan(own), self.fit.sigma.T[stratum].round(2), own)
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
        return self._missed(self.sites.levels(self.fit.offsets))

    @property
    def bias(self) -> np.ndarray:
        """For each period, the mean difference before, with outliers weighed down."""
        weights = np.where(self.fit.used, np.minimum(2 * self.robust.weight[:, None], 1), np.nan)
        return mean_by_period(self.before * weights) / mean_by_period(weights)

    def _folds(self, sections: bool) -> np.ndarray:
        return self.sites.section if sections else np.arange(len(self.sites))

    def left_out(self, sections: bool = False, runner: Runner | None = None) -> np.ndarray:
        """The difference at each site from a calibration without it, or without its section."""
        sites, fold = self.sites, self._folds(sections)
        levels = np.full(sites.measured.shape, np.nan)
        folds = np.unique(fold[sites.informative.any(axis=1)])
        if self.site_count > _MOST_REFITTED and len(folds) > 1:
            missed = self.fit.posterior.deleted_residuals(self.fit.residuals, fold)
            return self._missed(sites.measured - missed)
        for done, one in enumerate(folds if len(folds) > 1 else ()):
            found = robust_fit(self.fit.model, sites.informative & (fold != one)[:, None])
            levels[fold == one] = sites.levels(found.fit.offsets)[fold == one]
            if runner:
                runner.report((done + 1) / len(folds))
        return self._missed(levels)

    @cached
    def section_left_out(self) -> np.ndarray:
        return self.left_out(sections=True)

    def mean_of_others(self, sections: bool = False) -> np.ndarray:
        """As `left_out`, but with no calculation: by the mean level of the sites that remain."""
        used, fold = self.sites.informative, self._folds(sections)
        level, count = (
            own.sum(axis=0) - group_sum(fold, own, fold.max() + 1)[fold]
            for own in (np.where(used, self.sites.measured, 0), used)
        )
        return self._missed(level / np.where(count > 0, count, np.nan))

    @cached
    def expected_error(self) -> np.ndarray:
        """For each period, the RMSE to expect at a site on an unmeasured section, in dB.

        It is that of the sections left out, or the model's own if greater: a few sites may agree
        by chance. A period without such a test fares as much worse than the model as the other.
        """
        fit = self.fit
        of_roads = (fit.model.offset_sd(fit.posterior, fit.sd, unheard=True) ** 2).mean(axis=1)
        by_model = np.sqrt(of_roads + fit.sd["site"] ** 2 + self.evidence.repeatability**2)
        worse = rmse_by_period(self.section_left_out) / by_model
        return by_model * np.fmax(1, np.where(np.isnan(worse), worse[::-1], worse))

    def _missed(self, levels: np.ndarray) -> np.ndarray:
        return np.where(self.sites.informative, levels - self.sites.measured, np.nan)

    @property
    def unchecked_period(self) -> Text | None:
        """What is assumed of a period without any measured level."""
        day, night = self.fit.used.any(axis=0)
        if not night:
            return Text(
                "The night is unchecked: levels were measured in one period only, by day. The "
                "calibration assumes that the night is overestimated {gap:g} dB less than the day, "
                "give or take {sd:g} dB, as on other roads. The night decides most rates, so "
                "measure it too.",
                gap=NIGHT_GAP,
                sd=NIGHT_GAP_SD,
            )
        if not day:
            return Text(
                "The day is unchecked: levels were measured in one period only, by night. The "
                "calibration assumes that the day is overestimated {gap:g} dB more than the night, "
                "give or take {sd:g} dB, as on other roads.",
                gap=NIGHT_GAP,
                sd=NIGHT_GAP_SD,
            )
        return None

    def warn_of_outliers(self, notes: Notes) -> None:
        names = site_names(self.sites, self.evidence.unmeasured.network.roads)[self.robust.outliers]
        notes.warn(
            Text(
                "Measurements so far from what the others suggest that little is learnt from "
                "them. They still set their own section's level, so check them: {names}",
                names=", ".join(names[:_MOST_NAMED]) + " …" * (len(names) > _MOST_NAMED),
            ).plainly(
                "Some measurements lie so far from the others that little was learnt from "
                "them. They still set their own section's level: {names}"
            ),
            len(names),
        )

    def note_use(self, notes: Notes) -> None:
        """What one should know before relying on the corrections."""
        sites, roads = self.sites, self.evidence.unmeasured.network.roads
        notes.add(Text("Calibration: measuring sites that it learnt from"), self.site_count)
        notes.add(
            Text(
                "Calibration: measurements left out, because their section has no traffic to "
                "compare them with, or other sound explains them"
            ),
            (~np.isnan(sites.measured) & ~sites.borrowed & ~sites.informative).any(axis=1).sum(),
        )
        notes.add(
            Text(
                "Calibration: lines whose earlier calibration (cal_d, cal_n) was replaced"
            ).plainly("An earlier calibration of some roads was replaced"),
            roads.index[self.evidence.earlier.any(axis=1)].nunique(),
        )
        self.warn_of_outliers(notes)
        if self.section_count < FEW:
            notes.warn(
                Text(
                    "Calibration: with only one or two measured sections this proves little. What "
                    "is peculiar to them is passed on to every road. Measure five or more"
                ).plainly(
                    "The correction rests on only one or two measured sections, and passes "
                    "what is peculiar to them on to every road"
                )
            )
        strata = self.evidence.strata
        measured = strata.of_line[sites.line[self.fit.used.any(axis=1)]]
        unlike = np.zeros(len(strata), bool)
        for kind in (strata.road_class == "expressway", strata.porous):
            unlike |= ~np.isin(kind, kind[measured])
        notes.warn(
            Text(
                "Calibration: sections corrected by roads of another kind only (expressway or not, "
                "porous or not). Measure one of their own kind"
            ).plainly(
                "Some sections were corrected only by measurements on roads of another kind "
                "(expressway or not, porous pavement or not)"
            ),
            len(set(strata.section[unlike])),
        )
        if self.unchecked_period:
            notes.warn(self.unchecked_period)
        notes.warn(
            Text(
                "Calibration: lines corrected by more than {most:g} dB. Look for a fault in the "
                "traffic or the measurements, or for walls that are not drawn",
                most=_IMPLAUSIBLE,
            ).plainly(
                "Some roads were corrected by more than {most:g} dB, so their traffic or "
                "the measurements may be wrong, or a wall may be missing from the data"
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
