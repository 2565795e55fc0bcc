"""The public sources through QGIS, as a user takes them."""

import json
import math
import shutil
import zipfile

import geopandas as gpd
import numpy as np
import pytest
import shapely
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from running import Log, bare_shapefile, qgis_process, read, run, saved
from towns import EXAMPLE, example_level, house, layer, road, summed_point_sources

import menteki
from menteki.assessment.settings import HEARING_RANGE
from menteki.common.runner import Runner
from menteki.processing.reading import features as reading
from menteki.processing.reading.snapshot import Snapshot

pytestmark = pytest.mark.usefixtures("qgis")
UNIT_BY_ROUTE = (
    "CASE WHEN highway = 'motorway' THEN 6190 WHEN highway = 'trunk' THEN 17060 "
    "WHEN highway IN ('primary', 'secondary') THEN 41760 END"
)


@pytest.fixture
def example(tmp_path):
    layers = saved(tmp_path, ROADS=layer(road()), BUILDINGS=layer(house(0, 25)))
    return {**layers, "RECEIVERS": tmp_path / "out.gpkg", "METHOD": 2}


def test_lorient_needs_only_field_choices_and_expressions(data, tmp_path):
    files = {"ROADS": data / "lorient/ROADS2.shp", "BUILDINGS": data / "lorient/buildings.shp"}
    run(
        "assess",
        **files,
        LIGHT_D_FIELD="TV_D - HV_D",
        HEAVY_D_FIELD="HV_D",
        LIGHT_N_FIELD='max("TV_N" - "HV_N", 0)',
        HEAVY_N_FIELD="hv_n",
        SPEED_D_FIELD="LV_SPD_D",
        BLDG_ID_FIELD="ID_WAY",
        METHOD=2,
        RECEIVERS=tmp_path / "out.gpkg",
    )
    found, roads, buildings = read(tmp_path / "out.gpkg"), *map(read, files.values())
    tree = shapely.STRtree(np.asarray(buildings.geometry))
    near = buildings.iloc[np.unique(tree.query(np.asarray(roads.geometry), "dwithin", 54.75)[1])]
    homes = near[near.area.round(2) >= 20]
    assert set(found.bldg_id) <= set(homes.ID_WAY) and len(found) >= len(homes) - 5
    # The few that are left out lie beyond the end of a road.
    beside = shapely.union_all(roads.buffer(54.7, cap_style=2).to_numpy())
    assert not homes[~homes.ID_WAY.isin(found.bldg_id)].within(beside).any()

    # The loudest home, from a plain sum of point sources with the file's traffic.
    home = found.loc[found.laeq_d.idxmax()]
    energy = 0.0
    for line in roads[roads.distance(home.geometry) < HEARING_RANGE].itertuples():
        power = (line.TV_D - line.HV_D) * 10**8.23 + line.HV_D * 10**8.88  # per km, at any speed
        for offset in (-1.625, 1.625):
            lane = line.geometry.offset_curve(offset)
            level = summed_point_sources(lane, home.geometry.coords[0], step=0.5) - 78.67 - 3.01
            energy += power / 1000 / 2 * 10 ** (level / 10)
    assert home.laeq_d == pytest.approx(10 * math.log10(energy), abs=0.3)


def test_osm_roads_need_only_the_census_join(data, tmp_path):
    town, log = data / "sasazuka.gpkg", Log()
    joined = run(
        "importcensus",
        log,
        ROADS=f"{town}|layername=osm_roads",
        HOURLY=data / "census/zkntrf13.csv",
        CEN_AREA_FIELD="13100",
        CEN_UNIT_FIELD=UNIT_BY_ROUTE,
        OUTPUT=tmp_path / "道路.gpkg",
        UNMATCHED=tmp_path / "rest.gpkg",
    )
    roads, major = read(joined["OUTPUT"]), gpd.read_file(town, layer="roads")
    assert (len(roads), joined["MATCHED_LINES"], len(read(joined["UNMATCHED"]))) == (
        1951,
        138,
        1813,
    )
    assert joined["ERROR_N"] == pytest.approx(1.20, abs=0.005)
    assert roads.light_d[roads.highway == "trunk"].tolist() == pytest.approx(
        major.light_d[major.section == "N20"].tolist(), abs=0.06
    )

    buildings = gpd.read_file(town, layer="buildings", bbox=(-15000, -36700, -14400, -36100))
    files = saved(tmp_path, BUILDINGS=buildings)
    found = run("assess", log, ROADS=joined["OUTPUT"], RECEIVERS=tmp_path / "r.gpkg", **files)
    # The prepared roads are the same lines with other widths, so the counts are close.
    assert found["DWELLINGS"] == pytest.approx(
        menteki.assess(major, buildings).totals["dwellings"], rel=0.03
    )
    receivers = read(found["RECEIVERS"])
    assert receivers.lanes[receivers.road_class == "national"].min() == 4  # two lines of two
    assert "side streets, ramps and paths left out" in "".join(log.lines)


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        ("light_d -", "LIGHT_D_FIELD is 'light_d -', which is neither a field nor a working"),
        ("cars - heavy_d", "there is no field 'cars'"),
        ("cars", "there is no field 'cars'.*LIGHT_D_FIELD"),
        ("to_int(section)", "feature 1: the expression .* fails"),
        ("heavy_d - light_d", "feature 1, field 'heavy_d - light_d' is '-900'"),
    ],
)
def test_a_bad_expression_is_explained(example, expression, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("assess", LIGHT_D_FIELD=expression, **example)


def test_any_field_takes_a_constant_or_an_expression_of_geometry(example, tmp_path):
    options = {"DWELLINGS_FIELD": "round(area($geometry) / 25)", "WIDTH_FIELD": "20"}
    found = run("assess", ASSESSED=tmp_path / "a.gpkg", **options, **example)
    assert found["DWELLINGS"] == 4
    assert read(example["RECEIVERS"]).dist.min() == pytest.approx(15, abs=0.02)
    assert not [name for name in read(found["ASSESSED"]) if "area(" in name]


def test_measurements_and_a_zoning_table_as_parameters(example, tmp_path):
    points = layer({"day": 60.0, "geometry": shapely.Point(0, 25)})
    zones = layer({"code": 8, "geometry": shapely.box(-50, 0, 50, 50)})
    (tmp_path / "types.csv").write_text("name,area_type\n田園住居地域,AA\n", "cp932")
    run(
        "assess",
        **saved(tmp_path, MEASUREMENTS=points, ZONES=zones),
        MEAS_LAEQ_D_FIELD="day",
        ZONE_FIELD="code",
        ZONE_CODES=2,
        ZONING_TABLE=tmp_path / "types.csv",
        **example,
    )
    found = read(example["RECEIVERS"]).iloc[0]
    assert (found.laeq_d, found.area_type) == (pytest.approx(60, abs=0.02), "AA")


@pytest.mark.parametrize(
    ("name", "count", "field", "first"),
    [
        ("plateau/52350466_bldg_6697_op.gml", 382, "height", 9.7),
        ("fgd/BldA_excerpt.xml", 7, "type", "堅ろう建物"),
        ("fgd/blda.geojson", 2757, "fid", "20230331-47178-11868-s-3260"),
        ("plateau/osaka51357465.shp", 1115, "区名", "平野区"),
    ],
)
def test_each_building_file_is_prepared_and_left_alone(data, tmp_path, name, count, field, first):
    (folder := tmp_path / "建物 データ").mkdir()
    for file in (data / name).parent.glob(f"{(data / name).stem}.*"):
        shutil.copy(file, folder)
    before = sorted(folder.iterdir())
    run("preparebuildings", INPUT=folder / (data / name).name, OUTPUT=tmp_path / "out.gpkg")
    found = read(tmp_path / "out.gpkg")
    assert len(found) == count
    assert first in found.iloc[0][[n for n in found if n.startswith(field)]].tolist()
    assert found.to_crs(6668).total_bounds[0] > 130
    assert sorted(folder.iterdir()) == before


def test_citygml_is_assessed_directly_through_qgis_process(data, tmp_path):
    file = shutil.copy(data / "plateau/52350466_bldg_6697_op.gml", tmp_path)
    roads = saved(tmp_path, ROADS=layer(road([(135.58, 34.7175), (135.59, 34.7175)]), crs=6668))
    outputs = {"RECEIVERS": tmp_path / "r.gpkg", "ASSESSED": tmp_path / "a.gpkg"}
    done = qgis_process("menteki:assess", BUILDINGS=file, **roads, **outputs)
    assessed = read(outputs["ASSESSED"])
    assert done.results["DWELLINGS"] == assessed.dwellings.sum() > 50
    assert set(assessed.usage.dropna()) <= {"411", "412", "413", "414", "415", "461"}
    assert not list(tmp_path.glob("*.gfs"))


def test_a_zip_is_assessed_as_downloaded_and_named_in_the_report(data, tmp_path):
    with zipfile.ZipFile(file := tmp_path / "FG-GML-533946-11.zip", "w") as archive:
        archive.write(data / "fgd/BldA_excerpt.xml", "FG-GML-533946-BldA-20151001-0001.xml")
    roads = saved(tmp_path, ROADS=layer(road([(139.76, 35.7105), (139.77, 35.7105)]), crs=6668))
    outputs = {"RECEIVERS": tmp_path / "r.gpkg", "REPORT": tmp_path / "r.html"}
    run("assess", BUILDINGS=file, **roads, **outputs)
    assert read(outputs["RECEIVERS"]).bldg_id.tolist() == ["K17_5031012840_1"]
    assert "FG-GML-533946-11.zip (features: 7)" in outputs["REPORT"].read_text("utf-8")


@pytest.mark.parametrize("language_mark", [0, 0x57])
@pytest.mark.parametrize("encoding", ["CP932", "UTF-8"])
def test_a_shapefile_without_its_cpg(tmp_path, language_mark, encoding):
    houses = layer(
        house(0, 25, 用途="共同住宅", 階数=3, 名称="髙島荘①"), house(20, 25, 用途="工場")
    )
    bare_shapefile(tmp_path / "建物.shp", houses, encoding)
    table = bytearray((tmp_path / "建物.dbf").read_bytes())
    table[29] = language_mark
    (tmp_path / "建物.dbf").write_bytes(table)
    run("preparebuildings", INPUT=tmp_path / "建物.shp", OUTPUT=tmp_path / "out.gpkg")
    found = read(tmp_path / "out.gpkg")
    assert found.dwellings.tolist() == [5, 0]
    assert found["名称"][0] == "髙島荘①"


@pytest.mark.parametrize("crs", [6677, 6668])
def test_a_large_layer_gives_the_same_when_only_its_part_near_the_roads_is_read(
    example, tmp_path, monkeypatch, crs
):
    monkeypatch.setattr(reading, "_MANY", 0)
    houses = [
        house(9000, 9000),
        {"geometry": None},
        house(0, 504),
        house(-9000, -9000),
        house(0, 25),
    ]
    files = saved(
        tmp_path, ROADS=layer(road([(-99, 0), (99, 0)])), BUILDINGS=layer(*houses).to_crs(crs)
    )
    source = Snapshot(held := QgsVectorLayer(str(files["BUILDINGS"])))
    window = reading.window_around(read(files["ROADS"]), 600, source)
    assert reading.given_rows(source, Runner(), window).ids == [2, 3, 5]
    assert held.featureCount() == 5

    log = Log()
    run("assess", log, DEPTH=500, ASSESSED=tmp_path / "a.gpkg", **example)
    assert read(example["RECEIVERS"]).bldg_id.tolist() == [3, 5]
    assert len(read(tmp_path / "a.gpkg")) == 2
    assert "Buildings (buildings): features left out for having no geometry (count: 1)" in log.lines


def drawn(kind, wkt, **attributes):
    fields = "".join(f"&field={name}:string" for name in attributes)
    made = QgsVectorLayer(f"{kind}?crs=EPSG:6677{fields}", "drawn", "memory")
    feature = QgsFeature(made.fields())
    feature.setAttributes([str(value) for value in attributes.values()])
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    made.dataProvider().addFeatures([feature])
    return made


@pytest.mark.parametrize(
    ("name", "kind", "wkt", "note"),
    [
        ("BUILDINGS", "CurvePolygon", "CURVEPOLYGON(CIRCULARSTRING(0 25,0 35,0 25))", "curves"),
        ("BUILDINGS", "PolygonZM", "POLYGON ZM((-5 25 9 1,5 25 9 2,0 35 9 3,-5 25 9 1))", "Z or M"),
        ("ROADS", "LineStringM", "LINESTRING M(-20000 0 0,20000 0 40)", "Z or M"),
        ("ROADS", "LineStringZ", "LINESTRING Z(-20000 0 30,20000 0 40)", "Z or M"),
    ],
)
def test_curves_and_z_and_m_values(example, name, kind, wkt, note):
    log = Log()
    run(
        "assess", log, **{**example, name: drawn(kind, wkt, **(EXAMPLE if name == "ROADS" else {}))}
    )
    level = read(example["RECEIVERS"]).laeq_d.item()
    assert level == pytest.approx(example_level(math.hypot(25, 1.2)), abs=0.02)
    assert [line for line in log.lines if note in line and line.endswith("(count: 1)")]


def test_a_curved_road_follows_its_arc(example):
    arc = drawn("CompoundCurve", "COMPOUNDCURVE(CIRCULARSTRING(-200 200,0 0,200 200))", **EXAMPLE)
    run("assess", **{**example, "ROADS": arc})
    found, angle = read(example["RECEIVERS"]).iloc[0], np.linspace(0, np.pi, 2000)
    line = shapely.LineString(np.column_stack([200 * np.cos(angle), 200 - 200 * np.sin(angle)]))
    expected = summed_point_sources(line, found.geometry.coords[0])
    assert found.laeq_d == pytest.approx(expected, abs=0.02)


def test_the_check_returns_a_layer_to_zoom_to(tmp_path):
    files = saved(tmp_path, ROADS=layer(road(speed_d=0)), BUILDINGS=layer(house(40, 3)))
    results = run("check", **files, OUTPUT=tmp_path / "problems.gpkg")
    found = read(results["OUTPUT"])
    assert (results["ERRORS"], results["WARNINGS"]) == (1, 1)
    assert found.iloc[0][["layer", "feature", "field"]].tolist() == ["Roads (roads)", 1, "speed_d"]
    assert found.geometry[1].within(house(40, 3)["geometry"])
    run("check", **saved(tmp_path, ROADS=layer(road())), OUTPUT=tmp_path / "none.gpkg")
    assert read(tmp_path / "none.gpkg").empty


def test_no_kind_of_input_is_overwritten(data, tmp_path):
    hourly, gml = tmp_path / "hourly.csv", tmp_path / "b.gml"
    hourly.write_text("kept")
    shutil.copy(data / "fgd/BldA_excerpt.xml", gml)
    layer(road()).to_file(tmp_path / "roads.shp")
    loaded = QgsProject.instance().addMapLayer(QgsVectorLayer(str(tmp_path / "roads.shp"), "道路"))
    for algorithm, parameters, message in [
        ("importcensus", {"ROADS": loaded.id(), "HOURLY": hourly, "OUTPUT": hourly}, "HOURLY"),
        ("check", {"ROADS": "道路", "OUTPUT": tmp_path / "roads.dbf"}, "ROADS"),
        ("preparebuildings", {"INPUT": gml, "OUTPUT": gml}, "INPUT"),
    ]:
        with pytest.raises(QgsProcessingException, match=f"OUTPUT would overwrite {message}"):
            run(algorithm, **parameters)
    QgsProject.instance().removeMapLayer(loaded)


def test_a_failed_import_leaves_the_old_output(example, tmp_path):
    (old := tmp_path / "old.geojson").write_text(json.dumps("old"))
    (hourly := tmp_path / "hourly.csv").write_text("a,b\n1,2\n")
    with pytest.raises(QgsProcessingException, match="has no column 都道府県指定市コード"):
        run("importcensus", ROADS=example["ROADS"], HOURLY=hourly, OUTPUT=old)
    assert old.read_text() == '"old"'
