"""Which sections are assessed anew, and that every dwelling stands once."""

import numpy as np
import pandas as pd
import pytest
import shapely
from crossroads import COUNTS, LINES, buildings, record, roads, rows
from pandas.testing import assert_frame_equal
from towns import house, layer

import menteki
from menteki.inputs.sources.sample_years import second_year

LOUD = {"light_d": 8000.0, "light_n": 2000.0}
QUIET = {"light_d": 30.0, "heavy_d": 0.0, "light_n": 5.0, "heavy_n": 0.0}
ALL = int(buildings()["dwellings"].sum())


@pytest.fixture
def ledger(tmp_path):
    record(path := tmp_path / "台帳.gpkg", 2025)
    return path


def actions(found):
    table = found.sections
    return dict(
        zip(table["section"], zip(table["action"], table["as_of"], table["former"].fillna("")))
    )


def by_house(receivers):
    return receivers.groupby("bldg_id")["dwellings"].sum().to_dict()


def every_dwelling_once(found, houses=None):
    assert by_house(found.receivers) == by_house(buildings() if houses is None else houses)
    assert by_house(found.assessed) == by_house(found.receivers)
    assert found.totals["dwellings"] == found.receivers["dwellings"].sum()


def test_the_first_year_is_the_assessment(tmp_path):
    town, survey = menteki.sample_town(), menteki.sample_survey()
    options = {**survey._asdict(), "zones": town.zones, "calibrate": True, "method": "none"}
    plain = menteki.assess(town.roads, town.buildings, **options)
    found = menteki.record_year(town.roads, town.buildings, tmp_path / "a.gpkg", **options)
    assert found.year == 2025 and found.numbers == plain.numbers
    for name in ("receivers", "summary", "blocks"):
        assert_frame_equal(getattr(found, name).drop(columns="as_of"), getattr(plain, name))
    assert_frame_equal(menteki.recorded_year(tmp_path / "a.gpkg").receivers, found.receivers)

    # With nothing due, every number stays, the interval too, whatever else has changed.
    later = menteki.record_year(town.roads, town.buildings[:99], tmp_path / "a.gpkg", year=2026)
    assert later.numbers == pytest.approx(plain.numbers)
    assert_frame_equal(later.receivers, found.receivers)
    assert any("No section is due" in str(note) and note.warning for note in later.notes)


def test_a_carried_section_ignores_later_traffic_buildings_and_settings(ledger):
    first = menteki.recorded_year(ledger)
    given, houses = roads({"N": 2026}, W=QUIET, N=LOUD), buildings()[6:]
    found = record(ledger, 2026, given, houses, method="sightline", area_type="A")
    assert actions(found) == {
        "W": ("carried", 2025, ""),
        "E": ("carried", 2025, ""),
        "N": ("assessed", 2026, ""),
    }
    for name in "WE":
        assert_frame_equal(rows(found.summary, name), rows(first.summary, name))
    old, new = (
        r[r["section"] == "W"].reset_index(drop=True) for r in (first.receivers, found.receivers)
    )
    assert_frame_equal(new[list(old)], old)
    plain = menteki.assess(given, houses, method="sightline", area_type="A")
    assert_frame_equal(rows(found.summary, "N")[COUNTS], rows(plain.summary, "N")[COUNTS])
    assert set(zip(found.blocks["section"], found.blocks["as_of"])) == {
        ("W", 2025),
        ("E", 2025),
        ("N", 2026),
    }
    every_dwelling_once(found)
    assert any("dwellings by -6" in str(note) for note in found.notes)


@pytest.mark.parametrize("traffic", [LOUD, QUIET])
def test_a_dwelling_at_a_junction_takes_the_newer_result(ledger, traffic):
    given = roads({"N": 2026}, N=traffic)
    found = record(ledger, 2026, given)
    every_dwelling_once(found)
    new = found.receivers[found.receivers["as_of"] == 2026]
    beside_n = buildings()[buildings().distance(shapely.LineString(LINES["N"])) <= 55]
    assert set(new["bldg_id"]) == set(beside_n["bldg_id"])
    plain = menteki.assess(given, buildings(), method="none").receivers
    assert sorted(new["laeq_d"]) == sorted(plain["laeq_d"][plain["bldg_id"].isin(new["bldg_id"])])


def test_a_house_demolished_at_a_junction_goes_with_either_section(ledger):
    houses = buildings()
    gone = houses["bldg_id"].isin(["110/8", "-290/8"])  # loudest from E; far from N
    found = record(ledger, 2026, roads({"N": 2026}), houses[~gone])
    every_dwelling_once(found, houses[houses["bldg_id"] != "110/8"])


def test_other_ids_outlines_and_crs_count_no_dwelling_twice(ledger):
    houses = buildings()[::-1].reset_index(drop=True)
    houses = houses.assign(bldg_id=range(len(houses)), geometry=houses.translate(0.8, 0.4))
    found = record(ledger, 2026, roads({"N": 2026}, N=LOUD), houses.to_crs(6668))
    assert found.totals["dwellings"] == ALL and found.receivers.crs == 6668
    assert len(found.assessed) == len(houses)


def test_flats_along_a_border_go_with_their_own_sections(tmp_path):
    block = layer(house(0, 10, width=120, bldg_id="long", dwellings=60, floors=3))
    first = record(tmp_path / "a.gpkg", 2025, houses=block)
    found = record(tmp_path / "a.gpkg", 2026, roads({"E": 2026}, E={"heavy_n": 21.0}), block)
    pairs = set(zip(found.receivers["section"], found.receivers["as_of"]))
    assert pairs == {("W", 2025), ("E", 2026)}
    assert found.totals["dwellings"] == 60 == first.totals["dwellings"]
    assert found.assessed["dwellings"].tolist() == [60]


@pytest.mark.parametrize(
    ("year", "due"), [(2026, True), (None, True), (2025, False), (2027, False)]
)
def test_a_measurement_of_the_year_makes_its_section_due(ledger, year, due):
    point = {"laeq_d": 60.0, "laeq_n": 55.0, "year": year, "geometry": shapely.Point(-150, 5)}
    found = record(ledger, 2026, measurements=layer(point))
    assert actions(found)["W"][1] == 2025 + due and actions(found)["N"][1] == 2025


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (
            {"X": LINES["W"], "E": LINES["E"], "N": LINES["N"]},
            {"X": ("renamed", 2025, "W")},
        ),
        (
            {"E": LINES["W"], "W": LINES["E"], "N": LINES["N"]},
            {"E": ("renamed", 2025, "W"), "W": ("renamed", 2025, "E")},
        ),
        (
            {**LINES, "W": [(-300, 0), (-140, 0)], "W2": [(-140, 0), (0, 0)]},
            {"W": ("split", 2026, "W"), "W2": ("split", 2026, "W")},
        ),
        (
            {"WE": [(-300, 0), (300, 0)], "N": LINES["N"]},
            {"WE": ("joined", 2026, "W + E")},
        ),
        ({**LINES, "W": [(-400, 0), (0, 0)]}, {"W": ("redrawn", 2026, "W")}),
        ({**LINES, "W": [(-302, 1), (0, 0)]}, {}),
        ({**LINES, "S": [(-140, -300), (-140, 0)]}, {"S": ("added", 2026, "")}),
    ],
)
def test_sections_that_change(ledger, lines, expected):
    found = record(ledger, 2026, roads(lines=lines))
    assert {k: v for k, v in actions(found).items() if v[0] != "carried"} == expected
    assert set(actions(found)) == set(lines) == set(found.summary["section"].dropna())
    every_dwelling_once(found)
    for name, (action, *_) in expected.items():
        assert any(name in str(note) and note.warning for note in found.notes), action
    # The next year knows them as they now are.
    assert {v[0] for v in actions(record(ledger, 2027, roads(lines=lines))).values()} == {"carried"}


def test_a_closed_section_hands_its_corner_houses_to_its_neighbour(ledger):
    lines = {name: LINES[name] for name in "WE"}
    found = record(ledger, 2026, roads(lines=lines))
    assert actions(found)["N"][0] == "closed" and "N" not in set(found.summary["section"])
    every_dwelling_once(
        found, buildings()[buildings().distance(shapely.LineString([(-300, 0), (300, 0)])) < 55]
    )
    assert any("closed" in str(note) and note.warning for note in found.notes)


def test_a_correction_counts_when_its_section_is_due_and_lasts(ledger):
    fix = layer({"dwellings": 12, "note": "flats", "geometry": shapely.Point(-290, 12)})
    for year, due, more, waits in [(2026, "N", 0, 1), (2027, "W", 11, 0), (2028, "N", 11, 0)]:
        found = record(ledger, year, roads({due: year}), corrections=fix)
        assert found.totals["dwellings"] == ALL + more
        assert sum(note.count for note in found.notes if "New corrections" in str(note)) == waits


def test_the_sample_town_s_second_year(tmp_path):
    town, survey = menteki.sample_town(), menteki.sample_survey()
    shared = {"ledger": tmp_path / "a.gpkg", "zones": town.zones, "method": "none"}
    first = menteki.record_year(town.roads, town.buildings, **survey._asdict(), **shared)
    later = second_year()._asdict() | {"households": survey.households}
    found = menteki.record_year(**later, **shared)
    assert [name for name, done in actions(found).items() if done[1] == 2026] == ["0101"]
    for name in ("0102", "0201", "0301"):
        assert_frame_equal(rows(found.summary, name), rows(first.summary, name))
    assert found.totals["dwellings"] == found.assessment.totals["dwellings"]


def test_a_total_of_two_rules_is_warned_of(ledger):
    found = record(ledger, 2026, roads({"N": 2026}), standard="request")
    assert any("STANDARD" in str(note) and note.warning for note in found.notes)


@pytest.mark.parametrize("seed", range(2))
def test_random_years_keep_every_dwelling_and_changes_add_up(ledger, seed):
    random, years = np.random.default_rng(seed), {}
    for year in range(2026, 2030):
        years |= {name: year for name in LINES if random.random() < 0.4}
        traffic = {name: {"light_d": 10 ** random.uniform(1.5, 4)} for name in LINES}
        zone = str(random.choice(["A", "C"]))
        every_dwelling_once(record(ledger, year, roads(years, **traffic), area_type=zone))
    history = menteki.history(ledger)
    counts, changes = (t.fillna({"section": "total"}) for t in (history.output, history.changes))
    counts = counts.set_index(["section", "year"]).sort_index()
    columns = [*COUNTS, "rate"]
    expected = counts.groupby("section")[columns].diff().dropna(subset=["dwellings"])
    summed = changes.groupby(["section", "year"])[columns].sum()
    assert_frame_equal(summed, expected, check_dtype=False, check_index_type=False)
    assert (
        not changes[changes["cause"] == "dwellings"]
        .query("section == 'total'")[COUNTS]
        .any(axis=None)
    )
    assert pd.Series(counts["as_of"].xs(2029, level="year")).drop("total").to_dict() == {
        name: years.get(name, 2025) for name in LINES
    }
