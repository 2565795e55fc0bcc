"""How densely and how high the land beside the roads is built on."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import shapely

from ...common.runner import Runner
from ..geometry.arrays import Columns, group_sum
from ..roads.network import Network
from ..roads.segments import Segments
from ..settings import SURVEY_DEPTH, Settings
from .block_land import land_cells
from .block_layout import Kerbs, lay_out_blocks
from .buildings import Buildings
from .coverage import Covers, Trapezoids, coverage
from .plots import Plots, lay_out_plots, look_up, right_offset

_SMALLEST_LAND = 1.0  # m²; a plot with less is all road
_PART_SIZE = 1000  # cells


class Built(NamedTuple):
    block: np.ndarray
    density: np.ndarray  # B
    roof_height: np.ndarray  # mean, weighted by footprint area; infinite without buildings


@dataclass(frozen=True)
class Blocks(Columns):
    section: np.ndarray  # rising
    side: np.ndarray  # index into SIDES
    area: np.ndarray  # its assessed share of the land surveyed
    density: np.ndarray


@dataclass(frozen=True)
class Land:
    blocks: Blocks
    kerbs: Kerbs
    built: Built  # for each kerb
    right_offset: float

    def at(self, measure: np.ndarray, right: np.ndarray) -> Built:
        """What stands beside the roads at these measures, on the right or else on the left."""
        offset = self.right_offset
        kerb = look_up(self.kerbs.place, np.clip(measure, 1e-6, offset - 1e-6) + right * offset)
        return Built(*(column.take(kerb) for column in self.built))

    def section_densities(self) -> tuple[np.ndarray, float]:
        """B of each section and of all together, over the blocks that hold buildings."""
        blocks = self.blocks
        area = np.bincount(blocks.section, blocks.area * (blocks.density > 0))
        built = np.bincount(blocks.section, blocks.area * blocks.density)
        return built / np.maximum(area, 1), float(built.sum() / max(area.sum(), 1))

    def with_densities(self, blocks: np.ndarray, densities: np.ndarray) -> Land:
        density = self.blocks.density.copy()
        density[blocks] = densities
        block = self.kerbs.block
        of_kerbs = np.where(np.isin(block, blocks), density[block], self.built.density)
        return replace(
            self,
            blocks=replace(self.blocks, density=density),
            built=self.built._replace(density=of_kerbs),
        )


def survey_land(network: Network, buildings: Buildings, settings: Settings, runner: Runner) -> Land:
    segments = network.segments
    plots = lay_out_plots(segments, settings.block_length)
    sums = _survey_plots(segments, plots, buildings, runner)
    kerbs, section, side = lay_out_blocks(network, plots, whole_sides=not settings.block_length)

    shares = sums[kerbs.plot] * (kerbs.drawn * kerbs.length / plots.length[kerbs.plot])[:, None]
    if settings.block_length:
        density, roof_height = (values[kerbs.plot] for values in _density_and_height(sums))
    else:
        sums = group_sum(kerbs.block, shares, len(section))
        density, roof_height = (values[kerbs.block] for values in _density_and_height(sums))
    of_blocks = np.zeros(len(section))
    of_blocks[kerbs.block[kerbs.drawn]] = density[kerbs.drawn]
    area = group_sum(kerbs.block, shares[:, 0] * kerbs.assessed, len(section))
    built = Built(kerbs.block, density, roof_height)
    return Land(Blocks(section, side, area, of_blocks), kerbs, built, right_offset(segments))


def _density_and_height(sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    land, built, volume = sums.T
    built = np.where((land < _SMALLEST_LAND) | (built < 0.01), 0, built)
    # Rounded, so that noise in the last digits cannot carry a plot across a threshold.
    return (
        (built / np.maximum(land, _SMALLEST_LAND) + 1e-9).round(5),
        np.where(built > 0, volume / np.maximum(built, 0.01), np.inf).round(3),
    )


def _survey_plots(
    segments: Segments, plots: Plots, buildings: Buildings, runner: Runner
) -> np.ndarray:
    """The land area, built area and built volume of each plot."""
    cells = land_cells(segments, plots.surveyed, SURVEY_DEPTH)
    cells = cells.take(cells.depth.max(axis=1) > 0)
    land = Trapezoids.of(cells)
    surfaces = np.concatenate([segments.strips(0), shapely.polygons(plots.medians)])
    road_of_surface = np.append(segments.road, np.full(len(plots.medians), -1))
    surface_index = shapely.STRtree(surfaces)
    covers = Covers(
        np.concatenate([buildings.footprint, surfaces]),
        np.append(buildings.height, np.full(len(surfaces), np.nan)),
    )
    starts = range(0, len(land), _PART_SIZE)

    def parts() -> Iterator[tuple]:
        for start in starts:
            rows = slice(start, start + _PART_SIZE)
            boxes = land.take(rows).boxes()
            housed, building = buildings.index.query(boxes)
            paved, surface = surface_index.query(boxes)
            other = road_of_surface[surface] != segments.road[cells.segment[rows][paved]]
            cover = np.append(building, len(buildings) + surface[other])
            near, cover = np.unique(cover, return_inverse=True)
            yield land.take(rows), covers.take(near), np.append(housed, paved[other]), cover

    found = np.concatenate([np.zeros((0, 3)), *runner.map(_survey, parts(), len(starts))])
    return group_sum(cells.stretch, found, len(plots.length))


def _survey(part: tuple[Trapezoids, Covers, np.ndarray, np.ndarray]) -> np.ndarray:
    return coverage(*part)
