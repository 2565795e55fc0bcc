"""The steps of a model harm no file, and hear what one run of `assess` hears."""

import re
import subprocess

import geopandas as gpd
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from running import ROOT, Log, qgis_process, read, run, saved
from towns import house, layer, road

from menteki.common.errors import InputError
from menteki.library.job import Job

pytestmark = pytest.mark.usefixtures("qgis")


def shipped(name, renamed=None):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / f"resources/models/{name}.model3"))
    model.setName(renamed or model.name())
    return model


def contents(folder):
    return {file.name: file.is_file() and file.read_bytes() for file in folder.iterdir()}


@pytest.fixture
def town(tmp_path):
    """Both inputs in one file."""
    path = tmp_path / "town.gpkg"
    lines = [
        road([(-300, 0), (300, 0)], section="quiet", light_d=200, heavy_d=10),
        road([(40, -300), (40, 300)], section="loud", light_d=900, heavy_d=90),
    ]
    layer(*lines).assign(highway="trunk", ref=["20", "246"]).to_file(path, layer="roads")
    layer(house(0, 6, dwellings=1), house(-90, 6, dwellings=1)).to_file(path, layer="buildings")
    yield {"ROADS": f"{path}|layername=roads", "BUILDINGS": f"{path}|layername=buildings"}
    QgsProject.instance().clear()


@pytest.fixture
def downloads(town, data):
    census = {"HOURLY": data / "census/zkntrf13.csv", "CEN_AREA": "13113"}
    return {**town, **census, "assess:REPORT": "TEMPORARY_OUTPUT"}


@pytest.fixture
def steps(monkeypatch):
    """The jobs that began. Set `steps.before_assess` to interfere with the last."""

    class Steps(list):
        before_assess = None

    def call(job, arguments):
        begun.append(job.key)
        if job.key == "assess" and begun.before_assess:
            begun.before_assess()
        return usual(job, arguments)

    begun, usual = Steps(), Job.call
    monkeypatch.setattr(Job, "call", call)
    return begun


def fail():
    raise InputError("the last step fails")


@pytest.mark.parametrize(
    ("outputs", "reason"),
    [
        ({"prepareroads:OUTPUT": "town.gpkg"}, "would overwrite"),
        ({"assess:SUMMARY": "town.gpkg"}, "would overwrite"),
        ({"prepareroads:OUTPUT": "a.gpkg", "assess:RECEIVERS": "a.gpkg"}, "would overwrite"),
        ({"assess:REPORT": "report.pdf"}, r"ends in \.html"),
        ({"assess:WORKBOOK": "nowhere/a.xlsx"}, "cannot be written"),
    ],
)
@pytest.mark.parametrize("stored", [False, True])
def test_outputs_are_refused_before_any_work(downloads, steps, tmp_path, outputs, reason, stored):
    given = {"prepareroads:OUTPUT": "memory:", "assess:RECEIVERS": "memory:", **downloads}
    given |= {name: tmp_path / file for name, file in outputs.items()}
    before, log = contents(tmp_path), Log()
    with pytest.raises(QgsProcessingException):
        run(shipped("from_downloads") if stored else "fromdownloads", log, **given)
    assert any(re.search(reason, line) for line in log.lines)
    assert (steps, contents(tmp_path)) == ([], before)


@pytest.mark.parametrize("renamed", [None, "A user's own"])
def test_the_last_step_spares_the_inputs_of_the_first(town, steps, tmp_path, renamed):
    before, log = contents(tmp_path), Log()
    outputs = {"summarize:SUMMARY": tmp_path / "town.gpkg", "summarize:RECEIVERS": "memory:"}
    with pytest.raises(QgsProcessingException):
        run(shipped("assess_in_steps", renamed), log, **town, **outputs)
    assert "would overwrite" in "".join(log.lines)
    assert (len(steps), contents(tmp_path)) == (4 if renamed else 0, before)


def test_a_model_file_is_as_safe_in_qgis_process(town, tmp_path):
    before = contents(tmp_path)
    outputs = {"summarize:SUMMARY": tmp_path / "town.gpkg", "summarize:RECEIVERS": "memory:"}
    done = qgis_process(ROOT / "resources/models/assess_in_steps.model3", **town, **outputs)
    assert (done.returncode, contents(tmp_path)) == (1, before)
    assert "would overwrite" in done.stdout + done.stderr


@pytest.mark.parametrize("how", ["fails", "is cancelled"])
@pytest.mark.parametrize("renamed", [None, "A user's own"])
def test_a_last_step_that_stops_leaves_the_earlier_files(downloads, steps, tmp_path, renamed, how):
    model, log = shipped("from_downloads", renamed) if renamed else "fromdownloads", Log()
    saved(tmp_path, prepared=layer(house(0, 0)))
    given = {"prepareroads:OUTPUT": tmp_path / "prepared.gpkg", "assess:RECEIVERS": "memory:"}
    before, steps.before_assess = contents(tmp_path), fail if how == "fails" else log.cancel
    with pytest.raises(QgsProcessingException):
        run(model, log, **downloads, **given)
    assert (steps[-1], contents(tmp_path)) == ("assess", before)

    steps.before_assess = None
    run(model, **downloads, **given)
    assert len(read(tmp_path / "prepared.gpkg")) == 2
    assert not list(tmp_path.glob(".menteki-*"))


def test_a_failed_model_takes_its_layer_out_of_a_geopackage_again(downloads, steps, tmp_path):
    path, steps.before_assess = tmp_path / "town.gpkg", fail
    given = {**downloads, "assess:RECEIVERS": "memory:"}
    given["prepareroads:OUTPUT"] = f"ogr:dbname='{path}' table=\"prepared\" (geom)"

    def after_failing():
        with pytest.raises(QgsProcessingException):
            run("fromdownloads", **given)
        return subprocess.check_output(["ogrinfo", "-ro", "-q", path], text=True).count("\n")

    assert after_failing() == 2
    (old := layer(house(0, 0, note="mine"))).to_file(path, layer="prepared")
    assert after_failing() == 3
    assert gpd.read_file(path, layer="prepared").note.tolist() == ["mine"]
    assert gpd.read_file(path, layer="prepared").geom_equals(old).all()
    assert not list(tmp_path.glob(".menteki-*"))


@pytest.mark.parametrize("model", ["assess_in_steps", "from_downloads"])
def test_roads_that_are_not_selected_are_heard(downloads, town, tmp_path, model):
    roads = QgsProject.instance().addMapLayer(QgsVectorLayer(town["ROADS"]))
    roads.selectByExpression("section = 'quiet'")
    key = "summarize:RECEIVERS" if model == "assess_in_steps" else "assess:RECEIVERS"
    others = {"summarize:SUMMARY": "memory:", "prepareroads:OUTPUT": "memory:"}

    def levels(algorithm, key, given):
        run(algorithm, **{**downloads, **others, "ROADS": given, key: tmp_path / "r.gpkg"})
        return read(tmp_path / "r.gpkg").laeq_d.tolist()

    selected = QgsProcessingFeatureSourceDefinition(roads.id(), True)
    found = levels(shipped(model), key, selected)
    assert found[0] > levels(shipped(model), key, f"{town['ROADS']}|subset=fid=1")[0] + 0.1
    if model == "assess_in_steps":
        assert found == pytest.approx(levels("assess", "RECEIVERS", selected), abs=0.002)


@pytest.mark.parametrize("model", ["assess_in_steps", "from_downloads"])
def test_of_the_roads_that_a_filter_hides_those_that_carry_on_are_heard(downloads, tmp_path, model):
    path, key = tmp_path / "roads.gpkg", "summarize" if model == "assess_in_steps" else "assess"
    layer(
        road([(-300, 0), (10, 0)], section="shown"),
        road([(10, 0), (300, 0)], section="onward"),
        road([(-300, -8), (300, -8)], section="other plan"),
    ).assign(highway="trunk", ref="20", oneway=False).to_file(path, layer="roads")
    others = {"summarize:SUMMARY": "memory:", "prepareroads:OUTPUT": "memory:"}

    def levels(roads, log=None):
        outputs = {f"{key}:RECEIVERS": tmp_path / "r.gpkg"}
        run(shipped(model), log, **{**downloads, **others, "ROADS": roads, **outputs})
        return sorted(read(tmp_path / "r.gpkg").laeq_d)

    roads, log = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path))), Log()
    roads.setSubsetString("section = 'shown'")
    marked = gpd.read_file(path)[:2].assign(assessed=[True, False])
    marked.to_file(tmp_path / "marked.gpkg", layer="roads")
    wanted = levels(str(tmp_path / "marked.gpkg"))
    assert levels(roads.id(), log) == pytest.approx(wanted, abs=0.002)
    assert re.search(r"filter hides are not heard.*count: 1\)", "\n".join(log.lines))
