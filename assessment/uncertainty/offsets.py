"""Estimates from the measurements by how many decibels each stratum's emission is off.

An offset is a sum of random effects: one for the town, one for the kind of road, one for the
section, and small ones for the period. Each site adds an error of its own. The effects are normal,
and their standard deviations are estimated too, starting from usual values. So this is a linear
mixed model, linearised again and again because a microphone sums its roads by energy.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...common.caching import cached
from ..geometry.arrays import group_max, group_sum, split_by
from .mixed_model import Layout, Posterior, masked_inverse, section_blocks
from .sites import Sites, Strata

USUAL_SECTION, USUAL_SITE = 2.5, 1.5  # standard deviations, dB
REPEATABILITY = 0.6  # dB; the standard deviation between years at one site
# dB by which the calculation overestimates the night less than the day, and its standard deviation.
NIGHT_GAP, NIGHT_GAP_SD = 2.0, 1.5
PRIOR_FREEDOM = 3.0  # how many measurements a usual standard deviation is worth
_PRIOR_MEAN = NIGHT_GAP * np.array([[-0.5], [0.5]])
_AUDIBLE = 0.01  # a section with less of a site's energy is heard there by the common effects only
_ROUNDS, _SETTLED = 40, 3e-3  # dB
_SLOWEST = 0.9  # the greatest ratio of successive steps that is extrapolated


@dataclass(frozen=True)
class Effect:
    """Offsets with the same label share one random number. Arrays are [period, stratum]."""

    label: np.ndarray
    weight: np.ndarray
    is_local: bool  # each label belongs to one section
    usual: float  # standard deviation, dB
    freedom: float = PRIOR_FREEDOM  # infinite where the standard deviation is not estimated


def effects_of(strata: Strata) -> dict[str, Effect]:
    def effect(
        label: np.ndarray | int, weight: np.ndarray | int, local: bool, *sd: float
    ) -> Effect:
        label, weight = (np.broadcast_to(v, (2, len(strata))) for v in (label, weight))
        label = np.unique(label.ravel(), return_inverse=True)[1].reshape(2, -1)
        return Effect(label, weight.astype(float), local, *sd)

    period, section, error = np.arange(2)[:, None], strata.section, strata.traffic_error.T
    shared = error.min(axis=0)
    own = np.sqrt(error**2 - shared**2)
    return {
        "town": effect(0, 1, False, 20.0, np.inf),
        "period": effect(period, 1, False, NIGHT_GAP_SD / np.sqrt(2), np.inf),
        "class": effect(strata.road_class, 1, False, 0.7),
        # These have formulas of their own, and expressways often walls that nobody has drawn.
        "expressway": effect(0, strata.road_class == "expressway", False, 3.0),
        "porous": effect(0, strata.porous, False, 2.0),
        "section": effect(section, 1, True, USUAL_SECTION),
        "section by period": effect(2 * section + period, 1, True, 0.7),
        "traffic": effect(section, shared, True, 1.0, np.inf),
        "traffic by period": effect(2 * section + period, own, True, 1.0, np.inf),
    }


def usual_sd(effects: dict[str, Effect]) -> dict[str, float]:
    """Of each effect and of the "site", in dB."""
    return {**{name: one.usual for name, one in effects.items()}, "site": USUAL_SITE}


class Model:
    """What all fits to these sites share: the columns of the design matrix, and who hears which."""

    def __init__(self, strata: Strata, sites: Sites) -> None:
        self.effects, self.sites = effects_of(strata), sites
        self.weight = np.array([one.weight for one in self.effects.values()])
        self.is_local = np.array([one.is_local for one in self.effects.values()])

        site, stratum = sites.energies.site, sites.energies.stratum
        shares = sites.shares(np.zeros((2, len(strata))))
        audible = (shares * sites.informative[site]).max(axis=1) >= _AUDIBLE
        # All sites of a section go in one block, so that the section can be left out as a whole.
        group = np.append(sites.section, sites.section[site[audible]])
        heard = np.append(sites.section, strata.section[stratum[audible]])
        count = strata.section.max() + 1
        block = section_blocks(group, heard, count)
        first_block = -group_max(group, -block[heard], count, -count)[sites.section].astype(int)
        self._block, blocks = block[strata.section], block.max() + 1

        # Labels that weigh nothing share one idle column. Columns are [effect, period, stratum].
        label = np.array([one.label for one in self.effects.values()])
        effect = np.arange(len(label))[:, None, None]
        place = np.where(self._block < 0, blocks + 1, self._block)
        place = np.where(self.is_local[effect], place, blocks)
        idle = self.weight == 0
        keys = np.where(idle, blocks + 2, place), effect * ~idle, label * ~idle
        shape = blocks + 3, len(label), label.max() + 1
        keys, column = np.unique(np.ravel_multi_index(keys, shape).ravel(), return_inverse=True)
        place, self.effect_of_column, _ = np.unravel_index(keys, shape)
        self.column = column.reshape(label.shape)
        edges = place.searchsorted(np.arange(blocks + 1))
        self.layout = Layout(edges, np.flatnonzero(place == blocks), len(keys), first_block)

        counts = ~idle[..., stratum] & (audible | ~self.is_local[effect])
        self._effect, self._period, self._row = np.nonzero(counts)
        at = self._effect, self._period, stratum[self._row]
        self._cells = self.layout.cells(site[self._row], self._period, self.column[at])
        self._weight = self.weight[at]

    def _sd(self, sd: dict[str, float]) -> np.ndarray:
        return np.array([sd[name] for name in self.effects])

    def design(self, offsets: np.ndarray, sd: dict[str, float]) -> list[np.ndarray]:
        """The dB that each site gains for a standard deviation of each effect, at these offsets."""
        shares = self.sites.shares(offsets)[self._row, self._period]
        return self.layout.design(self._cells, shares * self._weight * self._sd(sd)[self._effect])

    def offsets(self, effects: np.ndarray, sd: dict[str, float]) -> np.ndarray:
        """[period, stratum, case] in dB about the prior mean, from [column, case]."""
        found = np.zeros((*self.column.shape[1:], effects.shape[1]))
        for column, weight, size in zip(self.column, self.weight, self._sd(sd)):
            if weight.any():
                found += effects[column] * (size * weight)[..., None]
        return found

    def offset_sd(self, posterior: Posterior, sd: dict[str, float], unheard: bool) -> np.ndarray:
        """[period, stratum], dB. `unheard` takes each section as if no microphone heard it."""
        loading = self.weight * self._sd(sd)[:, None, None]
        block = np.where(unheard, -1, self._block)
        variance = (loading[self.is_local] ** 2).sum(axis=0) * (block < 0)
        for strata in split_by(block):
            own, z, column = block[strata[0]], loading[..., strata], self.column[..., strata]
            if own < 0:
                z, at = z * ~self.is_local[:, None, None], column - self.layout.edges[-1]
                covariance = posterior.common_covariance
            else:
                at, covariance = self.layout.position(own, column), posterior.covariances[own]
            at = np.where(z == 0, 0, at)
            variance[:, strata] += (z * z[:, None] * covariance[at, at[:, None]]).sum(axis=(0, 1))
        return np.sqrt(variance)


@dataclass(frozen=True)
class Fit:
    """Levels, offsets and standard deviations are in dB."""

    model: Model = field(repr=False)
    used: np.ndarray  # [site, period]
    added: np.ndarray  # [site, period, period]: covariance that weighs a doubtful site down
    effects: np.ndarray  # for each column, in standard deviations
    offsets: np.ndarray  # [period, stratum]
    residuals: np.ndarray  # [site, period]: measured less fitted; zero where not used
    sd: dict[str, float]  # of each effect, and of the "site"
    freedom: dict[str, float]  # the degrees of freedom of each, those of the usual value included
    posterior: Posterior = field(repr=False)

    @cached
    def sigma(self) -> np.ndarray:
        """[period, stratum]: the standard uncertainty of the offsets."""
        return self.model.offset_sd(self.posterior, self.sd, unheard=False)

    def site_left_out(self) -> tuple[np.ndarray, np.ndarray]:
        """Each site less what the others predict, [site, period], and the covariance of that."""
        covariance = masked_inverse(self.posterior.marginal_precision, self.used)
        missed = covariance @ self.posterior.precision @ self.residuals[..., None]
        return missed[..., 0], covariance - self.added


def fit(
    model: Model,
    used: np.ndarray,
    start: Fit | None = None,
    *,
    levels: np.ndarray | None = None,
    added: np.ndarray | None = None,
    estimating: bool = False,
    rounds: int = _ROUNDS,
) -> Fit:
    """To the `used` of the sites' levels, or of other `levels`; both are [site, period].

    Unless `estimating`, the standard deviations stay as they are at the `start`, or as usual.
    """
    sites, usual = model.sites, usual_sd(model.effects)
    prior = {**{name: one.freedom for name, one in model.effects.items()}, "site": PRIOR_FREEDOM}
    sd, freedom = (start.sd, start.freedom) if start else (usual, prior)
    levels = sites.measured if levels is None else levels
    added = np.zeros((len(sites), 2, 2)) if added is None else added
    offsets = start.offsets if start else _PRIOR_MEAN + np.zeros(model.column.shape[1:])
    effects, last_sd = (start.effects if start else np.zeros(model.layout.columns)), sd
    path = [sd]
    for _ in range(rounds):
        errors = sd["site"] ** 2 + REPEATABILITY**2 * np.eye(2) + added
        posterior = Posterior(model.layout, model.design(offsets, sd), masked_inverse(errors, used))
        rescaled = np.array([last_sd[name] / sd[name] for name in model.effects])
        so_far = posterior.at_sites((effects * rescaled[model.effect_of_column])[:, None])
        observed = np.where(used, levels - sites.levels(offsets), 0)[..., None] + so_far
        mean, before = posterior.mean(observed), offsets
        residuals = (observed - posterior.at_sites(mean))[..., 0] * used
        effects, last_sd = mean[:, 0], sd
        offsets = (_PRIOR_MEAN + model.offsets(mean, sd)[..., 0]).clip(-40, 40)
        if estimating:
            squares, counts = _sums_of_squares(model, posterior, effects, residuals, sd)
            freedom = {name: prior[name] + counts[name] for name in prior}
            sd = sd | {
                name: float(np.sqrt((own * usual[name] ** 2 + squares[name]) / freedom[name]))
                for name, own in prior.items()
                if own < np.inf
            }
            path.append(sd)
            if len(path) == 3:
                path = [sd := _extrapolated(*path)]
        change = max(abs(last_sd[name] - sd[name]) for name in sd)
        if max(change, np.abs(offsets - before).max()) < _SETTLED:
            break
    return Fit(model, used, added, effects, offsets, residuals, last_sd, freedom, posterior)


def _extrapolated(*path: dict[str, float]) -> dict[str, float]:
    """Where three successive estimates are heading, by Aitken's method on their logarithms."""
    logs = np.log([list(sd.values()) for sd in path])
    first, second = np.diff(logs, axis=0)
    ratio = np.clip(first * second / (first**2 + 1e-12), 0, _SLOWEST)
    ahead = np.clip(second * ratio / (1 - ratio), -0.5, 0.5)
    return dict(zip(path[0], np.exp(logs[-1] + ahead).tolist()))


def _sums_of_squares(
    model: Model, posterior: Posterior, effects: np.ndarray, residuals: np.ndarray, sd: dict
) -> tuple[dict[str, float], dict[str, float]]:
    """Of each kind of effect, in dB², and their effective numbers: the terms of REML's update."""
    columns = np.column_stack([effects**2, 1 - posterior.variances])
    squares, counts = group_sum(model.effect_of_column, columns, len(model.effects)).T
    of_site = sd["site"] * (posterior.precision @ residuals[..., None]).sum(axis=(1, 2))
    squares = np.append(squares, (of_site**2).sum())
    counts = np.append(counts, sd["site"] ** 2 * posterior.marginal_precision.sum())
    names = [*model.effects, "site"]
    return {n: sd[n] ** 2 * own for n, own in zip(names, squares)}, dict(zip(names, counts))
