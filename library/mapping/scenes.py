"""From the arguments that all mapping functions share to a scene."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from typing import Any

import geopandas as gpd

from ...assessment.settings import Settings
from ...assessment.town.scene import Scene, build_scene
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.layers.barriers import read_barriers
from ...inputs.layers.step_outputs import checked_coefficients, read_blocks
from ...inputs.town import Town, read_town
from .edited_blocks import with_densities


@dataclass(frozen=True)
class Prepared:
    town: Town
    scene: Scene
    notes: Notes
    runner: Runner  # for the work that remains


def split_options(options: dict[str, Any]) -> tuple[dict[str, Any], Settings]:
    """The keyword arguments of `Layers`, and the settings that the others make."""
    reading = {field.name for field in dataclasses.fields(Layers)}
    chosen = {name: value for name, value in options.items() if name not in reading}
    if chosen.get("coefficients") is not None:
        chosen["coefficients"] = checked_coefficients(chosen["coefficients"])
    return {name: options[name] for name in reading & set(options)}, Settings(**chosen)


def prepare(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    *,
    runner: Runner | None = None,
    share: float = 0.4,
    **options: Any,
) -> Prepared:
    """`share` is how much of the whole job this is, for the progress."""
    reading, settings = split_options(options)
    notes, runner = Notes(), runner or Runner()
    layers = Layers(roads, buildings, **reading)
    town, barriers = read_town(layers, settings, notes), None
    if layers.barriers is not None:
        barriers = read_barriers(
            layers.barriers, town.roads, settings.hearing_range, layers.barrier_height_field, notes
        )
    runner.report(0.2 * share)
    scene = build_scene(
        town.roads, town.buildings, barriers, settings, notes, runner.stage(0.2 * share, share)
    )
    if layers.blocks is not None:
        given = read_blocks(layers.blocks, town.roads.crs, notes)
        scene = with_densities(scene, given, notes, runner.stage(share, share))
    return Prepared(town, scene, notes, runner.stage(share, 1))
