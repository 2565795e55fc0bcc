"""Layers of curve types, and columns of JSON, lists and bytes, in QGIS and the command."""

import json
import math
import subprocess

import pytest
import shapely
from osgeo import ogr, osr
from running import read
from towns import example_level, house, road

from menteki.inputs.fields import DWELLING_AREA

SQUARE = "(-5 20,5 20,5 30,-5 30,-5 20)"
LINE = "(-20000 0,20000 0)"


def written(path, kind, rows, types=None):
    """`rows` have their geometry as WKT."""
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(6677)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    new = file.CreateLayer(path.stem, crs, kind)
    for name, value in list(rows[0].items())[:-1]:
        usual = ogr.OFTString if isinstance(value, str) else ogr.OFTReal
        new.CreateField(ogr.FieldDefn(name, (types or {}).get(name, usual)))
    for row in rows:
        feature = ogr.Feature(new.GetLayerDefn())
        for name, value in list(row.items())[:-1]:
            if isinstance(value, bytes):
                feature.SetFieldBinaryFromHexString(name, value.hex())
            elif value is not None:
                feature.SetField(name, value)
        feature.SetGeometry(ogr.CreateGeometryFromWkt(row["geometry"]))
        new.CreateFeature(feature)
    return path


@pytest.mark.parametrize(
    ("line", "area", "ending"),
    [
        (f"COMPOUNDCURVE({LINE})", f"MULTISURFACE(({SQUARE}))", "gpkg"),
        (f"MULTICURVE({LINE})", f"CURVEPOLYGON(COMPOUNDCURVE({SQUARE}))", "shp"),
        ("CIRCULARSTRING(-20000 0,0 0,20000 0)", f"CURVEPOLYGON({SQUARE})", "geojson"),
        (
            "MULTICURVE ZM(COMPOUNDCURVE ZM((-20000 0 1 2,20000 0 1 3)))",
            "MULTISURFACE Z(((-5 20 1,5 20 1,5 30 1,-5 30 1,-5 20 1)))",
            "fgb",
        ),
    ],
)
def test_straight_features_of_a_curve_type(front_end, tmp_path, line, area, ending):
    files = {
        name: written(
            tmp_path / f"{name}.gpkg",
            ogr.CreateGeometryFromWkt(wkt).GetGeometryType(),
            [{**row, "geometry": wkt}],
        )
        for name, row, wkt in (("roads", road(), line), ("buildings", {"floors": 1}, area))
    }
    done = front_end("assess", **files, output=tmp_path / "points.gpkg")
    assert "no geometry" not in done.said
    (point,) = read(tmp_path / "points.gpkg").itertuples()
    assert point.laeq_d == pytest.approx(example_level(point.geometry.y), abs=0.3)
    out = tmp_path / f"out.{ending}"
    front_end("preparebuildings", buildings=files["buildings"], output=out)
    file = ogr.Open(str(out))
    assert [feature.geometry().GetArea() for feature in file[0]] == [pytest.approx(100)]


def test_a_round_building_keeps_its_area(front_end, tmp_path):
    circle = "MULTISURFACE(CURVEPOLYGON(CIRCULARSTRING(-20 40,20 40,-20 40)))"
    rows = [{"use": "apartments", "floors": 100, "geometry": circle}]
    buildings = written(tmp_path / "round.gpkg", ogr.wkbMultiSurface, rows)
    done = front_end("preparebuildings", buildings=buildings, output=tmp_path / "out.gpkg")
    assert done.numbers["dwellings"] == round(math.pi * 20**2 * 100 / DWELLING_AREA)


NESTED = {
    "names": {"primary": "笹塚荘", "other": None},
    "sources": [{"dataset": "made up"}],
    "words": ["a", "b,c"],
    "counts": [1, 2],
    "sizes": [1.5, 2.5],
}
ENDINGS = ["gpkg", "shp", "geojson", "fgb", "csv", "xlsx", "gml"]


def cells(front_end, tmp_path, buildings, ending):
    if ending in ("xlsx", "gml") and "command" in front_end.__name__:
        pytest.skip("the command writes no layer in this format")
    out = tmp_path / f"out.{ending}"
    front_end("preparebuildings", buildings=buildings, output=out)
    file = ogr.Open(str(out))
    return sorted((feature.items() for feature in file[0]), key=lambda row: row["bldg_id"])


@pytest.mark.parametrize(
    ("given", "ending"), [*(("geojson", ending) for ending in ENDINGS), ("gpkg", "gpkg")]
)
def test_json_and_lists_come_out_as_text(front_end, tmp_path, given, ending):
    features = [
        {
            "type": "Feature",
            "properties": {"bldg_id": name, **values},
            "geometry": shapely.geometry.mapping(house(x, 20)["geometry"]),
        }
        for name, x, values in (("a", 0, NESTED), ("b", 30, dict.fromkeys(NESTED)))
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:6677"}}
    path = tmp_path / "buildings.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    if given == "gpkg":
        subprocess.run(["ogr2ogr", path.with_suffix(".gpkg"), path], check=True)
    full, empty = cells(front_end, tmp_path, path.with_suffix(f".{given}"), ending)
    # An older ogr2ogr turns lists into a text of its own.
    for name, value in list(NESTED.items())[: 2 if given == "gpkg" else None]:
        assert (json.loads(full[name]) if isinstance(full[name], str) else full[name]) == value
        assert not empty[name]


@pytest.mark.parametrize("ending", ENDINGS)
def test_bytes_and_times_reach_every_format(front_end, tmp_path, ending):
    values = {"photo": b"\x00\xffA", "built": "1999-04-01", "seen": "2024-05-06T07:08:09Z"}
    rows = [
        {"bldg_id": name, **own, "geometry": house(x, 20)["geometry"].wkt}
        for name, x, own in (("a", 0, values), ("b", 30, dict.fromkeys(values)))
    ]
    types = {"photo": ogr.OFTBinary, "built": ogr.OFTDate, "seen": ogr.OFTDateTime}
    buildings = written(tmp_path / "buildings.gpkg", ogr.wkbPolygon, rows, types)
    full, empty = cells(front_end, tmp_path, buildings, ending)
    assert full["photo"].lower() == "00ff41"  # which is also how GDAL shows bytes
    assert full["built"].replace("/", "-").startswith("1999-04-01")
    assert "07:08:09" in full["seen"]
    assert not any(empty[name] for name in values)
