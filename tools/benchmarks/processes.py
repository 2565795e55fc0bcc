"""Whole runs through qgis_process on the two Tokyo files."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from menteki.library.writing.geopackage import write_geopackage

TOOLS = Path(__file__).resolve().parent.parent
DATA = TOOLS.parent.parent / "shared" / "data"
SMALL, LARGE, SURVEY = (DATA / f"{name}.gpkg" for name in ("sasazuka", "shibuya", "shibuya_survey"))
REPEATS = int(os.environ.get("REPEATS", 5))


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost_of(command: list, output: Path) -> Cost:
    output.unlink(missing_ok=True)
    started = time.perf_counter()
    # Compiled modules are kept between runs, as they are on a user's machine.
    caching = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(output.parent / "cache")}
    process = subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=os.environ | caching
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"Failed: {' '.join(map(str, command))}")
    return Cost(time.perf_counter() - started, usage.ru_maxrss / 1024)


def algorithm(name: str, town: Path, output: Path, **options: object) -> tuple[list, Path]:
    given = {layer: f"{town}|layername={layer.lower()}" for layer in ("ROADS", "BUILDINGS")}
    given |= {"RECEIVERS" if name == "assess" else "OUTPUT": output, **options}
    arguments = [f"{key}={value}" for key, value in given.items()]
    return [TOOLS / "qgis-process", "run", f"menteki:{name}", "--", *arguments], output


def fastest(*runs: tuple[list, Path]) -> list[Cost]:
    """The runs take turns, so that a busy moment does not fall on one of them alone."""
    rounds = [[cost_of(*run) for run in runs] for _ in range(REPEATS)]
    return [min(costs) for costs in zip(*rounds)]


def ten_copies(target: Path) -> Path:
    """Shibuya and its households side by side, with sections and keys of their own."""
    for layer, source in (("roads", LARGE), ("buildings", LARGE), ("households", SURVEY)):
        table, copies = gpd.read_file(source, layer=layer).to_crs(6677), []
        names = [name for name in ("section", "KEY_CODE") if name in table]
        shapes, table = table.geometry.to_numpy(), pd.DataFrame(table)
        for copy in range(10):
            moved = shapely.transform(shapes, partial(np.add, np.multiply(divmod(copy, 4), 25_000)))
            copies.append(table.assign(geometry=moved, **{n: f"{copy}" + table[n] for n in names}))
        whole = pd.concat(copies)
        write_geopackage(
            target, layer, whole.drop(columns="geometry"), whole.geometry.to_numpy(), 6677
        )
    return target


def ratio(cost: Cost, base: Cost) -> str:
    return f"{cost.seconds / base.seconds:.2f} × ({cost.seconds:.1f} s / {base.seconds:.1f} s)"


def _empty_land(folder: Path) -> Iterator[tuple[str, str, str]]:
    traffic = {"light_d": 1000, "heavy_d": 100, "light_n": 200, "heavy_n": 20, "speed_d": 50}
    road = {**traffic, "geometry": shapely.LineString([(-150_000, 0), (150_000, 0)])}
    gpd.GeoDataFrame([road], crs=6677).to_file(folder / "long.gpkg", layer="roads")
    house = gpd.GeoDataFrame(geometry=[shapely.box(0, 20, 10, 30)], crs=6677)
    house.to_file(folder / "long.gpkg", layer="buildings")
    streets = gpd.read_file(DATA / "lorient/ROADS2.shp")[["geometry"]].assign(**traffic)
    streets.to_file(folder / "lorient.gpkg", layer="roads")
    houses = gpd.read_file(DATA / "lorient/buildings.shp")[["geometry"]]
    houses.to_file(folder / "lorient.gpkg", layer="buildings")
    for label, name in (("one house beside a 300 km road", "long"), ("Lorient", "lorient")):
        town, output = folder / f"{name}.gpkg", folder / "out.gpkg"
        command = [TOOLS / "env", "python", "-m", "menteki.cli", "assess", town, town, "-o", output]
        whole, alone = fastest((command, output), ([*command, "--layers", "receivers"], output))
        yield f"The command, {label}: all layers against receivers", "≤ 2 ×", ratio(whole, alone)


def _one_building(output: Path) -> tuple[str, str, str]:
    """Fifteen floors beside a national road and an elevated expressway."""
    page = output.with_name("facades.html")
    study = algorithm("facades", LARGE, output, BLDG_ID="13113-bldg-30070", REPORT=page)
    one, town = fastest(study, algorithm("assess", LARGE, output))
    return "`facades` of one building in Shibuya, against `assess`", "≤ 1 ×", ratio(one, town)


def measure() -> Iterator[tuple[str, str, str]]:
    if not LARGE.exists():
        sys.exit(f"The benchmarks need {LARGE}.")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        layer, raster = folder / "out.gpkg", folder / "out.tif"
        assess = partial(
            algorithm, "assess", LARGE, layer, HOUSEHOLDS=f"{SURVEY}|layername=households"
        )
        surveyed = partial(assess, ROADS=f"{SURVEY}|layername=roads")
        files = {"REPORT": "r.html", "WORKBOOK": "w.xlsx", "ASSESSED": "a.gpkg", "BLOCKS": "b.gpkg"}
        copy, modal, path, plain, terrain, documents, unmeasured, calibrated = fastest(
            (["ogr2ogr", layer, LARGE, "buildings"], layer),
            assess(),
            assess(METHOD=4),
            algorithm("assess", LARGE, layer),
            assess(TERRAIN=DATA / "terrain/shibuya_10m.tif"),
            assess(**{output: folder / file for output, file in files.items()}),
            surveyed(),
            surveyed(MEASUREMENTS=f"{SURVEY}|layername=measurements", CALIBRATE="true"),
        )
        yield (
            "Shibuya with households, `modal`, against the copy",
            "≤ 6 ×, goal 4 ×",
            ratio(modal, copy),
        )
        yield "The same with `path`", "≤ 8 ×, goal 6 ×", ratio(path, copy)
        reflected = cost_of(*assess(METHOD=4, REFLECTIONS="true"))
        yield "With reflections, against `path`", "≤ 4 ×", ratio(reflected, path)
        yield "Their memory", "< 4,000 MB", f"{reflected.megabytes:,.0f} MB"
        yield "Shibuya without households, against the copy", "≤ 5 ×", ratio(plain, copy)
        noisemap = cost_of(*algorithm("noisemap", SMALL, raster))
        yield "2 m `noisemap` of Sasazuka, against the copy", "≤ 4 ×", ratio(noisemap, copy)
        yield (
            "With calibration and the interval, against without",
            "≤ 1.2 ×",
            ratio(calibrated, unmeasured),
        )
        yield "With report, workbook, `ASSESSED` and `BLOCKS`", "≤ 1.25 ×", ratio(documents, modal)
        yield "With `TERRAIN`", "≤ 1.5 ×", ratio(terrain, modal)
        yield _one_building(layer)
        yield from _empty_land(folder)

        coarse = cost_of(*algorithm("noisemap", SMALL, raster, CELL_SIZE=4))
        memory = f"{noisemap.megabytes:.0f} MB / {coarse.megabytes:.0f} MB"
        yield "The map's memory with four times the cells", "flat", memory
        ten = ten_copies(folder / "ten.gpkg")
        tenfold = cost_of(
            *algorithm("assess", ten, layer, HOUSEHOLDS=f"{ten}|layername=households")
        )
        yield "Ten copies of Shibuya with households, against one", "≤ 12 ×", ratio(tenfold, modal)
        memory = f"{tenfold.megabytes:,.0f} MB / {modal.megabytes:,.0f} MB"
        yield "Their memory, and that of one", "< 2,000 MB, ≤ 2 ×", memory
