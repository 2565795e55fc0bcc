"""The geometric methods against plain loops, on threads, and the cost of needless vertices."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from functools import partial

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

import menteki
from menteki.assessment.propagation.attenuation import METHODS
from menteki.assessment.propagation.exposure import Exposure, Points, expose
from menteki.assessment.results.point_table import levels_at
from menteki.assessment.town.scene import Scene
from menteki.library.mapping.scenes import prepare

from .processes import DATA

LOOPED = 60  # receivers; the plain loops are too slow for all
RAYS = 180  # for each road: one a degree


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def plain_sightline(scene: Scene, points: Points, exposure: Exposure) -> Iterator[tuple]:
    """For each receiver and road: clip the buildings to the triangle, and merge their shadows."""
    index = scene.buildings.index
    for point, foot, depth in zip(
        exposure.point, exposure.foot, np.maximum(exposure.setback, 0.01)
    ):
        xy = points.xy[point]
        ahead = (foot - xy) / np.hypot(*(foot - xy))
        side = np.array([-ahead[1], ahead[0]])
        triangle = shapely.Polygon(
            [xy, *(xy + depth * (ahead + s * 3**0.5 * side) for s in (1, -1))]
        )
        clipped = [
            index.geometries[row].intersection(triangle)
            for row in index.query(triangle, "intersects")
        ]
        shadows = []
        for shape in clipped:
            if shape.area > 0:
                corners = shapely.get_coordinates(shape) - xy
                angles = np.arctan2(corners @ side, corners @ ahead)
                shadows.append(shapely.LineString([(angles.min(), 0), (angles.max(), 0)]))
        yield shapely.union_all(shadows).length, shapely.union_all(clipped).area / triangle.area


def plain_path(scene: Scene, points: Points, exposure: Exposure) -> Iterator[float]:
    """For each receiver and road: a fan of rays, and the steepest roof on each."""
    index, heights = scene.buildings.index, scene.buildings.height
    for point, foot in zip(exposure.point, exposure.foot):
        xy, receiver = points.xy[point], shapely.Point(points.xy[point])
        side = np.array([xy[1] - foot[1], foot[0] - xy[0]])
        for angle in (np.arange(RAYS) + 0.5) * np.pi / RAYS - np.pi / 2:
            ray = shapely.LineString([xy, foot + np.tan(angle) * side])
            if ray.length < scene.settings.exact_range:
                crossed = [
                    (heights[row], ray.intersection(index.geometries[row]))
                    for row in index.query(ray, "intersects")
                ]
                yield max(
                    (height / (receiver.distance(cut) + 0.01) for height, cut in crossed), default=0
                )


def _method_rows(
    method: str, roads: gpd.GeoDataFrame, buildings: gpd.GeoDataFrame
) -> Iterator[tuple[str, str, str]]:
    scene = prepare(roads, buildings, method=method).scene
    xy = shapely.get_coordinates(menteki.assess(roads, buildings).receivers.geometry)
    points = Points(xy, np.full(len(xy), 1.2))
    sample = points.take(slice(None, None, len(points) // LOOPED))
    heard, heard_by_sample = expose(scene, points), expose(scene, sample)
    plain = {"sightline": plain_sightline, "path": plain_path}[method]
    with np.errstate(invalid="ignore"):
        slow = len(sample) / seconds(lambda: list(plain(scene, sample, heard_by_sample)))
    fast = len(points) / seconds(lambda: METHODS[method].attenuate(scene, points, heard))
    yield (
        f"`{method}`, receivers a second against a plain shapely loop, one thread",
        "≥ 30 ×",
        f"{fast / slow:.0f} × ({fast:,.0f} / {slow:,.0f})",
    )

    # Five heights at each receiver, as in a town of apartments.
    places = pd.DataFrame(np.repeat(xy, 5, axis=0), columns=["x", "y"])
    places["height"] = 1.2 + 3 * (places.index % 5)
    yield (
        f"`{method}`, levels at receivers: two threads against one",
        "≥ 1.5 ×",
        _thread_gain(lambda runner: levels_at(scene, places, runner)),
    )


def _thread_gain(work: Callable[[menteki.Runner], object]) -> str:
    runs = [partial(work, menteki.Runner(workers=workers)) for workers in (1, 2)]
    one, two = np.min([[seconds(run, 1) for run in runs] for _ in range(5)], axis=0)
    return f"{one / two:.2f} × ({one:.2f} s / {two:.2f} s)"


def _machine_row() -> tuple[str, str, str]:
    numbers = np.random.default_rng(0).random(1_000_000)
    gain = _thread_gain(
        lambda runner: list(runner.map(lambda _: np.sin(numbers).sum(), range(800), 800))
    )
    return "For comparison, bare numpy: two threads against one", "", gain


def _vertex_row() -> tuple[str, str, str]:
    traffic = {"light_d": 1000, "heavy_d": 100, "light_n": 200, "heavy_n": 20, "speed_d": 50}
    x, y = np.meshgrid(np.arange(0, 5000, 14.0), [-50, -36, -22, 12, 26, 40])
    houses = gpd.GeoDataFrame(geometry=shapely.box(x, y, x + 9, y + 9).ravel(), crs=6677)
    line = shapely.LineString([(0, 0), (5000, 0)])
    plain, dense = (
        seconds(
            lambda road=road: menteki.assess(
                gpd.GeoDataFrame([{**traffic, "geometry": road}], crs=6677), houses
            )
        )
        for road in (line, shapely.segmentize(line, 1))
    )
    return (
        "A 5 km road with a vertex every metre, against two vertices",
        "≤ 2 ×",
        f"{dense / plain:.2f} × ({dense:.2f} s / {plain:.2f} s)",
    )


def measure() -> Iterator[tuple[str, str, str]]:
    town = [gpd.read_file(DATA / "sasazuka.gpkg", layer=name) for name in ("roads", "buildings")]
    for method in ("sightline", "path"):
        yield from _method_rows(method, *town)
    yield _machine_row()
    yield _vertex_row()
