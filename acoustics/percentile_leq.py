"""Leq from percentile levels.

Suzuki, Mitome and Eda, "Relation Between Lα and Leq From Traffic Noise". Equation numbers are
the paper's. A level that is not known is NaN.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .decibels import NEPERS

TABLE_SHAPES = (0.7, 3.0)  # the span of table 2 in m
TABLE_SCALES = (1.0, 20.0)  # and in η

# Equation 6 has its maximum here. In a wider distribution, Leq is set by the tail beyond L5.
_WIDEST_SIGMA = 1.645 / (2 * 0.115)


def from_range_90(l5: ArrayLike, l50: ArrayLike, l95: ArrayLike) -> np.ndarray:
    """Equation 4, for normally distributed levels.

    >>> round(float(from_range_90(75, 65, 55)), 2)
    69.25
    """
    return np.add(l50, np.subtract(l5, l95) ** 2 / 94.016)


def from_range_80(l10: ArrayLike, l50: ArrayLike, l90: ArrayLike) -> np.ndarray:
    """Equation 5."""
    return np.add(l50, np.subtract(l10, l90) ** 2 / 56.923)


def from_upper_range(l5: ArrayLike, l50: ArrayLike) -> np.ndarray:
    """The form of figure 14, which needs no L95."""
    return np.add(l50, np.subtract(l5, l50) ** 2 / 23.504)


def regression_l50(l50: ArrayLike) -> np.ndarray:
    """Table 1; the residual standard deviation is 3.2 dB."""
    return 0.666 * np.asarray(l50) + 27.535


def regression_l5(l5: ArrayLike) -> np.ndarray:
    """Table 1's line of L5 on Leq, solved for Leq; 1.5 dB."""
    return (np.asarray(l5) - 8.623) / 0.963


def regression_l10(l10: ArrayLike) -> np.ndarray:
    """Table 1's line of L10 on Leq, solved for Leq; 1.3 dB."""
    return (np.asarray(l10) - 3.205) / 1.006


def weibull_fit(
    l5: ArrayLike, l10: ArrayLike, l50: ArrayLike, residual: ArrayLike
) -> tuple[np.ndarray, np.ndarray]:
    """Shape m and scale η of equation 10: the least-squares line on Weibull paper.

    NaN unless L50 lies above the residual level, and L5 or L10 above L50.
    """
    above = np.stack(
        np.broadcast_arrays(*(np.subtract(level, residual) for level in (l5, l10, l50))), axis=-1
    ).astype(float)
    possible = (above[..., 2] > 0) & (np.fmax(above[..., 0], above[..., 1]) > above[..., 2])
    known = (above > 0) & possible[..., None]
    count = np.where(possible, known.sum(axis=-1), np.nan)
    x = np.log(-np.log([0.05, 0.1, 0.5])) * known
    y = np.log(np.where(known, above, 1))
    x_mean, y_mean = x.sum(axis=-1) / count, y.sum(axis=-1) / count
    offsets = (x - x_mean[..., None]) * known
    slope = (offsets * y).sum(axis=-1) / (offsets**2).sum(axis=-1)
    return 1 / slope, np.exp(y_mean - slope * x_mean)


def weibull_excess(shape: ArrayLike, scale: ArrayLike) -> np.ndarray:
    """Leq above the residual level, as in table 2: equation 9 by two-point Gauss–Laguerre.

    >>> round(float(weibull_excess(1.5, 10)), 1)
    15.0
    """
    low, high = (
        np.log(weight) + NEPERS * np.multiply(scale, node ** np.divide(1, shape))
        for node, weight in zip(*np.polynomial.laguerre.laggauss(2))
    )
    with np.errstate(invalid="ignore"):
        return np.logaddexp(low, high) / NEPERS


def weibull_integral(shape: ArrayLike, scale: ArrayLike) -> np.ndarray:
    """Equation 9 integrated in full. Infinite where it diverges or passes 100 dB.

    >>> round(float(weibull_integral(1.5, 10)), 1)
    16.9
    """
    shape, rate = np.asarray(shape, dtype=float), NEPERS * np.asarray(scale, dtype=float)
    step = 0.1  # in ln x, where the integrand is a smooth bell and the trapezoid rule excels
    total = np.zeros(np.broadcast(shape, rate).shape)
    with np.errstate(over="ignore"):
        for u in np.arange(-14, 12, step):
            total += step * np.exp(u - np.exp(u) + rate * np.exp(u / shape))
    diverges = (shape < 1) | ((shape == 1) & (rate >= 1)) | (total > 1e10)
    return np.where(diverges, np.inf, 10 * np.log10(total))


def looks_sparse(
    l5: ArrayLike, l10: ArrayLike, l50: ArrayLike, l90: ArrayLike, l95: ArrayLike
) -> np.ndarray:
    """Whether the levels are those of rare peaks over a quiet floor, or very widely spread.

    The paper finds every estimate poor in such traffic, but gives no test; this one is ours.
    """
    upper, lower = _sigma(l5, l10, l50), -_sigma(l95, l90, l50)
    skewed = (upper >= 10 / 1.645) & (upper >= 2 * lower)
    whole = np.where(np.isnan(lower), upper, (upper + lower) / 2)
    whole = np.where(np.isnan(whole), np.subtract(l5, l95) / 3.29, whole)
    return skewed | (whole > _WIDEST_SIGMA)


def _sigma(outer: ArrayLike, inner: ArrayLike, l50: ArrayLike) -> np.ndarray:
    """The standard deviation that one side of the distribution implies."""
    from_outer = np.subtract(outer, l50) / 1.645
    return np.where(np.isnan(from_outer), np.subtract(inner, l50) / 1.28, from_outer)
