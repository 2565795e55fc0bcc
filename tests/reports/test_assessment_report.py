import html
import json
import math
import os
import re
import shutil
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import geopandas as gpd
import numpy as np
import openpyxl
import pytest
import shapely
from towns import example_level, house, layer, road

import menteki
from menteki.assessment.flags import MEANINGS
from menteki.reports.assessment import tables
from menteki.reports.assessment.report import report_html
from menteki.reports.assessment.workbook import write_workbook

AWKWARD = ["=1+1", "<b>", "007", "a&b \"c\" 'd'", "</svg><i>", "_x0041_", " 甲 州 街 道 " * 12]
CLASSES = ["both_met", "day_only", "night_only", "neither"]


def streets(names, houses=2):
    """Parallel roads too far apart to hear each other, with houses 2 m from the edge."""
    roads = [road([(-900, 400 * n), (900, 400 * n)], section=s) for n, s in enumerate(names)]
    homes = [house(15 * k, 400 * n + 7) for n in range(len(names)) for k in range(houses)]
    return layer(*roads), layer(*homes)


@pytest.fixture(scope="module")
def town():
    return menteki.assess(*menteki.sample_town())


@pytest.fixture(scope="module")
def awkward():
    return menteki.assess(*streets(AWKWARD), standard="environmental", round=False)


def sheets(assessment, folder, language="en"):
    write_workbook(assessment, folder / "tables.xlsx", language)
    book = openpyxl.load_workbook(folder / "tables.xlsx")
    return book, {sheet.title: list(sheet.values)[1:] for sheet in book}


def text_of(page):
    return html.unescape(re.sub("<[^>]+>", " ", page.replace("<wbr>", "")))


def counted(receivers):
    """The workbook's count columns, by a plain sum."""
    classes = [receivers.dwellings[receivers.result == name].sum() for name in CLASSES]
    return (sum(classes), *classes)


def test_every_sheet_counts_what_the_receivers_hold(town, tmp_path):
    _, rows = sheets(town, tmp_path)
    receivers = town.receivers
    zones = {"Proximal space": receivers.proximal, "Non-proximal space": ~receivers.proximal}
    zones["Whole"] = receivers.dwellings > 0
    for zone, *counts in rows["Overview"]:
        assert tuple(counts[:5]) == counted(receivers[zones[zone]])
        assert counts[5] == pytest.approx(100 * counts[1] / counts[0])
    for sheet, column in (
        ("section",) * 2,
        ("area type", "area_type"),
        ("road class", "road_class"),
    ):
        assert len(rows[f"By {sheet}"]) == 3 * receivers[column].nunique()
        for name, zone, *counts in rows[f"By {sheet}"]:
            own = receivers[column].str.lower() == name.split()[0].lower()
            assert tuple(counts[:5]) == counted(receivers[own & zones[zone]])
    assert [row[0] for row in rows["By band"]] == [f"{m} to {m + 10} m" for m in range(0, 50, 10)]
    for start, (_, *counts) in zip(range(0, 50, 10), rows["By band"]):
        own = (receivers.band_from >= start) & (receivers.band_to <= start + 10)
        assert tuple(counts[:5]) == counted(receivers[own])
    ranks = {row[0]: row for row in rows["By level rank"]}
    loud = (receivers.laeq_n >= 60.5) & (receivers.laeq_n < 65.5)
    assert ranks["over 60 to 65 dB"][3] == receivers.dwellings[loud].sum()
    for sheet, column in (("By level rank", 1), ("By level rank", 3), ("Limits applied", 5)):
        assert sum(row[column] for row in rows[sheet]) == receivers.dwellings.sum()


@pytest.mark.parametrize(("rounded", "allowed"), [(True, 70.5), (False, 70.0)])
def test_the_reduction_needed_is_that_of_the_worked_example(rounded, allowed):
    roads = layer(road(light_d=2000.0, heavy_d=200.0))
    result = menteki.assess(
        roads, layer(house(0, 7), house(30, 45)), method="none", area_type="C", round=rounded
    )
    excess = example_level(math.hypot(7, 1.2)) + 10 * math.log10(2) - allowed
    ((place, section, dwellings, over, _, day, night, _),) = tables.ranking(result).rows
    assert (place, section, dwellings, night) == (1, "S", 2, 0)
    assert over == (1 if rounded else 2)  # the far house has 65.15 dB against 65
    assert day == math.ceil(10 * excess) / 10


@pytest.mark.parametrize("rounded", [True, False])
def test_the_reduction_is_enough_and_a_tenth_less_is_not(rounded):
    hundredths = np.arange(6400, 7500)
    tenths = (10 * tables.reduction_needed(hundredths / 100, np.array(65), rounded)).round()
    highest = 6549 if rounded else 6500
    assert (hundredths - 10 * tenths <= highest).all()
    assert ((hundredths - 10 * (tenths - 1) > highest) | (tenths == 0)).all()


def test_the_ranking_says_where_other_sound_alone_is_too_loud():
    roads = layer(road(resid_d=68.0))
    result = menteki.assess(roads, layer(house(0, 6), house(30, 45)), method="none", area_type="C")
    assert tables.ranking(result).rows[0][-1] == 1  # 68 dB meets 70 but not 65


def test_users_text_stays_text(awkward, tmp_path):
    book, rows = sheets(awkward, tmp_path)
    names = set(awkward.receivers.section)
    assert {"=1+1", "<b>", "007", "_x0041_"} < names
    assert {row[0] for row in rows["By section"]} == {row[1] for row in rows["Ranking"]} == names
    assert {cell.data_type for cell in book["By section"]["A"]} == {"s"}
    assert {cell.number_format for cell in book["By section"]["A"]} == {"@"}
    page = report_html(awkward, "en")
    assert "<b>" not in page
    assert all(name in text_of(page) for name in names)


def test_a_control_character_does_not_break_the_workbook(tmp_path):
    write_workbook(menteki.assess(*streets(["a\x07b"])), tmp_path / "tables.xlsx")
    with zipfile.ZipFile(tmp_path / "tables.xlsx") as archive:
        parts = [ElementTree.fromstring(archive.read(name)) for name in archive.namelist()]
    assert any("a_x0007_b" in part.itertext() for part in parts)


def test_the_workbook_needs_no_openpyxl(town, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    write_workbook(town, tmp_path / "tables.xlsx", "ja")
    monkeypatch.undo()
    assert openpyxl.load_workbook(tmp_path / "tables.xlsx")["評価区間別"]["A2"].value == "0101"


def test_the_report_holds_every_note_and_flag_with_its_count(town, tmp_path):
    text, (_, rows) = text_of(report_html(town, "en")), sheets(town, tmp_path)
    shown = [note for note in town.notes if note.for_reader]
    for note in shown:
        assert re.search(rf"{re.escape(note.for_reader)}\s+({note.count or 0:,}|–)", text)
    assert {row[1] for row in rows["Assumptions"] if row[1]} == {n.for_reader for n in shown}
    flags = town.receivers["flags"].str.get_dummies(",").T @ town.receivers.dwellings
    meant = {str(MEANINGS[name]).lower(): count for name, count in flags.items()}
    assert {row[0].lower(): row[2] for row in rows["Remarks on the levels"]} == meant
    assert all(meaning in text.lower() for meaning in meant)
    assert f"Menteki {menteki.__version__}" in text


def test_the_report_shows_what_the_method_and_options_add():
    roads, homes = streets(["S"])
    plain = text_of(report_html(menteki.assess(roads, homes), "en"))
    options = {"method": "sightline", "peaks": True, "standard": "request", "depth": 35}
    rich = text_of(report_html(menteki.assess(roads, homes, **options), "en"))
    for phrase in ("View angle", "Coefficients of sightline", "LAFmax", "request limit", "35 m"):
        assert phrase in rich
        assert phrase not in plain


def test_a_run_without_dwellings_claims_no_rate(tmp_path):
    result = menteki.assess(layer(road()), layer(house(0, 10, dwellings=0)))
    assert "No dwelling was assessed" in report_html(result, "en")
    assert sheets(result, tmp_path)[1]["Overview"][0] == ("Whole", 0, 0, 0, 0, 0, None)


def test_a_silent_night_is_counted_apart(tmp_path):
    result = menteki.assess(layer(road(light_n=0, heavy_n=0)), layer(house(0, 30)))
    assert sheets(result, tmp_path)[1]["By level rank"][-1] == ("No sound", 0, 0, 1, 100)
    assert "nan" not in text_of(report_html(result, "en")).split()


def test_an_unknown_language_is_refused(town):
    with pytest.raises(menteki.InputError, match="Choose one of: en, ja"):
        report_html(town, "fr")


def test_many_sections_go_to_the_end_and_none_is_lost():
    names = [f"R{number}" for number in range(1, 31)]
    text = text_of(report_html(menteki.assess(*streets(names), round=False), "en"))
    body, appendix = text.split("Ranking, continued")
    assert "Assumptions and findings" in body
    assert re.findall(r"R\d+", appendix.split("Section register")[1]) == names * 2
    assert len(re.findall(r"R\d+", appendix.split("Result by section")[0])) == 15


def test_the_map_of_a_town_in_degrees_is_drawn_in_metres(town):
    roads, buildings, zones = menteki.sample_town()
    page = report_html(menteki.assess(roads, buildings.to_crs(6668), zones), "en")
    scale = re.compile(r">(\d+ k?m)</text>")
    assert scale.findall(page) == scale.findall(report_html(town, "en")) == ["200 m"]


def test_broken_footprints_do_not_break_the_map():
    bow_tie = shapely.Polygon([(20, 10), (30, 20), (30, 10), (20, 20)])
    mixed = shapely.GeometryCollection([shapely.box(40, 10, 50, 20), shapely.Point(0, 0)])
    raised = shapely.force_3d(shapely.box(60, 10, 70, 20), 5)
    odd = [{"geometry": shape} for shape in (bow_tie, mixed, raised, None, shapely.Polygon())]
    page = report_html(menteki.assess(layer(road()), layer(house(0, 10), *odd)), "en")
    outlines = re.search(r'<path d="([^"]*)" fill="#6db8e8"', page)[1]
    assert outlines.count("M") == 4


def chromium(folder, *arguments):
    if not (program := shutil.which("chromium")) or not shutil.which("pdftotext"):
        pytest.skip("needs Chromium and poppler-utils")
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ]
    flags += ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [program, *flags, f"--user-data-dir={folder / 'profile'}", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=180).stdout


MEASURE = """<script>
const edge = document.querySelector("h1").getBoundingClientRect().right + 1;
document.title = JSON.stringify({
  wide: [...document.querySelectorAll("table, figure")]
    .filter(item => item.getBoundingClientRect().right > edge).length,
  linked: document.querySelectorAll("[src], [href], link, b").length,
  map: document.querySelector("svg.map").getBoundingClientRect().height,
})</script>"""


@pytest.mark.parametrize(("language", "heading"), [("ja", "評価結果図"), ("en", "Map")])
def test_a_browser_fits_it_on_a4(town, awkward, tmp_path, language, heading):
    page = tmp_path / "report.html"
    page.write_text(report_html(awkward, language) + MEASURE, encoding="utf-8")
    shown = chromium(tmp_path, "--window-size=1000,800", "--dump-dom", page.as_uri())
    measured = json.loads(re.search("<title>(.*?)</title>", shown)[1])
    assert measured["wide"] == measured["linked"] == 0
    assert measured["map"] > 250

    page.write_text(report_html(town, language), encoding="utf-8")
    pdf = tmp_path / "report.pdf"
    chromium(tmp_path, "--no-pdf-header-footer", f"--print-to-pdf={pdf}", page.as_uri())
    assert "(A4)" in subprocess.check_output(["pdfinfo", pdf], text=True)
    first = subprocess.check_output(["pdftotext", "-l", "1", pdf, "-"], text=True)
    assert f"{town.totals['rate']:.1f}%" in first
    assert heading in first


def test_the_report_of_a_real_town_stays_small(data):
    frames = (gpd.read_file(data / "sasazuka.gpkg", layer=name) for name in ("roads", "buildings"))
    page = report_html(menteki.assess(*frames), "ja")
    assert page.count('class="map"') == 2
    assert len(page.encode()) < 400_000
