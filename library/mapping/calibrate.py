"""Corrections for the roads' emission, learnt from roadside measurements."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.settings import PERIODS
from ...assessment.uncertainty.calibration import Calibration, mean_by_period, rmse_by_period
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.tables.table import Table
from ...inputs.town import read_town, town_of_roads
from ..job import described
from ..outcome import Outcome
from .jobs import CALIBRATE
from .study import Study, split_options

_ADDED = [f"{name}_{period}" for name in ("corr", "sigma", "cal") for period in PERIODS]
_PREPARING = 0.6  # of the time


@described(CALIBRATE)
def calibrate(
    roads: gpd.GeoDataFrame,
    measurements: gpd.GeoDataFrame | None = None,
    buildings: gpd.GeoDataFrame | None = None,
    *,
    runner: Runner | None = None,
    **options: Any,
) -> Outcome:
    """The table `output` has each road's `corr_*`, `sigma_*` and `cal_*`, with the input's index.

    So `roads.assign(**found.tables["output"])` are the calibrated roads. `residuals` has a point
    for each site, and `report()` makes the page.
    """
    reading, settings = split_options({**options, "measurements": measurements, "calibrate": True})
    layers, runner = Layers(roads.reset_index(drop=True), buildings, **reading), runner or Runner()
    layers = replace(layers, roads=roads) if roads.index.is_unique else layers
    settings = replace(settings, method="none") if buildings is None else settings
    reader = town_of_roads if buildings is None else read_town
    study = Study.read(layers, settings, runner, _PREPARING, reader=reader)
    found = study.evidence.demanded()
    by_point = found.left_out(runner=study.runner.stage(0, 0.7))
    by_section = found.section_left_out
    study.runner.report(1)

    crs = study.town.roads.crs
    residuals = _residuals(found, by_point, by_section, crs)
    figures = {
        "bias": found.bias,
        "rmse": rmse_by_period(by_point),
        "left_bias": mean_by_period(by_point),
        "sect_bias": mean_by_period(by_section),
        "sect_rmse": rmse_by_period(by_section),
        "mean_rmse": rmse_by_period(found.mean_of_others(sections=True)),
        "error": found.expected_error,
    }
    numbers: dict[str, Any] = {
        f"{name}_{period}": None if np.isnan(value) else float(value)
        for name, values in figures.items()
        for period, value in zip(PERIODS, values)
    }
    numbers |= {"sites": found.site_count, "sections": found.section_count}

    def report() -> str:
        from ...reports.assessment.calibration import calibration_html

        return calibration_html(found, residuals, study.notes)

    tables = {
        "output": _corrections(found, layers).set_axis(roads.index),
        "residuals": residuals.to_crs(roads.crs),
    }
    return Outcome(tables, numbers, study.notes, report, _lines(numbers), _ADDED)


def _corrections(found: Calibration, layers: Layers) -> pd.DataFrame:
    """Lines that are not heard, such as tunnels, keep what they had."""
    given = Table(layers.roads, Text("Roads"), layers.chosen, Notes())
    table = pd.DataFrame({name: given.numbers(name) for name in _ADDED}, layers.roads.index)
    new = found.roads.loc[~found.roads.index.duplicated(), _ADDED]
    table.loc[new.index] = new
    return table


def _residuals(
    found: Calibration, by_point: np.ndarray, by_section: np.ndarray, crs: Any
) -> gpd.GeoDataFrame:
    sites = found.sites
    pairs = {
        "meas": sites.measured,
        "calc": sites.measured + found.before,
        "diff": found.before,
        "after": found.after,
        "left": by_point,
        "sect": by_section,
    }
    columns = {
        "site": pd.Series(sites.name, dtype=object),
        "year": pd.Series(sites.year).astype("Int64"),
        "section": found.roads["section"].to_numpy(object)[sites.line],
        "feature": pd.Series([None if f is None else str(f) for f in sites.feature], dtype=object),
        **{f"{k}_{p}": v[:, n].round(2) for k, v in pairs.items() for n, p in enumerate(PERIODS)},
        "wild": found.robust.outliers,
    }
    table = gpd.GeoDataFrame(columns, geometry=shapely.points(sites.xy), crs=crs)
    return table[(~np.isnan(sites.measured) & ~sites.borrowed).any(axis=1)].reset_index(drop=True)


def _lines(numbers: dict[str, Any]) -> list[str]:
    lines = [tr("Learnt from {sites} measuring sites on {sections} sections.", **numbers)]
    for name, number in CALIBRATE.named_numbers.items():
        if numbers[name] is not None:
            lines.append(f"{number.label}: {numbers[name]:.1f}")
    return lines
