"""How densely and how high the land beside the roads is built on."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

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
_MOST_KEPT = 60_000  # cells, of 0.7 kB each: a ward's survey is kept, but not a prefecture's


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
    near_town: np.ndarray  # for each segment: whether its frontage was surveyed
    surveys: tuple[_Survey, ...] = ()  # from which it is soon made again for other buildings

    def __getstate__(self) -> dict:
        """A worker has no use for the surveys."""
        return {**vars(self), "surveys": ()}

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


def survey_land(
    network: Network,
    buildings: Buildings,
    settings: Settings,
    runner: Runner,
    earlier: Land | None = None,
    changed: np.ndarray | None = None,
) -> Land:
    """`earlier` is the land beside the same roads, before some footprints `changed`."""
    segments, length = network.segments, settings.block_length
    plots = lay_out_plots(segments, length)
    near = _near_town(segments, buildings, length)
    planned = earlier.surveys if earlier and np.array_equal(near, earlier.near_town) else ()
    planned = planned or _plan_surveys(segments, plots, length, near)
    stages = runner.stage(0, 0.3), runner.stage(0.3, 1)
    surveys = tuple(one.made(segments, buildings, r, changed) for one, r in zip(planned, stages))
    of_cells = np.concatenate([np.zeros((0, 3)), *surveys[0].found])
    sums = group_sum(surveys[0].cells.stretch, of_cells, len(plots.length))
    strips = list(surveys[1].found) if length else []
    frontage = Frontage.of(segments, length, Axis.of(segments, length), strips)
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
    kept = surveys if len(surveys[-1].cells) <= _MOST_KEPT else ()
    blocks = Blocks(section, side, area, of_blocks)
    return Land(blocks, kerbs, built, right_offset(segments), frontage, near, kept)


def _density_and_height(sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    land, built, volume = sums.T
    built = np.where((land < SMALLEST_LAND) | (built < SMALLEST_BUILT), 0, built)
    # Rounded, so that noise in the last digits cannot carry a plot across a threshold.
    return (
        (built / np.maximum(land, SMALLEST_LAND) + 1e-9).round(5),
        np.where(built > 0, volume / np.maximum(built, SMALLEST_BUILT), np.inf).round(3),
    )


def _plan_surveys(
    segments: Segments, plots: Plots, block_length: float, near: np.ndarray
) -> tuple[_Survey, ...]:
    """That of the plots, and with a block length that of the frontage.

    The frontage is apart, because the plots' borders and medians move when a road is drawn longer.
    """
    of_plots = _Survey(
        _cells(segments, plots.surveyed), shapely.polygons(plots.medians), _cell_sums
    )
    if not block_length:
        return (of_plots,)
    kerbs = all_kerbs(segments, block_length)
    cells = _cells(segments, kerbs)
    cells = cells.take(near[cells.segment])
    right = kerbs.right[cells.stretch]
    on_axis = Axis.of(segments, block_length).of_cells(segments, cells, right), cells.fans, right
    return of_plots, _Survey(cells, exact_medians(segments), _strips, on_axis)


def _near_town(segments: Segments, buildings: Buildings, block_length: float) -> np.ndarray:
    """Whether a segment's land can enter a density other than 0. Few do, in a study of one site."""
    reach = block_length + 2 * (SURVEY_DEPTH + segments.half_width.max())
    boxes = grown_boxes(shapely.bounds(segments.lines()), reach)
    extent = shapely.box(*shapely.total_bounds(buildings.footprint)) if len(buildings) else None
    return shapely.intersects(boxes, extent)


def _cells(segments: Segments, stretches: Stretches) -> Cells:
    cells = land_cells(segments, stretches, SURVEY_DEPTH)
    return cells.take(cells.depth.max(axis=1) > 0)


@dataclass(frozen=True)
class _Survey:
    """`measure` of some cells in parts, each with what covers it and its rows of `columns`."""

    cells: Cells
    medians: np.ndarray
    measure: Callable[[tuple], Any]
    columns: tuple[np.ndarray, ...] = ()
    found: tuple = ()  # for each part

    def made(
        self, segments: Segments, buildings: Buildings, runner: Runner, changed: np.ndarray | None
    ) -> _Survey:
        """Where only some footprints have `changed`, the parts that lie elsewhere are kept."""
        cells, land = self.cells, Trapezoids.of(self.cells)
        surfaces = np.concatenate([segments.strips(0), self.medians])
        road_of_surface = np.append(segments.road, np.full(len(self.medians), -1))
        surface_index = shapely.STRtree(surfaces)
        covers = Covers(
            np.concatenate([buildings.footprint, surfaces]),
            np.append(buildings.height, np.full(len(surfaces), np.nan)),
        )
        starts = np.arange(0, len(land), _PART_SIZE)
        if self.found and changed is not None:
            touched = shapely.STRtree(changed).query(land.boxes())[0]
            starts = starts[np.unique(touched // _PART_SIZE)]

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
                yield ground, *(column[rows] for column in self.columns)

        # Memory that a worker thread took serves no other thread, so what lasts is copied out.
        measured = list(map(copy.deepcopy, runner.map(self.measure, parts(), len(starts))))
        found = dict(enumerate(self.found)) | dict(zip((starts // _PART_SIZE).tolist(), measured))
        return replace(self, found=tuple(found.values()))


def _cell_sums(part: tuple) -> np.ndarray:
    (ground,) = part
    slices = coverage(*ground)
    return group_sum(slices.cell, slices.sums, len(ground[0]))


def _strips(part: tuple) -> Strips:
    ground, *on_axis = part
    return Strips.of(fine_coverage(*ground), *on_axis)
