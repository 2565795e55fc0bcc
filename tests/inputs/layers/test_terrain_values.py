"""Fill values, units and tiles."""

import zipfile

import numpy as np
import pytest
import shapely
from elevation import geotiff
from osgeo import gdal
from towns import CRS

from menteki.common.errors import InputError
from menteki.common.notes import Notes
from menteki.inputs.layers.terrain.reading import read_terrain

ROAD = shapely.LineString([(-150, 0), (150, 0)])
NEAR = np.random.default_rng(1).uniform((-150, -100), (150, 100), (3000, 2))
HOUSE = shapely.box(60, 60, 70, 70)


def plain(x, y):
    return 40 + 0.01 * x + 0.005 * y


def read(path, footprints=()):
    notes = Notes()
    terrain = read_terrain(path, CRS, [ROAD], 100, notes, footprints=footprints)
    return terrain.height(NEAR), [str(note) for note in notes if note.warning]


def declared(path, unit="", scale=1.0, offset=0.0):
    raster = gdal.Open(str(path), gdal.GA_Update)
    band = raster.GetRasterBand(1)
    band.SetUnitType(unit), band.SetScale(scale), band.SetOffset(offset)
    return path


@pytest.mark.parametrize("code", [0, -1, -99.9, 255, 9999, -9999, -32768, 65535, 3.4e38, -3.4e38])
@pytest.mark.parametrize("crs", [CRS, "EPSG:32654"])
def test_an_undeclared_fill_is_a_gap(tmp_path, code, crs):
    def merged(x, y):
        seam, hole = np.abs(x + 52) < 3, (np.abs(x - 50) < 30) & (np.abs(y - 50) < 30)
        return np.where(seam | hole, code, plain(x, y))

    heights, warnings = read(geotiff(tmp_path / "a.tif", merged, crs))
    assert heights == pytest.approx(plain(*NEAR.T), abs=0.1)
    assert "have no height" in warnings[-1]


@pytest.mark.parametrize(
    "coast",
    [
        lambda x, y: np.maximum(-0.05 * y, 0),  # a beach
        lambda x, y: np.round(0.02 * y),  # a polder, in whole metres
        lambda x, y: np.where(y > 30, 0, 3.0),  # a quay
        lambda x, y: np.clip((y - 20) / 1.5, 0, 30),  # a hill behind land at sea level
    ],
)
def test_sea_level_is_a_height(tmp_path, coast):
    heights, warnings = read(geotiff(tmp_path / "a.tif", coast))
    raised, _ = read(geotiff(tmp_path / "b.tif", lambda x, y: coast(x, y) + 50))
    assert heights == pytest.approx(raised - 50, abs=1e-3)
    assert not warnings


def test_a_low_step_down_to_zero_is_a_gap_where_houses_stand_in_it(tmp_path):
    path = geotiff(tmp_path / "a.tif", lambda x, y: np.where((x > 0) & (y > 30), 0, 4.0))
    assert read(path)[0].min() == 0
    heights, warnings = read(path, [HOUSE])
    assert heights == pytest.approx(4)
    assert "end in a cliff" in warnings[0]


def test_the_bed_of_a_cutting_at_sea_level_is_no_gap(tmp_path):
    heights, _ = read(geotiff(tmp_path / "a.tif", lambda x, y: np.where(np.abs(y) < 10, 0, 6.0)))
    assert heights.min() == 0


def test_a_gap_and_the_sea_in_one_file_are_told_apart(tmp_path):
    def coast(x, y):
        return np.where((x > 100) & (np.abs(y) < 30), 0, np.clip(0.09 * (x + 50), 0, 15))

    heights, _ = read(geotiff(tmp_path / "a.tif", coast))
    assert heights[NEAR[:, 0] < -55].max() == 0
    assert heights[NEAR[:, 0] > 100].min() > 13


def test_a_town_that_lies_wholly_on_zero_is_told(tmp_path):
    heights, (warning,) = read(geotiff(tmp_path / "a.tif", lambda x, y: 0))
    assert not heights.any()
    assert "exactly 0 m throughout" in warning


@pytest.mark.parametrize(
    ("unit", "metres"), [("dm", 0.1), ("Centimeters", 0.01), ("ｍｍ", 0.001), ("feet", 0.3048)]
)
def test_a_declared_unit(tmp_path, unit, metres):
    path = geotiff(tmp_path / "a.tif", lambda x, y: plain(x, y) / metres)
    heights, warnings = read(declared(path, unit))
    assert heights == pytest.approx(plain(*NEAR.T), abs=0.001)
    assert not warnings


def test_a_fill_under_a_scale_and_an_offset(tmp_path):
    def stored(x, y):
        return np.where(np.hypot(x, y - 50) < 20, 65535, (plain(x, y) + 100) * 100)

    path = geotiff(tmp_path / "a.tif", stored, kind=gdal.GDT_UInt16)
    heights, _ = read(declared(path, scale=0.01, offset=-100))
    assert heights == pytest.approx(plain(*NEAR.T), abs=0.1)


@pytest.mark.parametrize(
    "stored",
    [
        lambda x, y: 500 + 0.4 * x,  # cm, at 5 m
        lambda x, y: 6000 + 0.01 * x,  # cm, at 60 m
        lambda x, y: 1000 * plain(x, y),
    ],
)
def test_an_undeclared_small_unit_is_refused(tmp_path, stored):
    with pytest.raises(InputError, match="do not seem to be metres"):
        read(geotiff(tmp_path / "a.tif", stored))


def test_whole_numbers_without_a_unit_are_doubted(tmp_path):
    path = geotiff(tmp_path / "a.tif", lambda x, y: 400 + 0.01 * x, kind=gdal.GDT_Int16)
    assert "not decimetres" in read(path)[1][0]


def test_steep_roads_are_doubted_unless_metres_are_declared(tmp_path):
    (warning,) = read(geotiff(tmp_path / "a.tif", lambda x, y: 400 + 0.15 * x))[1]
    assert "climb by 15 %" in warning
    assert not read(declared(geotiff(tmp_path / "b.tif", lambda x, y: 400 + 0.4 * x), "m"))[1]


def test_centimetres_show_under_the_buildings_where_the_road_is_level(tmp_path):
    houses = [shapely.box(x, 20, x + 8, 28) for x in range(-100, 100, 10)]
    with pytest.raises(InputError, match="slopes of 80 %"):
        read(geotiff(tmp_path / "a.tif", lambda x, y: 900 + 0.8 * y), houses)


@pytest.mark.parametrize("zipped", [False, True])
def test_tiles_join_without_seams(tmp_path, zipped):
    whole = geotiff(
        tmp_path / "whole.tif", lambda x, y: plain(x, y) + np.sin(x / 30) * np.cos(y / 9)
    )
    (tiles := tmp_path / "標高").mkdir()
    for column, row in np.ndindex(2, 2):
        window = [140 * column, 140 * row, 140, 140]
        gdal.Translate(str(tiles / f"{column}{row}.TIF"), str(whole), srcWin=window)
    geotiff(tiles / "0 coarse.tif", lambda x, y: 10, cell=20.0)
    (tiles / "readme.txt").write_text("Tiles")
    if zipped:
        with zipfile.ZipFile(tmp_path / "tiles.zip", "w") as archive:
            for file in tiles.iterdir():
                archive.write(file, f"dem/{file.name}")
    heights, warnings = read(tmp_path / "tiles.zip" if zipped else tiles)
    assert heights == pytest.approx(read(whole)[0], abs=1e-4)
    assert not warnings


def test_a_refusal_has_a_reason(tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "nothing.tif").touch()
    (tmp_path / "other.xml").write_text("<a/>")
    for name in ("empty", "nothing.tif", "other.xml"):
        with pytest.raises(InputError, match=r"cannot be read as ground heights \([^)]"):
            read(tmp_path / name)
