"""Given some of a layer's roads, a job gets them all, and is told which were given."""

import pytest
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from running import read, run, saved
from towns import house, layer, road

from menteki.library.job import Job
from menteki.processing.compat import new_field

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def files(tmp_path):
    lines = [road([(x, 0), (x + 100, 0)], section=s) for x, s in zip((-150, -50, 50, 150), "ABCD")]
    return saved(tmp_path, ROADS=layer(*lines), BUILDINGS=layer(house(0, 10)))


@pytest.fixture(params=["gpkg", "memory"])
def roads(files, request):
    loaded = QgsVectorLayer(str(files["ROADS"]), "roads")
    if request.param == "memory":
        loaded = loaded.materialize(QgsFeatureRequest())
    QgsProject.instance().addMapLayer(loaded)
    yield loaded
    loaded.rollBack()
    QgsProject.instance().removeMapLayer(loaded)


@pytest.fixture
def shown(monkeypatch, tmp_path):
    """Runs a job, and gives the mark of each section that its function got."""
    seen, call = [], Job.call
    monkeypatch.setattr(Job, "call", lambda job, a: seen.append(a["roads"]) or call(job, a))

    def marks(roads, job="emission", **more):
        run(job, ROADS=roads, **(more or {"OUTPUT": tmp_path / "out.gpkg"}))
        marks.frame = found = seen[-1]
        return dict(zip(found.section, found["_shown"])) if "_shown" in found else len(found)

    return marks


def selected(roads, expression):
    roads.selectByExpression(expression)
    return QgsProcessingFeatureSourceDefinition(roads.id(), True)


def test_a_whole_layer_is_not_marked(roads, shown):
    assert shown(roads) == shown(selected(roads, "true")) == 4


def test_selection_and_filter_are_told_apart(roads, shown, tmp_path):
    roads.setSubsetString("section <> 'A'")
    marks = shown(selected(roads, "section = 'B'"))
    assert marks == {"A": "filtered", "B": "yes", "C": "unselected", "D": "unselected"}
    written = read(tmp_path / "out.gpkg")
    assert "_shown" not in written
    assert dict(zip(written.section, written.assessed)) == {s: s == "B" for s in "ABCD"}
    assert (roads.subsetString(), roads.featureCount()) == ("section <> 'A'", 3)


def test_hidden_roads_keep_their_virtual_fields(roads, shown):
    roads.addExpressionField("lower(section)", new_field("label", "s"))
    roads.setSubsetString("section = 'B'")
    shown(roads)
    assert sorted(shown.frame.label) == list("abcd")


def test_a_limit_leaves_the_rest_unselected(roads, shown):
    marks = shown(QgsProcessingFeatureSourceDefinition(roads.id(), False, 1))
    assert list(marks.values()) == ["yes", "unselected", "unselected", "unselected"]


def test_unsaved_edits_count_under_a_filter(roads, shown):
    roads.setSubsetString("section <> 'A'")
    roads.startEditing()
    roads.deleteFeature(4)
    roads.changeAttributeValue(2, roads.fields().indexOf("section"), "X")
    assert shown(roads) == {"A": "filtered", "X": "yes", "C": "yes"}


@pytest.mark.parametrize("subset", ["section = 'B'", "SELECT * FROM roads WHERE section = 'B'"])
def test_a_filter_in_the_address_is_seen_and_the_report_counts_what_was_given(
    files, shown, tmp_path, subset
):
    outputs = {"RECEIVERS": tmp_path / "r.gpkg", "REPORT": tmp_path / "r.html"}
    address = f"{files['ROADS']}|layername=roads|subset={subset}"
    marks = shown(address, "assess", BUILDINGS=files["BUILDINGS"], **outputs)
    assert marks == {"A": "filtered", "B": "yes", "C": "filtered", "D": "filtered"}
    assert "roads (features: 1)" in outputs["REPORT"].read_text(encoding="utf-8")


def test_the_check_gets_only_what_was_given(roads, shown):
    assert shown(selected(roads, "section = 'B'"), "check") == 1
