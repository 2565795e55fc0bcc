import json
import os
import pty
import subprocess
import sys

import geopandas as gpd
import pandas as pd
import pytest
import rasterio
import shapely
from running import bare_shapefile, read, run, saved
from towns import house, layer, road

import menteki
from menteki.cli.main import build_parser, main
from menteki.library.job import all_jobs


@pytest.fixture
def command(capsys):
    """The exit code, the JSON result and standard error."""

    def call(*words):
        code = main([*map(str, words), "--json", "--language", "en"])
        printed = capsys.readouterr()
        return code, json.loads(printed.out), printed.err

    return call


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    file = tmp_path_factory.mktemp("町") / "town.gpkg"
    for name, frame in menteki.sample_town()._asdict().items():
        frame.drop(columns="bldg_id", errors="ignore").to_file(file, layer=name, driver="GPKG")
    return file


def test_assess_equals_the_plugin(qgis, command, town, tmp_path):
    words = f"{town}:roads", town, "--zones", town, "--method", "sightline", "--no-round"
    code, result, _ = command(
        "assess", *words, "-o", tmp_path / "cli.gpkg", "--report", tmp_path / "r.html"
    )
    layers = {name: f"{town}|layername={name.lower()}" for name in ("ROADS", "BUILDINGS", "ZONES")}
    outputs = {n: tmp_path / f"{n}.gpkg" for n in ("RECEIVERS", "ASSESSED", "BLOCKS", "SUMMARY")}
    expected = run("assess", METHOD=3, ROUND=False, **layers, **outputs)

    assert (code, result["dwellings"], result["rate"]) == (
        0,
        expected["DWELLINGS"],
        expected["RATE"],
    )
    for name, path in outputs.items():
        ours = gpd.read_file(tmp_path / "cli.gpkg", layer=name.lower())
        pd.testing.assert_frame_equal(ours, read(path)[list(ours)], check_dtype=False)
    assert "<svg" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_the_noise_map_equals_the_plugins(qgis, command, town, tmp_path):
    command(
        "noisemap",
        town,
        town,
        "--cell-size",
        5,
        "-o",
        tmp_path / "a.tif",
        "--contours",
        tmp_path / "c.gpkg",
    )
    layers = {name: f"{town}|layername={name.lower()}" for name in ("ROADS", "BUILDINGS")}
    run("noisemap", CELL_SIZE=5, OUTPUT=tmp_path / "b.tif", **layers)
    with rasterio.open(tmp_path / "a.tif") as ours, rasterio.open(tmp_path / "b.tif") as theirs:
        assert (ours.transform, ours.descriptions) == (theirs.transform, theirs.descriptions)
        assert (ours.read() == theirs.read()).all()
        assert read(tmp_path / "c.gpkg").area.sum() == pytest.approx(
            25 * ours.read(masked=True).count()
        )


def test_levels_reads_a_shift_jis_shapefile_that_does_not_say_so(command, tmp_path):
    bare_shapefile(tmp_path / "r.shp", layer(road()).rename(columns={"light_d": "乗用車"}), "CP932")
    files = saved(tmp_path, B=layer(house(0, -30)), P=layer({"geometry": shapely.Point(0, 25)}))
    command(
        "levels",
        tmp_path / "r.shp",
        *files.values(),
        "--field",
        "light_d=乗用車",
        "-o",
        tmp_path / "o.csv",
    )
    assert pd.read_csv(tmp_path / "o.csv").laeq_d.item() == pytest.approx(64.7, abs=0.05)


def test_compare_and_check_read_what_assess_writes_and_reads(command, town, tmp_path):
    for name, method in (("before", "none"), ("after", "modal")):
        command(
            "assess",
            town,
            town,
            "--method",
            method,
            "--layers",
            "receivers",
            "summary",
            "-o",
            tmp_path / f"{name}.gpkg",
        )
    _, result, _ = command(
        "compare", tmp_path / "before.gpkg", tmp_path / "after.gpkg", "-o", tmp_path / "c.gpkg"
    )
    assert (result["worsened"], result["improved"] > 0) == (0, True)
    assert command("check", town, town)[0] == 0
    assert command("check", f"{town}:zones", town, "-o", tmp_path / "problems.gpkg")[0] == 1


def test_public_data_is_prepared_without_qgis(command, data, tmp_path):
    roads, census = f"{data}/sasazuka.gpkg:roads", data / "census/zkntrf13.csv"
    _, joined, _ = command("importcensus", roads, census, "-o", tmp_path / "roads.gpkg")
    assert joined["matched"] + joined["unmatched"] == len(read(tmp_path / "roads.gpkg")) == 138
    for file, count in (("plateau/52350466_bldg_6697_op.gml", 382), ("fgd/blda.geojson", 2757)):
        assert (
            command("preparebuildings", data / file, "-o", tmp_path / "b.gpkg")[1]["buildings"]
            == count
        )


def test_a_calculator_keeps_rows_and_leading_zeros(command, tmp_path):
    (tmp_path / "in.csv").write_text("地点,l5,l50,l95\n007,70,60,50\n", encoding="cp932")
    assert command("leqfrompercentiles", tmp_path / "in.csv", "-o", tmp_path / "out.csv")[0] == 0
    (row,) = pd.read_csv(tmp_path / "out.csv", dtype={"地点": str}).to_dict("records")
    assert (row["地点"], row["leq_r90"]) == ("007", pytest.approx(60 + 20**2 / 94, abs=0.1))
    assert command("simulatetraffic", "--volume", -1)[0] == 1


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["{town}:zones", "{town}", "-o", "{out}"], "Choose a layer of lines"),
        (["{town}:streets", "{town}", "-o", "{out}"], "has the layers"),
        (["nowhere.gpkg", "{town}", "-o", "{out}"], "There is no file nowhere.gpkg"),
        (["{out}", "{town}", "-o", "{out}2.gpkg"], "cannot be read as a layer"),
        (["{town}", "{town}", "-o", "{town}"], "would overwrite"),
        (["{town}", "{town}", "-o", "{out}", "--report", "{out}/no/r.html"], "cannot be written"),
        (["{town}", "{town}", "-o", "{out}", "--field", "lanes"], "NAME=COLUMN"),
    ],
)
def test_bad_input_exits_with_1_and_leaves_the_old_output(command, town, tmp_path, words, message):
    (out := tmp_path / "out.gpkg").write_text("old")
    code, result, printed = command("assess", *(word.format(town=town, out=out) for word in words))
    assert code == 1
    assert message in result["error"]
    assert result["error"] in printed
    assert (out.read_text(), os.listdir(tmp_path)) == ("old", ["out.gpkg"])


def test_every_subcommand_has_help_and_a_wrong_call_exits_with_2(capsys):
    commands = build_parser()._subparsers._group_actions[0].choices
    assert {k for k, job in all_jobs().items() if job.group != "steps"} - set(commands) == {
        "sample"
    }
    assert all("--json" in parser.format_help() for parser in commands.values())
    with pytest.raises(SystemExit, match="2"):
        main(["assess", "--language", "en"])


def test_a_terminal_shows_a_progress_bar():
    ours, theirs = pty.openpty()
    words = [sys.executable, "-m", "menteki.cli", "simulateblock", "--trials", "20"]
    subprocess.run(words, stderr=theirs, check=True, stdout=subprocess.DEVNULL)
    assert b"[##############################] 100%" in os.read(ours, 65536)
