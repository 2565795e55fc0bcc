"""Draws of how far the true emission may lie from the assessed one.

Each draw invents a town and its measurements, and sees how far the calibration would miss it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...acoustics.decibels import to_energy
from ..geometry.arrays import changes, group_sum
from ..roads.emission import by_period
from ..town.scene import Scene
from .calibration import Evidence, own_sigma
from .offsets import REPEATABILITY, USUAL_SITE, effects_of

DRAWS = 1000
# dB that all roads have in common where no measurement tells. With a section's own error, the
# first makes the 4.5 dB found nationwide, and the second is about a third of a given variance.
_COMMON_UNKNOWN, _COMMON_OF_GIVEN = 3.5, 1.5
_FARTHEST_FROM_MEASURED = 10.0  # a factor


@dataclass(frozen=True)
class Errors:
    """A stretch is the emitters of one section that err alike."""

    stretch: np.ndarray  # for each emitter
    section: np.ndarray  # for each stretch
    factor: np.ndarray  # [period, stretch, draw]: the true power over the assessed


def normals(random: np.random.Generator, *shape: int) -> np.ndarray:
    """The last axis is the draws. Each has its mirror image, so that the mean is exact."""
    half = random.standard_normal((*shape, DRAWS // 2))
    return np.concatenate([half, -half], axis=-1)


def draw_errors(
    evidence: Evidence, scene: Scene, sigma: np.ndarray, random: np.random.Generator
) -> Errors:
    """Around `scene`, which is calibrated if it can be. `sigma` is each line's, or NaN."""
    parts, found, line = evidence.parts, evidence.calibration, scene.emission.line
    effects = found.fit.effects if found else effects_of(parts)
    spreads = {name: one.usual for name, one in effects.items()} | {"site": USUAL_SITE}
    spreads |= found.fit.spreads if found else {"town": _COMMON_UNKNOWN}

    def drawn(name: str, count: int) -> np.ndarray:
        """A spread that rests on few values may be much wider than it seems: Student's t."""
        freedom = found.fit.freedom[name] if found else np.inf
        if freedom == np.inf:
            return spreads[name] * normals(random, count)
        doubt = np.tile(np.sqrt(freedom / random.chisquare(freedom, DRAWS // 2)), 2)
        return spreads[name] * doubt * normals(random, count)

    values = {name: drawn(name, one.label.max() + 1) for name, one in effects.items()}
    errors = np.zeros((2 * len(parts), DRAWS))
    for name, one in effects.items():
        errors += one.spread_out(values[name])
    set_by, noise = np.full((len(line), 2), -1), np.zeros((0, 2, DRAWS))
    if evidence.microphones is not None:
        set_by, count = evidence.groups.set_by, len(evidence.sites)
        noise = drawn("site", count)[:, None] + REPEATABILITY * normals(random, count, 2)
    told = np.zeros_like(noise)
    if found:
        used, at_site = found.fit.used, found.fit.heard["site"]
        readings = noise[used] + sum(found.fit.heard[name] @ values[name] for name in effects)
        errors -= found.fit.gain @ readings
        # A point speaks for a long stretch, so the other points tell part of its own error.
        alike = spreads["site"] ** 2 * at_site @ at_site.T + REPEATABILITY**2 * np.eye(used.sum())
        told[used] = alike @ (found.fit.pull[:, None] - found.fit.precision @ readings)

    section = scene.track.section[changes(scene.track.emitter)]
    key = np.column_stack(
        [section, parts.of_line[line], set_by, np.nan_to_num(sigma, nan=-1)[line]]
    )
    _, first, stretch = np.unique(key, axis=0, return_index=True, return_inverse=True)
    part, given = parts.of_line[line[first]], sigma[line[first]].T[..., None]
    errors = errors.reshape(2, len(parts), DRAWS)[:, part]
    if found:
        scaled = errors / found.fit.sigma[:, part, None]
    else:
        scaled = errors - values["town"] * (1 - _COMMON_OF_GIVEN / _COMMON_UNKNOWN)
        scaled /= scaled.std(axis=2, keepdims=True)
    factor = to_energy(np.where(np.isnan(given), errors, given * scaled).clip(-40, 40))
    if evidence.microphones is not None:
        sites = evidence.sites
        told += sites.borrowed[..., None] * drawn("section", len(sites))[:, None]
        given = own_sigma(evidence.unmeasured.network.roads)[sites.line, :, None]
        given = given * noise / np.hypot(spreads["site"], REPEATABILITY)
        noise = np.where(np.isnan(given), noise + told, given)
        for period, own in enumerate(factor):
            _meet_measurements(evidence, scene, period, stretch.ravel(), own, noise[:, period])
    return Errors(stretch.ravel(), section[first], factor.astype(np.float32))


def _meet_measurements(
    evidence: Evidence,
    scene: Scene,
    period: int,
    stretch: np.ndarray,
    factor: np.ndarray,
    noise: np.ndarray,
) -> None:
    """Sets the `factor` of measured roads: they make up what the others leave of the true level."""
    heard, transfers = evidence.groups, evidence.measured.transfers
    set_by, of_microphone = heard.set_by[:, period], heard.group[:, period]
    groups = np.unique(of_microphone[of_microphone >= 0])
    source, gain = transfers.source, transfers.gains(scene.sources)
    group = of_microphone[transfers.point]
    energy = gain * scene.sources.power[source, period] * (group >= 0)
    if not len(groups):
        return
    cell = groups.searchsorted(group) * len(factor) + stretch[scene.sources.emitter[source]]
    energy = group_sum(cell, energy, len(groups) * len(factor)).reshape(len(groups), -1)
    of_stretch = np.full(len(factor), -1)
    of_stretch[stretch] = set_by
    measured = np.isin(of_stretch, groups)

    sites = np.zeros((len(groups), len(noise)))
    sites[
        groups.searchsorted(of_microphone[of_microphone >= 0]), heard.site[of_microphone >= 0]
    ] = 1
    true = to_energy((sites @ noise / -sites.sum(axis=1, keepdims=True)).clip(-40, 40))
    left = true * energy.sum(axis=1, keepdims=True) - energy[:, ~measured] @ factor[~measured]
    own = left / (energy[:, measured].sum(axis=1, keepdims=True) + 1e-30)
    own = own.clip(true / _FARTHEST_FROM_MEASURED, true * _FARTHEST_FROM_MEASURED)
    factor[measured] = own[groups.searchsorted(of_stretch[measured])]


def has_evidence(evidence: Evidence) -> bool:
    """Whether anything says how uncertain the emission is."""
    given = by_period(evidence.unmeasured.network.roads, "sigma")
    return evidence.microphones is not None or not np.isnan(given).all()
