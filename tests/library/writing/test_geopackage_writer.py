"""What is written by SQL is judged by GDAL and by SQLite's own check."""

import datetime as dt
import sqlite3
import sys

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from osgeo import ogr
from osgeo_utils.samples import validate_gpkg

from menteki.library.writing.geopackage import write_geopackage

OWN_CRS = "+proj=tmerc +lat_0=35 +lon_0=139.5 +ellps=GRS80 +units=m +type=crs"


def found_in(path, box):
    source = ogr.Open(str(path))
    source[0].SetSpatialFilterRect(*box)
    return sorted(feature.GetFID() for feature in source[0])


@pytest.mark.parametrize("count", [0, 1, 3000])
@pytest.mark.parametrize("size", [0, 3])
def test_the_index_finds_what_lies_in_a_box(tmp_path, count, size):
    shapes = shapely.points(np.random.default_rng(1).uniform(0, 100, (count, 2)) - 35_000.1)
    shapes = shapely.buffer(shapes, size, quad_segs=1) if size else shapes
    shapes[5:6] = None
    write_geopackage(
        path := tmp_path / "a.gpkg", "a", pd.DataFrame(index=range(count)), shapes, 6677
    )

    validate_gpkg.check(str(path))
    assert sqlite3.connect(path).execute("SELECT rtreecheck('rtree_a_geom')").fetchone() == ("ok",)
    box = (-34_990, -34_980, -34_950, -34_920)
    expected = np.flatnonzero(shapely.intersects(shapes, shapely.box(*box))) + 1
    assert found_in(path, box) == expected.tolist()


@pytest.mark.parametrize("has_bindings", [True, False])
def test_a_file_is_valid_with_or_without_gdals_index(tmp_path, monkeypatch, has_bindings):
    path, name, shapes = tmp_path / "a.gpkg", "区's", shapely.points(np.arange(3), 0)
    with monkeypatch.context() as patch:
        if not has_bindings:
            patch.setitem(sys.modules, "osgeo", None)
        write_geopackage(path, name, pd.DataFrame(index=range(3)), shapes, 6677)
    indexed = sqlite3.connect(path).execute("SELECT table_name FROM gpkg_extensions").fetchall()
    assert indexed == [(name,)] * has_bindings
    assert found_in(path, (0.5, -1, 1.5, 1)) == [2]


def test_the_index_follows_later_edits(tmp_path):
    shapes = shapely.points(np.arange(200), 0)
    write_geopackage(path := tmp_path / "a.gpkg", "a", pd.DataFrame(index=range(200)), shapes, 6677)
    source = ogr.Open(str(path), 1)
    feature = source[0].GetFeature(100)
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (1 1)"))
    source[0].SetFeature(feature)
    source[0].DeleteFeature(1)
    feature.SetFID(-1)
    source[0].CreateFeature(feature)
    del source
    assert found_in(path, (-1, -1, 1.5, 1.5)) == [2, 100, 201]


@pytest.mark.parametrize("crs", ["EPSG:6677", "EPSG:6697", "EPSG:4326", OWN_CRS])
def test_values_shapes_and_crs_come_back(tmp_path, crs):
    table = pd.DataFrame(
        {
            '名 "称"': ["髙", None, "007"],
            "fid": ["a", "b", "c"],
            "geom": pd.array([2**60, None, -1], dtype="Int64"),
            "yes": [True, False, True],
            "x": [0.1, np.nan, 1e-300],
            "X": [dt.date(2024, 4, 1), None, None],
            "uses": [["411", "412"], None, []],
        }
    )
    box = shapely.force_3d(shapely.box(0, 0, 1, 1), 5)
    shapes = np.array([box, None, shapely.MultiPolygon([box])])
    write_geopackage(path := tmp_path / "a.gpkg", "建 物", table, shapes, crs)
    write_geopackage(path, "plain", table)

    validate_gpkg.check(str(path))
    source = ogr.Open(str(path))
    for layer in source:
        assert [feature.items() for feature in layer][:2] == [
            {'名 "称"': "髙", "fid_in": "a", "geom": 2**60, "yes": True, "x": 0.1}
            | {"X_1": "2024/04/01", "uses": '["411", "412"]'},
            {'名 "称"': None, "fid_in": "b", "geom": None, "yes": False, "x": None}
            | {"X_1": None, "uses": None},
        ]
    read = gpd.read_file(path, layer="建 物")
    assert read.crs.equals(crs)
    assert list(read.geometry) == [shapes[2], None, shapes[2]]
