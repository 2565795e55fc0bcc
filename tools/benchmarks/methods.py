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
from menteki.assessment.propagation.paths import paths_to
from menteki.assessment.propagation.propagate import propagate
from menteki.assessment.propagation.transfers import Points
from menteki.assessment.results.point_table import levels_at
from menteki.assessment.town.scene import Scene
from menteki.library.mapping.study import study_of

from .processes import LARGE, SMALL, SURVEY

LOOPED = 60  # receivers; the plain loops are too slow for all
RAYS = 180  # for each road: one a degree
RAY_LENGTH = 175.0  # m


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def feet_of(scene: Scene, points: Points) -> list[tuple]:
    """Each receiver with the nearest point and the setback of every road within 100 m."""
    return [
        (view.xy[spot], foot, setback)
        for view in paths_to(scene, points)
        for spot, foot, setback in zip(
            view.exposure.spot, view.exposure.foot, view.exposure.setback
        )
        if 0 < setback < 100
    ]


def plain_sightline(scene: Scene, feet: list[tuple]) -> Iterator[tuple]:
    """For each receiver and road: clip the buildings to the triangle, and merge their shadows."""
    index = scene.buildings.index
    for xy, foot, depth in feet:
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


def plain_path(scene: Scene, feet: list[tuple]) -> Iterator[float]:
    """For each receiver and road: a fan of rays, and the steepest roof on each."""
    index, heights = scene.buildings.index, scene.buildings.height
    for xy, foot, _ in feet:
        receiver = shapely.Point(xy)
        side = np.array([xy[1] - foot[1], foot[0] - xy[0]])
        for angle in (np.arange(RAYS) + 0.5) * np.pi / RAYS - np.pi / 2:
            ray = shapely.LineString([xy, foot + np.tan(angle) * side])
            if ray.length < RAY_LENGTH:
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
    scene = study_of(roads, buildings, method=method).scene
    xy = shapely.get_coordinates(menteki.assess(roads, buildings).receivers.geometry)
    points = Points(xy, np.full(len(xy), 1.2))
    sample = points.take(slice(None, None, len(points) // LOOPED))
    feet = feet_of(scene, sample)
    plain = {"sightline": plain_sightline, "path": plain_path}[method]
    with np.errstate(invalid="ignore"):
        slow = len(sample) / seconds(lambda: list(plain(scene, feet)))
    fast = len(points) / seconds(lambda: propagate(scene, points))
    yield (
        f"`{method}`, receivers a second against a plain shapely loop, one thread",
        "≥ 30 ×",
        f"{fast / slow:.0f} × ({fast:,.0f} / {slow:,.0f})",
    )

    # Five heights at each receiver, as in a town of apartments.
    places = pd.DataFrame(np.repeat(xy, 5, axis=0), columns=["x", "y"])
    places["height"] = 1.2 + 3 * (places.index % 5)
    numbers = np.random.default_rng(0).random(1_000_000)
    ours, bare = _thread_gains(
        lambda runner: levels_at(scene, places, runner),
        lambda runner: list(runner.map(lambda _: np.sin(numbers).sum(), range(200), 200)),
    )
    yield (
        f"`{method}`: the speed-up by a second thread, as a share of bare numpy's",
        "",
        f"{100 * ours / bare:.0f} % ({ours:.2f} × / {bare:.2f} ×)",
    )


def _thread_gains(*works: Callable[[menteki.Runner], object]) -> np.ndarray:
    runs = [partial(work, menteki.Runner(workers=count)) for work in works for count in (1, 2)]
    times = np.min([[seconds(run, 1) for run in runs] for _ in range(3)], axis=0)
    return times[0::2] / times[1::2]


def _reassess_row() -> tuple[str, str, str]:
    roads, buildings = (gpd.read_file(LARGE, layer=name) for name in ("roads", "buildings"))
    run = partial(
        menteki.assess,
        buildings=buildings,
        method="path",
        households=gpd.read_file(SURVEY, layer="households"),
    )
    changed = roads.assign(
        light_d=1.2 * roads.light_d, speed_d=roads.speed_d - 10, pavement="porous"
    )
    before, started = run(roads), time.perf_counter()
    full = run(changed)
    _ = full.totals
    slow = time.perf_counter() - started
    fast = seconds(lambda: menteki.reassess(before, changed).totals)
    levels = [
        found.receivers[["laeq_d", "laeq_n"]] for found in (full, menteki.reassess(before, changed))
    ]
    missed = (levels[0] - levels[1]).abs().max().max()
    return (
        "`reassess` with other traffic, speeds and pavement, against a `path` run of Shibuya",
        "≥ 50 ×, within 0.1 dB",
        f"{slow / fast:.0f} × ({slow:.1f} s / {fast:.2f} s), {missed:.3f} dB",
    )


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
    town = [gpd.read_file(SMALL, layer=name) for name in ("roads", "buildings")]
    for method in ("sightline", "path"):
        yield from _method_rows(method, *town)
    yield _reassess_row()
    yield _vertex_row()
