"""The panel's steps without its widgets."""

import shlex
import subprocess
import sys
import time
import zipfile

import pytest
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer

import menteki
from menteki.plugin.panel.choices import value_of
from menteki.plugin.panel.finding import likely_layers, sorted_downloads
from menteki.plugin.panel.state import ASSESSMENT
from menteki.plugin.panel.year import Year

NO_ATTENUATION = 2


@pytest.fixture
def year(qgis):
    made = Year(QgsProject())
    made.failures = []
    made.said.connect(lambda text, failed: failed and made.failures.append(text))
    yield made
    made.close()


def do(year, step, *arguments):
    getattr(year, step)(*arguments)
    while year.background.busy:
        time.sleep(0.01)
        QgsApplication.processEvents()
    failures, year.failures = year.failures, []
    return "\n".join(failures)


def give(year, folder, **frames):
    for name, frame in frames.items():
        path = folder / f"{name}.geojson"
        path.write_text(frame.to_crs(4326).to_json(), encoding="utf-8")
        layer = year.project.addMapLayer(QgsVectorLayer(str(path), name))
        year.choices.update({name.upper(): value_of(layer)})


@pytest.fixture
def street(year, tmp_path):
    """A part of the sample town, in degrees. Gives its buildings."""
    roads, buildings, _ = menteki.sample_town()
    buildings = buildings.cx[:-41900, -21040:-20960]
    give(year, tmp_path, roads=roads[roads["section"] == "0101"], buildings=buildings)
    year.choices.update({"METHOD": NO_ATTENUATION})
    year.project.setFileName(str(tmp_path / "project.qgz"))
    return buildings.set_index("bldg_id", drop=False)


def pick(year, buildings, name):
    assert not do(year, "pick", buildings.to_crs(4326).geometry[name].representative_point().wkb)


def test_results_are_never_taken_for_inputs(qgis):
    layers = {
        name: QgsVectorLayer(f"{shape}?" + "&".join(f"field={f}" for f in fields), name, "memory")
        for name, shape, fields in (
            ("Assessed buildings", "Polygon", ["bldg_id", "result"]),
            ("Receivers", "Point", ["laeq_d", "result"]),
            ("OSM roads", "LineString", ["highway"]),
            ("整備済み", "LineString", ["highway", "light_d"]),
            ("線路", "LineString", ["name", "trains_d"]),
            ("r2ka13104", "Polygon", ["SETAI"]),
            ("建築物", "Polygon", ["type"]),
            ("Parks", "Polygon", ["name"]),
        )
    }
    assert {key: one.name() for key, one in likely_layers(layers.values()).items()} == {
        "ROADS": "整備済み",
        "RAILWAYS": "線路",
        "HOUSEHOLDS": "r2ka13104",
        "BUILDINGS": "建築物",
    }


def test_downloads_are_known_by_their_published_names(tmp_path):
    with zipfile.ZipFile(plateau := tmp_path / "13113_citygml.zip", "w") as archive:
        archive.writestr("udx/bldg/53393596_bldg_6697_op.gml", "")
        archive.writestr("udx/tran/53393596_tran_6697_op.gml", "")
    names = {"ROADS": "kanto-latest.osm.pbf", "HOURLY": "zkntrf13.csv", "ZONES": "A29-19_13.shp"}
    others = ["notes.txt", "53393597_bldg_6697_op.gml"]
    found, left = sorted_downloads([plateau, *(tmp_path / n for n in [*names.values(), *others])])
    expected = {key: str(tmp_path / name) for key, name in names.items()}
    assert found == expected | dict.fromkeys(("BUILDINGS", "EDGES"), str(plateau))
    assert left == others


def test_downloads_become_checked_roads(year, data, tmp_path):
    files = ["edges/osm_roads.geojson", "census/zkntrf13.csv", "plateau/52350466_bldg_6697_op.gml"]
    assert not do(year, "add_downloads", [data / file for file in files])
    town = data / "sasazuka.gpkg"
    year.choices.update({"ROADS": f"{town}|layername=osm_roads", "CEN_AREA": "13113"})
    year.choices.update({"BUILDINGS": f"{town}|layername=buildings"})
    assert not do(year, "prepare_roads", tmp_path / "roads.gpkg")
    assert year.choices.layer("ROADS").source() == str(tmp_path / "roads.gpkg")
    assert not year.checked.count("error")
    assert year.road_problems
    assert 0 < year.checked.tall_share < 1


def test_the_users_corrections_are_copied_and_never_written_to(year, street, tmp_path):
    points = street.loc[["B0001"], ["geometry"]].assign(戸数="20戸")
    give(year, tmp_path, corrections=points.set_geometry(points.centroid))
    brought = (tmp_path / "corrections.geojson").read_bytes()
    assert not do(year, "assess")
    before = year.assessed.numbers["dwellings"]
    pick(year, street, "B0001")
    assert year.building.values["dwellings"] == 20
    assert not do(year, "correct", {"remove": True})
    assert (year.assessed.numbers["dwellings"], year.building) == (before - 20, None)
    assert year.is_current(ASSESSMENT)
    assert year.choices.layer("CORRECTIONS").featureCount() == 2
    assert (tmp_path / "corrections.geojson").read_bytes() == brought

    # What was stored gives the same in a whole run, also by the command that the panel shows.
    import processing

    given = dict(word.split("=", 1) for word in shlex.split(year.commands[-1])[4:])
    given |= {"RECEIVERS": "memory:", "METHOD": int(given["METHOD"])}
    assert processing.run("menteki:assess", given)["DWELLINGS"] == before - 20

    for expected in (before, before - 2):
        assert not do(year, "undo", len(year.assessed.corrections) - 1)
        assert year.assessed.numbers["dwellings"] == expected
    assert year.choices.layer("CORRECTIONS").featureCount() == 0


def test_a_ledger_gives_the_same_town_again_and_is_missed_when_gone(year, street, tmp_path):
    sites = tmp_path / "sites.csv"
    site = menteki.sample_survey().measurements.to_crs(6668).geometry[0]
    sites.write_text(f"緯度,経度,昼間,夜間\n{site.y},{site.x},72,69\n", encoding="cp932")
    year.choices.update({"MEASUREMENTS": str(sites), "DEPTH": 30.0})
    assert not do(year, "assess")
    first = year.assessed.numbers
    ledger = tmp_path / "ledger.gpkg"
    assert not do(year, "record", ledger)
    assert not do(year, "open_ledger", ledger)
    assert [one["year"] for one in year.choices.layer("MEASUREMENTS").getFeatures()] == [2025]
    assert not do(year, "assess")
    assert (year.fiscal_year, year.assessed.numbers) == (2026, pytest.approx(first))

    ledger.rename(tmp_path / "moved.gpkg")
    assert "is gone" in do(year, "record")
    assert not ledger.exists()


def test_a_file_that_is_no_ledger_changes_nothing(year, street, tmp_path):
    before = dict(year.choices.values)
    assert "roads.geojson" in do(year, "open_ledger", tmp_path / "roads.geojson")
    assert year.choices.values == before


def test_the_panel_loads_without_the_numerical_packages(tmp_path):
    missing = "numpy", "pandas", "shapely", "geopandas", "pyproj"
    code = f"import sys; sys.modules.update(dict.fromkeys({missing})); import menteki.plugin.menu"
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, check=False
    )
    assert done.returncode == 0, done.stderr.decode()


def test_the_toolbox_begins_with_the_yearly_job(qgis):
    algorithms = QgsApplication.processingRegistry().providerById("menteki").algorithms()
    groups = sorted({one.group() for one in algorithms})
    first, last = ({one.name() for one in algorithms if one.group() == groups[n]} for n in (0, -1))
    assert first >= {"check", "assess", "recordyear", "fromdownloads"}
    assert "simulateblock" in last
