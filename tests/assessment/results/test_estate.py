"""A regular estate of B = 0.3, worked out by hand row by row."""

from math import floor, hypot, log10

import numpy as np
import pytest
from towns import NIGHT, endless_estate, energy_sum, example_level, layer, modal_by_hand, road

import menteki
from menteki.assessment.limits import exceeds, limits, proximal_depth

DENSITY = 4 * 6.25 * 7.5 / (12.5 * 50)
BUSY = {"lanes": 2, "light_d": 2000, "heavy_d": 200, "light_n": 900, "heavy_n": 90}


def asj_by_hand(b, d):
    return 10 * log10(1 - b**0.5) - 0.775 * (b / (1 - b)) ** 0.63 * (d - 15) ** 0.859


@pytest.mark.parametrize(
    ("method", "formula"),
    [("modal", modal_by_hand), ("asj", asj_by_hand), ("none", lambda b, d: 0)],
)
@pytest.mark.parametrize(("area_type", "far_limits"), [("A", (60, 55)), ("B", (65, 60))])
def test_every_row_has_the_level_limit_and_result_by_hand(method, formula, area_type, far_limits):
    houses = layer(*endless_estate(width=6.25, depth=7.5))
    result = menteki.assess(layer(road(**BUSY)), houses, method=method, area_type=area_type)
    expected_counts = dict.fromkeys(("both_met", "day_only", "night_only", "neither"), 0)
    for setback in (3, 16, 28, 41):
        day = energy_sum(*(example_level(hypot(5 + setback + s * 1.625, 1.2)) for s in (1, -1)))
        day += formula(DENSITY, setback) if setback >= 15 else 0
        night = day + NIGHT + 10 * log10(4.5 / 2)
        limit = (70, 65) if setback <= 15 else far_limits
        over = floor(day + 0.5) > limit[0], floor(night + 0.5) > limit[1]
        name = list(expected_counts)[2 * over[0] + over[1]]
        expected_counts[name] += 32

        row = result.receivers[result.receivers.dist == setback]
        assert len(row) == 32
        assert row.density.to_numpy() == pytest.approx(DENSITY, abs=2e-5)
        assert row.laeq_d.to_numpy() == pytest.approx(day, abs=0.02)
        assert row.laeq_n.to_numpy() == pytest.approx(night, abs=0.02)
        assert set(zip(row.limit_d, row.limit_n, row.result)) == {(*limit, name)}
    rate = 100 * expected_counts["both_met"] / 128
    assert result.totals == {"dwellings": 128, **expected_counts, "rate": rate}


@pytest.mark.parametrize(
    ("area_type", "lanes", "proximal", "environmental", "request_limit"),
    [
        ("AA", 1, True, [70, 65], [75, 70]),
        ("A", 2, False, [60, 55], [70, 65]),
        ("B", 2, False, [65, 60], [75, 70]),
        ("C", 1, False, [65, 60], [75, 70]),
        ("A", 1, False, [55, 45], [65, 55]),
        ("B", 1, False, [55, 45], [65, 55]),
        ("AA", 4, False, [50, 40], [70, 65]),
    ],
)
def test_limits(area_type, lanes, proximal, environmental, request_limit):
    place = np.array([area_type]), np.array([lanes]), np.array([proximal])
    assert limits(*place, "environmental").tolist() == [environmental]
    assert limits(*place, "request").tolist() == [request_limit]


def test_only_trunk_roads_have_a_proximal_space():
    classes = np.array(["national", "prefectural", "municipal", "municipal"])
    assert proximal_depth(classes, np.array([2, 3, 3, 4])).tolist() == [15, 20, 0, 20]


def test_a_level_equal_to_the_limit_meets_it_and_halves_round_up():
    levels = np.array([64.0, 64.4, 64.5, np.nan])
    assert exceeds(levels, 64, rounded=True).tolist() == [False, False, True, False]
    assert exceeds(levels, 64, rounded=False).tolist() == [False, True, True, False]
