"""Distance bands: 10 m wide from the road edge, split once more at the proximal limit."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...common.runner import Runner
from ..geometry.plane import difference, intersection, union
from ..roads.segments import Segments
from .block_land import Site, group_blocks, sites
from .block_layout import SIDES
from .scene import Scene

BAND_WIDTH = 10.0
_SLIVER = 0.5  # m²


def band_edges(depth: float, proximal_depth: float = 0.0) -> np.ndarray:
    edges = {*np.arange(0, depth, BAND_WIDTH).tolist(), min(proximal_depth, depth), depth}
    return np.array(sorted(edges), dtype=float)


def band_of(distance: np.ndarray, proximal_depth: np.ndarray, depth: float) -> np.ndarray:
    """From and to, side by side. A band includes its far edge, as "within 15 m" does."""
    result = np.zeros((len(distance), 2))
    for limit in np.unique(proximal_depth):
        rows, edges = proximal_depth == limit, band_edges(depth, limit)
        outer = np.clip(np.searchsorted(edges, distance[rows]), 1, len(edges) - 1)
        result[rows] = np.column_stack([edges[outer - 1], edges[outer]])
    return result


def band_table(scene: Scene, runner: Runner) -> pd.DataFrame:
    """A polygon for each block and band, with the fields of the BLOCKS output."""
    network, layout, depth = scene.network, scene.layout, scene.settings.depth
    facing = np.flatnonzero(layout.kerb_faces_land)
    splits = network.segments.proximal_depth[network.stations.segment[facing // 2]] % BAND_WIDTH > 0
    is_split = np.bincount(layout.kerb_block[facing], splits) > 0

    def own_segments(site: Site) -> Segments:
        near = network.segments.take(np.sort(scene.segment_index.query(site.window)))
        return near.take(near.section == layout.section[site.blocks[0]])

    groups = group_blocks(layout, np.arange(len(layout.section)))
    parts = (
        (site, is_split[site.blocks], own_segments(site), depth)
        for site in sites(groups, network, layout, depth)
    )
    bands = [band for part in runner.map(_bands_of_blocks, parts, len(groups)) for band in part]
    table = pd.DataFrame(bands, columns=["block", "band_from", "band_to", "proximal", "geometry"])
    number = table["block"].to_numpy(int)
    table.insert(0, "section", scene.network.sections[layout.section[number]])
    table.insert(2, "side", np.array(SIDES, dtype=object)[layout.side[number]])
    table.insert(6, "density", scene.blocks.density[number])
    table["block"] = number + 1
    return table.sort_values(["block", "band_from"], kind="stable", ignore_index=True)


def _bands_of_blocks(part: tuple[Site, np.ndarray, Segments, float]) -> list[tuple]:
    site, is_split, segments, depth = part
    trunk = segments.take(segments.proximal_depth > 0)
    proximal = union(trunk.strips(trunk.proximal_depth))
    edges = band_edges(depth, 15 if is_split.any() else 0)
    rest, inner, bands = site.land(), np.zeros(len(site.blocks)), []
    for outer in edges[1:]:
        rows = np.flatnonzero(is_split | (outer != 15) | (outer == depth))
        band = rest[rows]
        if outer < depth:
            within = union(segments.strips(outer))
            band, rest[rows] = intersection(band, within), difference(band, within)
        pieces = [(False, band)]
        if outer <= 20:
            near = intersection(band, proximal)
            all_near = shapely.area(band) - shapely.area(near) < _SLIVER
            none_near = shapely.area(near) < _SLIVER
            # Only where the number of lanes changes does the proximal limit run through a band.
            far = np.where(none_near, band, difference(band, proximal))
            pieces = [(True, np.where(all_near, band, near)), (False, far)]
        bands += [
            (site.blocks[row], inner[row], outer, is_near, _as_multipolygon(shape))
            for is_near, shapes in pieces
            for row, shape in zip(rows, shapes)
            if shape.area >= _SLIVER
        ]
        inner[rows] = outer
    return bands


def _as_multipolygon(shape: shapely.Geometry) -> shapely.MultiPolygon:
    parts = shapely.get_parts(shape)
    return shapely.multipolygons(parts[shapely.area(parts) > 1e-3])
