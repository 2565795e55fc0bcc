import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import shapely
from towns import house, layer, road

import menteki
from menteki.assessment.planning import plan as planning

LINE = [(-300, 0), (300, 0)]
LOUD = {"speed_d": 60.0, "light_d": 1500.0, "light_n": 400.0}
UNCOUNTED = dict.fromkeys(("light_d", "heavy_d", "light_n", "heavy_n", "speed_d", "flow"))
ROW = layer(*(house(x, 9) for x in range(-45, 46, 15)))
PLENTY = 1e12


def allowed(*rows):
    names = ["measure", "value", "cost", "section", "road_class"]
    return pd.DataFrame([dict(zip(names, row)) for row in rows])


def assessed_again(plan, buildings, **options):
    return menteki.assess(plan.roads_after, buildings, barriers=plan.barriers_after, **options)


def fall(plan, result=None):
    return (plan.before.receivers["laeq_d"] - (result or plan.after).receivers["laeq_d"]).to_numpy()


def test_a_corner_house_needs_both_roads_quieted():
    traffic = {"speed_d": 60.0, "light_d": 800.0, "light_n": 100.0, "heavy_n": 5.0}
    roads = layer(
        road(LINE, section="A", **traffic), road([(0, -300), (0, 300)], section="B", **traffic)
    )
    corner, measures = layer(house(12, 7)), allowed(("speed", 42, 1))
    assert menteki.plan(roads, corner, measures, budget=1199).output.empty
    plan = menteki.plan(roads, corner, measures, budget=1200)
    assert sorted(plan.output["section"]) == ["A", "B"]
    assert plan.output[["rank", "cost", "gained"]].values.tolist() == [[1, 600, 0], [2, 600, 1]]
    assert (plan.numbers["rate_before"], plan.numbers["rate_after"]) == (0, 100)


def test_a_lower_speed_is_no_measure_in_stop_and_go_flow():
    roads = layer(road(LINE, **LOUD, flow="nonsteady"))
    plan = menteki.plan(roads, ROW, allowed(("speed", 30, 0)), budget=PLENTY)
    assert plan.numbers["rate_after"] == 0 and plan.output.empty
    assert any(note.warning and "stop-and-go" in str(note) for note in plan.notes)


def test_porous_pavement_is_judged_at_its_age_and_ages_further():
    roads = layer(road(LINE, **LOUD))
    assert menteki.plan(roads, ROW, allowed(("porous", 5, 1)), budget=PLENTY).output.empty
    plan = menteki.plan(roads, ROW, allowed(("porous", 0, 1)), budget=PLENTY)
    assert (plan.numbers["rate_after"], plan.rate_later(5)) == (100, 0)
    assert "5 years later" in menteki.plan_report_html(plan, "en")


POINT = layer({"laeq_d": 73.5, "laeq_n": 66.0, "geometry": shapely.Point(0, 5)})
LENDER = [(-300, 2000), (300, 2000)]
LEVELS = {"meas_d": 73.5, "meas_n": 66.0}
MEASURED = {
    "line": ([road(LINE, **LOUD, **LEVELS)], {}),
    "point": ([road(LINE, **LOUD)], {"measurements": POINT}),
    "unnamed": (
        [road([(x, 0), (x + 300, 0)], **LOUD, section=None) for x in (-300, 0)],
        {"measurements": POINT},
    ),
    "borrowed": (
        [road(LINE, **LOUD, meas_from="L"), road(LENDER, **LOUD, section="L", **LEVELS)],
        {},
    ),
    # Its night is 2 dB less overestimated than its day, as the calibration expects.
    "calibrated": (
        [road(LINE, **LOUD), road(LENDER, **LOUD, section="L", meas_d=73.5, meas_n=69.5)],
        {"calibrate": True},
    ),
}


@pytest.mark.parametrize("case", MEASURED)
@pytest.mark.parametrize("measure", [("speed", 40, 1), ("porous", 0, 1), ("wall", 3, 1)])
def test_on_a_measured_section_a_measure_takes_its_calculated_difference(case, measure):
    rows, options = MEASURED[case]
    plan = menteki.plan(layer(*rows), ROW, allowed(measure), target=100, **options)
    again = assessed_again(plan, ROW, **options)
    assert plan.numbers["rate_before"] == 0
    assert again.totals["rate"] == plan.numbers["rate_after"] == 100

    unmeasured = layer(road(LINE, **LOUD))
    edited = {
        "speed": (unmeasured.assign(speed_d=40), None),
        "porous": (unmeasured.assign(pavement="porous"), None),
        "wall": (unmeasured, plan.barriers_after),
    }[measure[0]]
    levels = [
        menteki.assess(roads, ROW, barriers=walls).receivers["laeq_d"]
        for roads, walls in ((unmeasured, None), edited)
    ]
    assert fall(plan, again) == pytest.approx(levels[0] - levels[1], abs=0.02)


def test_a_measured_line_without_traffic_is_paved_with_a_usual_mix():
    roads = layer(road(LINE, **UNCOUNTED, **LEVELS))
    plan = menteki.plan(roads, ROW, allowed(("porous", 0, 1), ("speed", 30, 0)), target=100)
    dense, porous = (0.9 * 10**a + 0.1 * 10**b for a, b in ((8.23, 8.88), (7.66, 8.49)))
    assert plan.output["measure"].tolist() == ["porous"]
    assert fall(plan) == pytest.approx(10 * math.log10(dense / porous), abs=0.01)


def test_a_second_plan_builds_on_the_first():
    roads = layer(road(LINE, **LOUD, **LEVELS))
    first = menteki.plan(roads, ROW, allowed(("speed", 50, 1)), target=100)
    second = menteki.plan(
        first.roads_after, layer(house(0, 6)), allowed(("speed", 40, 1)), target=100
    )
    assert second.roads_after[["speed_d", "was_spd_d"]].values.tolist() == [[40, 60]]
    assert fall(second) == pytest.approx(20 * math.log10(50 / 40), abs=0.01)


def test_walls_leave_every_junction_open():
    streets = {**UNCOUNTED, "highway": "residential", "section": None}
    roads = layer(
        road(LINE, **LOUD, highway="primary"),
        road([(-20, -200), (-20, 200)], section="X", highway="primary"),
        road([(30, 0), (30, 90)], **streets),
        road([(120, -7), (120, -90)], **streets),
        road([(200, -90), (200, 90)], **streets, tunnel="yes"),
    )
    walls = menteki.plan(roads, ROW, allowed(("wall", 3, 1)), budget=0).offers.sites.shape
    walls = shapely.multilinestrings(shapely.get_parts(walls))
    openings = shapely.points([(-20, 5), (-20, -5), (-25, 0), (-15, 0), (30, 5), (120, -5)])
    assert (shapely.distance(walls, openings) > 3.9).all()
    assert (shapely.distance(walls, shapely.points([(30, -5), (120, 5), (200, 5)])) < 0.02).all()


@pytest.mark.parametrize(
    "built",
    [
        {"road_h": 7.0},
        {"road_h": 3.0, "structure": "embankment"},
        {"road_h": -1.5, "structure": "cutting"},
    ],
)
def test_a_wall_stands_on_the_deck_or_the_shoulder(built):
    busy = {**LOUD, "light_d": 5000.0, "light_n": 1500.0}
    below = [road(LINE, section="U", width=12.0, light_d=300.0)] * ("structure" not in built)
    roads = layer(road(LINE, **busy, **built), *below)
    flats = layer(house(0, 16, dwellings=6, floors=6))
    plan = menteki.plan(roads, flats, allowed(("wall", 4, 1, "S")), budget=PLENTY, block_length=0)
    assert plan.numbers["gained"] > 0 and plan.output["value"].tolist() == [4]
    assert plan.barriers_after["height"].tolist() == [4 + max(built["road_h"], 0)]
    walled = roads.assign(wall_h=[4] + [0] * len(below))
    assert fall(plan) == pytest.approx(fall(plan, menteki.assess(walled, flats)), abs=0.1)
    assert plan.curve["rate"].max() == plan.numbers["rate_after"]


def test_a_target_out_of_reach_is_said_with_the_dwellings_beyond_help():
    buildings = layer(house(0, 9, bldg_id="low"), house(40, 7, dwellings=5, floors=5))
    roads = layer(road(LINE, **LOUD | {"light_d": 4000.0}))
    plan = menteki.plan(roads, buildings, allowed(("wall", 3, 1)), target=100)
    numbers, left = plan.numbers, plan.after.receivers.query("result != 'both_met'")
    assert 0 < numbers["rate_after"] == numbers["rate_best"] < 100
    assert plan.unhelped["floor"].tolist() == left["floor"].tolist() != []
    assert numbers["dwellings_unhelped"] == len(left)
    assert any(note.warning and "cannot be reached" in str(note) for note in plan.notes)
    assert "届きません" in menteki.plan_report_html(plan, "ja")


@pytest.mark.parametrize("goal", [{"target": 0}, {"budget": 0}])
def test_nothing_to_do_is_a_plan_too(goal):
    roads = layer(road(LINE, **LOUD))
    plan = menteki.plan(roads, ROW, menteki.sample_measures(), **goal)
    assert plan.output.empty and plan.barriers_after.empty and plan.roads_after.equals(roads)
    assert "0.0% → 0.0%" in menteki.plan_report_html(plan, "en")


@pytest.mark.parametrize("y", [40, 70])
def test_a_town_with_nothing_over_a_limit(y):
    quiet = layer(road(LINE, light_d=10.0, heavy_d=0.0, light_n=1.0, heavy_n=0.0))
    buildings = layer(house(0, y), house(0, -20, dwellings=0))
    plan = menteki.plan(quiet, buildings, menteki.sample_measures(), target=100)
    assert plan.output.empty and plan.numbers["rate_after"] == (100 if y < 50 else None)
    assert menteki.plan_report_html(plan, "ja") and plan.lines


def test_rows_are_limited_and_the_closest_sets_the_price():
    classes = {"01": "national", "02": "national", "03": "prefectural", "04": "national"}
    ys = dict(zip(classes, range(0, 8000, 2000)))
    roads = layer(
        *(
            road([(-300, y), (300, y)], **LOUD, section=name, road_class=classes[name])
            for name, y in ys.items()
        )
    ).assign(assessed=[True, True, True, False])
    buildings = layer(*(house(0, y + 9) for y in ys.values()))
    measures = allowed(("速度", 40, 1, None, "国道、市道"), ("speed", 40, 5, 2))
    plan = menteki.plan(roads, buildings, measures, budget=PLENTY)
    assert plan.output[["section", "cost"]].values.tolist() == [["01", 600], ["02", 3000]]


def test_lines_that_are_heard_as_one_are_all_changed_in_the_users_own_columns():
    pieces = [road([(x, 0), (x + 200, 0)], **LOUD | {"light_d": 2500.0}) for x in (-300, -100, 100)]
    roads = layer(*pieces).rename(columns={"speed_d": "v"}).to_crs(4326).set_axis([7, 7, 9])
    old = layer({"高さ": "2", "owner": "city", "geometry": shapely.LineString([(0, -5), (9, -5)])})
    options = {"fields": {"speed_d": "v"}, "barrier_height_field": "高さ"}
    buildings = layer(house(0, 6), house(200, 14))
    measures, given = allowed(("speed", 45, 1), ("wall", 2, 50)), (roads.copy(), old.copy())
    plan = menteki.plan(roads, buildings, measures, target=100, barriers=old, **options)
    assert plan.roads_after["v"].tolist() == [45] * 3 and plan.roads_after.crs == roads.crs
    assert plan.barriers_after[["高さ", "owner"]].fillna("").values.tolist() == [
        ["2", "city"],
        ["2", ""],
    ]
    assert assessed_again(plan, buildings, **options).totals["rate"] == 100
    assert roads.equals(given[0]) and old.equals(given[1])


@pytest.mark.parametrize(
    ("row", "options", "said"),
    [
        (("wall", 3, 1), {"budget": None}, "either BUDGET or TARGET"),
        (("wall", 3, 1), {"target": 90}, "either BUDGET or TARGET"),
        (("wall", 3, 1), {"budget": np.nan}, "BUDGET is nan"),
        (("wall", 3), {}, "needs rows with measure, value and cost"),
        (("trees", 3, 1), {}, "feature 0, field 'measure' is 'trees'"),
        (("wall", 300, 1), {}, "field 'value' is '300'.*height"),
        (("porous", None, 1), {}, "field 'value' is empty.*age"),
        (("speed", 40, -1), {}, "field 'cost' is '-1'"),
        (("speed", 40, 1, "T"), {}, "field 'section' is 'T'.*no such section"),
        (("speed", 40, 1, None, "lane"), {}, "field 'road_class' is 'lane'"),
        (("porous", 0, 1), {"edition": "asj2008"}, "no coefficients for porous"),
    ],
)
def test_bad_input_is_refused(row, options, said):
    with pytest.raises(menteki.InputError, match=said):
        menteki.plan(layer(road(LINE)), ROW, allowed(row), **{"budget": 1, **options})


def test_a_target_that_the_full_run_just_misses_is_sought_again(monkeypatch):
    """As if the search's levels were 0.3 dB too hopeful."""
    found = planning.find_stakes

    def hopeful(*given):
        stakes = found(*given)
        return replace(stakes, power=stakes.power * np.array([1, 0.93, 0.93])[:, None])

    roads, measures = layer(road(LINE, **LOUD)), allowed(("speed", 52, 1), ("speed", 40, 2))
    buildings = layer(house(0, 9), house(60, 6.5))
    honest = menteki.plan(roads, buildings, measures, target=50)
    monkeypatch.setattr(planning, "find_stakes", hopeful)
    plan = menteki.plan(roads, buildings, measures, target=50)
    assert plan.curve["cost"].tolist() == [0, 600, 1200] != honest.curve["cost"].tolist()
    assert plan.output["value"].tolist() == honest.output["value"].tolist() == [40]
