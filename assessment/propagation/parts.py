"""Cuts the work into parts that each hold only the buildings they need."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ...common.runner import Runner
from ..geometry.arrays import Columns, spatial_parts
from ..settings import Settings
from ..town.scene import Scene
from .methods import METHODS
from .propagate import propagate
from .reflections.tracing import REACH
from .transfers import Points, Transfers

_PART_SIZE = 3000  # items in one part of the work: enough for long arrays, yet soon done


def building_margin(settings: Settings) -> float:
    """How far from a point buildings can shield it or reflect to it, in m."""
    return max(METHODS[settings.method].margin, REACH * settings.reflections)


def around(scene: Scene, corners: np.ndarray, runner: Runner) -> Scene:
    """For work on points among these corners. Threads share all buildings, and their outlines."""
    if runner.executor is None:
        return scene
    margin = building_margin(scene.settings)
    return scene.within(np.r_[corners.min(axis=0) - margin, corners.max(axis=0) + margin])


def in_parts(
    work: Callable[[Any], Any], scene: Scene, items: Columns, bounds: np.ndarray, runner: Runner
) -> Iterator[tuple[np.ndarray, Any]]:
    """The rows of each compact group of items, and what `work` makes of its scene and items."""
    # Points come several to a place, and are quickly done.
    most = _PART_SIZE * (2 if isinstance(items, Points) else 1)
    # A small town is halved all the same, so that a second thread has work.
    groups = spatial_parts(bounds[:, :2], min(most, max(len(items) - 1, most // 6)))
    parts = (
        (around(scene, bounds[rows].reshape(-1, 2), runner), items.take(rows)) for rows in groups
    )
    # Memory that a worker thread took serves no other thread, so what lasts is copied out of it.
    return zip(groups, list(map(copy.deepcopy, runner.map(work, parts, len(groups)))))


def propagate_in_parts(scene: Scene, points: Points, runner: Runner) -> Transfers:
    """Ready for any emission and pavement."""
    parts = in_parts(_propagate, scene, points, points.xy, runner)
    return Transfers.joined([part.renumbered(rows) for rows, part in parts], len(points))


def _propagate(part: tuple[Scene, Points]) -> Transfers:
    return propagate(*part, repaving=True)
