"""Image sources in a straight, even street. Nothing here comes from Menteki.

The street runs along x and its sources lie on the ground. Each image is a line of incoherent
point sources, and counts if every reflection falls on its reflector. Lengths are in m.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Street:
    """Its sides stand at y = ± width / 2, and the listener is towards the near one, at +y."""

    width: float
    near: float = 0.0  # the height of that side
    far: float = 0.0
    kept: float = 0.8  # of the energy, by a side
    deck_width: float = 0.0
    underside: float = 10.0
    deck_kept: float = 0.9
    lanes: tuple[float, ...] = (0.0,)  # y
    length: float = 4000.0

    def gain(self, y: float, z: float, order: int = 60, deck_order: int = 20) -> float:
        """In dB. Within 1 m of the near side, that side gives no last reflection."""
        return 10 * math.log10(self._energy(y, z, order, deck_order) / self._energy(y, z, 0, 0))

    def _energy(self, y: float, z: float, order: int, deck_order: int) -> float:
        behind = y > self.width / 2
        hears_near_side = y < self.width / 2 - 1
        # The ray leaves the street at the listener, or over the top of the near side.
        leaves = (self.width / 2, self.near) if behind and self.near else (y, z)
        across = range(-order, order + 1 if hears_near_side else 1)
        upward = range(-deck_order, deck_order + 1) if self.deck_width else [0]
        total = 0.0
        for lane, sides, decks in itertools.product(self.lanes, across, upward):
            image = sides * self.width + lane * (-1) ** sides, 2 * decks * self.underside
            if self._is_reflected(image, leaves, sides, decks):
                kept = self.kept ** abs(sides) * self.deck_kept ** abs(decks)
                total += kept * self._line(image, leaves, (y, z))
        return total

    def _is_reflected(self, image: tuple, end: tuple, sides: int, decks: int) -> bool:
        (y0, z0), (y1, z1) = image, end
        for k in range(abs(sides)):
            y = math.copysign(k + 0.5, sides) * self.width
            z = z0 + (z1 - z0) * (y - y0) / (y1 - y0)
            if self.deck_width:
                z = abs(math.remainder(z, 2 * self.underside))
            if z >= (self.near if (k % 2 == 0) == (sides > 0) else self.far):
                return False
        for k in range(abs(decks)):
            z = math.copysign(2 * k + 1, decks) * self.underside
            y = y0 + (y1 - y0) * (z - z0) / (z1 - z0)
            if abs(math.remainder(y, self.width) if sides else y) > self.deck_width / 2:
                return False
        return True

    def _line(self, image: tuple, edge: tuple, listener: tuple) -> float:
        """The integral of 1 / r² along the road, with the ASJ formula for the edge."""
        straight = math.dist(image, listener)
        angle = math.atan(self.length / 2 / straight)
        if edge == listener:
            return angle / straight
        along = straight * np.tan((np.arange(200) + 0.5) / 200 * angle)
        over = math.dist(image, edge) + math.dist(edge, listener)
        x = 0.85 * (np.hypot(over, along) - np.hypot(straight, along))
        loss = np.where(x >= 1, -20 - 10 * np.log10(x + 1e-12), -5 - 17 * np.arcsinh(x**0.414))
        sight = image[1] + (listener[1] - image[1]) * (edge[0] - image[0]) / (
            listener[0] - image[0]
        )
        if sight > edge[1]:
            loss = np.minimum(0, -5 + 17 * np.arcsinh(x**0.414))
        return angle / straight * float(np.mean(10 ** (loss / 10)))
