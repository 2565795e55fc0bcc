import geopandas as gpd
import pytest
import shapely
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProject,
    QgsVectorLayer,
)
from running import Log, qgis_process, read, run, saved
from towns import house, layer, road

import menteki

pytestmark = pytest.mark.usefixtures("qgis")
OUTPUTS = ("RECEIVERS", "ASSESSED", "BLOCKS", "SUMMARY")


@pytest.fixture
def example(tmp_path):
    houses = layer(house(0, 25, note="a", dwellings=1), house(40, 7, note=None, dwellings=None))
    layers = saved(tmp_path, ROADS=layer(road([(-2000, 0), (2000, 0)])), BUILDINGS=houses)
    return {**layers, "RECEIVERS": tmp_path / "out.gpkg"}


def test_the_worked_example_through_qgis_process(example, tmp_path):
    done = qgis_process("menteki:assess", cwd=tmp_path, METHOD=2, **example)
    assert done.results["DWELLINGS"] == 2
    assert read(example["RECEIVERS"]).laeq_d[0] == pytest.approx(64.7, abs=0.2)


def test_the_sample_town_gives_what_the_library_gives(tmp_path):
    town = {name: tmp_path / f"{name}.gpkg" for name in ("ROADS", "BUILDINGS", "ZONES")}
    run("sample", **town)
    log, outputs = Log(), {name: tmp_path / f"{name}.gpkg" for name in OUTPUTS}
    results = run("assess", log, **town, **outputs)
    expected = menteki.assess(*menteki.sample_town())

    assert {name: results[name.upper()] for name in expected.totals} == expected.totals
    assert min(expected.totals.values()) > 0
    receivers = read(outputs["RECEIVERS"])
    assert list(receivers) == list(expected.receivers)
    assert receivers.laeq_n.tolist() == pytest.approx(expected.receivers.laeq_n.tolist())
    assert read(outputs["ASSESSED"]).over.tolist() == expected.assessed.over.tolist()
    assert read(outputs["BLOCKS"]).is_valid.all()
    assert read(outputs["SUMMARY"]).section.fillna("").tolist()[::3] == [
        "0101",
        "0102",
        "0201",
        "0301",
        "",
    ]
    assert log.lines[-6] == f"Dwellings assessed: {results['DWELLINGS']:,}"
    assert log.lines[-1] == f"Achievement rate (%): {results['RATE']:.1f}"


def test_every_field_survives_a_shapefile(example, tmp_path):
    outputs = {name: tmp_path / f"{name}.shp" for name in OUTPUTS[:3]}
    run("assess", **{**example, **outputs})
    assert {"band_from", "proximal", "limit_n"} < set(read(outputs["RECEIVERS"]))
    assessed = read(outputs["ASSESSED"])
    assert list(assessed)[-7:-1] == [
        "dwellin_in",
        "laeq_d",
        "laeq_n",
        "result",
        "dwellings",
        "over",
    ]
    assert assessed.note.fillna("").tolist() == ["a", ""]


def test_only_selected_features_are_read(example):
    buildings = QgsVectorLayer(str(example["BUILDINGS"]))
    QgsProject.instance().addMapLayer(buildings)
    buildings.selectByIds([2])
    selection = QgsProcessingFeatureSourceDefinition(buildings.id(), True)
    run("assess", **{**example, "BUILDINGS": selection})
    QgsProject.instance().removeMapLayer(buildings)
    assert read(example["RECEIVERS"]).bldg_id.tolist() == [2]


def test_a_field_parameter_picks_another_column(example):
    run("assess", METHOD=2, LIGHT_D_FIELD="light_n", HEAVY_D_FIELD="heavy_n", **example)
    receivers = read(example["RECEIVERS"])
    assert receivers.laeq_d.tolist() == receivers.laeq_n.tolist()


def test_a_silent_night_is_written_as_null(example, tmp_path):
    example.update(saved(tmp_path, ROADS=layer(road([(-99, 0), (99, 0)], light_n=0, heavy_n=0))))
    run("assess", **example)
    written = QgsVectorLayer(str(example["RECEIVERS"]))
    assert len(list(written.getFeatures("laeq_n IS NULL AND flags LIKE '%no_traffic_n%'"))) == 2


def test_progress_rises_to_the_end(example):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    run("assess", log, **example)
    assert seen == sorted(seen)
    assert len(seen) > 3
    assert seen[-1] == 100


def test_cancelling_stops_the_run_and_keeps_the_old_output(example):
    example["RECEIVERS"].write_text("old")
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("assess", log, **example)
    assert log.progress() < 60
    assert example["RECEIVERS"].read_text() == "old"


@pytest.mark.parametrize(
    ("summary", "message"),
    [
        ("roads.gpkg", "SUMMARY would overwrite ROADS"),
        ("out.gpkg", "SUMMARY would overwrite RECEIVERS"),
        ("nowhere/summary.csv", "SUMMARY cannot be written"),
    ],
)
def test_a_harmful_destination_is_refused_before_anything_is_written(
    example, tmp_path, summary, message
):
    with pytest.raises(QgsProcessingException, match=message):
        run("assess", SUMMARY=tmp_path / summary, **example)
    assert not example["RECEIVERS"].exists()
    assert len(read(example["ROADS"])) == 1


@pytest.mark.parametrize("fault", ["negative volume", "no CRS", "wrong kind"])
def test_bad_input_ends_qgis_process_with_a_message_and_no_output(example, tmp_path, fault):
    if fault == "negative volume":
        example.update(saved(tmp_path, ROADS=layer(road(heavy_d=-1))))
        message = "Roads (roads), feature 1, field 'heavy_d' is '-1'"
    elif fault == "no CRS":
        example.update(saved(tmp_path, ROADS=layer(road(), crs=None)))
        message = "has no coordinate reference system"
    else:
        example["ROADS"], message = example["BUILDINGS"], "Choose a layer of lines"
    done = qgis_process("menteki:assess", **example)
    assert done.returncode == 1
    assert message in done.stderr
    assert "Traceback" not in done.stderr + done.stdout
    assert not example["RECEIVERS"].exists()


def test_the_basic_dialog_is_short():
    algorithm = QgsApplication.processingRegistry().algorithmById("menteki:assess")
    basic = [
        parameter.name()
        for parameter in algorithm.parameterDefinitions()
        if not parameter.isDestination()
        and not parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
    ]
    assert len(basic) <= 10
    assert not [name for name in basic if name.endswith("_FIELD")]


def test_a_real_town_needs_no_field_parameters(data, tmp_path):
    file = data / "sasazuka.gpkg"
    layers = {name: f"{file}|layername={name.lower()}" for name in ("ROADS", "BUILDINGS", "ZONES")}
    done = qgis_process("menteki:assess", **layers, RECEIVERS=tmp_path / "out.gpkg")

    roads, buildings = (gpd.read_file(file, layer=name) for name in ("roads", "buildings"))
    roads = roads[~roads.tunnel.astype(bool)]
    reach = roads.buffer(roads.width / 2 + 50, resolution=64)
    near = buildings.iloc[
        sorted(set(shapely.STRtree(buildings.geometry).query(reach, "intersects")[1]))
    ]
    assert done.results["DWELLINGS"] == pytest.approx((near.area >= 20).sum(), abs=2)
    assert read(tmp_path / "out.gpkg").laeq_d.between(40, 85).all()
