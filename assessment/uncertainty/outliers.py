"""Weighs down the sites that disagree with the others, by degrees.

A doubtful site loses its say in the offsets, but not in the standard deviations: there it counts
as if it lay at the limit of an outlier. So worse agreement never makes the fit surer of itself.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .mixed_model import masked_inverse
from .offsets import PRIOR_FREEDOM, Fit, Model, fit

# Standard deviations from what the other sites predict: where the weight begins to fall, and
# where it is a half.
DOUBTFUL, OUTLYING = 2.0, 3.0
_FEWEST = 3  # sites; of two, neither can be outvoted
_MEDIAN_DEVIATE = 0.675
_TWO_PERIODS = 0.45  # a distance over day and night is as rare as one this much shorter over either
# Huber's weights find the majority, and steeper ones then drop the outliers. Both for a fixed
# number of rounds, since the steep ones would converge to one of several fits, with jumps between.
_HUBER_ROUNDS, _STEEP_ROUNDS = 6, 2


@dataclass(frozen=True)
class RobustFit:
    fit: Fit
    weight: np.ndarray  # for each site, from 0 to 1

    @property
    def outliers(self) -> np.ndarray:
        return self.weight < 0.5


def _weight(deviate: np.ndarray) -> np.ndarray:
    return 1 / (1 + np.maximum(deviate - DOUBTFUL, 0) ** 3)  # a half at OUTLYING


def robust_fit(model: Model, used: np.ndarray) -> RobustFit:
    """Sites are judged by the usual standard deviations, which an outlier cannot widen to hide in.

    Those are scaled up in a town where the median site is further off than they allow.
    """
    found, weight, levels = fit(model, used), np.ones(len(used)), model.sites.measured
    measured, allowance = used.any(axis=1), _TWO_PERIODS * used.all(axis=1)
    added, scale = found.added, 1.0
    for turn in range(_HUBER_ROUNDS + _STEEP_ROUNDS + 1 if measured.sum() >= _FEWEST else 0):
        found = fit(model, used, found, added=added, rounds=1) if turn else found
        missed, covariance = found.site_left_out()
        squared = missed[:, None] @ masked_inverse(covariance, used) @ missed[..., None]
        distance = np.sqrt(squared.ravel().clip(0))
        if turn == _HUBER_ROUNDS:
            typical = [*(distance - allowance)[measured], *[_MEDIAN_DEVIATE] * int(PRIOR_FREEDOM)]
            scale = max(1.0, float(np.median(typical)) / _MEDIAN_DEVIATE)
            levels = model.sites.measured - _beyond(missed, covariance, OUTLYING * scale)
        deviate = distance / scale - allowance
        huber = DOUBTFUL / np.maximum(deviate, DOUBTFUL)
        weight = huber if turn < _HUBER_ROUNDS else _weight(deviate)
        added = covariance * (1 / weight - 1)[:, None, None]
        if not turn and not added.any():
            break
    found = fit(model, used, found, levels=levels, estimating=True)
    return RobustFit(fit(model, used, found, added=added) if added.any() else found, weight)


def _beyond(missed: np.ndarray, covariance: np.ndarray, limit: float) -> np.ndarray:
    """What of the departures [site, period] exceeds `limit` standard deviations, in dB.

    The periods' sum and their difference are limited apart, so that neither hides the other.
    """
    axes = np.array([[1, 1], [1, -1]]) / np.sqrt(2)
    along, sd = missed @ axes, np.sqrt((axes @ covariance @ axes).diagonal(0, 1, 2).clip(0))
    return (along - along.clip(-limit * sd, limit * sd)) @ axes
