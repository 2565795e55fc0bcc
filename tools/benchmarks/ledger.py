"""Recording Shibuya in a new ledger and in the year after, against assessing it."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import geopandas as gpd

from .processes import LARGE, REPEATS, SURVEY, algorithm, cost_of, ratio


def measure() -> Iterator[tuple[str, str, str]]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        output, first, second = (folder / f"{file}.gpkg" for file in ("out", "first", "second"))
        roads = gpd.read_file(LARGE, layer="roads")
        due = roads["section"].isin(sorted(set(roads["section"]))[::5])
        roads.assign(year=2025 + due).to_file(folder / "roads.gpkg", layer="roads")
        shared = {"HOUSEHOLDS": f"{SURVEY}|layername=households", "ROADS": folder / "roads.gpkg"}

        def recorded(ledger: Path, year: int) -> tuple[list, Path]:
            own = {"RECEIVERS": output, "LEDGER": ledger, "YEAR": year}
            return algorithm("recordyear", LARGE, output, **shared, **own)

        rounds = []
        for _ in range(REPEATS):
            first.unlink(missing_ok=True)
            costs = [cost_of(*algorithm("assess", LARGE, output, **shared))]
            costs.append(cost_of(*recorded(first, 2025)))
            shutil.copy(first, second)
            rounds.append([*costs, cost_of(*recorded(second, 2026))])
        sizes = [file.stat().st_size / 1e6 for file in (first, second)]
    assess, new, later = map(min, zip(*rounds))
    yield "`recordyear` of Shibuya with households, against `assess`", "≤ 1.3 ×", ratio(new, assess)
    yield "The next year, with a fifth of the sections due", "≤ 1.3 ×", ratio(later, assess)
    yield "The ledger after those two years", "", "{:.0f} MB, then {:.0f} MB".format(*sizes)
