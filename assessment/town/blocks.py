"""How densely and how high the land beside the roads is built on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

import numpy as np
import shapely

from ...common.runner import Runner
from ..geometry.arrays import Columns, group_sum
from ..geometry.plane import grown_boxes
from ..roads.network import Network
from ..roads.segments import Segments
from ..settings import SURVEY_DEPTH, Settings
from .block_land import Cells, land_cells
from .block_layout import Kerbs, lay_out_blocks
from .buildings import Buildings
from .coverage import Covers, Trapezoids, coverage, fine_coverage
from .frontage import SMALLEST_BUILT, SMALLEST_LAND, Axis, Frontage, Strips
from .plots import Plots, Stretches, all_kerbs, exact_medians, lay_out_plots, look_up, right_offset

_PART_SIZE = 1000  # cells

T = TypeVar("T")


class Built(NamedTuple):
    block: np.ndarray
    density: np.ndarray  # B
    roof_height: np.ndarray  # mean, weighted by footprint area; infinite without buildings
    fixed: np.ndarray  # the block's B holds at each place in it: it was edited, or is a whole side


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
    frontage: Frontage

    def at(self, measure: np.ndarray, right: np.ndarray) -> Built:
        """The blocks and plots at these measures, on the right or else on the left."""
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
        edited = np.isin(block, blocks)
        of_kerbs = np.where(edited, density[block], self.built.density)
        return replace(
            self,
            blocks=replace(self.blocks, density=density),
            built=self.built._replace(density=of_kerbs, fixed=self.built.fixed | edited),
        )


def survey_land(network: Network, buildings: Buildings, settings: Settings, runner: Runner) -> Land:
    segments = network.segments
    plots = lay_out_plots(segments, settings.block_length)
    sums = _survey_plots(segments, plots, buildings, runner.stage(0, 0.3))
    frontage = _survey_frontage(segments, settings.block_length, buildings, runner.stage(0.3, 1))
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
    built = Built(kerbs.block, density, roof_height, np.full(len(kerbs), not settings.block_length))
    return Land(
        Blocks(section, side, area, of_blocks), kerbs, built, right_offset(segments), frontage
    )


def _density_and_height(sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    land, built, volume = sums.T
    built = np.where((land < SMALLEST_LAND) | (built < SMALLEST_BUILT), 0, built)
    # Rounded, so that noise in the last digits cannot carry a plot across a threshold.
    return (
        (built / np.maximum(land, SMALLEST_LAND) + 1e-9).round(5),
        np.where(built > 0, volume / np.maximum(built, SMALLEST_BUILT), np.inf).round(3),
    )


def _survey_plots(
    segments: Segments, plots: Plots, buildings: Buildings, runner: Runner
) -> np.ndarray:
    """The land area, built area and built volume of each plot."""
    cells = _cells(segments, plots.surveyed)
    found = _survey(segments, cells, shapely.polygons(plots.medians), buildings, runner, _cell_sums)
    sums = np.concatenate([np.zeros((0, 3)), *found])
    return group_sum(cells.stretch, sums, len(plots.length))


def _survey_frontage(
    segments: Segments, block_length: float, buildings: Buildings, runner: Runner
) -> Frontage:
    """Apart from the plots, whose borders and medians move when a road is drawn longer."""
    axis, strips = Axis.of(segments, block_length), []
    if block_length:
        kerbs = all_kerbs(segments, block_length)
        cells = _cells(segments, kerbs)
        cells = cells.take(_near_town(segments, buildings, block_length)[cells.segment])
        right = kerbs.right[cells.stretch]
        on_axis = axis.of_cells(segments, cells, right), cells.fans, right
        medians = exact_medians(segments)
        strips = _survey(segments, cells, medians, buildings, runner, _strips, *on_axis)
    return Frontage.of(segments, block_length, axis, strips)


def _near_town(segments: Segments, buildings: Buildings, block_length: float) -> np.ndarray:
    """Whether a segment's land can enter a density other than 0. Few do, in a study of one site."""
    reach = block_length + 2 * (SURVEY_DEPTH + segments.half_width.max())
    boxes = grown_boxes(shapely.bounds(segments.lines()), reach)
    extent = shapely.box(*shapely.total_bounds(buildings.footprint)) if len(buildings) else None
    return shapely.intersects(boxes, extent)


def _cells(segments: Segments, stretches: Stretches) -> Cells:
    cells = land_cells(segments, stretches, SURVEY_DEPTH)
    return cells.take(cells.depth.max(axis=1) > 0)


def _survey(
    segments: Segments,
    cells: Cells,
    medians: np.ndarray,
    buildings: Buildings,
    runner: Runner,
    measure: Callable[[tuple], T],
    *columns: np.ndarray,
) -> list[T]:
    """`measure` of the cells in parts, each with what covers it and its rows of `columns`."""
    land = Trapezoids.of(cells)
    surfaces = np.concatenate([segments.strips(0), medians])
    road_of_surface = np.append(segments.road, np.full(len(medians), -1))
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
            ground = land.take(rows), covers.take(near), np.append(housed, paved[other]), cover
            yield ground, *(column[rows] for column in columns)

    return list(runner.map(measure, parts(), len(starts)))


def _cell_sums(part: tuple) -> np.ndarray:
    (ground,) = part
    slices = coverage(*ground)
    return group_sum(slices.cell, slices.sums, len(ground[0]))


def _strips(part: tuple) -> Strips:
    ground, *on_axis = part
    return Strips.of(fine_coverage(*ground), *on_axis)
