"""Gives the land the densities of a blocks layer, by place: its numbers may be of another run."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
import shapely

from ...assessment.geometry.arrays import best_rows
from ...assessment.settings import SURVEY_DEPTH
from ...assessment.town.bands import bands_along
from ...assessment.town.scene import Scene
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner

_NEAR = 1.0  # m
_SAME_DENSITY = 1e-4


def with_densities(scene: Scene, given: pd.DataFrame, notes: Notes, runner: Runner) -> Scene:
    """Each block takes the density of the polygon of its section that lies at its front."""
    _refuse_other_roads(scene, given)
    # As in BLOCKS, and with the blocks that are not assessed: their roads are heard too.
    kerbs = scene.land.kerbs
    shown = np.bincount(kerbs.block, kerbs.assessed & kerbs.drawn)[kerbs.block] > 0
    own = bands_along(scene, kerbs.assessed | ~shown, runner)
    fronts = own.drop_duplicates("block")
    front, row = _polygons_at(fronts, given)
    block, density = fronts["block"].to_numpy()[front] - 1, given["density"].to_numpy()[row]
    # AREA may have clipped a block's front away.
    rest = given[~given["block"].isin(given["block"].to_numpy()[row])].drop_duplicates("block")
    clipped, band = _polygons_at(rest, own)
    behind = own["block"].to_numpy(int)[band] - 1
    middles = shapely.point_on_surface(fronts["geometry"].to_numpy())
    outside = ~shapely.intersects(scene.area, middles) & (scene.area is not None)
    new = ~np.isin(behind, block) & np.isin(behind, fronts["block"].to_numpy()[outside] - 1)
    block = np.append(block, behind[new])
    density = np.append(density, rest["density"].to_numpy()[clipped[new]])
    edited = np.abs(density - scene.land.blocks.density[block]) > _SAME_DENSITY
    notes.add(
        Text("Blocks: densities that differ from the buildings' own, used as given").plainly(
            "The building densities of some blocks were set by hand"
        ),
        edited.sum(),
    )
    land = scene.land.with_densities(block[edited], density[edited])

    notes.warn(
        Text(
            "Blocks: densities not used, because the blocks of this run are cut differently. "
            "Make the blocks again with the same roads and BLOCK_LENGTH"
        ).plainly(
            "Building densities that were set by hand could not be used, and were "
            "calculated from the buildings"
        ),
        (
            np.abs(rest["density"].to_numpy()[clipped] - land.blocks.density[behind])
            > _SAME_DENSITY
        ).sum(),
    )
    return replace(scene, land=land)


def _polygons_at(bands: pd.DataFrame, others: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of a band and the one of `others`, in the same section, that lies at its middle."""
    shapes = others["geometry"].to_numpy()
    middles = shapely.point_on_surface(bands["geometry"].to_numpy())
    band, other = shapely.STRtree(shapes).query(middles, "dwithin", _NEAR)
    same = bands["section"].to_numpy(object)[band] == others["section"].to_numpy(object)[other]
    band, other = band[same], other[same]
    # Where blocks overlap, at a fork, a band's own copy has the same centre.
    centres = shapely.centroid(bands["geometry"].to_numpy()[band]), shapely.centroid(shapes[other])
    best = best_rows(
        band,
        shapely.distance(middles[band], shapes[other]).round(1),
        shapely.distance(*centres).round(1),
        bands["block"].to_numpy()[band] != others["block"].to_numpy()[other],
    )
    return band[best], other[best]


def _refuse_other_roads(scene: Scene, given: pd.DataFrame) -> None:
    segments, shapes = scene.network.segments, given["geometry"].to_numpy()
    reach = max(scene.settings.depth, SURVEY_DEPTH)
    band, segment = scene.segments_near(shapes, reach)
    names = scene.network.sections[segments.section[segment]]
    beside = band[names == given["section"].to_numpy(object)[band]]
    fits = given["block"].isin(given["block"].to_numpy()[beside])
    if not fits.all():
        raise InputError(
            tr(
                "Blocks, feature {feature}: these roads have no such block. Make the blocks again "
                "with the same roads, DEPTH and BLOCK_LENGTH.",
                feature=given.index[~fits][0],
            )
        )
