"""Files as they are downloaded or saved, each through QGIS and through the command."""

import datetime as dt
import io
import json
import subprocess
import zipfile

import openpyxl
import pandas as pd
import pytest
import shapely
from front_ends import RefusedError
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from running import Log, bare_shapefile, read, run, saved
from towns import house, layer, road

from menteki.processing.compat import new_field

CITY = (
    '<core:CityModel xmlns:core="http://www.opengis.net/citygml/2.0" '
    'xmlns:gml="http://www.opengis.net/gml" xmlns:bldg="http://www.opengis.net/citygml/building/2.0">'
    '<gml:boundedBy><gml:Envelope srsName="http://www.opengis.net/def/crs/EPSG/0/6697"/>'
    '</gml:boundedBy><core:cityObjectMember><bldg:{0} gml:id="a">{1}<bldg:{2}><gml:MultiSurface>'
    "<gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>35.68 139.7 0 "
    "35.68 139.7001 0 35.6801 139.7001 0 35.6801 139.7 0 35.68 139.7 0</gml:posList>"
    "</gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface>"
    "</bldg:{2}></bldg:{0}></core:cityObjectMember></core:CityModel>"
)
HOUSE = CITY.format("Building", "<bldg:usage>411</bldg:usage>", "lod0RoofEdge")
ZONE = CITY.format("UseDistrict", "<bldg:function>10</bldg:function>", "lod1MultiSurface")
OSM = """<osm version="0.6">
<node id="1" lat="35.68" lon="139.7"/><node id="2" lat="35.68" lon="139.7002"/>
<node id="3" lat="35.6802" lon="139.7002"/><node id="4" lat="35.6802" lon="139.7"/>
<way id="7"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="1"/>
<tag k="building" v="apartments"/><tag k="building:flats" v="12"/>
<tag k="building:levels" v="several"/></way></osm>"""


def zipped(members, path=None):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return (path.write_bytes(buffer.getvalue()) and path) if path else buffer.getvalue()


@pytest.fixture
def prepared(front_end, tmp_path):
    """The buildings as Menteki understands them; `said` has the log."""

    def prepare(buildings, **more):
        files = {"buildings": buildings, **more}
        files |= saved(tmp_path, **{k: v for k, v in files.items() if hasattr(v, "crs")})
        prepare.said = front_end("preparebuildings", **files, output=tmp_path / "out.gpkg").said
        return read(tmp_path / "out.gpkg")

    return prepare


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize("encoding", ["UTF-8", "CP932"])
def test_names_that_a_shapefile_cut(prepared, tmp_path, encoding, named):
    flats = layer(house(0, 9, 18, 10, 建物用途="共同住宅", 地上階数=5))
    bare_shapefile(path := tmp_path / "cut.shp", flats, encoding)
    if named:
        path.with_suffix(".cpg").write_text(encoding)
    assert prepared(path).dwellings.tolist() == [18 * 10 * 5 / 60]


@pytest.mark.parametrize(
    ("columns", "floors", "dwellings"),
    [
        ({"subtype": "residential", "class": "apartments", "num_floors": 8}, 8, 80),
        ({"subtype": "industrial", "class": None, "num_floors": 1}, 1, 0),
        ({"building": "apartments", "building_l": "8"}, 8, 80),
        ({"building": "apartments", "building:levels": "8", "building:flats": "31"}, 8, 31),
        ({"building": "apartments", "other_tags": '"building:flats"=>"31"'}, 2, 31),
        ({"dwellings": None, "building": "apartments", "building:flats": "31"}, 2, 31),
        ({"type": "堅ろう建物", "use": "共同住宅"}, 3, 30),
    ],
)
def test_a_fact_in_the_source_comes_before_a_guess(prepared, columns, floors, dwellings):
    found = prepared(layer(house(0, 9, 40, 15, **columns)))
    assert (found.floors[0], found.dwellings[0]) == (floors, dwellings)


def test_an_id_in_a_second_column(prepared):
    rows = house(0, 9, osm_id="5", osm_way_id=None), house(20, 9, osm_id=None, osm_way_id="77")
    assert prepared(layer(*rows)).bldg_id.tolist() == ["5", "77"]


@pytest.mark.parametrize("column", ["台帳_dwellings", "台帳_戸数", "dwellings_2", "dwelings"])
def test_a_column_that_looks_meant_for_menteki_is_named(prepared, column):
    prepared(layer(house(0, 9, **{column: 30}, owner="x", roof_height=2)))
    assert f"'{column}' was not used" in prepared.said
    assert prepared.said.count("was not used") == 1


def test_a_landslide_attribute_is_no_area_type(prepared):
    assert prepared(layer(house(0, 9, areaType="土砂災害警戒区域"))).area_type.isna().all()


@pytest.mark.parametrize("zone", [{"YoutoName": "第１種住居地域"}, {"YoutoCode": 5}])
def test_the_city_plans_zoning(prepared, zone):
    zones = layer({**zone, "geometry": shapely.box(-99, -99, 99, 99)})
    assert prepared(layer(house(0, 9)), zones=zones).area_type[0] == "B"


def test_each_input_takes_its_own_members_of_plateaus_zip(prepared, tmp_path):
    members = {"udx/bldg/1_bldg_6697_op.gml": HOUSE, "udx/urf/1_urf_6697_op.gml": ZONE}
    city = zipped(members, tmp_path / "city.zip")
    assert prepared(city, zones=city)[["dwellings", "area_type"]].values.tolist() == [[1, "C"]]


def test_a_zip_of_zips(prepared, tmp_path):
    inner = zipped({"1_bldg_6697_op.gml": HOUSE})
    assert len(prepared(zipped({"a.zip": inner, "b.zip": inner}, tmp_path / "pack.zip"))) == 2


@pytest.mark.parametrize("nested", [False, True])
def test_a_zipped_shapefile_in_a_folder(prepared, tmp_path, nested):
    bare_shapefile(tmp_path / "b.shp", layer(house(0, 9, 戸数=4)), "CP932")
    members = {f"A29/{file.name}": file.read_bytes() for file in tmp_path.glob("b.*")}
    members = {"inner.zip": zipped(members)} if nested else members
    assert prepared(zipped(members, tmp_path / "b.zip")).dwellings[0] == 4
    with pytest.raises(RefusedError, match="just one layer file"):
        prepared(zipped({**members, "other.shp": ""}, tmp_path / "two.zip"))


def test_closed_lines_are_footprints(prepared):
    ring, stray = house(0, 9)["geometry"].exterior, shapely.LineString([(30, 0), (40, 0)])
    found = prepared(layer({"geometry": shapely.LineString(ring)}, {"geometry": stray}))
    assert found.dwellings.tolist() == [1, 0]
    assert "open lines and points left out" in prepared.said


@pytest.mark.parametrize("ending", ["geojson", "gpkg"])
def test_a_ring_of_two_points_is_left_out(prepared, tmp_path, ending):
    drawing = json.loads(layer(house(0, 9), house(30, 9)).to_crs(4326).to_json())
    del drawing["features"][1]["geometry"]["coordinates"][0][2:]
    (path := tmp_path / "drawn.geojson").write_text(json.dumps(drawing))
    subprocess.run(["ogr2ogr", tmp_path / f"b.{ending}", path], check=True)
    assert prepared(tmp_path / f"b.{ending}").dwellings.tolist() == [1, 0]
    assert "left out" in prepared.said


def test_an_openstreetmap_file_with_an_odd_tag(prepared, tmp_path):
    (path := tmp_path / "map.osm").write_text(OSM)
    assert prepared(path)[["bldg_id", "dwellings"]].values.tolist() == [["7", 12]]
    assert "several" in prepared.said or "building:levels" in prepared.said


def workbook(path, rows, *merged):
    book = openpyxl.Workbook()
    book.active.append(["表紙"])
    sheet = book.create_sheet("結果")
    for row in rows:
        sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    book.save(path)
    return path


@pytest.mark.parametrize("form", ["rnd", "first date", "xlsx"])
def test_meter_files(front_end, tmp_path, form):
    path = tmp_path / ("log.csv" if form == "first date" else f"log.{form}")
    if form == "rnd":
        lines = [f"{n},2024/11/12 06:{n}0:00,00d 00:10:00.0, {60 + 10 * n}.0, 85.0" for n in (0, 1)]
        path.write_text(
            "\n".join(["CSV", "Address,Start Time,Measurement Time,Leq(Main),Lmax", *lines])
        )
    elif form == "first date":
        path.write_text("日付,時刻,LAeq\n2024/11/12,06:00,60\n,06:10,70\n", "cp932")
    else:
        rows = [[dt.date(2024, 11, 12), dt.time(6, 0), 60], [None, dt.time(6, 10), 70]]
        workbook(path, [["騒音測定結果"], [], ["日付", "時刻", "LAeq"], *rows], "A1:C1", "A4:A5")
    done = front_end("meterlog", input=path, output=tmp_path / "out.csv")
    assert done.numbers["meas_d"] == pytest.approx(67.4, abs=0.05)


_PLACE = ["測定地点住所", "緯度", "経度", "道路名", "車線数", "車道端からの距離", "地上からの高さ"]
HEADERS = {
    "one row": [[*_PLACE, "昼間等価騒音レベル(dB)", "夜間等価騒音レベル(dB)"]],
    "three rows": [
        ["令和5年度 自動車騒音測定結果"],
        [*_PLACE, "等価騒音レベル", ""],
        [*[""] * 7, "昼間", "夜間"],
        [*[""] * 5, "(m)", "(m)", "(dB)", "(dB)"],
    ],
}


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@pytest.mark.parametrize("header", HEADERS)
def test_an_authoritys_table_equals_the_same_as_points(front_end, tmp_path, header, ending):
    town = saved(tmp_path, roads=layer(road([(-900, 0), (900, 0)])), buildings=layer(house(0, 9)))
    points = layer({"laeq_d": 61.0, "dist_cw": 4.0, "height": 1.5, "geometry": shapely.Point(0, 6)})
    place = points.to_crs(6668).geometry[0]
    rows = [*HEADERS[header], ["髙田1丁目", place.y, place.x, "国道20号", 2, 4.0, 1.5, 61, "欠測"]]
    table = tmp_path / f"table.{ending}"
    if ending == "csv":
        pd.DataFrame(rows).to_csv(table, header=False, index=False, encoding="cp932")
    else:
        workbook(table, rows)
    levels = []
    for given in (table, saved(tmp_path, points=points)["points"], None):
        more = {"measurements": given} if given else {}
        front_end("assess", **town, **more, output=tmp_path / "out.gpkg")
        levels.append(read(tmp_path / "out.gpkg")[["laeq_d", "laeq_n"]].values[0])
    assert levels[0] == pytest.approx(levels[1], abs=0.01)
    assert levels[0][0] < levels[2][0] - 5
    assert levels[0][1] == pytest.approx(levels[2][1])


class TestWhatQgisShows:
    @pytest.fixture(autouse=True)
    def project(self, qgis):
        yield QgsProject.instance()
        QgsProject.instance().clear()

    def dwellings(self, tmp_path, buildings, **more):
        done = run("preparebuildings", INPUT=buildings, OUTPUT=tmp_path / "out.gpkg", **more)
        return done["DWELLINGS"]

    def test_virtual_and_joined_fields_of_gml(self, tmp_path, project):
        (path := tmp_path / "1_bldg_6697_op.gml").write_text(HOUSE)
        (tmp_path / "flats.csv").write_text("id,dwellings\na,26\n")
        shown, flats = QgsVectorLayer(str(path)), QgsVectorLayer(str(tmp_path / "flats.csv"))
        project.addMapLayers([shown, flats])
        added = shown.addExpressionField("13", new_field("dwellings", "i"))
        assert self.dwellings(tmp_path, shown) == 13
        shown.removeExpressionField(added)
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(flats)
        join.setJoinFieldName("id")
        join.setTargetFieldName("gml_id")
        join.setPrefix("")
        shown.addJoin(join)
        assert self.dwellings(tmp_path, shown) == 26

    def test_one_member_of_a_zip(self, tmp_path):
        members = {f"{n}_bldg_6697_op.gml": HOUSE.replace("139.7", f"139.{n}") for n in (1, 2)}
        path = zipped(members, tmp_path / "city.zip")
        assert self.dwellings(tmp_path, path) == 2
        assert self.dwellings(tmp_path, f"/vsizip/{path}/1_bldg_6697_op.gml") == 1

    def test_the_projects_datum_transformation(self, tmp_path, project):
        roads = layer(road([(-900, 0), (900, 0)]), crs=30169)
        town = saved(tmp_path, ROADS=roads, BUILDINGS=layer(house(0, 5020)))
        chosen = QgsCoordinateTransformContext()
        systems = [QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in (30169, 6677)]
        chosen.addCoordinateOperation(*systems, "+proj=affine +xoff=0 +yoff=5000")
        project.setTransformContext(chosen)
        run("assess", log := Log(), **town, RECEIVERS=tmp_path / "out.gpkg")
        assert read(tmp_path / "out.gpkg").dist[0] == pytest.approx(15, abs=0.01)
        assert "datum transformation was used" in "".join(log.lines)
