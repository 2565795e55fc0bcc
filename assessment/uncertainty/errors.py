"""Draws of how far the true emission may lie from the assessed one.

Each draw invents a town and its measurements, and sees how far the calibration would miss it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...acoustics.decibels import to_energy
from ..geometry.arrays import batches, changes, group_sum
from ..roads.emission import by_period
from ..town.scene import Scene
from .calibration import Calibration, Evidence, own_sigma
from .offsets import effects_of, usual_sd

DRAWS = 1000
# dB that all roads have in common where no measurement tells. With a section's own error, the
# first makes the 4.5 dB found nationwide, and the second is about a third of a given variance.
_COMMON_UNKNOWN, _COMMON_OF_GIVEN = 3.5, 1.5
_FARTHEST_FROM_MEASURED = 10.0  # a factor
_ROWS_AT_ONCE = 1000


@dataclass(frozen=True)
class Stretches:
    """A stretch is the emitters of one section that err alike."""

    stretch: np.ndarray  # for each emitter
    first: np.ndarray  # for each stretch, an emitter
    section: np.ndarray  # and its section


def stretches_of(evidence: Evidence, scene: Scene) -> Stretches:
    line, sigma = scene.emission.line, by_period(scene.network.roads, "sigma")
    section, set_by = scene.track.section[changes(scene.track.emitter)], np.full((len(line), 2), -1)
    if evidence.microphones is not None:
        set_by = evidence.groups.set_by
    key = np.column_stack(
        [section, evidence.strata.of_line[line], set_by, np.nan_to_num(sigma, nan=-1)[line]]
    )
    _, first, stretch = np.unique(key, axis=0, return_index=True, return_inverse=True)
    return Stretches(stretch.ravel(), first, section[first])


def normals(generator: np.random.Generator, *shape: int) -> np.ndarray:
    """The last axis is the draws. Each has its mirror image, so that the mean is exact."""
    half = generator.standard_normal((*shape, DRAWS // 2))
    return np.concatenate([half, -half], axis=-1)


def _student(generator: np.random.Generator, freedom: float) -> np.ndarray:
    """For each draw, a true standard deviation over one estimated with these degrees of freedom.

    χ² is drawn as Wilson and Hilferty approximate it, so that it changes smoothly with them.
    """
    variance = 2 / (9 * freedom)
    root = 1 - variance + np.sqrt(variance) * generator.standard_normal(DRAWS // 2)
    return np.tile(np.maximum(root, 0.2) ** -1.5, 2)


def draw_factors(
    evidence: Evidence, scene: Scene, stretches: Stretches, generator: np.random.Generator
) -> np.ndarray:
    """[period, stretch, draw]: the true power over that of `scene`, calibrated if it can be."""
    strata, found, line = evidence.strata, evidence.calibration, scene.emission.line
    sd = found.fit.sd if found else usual_sd(effects_of(strata))
    doubt = {name: _student(generator, found.fit.freedom[name] if found else np.inf) for name in sd}
    # `noise` is [site, period, draw]: the measured level less the true one of its stretch, in dB.
    noise = np.zeros((0, 2, DRAWS))
    if evidence.microphones is not None:
        count = len(evidence.sites)
        noise = evidence.repeatability * normals(generator, count, 2)
        noise += sd["site"] * doubt["site"] * normals(generator, count, 1)
    if found:
        errors, known_noise = _after_calibration(found, doubt, noise, generator)
        standardised = errors / found.fit.sigma[..., None]
    else:
        (errors, standardised), known_noise = (
            _without_calibration(evidence, generator),
            noise.copy(),
        )

    first, sigma = stretches.first, by_period(scene.network.roads, "sigma")
    stratum, given = strata.of_line[line[first]], sigma[line[first]]
    factor = errors.astype(np.float32)[:, stratum]
    rows, periods = np.nonzero(~np.isnan(given))
    factor[periods, rows] = given[rows, periods, None] * standardised[periods, stratum[rows]]
    factor = to_energy(factor.clip(-40, 40)).astype(np.float32)
    if evidence.microphones is not None:
        sites = evidence.sites
        borrows = sites.borrowed.any(axis=1)
        unlike = sd["section"] * doubt["section"] * normals(generator, borrows.sum(), 1)
        known_noise[borrows] += sites.borrowed[borrows, :, None] * unlike
        given = own_sigma(evidence.unmeasured.network.roads)[sites.line]
        own, usual = ~np.isnan(given), np.hypot(sd["site"], evidence.repeatability)
        known_noise[own] = given[own, None] * noise[own] / usual
        for period, one in enumerate(factor):
            _meet_measurements(
                evidence, scene, period, stretches.stretch, one, known_noise[:, period]
            )
    return factor


def _without_calibration(
    evidence: Evidence, generator: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    """The errors [period, stratum, draw] in dB, and those to scale by a given `sigma_*`."""
    effects, town = effects_of(evidence.strata), normals(generator)
    errors = np.zeros((2, len(evidence.strata), DRAWS))
    for one in (one for name, one in effects.items() if name != "town"):
        values = one.usual * normals(generator, one.label.max() + 1)
        errors += values[one.label] * one.weight[..., None]
    given = errors + _COMMON_OF_GIVEN * town
    return errors + _COMMON_UNKNOWN * town, given / given.std(axis=2, keepdims=True)


def _after_calibration(
    found: Calibration,
    doubt: dict[str, np.ndarray],
    noise: np.ndarray,
    generator: np.random.Generator,
) -> tuple[np.ndarray, np.ndarray]:
    """The offsets' errors [period, stratum, draw], and the sites' `noise` given the fit, in dB."""
    fit, weight = found.fit, found.robust.weight
    model, posterior = fit.model, fit.posterior
    effects = normals(generator, model.layout.columns)
    for number, name in enumerate(model.effects):
        effects[model.effect_of_column == number] *= doubt[name]
    variances, axes = np.linalg.eigh(fit.added)
    observed = (axes * np.sqrt(variances.clip(0))[:, None]) @ normals(generator, len(noise), 2)
    observed += noise + posterior.at_sites(effects)
    effects -= posterior.mean(observed)
    # A point speaks for a long stretch, so the other points tell part of its own error. But as far
    # as it is doubted, it is as likely right about an odd section as wrong about a usual one.
    is_right = generator.random((len(noise), 1, DRAWS)) < (1 - weight[:, None, None]) / 2
    known_noise = fit.residuals[..., None] - posterior.at_sites(effects)
    np.copyto(known_noise, noise, where=is_right | ~fit.used[..., None])
    return model.offsets(effects, fit.sd), known_noise


def _meet_measurements(
    evidence: Evidence,
    scene: Scene,
    period: int,
    stretch: np.ndarray,
    factor: np.ndarray,
    noise: np.ndarray,
) -> None:
    """Sets the `factor` [stretch, draw] of measured roads: they make up what the others leave of
    the true level. `noise` is [site, draw], in dB."""
    microphones, transfers = evidence.groups, evidence.measured.transfers
    of_microphone = microphones.group[:, period]
    groups = np.unique(of_microphone[of_microphone >= 0])
    if not len(groups):
        return
    of_stretch = np.full(len(factor), -1)
    of_stretch[stretch] = microphones.set_by[:, period]
    measured, count = np.isin(of_stretch, groups), len(groups)

    rows = of_microphone[transfers.point] >= 0
    group, source = (
        groups.searchsorted(of_microphone[transfers.point[rows]]),
        transfers.source[rows],
    )
    energy = transfers.gains(scene.sources)[rows] * scene.sources.power[source, period]
    heard = stretch[scene.sources.emitter[source]]
    rest = ~measured[heard]
    others = _sparse_product(group[rest], heard[rest], energy[rest], factor, count)
    total, own = (group_sum(group, one, count)[:, None] for one in (energy, energy * ~rest))

    pairs = np.column_stack([groups.searchsorted(of_microphone), microphones.site])
    group, site = np.unique(pairs[of_microphone >= 0], axis=0).T
    mean_noise = _sparse_product(group, site, 1 / np.bincount(group)[group], noise, count)
    true = to_energy(-mean_noise.clip(-40, 40))
    own = (true * total - others) / (own + 1e-30)
    own = own.clip(true / _FARTHEST_FROM_MEASURED, true * _FARTHEST_FROM_MEASURED)
    factor[measured] = own[groups.searchsorted(of_stretch[measured])]


def _sparse_product(
    row: np.ndarray, column: np.ndarray, value: np.ndarray, draws: np.ndarray, count: int
) -> np.ndarray:
    """The matrix of `count` rows with the sums of these entries, times [column, draw]."""
    cells, cell = np.unique(row * len(draws) + column, return_inverse=True)
    (row, column), value = divmod(cells, len(draws)), group_sum(cell, value, len(cells))
    found = np.zeros((count, DRAWS))
    for some in batches(np.ones(len(cells)), _ROWS_AT_ONCE):
        first = np.flatnonzero(changes(row[some]))
        found[row[some][first]] += np.add.reduceat(value[some, None] * draws[column[some]], first)
    return found


def has_evidence(evidence: Evidence) -> bool:
    """Whether anything says how uncertain the emission is."""
    given = by_period(evidence.unmeasured.network.roads, "sigma")
    return evidence.microphones is not None or not np.isnan(given).all()
