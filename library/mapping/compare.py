"""Compares two assessments of one town."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.limits import RESULTS
from ...assessment.propagation.transfers import TERMS
from ...assessment.results.causes import split_by_cause
from ...assessment.results.compare import NO_PARTNER, changed_counts, changes, pair_dwellings
from ...assessment.settings import PERIODS
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.layers.crs import metric_crs
from ...inputs.layers.layer import Layer
from ...reports.changes.comparison import Comparison, comparison_html, comparison_xlsx
from ..job import described
from ..outcome import Outcome
from .jobs import COMPARE

_POINTS = 0  # their dimension
_NEEDED = ("bldg_id", "section", "floor", "dwellings", "proximal", "result")
_LIMITS = [f"limit_{period}" for period in PERIODS]
_FOR_CAUSES = [f"{name}_{period}" for name in ("edge", "other") for period in PERIODS]


@dataclass
class Compared(Outcome):
    found: Any = None  # the Comparison

    def page(self, inputs: Any = ()) -> str:
        return comparison_html(self.found, inputs)

    def workbook(self, inputs: Any = ()) -> bytes:
        return comparison_xlsx(self.found, inputs)


@described(COMPARE)
def compare(
    before: gpd.GeoDataFrame,
    after: gpd.GeoDataFrame,
    runner: Runner | None = None,
    *,
    authority: str = "",
    author: str = "",
) -> Outcome:
    """The change for each dwelling (`output`), in the counts (`summary`) and by cause (`causes`).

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
    causes = split_by_cause(earlier, later, pairs)
    found = Comparison(summary, causes, numbers, authority, author)
    tables = {"output": output, "summary": summary, "causes": causes}
    return Compared(tables, numbers, notes, partial(comparison_html, found), found=found)


def changes_by_cause(before: gpd.GeoDataFrame, after: gpd.GeoDataFrame) -> pd.DataFrame:
    """The table `causes` of `compare`. The runs may be empty, or have nothing in common."""
    notes, crs = Notes(), None
    runs = []
    for run, role in ((after, Text("After")), (before, Text("Before"))):
        if len(run):
            layer = Layer.checked(run, role, _POINTS, notes)
            crs = crs or metric_crs(layer.crs, layer.shapes, layer.crs, layer.label, notes)
        else:
            empty = pd.DataFrame(columns=[*_NEEDED, "laeq_d", "laeq_n"])
            layer = Layer(empty, role, np.zeros(0, dtype=object), None)
        runs.append(_read(layer, crs if len(run) else None, notes))
    later, earlier = runs
    return split_by_cause(earlier, later, pair_dwellings(earlier, later, notes))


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
    columns.update({n: table.numbers(n) for n in (*levels, *_LIMITS, *_FOR_CAUSES, "dist")})
    columns["losses"] = np.nansum([table.numbers(name) for name in TERMS], axis=0)
    read = pd.DataFrame({**columns, "geometry": shapely.centroid(layer.shapes_in(crs))})
    return read.astype({"floor": int, "dwellings": int, "proximal": bool})
