import math

import numpy as np
import pandas as pd
import pytest
import shapely
from towns import NIGHT, energy_sum, example_level, house, layer, road

import menteki

APART = 2000  # m, so that no street hears another
AT_EDGE = example_level(math.hypot(5, 1.2))
CORR = ["corr_d", "corr_n"]


def streets(count, **fields):
    rows = [road([(-3000, APART * n), (3000, APART * n)], section=f"S{n}") for n in range(count)]
    return layer(*rows).assign(**fields)


def points(too_loud, night=None):
    """At the edge of one street each, this much under the calculation."""
    rows = [
        {"laeq_d": AT_EDGE - by, "geometry": shapely.Point(0, APART * n + 5)}
        for n, by in enumerate(too_loud)
    ]
    found = layer(*rows)
    return found if night is None else found.assign(laeq_n=AT_EDGE + NIGHT - np.array(night))


def warnings(result):
    return " ".join(str(note) for note in result.notes if note.warning)


def test_a_common_bias_is_found_and_the_night_borrows_it():
    found = menteki.calibrate(streets(6), points([5] * 4))
    assert found.tables["output"][CORR].to_numpy() == pytest.approx(-5, abs=0.1)
    assert found.numbers["bias_d"] == pytest.approx(5, abs=0.1)
    assert found.numbers["rmse_d"] < 0.1
    assert found.numbers["bias_n"] is found.numbers["rmse_n"] is None
    sigma = found.tables["output"]["sigma_d"]
    assert sigma[:4].max() < sigma[4:].min()
    assert "one period only" in warnings(found)


def test_many_night_levels_speak_for_themselves_and_one_does_not():
    many = menteki.calibrate(streets(9), points([5] * 8, [2] * 8)).tables["output"]
    assert many[CORR].iloc[-1].tolist() == pytest.approx([-5, -2], abs=0.15)
    one = menteki.calibrate(streets(9), points([5] * 8, [2] + [np.nan] * 7)).tables["output"]
    assert -4.5 < one["corr_n"].iloc[-1] < -2.5


def test_levels_on_the_lines_teach_the_same_and_borrowers_nothing():
    too_loud = np.array([3, 5, 7, np.nan, np.nan])
    roads = streets(5, meas_d=AT_EDGE - too_loud, meas_from=[None, None, None, "S2", None])
    by_lines = menteki.calibrate(roads)
    by_points = menteki.calibrate(streets(5), points(too_loud[:3]))
    assert by_lines.numbers == pytest.approx(by_points.numbers, abs=0.02)
    assert by_lines.numbers["sites"] == len(by_lines.tables["residuals"]) == 3
    # Each of 3, 5 and 7 against the mean of the other two.
    assert by_lines.numbers["rmse_d"] == pytest.approx(math.sqrt(18 / 3), abs=0.05)


@pytest.mark.parametrize("night", [None, [4, 5, 6, 5, 25]])
def test_a_wild_point_is_named_and_drags_nothing(night):
    found = menteki.calibrate(streets(6), points([4, 5, 6, 5, 25], night))
    assert found.tables["output"]["corr_d"].iloc[-1] == pytest.approx(-5, abs=0.15)
    assert found.tables["residuals"]["wild"].tolist() == [False] * 4 + [True]
    assert "S4 (#4)" in warnings(found)


def test_classes_differ_only_as_far_as_the_data_carry():
    def gap(count):
        classes = ["national", "municipal"] * (count + 1)
        found = menteki.calibrate(
            streets(2 * count + 2, road_class=classes), points([2, 7] * count)
        )
        return -found.tables["output"]["corr_d"].diff().iloc[-1]

    assert 0 < gap(1) < 1
    assert 4 < gap(12) < 5


def test_many_points_are_left_out_in_closed_form():
    too_loud = np.random.default_rng(1).uniform(2, 8, 55)
    found = menteki.calibrate(streets(55), points(too_loud)).tables["residuals"]
    others = (found.diff_d.sum() - found.diff_d) / 54
    assert found.left_d.tolist() == pytest.approx((found.diff_d - others).tolist(), abs=0.03)


def test_a_microphone_speaks_for_each_road_by_its_share():
    """A side street is measured beside a main road. Both are really 6 dB quieter."""
    roads = layer(
        road(section="main", light_d=4000.0, heavy_d=400.0),
        road([(-20000, 30), (20000, 30)], section="side", light_d=100.0, heavy_d=10.0),
    )

    def truth(y):
        main, side = (example_level(math.hypot(y - at, 1.2)) for at in (0, 30))
        return energy_sum(main + 10 * math.log10(4), side - 10) - 6

    point = layer({"section": "side", "laeq_d": truth(35), "geometry": shapely.Point(0, 35)})
    assert menteki.calibrate(roads, point).tables["output"].corr_d.tolist() == pytest.approx(
        [-6, -6], abs=0.3
    )
    homes, options = layer(house(0, 40)), {"measurements": point, "method": "none"}
    assert "cannot be met" in warnings(menteki.assess(roads, homes, **options))
    result = menteki.assess(roads, homes, calibrate=True, **options)
    assert "cannot be met" not in warnings(result)
    assert result.receivers.laeq_d.item() == pytest.approx(truth(40), abs=0.15)


@pytest.mark.parametrize("named", [True, False])
def test_the_output_agrees_with_the_switch_and_is_never_applied_twice(named):
    roads, buildings, zones = menteki.sample_town()
    survey = menteki.sample_survey().measurements
    roads = roads.assign(corr_d=[0, 0, 1, 1, 0, 2.5])
    if not named:
        roads, survey = roads.drop(columns="section"), survey.drop(columns="section")
    found = menteki.calibrate(roads, survey, buildings).tables["output"]
    assert (found.corr_d - found.cal_d).tolist() == pytest.approx(roads.corr_d.tolist())
    output = roads.assign(**found)
    pd.testing.assert_frame_equal(
        menteki.calibrate(output, survey, buildings).tables["output"], found
    )

    switched = menteki.assess(roads, buildings, zones, measurements=survey, calibrate=True)
    assert switched.receivers["flags"].str.contains("calibrated").any()
    for again in (False, True):
        other = menteki.assess(output, buildings, zones, measurements=survey, calibrate=again)
        assert other.numbers == pytest.approx(switched.numbers, abs=0.1)
        levels = [result.receivers[["laeq_d", "laeq_n"]] for result in (switched, other)]
        pd.testing.assert_frame_equal(*levels, atol=0.02)


def test_reassessing_learns_anew():
    homes, survey = layer(house(0, 3 * APART + 10)), points([5] * 3)
    first = menteki.assess(streets(4), homes, measurements=survey, calibrate=True)
    busier = streets(4, light_d=[2000.0] * 3 + [1000.0], heavy_d=[200.0] * 3 + [100.0])
    change = menteki.reassess(first, busier).receivers.laeq_d - first.receivers.laeq_d
    assert change.item() == pytest.approx(-3, abs=0.1)


def test_a_tunnel_keeps_its_correction_whatever_the_index():
    roads = streets(3, tunnel=[False, True, False], corr_d=[None, 2.0, 1.0]).set_axis([7, 7, 3])
    found = menteki.calibrate(roads, points([5])).tables["output"]
    assert found.index.tolist() == [7, 7, 3]
    assert found.corr_d.tolist() == pytest.approx([-5, 2, -4], abs=0.2)


def test_one_measurement_proves_little_and_none_is_refused():
    found = menteki.calibrate(streets(2), points([5]))
    assert "proves little" in warnings(found)
    assert found.numbers["rmse_d"] is None
    assert "cannot be tested" in found.report()
    with pytest.raises(menteki.InputError, match="no measurement to calibrate by"):
        menteki.calibrate(streets(2))
    with pytest.raises(menteki.InputError, match="CALIBRATE off"):
        menteki.assess(streets(2), layer(house(0, 10)), calibrate=True)
    bare = streets(1, meas_d=70.0, meas_n=65.0)[["section", "meas_d", "meas_n", "geometry"]]
    with pytest.raises(menteki.InputError, match="Give their traffic"):
        menteki.calibrate(bare)
