"""The formulas for edges, ground and air beside wave solutions. Losses are negative, in dB."""

from __future__ import annotations

import numpy as np

from menteki.acoustics.air import air_loss
from menteki.acoustics.diffraction import WEDGE_RELIEF, detour, diffraction_loss
from menteki.acoustics.ground import ground_loss

from . import physics_waves as waves

RESISTIVITIES = {"hard": 1250, "grass": 300, "soft": 75}  # kPa s/m²
TO_EDGE = 5.0  # m from the source line to the road's edge

# An endless road by Gauss's rule. In the open, equal angles of it are equally loud.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_ANGLES = (_NODES + 1) * np.pi / 4

Losses = dict[str, float]  # by the formula, and by waves with each spectrum


def _losses(formula: np.ndarray, gains: np.ndarray) -> Losses:
    """Of one source, or of the endless road's."""
    weights = _WEIGHTS / 2 if np.size(formula) > 1 else 1
    energies = {"formula": 10 ** (formula / 10)} | {n: gains @ s for n, s in waves.SPECTRA.items()}
    return {
        name: float(10 * np.log10(np.sum(weights * energy))) for name, energy in energies.items()
    }


def edge(
    source: complex,
    receiver: complex,
    faces: tuple[complex, complex],
    floor: float | None = None,
    endless: bool = True,
) -> Losses:
    """Points are x + iz from the edge, with the source on the left. The `faces` run from the edge
    towards the source's side and the receiver's. A rigid `floor` at this z mirrors the receiver.
    """

    def turned(point: complex) -> float:
        return float((np.angle(faces[0] / point) + 1e-9) % (2 * np.pi))

    thin = faces[0] == faces[1]
    along = abs(receiver - source) * np.tan(_ANGLES if endless else 0)
    images = [receiver] if floor is None else [receiver, receiver.conjugate() + 2j * floor]
    opening, start = 2 * np.pi if thin else turned(faces[1]), (abs(source), turned(source))
    field = sum(waves.wedge_field(opening, start, (abs(p), turned(p)), along) for p in images)
    # The road doubles the source's pressure, screened or not. As a face, it is in `field` already.
    unscreened = waves.spherical(np.hypot(abs(receiver - source), along))
    unscreened *= 2 if start[1] < 1e-6 else 1
    difference = detour(*np.array([-source.real, source.imag, receiver.real, receiver.imag]), along)
    formula = np.minimum(diffraction_loss(difference) + (0 if thin else WEDGE_RELIEF), 0)
    return _losses(formula, np.abs(field / unscreened) ** 2)


def wall(size: float, distance: float, height: float, paved: bool = False) -> Losses:
    """At the road's edge, `size` metres high. The receiver is `distance` behind the edge."""
    source, receiver = complex(-TO_EDGE, -size), complex(distance, height - size)
    return edge(source, receiver, (-1j, -1j), -size if paved else None)


def cutting(size: float, distance: float, height: float, run: float = 1.5) -> Losses:
    source = complex(-TO_EDGE - run * size, -size)
    return edge(source, complex(distance, height), (complex(-run, -1), 1))


def embankment(size: float, distance: float, height: float, paved: bool = False) -> Losses:
    """The `distance` is from the foot of a slope of 1 in 1.5."""
    receiver = complex(1.5 * size + distance, height - size)
    return edge(complex(-TO_EDGE), receiver, (-1, 1.5 - 1j), -size if paved else None)


def field(kind: str, distance: float, height: float) -> Losses:
    """A paved road, and this ground from its edge to the receiver."""
    stretches = np.outer(1 / np.cos(_ANGLES), (TO_EDGE, distance))
    formula = ground_loss(kind, stretches[:, 1], height * TO_EDGE / (TO_EDGE + distance), height)
    grounds = np.inf, RESISTIVITIES[kind]
    return _losses(
        formula, np.array([waves.two_grounds_gain(grounds, s, height) for s in stretches])
    )


def uniform_ground(kind: str, distance: float, height: float) -> Losses:
    """One source, with this ground all the way."""
    gains = waves.ground_gain(RESISTIVITIES[kind], distance, height)
    return _losses(ground_loss(kind, distance, 0, height), gains)


def air(distance: float, celsius: float = 20, humidity: float = 60) -> Losses:
    absorbed = waves.air_absorption(waves.FREQUENCIES, celsius, humidity) * distance
    return _losses(air_loss(distance), 10 ** (-absorbed / 10))
