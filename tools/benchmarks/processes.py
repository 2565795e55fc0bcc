"""Whole runs through qgis_process on the two Tokyo files."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

TOOLS = Path(__file__).resolve().parent.parent
DATA = TOOLS.parent.parent / "shared" / "data"
REPEATS = 3


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost_of(command: list, output: Path) -> Cost:
    output.unlink(missing_ok=True)
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"Failed: {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - started, usage.ru_maxrss / 1024)


def algorithm(name: str, town: Path, output: Path, *options: str) -> tuple[list, Path]:
    layers = [f"{layer.upper()}={town}|layername={layer}" for layer in ("roads", "buildings")]
    target = f"{'RECEIVERS' if name == 'assess' else 'OUTPUT'}={output}"
    return [
        TOOLS / "qgis-process",
        "run",
        f"menteki:{name}",
        "--",
        *layers,
        target,
        *options,
    ], output


def fastest(*runs: tuple[list, Path]) -> list[Cost]:
    """The runs take turns, so that a busy moment does not fall on one of them alone."""
    rounds = [[cost_of(*run) for run in runs] for _ in range(REPEATS)]
    return [min(costs) for costs in zip(*rounds)]


def ten_copies(town: Path, target: Path) -> Path:
    """Side by side, with sections of their own."""
    for layer, columns in (("roads", _ROAD_COLUMNS), ("buildings", "bldg_id, height")):
        for copy in range(10):
            shift = f"ST_Translate(geom, {25_000 * (copy % 4)}, {25_000 * (copy // 4)}, 0) AS geom"
            query = f"SELECT {shift}, {columns.format(copy=copy)} FROM {layer}"
            command = ["ogr2ogr", "-append", "-nln", layer, "-sql", query, target, town]
            subprocess.run(command, check=True)
    return target


_ROAD_COLUMNS = (
    "section || '-{copy}' AS section, road_class, lanes, oneway, width, light_d, heavy_d, "
    "light_n, heavy_n, speed_d, speed_n, tunnel, road_h"
)


def measure() -> Iterator[tuple[str, str, str]]:
    small, large = DATA / "sasazuka.gpkg", DATA / "shibuya.gpkg"
    if not large.exists():
        sys.exit(f"The benchmarks need {large}.")

    def ratio(cost: Cost, base: Cost) -> str:
        return f"{cost.seconds / base.seconds:.2f} × ({cost.seconds:.1f} s / {base.seconds:.1f} s)"

    with tempfile.TemporaryDirectory() as name:
        layer, raster = Path(name) / "out.gpkg", Path(name) / "out.tif"
        copy, assess, noisemap = fastest(
            (["ogr2ogr", layer, large, "buildings"], layer),
            algorithm("assess", large, layer),
            algorithm("noisemap", small, raster),
        )
        yield (
            "`assess`, Shibuya, against `ogr2ogr` copying its buildings",
            "≤ 6 ×, then 3 ×",
            ratio(assess, copy),
        )
        yield "2 m `noisemap`, Sasazuka, against that `assess`", "≤ 1 ×", ratio(noisemap, assess)
        fine = cost_of(*algorithm("noisemap", small, raster, "CELL_SIZE=0.632"))
        yield (
            "Its memory with ten times the cells",
            "flat",
            f"{fine.megabytes:.0f} MB / {noisemap.megabytes:.0f} MB",
        )

        tenfold = cost_of(*algorithm("assess", ten_copies(large, Path(name) / "ten.gpkg"), layer))
        yield "`assess`, ten copies of Shibuya, against one", "≤ 12 ×", ratio(tenfold, assess)
        yield "Its memory", "< 4,000 MB", f"{tenfold.megabytes:,.0f} MB"

        modal, sightline, path = fastest(
            *(algorithm("assess", small, layer, f"METHOD={m}") for m in (0, 3, 4))
        )
        yield "`assess`, Sasazuka: `sightline` against `modal`", "≤ 2 ×", ratio(sightline, modal)
        yield "`assess`, Sasazuka: `path` against `modal`", "≤ 4 ×", ratio(path, modal)
