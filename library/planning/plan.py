"""The plan of measures."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...assessment.planning.offers import make_offers
from ...assessment.planning.plan import Plan, Works, make_plan
from ...assessment.roads.network import line_table
from ...assessment.settings import Settings
from ...assessment.town.area import cut_at_border
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.layers.roads.allowed_measures import allowed_on, read_measures
from ...inputs.town import Town, read_town
from ..job import described
from ..mapping.study import Study, split_options
from .applying import barriers_after, roads_after, side_streets
from .jobs import PLAN


@described(PLAN)
def plan(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    measures: pd.DataFrame | Path | str,
    zones: gpd.GeoDataFrame | None = None,
    *,
    budget: float | None = None,
    target: float | None = None,
    runner: Runner | None = None,
    **options: Any,
) -> Plan:
    """The measures that gain most dwellings for a `budget`, or reach a `target` rate cheapest.

    The result has `output`, `roads_after`, `barriers_after`, `unhelped` and `numbers`, and the
    assessments `before` and `after`.
    """
    if (budget is None) == (target is None):
        raise InputError(tr("Give either BUDGET or TARGET, and leave the other empty."))
    runner, notes = runner or Runner(), Notes()
    offered = read_measures(measures, notes)
    if not roads.index.is_unique:
        roads = roads.reset_index(drop=True)
    reading, settings = split_options({**options, "zones": zones})
    layers = Layers(roads, buildings, **reading)
    study = Study.read(layers, settings, runner.stage(0, 0.15), reader=_town_cut_at_border)
    scene = study.scene
    allowed = allowed_on(offered, scene.network.roads, scene.edition)
    lines = line_table(study.town.roads)[1]
    offers = make_offers(scene, lines, allowed, side_streets(layers, study.town.roads))
    before = study.assessed()

    def carry_out(chosen: np.ndarray, runner: Runner) -> Works:
        after = roads_after(study, offers, chosen), barriers_after(study, offers, chosen)
        if not chosen.any():
            return Works(*after, before)
        changed = replace(layers, roads=after[0], barriers=after[1] if len(after[1]) else None)
        return Works(*after, Study.read(changed, scene.settings, runner).assessed())

    found = make_plan(before, offers, budget, target, carry_out, runner.stage(0.15, 1))
    if found.chosen.any() and study.evidence.microphones is not None:
        notes.add(
            Text(
                "The layers after the plan say in was_* and planned what was different when the "
                "levels were measured. Assess them with the same measurements, and clear those "
                "fields once you have measured anew"
            ).operator_only()
        )
    return replace(found, reading_notes=notes)


def _town_cut_at_border(layers: Layers, settings: Settings, notes: Notes, farthest: float) -> Town:
    """A pavement or a speed limit ends at the border of the area."""
    town = read_town(layers, settings, notes, farthest)
    return town if town.area is None else replace(town, roads=cut_at_border(town.roads, town.area))
