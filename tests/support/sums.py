"""The worked example's road as a plain sum of point sources. Places are (y, z) across the road."""

import math

import numpy as np
from probes import diffraction_by_hand

HALF_LENGTH = 600
ROAD = [(-HALF_LENGTH, 0), (HALF_LENGTH, 0)]
WALL, SHOULDER = 0.0, 2.5  # dB given back


def summed(source, receiver, *edges, loss=lambda x: 0.0):
    """Behind the worst of the level `edges` (y, z, kind). `loss(x)` is added for a source at x."""
    borders = np.sinh(np.linspace(-1, 1, 601) * math.asinh(HALF_LENGTH))
    direct, energy = math.dist(source, receiver), 0.0
    for x, length in zip((borders[1:] + borders[:-1]) / 2, np.diff(borders)):
        worst = 0.0
        for *edge, relief in edges:
            over = math.dist(source, edge) + math.dist(edge, receiver)
            share = (edge[0] - source[0]) / (receiver[0] - source[0])
            hidden = source[1] + share * (receiver[1] - source[1]) < edge[1]
            delta = (math.hypot(over, x) - math.hypot(direct, x)) * (1 if hidden else -1)
            worst = min(worst, diffraction_by_hand(delta) + relief)
        energy += length / (math.pi * (x * x + direct**2)) * 10 ** ((worst + loss(x)) / 10)
    return 78.67 + 10 * math.log10(energy)


def soft_ground_by_hand(stretch, first, second):
    mean = max((first + second) / 2, 0.6)
    z = abs(first - second) / (2 * mean)
    slope = 3.93 * math.sqrt(mean + 0.081) + 15.1 if mean < 1.5 else 20
    if z < 0.4:
        power = 2.09
    elif z < 0.8:
        power = np.polyval([-2.47, 0.711, -0.124, 2.09], z - 0.4)
    else:
        power = np.polyval([-189, 21.6, -1.72, 2.0], z - 0.8)
    onset = np.polyval([30.3, -61.2, 3.26, 35.1], z) * mean**power
    return max(-slope * math.log10(max(stretch / onset, 1)), -30)


def bend(radius):
    """A third of a circle round the origin, whose middle is due north."""
    angles = np.radians(np.linspace(30, 150, 121))
    return np.column_stack([np.cos(angles), np.sin(angles)]) * radius


def summed_round_bend(radius, height, place, half_width, loss):
    """For a place (y, z) due north. `loss(distance, shares)` is that of a ray, which crosses the
    lines `half_width` to either side of the road at these shares of its way."""
    angles, energy = np.radians(np.arange(30.2, 150, 0.4)), 0.0
    for source in np.column_stack([np.cos(angles), np.sin(angles)]) * radius:
        way = np.array([0, place[0]]) - source
        length, shares = math.hypot(*way), []
        middle = -(way @ source) / length**2
        for edge in (radius - half_width, radius + half_width):
            if (squared := middle**2 + (edge**2 - radius**2) / length**2) > 0:
                shares += [middle - math.sqrt(squared), middle + math.sqrt(squared)]
        passed = 10 ** (loss(length, sorted(share for share in shares if 0 < share < 1)) / 10)
        energy += (
            radius * math.radians(0.4) / math.pi / (length**2 + (place[1] - height) ** 2) * passed
        )
    return 78.67 + 10 * math.log10(energy)
