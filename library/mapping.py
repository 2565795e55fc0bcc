"""The jobs that work on a town."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from typing import Any

import geopandas as gpd

from ..assessment.assess import Assessment, assess_scene
from ..assessment.scene import build_scene
from ..assessment.settings import Settings
from ..common.notes import Notes
from ..common.runner import Runner
from ..inputs.town import Layers, read_town


def assess(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    zones: gpd.GeoDataFrame | None = None,
    method: str = "modal",
    *,
    fields: Mapping[str, str] | None = None,
    runner: Runner | None = None,
    **options: Any,
) -> Assessment:
    """A day and night level for every dwelling near the roads, and the achievement counts.

    `fields` picks columns that lack the default names, as in `{"light_d": "cars"}`.
    `options` are those of `Settings`, such as `depth`, `edition` and `standard`.
    Raises `InputError` with a message for the user where the input cannot be used.
    """
    reading = {f.name: options.pop(f.name) for f in dataclasses.fields(Layers) if f.name in options}
    settings, notes, runner = Settings(method=method, **options), Notes(), runner or Runner()
    town = read_town(Layers(roads, buildings, zones, fields, **reading), settings, notes)
    runner.report(0.1)
    scene = build_scene(town.roads, town.buildings, settings, notes, runner.stage(0.1, 0.5))
    return assess_scene(scene, town.buildings, buildings, notes, runner.stage(0.5, 1))
