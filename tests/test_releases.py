"""What users stored with earlier releases still opens, whole."""

import pandas as pd
import pytest
from public_interface import PINNED
from qgis.core import QgsProcessingModelAlgorithm, QgsRenderContext, QgsVectorLayer
from running import read, run

pytestmark = pytest.mark.usefixtures("qgis")


RATES = {"1": 53.2, "2": 95.8}  # of the stored receivers


@pytest.fixture(scope="module", params=RATES)
def stored(data, request):
    return data.parent / "releases" / request.param


@pytest.fixture(scope="module")
def second(data):
    """The inputs of release 2, by parameter."""
    folder = data.parent / "releases" / "2"
    names = ("ROADS", "BUILDINGS", "ZONES", "MEASUREMENTS", "HOUSEHOLDS")
    return folder, {name: folder / f"{name.lower()}.gpkg" for name in names}


@pytest.fixture(scope="module")
def town(stored):
    return {name: stored / f"{name.lower()}.gpkg" for name in ("ROADS", "BUILDINGS")}


def test_no_pinned_name_is_lost(stored):
    then, now = (f.read_text("utf-8").splitlines() for f in (stored / PINNED.name, PINNED))
    assert sorted(set(then) - set(now)) == []


def test_assessed_receivers_give_their_figures_and_keep_their_style(stored, tmp_path):
    file = stored / "assessed_receivers.gpkg"
    results = run("summarize", INPUT=file, OUTPUT=tmp_path / "s.gpkg")
    assert (results["DWELLINGS"], round(results["RATE"], 1)) == (1168, RATES[stored.name])
    layer = QgsVectorLayer(str(file))
    assert layer.loadNamedStyle(str(file.with_suffix(".qml")))[1]
    assert layer.renderer().usedAttributes(QgsRenderContext()) >= {"result"}


def test_the_inputs_are_assessed_and_compared_with_the_stored_run(stored, town, tmp_path):
    after, output = tmp_path / "after.gpkg", tmp_path / "change.gpkg"
    now = run("assess", **town, ZONES=stored / "zones.gpkg", RECEIVERS=after)
    results = run("compare", BEFORE=stored / "assessed_receivers.gpkg", AFTER=after, OUTPUT=output)
    assert round(results["RATE_BEFORE"], 1) == RATES[stored.name]
    assert results["RATE_AFTER"] == now["RATE"]
    assert read(output).query("status != 'added'")["dwellings"].sum() == 1168


def test_placed_receivers_get_levels_with_the_edited_density(stored, town, tmp_path):
    points = stored.parent / "1" / "placed_receivers.gpkg"
    blocks = stored / "edited_blocks.gpkg"
    run("levels", **town, POINTS=points, BLOCKS=blocks, OUTPUT=tmp_path / "edited.gpkg")
    run("levels", **town, POINTS=points, OUTPUT=tmp_path / "plain.gpkg")
    edited, plain = read(tmp_path / "edited.gpkg"), read(tmp_path / "plain.gpkg")
    assert edited["laeq_d"].notna().sum() == len(read(points))
    inside = edited["section"] == "0201"
    assert set(edited["density"][inside]) == {0.222} != set(plain["density"][inside])
    changed = edited[edited["density"] != plain["density"]]
    for section, given in read(blocks).groupby("section")["density"]:
        assert set(changed["density"][changed["section"] == section]) <= set(given)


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


def test_the_stored_summary_is_that_of_the_stored_receivers(second, tmp_path):
    folder, _ = second
    run("summarize", INPUT=folder / "assessed_receivers.gpkg", OUTPUT=tmp_path / "s.gpkg")
    then, now = (
        pd.read_csv(folder / "summary.csv", dtype={"section": str}),
        read(tmp_path / "s.gpkg"),
    )
    assert set(then.columns) <= set(now.columns)
    counts = ["section", "zone", "dwellings", "both_met", "day_only", "night_only", "neither"]
    then, now = (sorted(one[counts].fillna("").to_numpy().tolist()) for one in (then, now))
    assert then == now


def test_measurements_households_and_prepared_buildings_are_read(second, tmp_path):
    folder, given = second
    first = run("assess", **given, RECEIVERS=tmp_path / "first.gpkg")
    assert first["RATE_LOW"] < first["RATE_HIGH"] and first["PEOPLE"] > first["DWELLINGS"] == 1168
    prepared = folder / "prepared_buildings.gpkg"
    run("assess", ROADS=given["ROADS"], BUILDINGS=prepared, RECEIVERS=tmp_path / "r.gpkg")
    counted = read(tmp_path / "r.gpkg").groupby("bldg_id")["dwellings"].sum()
    assert counted.sum() == 1168
    assert (counted <= read(prepared).set_index("bldg_id")["dwellings"][counted.index]).all()


def test_calibrated_roads_keep_their_corrections(second, tmp_path):
    folder, _ = second
    for name in ("roads", "calibrated_roads"):
        run("emission", ROADS=folder / f"{name}.gpkg", OUTPUT=tmp_path / f"{name}.gpkg")
    plain, calibrated = read(tmp_path / "roads.gpkg"), read(tmp_path / "calibrated_roads.gpkg")
    change = calibrated["lw_d"] - plain["lw_d"]
    assert change.tolist() == pytest.approx(calibrated["corr_d"].tolist(), abs=0.01)


def test_the_stored_plan_still_gains_and_its_measures_make_a_new_one(second, tmp_path):
    folder, given = second
    town = {name: given[name] for name in ("ROADS", "BUILDINGS", "ZONES", "MEASUREMENTS")}
    plan = read(folder / "plan.gpkg")
    works = {"ROADS": folder / "roads_after.gpkg", "BARRIERS": folder / "barriers_after.gpkg"}
    before = run("assess", **town, RECEIVERS=tmp_path / "before.gpkg")
    after = run("assess", **{**town, **works}, RECEIVERS=tmp_path / "after.gpkg")
    assert after["BOTH_MET"] - before["BOTH_MET"] == pytest.approx(plan["gained"].sum(), rel=0.2)
    measures, output = folder / "measures.csv", tmp_path / "plan.gpkg"
    assert run("plan", **town, MEASURES=measures, BUDGET=1e8, OUTPUT=output)["GAINED"] > 0
    assert set(plan.columns) <= set(read(output).columns)


def test_the_stored_model_goes_from_downloads_to_receivers(second, data, tmp_path):
    model, town = QgsProcessingModelAlgorithm(), data / "sasazuka.gpkg"
    assert model.fromFile(str(second[0] / "from_downloads.model3"))
    results = {
        "prepareroads:OUTPUT": tmp_path / "roads.gpkg",
        "assess:RECEIVERS": tmp_path / "receivers.gpkg",
        "assess:REPORT": tmp_path / "report.html",
    }
    layers = {"ROADS": f"{town}|layername=osm_roads", "BUILDINGS": f"{town}|layername=buildings"}
    run(model, **layers, HOURLY=data / "census/zkntrf13.csv", CEN_AREA="13100", **results)
    assert "国道20号" in " ".join(read(results["assess:RECEIVERS"])["section"].unique())
    assert results["assess:REPORT"].stat().st_size
