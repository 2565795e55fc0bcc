"""The explanation of dwellings and places, from an assessment or from its inputs."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...assessment.levels.levels import STEPS
from ...assessment.railways.kinds import RAIL_FIELDS
from ...assessment.results.explanation import TO_STATED, of_period
from ...assessment.settings import PERIODS
from ...common.errors import InputError
from ...common.messages import tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...reports.explanation.explanation import Explanation
from ...reports.explanation.page import explanation_html, verdict
from ..job import described
from ..mapping.study import Study, StudyAssessment, study_of
from ..outcome import Outcome
from .choosing import (
    Wish,
    buildings_at,
    wishes_of,
)
from .jobs import EXPLAIN
from .recorded import explained_as_recorded
from .sheets import explained

_FIELDS = [
    *("receiver", "bldg_id", "floor", "height", "kind", "section", "name", "dist"),
    *(f"{name}_{period}" for name in ("laeq", "share") for period in PERIODS),
    *(
        name
        for period in PERIODS
        for name in (f"edge_{period}", *(of_period(one, period) for one in (*STEPS, TO_STATED)))
    ),
]


@described(EXPLAIN)
def explain(
    roads: Any = None,
    buildings: gpd.GeoDataFrame | None = None,
    *,
    bldg_id: Any = "",
    points: gpd.GeoDataFrame | None = None,
    floor: int | None = None,
    ledger: Path | str | None = None,
    **options: Any,
) -> Outcome:
    """`report()` gives a page for each building or point, and `output` each receiver's sources.

    `bldg_id` is one ID or a list. In place of the roads and buildings, give a `ledger` and its
    `year`, or the result of `assess`, which is then not calculated again.
    """
    if isinstance(roads, StudyAssessment):
        return explain_assessed(roads, bldg_id=bldg_id, points=points, floor=floor)
    _demand_choice(bldg_id, points)
    if ledger is not None:
        if roads is not None or buildings is not None:
            raise InputError(tr("Give either a LEDGER, or ROADS and BUILDINGS, but not both."))
        found = explained_as_recorded(ledger, bldg_id, points, floor, options, notes := Notes())
        return _outcome(found, notes)
    if roads is None or buildings is None:
        raise InputError(tr("Give ROADS and BUILDINGS as for the assessment, or else a LEDGER."))
    study = study_of(roads, buildings, share=0.7, **options)
    wishes = wishes_of(
        study.town.buildings, bldg_id, points, study.layers.fields, notes := Notes(study.notes)
    )
    return _outcome(explained(study, _assessed(study, wishes), wishes, floor, notes), notes)


def explain_assessed(
    assessment: StudyAssessment,
    *,
    bldg_id: Any = "",
    points: gpd.GeoDataFrame | None = None,
    floor: int | None = None,
) -> Outcome:
    """As `explain`, with the receivers of an assessment that has been made."""
    _demand_choice(bldg_id, points)
    study, notes = replace(assessment.study, runner=Runner()), Notes()
    wishes = wishes_of(study.town.buildings, bldg_id, points, None, notes)
    receivers = assessment.receivers.assign(building=assessment.judged["building"].to_numpy())
    return _outcome(explained(study, receivers, wishes, floor, notes), notes)


def _demand_choice(bldg_id: Any, points: Any) -> None:
    if points is None and (bldg_id is None or (hasattr(bldg_id, "__len__") and not len(bldg_id))):
        raise InputError(tr("Say which dwelling to explain: give BLDG_ID or POINTS."))


def _assessed(study: Study, wishes: list[Wish]) -> gpd.GeoDataFrame:
    """The receivers that the whole assessment gives these buildings, with their `building`."""
    houses = study.scene.buildings
    wanted = np.isin(houses.row, buildings_at(wishes, study.town.buildings))
    only = replace(study.scene, buildings=replace(houses, dwellings=houses.dwellings * wanted))
    found = replace(study, scene=only).assessed(study.runner.stage(0, 0.5), repaving=False)
    return found.receivers.assign(building=found.judged["building"].to_numpy())


def _outcome(explanations: list[Explanation], notes: Notes) -> Outcome:
    if not explanations:
        raise InputError(tr("{reason}.", reason=list(notes)[-1]))
    tables, first = [], 1
    for one in explanations:
        about = one.receivers[["bldg_id", "floor", "height"]].assign(
            receiver=first + one.receivers.index
        )
        rows = one.sources.sort_values("point", kind="stable").join(about, on="point")
        tables.append(rows.reindex(columns=[*_FIELDS, *RAIL_FIELDS * (one.railways is not None)]))
        first += len(about)
    output = pd.concat(tables, ignore_index=True).astype({"floor": "Int64"})
    lines = [f"{one.label}: {verdict(one)}" for one in explanations]
    report = partial(explanation_html, explanations)
    return Outcome({"output": output}, notes=notes, report=report, lines=lines)
