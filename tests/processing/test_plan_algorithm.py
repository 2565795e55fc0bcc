import json

import geopandas as gpd
import pytest
import shapely
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from running import read, run, saved
from towns import house, layer, road

from menteki.cli.main import main

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def files(tmp_path):
    lines = [
        road([(x, 0), (x + 200, 0)], section=name, light_d=2500.0, light_n=100.0, meas_d=level)
        for x, name, level in ((-200, "01", 76.0), (0, "02", 80.0))
    ]
    houses = layer(*(house(x, 7) for x in (-120, -100, -20, 80, 100)))
    table = tmp_path / "measures.csv"
    table.write_text('対策,値,単価\n排水性舗装,0,10\n遮音壁,3,"1,000"\n', encoding="cp932")
    return {**saved(tmp_path, ROADS=layer(*lines), BUILDINGS=houses), "MEASURES": table}


def planned(files, folder, **more):
    outputs = {
        name: folder / f"{name}.gpkg" for name in ("OUTPUT", "ROADS_AFTER", "BARRIERS_AFTER")
    }
    found = run("plan", **{**files, **outputs, "REPORT": folder / "plan.html", **more})
    again = run(
        "assess",
        ROADS=found["ROADS_AFTER"],
        BUILDINGS=files["BUILDINGS"],
        BARRIERS=found["BARRIERS_AFTER"],
        RECEIVERS=folder / "receivers.gpkg",
    )
    assert again["RATE"] == found["RATE_AFTER"]
    return found, again


def test_every_number_reaches_qgis_as_the_command_gives_it(files, tmp_path, capsys):
    found, _ = planned(files, tmp_path, BUDGET=1)
    words = [*map(str, files.values()), "--budget", "1", "-o", str(tmp_path / "p.gpkg"), "--json"]
    main(["plan", *words])
    given = json.loads(capsys.readouterr().out)
    for name in given.keys() - {"outputs", "notes"}:
        assert (type(found[name.upper()]), found[name.upper()]) == (type(given[name]), given[name])
    assert found["RATE_BEST"] == 100


def test_both_front_ends_give_one_plan_that_an_assessment_confirms(files, tmp_path, capsys):
    found, _ = planned(files, tmp_path, TARGET=100)
    measures = read(found["OUTPUT"])
    assert (found["RATE_BEFORE"], found["RATE_AFTER"]) == (0, 100)
    assert set(measures["measure"]) == {"porous", "wall"}
    assert measures[["cost", "gained"]].sum().tolist() == pytest.approx([found["COST"], 5])
    assert "0.0% → 100.0%" in (tmp_path / "plan.html").read_text(encoding="utf-8")
    styled = QgsVectorLayer(found["OUTPUT"])
    assert [one.value() for one in styled.renderer().categories()] == ["porous", "speed", "wall"]

    package = tmp_path / "plan.gpkg"
    words = ["plan", *map(str, files.values()), "--target", "100", "-o", str(package), "--json"]
    assert main(words) == 0
    assert json.loads(capsys.readouterr().out)["cost"] == found["COST"]
    assert gpd.read_file(package, layer="measures")["rank"].tolist() == measures["rank"].tolist()
    after = [
        f"{package}:roads_after",
        str(files["BUILDINGS"]),
        f"--barriers={package}:barriers_after",
    ]
    assert main(["assess", *after, "-o", str(tmp_path / "after.gpkg"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["rate"] == 100


def test_an_empty_plan_with_the_sample_measures(files, tmp_path):
    table = run("sample", MEASURES=tmp_path / "example.gpkg")["MEASURES"]
    assert read(table)["note"].str.contains("Example").all()
    found, _ = planned(files, tmp_path, MEASURES=table, BUDGET=0)
    assert found["COST"] == 0 and read(found["OUTPUT"]).empty


def test_roads_that_were_not_selected_stay_heard_and_untouched(files, tmp_path):
    roads = QgsProject.instance().addMapLayer(QgsVectorLayer(str(files["ROADS"]), "roads"))
    try:
        roads.selectByExpression("section = '01'")
        chosen = QgsProcessingFeatureSourceDefinition(roads.id(), selectedFeaturesOnly=True)
        found, again = planned(files, tmp_path, ROADS=chosen, BUDGET=2000)
    finally:
        QgsProject.instance().removeMapLayer(roads)
    after = read(found["ROADS_AFTER"])
    assert after["assessed"].tolist() == [True, False] and again["DWELLINGS"] <= 3
    assert after["pavement"].fillna("").tolist() == ["porous", ""]


def test_barriers_that_stand_are_kept_and_shapefiles_carry_the_plan(files, tmp_path):
    old = layer({"Height": 2, "owner": "市", "geometry": shapely.LineString([(0, -5), (50, -5)])})
    outputs = {name: tmp_path / f"{name}.shp" for name in ("ROADS_AFTER", "BARRIERS_AFTER")}
    found, _ = planned(files, tmp_path, TARGET=100, **saved(tmp_path, BARRIERS=old), **outputs)
    walls = read(found["BARRIERS_AFTER"])
    loaded = QgsVectorLayer(found["BARRIERS_AFTER"])
    assert found["RATE_AFTER"] == 100 and next(loaded.getFeatures())["owner"] == "市"
    assert walls["Height"].tolist() == [2] + [3] * (len(walls) - 1) != [2]
