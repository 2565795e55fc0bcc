"""Compares two assessments of one town."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.limits import RESULTS
from ...assessment.results.compare import NO_PARTNER, changed_counts, changes, pair_dwellings
from ...assessment.settings import PERIODS
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.layers.crs import metric_crs
from ...inputs.layers.layer import Layer
from ..job import described
from ..outcome import Outcome
from .jobs import COMPARE

_POINTS = 0  # their dimension
_NEEDED = ("bldg_id", "section", "floor", "dwellings", "proximal", "result")
_LIMITS = [f"limit_{period}" for period in PERIODS]


@described(COMPARE)
def compare(
    before: gpd.GeoDataFrame, after: gpd.GeoDataFrame, runner: Runner | None = None
) -> Outcome:
    """The change for each dwelling (`output`) and in the counts (`summary`).

    Both arguments are the `receivers` of an assessment. The numbers are `rate_before`,
    `rate_after`, and the dwellings whose result `improved` or `worsened`.
    """
    notes, runner = Notes(), runner or Runner()
    first = Layer.checked(before, Text("Before"), _POINTS, notes)
    second = Layer.checked(after, Text("After"), _POINTS, notes)
    crs = metric_crs(second.crs, second.shapes, second.crs, second.label, notes)
    earlier, later = _read(first, crs, notes), _read(second, crs, notes)
    runner.report(0.3)

    pairs = pair_dwellings(earlier, later, notes)
    paired = pairs[(pairs[["before", "after"]] != NO_PARTNER).all(axis=1)]
    if not len(paired):
        raise InputError(
            tr(
                "The two runs have no dwelling in common. Give the receivers of two runs on the "
                "same buildings."
            )
        )
    old, new = earlier[_LIMITS].iloc[paired["before"]], later[_LIMITS].iloc[paired["after"]]
    notes.warn(
        Text(
            "Dwellings whose limit differs between the runs, so that the result can change "
            "without the level"
        ),
        paired["dwellings"][(np.abs(old.to_numpy() - new.to_numpy()) > 0).any(axis=1)].sum(),
    )
    runner.report(0.8)

    output = gpd.GeoDataFrame(changes(earlier, later, pairs), crs=crs).to_crs(after.crs)
    summary = changed_counts(earlier, later)
    numbers: dict[str, float | None] = {
        "rate_before": float(summary["rate"].iloc[-3]),
        "rate_after": float(summary["rate"].iloc[-2]),
    }
    for status in ("improved", "worsened"):
        numbers[status] = int(output["dwellings"][output["status"] == status].sum())
    return Outcome({"output": output, "summary": summary}, numbers, notes)


def _read(layer: Layer, crs: Any, notes: Notes) -> pd.DataFrame:
    table = layer.table(np.arange(len(layer.frame)), {}, notes)
    levels = [f"laeq_{period}" for period in PERIODS]
    if lacking := [name for name in (*_NEEDED, *levels) if not table.has(name)]:
        raise InputError(
            tr(
                "{layer} has no field '{field}'. Give the receivers of an assessment.",
                layer=layer.label,
                field=lacking[0],
            )
        )
    if (unplaced := pd.isna(layer.shapes)).any():
        raise InputError(
            tr(
                "{layer}, feature {feature} has no point. Give it one, or delete it.",
                layer=layer.label,
                feature=layer.frame.index[unplaced.argmax()],
            )
        )
    columns = {
        "bldg_id": table.texts("bldg_id"),
        "section": table.texts("section"),
        "floor": table.numbers("floor", whole=True),
        "dwellings": table.numbers("dwellings", 0, whole=True),
        "proximal": table.booleans("proximal"),
        "result": table.choices("result", {name: name for name in RESULTS}, ", ".join(RESULTS)),
    }
    for name in _NEEDED[1:]:
        table.refuse(name, pd.isna(columns[name]), tr("fill it in."))
    columns.update({name: table.numbers(name) for name in (*levels, *_LIMITS)})
    read = pd.DataFrame({**columns, "geometry": shapely.centroid(layer.shapes_in(crs))})
    return read.astype({"floor": int, "dwellings": int, "proximal": bool})
