"""What users stored with earlier releases still opens, whole."""

import pytest
from public_interface import PINNED
from qgis.core import QgsProcessingModelAlgorithm, QgsRenderContext, QgsVectorLayer
from running import read, run

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture(scope="module")
def stored(data):
    return data.parent / "releases" / "1"


@pytest.fixture(scope="module")
def town(stored):
    return {name: stored / f"{name.lower()}.gpkg" for name in ("ROADS", "BUILDINGS")}


def test_no_pinned_name_is_lost(stored):
    then, now = (f.read_text("utf-8").splitlines() for f in (stored / PINNED.name, PINNED))
    assert sorted(set(then) - set(now)) == []


def test_assessed_receivers_give_their_figures_and_keep_their_style(stored, tmp_path):
    file = stored / "assessed_receivers.gpkg"
    results = run("summarize", INPUT=file, OUTPUT=tmp_path / "s.gpkg")
    assert (results["DWELLINGS"], round(results["RATE"], 1)) == (1168, 53.2)
    layer = QgsVectorLayer(str(file))
    assert layer.loadNamedStyle(str(file.with_suffix(".qml")))[1]
    assert layer.renderer().usedAttributes(QgsRenderContext()) >= {"result"}


def test_the_inputs_are_assessed_and_compared_with_the_stored_run(stored, town, tmp_path):
    after, output = tmp_path / "after.gpkg", tmp_path / "change.gpkg"
    now = run("assess", **town, ZONES=stored / "zones.gpkg", RECEIVERS=after)
    results = run("compare", BEFORE=stored / "assessed_receivers.gpkg", AFTER=after, OUTPUT=output)
    assert (round(results["RATE_BEFORE"], 1), results["RATE_AFTER"]) == (53.2, now["RATE"])
    assert read(output).query("status != 'added'")["dwellings"].sum() == 1168


def test_placed_receivers_get_levels_with_the_edited_density(stored, town, tmp_path):
    points, blocks = stored / "placed_receivers.gpkg", stored / "edited_blocks.gpkg"
    run("levels", **town, POINTS=points, BLOCKS=blocks, OUTPUT=tmp_path / "edited.gpkg")
    run("levels", **town, POINTS=points, OUTPUT=tmp_path / "plain.gpkg")
    edited, plain = read(tmp_path / "edited.gpkg"), read(tmp_path / "plain.gpkg")
    assert edited["laeq_d"].notna().sum() == len(read(points))
    inside = edited["section"] == "0201"
    assert set(edited["density"][inside]) == {0.222} != set(plain["density"][inside])
    for section, given in read(blocks).groupby("section")["density"]:
        assert set(edited["density"][edited["section"] == section]) <= set(given)


def test_the_model_gives_what_assess_does(stored, town, tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "assess_in_steps.model3"))
    given = {**town, "ZONES": stored / "zones.gpkg"}
    names = {p.name().upper(): p.name() for p in model.parameterDefinitions()}
    outputs = {
        p.name(): tmp_path / f"{n}.gpkg"
        for n, p in enumerate(model.destinationParameterDefinitions())
    }
    run(model, **{names[name]: path for name, path in given.items()}, **outputs)
    (summary,) = (table for table in map(read, outputs.values()) if "both_met" in table)
    expected = run("assess", **given, RECEIVERS=tmp_path / "r.gpkg")
    assert summary.iloc[-1][["dwellings", "rate"]].tolist() == [
        expected["DWELLINGS"],
        expected["RATE"],
    ]
