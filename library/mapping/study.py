"""From the arguments that all mapping functions share to a town that is ready for propagation."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...acoustics.emission import Edition
from ...assessment.assess import Assessment
from ...assessment.dwellings.receivers import Candidates, propagate_to_dwellings
from ...assessment.geometry.terrain import Terrain
from ...assessment.hearing.alternatives import Alternatives
from ...assessment.hearing.hearing import Digest, digest_of_dwellings
from ...assessment.levels.measured import as_measured
from ...assessment.propagation.transfers import Points
from ...assessment.railways.dwellings import RailDwellings, dwellings_beside
from ...assessment.railways.levels import Railways
from ...assessment.results.areas import Areas
from ...assessment.results.point_table import in_field_order, levels_at
from ...assessment.settings import HEARING_RANGE, Settings
from ...assessment.town.area import limited_to
from ...assessment.town.blocks import Land, survey_land
from ...assessment.town.scene import Scene, build_scene
from ...assessment.uncertainty.calibration import Evidence
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.layers.barriers import read_barriers
from ...inputs.layers.roads.coefficients import read_emission_table
from ...inputs.layers.step_outputs import checked_coefficients, read_blocks
from ...inputs.layers.terrain.reading import read_terrain
from ...inputs.town import Town, read_town
from .edited_blocks import with_densities
from .railways import railways_alone, railways_beside, without_roads

_GROUND_BEYOND = 150.0  # m further than the points, to which the terrain is read


@dataclass(frozen=True)
class Study:
    """The inputs as given and as read, and the scene with its final emission."""

    layers: Layers
    town: Town
    evidence: Evidence  # the measurements, and the scene as if there were none
    scene: Scene
    reading_notes: Notes  # those of `notes` that were made before the measurements were met
    notes: Notes
    runner: Runner  # for the work that remains
    railways: Railways | None = None

    @property
    def has_roads(self) -> bool:
        """Without any, `town` and `scene` are those of the railways, and the scene is silent."""
        return self.layers.roads is not None

    @classmethod
    def read(
        cls,
        layers: Layers,
        settings: Settings,
        runner: Runner | None = None,
        share: float = 0.4,
        farthest: float = 0.0,
        reader: Callable[[Layers, Settings, Notes, float], Town] = read_town,
    ) -> Study:
        """`share` is how much of the whole job this is, for the progress.

        `farthest` is how far from the roads levels will be wanted, if beyond the depth, in m.
        """
        notes, runner = Notes(), runner or Runner()
        building, railways = runner.stage(0.2 * share, share), None
        if layers.roads is None and reader is read_town:
            town, scene, railways = railways_alone(layers, settings, notes, building, farthest)
        else:
            town = reader(layers, settings, notes, farthest)
            runner.report(0.2 * share)
            scene = read_scene(layers, town, settings, notes, building, farthest)
            if layers.railways is not None and reader is read_town:
                railways = railways_beside(layers, town, scene, notes, runner.stage(share, share))
        evidence = Evidence.of(scene, runner.stage(share, share))
        study = cls.of(layers, town, evidence, notes, runner.stage(share, 1))
        return replace(study, railways=railways)

    @classmethod
    def of(
        cls, layers: Layers, town: Town, evidence: Evidence, reading_notes: Notes, runner: Runner
    ) -> Study:
        """With the emission that the measurements demand and, with CALIBRATE, suggest."""
        notes, scene = Notes(reading_notes), evidence.unmeasured
        if scene.settings.calibrate:
            scene = evidence.demanded().unmeasured
            evidence.demanded().note_use(notes)
        scene = as_measured(scene, evidence.microphones, notes)
        return cls(layers, town, evidence, scene, reading_notes, notes, runner)

    def with_method(self, method: str) -> Study:
        scene = self.evidence.unmeasured
        scene = replace(scene, settings=replace(scene.settings, method=method))
        evidence = Evidence.of(scene, self.runner.stage(0, 0))
        return Study.of(self.layers, self.town, evidence, self.reading_notes, self.runner)

    def levels_at(self, places: pd.DataFrame) -> pd.DataFrame:
        """The roads' fields and any railways', for a table of `x`, `y` and `height`."""
        if self.railways is None:
            return levels_at(self.scene, places, self.runner)
        share = 0.5 * self.has_roads
        points = Points(places[["x", "y"]].to_numpy(float), places["height"].to_numpy(float))
        if self.has_roads:
            found = levels_at(self.scene, places, self.runner.stage(0, share))
        else:
            found = without_roads(self.scene, points).set_axis(places.index)
        trains = self.railways.levels_at(points, self.runner.stage(share, 1))
        return in_field_order(found.join(trains.set_axis(places.index)))

    def assessed(self, runner: Runner | None = None, repaving: bool = True) -> StudyAssessment:
        """`repaving` keeps the transfers, to judge it again with other traffic or pavements."""
        if not self.has_roads:
            raise InputError(tr("An assessment needs ROADS. Choose a layer of roads."))
        runner = runner or self.runner
        stated = self.town.buildings["receiver"].to_numpy()
        if repaving:
            candidates = propagate_to_dwellings(self.scene, runner, repaving, stated)
            return self.judged(candidates, runner.stage(1, 1))
        alternatives = Alternatives(self.scene, self.evidence)
        digest = digest_of_dwellings(self.scene, alternatives, runner, stated)
        return self.judged(digest, runner.stage(1, 1))

    def judged(self, propagated: Candidates | Digest, runner: Runner) -> StudyAssessment:
        """At receivers whose transfers are known."""
        buildings = self.town.buildings, self.layers.buildings
        return StudyAssessment(
            self.scene, propagated, *buildings, self.notes, runner, self.evidence, self
        )


@dataclass(frozen=True)
class StudyAssessment(Assessment):
    """An assessment that knows its inputs, so that it can be made again with other roads."""

    study: Study = dataclasses.field(repr=False)

    @property
    def corrections(self) -> pd.DataFrame | None:
        return self.study.town.corrections

    @property
    def area(self) -> Areas | None:
        return self.study.town.areas

    @cached_property
    def railways(self) -> RailDwellings | None:
        if (railways := self.study.railways) is None:
            return None
        return dwellings_beside(railways, self.input_buildings.crs, self.runner)

    @cached_property
    def receivers(self) -> gpd.GeoDataFrame:
        receivers, railways = super().receivers, self.study.railways
        if railways is None:
            return receivers
        trains = railways.levels_at(self.points, self.runner)
        for name in trains:
            receivers.insert(receivers.columns.get_loc("flags"), name, trains[name])
        return receivers


def split_options(options: dict[str, Any]) -> tuple[dict[str, Any], Settings]:
    """The keyword arguments of `Layers`, and the settings that the others make."""
    reading = {field.name for field in dataclasses.fields(Layers)}
    chosen = {name: value for name, value in options.items() if name not in reading}
    if chosen.get("coefficients") is not None:
        chosen["coefficients"] = checked_coefficients(chosen["coefficients"])
    return {name: options[name] for name in reading & set(options)}, Settings(**chosen)


def study_of(
    roads: gpd.GeoDataFrame | None,
    buildings: gpd.GeoDataFrame,
    *,
    runner: Runner | None = None,
    share: float = 0.4,
    farthest: float = 0.0,
    **options: Any,
) -> Study:
    """`Study.read` from the arguments of a job."""
    reading, settings = split_options(options)
    return Study.read(Layers(roads, buildings, **reading), settings, runner, share, farthest)


def read_scene(
    layers: Layers,
    town: Town,
    settings: Settings,
    notes: Notes,
    runner: Runner,
    farthest: float = 0.0,
    survey: Callable[..., Land] = survey_land,
) -> Scene:
    """As if nothing were measured."""
    roads, barriers, done = town.roads, None, runner.stage(1, 1)
    if layers.barriers is not None:
        field = layers.barrier_height_field
        barriers = read_barriers(layers.barriers, roads, HEARING_RANGE, field, notes)
    terrain = _terrain(layers, town, max(settings.depth, farthest), notes, runner.stage(0, 0))
    edition: Edition = settings.edition
    if layers.emission_table is not None:
        edition = read_emission_table(layers.emission_table, notes)
    scene = build_scene(roads, town.buildings, barriers, settings, runner, terrain, edition, survey)
    if town.area is not None:
        scene = limited_to(scene, town.area)
    if layers.blocks is not None:
        scene = with_densities(scene, read_blocks(layers.blocks, roads.crs, notes), notes, done)
    return scene


def _terrain(
    layers: Layers, town: Town, depth: float, notes: Notes, runner: Runner
) -> Terrain | None:
    roads = town.roads
    if layers.terrain is None:
        notes.warn(
            Text(
                "Roads: embankments, cuttings or viaducts without 'road_h', taken as level with "
                "the ground. Give their height, or TERRAIN"
            ).plainly(
                "Embankments, cuttings and viaducts of unknown height were taken as level "
                "with the ground"
            ),
            ((roads["structure"] != "grade") & (roads["road_h"] == 0)).sum(),
        )
        return None
    reach = roads["edge"].max() + depth + _GROUND_BEYOND
    lines, footprints = np.asarray(roads.geometry), np.asarray(town.buildings.geometry)
    return read_terrain(layers.terrain, roads.crs, lines, reach, notes, runner, footprints)
