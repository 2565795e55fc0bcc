"""One correction made to an assessment in memory, against a whole run through qgis_process."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import geopandas as gpd

import menteki
from menteki.assessment.assess import Assessment

from .processes import REPEATS, SMALL, SURVEY, Cost, algorithm, fastest, ratio

CORRECTIONS = {"other dwellings": {"dwellings": 12}, "a removal": {"remove": True}}


def _seconds(result: Assessment, row: int, fields: dict) -> float:
    """Until the counts and the receivers are at hand."""
    inside = result.input_buildings.geometry.iloc[result.input_row[row]].representative_point()
    points = gpd.GeoDataFrame([fields], geometry=[inside], crs=result.receivers.crs)
    started = time.perf_counter()
    corrected = menteki.with_corrections(result, points)
    _ = corrected.totals, corrected.receivers
    return time.perf_counter() - started


def measure() -> Iterator[tuple[str, str, str]]:
    given = {"ZONES": f"{SMALL}|layername=zones", "HOUSEHOLDS": f"{SURVEY}|layername=households"}
    with tempfile.TemporaryDirectory() as name:
        (whole,) = fastest(algorithm("assess", SMALL, Path(name) / "out.gpkg", **given))
    layers = (gpd.read_file(SMALL, layer=name) for name in ("roads", "buildings", "zones"))
    result = menteki.assess(*layers, households=gpd.read_file(SURVEY, layer="households"))
    step = len(result.receivers) // REPEATS
    for what, fields in CORRECTIONS.items():
        times = sorted(_seconds(result, step // 2 + n * step, fields) for n in range(REPEATS))
        yield (
            f"`with_corrections` for {what}, the median of {REPEATS} buildings of Sasazuka with "
            "households, against `assess`",
            "≤ 0.2 ×",
            ratio(Cost(times[len(times) // 2], 0), whole),
        )
