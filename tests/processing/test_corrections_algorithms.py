"""CORRECTIONS through QGIS: in the documents, in the shipped model, and in a comparison."""

import openpyxl
import pytest
from qgis.core import QgsProcessingModelAlgorithm
from running import ROOT, read, run

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def town(tmp_path):
    names = {"ROADS": "NEXT_ROADS", "BUILDINGS": "NEXT_BUILDINGS", "CORRECTIONS": "CORRECTIONS"}
    paths = {name: tmp_path / f"{name.lower()}.gpkg" for name in names}
    run("sample", **{names[name]: path for name, path in paths.items()})
    return {**paths, "METHOD": 2}


def test_the_documents_count_and_list_them_and_a_comparison_finds_them(town, tmp_path):
    files = {"REPORT": tmp_path / "r.html", "WORKBOOK": tmp_path / "w.xlsx"}
    before, after = tmp_path / "before.gpkg", tmp_path / "after.gpkg"
    plain = run("assess", **{**town, "CORRECTIONS": None}, RECEIVERS=before)
    corrected = run("assess", **town, RECEIVERS=after, **files)
    assert "Of 4 corrections by hand, 4 were applied" in files["REPORT"].read_text("utf-8")
    header, *rows = openpyxl.load_workbook(files["WORKBOOK"])["Corrections"].values
    reasons = [row[header.index("Reason")] for row in rows]
    assert reasons == list(read(town["CORRECTIONS"])["note"])

    outputs = {"OUTPUT": tmp_path / "change.gpkg", "CAUSES": tmp_path / "causes.gpkg"}
    run("compare", BEFORE=before, AFTER=after, **outputs, **files)
    total = read(outputs["CAUSES"]).tail(4)
    assert total["dwellings"].sum() == corrected["DWELLINGS"] - plain["DWELLINGS"] != 0
    assert "Change by cause" in files["REPORT"].read_text("utf-8")


def test_the_model_in_steps_gives_what_one_run_gives(town, tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "resources/models/assess_in_steps.model3"))
    outputs = {
        one.name(): tmp_path / f"out{number}.gpkg"
        for number, one in enumerate(model.destinationParameterDefinitions())
    }
    run(model, **town, **outputs)
    (summary,) = (path for name, path in outputs.items() if name.endswith("SUMMARY"))
    whole, total = run("assess", **town, RECEIVERS=tmp_path / "r.gpkg"), read(summary).iloc[-1]
    assert (total["dwellings"], total["both_met"]) == (whole["DWELLINGS"], whole["BOTH_MET"])
