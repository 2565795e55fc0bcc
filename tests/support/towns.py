"""Small towns whose results can be worked out by hand."""

import math

import geopandas as gpd
import numpy as np
import shapely

CRS = "EPSG:6677"

# The worked example: its endless road gives 78.67 − 10 lg l by day.
EXAMPLE = {
    "section": "S",
    "lanes": 1,
    "width": 10.0,
    "flow": "steady",
    "light_d": 1000.0,
    "heavy_d": 100.0,
    "light_n": 200.0,
    "heavy_n": 20.0,
    "speed_d": 50.0,
}
ENDLESS = [(-20000, 0), (20000, 0)]
NIGHT = 10 * math.log10(0.2)


def road(points=ENDLESS, **attributes):
    line = points if isinstance(points, shapely.Geometry) else shapely.LineString(points)
    return {**EXAMPLE, **attributes, "geometry": line}


def house(x, y, width=10.0, depth=10.0, **attributes):
    """Centred on x, with its front wall at y, reaching away from the x axis."""
    back = y + math.copysign(depth, y)
    footprint = shapely.box(x - width / 2, min(y, back), x + width / 2, max(y, back))
    return {**attributes, "geometry": footprint}


def layer(*rows, crs=CRS):
    return gpd.GeoDataFrame(list(rows), crs=crs)


def estate(edge=5.0, setbacks=(3, 16, 28, 41), width=7.5, depth=8.0, pitch=12.5, length=400):
    """Rows of equal houses on the north side. B = rows × width × depth / (pitch × 50)."""
    xs = np.arange(-length / 2 + pitch / 2, length / 2, pitch)
    return [house(x, edge + setback, width, depth) for setback in setbacks for x in xs]


def endless_estate(**options):
    """Sheds carry the rows on by 50 m, so that B is the same around every dwelling."""
    rows = estate(length=500, **options)
    return [{**h, "dwellings": int(abs(h["geometry"].centroid.x) < 200)} for h in rows]


def example_level(slant):
    return 78.67 - 10 * math.log10(slant)


def energy_sum(*levels):
    return 10 * math.log10(sum(10 ** (level / 10) for level in levels))


def modal_by_hand(density, d):
    a = 126 * (1 - math.exp(-0.0343 * d)) ** 4.72
    b = 303 / (d - 13.3) ** 2 + 0.861
    c = 4.98 * math.exp(-0.004 * (d - 24.3) ** 2) - 6.39
    c /= 1 + math.exp(-(density + 4.36e-6 * (d - 40.2) ** 3 - 0.289) / 0.014)
    return a * math.log10(1 - density ** (1 / b)) + c


def summed_point_sources(line, point, height=1.2, road_height=0.0, step=0.05):
    """The worked example's traffic on any line, as a plain sum of point sources."""
    count = math.ceil(line.length / step)
    at = (np.arange(count) + 0.5) * line.length / count
    xy = shapely.get_coordinates(shapely.line_interpolate_point(line, at))
    squared = ((xy - point) ** 2).sum(axis=1) + (height - road_height) ** 2
    return 78.67 + 10 * math.log10((line.length / count / (math.pi * squared)).sum())


def scattered_houses(seed, roads, count=260, apartments=0.1):
    """Houses of random size, turn and height around the roads."""
    rng = np.random.default_rng(seed)
    lines = shapely.union_all(roads.geometry.values)
    on_road = shapely.get_coordinates(lines.interpolate(rng.random(count), normalized=True))
    rows = []
    for x, y in on_road + rng.uniform(-65, 65, (count, 2)):
        several = rng.random() < apartments
        size = rng.uniform(6, 13, 2) * (2 if several else 1)
        footprint = shapely.box(*(np.array([x, y]) - size / 2), *(np.array([x, y]) + size / 2))
        rows.append(
            {
                "dwellings": int(rng.integers(2, 30)) if several else 1,
                "floors": int(rng.integers(2, 7)) if several else 2,
                "geometry": shapely.affinity.rotate(footprint, rng.uniform(0, 90)),
            }
        )
    return layer(*rows)
