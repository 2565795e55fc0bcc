"""The Japanese guide must stay true to the program."""

import csv
import html
import re
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl

import menteki
from menteki.common.messages import catalogue
from menteki.common.resources import RESOURCES

PAGE = RESOURCES / "guide" / "index.html"
TEXT = PAGE.read_text(encoding="utf-8")


def test_every_dialog_has_the_guide_as_its_help(qgis):
    algorithms = QgsApplication.processingRegistry().providerById("menteki").algorithms()
    assert {Path(QUrl(one.create().helpUrl()).toLocalFile()) for one in algorithms} == {PAGE}


def test_it_needs_no_network_and_no_link_is_broken():
    loaded = set(re.findall(r'(?:src|<link [^>]*href)="(.+?)"', TEXT))
    assert loaded == {file.name for file in PAGE.parent.iterdir()} - {PAGE.name}
    assert set(re.findall(r'href="#(.+?)"', TEXT)) == set(re.findall(r' id="(.+?)"', TEXT))
    assert sum(file.stat().st_size for file in PAGE.parent.iterdir()) < 800_000


def test_what_it_quotes_is_what_the_program_says():
    said = "\n".join(" " + text.replace("\n", "") for text in catalogue("ja").values())
    quotes = [html.unescape(quote) for quote in re.findall("<q>(.+?)</q>", TEXT)]
    assert len(quotes) > 100
    assert [q for q in quotes if not re.search(".+".join(map(re.escape, q.split("…"))), said)] == []


def test_its_limits_are_those_applied():
    lines = (RESOURCES / "limits.csv").read_text(encoding="utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    applied = {(row["environmental_d"], row["environmental_n"]) for row in rows}
    assert set(re.findall(r"<td>(\d+) dB<td>(\d+) dB", TEXT)) == applied


def test_its_table_of_measurements_is_read_as_it_stands(tmp_path):
    town, site = menteki.sample_town(), menteki.sample_survey().measurements.to_crs(6668).iloc[0]
    table = re.search("<pre>(.+?)</pre>", TEXT, re.S)[1]
    table = table.replace("35.6812,139.6801", f"{site.geometry.y},{site.geometry.x}")
    (tmp_path / "sites.csv").write_text(table, encoding="cp932")
    found = menteki.calibrate(town.roads, measurements=tmp_path / "sites.csv").tables["residuals"]
    assert found[["section", "meas_d", "meas_n"]].to_numpy().tolist() == [["0101", 72, 69]]
