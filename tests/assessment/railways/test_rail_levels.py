"""Railway levels against closed forms, `rail_leq` and the roads' own propagation."""

import math

import numpy as np
import pandas as pd
import pytest
import shapely
from railways import heard, railway, run, spots, warnings
from towns import estate, house, layer, road
from validation.railway import on_the_map

import menteki

RAIL = ["rail_d", "rail_n", "rail_max"]
VIADUCT = {"road_h": 8.0, "wall_h": 1.5, "structure": "viaduct"}


def finite_train(distance, length):
    """Imaizumi and others' equation 7, less its constants."""
    angle = math.atan(length / 2 / distance)
    return 10 * math.log10((angle + math.sin(2 * angle) / 2) / distance)


def test_laeq_follows_from_the_exposure_in_the_railways_own_periods():
    found = heard([railway(lae=90.0, lmp=None)], (0, 12.5), (0, -50)).iloc
    assert found[0].rail_d == pytest.approx(90 + 10 * math.log10(300 / 54000), abs=0.02)
    assert found[0].rail_n == pytest.approx(90 + 10 * math.log10(60 / 32400), abs=0.02)
    assert found[1].rail_d - found[0].rail_d == pytest.approx(-6.02, abs=0.05)
    assert np.isnan(found[0].laeq_d)


@pytest.mark.parametrize(("ref_dist", "cars", "to"), [(12.5, 8, 50), (25, 2, 100), (50, 15, 20)])
def test_it_agrees_with_rail_leq_in_the_open(ref_dist, cars, to):
    row = {"lmp": 80, "dist": ref_dist, "speed": 72, "cars": cars, "trains": 360, "to_dist": to}
    paper = menteki.rail_leq(pd.DataFrame([row])).tables["output"].iloc[0]
    found = heard([railway(ref_dist=ref_dist, cars=cars)], (0, ref_dist), (0, to))
    daily = 10 * np.log10((15 * 10 ** (found.rail_d / 10) + 9 * 10 ** (found.rail_n / 10)) / 24)
    assert daily.tolist() == pytest.approx([paper.leq24, paper.leq24_to], abs=0.07)
    assert found.rail_max.tolist() == pytest.approx([80, paper.lmp_to], abs=0.05)


def test_the_peak_falls_as_that_of_a_finite_train():
    distances = [12.5, 25, 50, 100, 200, 400]
    found = heard([railway(cars=3)], *((0, y) for y in distances)).rail_max
    expected = [80 + finite_train(y, 60) - finite_train(12.5, 60) for y in distances]
    assert found.tolist() == pytest.approx(expected, abs=0.05)
    assert found[5] - found[4] == pytest.approx(-6, abs=0.1)


def test_the_peak_is_worked_back_from_the_exposure_where_the_train_is_known():
    row = {"lmp": 80, "dist": 12.5, "speed": 72, "cars": 8}
    lae = menteki.rail_leq(pd.DataFrame([row])).tables["output"].lae_ratio[0]
    assert heard([railway(lae=lae, lmp=None)], (0, 12.5)).rail_max[0] == pytest.approx(80, abs=0.02)


def test_an_unknown_peak_is_not_replaced_by_that_of_a_far_railway():
    bare = railway(lae=90.0, lmp=None, speed=None)
    outcome = run([bare, railway([(-5000, 150), (5000, 150)])], (0, 12.5), (0, 137.5))
    assert outcome.tables["output"].rail_max.tolist() == pytest.approx(
        [np.nan, 80], abs=0.02, nan_ok=True
    )
    assert "without a peak level" in warnings(outcome)


def test_a_shinkansen_is_stated_at_25_m():
    assert heard([railway(kind="新幹線")], (0, 25)).rail_max[0] == pytest.approx(80, abs=0.02)


@pytest.mark.parametrize("options", [{}, {"ground": "soft", "air": True}])
@pytest.mark.parametrize(
    "built",
    [
        VIADUCT,
        {"wall_h": 2.0},
        {"road_h": 3.0, "structure": "embankment"},
        {"road_h": -5.0, "structure": "trench"},
    ],
)
def test_the_stated_level_is_met_beside_any_structure(built, options):
    found = heard([railway(lae=88.0, **built)], (0, 12.5), **options).iloc[0]
    assert found.rail_d == pytest.approx(88 + 10 * math.log10(300 / 54000), abs=0.1)
    assert found.rail_max == pytest.approx(80, abs=0.1)


@pytest.mark.parametrize("method", ["none", "modal", "path"])
def test_it_is_screened_as_a_road_of_one_lane_is(method):
    line, places = [(-1500, 0), (1500, 0)], [(0, -12.5), (6, 30), (6, 45, 7), (0, -20, 15)]
    wall = layer({"height": 3.0, "geometry": shapely.LineString([(-30, -25), (30, -25)])})
    town = {"buildings": layer(*estate()), "method": method, "barriers": wall}
    trains = heard([railway(line, **VIADUCT)], *places, (0, -40), **town).rail_d
    cars = menteki.levels(
        layer(road(line, **VIADUCT)), town.pop("buildings"), spots(*places, (0, -40)), **town
    )
    assert np.ptp(trains - cars.tables["output"].laeq_d) < 0.02


def test_a_barrier_comes_on_top_of_the_stated_level():
    wall = layer({"height": 3.0, "geometry": shapely.LineString([(-900, 5), (900, 5)])})
    found = heard([railway()], (0, 12.5), (0, -12.5), barriers=wall)
    assert found.rail_max[1] == pytest.approx(80, abs=0.02)
    assert (found.loc[1, RAIL] - found.loc[0, RAIL] > 10).all()


def test_one_short_wall_does_not_make_the_trains_louder():
    ends = [(-3000, 0), (-100, 0), (100, 0), (3000, 0)]
    lines = [railway(ends[k : k + 2], wall_h=3.0 * (k == 1)) for k in range(3)]
    places = (0, 12.5), (120, 12.5), (0, 12.5, 30)
    outcome, bare = run(lines, *places), heard([railway()], *places)
    change = outcome.tables["output"].rail_d - bare.rail_d
    assert change[0] < -8 and (change < 0.02).all()
    assert "more open part" in warnings(outcome)


def test_at_a_tunnel_mouth_half_of_the_sound_is_left():
    lines = [railway([(-3000, 0), (0, 0)], tunnel=False), railway([(0, 0), (900, 0)], tunnel=True)]
    change = heard(lines, (0, 12.5))[RAIL] - heard([railway()], (0, 12.5))[RAIL]
    assert change.iloc[0].tolist() == pytest.approx([-3.01] * 3, abs=0.1)


def test_two_kinds_of_train_add_their_energy_but_not_their_peaks():
    outcome = run([railway(), railway(lmp=86.0, trains_d=0, trains_n=15)], (0, 12.5))
    both, one = outcome.tables["output"].iloc[0], heard([railway()], (0, 12.5)).iloc[0]
    assert (both.rail_d, both.rail_max) == pytest.approx((one.rail_d, 86), abs=0.02)
    assert both.rail_n - one.rail_n == pytest.approx(3.0, abs=0.02)
    assert not warnings(outcome)


def test_a_roads_wall_screens_the_railway():
    street = [(-2000, 30), (2000, 30)]
    bare, walled = (
        heard(
            [railway()], (0, 45), roads=layer(road(street, wall_h=h)), buildings=layer(house(0, 60))
        )
        for h in (0, 3)
    )
    assert walled.rail_d[0] < bare.rail_d[0] - 6


def test_buildings_far_from_any_road_screen_the_railway():
    street, block = layer(road([(-500, 400), (500, 400)])), house(0, 15, 600, 10, height=30.0)
    bare, behind = (
        heard(
            [railway()], (0, 60), roads=street, buildings=layer(house(0, 420), *more), method="path"
        )
        for more in ([], [block])
    )
    assert behind.rail_d[0] < bare.rail_d[0] - 8


@pytest.mark.parametrize("seed", range(3))
def test_cutting_turning_and_ordering_the_lines_changes_nothing(seed):
    rng = np.random.default_rng(seed)
    cuts = [-2000, *np.sort(rng.uniform(-200, 200, 4)), 2000]
    parts = [railway([(a, 0), (b, 0)][:: rng.choice([1, -1])]) for a, b in zip(cuts, cuts[1:])]
    places = [tuple(place) for place in rng.uniform([-200, 8, 1], [200, 150, 20], (8, 3))]
    whole = heard([railway([(-2000, 0), (2000, 0)])], *places)[RAIL]
    cut = heard([parts[k] for k in rng.permutation(5)], *places)[RAIL]
    assert np.abs(cut - whole).to_numpy().max() < 0.02


def test_a_level_ends_before_it_fades():
    found = heard([railway()], (0, 500), (0, 640))[RAIL]
    assert found.rail_d[0] > 40 and found.iloc[1].isna().all()


def test_the_papers_table_5_at_the_stated_distance():
    """The paper's own value for 市川 is up to 1 dB off its formula."""
    table = on_the_map().query("dist == 12.5 and place != '市川'")
    assert table["lae"].tolist() == pytest.approx(table["by_4_2"].tolist(), abs=0.25)


def test_the_stated_level_is_met_all_along_a_climbing_viaduct():
    lines = [
        railway([(500 * k, 0), (500 * k + 500, 0)], **VIADUCT | {"road_h": 7 + k / 2})
        for k in range(8)
    ]
    found = heard(lines, (1250, 12.5), (3250, 12.5)).rail_max
    assert found.tolist() == pytest.approx([80, 80], abs=0.15)
