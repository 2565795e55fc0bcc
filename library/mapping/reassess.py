"""An assessment judged again with another emission, without a new propagation."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.assess import Assessment
from ...assessment.roads.network import kinds, line_table
from ...assessment.settings import PERIODS
from ...assessment.uncertainty.calibration import Evidence
from ...common.messages import Text
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.layers.geometry import LINES
from ...inputs.layers.layer import Layer
from ...inputs.town import validated_roads
from ..job import own_copy
from .study import Study, StudyAssessment

_BY_PERIOD = ("light", "heavy", "speed", "corr", "cal", "sigma", "resid", "cen_err", "meas")
EMISSION_FIELDS = [
    *(f"{name}_{period}" for name in _BY_PERIOD for period in PERIODS),
    *("flow", "pavement", "pave_age", "gradient", "has_gradient"),
]


def reassess(
    result: Assessment, roads: gpd.GeoDataFrame, *, runner: Runner | None = None
) -> Assessment:
    """What `assess` would give with these roads in place of the former, and all else as before.

    It is quick where only traffic, speed, flow, pavement, `corr_*` or measured values differ.
    Any other change, such as a wall or a new line, is calculated in full.
    """
    study = cast(StudyAssessment, result).study
    layers, about_roads = replace(study.layers, roads=own_copy(roads)), Notes()
    layer = Layer.checked(roads, Text("Roads"), LINES, Notes())
    table = validated_roads(layer, layers, study.town.roads.crs, about_roads, result.settings.year)
    if not _differ_in_emission_only(study.town.roads, table):
        return Study.read(layers, result.settings, runner).assessed()
    outdated = set(map(id, study.town.about_roads))
    notes = Notes([*about_roads, *(n for n in study.reading_notes if id(n) not in outdated)])
    town = replace(study.town, roads=table, about_roads=tuple(about_roads))
    unmeasured = study.evidence.unmeasured.with_traffic(line_table(table)[0])
    study = Study.of(
        layers, town, Evidence(unmeasured, study.evidence.microphones), notes, study.runner
    )
    study = replace(study, railways=cast(StudyAssessment, result).study.railways)
    return study.judged(result.candidates, result.runner)


def _differ_in_emission_only(before: gpd.GeoDataFrame, after: gpd.GeoDataFrame) -> bool:
    if len(before) != len(after):
        return False
    if not shapely.equals_exact(*(np.asarray(t.geometry) for t in (before, after))).all():
        return False
    # As text, because NaN equals nothing.
    if before["microphones"].map(repr).tolist() != after["microphones"].map(repr).tolist():
        return False
    old, new = (pd.DataFrame(t.drop(columns=["geometry", "microphones"])) for t in (before, after))
    measured = [f"meas_{period}" for period in PERIODS]
    if not old.drop(columns=EMISSION_FIELDS).equals(new.drop(columns=EMISSION_FIELDS)):
        return False
    if not old[measured].isna().equals(new[measured].isna()):
        return False
    # Lines that were alike were heard as one, so they must still be alike.
    pairs = np.unique(np.column_stack([kinds(old), kinds(new)]), axis=0)
    return len(pairs) == pairs[-1, 0] + 1
