"""Wave solutions that share nothing with Menteki's formulas. Time goes as exp(−iωt).

Frequency is the last axis of every result.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

SOUND_SPEED = 343.2  # m/s
# Four tones in each third of an octave from 100 Hz to 5 kHz
FREQUENCIES = 10 ** (2 + (np.arange(18 * 4) - 1.5) / 40)
WAVENUMBERS = 2 * np.pi * FREQUENCIES / SOUND_SPEED
_EN_1793 = -20, -20, -18, -16, -15, -14, -13, -12, -11, -9, -8, -9, -10, -11, -13, -15, -16, -18


def a_weighting(frequency: ArrayLike) -> np.ndarray:
    """In dB, by IEC 61672."""
    square = np.square(frequency, dtype=float)
    poles = (square + 20.6**2) * (square + 12194**2)
    poles *= np.sqrt((square + 107.7**2) * (square + 737.9**2))
    return 20 * np.log10(12194**2 * square**2 / poles) + 2


def _shares(levels: np.ndarray) -> np.ndarray:
    return 10 ** (levels / 10) / np.sum(10 ** (levels / 10))


# Each tone's share of the A-weighted energy
SPECTRA = {
    "ASJ": _shares(a_weighting(FREQUENCIES) - 10 * np.log10(1 + (FREQUENCIES / 2500) ** 2)),
    "EN 1793-3": _shares(np.repeat(_EN_1793, 4)),
}


def air_absorption(frequency: ArrayLike, celsius: float, humidity: float) -> np.ndarray:
    """In dB a metre at sea level, by ISO 9613-1. The humidity is relative, in per cent."""
    kelvin, square = celsius + 273.15, np.square(frequency)
    warmth = kelvin / 293.15
    vapour = humidity * 10 ** (4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261)
    oxygen = 24 + 40400 * vapour * (0.02 + vapour) / (0.391 + vapour)
    nitrogen = (9 + 280 * vapour * np.exp(-4.17 * (warmth ** (-1 / 3) - 1))) / warmth**0.5
    relaxation = 0.01275 * np.exp(-2239.1 / kelvin) / (oxygen + square / oxygen)
    relaxation += 0.1068 * np.exp(-3352 / kelvin) / (nitrogen + square / nitrogen)
    return 8.686 * square * (1.84e-11 * warmth**0.5 + relaxation / warmth**2.5)


def spherical(distance: ArrayLike) -> np.ndarray:
    distance = np.asarray(distance)[..., None]
    return np.exp(1j * WAVENUMBERS * distance) / distance


def wedge_field(
    opening: float, source: tuple[float, float], receiver: tuple[float, float], along: ArrayLike
) -> np.ndarray:
    """The exact pressure of a point source beside a rigid wedge, after Macdonald.

    The air fills the angle `opening`, which is 2π round a half-plane. Source and receiver are
    (distance from the edge, angle from one face), and `along` apart along the edge.
    """
    (near, first), (far, second) = source, receiver
    along, index = np.asarray(along, dtype=float), np.pi / opening
    field = np.zeros((*along.shape, len(WAVENUMBERS)), complex)
    for angle in (second - first, second + first, 2 * opening - second - first):
        if abs(angle) < np.pi:  # the source, or its image in a face, is in sight
            field += spherical(np.hypot(abs(near - far * np.exp(1j * angle)), along))

    # The edge wave sums paths longer than the shortest. Along complex lengths they fade quickly.
    step = 0.4
    fading = np.exp(np.arange(-30, 3.5, step))
    shortest = np.hypot(near + far, along)
    extra = 1j * fading / WAVENUMBERS[:, None]
    half = np.arcsinh(np.sqrt(extra * (2 * shortest[..., None, None] + extra) / (4 * near * far)))
    spread = np.sinh(index * half) ** 2
    angles = index * (np.pi + np.add.outer([first, -first], [second, -second]).ravel())
    pattern = sum(np.sin(angle) / (2 * (spread + np.sin(angle / 2) ** 2)) for angle in angles)
    paths = step * np.sum(np.exp(-fading) * pattern * extra / np.sinh(2 * half), axis=-1)
    phase = np.exp(1j * WAVENUMBERS * shortest[..., None])
    return field - index / (2 * np.pi * near * far) * phase * paths


def faddeeva(z: ArrayLike) -> np.ndarray:
    """exp(−z²) erfc(−iz), by Weideman's rational series. Holds above and near the real axis."""
    terms, z = 24, np.asarray(z)
    scale = (terms / 2**0.5) ** 0.5
    angles = np.arange(1 - 2 * terms, 2 * terms) * np.pi / (2 * terms)
    t = scale * np.tan(angles / 2)
    series = np.cos(np.outer(np.arange(terms, 0, -1), angles)) @ (
        np.exp(-(t**2)) * (scale**2 + t**2) / (4 * terms)
    )
    below = scale - 1j * z
    return 2 * np.polyval(series, (scale + 1j * z) / below) / below**2 + np.pi**-0.5 / below


def _over_ground(
    resistivity: float, distance: float, first: ArrayLike, second: ArrayLike, spreading: float = 1
) -> np.ndarray:
    """The direct wave and its spherical reflection over Miki's impedance (kPa s/m²)."""
    direct = np.hypot(distance, np.subtract(first, second))
    mirrored = np.hypot(distance, np.add(first, second))
    reflection = 1.0
    if np.isfinite(resistivity):
        admittance = 1 / (1 + (5.50 + 8.43j) * (FREQUENCIES / resistivity) ** -0.632)
        sine = np.add(first, second) / mirrored
        plane = (sine - admittance) / (sine + admittance)
        numerical = np.sqrt(0.5j * WAVENUMBERS * mirrored) * (sine + admittance)
        reflection = plane + (1 - plane) * (1 + 1j * np.pi**0.5 * numerical * faddeeva(numerical))
    return sum(
        share * np.exp(1j * WAVENUMBERS * path) / path**spreading
        for share, path in ((1, direct), (reflection, mirrored))
    )


def ground_gain(resistivity: float, distance: float, height: float) -> np.ndarray:
    """The energy from a source on uniform ground, over that on rigid ground."""
    soft, rigid = (_over_ground(one, distance, 0, height) for one in (resistivity, np.inf))
    return np.abs(soft / rigid) ** 2


def two_grounds_gain(
    resistivities: tuple[float, float], stretches: tuple[float, float], height: float
) -> np.ndarray:
    """The same over two grounds in turn, as in Rasmussen's method: the field above their border
    is radiated onwards by Rayleigh's integral."""
    first, second = stretches
    zone = np.sqrt(SOUND_SPEED / FREQUENCIES * first * second / (first + second))
    share = (np.arange(400)[:, None] + 0.5) / 400
    top = height * first / (first + second) + 7 * zone
    z, window = share * top, np.cos(np.pi * np.maximum(share - 0.5, 0)) ** 2
    arriving = _over_ground(resistivities[0], first, 0, z, 0.5) * first / np.hypot(first, z)
    onward = _over_ground(resistivities[1], second, z, height, 0.5)
    field = np.mean(arriving * onward * window, axis=0) * top * np.sqrt(FREQUENCIES / SOUND_SPEED)
    return np.abs(field / _over_ground(np.inf, first + second, 0, height, 0.5)) ** 2
