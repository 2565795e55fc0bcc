"""A file takes the old one's place only if it is whole. A limit on the size of files stands in for
a full disk."""

import contextlib
from pathlib import Path

import geopandas as gpd
import pytest
from front_ends import RefusedError, through_qgis
from running import saved
from towns import house, layer, road

import menteki
from menteki.common import files

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.usefixtures("qgis")


@contextlib.contextmanager
def room_for(size):
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


@pytest.fixture
def town(tmp_path):
    houses = layer(*(house(20 * n, 10, dwellings=1) for n in range(40)))
    return saved(tmp_path, roads=layer(road([(0, 0), (800, 0)])), buildings=houses)


def contents(folder):
    return {file.name: file.is_file() and file.read_bytes() for file in folder.iterdir()}


def check_refused(write, folder, shares=(0.5, 0.999)):
    folder.mkdir()
    write()
    before = contents(folder)
    largest = max(len(held) for name, held in before.items() if not name.endswith(".qml"))
    for share in shares:
        limit = room_for(int(share * largest) - 8)
        with pytest.raises(RefusedError, match="could not be written"), limit:
            write()
        assert contents(folder) == before


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson", "fgb", "csv"])
def test_layers(front_end, town, tmp_path, ending):
    given = {"buildings": town["buildings"], "output": tmp_path / f"out/a.{ending}"}
    check_refused(lambda: front_end("preparebuildings", **given), tmp_path / "out")


@pytest.mark.parametrize("ending", ["gml", "xlsx", "ods", "kml", "sqlite", "tab", "geojsonl"])
def test_layers_that_only_qgis_writes(town, tmp_path, ending):
    given = {"buildings": town["buildings"], "output": tmp_path / f"out/a.{ending}"}
    check_refused(lambda: through_qgis("preparebuildings", **given), tmp_path / "out")


@pytest.mark.parametrize("name", ["a.shp", "a.geojson", "a.tif"])
def test_reading_back_finds_it_when_the_disk_has_room_again(
    front_end, town, tmp_path, monkeypatch, name
):
    monkeypatch.setattr(files, "_check_room", lambda file: None)
    job, given = "noisemap", {**town, "output": tmp_path / "out" / name}
    if name != "a.tif":
        job, _ = "preparebuildings", given.pop("roads")
    check_refused(lambda: front_end(job, **given), tmp_path / "out", [0.5, 0.95])


@pytest.mark.parametrize("name", ["a.sqlite", "a-1 表.sqlite", "a.shp", "a.xlsx", "a.gml", "a.sql"])
def test_a_whole_table_without_geometry_is_accepted(town, tmp_path, name):
    done = through_qgis("assess", **town, output="memory:", summary=tmp_path / name)
    assert Path(done.numbers["summary"]).stat().st_size > 0


def test_maps(front_end, town, tmp_path):
    given = {**town, "output": tmp_path / "out/a.tif"}
    check_refused(lambda: front_end("noisemap", **given), tmp_path / "out")


@pytest.mark.parametrize(("output", "name"), [("report", "a.html"), ("workbook", "a.xlsx")])
def test_documents(town, tmp_path, output, name):
    given = {**town, output: tmp_path / "out" / name, "output": "memory:"}
    check_refused(lambda: through_qgis("assess", **given), tmp_path / "out", [0.9])


def test_the_librarys_workbook(town, tmp_path):
    result = menteki.assess(*map(gpd.read_file, town.values()))
    (path := tmp_path / "a.xlsx").write_text("old")
    with pytest.raises(menteki.InputError, match="could not be written"), room_for(2000):
        menteki.write_workbook(result, path)
    assert path.read_text() == "old"


def test_a_style_stays_whole(town, tmp_path):
    saved(tmp_path, buildings=layer(house(0, 10, dwellings=1)))
    through_qgis("assess", **town, output=(path := tmp_path / "a.geojson"))
    style = path.with_suffix(".qml").read_bytes()
    with room_for(len(style) // 2):
        through_qgis("assess", **town, output=path)
    assert path.with_suffix(".qml").read_bytes() == style


def test_a_layer_in_a_geopackage_that_cannot_grow(town, tmp_path):
    path = tmp_path / "all.gpkg"
    saved(tmp_path, buildings=layer(*(house(20 * n, 10) for n in range(400))))
    layer(house(0, 0, note="mine", long="x" * 300_000)).to_file(path, layer="mine")
    layer(house(0, 0, note="old")).to_file(path, layer="new")
    output = f"ogr:dbname='{path}' table=\"new\" (geom)"
    before = path.read_bytes()
    with pytest.raises(RefusedError, match="could not be written"), room_for(path.stat().st_size):
        through_qgis("preparebuildings", buildings=town["buildings"], output=output)
    assert path.read_bytes() == before
