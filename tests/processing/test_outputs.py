"""Outputs are never damaged or mixed, whichever front end writes them."""

import datetime as dt
import os
import sqlite3
import subprocess
from pathlib import Path

import geopandas as gpd
import pytest
from front_ends import RefusedError
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from running import Log, read, run, saved
from towns import house, layer, road

from menteki.common import files
from menteki.inputs.tables.files import read_table
from menteki.library.job import Job

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def town(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "_PAUSES", ())
    roads = layer(road([(-300, 0), (300, 0)], section="国道１号"))
    yield saved(tmp_path, roads=roads, buildings=layer(house(0, 10, dwellings=1)))
    QgsProject.instance().clear()


def upper(town):
    return {name.upper(): path for name, path in town.items()}


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def with_houses(folder, count):
    saved(folder, buildings=layer(*(house(20 * n, 10, dwellings=1) for n in range(count))))


def test_a_rerun_map_loses_its_old_pyramids(front_end, town, tmp_path):
    front_end("noisemap", **town, output=(path := tmp_path / "map.tif"))
    subprocess.run(["gdaladdo", "-q", "-ro", path, "2"], check=True)
    subprocess.run(["gdalinfo", "-stats", path], check=True, capture_output=True)
    assert len(list(tmp_path.glob("map.tif.*"))) == 2
    front_end("noisemap", **town, output=path)
    assert not list(tmp_path.glob("map.tif.*"))


def test_a_geopackage_that_is_being_edited_is_refused(front_end, town, tmp_path):
    front_end("assess", **town, output=(path := tmp_path / "out.gpkg"))
    edited = QgsVectorLayer(f"{path}|layerid=0")
    edited.startEditing()
    with_houses(tmp_path, 2)
    with pytest.raises(RefusedError, match=r"out\.gpkg is in use"):
        front_end("assess", **town, output=path)
    edited.rollBack()
    assert len(read(path)) == 1


@pytest.mark.parametrize("opened", ["before", "meanwhile"])
def test_a_workbook_open_in_excel_leaves_every_output_old(
    front_end, town, tmp_path, monkeypatch, opened
):
    outputs = {"output": tmp_path / "r.gpkg", "report": tmp_path / "r.html"}
    outputs["workbook"] = workbook = tmp_path / "r.xlsx"
    front_end("assess", **town, **outputs)
    with_houses(tmp_path, 2)
    before, calls, rename, call = contents(tmp_path), [], os.replace, Job.call

    def replace(source, target):
        if workbook in (Path(source), Path(target)) and (opened == "before" or calls):
            raise PermissionError(13, "The process cannot access the file")
        rename(source, target)

    monkeypatch.setattr(os, "replace", replace)
    monkeypatch.setattr(Job, "call", lambda *given: calls.append(1) or call(*given))
    with pytest.raises(RefusedError, match=r"r\.xlsx is in use"):
        front_end("assess", **town, **outputs)
    assert contents(tmp_path) == before
    assert len(calls) == (opened == "meanwhile")


def test_csv_opens_in_excel_without_formulas_and_reads_back(front_end, tmp_path):
    names = ["=1+1", "+81 3", "-x", "@SUM(A1)", "'=2", "-5", "国道１号", "it's"]
    points = [house(20 * n, 10, **{"=名": name}) for n, name in enumerate(names)]
    given = saved(tmp_path, buildings=layer(*points))
    front_end("preparebuildings", **given, output=(path := tmp_path / "out.csv"))
    text = path.read_bytes().decode()
    assert text.startswith("\ufeff")
    assert not [cell for cell in text.replace("\r\n", ",").split(",") if cell.startswith("=")]
    assert read_table(path)["=名"].tolist() == names


def test_a_shapefile_declares_utf8_and_cuts_names_between_characters(front_end, tmp_path):
    note = "あ" * 60
    given = saved(tmp_path, buildings=layer(house(0, 10, 建物名称=note, 建物名称かな="い")))
    front_end("preparebuildings", **given, output=(path := tmp_path / "out.shp"))
    assert path.with_suffix(".cpg").read_text() == "UTF-8"
    written = gpd.read_file(path, encoding="UTF-8")
    assert written[["建物名", "建物_1"]].to_numpy().tolist() == [[note, "い"]]


def test_an_encoding_that_the_user_chose_is_kept(town, tmp_path):
    wish = QgsProcessingOutputLayerDefinition(str(path := tmp_path / "s.csv"))
    wish.createOptions = {"fileEncoding": "Shift_JIS"}
    run("assess", **upper(town), RECEIVERS="TEMPORARY_OUTPUT", SUMMARY=wish)
    assert "国道１号" in path.read_text("cp932")


def test_layers_join_a_geopackage_together_or_not_at_all(town, tmp_path, monkeypatch):
    path = town["roads"]
    outputs = {n: f"ogr:dbname='{path}' table=\"{n}\" (geom)" for n in ("RECEIVERS", "ASSESSED")}
    given = {**upper(town), **outputs, "ROADS": f"{path}|layername=roads"}

    def counts():
        return [len(gpd.read_file(path, layer=name)) for name in ("roads", *outputs)]

    assert run("assess", **given)["ASSESSED"] == f"{path}|layername=ASSESSED"
    with_houses(tmp_path, 2)
    run("assess", **given)
    assert counts() == [1, 2, 2]

    def swap(_):
        raise PermissionError

    with_houses(tmp_path, 3)
    monkeypatch.setattr(files.Staging, "swap", swap)
    with pytest.raises(QgsProcessingException, match="could not be written"):
        run("assess", **given)
    assert counts() == [1, 2, 2]
    check = "SELECT rtreecheck('rtree_RECEIVERS_geom'), count(*) FROM rtree_RECEIVERS_geom"
    assert sqlite3.connect(path).execute(check).fetchone() == ("ok", 2)


@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_a_loaded_layer_shows_the_rerun_unless_it_has_edits(town, tmp_path, ending):
    path = tmp_path / f"out.{ending}"
    run("assess", **upper(town), RECEIVERS=path)
    shown = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path)))
    assert len(list(shown.getFeatures())) == 1
    with_houses(tmp_path, 2)
    run("assess", **upper(town), RECEIVERS=path)
    assert len(list(shown.getFeatures())) == 2
    shown.startEditing()
    with pytest.raises(QgsProcessingException, match="in use"):
        run("assess", **upper(town), RECEIVERS=path)
    shown.rollBack()


@pytest.mark.parametrize(
    ("name", "written"),
    [("a", "a.gpkg"), ("a.1", "a.1.gpkg"), ("a.SHP", "a.shp"), ("a.json", "a.json.geojson")],
)
def test_a_file_is_loaded_under_its_own_path(town, tmp_path, name, written):
    wish = QgsProcessingOutputLayerDefinition(str(tmp_path / name), QgsProject.instance())
    given, context = {name: str(path) for name, path in upper(town).items()}, QgsProcessingContext()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("menteki:assess")
    results, _ = algorithm.run({**given, "RECEIVERS": wish}, context, Log())
    assert list(context.layersToLoadOnCompletion()) == [results["RECEIVERS"]]
    assert results["RECEIVERS"] == str(tmp_path / written)
    assert len(read(tmp_path / written)) == 1


def test_fields_that_only_qgis_can_write_are_kept(town, tmp_path):
    saved(tmp_path, buildings=layer(house(0, 10, built=dt.datetime(1999, 4, 1, 12))))
    run("assess", **upper(town), RECEIVERS="memory:", ASSESSED=tmp_path / "a.gpkg")
    (feature,) = QgsVectorLayer(str(tmp_path / "a.gpkg")).getFeatures()
    assert feature["built"].toPyDateTime() == dt.datetime(1999, 4, 1, 12)


def test_a_format_that_would_lose_rows_is_refused(front_end, tmp_path):
    given = saved(tmp_path, buildings=layer(house(0, 10), {"geometry": None}))
    with pytest.raises(RefusedError, match="would lose the rows"):
        front_end("preparebuildings", **given, output=tmp_path / "out.fgb")
    assert not (tmp_path / "out.fgb").exists()
