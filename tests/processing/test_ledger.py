"""Years recorded through QGIS and the command, and the ledger as QGIS shows it."""

import contextlib
import io
import json

import geopandas as gpd
import pytest
from crossroads import COUNTS, buildings, read, record, roads
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProviderRegistry,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayer,
)
from running import run, saved

import menteki
from menteki.cli.main import main
from menteki.common import files
from menteki.library.ledger import database

pytestmark = pytest.mark.usefixtures("qgis")


def command(*words):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        main([*map(str, words), "--json", "--language", "en"])
    return json.loads(printed.getvalue())


def record_through(front, ledger, year, folder, layers):
    """The standing receivers."""
    (folder := folder / str(year)).mkdir()
    given, output = saved(folder, **layers), folder / "out.gpkg"
    if front == "qgis":
        named = {name.upper(): path for name, path in given.items()}
        more = {"ASSESSED": folder / "assessed.gpkg", "REPORT": folder / "report.html"}
        found = run(
            "recordyear", **named, LEDGER=ledger, YEAR=year, METHOD=2, RECEIVERS=output, **more
        )
        receivers, count = gpd.read_file(output), found["DWELLINGS"]
    else:
        words = [
            given.pop("roads"),
            given.pop("buildings"),
            *(f"--{k}={v}" for k, v in given.items()),
        ]
        found = command(
            "recordyear",
            *words,
            "--ledger",
            ledger,
            "--year",
            year,
            "-o",
            output,
            "--method",
            "none",
        )
        receivers, count = read(output, "receivers"), found["dwellings"]
    assert count == receivers["dwellings"].sum()
    return receivers


def history_through(front, ledger, folder, year):
    documents = {"REPORT": folder / "h.html", "WORKBOOK": folder / "h.xlsx"}
    if front == "qgis":
        tables = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "CHANGES", "RECEIVERS")}
        run("history", LEDGER=ledger, YEAR=year, **tables, **documents)
        found = list(map(gpd.read_file, tables.values()))
    else:
        flags = (f"--{name.lower()}={path}" for name, path in documents.items())
        command("history", ledger, "--year", year, "-o", folder / "h.gpkg", *flags)
        found = [read(folder / "h.gpkg", name) for name in ("history", "changes", "receivers")]
    assert all(path.stat().st_size > 2000 for path in documents.values())
    return found


def check_history(counts, changes):
    counts, changes = (table.fillna({"section": "total"}) for table in (counts, changes))
    steps = (
        counts.set_index(["section", "year"])
        .sort_index()
        .groupby("section")[COUNTS]
        .diff()
        .dropna()
    )
    assert changes.groupby(["section", "year"])[COUNTS].sum().astype(float).equals(steps)
    carried = counts[(counts["as_of"] < counts["year"]) & (counts["section"] != "total")]
    assert len(carried) and not steps.loc[list(zip(carried["section"], carried["year"]))].any(
        axis=None
    )


@pytest.mark.parametrize("front", ["qgis", "command"])
def test_six_years_of_the_sample_town(front, tmp_path):
    town, ledger, receivers = menteki.sample_town(), tmp_path / "台帳.gpkg", {}
    for year, due in zip(range(2025, 2031), ["", "0101", "0201", "0102", "0301", "0101"]):
        town.roads.loc[town.roads["section"] == due, "year"] = year
        town.roads["light_n"] = town.roads["light_n"] * 1.3
        receivers[year] = record_through(front, ledger, year, tmp_path, town._asdict())
    counts, changes, second = history_through(front, ledger, tmp_path, 2026)
    check_history(counts, changes)
    assert counts["as_of"][counts["section"] == "0101"].tolist() == [2025, *[2026] * 4, 2030]
    assert counts["dwellings"][counts["section"].isna()].nunique() == 1
    assert second.equals(receivers[2026])


def test_three_years_of_sasazuka_with_changed_buildings(data, tmp_path):
    """The front ends take turns on one ledger."""
    town = {name: read(data / "sasazuka.gpkg", name) for name in ("roads", "buildings")}
    near = town["buildings"].cx[: town["buildings"].total_bounds[::2] @ [0.7, 0.3], :]
    town["buildings"], ledger = near, tmp_path / "ledger.gpkg"
    sections = sorted(set(town["roads"]["section"]))
    for year, front in zip((2025, 2026, 2027), ("qgis", "command", "qgis")):
        town["roads"]["year"] = (
            town["roads"]["section"].isin(sections[year % 2 :: 2]) * (year - 2025) + 2025
        )
        receivers = record_through(front, ledger, year, tmp_path, town)
        spots = receivers.assign(x=receivers.geometry.x, y=receivers.geometry.y)
        assert spots.groupby(["x", "y", "floor", "bldg_id"])["as_of"].nunique().max() == 1
        town["buildings"] = town["buildings"].sample(frac=0.95, random_state=year)
    counts, changes, _ = history_through("command", ledger, tmp_path, 2027)
    check_history(counts, changes)
    assert (changes.groupby("year")["removed"].sum() > 0).all()


def opened(ledger, name):
    layer = QgsVectorLayer(f"{ledger}|layername={name}", name, "ogr")
    assert layer.isValid(), name
    return layer


def test_qgis_opens_every_layer_with_its_style(tmp_path):
    record(ledger := tmp_path / "a.gpkg", 2025)
    found = record(ledger, 2026, roads({"N": 2026}, N={"light_d": 9000.0}))
    listed = {one.name() for one in QgsProviderRegistry.instance().querySublayers(str(ledger))}
    assert listed >= {"years", "settings", "summary_2025", "input_buildings_2026"}
    assert not [name for name in listed if name.startswith("menteki_r")]
    assert all(opened(ledger, name).featureCount() > 0 for name in listed)
    fields = {
        "receivers": "result",
        "assessed": "result",
        "sections": "action",
        "blocks": "density",
    }
    for name, field in fields.items():
        layer, context = opened(ledger, f"{name}_2026"), QgsRenderContext()
        (renderer := layer.renderer()).startRender(context, layer.fields())
        colours = [
            renderer.symbolForFeature(one, context).color().name() for one in layer.getFeatures()
        ]
        renderer.stopRender(context)
        assert renderer.classAttribute() == field and layer.crs().authid() == "EPSG:6677"
        if name == "receivers":
            assert [c == "#6db8e8" for c in colours] == (
                found.receivers["result"] == "both_met"
            ).tolist()
            assert len(list(layer.getFeatures(QgsRectangle(-300, 0, -280, 60)))) == 2
            last = list(layer.getFeatures())[-1]
            assert layer.getFeature(last.id()).attributes() == last.attributes()


@pytest.fixture
def second_year(tmp_path):
    record(ledger := tmp_path / "a.gpkg", 2025)
    given = saved(tmp_path, ROADS=roads({"N": 2026}), BUILDINGS=buildings())
    yield {**given, "LEDGER": ledger, "RECEIVERS": "memory:"}
    QgsProject.instance().removeAllMapLayers()


@pytest.mark.parametrize("front", ["qgis", "command"])
def test_a_ledger_that_is_open_in_qgis(second_year, tmp_path, front):
    ledger = second_year["LEDGER"]
    layers = [opened(ledger, name) for name in ("receivers_2025", "years")]
    QgsProject.instance().addMapLayers(layers)
    before = [one.attributes() for one in layers[0].getFeatures()]
    next(layers[0].getFeatures())  # as a map does whose drawing is interrupted
    if front == "qgis":
        run("recordyear", **{**second_year, "BUILDINGS": opened(ledger, "input_buildings_2025")})
    else:
        command(
            "recordyear",
            second_year["ROADS"],
            second_year["BUILDINGS"],
            ledger,
            "-o",
            tmp_path / "o.gpkg",
        )
    assert menteki.ledger_years(ledger) == [2025, 2026]
    assert [one.attributes() for one in layers[0].getFeatures()] == before
    assert opened(ledger, "receivers_2026").featureCount() == len(before)
    assert [one["year"] for one in layers[1].getFeatures()] == [2025, 2026]


def test_a_reader_that_does_not_let_go_leaves_all_as_it_was(second_year, tmp_path, monkeypatch):
    monkeypatch.setattr(database, "PATIENCE", 0.2)
    layer = opened(second_year["LEDGER"], "receivers_2025")
    next(reading := layer.getFeatures())
    with contextlib.suppress(QgsProcessingException):
        run("recordyear", **second_year, REPORT=tmp_path / "r.html")
    reading.close()
    recorded = 2026 in menteki.ledger_years(second_year["LEDGER"])
    assert recorded == (tmp_path / "r.html").exists()


def test_a_run_whose_outputs_fail_records_nothing(second_year, tmp_path, monkeypatch):
    def full(file):
        raise files.cut_short(file)

    monkeypatch.setattr(files, "_check_room", full)
    ledger, before = second_year["LEDGER"], second_year["LEDGER"].read_bytes()
    with pytest.raises(QgsProcessingException, match="could not be written"):
        run("recordyear", **second_year, REPORT=tmp_path / "r.html")
    town = second_year["ROADS"], second_year["BUILDINGS"]
    assert "could not" in command("recordyear", *town, ledger, "-o", tmp_path / "o.gpkg")["error"]
    assert ledger.read_bytes() == before


def test_no_output_overwrites_a_ledger(second_year, tmp_path):
    ledger, town = second_year["LEDGER"], {k: second_year[k] for k in ("ROADS", "BUILDINGS")}
    before = ledger.read_bytes()
    for output in (ledger, f"ogr:dbname='{ledger}' table=\"receivers_2025\" (geom)"):
        with pytest.raises(QgsProcessingException, match="is a ledger"):
            run("assess", **town, RECEIVERS=output)
    assert "is a ledger" in command("assess", *town.values(), "-o", ledger)["error"]
    new = tmp_path / "new.gpkg"
    assert "overwrite" in command("recordyear", *town.values(), new, "-o", new)["error"]
    with pytest.raises(QgsProcessingException, match="overwrite"):
        run("recordyear", **town, LEDGER=new, RECEIVERS=new)
    assert ledger.read_bytes() == before and not new.exists()


def test_a_selection_of_roads_closes_no_section(second_year):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(second_year["ROADS"]), "r", "ogr"))
    layer.selectByExpression("section = 'N'")
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    with pytest.raises(QgsProcessingException, match="Give all roads"):
        run("recordyear", **{**second_year, "ROADS": selected})
