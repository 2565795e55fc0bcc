"""Learns from the measurements by how many decibels each part's emission is off.

An offset is a sum of effects: one for the town, one for the kind of road, one for the section, and
small ones for the period. Each measurement adds an error of its own. The effects are normal, and
their spreads are learnt too, starting from usual values. So this is a linear mixed model, solved
again and again because a microphone sums its roads by energy.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...acoustics.decibels import to_energy, to_level
from ...common.caching import cached
from ..geometry.arrays import changes
from .sites import Parts, Sites

USUAL_SECTION, USUAL_SITE = 2.5, 1.5  # dB
REPEATABILITY = 0.6  # dB between years at one site
WILD = 3.0  # standard deviations from what the other sites lead one to expect
_HELD = 3.0  # how many measurements a usual spread is worth
_ROUNDS, _SETTLED = 60, 1e-3


@dataclass(frozen=True)
class Effect:
    """Offsets with the same label share one random number. Arrays are [period, part], flat."""

    label: np.ndarray
    weight: np.ndarray
    usual: float  # standard deviation, dB
    held: float = _HELD

    @cached
    def _runs(self) -> tuple[np.ndarray, np.ndarray]:
        order = np.argsort(self.label, kind="stable")
        return order, np.flatnonzero(changes(self.label[order]))

    def heard(self, shares: np.ndarray) -> np.ndarray:
        """From [reading, offset] to [reading, label]."""
        order, first = self._runs
        return np.add.reduceat((shares * self.weight)[:, order], first, axis=1)

    def spread_out(self, values: np.ndarray) -> np.ndarray:
        """From [label, any] to [offset, any]."""
        return values[self.label] * self.weight[:, None]


def effects_of(parts: Parts) -> dict[str, Effect]:
    def effect(label: np.ndarray | int, weight: np.ndarray | int, *spread: float) -> Effect:
        label, weight = (np.broadcast_to(v, (2, len(parts))).ravel() for v in (label, weight))
        return Effect(np.unique(label, return_inverse=True)[1], weight.astype(float), *spread)

    period, section, error = np.arange(2)[:, None], parts.section, parts.traffic_error.T
    shared = error.min(axis=0)
    return {
        "town": effect(0, 1, 20.0, np.inf),
        "period": effect(period, 1, 1.0),
        "class": effect(parts.road_class, 1, 0.7),
        # These have formulas of their own, and expressways often walls that nobody has drawn.
        "expressway": effect(0, parts.road_class == "expressway", 3.0),
        "porous": effect(0, parts.porous, 2.0),
        "section": effect(section, 1, USUAL_SECTION),
        "section by period": effect(2 * section + period, 1, 0.7),
        "traffic": effect(section, shared, 1.0, np.inf),
        "traffic by period": effect(2 * section + period, (error**2 - shared**2) ** 0.5, 1, np.inf),
    }


@dataclass(frozen=True)
class Fit:
    """A reading is one period's level at one site."""

    effects: dict[str, Effect] = field(repr=False)
    used: np.ndarray  # [site, period]
    offsets: np.ndarray  # [period, part], dB
    spreads: dict[str, float]  # of each effect, and of the "site"
    freedom: dict[str, float]  # how many values each spread rests on, the usual one included
    heard: dict[str, np.ndarray] = field(repr=False)  # for each effect: [reading, label]
    precision: np.ndarray = field(repr=False)  # the inverse of the readings' covariance
    pull: np.ndarray = field(repr=False)  # the precision times the readings' departures

    @cached
    def _covariance(self) -> np.ndarray:
        """Between offsets and readings."""
        return _between(self.effects, self.spreads, self.heard)

    @cached
    def gain(self) -> np.ndarray:
        """How far each offset follows each reading."""
        return self._covariance @ self.precision

    @cached
    def sigma(self) -> np.ndarray:
        """The standard uncertainty of the offsets."""
        before = sum((self.spreads[name] * one.weight) ** 2 for name, one in self.effects.items())
        return np.sqrt(before - (self.gain * self._covariance).sum(axis=1)).reshape(2, -1)

    def missed_without(self, group: np.ndarray) -> np.ndarray:
        """By how much the sites of other groups miss each reading, and the standard deviation of
        that. In closed form, so with the spreads and the microphones' shares as they are."""
        own = group[np.nonzero(self.used)[0]]
        covariance = np.linalg.inv(self.precision * (own[:, None] == own))
        found = np.full((2, *self.used.shape), np.nan)
        found[:, self.used] = -covariance @ self.pull, np.sqrt(covariance.diagonal())
        return found

    def surprise(self) -> np.ndarray:
        """Of each reading, in standard deviations of what the other sites lead one to expect."""
        missed, spread = self.missed_without(np.arange(len(self.used)))
        return np.nan_to_num(np.abs(missed) / spread)


def _between(effects: dict[str, Effect], spreads: dict, heard: dict) -> np.ndarray:
    terms = (spreads[name] ** 2 * one.spread_out(heard[name].T) for name, one in effects.items())
    return sum(terms, np.zeros(1))


def fit(
    effects: dict[str, Effect],
    sites: Sites,
    used: np.ndarray,
    start: Fit | None = None,
    learning: bool = True,
) -> Fit:
    """Without `learning`, the spreads stay as they are at the `start`, or as usual."""
    site, period = np.nonzero(used)
    gain, rest, measured = sites.gain[used], sites.rest[used], sites.measured[used]
    usual = {**{name: one.usual for name, one in effects.items()}, "site": USUAL_SITE}
    held = {**{name: one.held for name, one in effects.items()}, "site": _HELD}
    spreads, freedom = dict(start.spreads if start else usual), dict(held)
    offsets = start.offsets if start else np.zeros((2, gain.shape[1]))
    reading, at_site = np.arange(len(site)), (site[:, None] == np.unique(site)).astype(float)
    for _ in range(_ROUNDS):
        energy = gain * to_energy(offsets)[period]
        total, shares = energy.sum(axis=1) + rest + 1e-9, np.zeros((len(site), *offsets.shape))
        shares[reading, period] = energy / total[:, None]
        shares = shares.reshape(len(site), offsets.size)
        heard = {**{name: one.heard(shares) for name, one in effects.items()}, "site": at_site}
        alike = {name: loading @ loading.T for name, loading in heard.items()}
        covariance = sum(spreads[name] ** 2 * matrix for name, matrix in alike.items())
        precision = np.linalg.inv(covariance + REPEATABILITY**2 * np.eye(len(site)))
        pull = precision @ (measured - to_level(total) + shares @ offsets.ravel())
        pulled = {name: (pull @ loading)[None] for name, loading in heard.items()}
        before, offsets = offsets, _between(effects, spreads, pulled).reshape(2, -1).clip(-40, 40)
        learnt = dict(spreads)
        for name in (name for name in held if learning and held[name] < np.inf):
            variance = spreads[name] ** 2
            freedom[name] = held[name] + variance * (precision * alike[name]).sum()
            squares = held[name] * usual[name] ** 2 + ((variance * pulled[name]) ** 2).sum()
            learnt[name] = float(np.sqrt(squares / freedom[name]))
        found = Fit(effects, used, offsets, spreads, freedom, heard, precision, pull)
        change = max(abs(learnt[name] - spreads[name]) for name in spreads)
        if max(change, np.abs(offsets - before).max()) < _SETTLED:
            break
        spreads = learnt
    return found


def robust_fit(effects: dict[str, Effect], sites: Sites, offered: np.ndarray) -> Fit:
    """Sets aside wild readings, one site at a time, while two sites remain to outvote it.

    They are sought with the usual spreads, which a wild reading cannot widen to hide in, and taken
    back if the town's own spreads explain them.
    """
    used = offered.copy()
    while True:
        found = fit(effects, sites, used, learning=False)
        surprise = found.surprise()
        if used.any(axis=1).sum() < 3 or surprise.max() < WILD:
            break
        worst = surprise.max(axis=1).argmax()
        used = used.copy()
        used[worst] &= surprise[worst] < WILD
    found = fit(effects, sites, used, found)
    if (used == offered).all():
        return found
    explained = offered & (fit(effects, sites, offered, found, learning=False).surprise() < WILD)
    return fit(effects, sites, used | explained, found)
