"""Cuts the work into parts that each hold only the buildings they need."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ...common.runner import Runner
from ..geometry.arrays import Columns, spatial_parts
from ..geometry.plane import grown_boxes
from ..settings import Settings
from ..town.scene import Scene
from .methods import METHODS
from .propagate import propagate
from .reflections.tracing import REACH
from .transfers import Points, Transfers

_PART_SIZE = 3000  # items in one part of the work: enough for long arrays, yet soon done
_DISTRICT = 4  # neighbouring parts, which share their buildings in a large town


def building_margin(settings: Settings) -> float:
    """How far from a point buildings can shield it or reflect to it, in m."""
    return max(METHODS[settings.method].margin, REACH * settings.reflections)


def around(scene: Scene, corners: np.ndarray, runner: Runner) -> Scene:
    """For work on points among these corners. Threads share all buildings, and their outlines."""
    return scene if runner.executor is None else _near(scene, [corners])


def _near(scene: Scene, groups: list[np.ndarray]) -> Scene:
    """With only the buildings that matter to points among the corners of some group."""
    bounds = np.array([[*corners.min(axis=0), *corners.max(axis=0)] for corners in groups])
    return scene.within(grown_boxes(bounds, building_margin(scene.settings)))


def in_parts(
    work: Callable[[Any], Any], scene: Scene, items: Columns, bounds: np.ndarray, runner: Runner
) -> Iterator[tuple[np.ndarray, Any]]:
    """The rows of each compact group of items, and what `work` makes of its scene and items."""
    # Points come several to a place, and are quickly done.
    most = _PART_SIZE * (2 if isinstance(items, Points) else 1)
    # A small town is halved all the same, so that a second thread has work.
    groups = spatial_parts(bounds[:, :2], min(most, max(len(items) - 1, most // 6)))

    def parts() -> Iterator[tuple[Scene, Columns]]:
        for first in range(0, len(groups), _DISTRICT):
            own = groups[first : first + _DISTRICT]
            corners = [bounds[rows].reshape(-1, 2) for rows in own]
            district = _near(scene, corners) if scene.buildings.are_many else scene
            for rows, around_rows in zip(own, corners):
                yield around(district, around_rows, runner), items.take(rows)

    # Memory that a worker thread took serves no other thread, so what lasts is copied out of it.
    return zip(groups, list(map(copy.deepcopy, runner.map(work, parts(), len(groups)))))


def propagate_in_parts(scene: Scene, points: Points, runner: Runner) -> Transfers:
    """Ready for any emission and pavement."""
    parts = in_parts(_propagate, scene, points, points.xy, runner)
    return Transfers.joined([part.renumbered(rows) for rows, part in parts], len(points))


def _propagate(part: tuple[Scene, Points]) -> Transfers:
    return propagate(*part, repaving=True)
