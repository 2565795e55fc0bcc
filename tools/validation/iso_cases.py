"""The test cases of ISO/TR 17534-4, as far as Menteki's layers can express them."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely
from osgeo import gdal, osr

import menteki

from .streets import CRS, TRAFFIC, frame

SOURCE_LENGTH = 4.0  # m
BEYOND_REACH = ("TC28",)  # 1 km from its source
_CELL, _MARGIN, _WALL_PIECE = 1.0, 60.0, 5.0  # m


def compared(file: Path) -> pd.DataFrame:
    """A row for each case. Levels are in dB against the same source in the open on hard ground."""
    book = json.loads(file.read_text(encoding="utf-8"))
    rows = {}
    with tempfile.TemporaryDirectory() as folder:
        for name, case in book["cases"].items():
            if name in BEYOND_REACH:
                continue
            lines = book["terrains"][case["terrain"]]["break_lines"] if case["terrain"] else None
            rows[name] = {
                "scene": case["scene"],
                "building": bool(case["buildings"]),
                "reflector": "reflection" in case["paths"],
                "reference": _reference(book, case),
                **_calculated(book, case, lines, Path(folder) / f"{name}.tif"),
            }
    return pd.DataFrame.from_dict(rows, orient="index")


def _spectrum(book: dict) -> np.ndarray:
    """Road traffic's A-weighted share of each octave, as the ASJ model has it."""
    bands = np.array(book["bands_Hz"])
    energy = 10 ** (np.array(book["A_weighting"]) / 10) / (1 + (bands / 2500) ** 2)
    return energy / energy.sum()


def _reference(book: dict, case: dict) -> float:
    distance = np.linalg.norm(np.subtract(case["source_xyz"], case["receiver_xyz"]))
    air = np.array(book["weather"]["air_dB_per_km"]) * distance / 1000
    in_open = np.add(case["Lw"], book["A_weighting"]) - 20 * np.log10(distance) - 8 - air
    heard = _spectrum(book) * 10 ** (-air / 10)
    gain = 10 ** ((np.array(case["total"]["LA"]) - in_open) / 10)
    return float(10 * np.log10(heard @ gain / heard.sum()))


def _ground(case: dict) -> str:
    """By the mean of G between the source and the receiver."""
    x, y = np.linspace(case["source_xyz"][:2], case["receiver_xyz"][:2], 200).T
    softness = np.full(len(x), float(case["G_source_and_default"]))
    for zone in case["ground_zones"]:
        softness[shapely.intersects_xy(shapely.Polygon(zone["outline"]), x, y)] = zone["G"]
    return ("paved", "hard", "grass")[np.searchsorted([0.35, 0.85], softness.mean())]


def _calculated(book: dict, case: dict, lines: list | None, raster: Path) -> dict[str, float]:
    ground_at = _terrain(lines)
    source, receiver = np.array(case["source_xyz"], float), np.array(case["receiver_xyz"], float)
    ahead = (receiver - source)[:2] / np.linalg.norm((receiver - source)[:2])
    aside = np.array([-ahead[1], ahead[0]]) * SOURCE_LENGTH / 2
    road = {
        **TRAFFIC,
        "lanes": 1,
        "width": 2.0,
        "road_h": source[2] - case["ground_z_at_source"],
        "geometry": shapely.LineString([source[:2] - aside, source[:2] + aside]),
    }

    def absorbed(thing: dict) -> float:
        """What the case gives no absorption does not reflect in it."""
        return float(_spectrum(book) @ thing["absorption"]) if thing["absorption"] else 1.0

    # A run needs a building.
    shed = shapely.Point(source[:2] - 20 * ahead).buffer(2, cap_style="square")
    bare = [{"height": 3.0, "absorb": 1.0, "geometry": shed}]
    buildings, walls = [], []
    for one in case["buildings"]:
        outline = shapely.Polygon(one["outline"])
        height = one["roof_z"] - ground_at(*outline.centroid.coords[0])
        buildings.append({"height": float(height), "absorb": absorbed(one), "geometry": outline})
    for one in case["walls"]:
        length = np.linalg.norm(np.subtract(one["top_to"], one["top_from"]))
        tops = np.linspace(one["top_from"], one["top_to"], int(length / _WALL_PIECE) + 2)
        for ends in zip(tops, tops[1:]):
            x, y, top = np.mean(ends, axis=0)
            line = shapely.LineString(np.array(ends)[:, :2])
            height = float(top - ground_at(x, y))
            walls.append({"height": height, "absorb": absorbed(one), "geometry": line})

    def level(road: dict, town: list[dict], height: float, **options: Any) -> float:
        point = frame([{"height": height, "geometry": shapely.Point(receiver[:2])}])
        found = menteki.levels(frame([road]), frame(town), point, **options).tables["output"]
        return float(found["laeq_d"].astype(float).iloc[0])

    in_open = level({**road, "road_h": 0}, bare, abs(receiver[2] - source[2]), method="none")
    options = {
        "method": "path",
        "ground": _ground(case),
        "barriers": frame(walls) if walls else None,
        "terrain": _written(ground_at, lines, raster) if lines else None,
    }
    height = receiver[2] - case["ground_z_at_receiver"]
    return {
        name: level(road, bare + buildings, height, reflections=on, **options) - in_open
        for name, on in (("path", False), ("reflections", True))
    }


def _terrain(lines: list | None) -> Any:
    """The height at (x, y). Beyond the break lines, their rim carries on."""
    if not lines:
        return lambda x, y: 0.0
    sides = [np.linspace(*ends, 30) for line in lines for ends in zip(line, line[1:])]
    dense = shapely.multipoints(np.concatenate(sides))
    triangles = shapely.get_parts(shapely.delaunay_triangles(dense))
    triangles = triangles[shapely.area(triangles) > 1e-6]
    xyz = shapely.get_coordinates(triangles, include_z=True).reshape(-1, 4, 3)[:, :3]
    planes = np.linalg.solve(np.dstack([xyz[..., :2], np.ones(xyz.shape[:2])]), xyz[..., 2:])
    tree, (west, south, east, north) = shapely.STRtree(triangles), dense.bounds

    def height(x: Any, y: Any) -> np.ndarray:
        x, y = np.clip(x, west, east), np.clip(y, south, north)
        xy, place = np.unique(np.ravel(x + 1j * y), return_inverse=True)
        a, b, c = planes[tree.nearest(shapely.points(xy.real, xy.imag)), :, 0].T
        return (a * xy.real + b * xy.imag + c)[place].reshape(np.shape(x))

    return height


def _written(ground_at: Any, lines: list, file: Path) -> Path:
    west, south, east, north = shapely.MultiLineString(lines).buffer(_MARGIN).bounds
    x, y = np.meshgrid(np.arange(west, east, _CELL), np.arange(north, south, -_CELL))
    # Raised, as a height of 0 may be taken for a gap.
    heights = 100 + ground_at(x + _CELL / 2, y - _CELL / 2)
    raster = gdal.GetDriverByName("GTiff").Create(str(file), *x.shape[::-1], 1, gdal.GDT_Float64)
    raster.SetGeoTransform((west, _CELL, 0, north, 0, -_CELL))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(CRS)
    raster.SetProjection(reference.ExportToWkt())
    raster.GetRasterBand(1).WriteRaster(0, 0, *x.shape[::-1], heights.tobytes())
    return file
