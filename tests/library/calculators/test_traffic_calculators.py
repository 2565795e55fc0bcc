import math

import numpy as np
import pandas as pd
import pytest

from menteki import InputError
from menteki.common.messages import language
from menteki.library.calculators import traffic_jobs as traffic
from menteki.library.calculators.fluctuation import fluctuation
from menteki.library.calculators.static_models import compare_static_models
from menteki.library.calculators.traffic_simulation import simulate_traffic

ROW = {"volume": 500, "heavy_pct": 20, "speed": 100, "dist": 50}


def rows(*changes):
    return pd.DataFrame([{**ROW, **change} for change in changes])


def output(function, *changes, **options):
    return function(rows(*changes), **options).tables["output"]


def said(outcome):
    return "\n".join(map(str, outcome.notes))


@pytest.mark.parametrize("function", [fluctuation, compare_static_models])
@pytest.mark.parametrize(
    "fault",
    [
        {"volume": 0},
        {"volume": None},
        {"heavy_pct": 120},
        {"speed": -5},
        {"speed": "fast"},
        {"dist": 0},
    ],
)
def test_an_impossible_row_gets_nulls_and_a_reason_and_the_others_stand(function, fault):
    result = output(function, {}, fault)
    pd.testing.assert_frame_equal(result.iloc[:1, 4:-1], output(function, {}).iloc[:, 4:-1])
    assert result.iloc[1, 4:-1].isna().all()
    assert next(iter(fault)) in result["reason"][1]
    assert pd.isna(result["reason"][0])
    assert max(map(len, result.columns)) <= 10


@pytest.mark.parametrize("function", [fluctuation, compare_static_models])
def test_tables_that_are_empty_typed_or_lack_a_field(function):
    with pytest.raises(InputError, match="no rows"):
        function(rows({}).iloc[:0])
    typed = output(function, {"volume": "５００台", "heavy_pct": "20%", "dist": "50 m"})
    pd.testing.assert_frame_equal(typed.iloc[:, 4:], output(function, {}).iloc[:, 4:])
    with pytest.raises(InputError, match="no field 'dist'"):
        function(rows({}).drop(columns="dist"))


def test_the_input_is_untouched_and_a_field_in_the_way_is_kept():
    table = rows({"laeq": 1.5}).rename(columns={"volume": "q"})
    before = table.copy()
    result = fluctuation(table, fields={"volume": "q"}).tables["output"]
    pd.testing.assert_frame_equal(table, before)
    assert result["laeq_in"][0] == 1.5
    assert result["laeq"][0] > 60


def test_a_flow_that_one_lane_cannot_carry_needs_lanes():
    result = output(fluctuation, {"volume": 1000}, {"volume": 1000, "lanes": 2}, {})
    assert "1,000" in result["reason"][0]
    two, one = result.iloc[1], result.iloc[2]
    assert two["laeq"] - one["laeq"] == pytest.approx(3.01, abs=0.01)
    assert two["events2"] == pytest.approx(2 * one["events2"], abs=0.002)
    assert two["dmax_high"] == pytest.approx(one["dmax_high"])


def test_without_heavy_vehicles_the_maximum_is_a_light_one():
    row = output(fluctuation, {"heavy_pct": 0, "dist": 25}).iloc[0]
    assert row["lamax"] == pytest.approx(105.1 - 7.98 - 20 * math.log10(25), abs=0.01)
    assert row["dmax_low"] == pytest.approx(row["lamax"] - row["laeq"], abs=0.002)
    assert row["events1"] == 0
    assert "no_heavy" in row["note"]


def test_levels_keep_their_order_for_any_traffic():
    rng = np.random.default_rng(0)
    spans = {"volume": (1, 999), "heavy_pct": (0, 100), "speed": (10, 140), "dist": (1, 500)}
    table = pd.DataFrame({name: rng.uniform(*span, 2000) for name, span in spans.items()})
    result = fluctuation(table, edition="asj2018").tables["output"]
    assert result.eval("laeq <= lamax <= lamax_all <= laeq + dmax_high + 0.002").all()
    assert result.eval("dmax_low <= dmax_high and 0 < r90 <= r95").all()
    assert (result["note"].str.contains("masked") == (result["dmax_low"] < 0)).all()


def test_a_fault_by_night_costs_only_the_comparison():
    night = {"volume_n": 250, "heavy_pc_n": 20, "speed_n": 100}
    result = output(fluctuation, night, {**night, "volume_n": None})
    assert result["dleq_dn"][0] == pytest.approx(3.01, abs=0.01)
    assert np.isnan(result["dleq_dn"][1])
    assert "volume_n" in result["reason_n"][1]
    assert result["laeq"].notna().all()


def test_shares_given_for_per_cent_are_queried():
    assert "write 20, not 0.2" in said(fluctuation(rows({"heavy_pct": 0.2})))


def test_a_distance_from_the_edge_is_queried():
    table = rows({}).rename(columns={"dist": "道路端からの距離"})
    assert "not from the road's edge" in said(fluctuation(table))


def test_the_measuring_time_for_a_confidence():
    seconds = output(fluctuation, {}, confidence=95.45)["meas_time"][0]
    assert seconds == pytest.approx(3600 * 75.4 / 500, abs=1)


def test_static_models_agree_where_they_are_the_same_physics():
    row = output(compare_static_models, {}).iloc[0]
    by_hand = 105.1 + 10 * math.log10((0.8 + 0.2 * 10**0.64) / (2 * 50 * 200))
    assert [row["equal_leq"], row["fhwa_leq"]] == pytest.approx([by_hand] * 2, abs=0.002)
    assert row["asj93_leq"] == pytest.approx(by_hand - 0.14, abs=0.005)


def test_measured_vehicle_levels_replace_the_edition_s():
    row = output(
        compare_static_models, {"volume": 180, "dist": 15, "l20_light": 65, "l20_heavy": 65}
    )
    assert row["leq20_leq"][0] == pytest.approx(65, abs=0.002)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"volume": 1000}, "Raise LANES"),
        ({"volume": 0}, "VOLUME is 0"),
        ({"speed": math.nan}, "SPEED is nan"),
        ({"lanes": 1.5}, "whole number"),
        ({"seed": -1}, "SEED is -1"),
        ({"cells": 24}, "odd number"),
        ({"edition": "asj2030"}, "asj1993"),
        ({"distance": 1, "duration": 1e6}, "DURATION is too long"),
    ],
)
def test_a_simulation_that_cannot_be_run_says_why(options, message):
    with pytest.raises(InputError, match=message):
        simulate_traffic(**options)


def test_the_numbers_are_those_of_the_series():
    outcome = simulate_traffic(seed=4, residual=55.0)
    level, numbers = outcome.tables["output"]["level"], outcome.numbers
    assert list(numbers) == list(traffic.SIMULATE_TRAFFIC.numbers)
    assert numbers["laeq"] == pytest.approx(10 * np.log10((10 ** (level / 10)).mean()), abs=0.001)
    assert numbers["lamax"] == pytest.approx(level.max(), abs=0.001)
    assert (level > numbers["la5"]).mean() == pytest.approx(0.05, abs=0.005)
    assert level.min() > 55
    series = outcome.tables["output"]
    settled = series["time"] >= numbers["settling_time"] - 0.001
    off = (series["laeq_sofar"] - numbers["laeq"]).abs()
    assert off[settled].max() <= 1 < off[~settled].iloc[-1]


def test_the_edition_sets_the_power():
    old, new = (simulate_traffic(heavy_percent=0, edition=e) for e in ("asj1993", "asj2018"))
    assert new.numbers["laeq"] - old.numbers["laeq"] == pytest.approx(105.8 - 105.1)
    assert old.numbers["peaks"] == 0
    assert old.numbers["recurrence"] is None


def test_what_weakens_a_simulation_is_said():
    text = said(simulate_traffic(volume=50, speed=130))
    assert all(word in text for word in ("raise CELLS", "emission formula", "Fewer than 100"))
    assert said(simulate_traffic(volume=700)).splitlines() == [
        "The road is 625 m long; an endless one adds up to 0.46 dB to LAeq"
    ]


@pytest.mark.parametrize(
    "options",
    [
        {"duration": 86_400},
        {"duration": 1, "volume": 1, "distance": 1000, "speed": 5},
        {"duration": 10, "volume": 1, "lanes": 20, "exact_counts": False},
        {"volume": 999.9, "heavy_percent": 100},
    ],
)
def test_the_report_is_small_and_whole_for_any_run(options):
    outcome = simulate_traffic(**options)
    html = outcome.report()
    assert html.count("<svg") >= 3
    assert f"{outcome.numbers['laeq']:.1f}" in html
    assert "nan" not in html
    assert len(html) < 100_000
    with language("ja"):
        assert "累積度数分布" in outcome.report()
