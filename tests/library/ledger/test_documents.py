"""The history, and the documents of a year with carried sections."""

import io
import re

import openpyxl
import pytest
from crossroads import COUNTS, LINES, buildings, record, roads, rows

import menteki
from menteki.library.ledger.jobs import RECORD_YEAR

LOUD = {"light_d": 8000.0, "light_n": 2000.0}
RENAMED = {"X": LINES["W"], "E": LINES["E"], "N": LINES["N"]}


@pytest.fixture(scope="module")
def years(tmp_path_factory):
    """Each year has one cause: N gets loud, W loses houses, its limits tighten, it is renamed."""
    path, fewer = tmp_path_factory.mktemp("ledger") / "a.gpkg", buildings()[6:]
    first = record(path, 2025, area_type="C")
    second = record(path, 2026, roads({"N": 2026}, N=LOUD, W={"lanes": 4}), area_type="C")
    record(path, 2027, roads({"W": 2027}), fewer, area_type="C")
    record(path, 2028, roads({"W": 2028}), fewer, area_type="AA")
    record(path, 2029, roads(lines=RENAMED), fewer)
    return first, second, menteki.history(path, 2026)


def sheets(content):
    book = openpyxl.load_workbook(io.BytesIO(content))
    return {sheet.title: [list(row) for row in sheet.values] for sheet in book}


def test_the_table(years):
    _, second, history = years
    table = history.output
    assert list(table) == ["year", "section", "as_of", *COUNTS, "rate"]
    assert table["as_of"][table["section"].isin(["W", "X"])].tolist() == [
        2025,
        2025,
        2027,
        2028,
        2028,
    ]
    assert history.numbers == second.totals and history.receivers.equals(second.receivers)
    with pytest.raises(menteki.InputError, match=r"no year 2031.*2025, 2026"):
        menteki.history(history.chosen.path, 2031)


def test_each_change_has_its_cause(years):
    changes = years[2].changes
    total = changes[changes["section"].isna()]
    moved = total[total[COUNTS].any(axis=1)]
    assert list(zip(moved["year"], moved["cause"])) == [
        (2026, "roads"),
        (2027, "dwellings"),
        (2028, "limits"),
    ]
    assert moved["dwellings"].tolist() == [0, -6, 0]
    assert not changes[changes["year"] == 2029][COUNTS].any(axis=None)


@pytest.mark.parametrize(
    ("language", "words"), [("en", ["Renamed", "Road levels"]), ("ja", ["名称変更", "令和8年度"])]
)
def test_the_history_s_documents(years, language, words):
    history = years[2]
    page, book = history.report(language), sheets(history.workbook(language))
    totals = history.output[history.output["section"].isna()]
    assert all(word in page for word in [*words, *(f"{rate:.1f}%" for rate in totals["rate"])])
    by_year, by_section, causes, *_ = book.values()
    assert [row[3:8] for row in by_year[1:]] == totals[COUNTS].to_numpy().tolist()
    assert len(by_section) > len(history.output) and len(causes) > len(history.changes)
    if language == "ja":
        assert not re.search(
            r"[a-z]{3,} [a-z]{3,}", re.sub(r"<style.*?</style>|<.*?>", "", page, flags=re.S)
        )


def test_a_year_s_documents_repeat_what_a_carried_section_was(years):
    first, second, _ = years
    made = [
        {
            one.name: RECORD_YEAR.made(one, year, {})
            for one in RECORD_YEAR.outputs
            if "rail" not in one.name
        }
        for year in (first, second)
    ]
    before, after = (sheets(one["workbook"]) for one in made)
    for name in ("Section register", "By section"):
        year = after[name][0].index("Year assessed")
        old, new = ([row for row in book[name] if row[0] in ("W", "E")] for book in (before, after))
        assert new == old and {row[year] for row in new} == {"2025"}
        assert {row[year] for row in after[name] if row[0] == "N"} == {"2026"}
    ranked = ({row[1]: row[2:] for row in book["Ranking"]} for book in (before, after))
    assert next(ranked)["E"] == next(ranked)["E"]
    assert "other 2 are carried from 2025" in made[1]["report"]
    assert after["Overview"][1][1:6] == rows(second.summary, None)[COUNTS].iloc[2].tolist()
    assert f"{second.totals['rate']:.1f}%" in made[1]["report"]
    assert "評価年度" in menteki.report_html(second, "ja")
