"""The assessment, by one method or by all."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import geopandas as gpd
import pandas as pd

from ..assessment.assess import Assessment, assess_scene
from ..assessment.settings import METHODS
from ..common.notes import Notes
from .calculator import Outcome
from .town import prepare


def assess(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    zones: gpd.GeoDataFrame | None = None,
    method: str = "modal",
    **options: Any,
) -> Assessment:
    """A day and night level for every dwelling near the roads, and the achievement counts.

    The options are the algorithm's parameters in lower case, such as `barriers`, `depth` and
    `standard`; `fields={"light_d": "cars"}` picks columns that lack the default names.
    Raises `InputError` with a message for the user where the input cannot be used.
    """
    ready = prepare(roads, buildings, zones=zones, method=method, **options)
    return assess_scene(ready.scene, ready.town.buildings, buildings, ready.notes, ready.runner)


def compare_methods(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    zones: gpd.GeoDataFrame | None = None,
    **options: Any,
) -> Outcome:
    """The table `output`: each method's counts, and the share of dwellings outside its range."""
    # `path` reads the most buildings, so its scene serves every method.
    ready = prepare(roads, buildings, zones=zones, method="path", share=0.15, **options)
    rows = []
    for number, method in enumerate(METHODS):
        scene = replace(ready.scene, settings=replace(ready.scene.settings, method=method))
        runner = ready.runner.stage(number / len(METHODS), (number + 1) / len(METHODS))
        result = assess_scene(scene, ready.town.buildings, buildings, Notes(), runner)
        rows.append({"method": method, **result.totals, "outside": result.share_out_of_range})
    return Outcome({"output": pd.DataFrame(rows)}, notes=ready.notes)
