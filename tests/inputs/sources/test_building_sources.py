import json
import re
import zipfile

import geopandas as gpd
import numpy as np
import pytest
import shapely
from pyproj import Geod
from towns import house, layer, road

import menteki
from menteki import InputError
from menteki.inputs.sources import gml
from menteki.inputs.sources.gml import read_own_format
from menteki.library.preparation.buildings import prepare_buildings

CITYGML, FGD = "plateau/52350466_bldg_6697_op.gml", "fgd/BldA_excerpt.xml"


def prepared(*attributes, **options):
    houses = (house(30 * i, 25, 20, 12, **row) for i, row in enumerate(attributes))
    return prepare_buildings(layer(*houses), **options)


def notes(result):
    return "\n".join(map(str, result.notes))


def ground_areas(frame):
    return np.abs([Geod(ellps="GRS80").geometry_area_perimeter(s)[0] for s in frame.geometry])


@pytest.mark.parametrize(
    "usage",
    [
        412,
        412.0,
        "４１２",
        "共同住宅",
        '["共同住宅"]',
        json.dumps(["共同住宅"]),
        "(2:402,412)",
        ["商業施設", "共同住宅"],
        "412:共同住宅",
        "マンション",
    ],
    ids=str,
)
def test_apartments_come_from_the_floor_area_however_the_use_is_written(usage):
    found = prepared({"usage": usage, "storeysAboveGround": 5}).output.iloc[0]
    assert found.dwellings == 20 * 12 * 5 / 60
    assert found["flags"] == "dwellings_estimated,height_estimated"


@pytest.mark.parametrize(
    "names",
    [
        ("measuredHeight", "storeysAboveGround"),
        ("measuredHe", "storeysAbo"),
        ("measurHgt", "strysAbvG"),
        ("高さ（ｍ）", "地上階数"),
    ],
)
def test_height_and_floors_under_each_tools_names(names):
    found = prepared(*(dict(zip(names, pair)) for pair in [(14.5, 3), (-9999, 4), (16, 9999)]))
    assert found.output.height.tolist() == [14.5, 13, 16]
    assert found.output.floors.tolist() == [3, 4, 5]


def test_the_area_per_dwelling_and_schools_are_options():
    rows = {"use": 412, "floors": 5}, {"use": 422}, {"use": 412, "dwellings": 7}
    assert prepared(*rows).output.dwellings.tolist() == [20, 0, 7]
    assert prepared(*rows, dwelling_area=40, schools=True).output.dwellings.tolist() == [30, 1, 7]
    with pytest.raises(InputError, match="DWELLING_AREA is 0"):
        prepared(*rows, dwelling_area=0)


def test_openstreetmap_buildings():
    result = prepared(
        {"building": "house", "height": "8.5 m"},
        {"building": "apartments", "other_tags": '"building:levels"=>"3;4","name"=>"a"'},
        {"building": "retail", "height": "tall"},
        {"building": "yes", "height": "33 ft"},
        {"building": "roof"},
        {"building": None, "landuse": "forest"},
    )
    assert result.output.dwellings.tolist() == [1, 16, 0, 1, 0, 0]
    assert result.output.height[:4].tolist() == pytest.approx([8.5, 13, 7, 10.0584])
    assert result.output["flags"].str.contains("no_walls").tolist() == [False] * 4 + [True] * 2
    assert "values of 'height' that cannot be used, and count as missing (count: 1)" in notes(
        result
    )


def test_geofabriks_buildings():
    rows = ({"fclass": "building", "type": kind} for kind in ("apartments", None, "retail"))
    assert prepared(*rows).output.dwellings.tolist() == [8, 1, 0]


def test_a_strange_use_is_named():
    assert "such as 謎の館, were taken as unknown" in notes(prepared({"use": "謎の館"}))


def test_a_structure_without_walls_neither_shields_nor_houses():
    home, shed = house(0, 40, type="普通建物"), house(0, 10, 60, 20, type="普通無壁舎")
    with_shed, alone = (menteki.assess(layer(road()), layer(*b)) for b in ([home, shed], [home]))
    assert with_shed.receivers.equals(alone.receivers)


def test_a_feature_without_geometry_stays_in_the_output():
    found = prepare_buildings(layer({"geometry": None}, house(0, 9))).output
    assert found.dwellings.tolist() == [0, 1]
    assert found["flags"][0] == "no_geometry"


def test_the_plateau_shapefile(data):
    file = gpd.read_file(data / "plateau/osaka51357465.shp")
    found = prepare_buildings(file).output
    assert found.bldg_id.tolist() == file.buildingID.tolist()
    for ours, theirs in (("height", "measuredHe"), ("floors", "storeysAbo")):
        known = file[theirs].notna()
        assert found[ours][known].tolist() == file[theirs][known].tolist()
    assert (found.dwellings[file.usage.isin([411, 413, 415])] == 1).all()
    assert (found.dwellings[file.usage.notna() & ~file.usage.between(411, 415)] == 0).all()
    flats = file.usage.isin([412, 414])
    expected = np.maximum(ground_areas(file[flats]) * found.floors[flats].to_numpy(int) / 60, 1)
    assert found.dwellings[flats].to_numpy(int) == pytest.approx(expected, abs=0.55)
    assert found["flags"].str.contains("dwellings_estimated").tolist() == flats.tolist()


def test_prepared_buildings_are_assessed_as_the_source_is(data):
    file = gpd.read_file(data / "plateau/osaka51357465.shp")
    x, y = file.to_crs(6674).centroid.x.median(), file.to_crs(6674).centroid.y.median()
    roads = layer(road([(x - 300, y), (x + 300, y)]), crs=6674)
    direct, ready = (menteki.assess(roads, b) for b in (file, prepare_buildings(file).output))
    assert direct.totals["dwellings"] > 50
    assert direct.receivers.equals(ready.receivers)


def test_citygml_against_its_own_text(data):
    found = prepare_buildings(read_own_format(data / CITYGML)).output.fillna({"usage": ""})
    members = (data / CITYGML).read_text("utf-8").split("<bldg:Building ")[1:]
    assert (len(found), len(members), found.crs.to_epsg()) == (382, 382, 6668)
    for row, text in zip(found.itertuples(), members):
        tags = dict(re.findall(r"<\w+:(\w+)[^>]*>([^<\s][^<]*)<", text)[::-1])
        ring = np.array(tags["posList"].split(), float).reshape(-1, 3)[:, 1::-1]
        assert row.geometry.equals(shapely.Polygon(ring))
        assert (row.bldg_id, row.usage) == (tags["buildingID"], tags.get("usage", ""))
        if float(tags.get("measuredHeight", -9999)) > 0:
            assert row.height == float(tags["measuredHeight"])
        if int(tags.get("storeysAboveGround", 9999)) not in (0, 9999):
            assert row.floors == int(tags["storeysAboveGround"])
        if tags.get("usage") == "411":
            assert row.dwellings == 1


def test_citygml_without_footprints_gives_the_solids_from_above(data, tmp_path):
    text = (data / CITYGML).read_text("utf-8").replace("lod0FootPrint", "unused")
    (tmp_path / "solids.gml").write_text(text, "utf-8")
    solids, outlines = read_own_format(tmp_path / "solids.gml"), read_own_format(data / CITYGML)
    assert ground_areas(solids) == pytest.approx(ground_areas(outlines), rel=1e-3)


def test_fgd_geojson(data):
    file = gpd.read_file(data / "fgd/blda.geojson")
    found = prepare_buildings(file).output
    walled = file["type"] != "普通無壁舎"
    assert (len(found), (~walled).sum()) == (2757, 132)
    assert found.dwellings.tolist() == (walled & (file.Shape_Area.round(2) >= 20)).tolist()


@pytest.mark.parametrize("saved", ["as published", "Shift_JIS", "UTF-16", "zipped"])
def test_fgd_gml_against_its_own_text(data, tmp_path, saved):
    text, path = (data / FGD).read_text("utf-8"), data / FGD
    if saved == "zipped":
        with zipfile.ZipFile(path := tmp_path / "基盤.zip", "w") as archive:
            archive.writestr("FG-GML-533946-BldA-20151001-0001.xml", text)
            archive.writestr("FG-GML-533946-RdEdg-20151001-0001.xml", "not read")
    elif saved != "as published":
        (path := tmp_path / "建物.xml").write_text(text.replace("utf-8", saved), saved)
    found = prepare_buildings(read_own_format(path)).output
    assert found["type"].tolist() == re.findall("<type>(.+)</type>", text)
    assert found.dwellings.tolist() == [1, 1, 1, 1, 1, 0, 0]
    assert shapely.get_num_interior_rings(np.asarray(found.geometry)).sum() == text.count(
        "<gml:interior>"
    )
    written = " ".join(re.findall("<gml:posList>([^<]+)", text)).split()
    assert shapely.get_coordinates(found.geometry)[:, ::-1].ravel().tolist() == [
        *map(float, written)
    ]


def test_other_files_are_left_to_other_readers(data):
    assert read_own_format(data / "fgd/blda.geojson") is None


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: text[:9000], "damaged or cut short"),
        (lambda text: text.replace("<Dataset", "<!DOCTYPE a []><Dataset"), "DOCTYPE"),
        (lambda text: text.replace("BldA", "BldL"), "holds no building outlines"),
    ],
)
def test_unusable_gml_is_refused(data, tmp_path, change, message):
    (tmp_path / "a.xml").write_text(change((data / FGD).read_text("utf-8")), "utf-8")
    with pytest.raises(InputError, match=message):
        read_own_format(tmp_path / "a.xml")


def test_gml_past_the_size_limit_is_refused(data, monkeypatch):
    monkeypatch.setattr(gml, "LARGEST_GML", 2)
    with pytest.raises(InputError, match="has 3 MB, and the limit is 2 MB"):
        read_own_format(data / CITYGML)
