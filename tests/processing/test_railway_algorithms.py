"""Railways through QGIS and the command."""

import pytest
import shapely
from front_ends import through_command, through_qgis
from osgeo import gdal, ogr
from qgis.core import QgsRasterLayer, QgsVectorLayer
from railways import railway, spots
from running import Log, read, run, saved
from towns import house, layer, road

import menteki
from menteki.cli.main import main
from menteki.processing.styling.kinds import style_layer

pytestmark = pytest.mark.usefixtures("qgis")
BOTH = pytest.mark.parametrize("front_end", [through_qgis, through_command])
RAIL_STYLES = {
    "Railway LAeq, 07–22 h (dB)",
    "Railway LAeq, 22–07 h (dB)",
    "Railway peak level (dB)",
}


@pytest.fixture
def files(tmp_path):
    return saved(
        tmp_path,
        roads=layer(road([(-200, 0), (200, 0)])),
        buildings=layer(house(0, 20)),
        railways=layer(railway([(-300, 42.5), (300, 42.5)], name="本線")),
    )


def upper(files):
    return {name.upper(): path for name, path in files.items()}


@BOTH
def test_levels(front_end, files, tmp_path):
    points = saved(tmp_path, points=spots((50, 55)))
    front_end("levels", **files, **points, output=tmp_path / "levels.gpkg")
    found = read(tmp_path / "levels.gpkg").iloc[0]
    assert found["rail_max"] == pytest.approx(80, abs=0.02) and found["laeq_d"] > 50


@BOTH
def test_the_map_has_five_bands_and_a_style_for_each(front_end, files, tmp_path):
    path, areas = tmp_path / "map.tif", tmp_path / "areas.gpkg"
    front_end("noisemap", **files, output=path, contours=areas)
    raster = gdal.Open(str(path))
    names = [raster.GetRasterBand(n + 1).GetDescription() for n in range(raster.RasterCount)]
    assert names == ["laeq_d", "laeq_n", "rail_d", "rail_n", "rail_max"]
    for shown in (QgsVectorLayer(str(areas)), QgsRasterLayer(str(path))):
        assert style_layer(shown) and set(shown.styleManager().styles()) > RAIL_STYLES
    assert shown.renderer().usesBands() == [1]
    shown.styleManager().setCurrentStyle("Railway peak level (dB)")
    assert shown.renderer().usesBands() == [5]


def test_assess_in_qgis(files, tmp_path):
    names = {"RAIL_RECEIVERS": "r.gpkg", "RAIL_SUMMARY": "s.gpkg", "REPORT": "r.html"}
    outputs = {key: tmp_path / name for key, name in names.items()} | {"RECEIVERS": "memory:"}
    results = run("assess", **upper(files), **outputs, WORKBOOK=tmp_path / "w.xlsx")
    assert (results["RAIL_DWELLINGS"], results["RAIL_OVER"]) == (1, 1)
    assert read(outputs["RAIL_SUMMARY"])["railway"].tolist()[0] == "本線"
    shown = QgsVectorLayer(str(outputs["RAIL_RECEIVERS"]))
    assert style_layer(shown) and set(shown.styleManager().styles()) == RAIL_STYLES
    assert "do not bind an existing line" in outputs["REPORT"].read_text(encoding="utf-8")

    del files["railways"]
    results = run("assess", log := Log(), **upper(files), **outputs)
    assert results["RAIL_DWELLINGS"] is None
    assert "RAIL_SUMMARY needs RAILWAYS, and was not written." in log.lines


def test_the_command_writes_the_railways_layers_only_with_railways(files, tmp_path):
    def written():
        through_command("assess", **files, output=tmp_path / f"{len(files)}.gpkg")
        package = ogr.Open(str(tmp_path / f"{len(files)}.gpkg"))
        return {one.GetName() for one in package}

    with_them = written()
    del files["railways"]
    assert with_them - written() == {"rail_receivers", "rail_summary"}


@BOTH
def test_railways_alone(front_end, files, tmp_path):
    del files["roads"]
    points, line = spots((50, 55)), layer({"geometry": shapely.LineString([(9, 0), (9, 60)])})
    levels, picture, raster = (tmp_path / name for name in ("l.gpkg", "c.html", "m.tif"))
    front_end("levels", **files, **saved(tmp_path, points=points), output=levels)
    assert read(levels)["rail_max"][0] == pytest.approx(80, abs=0.02)
    assert style_layer(shown := QgsVectorLayer(str(levels)))
    assert set(shown.styleManager().styles()) == RAIL_STYLES

    outputs = {"output": tmp_path / "c.csv", "report": picture}
    front_end("crosssection", **files, **saved(tmp_path, line=line), **outputs)
    assert "Cross-section of railway noise" in picture.read_text(encoding="utf-8")

    front_end("noisemap", **files, output=raster)
    assert style_layer(shown := QgsRasterLayer(str(raster)))
    assert shown.renderer().usesBands() == [3]


def test_options_may_still_stand_between_the_files(files, tmp_path, capsys):
    (points,) = saved(tmp_path, points=spots((50, 55))).values()
    words = [files["roads"], "--method", "none", files["buildings"], "-o", tmp_path / "l.gpkg"]
    assert main(["levels", *map(str, words), str(points)]) == 0
    assert read(tmp_path / "l.gpkg")["laeq_d"][0] > 50
    with pytest.raises(SystemExit, match="2"):
        main(["levels", *map(str, words), "--language", "en"])
    assert "ROADS BUILDINGS POINTS" in capsys.readouterr().err


def test_the_library_needs_no_word_for_the_roads(files):
    given = {name: read(files[name]) for name in ("buildings", "railways")}
    found = menteki.levels(points=spots((50, 55)), **given).tables["output"]
    assert found["rail_max"][0] == pytest.approx(80, abs=0.02)


@BOTH
def test_railways_that_are_all_underground(front_end, files, tmp_path):
    files |= saved(tmp_path, railways=layer(railway(tunnel=True)))
    more = {"rail_summary": tmp_path / "s.gpkg"} if front_end is through_qgis else {}
    done = front_end("assess", **files, output=tmp_path / "out.gpkg", **more)
    assert done.numbers["dwellings"] == 1 and "tunnels" in done.said
