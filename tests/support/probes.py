"""Levels at chosen points, and slow, plain calculations to hold them against."""

import math

import numpy as np
import shapely
from towns import house, layer

import menteki


def levels_at(places, roads, buildings=None, barriers=None, method="none", **options):
    """`places` are (x, y, height). Without buildings, a shed stands across the road."""
    points = layer(*({"height": z, "geometry": shapely.Point(x, y)} for x, y, z in places))
    buildings = layer(*(buildings or [house(0, -40, 3, 3)]))
    barriers = layer(*barriers) if barriers else None
    outcome = menteki.levels(layer(*roads), buildings, points, method, barriers=barriers, **options)
    return outcome.tables["output"]


def barrier(y, height, half_length=20000):
    return {"height": height, "geometry": shapely.LineString([(-half_length, y), (half_length, y)])}


def diffraction_by_hand(delta, factor=0.85):
    x = factor * delta
    if x >= 1:
        return -20 - 10 * math.log10(x)
    if x >= 0:
        return -5 - 17 * math.asinh(x**0.414)
    return min(0, -5 + 17 * math.asinh((-x) ** 0.414))


def level_over_edge(source, edge, receiver, half_length=math.inf, factor=0.85):
    """The worked example's road as point sources behind a level edge; all three are (y, z)."""
    borders = np.sinh(np.linspace(-1, 1, 4001) * math.asinh(20000))
    over = math.dist(source, edge) + math.dist(edge, receiver)
    direct = math.dist(source, receiver)
    share = (edge[0] - source[0]) / (receiver[0] - source[0])
    hidden = share > 1 or source[1] + share * (receiver[1] - source[1]) < edge[1]
    energy = 0.0
    for x, length in zip((borders[1:] + borders[:-1]) / 2, np.diff(borders)):
        delta = (math.hypot(over, x) - math.hypot(direct, x)) * (1 if hidden else -1)
        loss = diffraction_by_hand(delta, factor) if abs(x * (1 - share)) <= half_length else 0
        energy += length / (math.pi * (x * x + direct**2)) * 10 ** (loss / 10)
    return 78.67 + 10 * math.log10(energy)


def view_and_cover_by_hand(footprints, xy, depth):
    """φ in degrees and ξ for a point above a road along the x axis, by plain overlay."""
    x, y = xy
    half = math.sqrt(3) * depth
    triangle = shapely.Polygon([xy, (x - half, y - depth), (x + half, y - depth)])
    built = shapely.union_all(footprints).intersection(triangle)
    shadows = []
    for part in shapely.get_parts(built):
        if part.area > 0:
            corners = shapely.get_coordinates(part) - xy
            angles = np.degrees(np.arctan2(corners[:, 0], -corners[:, 1]))
            shadows.append(shapely.LineString([(angles.min(), 0), (angles.max(), 0)]))
    return 120 - shapely.union_all(shadows).length, built.area / triangle.area


def awkward_footprints(seed, count=70):
    """Concave, holed, touching and overlapping, north of the x axis."""
    rng = np.random.default_rng(seed)
    shapes = []
    for x, y in rng.uniform([-150, 8], [150, 70], (count, 2)):
        w, d = rng.uniform(4, 14, 2)
        block = shapely.box(x, y, x + w, y + d)
        made = [
            [block],
            [block - shapely.box(x + w / 3, y + d / 3, x + 2 * w / 3, y + 2 * d)],
            [block - block.buffer(-1.5)],
            [block, shapely.box(x + w, y, x + w + 5, y + d / 2)],
            [block, shapely.box(x + 2, y + 2, x + w + 3, y + d + 3)],
        ][rng.integers(5)]
        angle = rng.choice([0, rng.uniform(0, 360)])
        shapes += [shapely.affinity.rotate(shape, angle, origin=(x, y)) for shape in made]
    return shapes
