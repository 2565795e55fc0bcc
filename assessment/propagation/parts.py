"""Cuts the work into parts that each hold only the buildings they need."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from ...common.runner import Runner
from ..geometry.arrays import Columns, spatial_parts
from ..town.scene import Scene
from .attenuation import METHODS


def around(scene: Scene, corners: np.ndarray) -> Scene:
    """With only the buildings that can matter to points among these corners."""
    margin = METHODS[scene.settings.method].margin(scene.settings)
    return scene.within(np.r_[corners.min(axis=0) - margin, corners.max(axis=0) + margin])


def in_parts(
    work: Callable[[Any], Any], scene: Scene, items: Columns, bounds: np.ndarray, runner: Runner
) -> Iterator[tuple[np.ndarray, Any]]:
    """The rows of each compact group of items, and what `work` makes of its scene and items."""
    groups = spatial_parts(bounds[:, :2], METHODS[scene.settings.method].part_size)
    parts = ((around(scene, bounds[rows].reshape(-1, 2)), items.take(rows)) for rows in groups)
    return zip(groups, list(runner.map(work, parts, len(groups))))
