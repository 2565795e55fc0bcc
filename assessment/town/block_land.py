"""The land of each block, as polygons."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import changes, group_sum, run_numbers, split_by, tile_keys
from ..geometry.plane import difference, grown_boxes, intersection, left_of, polygonal, union
from ..roads.network import Network
from ..roads.stations import SPACING
from .block_layout import Layout

_PART_SIZE = 1000.0  # m


@dataclass(frozen=True)
class Site:
    """All that the land of some neighbouring blocks of one section is made from."""

    blocks: np.ndarray
    window: shapely.Geometry  # contains them
    kerb_xy: np.ndarray
    kerb_block: np.ndarray
    strips: np.ndarray
    surfaces: np.ndarray

    def land(self) -> np.ndarray:
        """Each block gets the ground that is nearer to its kerbs than to the section's others."""
        ground = difference(union(self.strips), union(self.surfaces))
        if len(np.unique(self.kerb_block)) == 1:
            return ground
        kerbs = shapely.points(self.kerb_xy)
        diagram = shapely.voronoi_polygons(shapely.multipoints(kerbs), extend_to=self.window)
        cells = shapely.get_parts(diagram)
        cell, kerb = shapely.STRtree(kerbs).query(cells, "intersects")
        owner = self.kerb_block[kerb]
        regions = [_joined(cells[cell[owner == block]]) for block in self.blocks]
        return intersection(regions, ground)


def _joined(cells: np.ndarray) -> shapely.Geometry:
    """Voronoi cells share their vertices exactly, as a rule, which allows a far quicker union."""
    with contextlib.suppress(shapely.GEOSException):
        if (region := shapely.coverage_union_all(cells)).is_valid:
            return region
    return union(cells)


def block_windows(network: Network, layout: Layout, depth: float) -> np.ndarray:
    """A rectangle that contains each block."""
    order = np.argsort(layout.kerb_block, kind="stable")
    first, xy = np.flatnonzero(changes(layout.kerb_block[order])), layout.kerb_xy[order]
    bounds = np.hstack([np.minimum.reduceat(xy, first), np.maximum.reduceat(xy, first)])
    return grown_boxes(bounds, depth + 3 * SPACING)


def group_blocks(layout: Layout, blocks: np.ndarray) -> list[np.ndarray]:
    """The blocks in groups that share a section and lie together."""
    centre = group_sum(layout.kerb_block, layout.kerb_xy, len(layout.section))
    centre /= np.bincount(layout.kerb_block)[:, None]
    tiles, tile = np.unique(tile_keys(centre[blocks], _PART_SIZE), return_inverse=True)
    return [blocks[rows] for rows in split_by(layout.section[blocks] * len(tiles) + tile)]


def sites(
    groups: list[np.ndarray], network: Network, layout: Layout, depth: float
) -> Iterator[Site]:
    segments, windows = network.segments, block_windows(network, layout, depth)
    strips = segments.strips(depth)
    surfaces = np.concatenate([segments.strips(0), _medians(network)])
    strip_index, surface_index = shapely.STRtree(strips), shapely.STRtree(surfaces)
    kerbs = np.flatnonzero(layout.kerb_faces_land)
    kerbs_of_block = split_by(layout.kerb_block[kerbs])
    window_index = shapely.STRtree(windows)
    for blocks in groups:
        section, own = layout.section[blocks[0]], windows[blocks]
        rivals = np.unique(window_index.query(own)[1])
        rivals = rivals[layout.section[rivals] == section]
        rival_kerbs = kerbs[np.concatenate([kerbs_of_block[block] for block in rivals])]
        near = np.unique(strip_index.query(own)[1])
        near = strips[near[segments.section[near] == section]]
        beside = np.intersect1d(surface_index.query(own)[1], surface_index.query(near)[1])
        yield Site(
            blocks=blocks,
            window=shapely.box(*shapely.total_bounds(own)),
            kerb_xy=layout.kerb_xy[rival_kerbs] + _jitter(rival_kerbs),
            kerb_block=layout.kerb_block[rival_kerbs],
            strips=near,
            surfaces=surfaces[beside],
        )


def _jitter(kerbs: np.ndarray) -> np.ndarray:
    """A hundredth of a millimetre: GEOS's Voronoi diagram can fail on a perfect grid."""
    return 1e-5 * np.sin(np.outer(kerbs + 1.0, [12.9898, 78.233]) ** 2)


def _medians(network: Network) -> np.ndarray:
    """Polygons that cover what lies between the lines of one road."""
    stations = network.stations
    half_width = network.segments.half_width[stations.segment]
    side, station = np.nonzero(
        (network.road_edges > half_width[:, None] + 1).T & network.has_median
    )
    run = run_numbers(side, stations.slot[station], station - np.arange(len(station)))
    first, last = changes(run), changes(run[::-1])[::-1]
    # Well short of the far edge, so that no corner sticks out of a bend.
    reach = np.maximum(network.road_edges[station, side] - half_width[station], 1) * (1 - 2 * side)
    ahead = -left_of(stations.left[station]) * 0.501 * stations.length[station, None]
    rows = np.concatenate([np.flatnonzero(first), np.arange(len(run)), np.flatnonzero(last)])
    shift = np.concatenate([-ahead[first], 0 * ahead, ahead[last]])
    place = rows + np.repeat([-0.25, 0, 0.25], [first.sum(), len(run), last.sum()])
    near = stations.xy[station[rows]] + shift
    far = near + stations.left[station[rows]] * reach[rows, None]
    ring = np.tile(run[rows], 2)
    order = np.lexsort((np.concatenate([place, 2 * len(run) - place]), ring))
    if not len(order):
        return np.zeros(0, dtype=object)
    outlines = shapely.linearrings(np.concatenate([near, far])[order], indices=ring[order])
    return polygonal(shapely.make_valid(shapely.simplify(shapely.polygons(outlines), 0.01)))
