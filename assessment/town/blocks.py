"""How densely and how high each block is built on."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...common.runner import Runner
from ..geometry.arrays import Columns, group_sum
from ..geometry.plane import shared_area
from ..roads.network import Network
from .block_land import Site, block_windows, group_blocks, sites
from .block_layout import Layout
from .buildings import Buildings

_SMALLEST_LAND = 1.0  # m²; a block with less is all road


@dataclass(frozen=True)
class Blocks(Columns):
    built_area: np.ndarray
    density: np.ndarray  # B
    roof_height: np.ndarray  # mean, weighted by footprint area; infinite without buildings


def survey_blocks(
    network: Network, layout: Layout, buildings: Buildings, depth: float, runner: Runner
) -> Blocks:
    windows = block_windows(network, layout, depth)
    groups = group_blocks(layout, np.unique(buildings.index.query(windows)[0]))
    parts = (
        (site, buildings.take(np.unique(buildings.index.query(windows[site.blocks])[1])))
        for site in sites(groups, network, layout, depth)
    )
    land, built, volume = sums = np.zeros((3, len(windows)))
    for blocks, found in zip(groups, runner.map(_survey, parts, len(groups))):
        sums[:, blocks] = found
    built[(land < _SMALLEST_LAND) | (built < 0.01)] = 0
    # Rounded, so that noise in the last digits cannot carry a block across a threshold.
    return Blocks(
        built_area=built,
        density=(built / np.maximum(land, _SMALLEST_LAND)).round(5),
        roof_height=np.where(built > 0, volume / np.maximum(built, 0.01), np.inf).round(3),
    )


def _survey(part: tuple[Site, Buildings]) -> list[np.ndarray]:
    """The land area, built area and built volume of each block."""
    site, buildings = part
    land = site.land()
    block, building, covered = shared_area(land, buildings.without_overlaps())
    volume = covered * buildings.height[building]
    return [shapely.area(land), *(group_sum(block, v, len(land)) for v in (covered, volume))]
