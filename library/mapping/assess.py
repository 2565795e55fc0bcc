"""The assessment, by one method or by all."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import pandas as pd

from ...assessment.assess import Assessment
from ...assessment.propagation.methods import METHODS
from ...common.messages import tr
from ..job import described
from ..outcome import Outcome
from .jobs import ASSESS, COMPARE_METHODS
from .study import study_of


@described(ASSESS)
def assess(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    zones: gpd.GeoDataFrame | None = None,
    method: str = "modal",
    **options: Any,
) -> Assessment:
    """A day and night level for every dwelling near the roads, and the achievement counts.

    `fields={"light_d": "cars"}` picks columns that lack the default names.
    Raises `InputError` with a message for the user where the input cannot be used.
    """
    return study_of(roads, buildings, zones=zones, method=method, **options).assessed()


@described(ASSESS)
def assess_once(roads: gpd.GeoDataFrame, buildings: gpd.GeoDataFrame, **options: Any) -> Assessment:
    """For the front ends, whose result is never given to `reassess`."""
    return study_of(roads, buildings, **options).assessed(repaving=False)


@described(COMPARE_METHODS)
def compare_methods(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    zones: gpd.GeoDataFrame | None = None,
    **options: Any,
) -> Outcome:
    """The table `output`: each method's counts, and the share of dwellings outside its range."""
    # `path` reads the most buildings, so its scene serves every method.
    study = study_of(roads, buildings, zones=zones, method="path", share=0.15, **options)
    rows: list[dict[str, Any]] = []
    for number, method in enumerate(METHODS):
        runner = study.runner.stage(number / len(METHODS), (number + 1) / len(METHODS))
        result = study.with_method(method).assessed(runner, repaving=False)
        rows.append({"method": method, **result.totals, "outside": result.share_out_of_range})
    rates = {row["method"]: row["rate"] for row in rows}
    lines = [
        tr("{method}: {rate:.1f} % meet both limits", method=method, rate=rate)
        for method, rate in rates.items()
        if rate is not None
    ]
    return Outcome({"output": pd.DataFrame(rows)}, {"rates": rates}, study.notes, lines=lines)
