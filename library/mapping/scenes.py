"""From the arguments that all mapping functions share to a scene."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, replace
from typing import Any

import geopandas as gpd
import numpy as np

from ...acoustics.emission import Edition
from ...assessment.assess import Assessment
from ...assessment.belief.calibration import Calibration, Evidence
from ...assessment.dwellings.receivers import hear_dwellings
from ...assessment.geometry.terrain import Terrain
from ...assessment.propagation.measured import Soundings, as_measured, take_soundings
from ...assessment.settings import HEARING_RANGE, Settings
from ...assessment.town.area import limited_to
from ...assessment.town.scene import Scene, build_scene
from ...common.messages import Text
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.layers.barriers import read_barriers
from ...inputs.layers.roads.coefficients import read_emission_table
from ...inputs.layers.step_outputs import checked_coefficients, read_blocks
from ...inputs.layers.terrain.reading import read_terrain
from ...inputs.town import Town, read_town
from .edited_blocks import with_densities

_GROUND_BEYOND = 150.0  # m further than the points, to which the terrain is read


@dataclass(frozen=True)
class Prepared:
    layers: Layers
    town: Town
    counted: Scene  # as if nothing were measured, and so without CALIBRATE
    soundings: Soundings | None
    scene: Scene
    reading_notes: Notes  # those of `notes` that were made before the measurements were met
    notes: Notes
    runner: Runner  # for the work that remains
    evidence: Evidence

    @property
    def calibration(self) -> Calibration | None:
        """What the measurements teach, whether or not CALIBRATE has applied it."""
        return self.evidence.calibration

    def with_method(self, method: str) -> Prepared:
        counted = replace(self.counted, settings=replace(self.counted.settings, method=method))
        soundings = take_soundings(counted, self.runner.stage(0, 0))
        return settled(self.layers, self.town, counted, soundings, self.reading_notes, self.runner)

    def assessed(self, runner: Runner | None = None, repaving: bool = True) -> Assessment:
        """`repaving` keeps what is needed to judge it again with other pavements."""
        runner = runner or self.runner
        candidates, buildings = hear_dwellings(self.scene, runner, repaving), self.town.buildings
        given, rest = self.layers.buildings, runner.stage(1, 1)
        return Assessment(self.scene, candidates, buildings, given, self.notes, rest, self)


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
    farthest: float = 0.0,
    **options: Any,
) -> Prepared:
    """`share` is how much of the whole job this is, for the progress.

    `farthest` is how far from the roads levels will be wanted, if beyond the depth.
    """
    reading, settings = split_options(options)
    return prepare_layers(Layers(roads, buildings, **reading), settings, runner, share, farthest)


def prepare_layers(
    layers: Layers,
    settings: Settings,
    runner: Runner | None = None,
    share: float = 0.4,
    farthest: float = 0.0,
) -> Prepared:
    notes, runner = Notes(), runner or Runner()
    town = read_town(layers, settings, notes, farthest)
    runner.report(0.2 * share)
    return prepare_town(layers, town, settings, notes, runner, share, farthest)


def prepare_town(
    layers: Layers,
    town: Town,
    settings: Settings,
    notes: Notes,
    runner: Runner,
    share: float = 0.4,
    farthest: float = 0.0,
) -> Prepared:
    roads, barriers, done = town.roads, None, runner.stage(share, share)
    if layers.barriers is not None:
        field = layers.barrier_height_field
        barriers = read_barriers(layers.barriers, roads, HEARING_RANGE, field, notes)
    terrain = _terrain(layers, town, max(settings.depth, farthest), notes, done)
    edition: Edition = settings.edition
    if layers.emission_table is not None:
        edition = read_emission_table(layers.emission_table, notes)
    building = runner.stage(0.2 * share, share)
    scene = build_scene(roads, town.buildings, barriers, settings, building, terrain, edition)
    if town.area is not None:
        scene = limited_to(scene, town.area)
    if layers.blocks is not None:
        scene = with_densities(scene, read_blocks(layers.blocks, roads.crs, notes), notes, done)
    return settled(layers, town, scene, take_soundings(scene, done), notes, runner.stage(share, 1))


def settled(
    layers: Layers,
    town: Town,
    counted: Scene,
    soundings: Soundings | None,
    reading_notes: Notes,
    runner: Runner,
) -> Prepared:
    """With the emission that the measurements demand and, with CALIBRATE, suggest.

    Needs no propagation."""
    notes, evidence, scene = Notes(reading_notes), Evidence(counted, soundings), counted
    if counted.settings.calibrate:
        scene = evidence.demanded().counted
        evidence.demanded().note_use(notes)
    scene = as_measured(scene, soundings, notes)
    return Prepared(layers, town, counted, soundings, scene, reading_notes, notes, runner, evidence)


def _terrain(
    layers: Layers, town: Town, depth: float, notes: Notes, runner: Runner
) -> Terrain | None:
    roads = town.roads
    if layers.terrain is None:
        notes.warn(
            Text(
                "Roads: embankments, cuttings or viaducts without 'road_h', taken as level with "
                "the ground. Give their height, or TERRAIN"
            ),
            ((roads["structure"] != "grade") & (roads["road_h"] == 0)).sum(),
        )
        return None
    reach = roads["edge"].max() + depth + _GROUND_BEYOND
    lines, footprints = np.asarray(roads.geometry), np.asarray(town.buildings.geometry)
    return read_terrain(layers.terrain, roads.crs, lines, reach, notes, runner, footprints)
