import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import shapely
from towns import NIGHT, energy_sum, example_level, house, layer, road

import menteki
from menteki.assessment.uncertainty.offsets import Model
from menteki.assessment.uncertainty.outliers import robust_fit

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


def test_a_common_bias_is_found_and_the_unchecked_night_takes_2_db_less():
    found = menteki.calibrate(streets(6), points([5] * 4))
    assert found.tables["output"][CORR].to_numpy() == pytest.approx(
        np.tile([-5, -3], (6, 1)), abs=0.1
    )
    assert found.numbers["error_n"] == pytest.approx(
        math.hypot(found.numbers["error_d"], 1.5), abs=0.15
    )
    assert found.numbers["bias_d"] == pytest.approx(5, abs=0.1)
    assert found.numbers["rmse_d"] < 0.1
    assert found.numbers["bias_n"] is found.numbers["rmse_n"] is None
    sigma = found.tables["output"]["sigma_d"]
    assert sigma[:4].max() < sigma[4:].min()
    assert "The night is unchecked" in warnings(found)
    for switch in (False, True):
        result = menteki.assess(
            streets(6), layer(house(0, 10)), measurements=points([5] * 4), calibrate=switch
        )
        assert "The night is unchecked" in " ".join(result.lines) + warnings(result)


def test_from_nights_alone_the_day_takes_2_db_more():
    found = menteki.calibrate(streets(5), points([np.nan] * 4, [3] * 4))
    assert found.tables["output"][CORR].iloc[-1].tolist() == pytest.approx([-5, -3], abs=0.1)
    assert "The day is unchecked" in warnings(found)


def test_many_night_levels_speak_for_themselves_and_one_does_not():
    many = menteki.calibrate(streets(9), points([5] * 8, [6] * 8)).tables["output"]
    assert many[CORR].iloc[-1].tolist() == pytest.approx([-5, -6], abs=0.15)
    one = menteki.calibrate(streets(9), points([5] * 8, [6] + [np.nan] * 7)).tables["output"]
    assert -5.5 < one["corr_n"].iloc[-1] < -3.5


def test_levels_on_the_lines_teach_the_same_and_borrowers_nothing():
    too_loud = np.array([3, 5, 7, np.nan, np.nan])
    roads = streets(5, meas_d=AT_EDGE - too_loud, meas_from=[None, None, None, "S2", None])
    by_lines = menteki.calibrate(roads)
    by_points = menteki.calibrate(streets(5), points(too_loud[:3]))
    assert by_lines.numbers == pytest.approx(by_points.numbers, abs=0.02)
    assert by_lines.numbers["sites"] == len(by_lines.tables["residuals"]) == 3
    # Each of 3, 5 and 7 against the mean of the other two.
    assert by_lines.numbers["rmse_d"] == pytest.approx(math.sqrt(18 / 3), abs=0.05)


@pytest.mark.parametrize("night", [None, [2, 3, 4, 3, 23]])
def test_a_wild_point_is_named_and_drags_nothing(night):
    found = menteki.calibrate(streets(6), points([4, 5, 6, 5, 25], night))
    assert found.tables["output"]["corr_d"].iloc[-1] == pytest.approx(-5, abs=0.15)
    assert found.tables["residuals"]["wild"].tolist() == [False] * 4 + [True]
    assert "S4 (#4)" in warnings(found)


@pytest.mark.parametrize("count", [3, 6])
@pytest.mark.parametrize("moved", [(1, 1), (0, 1), (1, -1)], ids=["both", "night", "swapped"])
def test_worse_agreement_changes_things_gradually_and_never_buys_certainty(count, moved):
    evidence = menteki.assess(
        streets(count + 1), layer(house(0, 10)), measurements=points([5] * count, [3] * count)
    ).evidence
    sites, steps, fits = evidence.sites, [*np.arange(0, 14, 0.5), 16, 20, 40], []
    for step in steps:
        measured = sites.measured + np.outer(np.arange(count) == 0, moved) * step
        model = Model(evidence.strata, replace(sites, measured=measured))
        fits.append(robust_fit(model, sites.informative))
    offsets, sigma = (
        np.array([getattr(f.fit, n)[:, -1] for f in fits]) for n in ("offsets", "sigma")
    )
    assert (np.abs(np.diff(offsets.T)) < np.diff(steps)).all()
    assert (sigma > 0.99 * np.maximum.accumulate(sigma)).all()
    assert np.diff([one.weight[0] for one in fits]).max() < 1e-6
    assert fits[-1].outliers.tolist() == [True] + [False] * (count - 1)


def test_years_of_a_site_count_once_and_change_no_correction():
    newest = points([3, 5, 8], [1, 4, 6]).assign(year=2025, site=list("ABC"))
    older = [newest.assign(year=2024 - n, laeq_d=newest.laeq_d + 2 * (n % 2)) for n in range(4)]
    once, often = (
        menteki.calibrate(streets(4), one)
        for one in (newest, pd.concat([*older, newest], ignore_index=True))
    )
    pd.testing.assert_frame_equal(once.tables["output"], often.tables["output"])
    for name in ("sites", "rmse_d", "sect_rmse_d", "mean_rmse_d"):
        assert often.numbers[name] == pytest.approx(once.numbers[name])
    assert often.numbers["error_d"] > once.numbers["error_d"]
    assert often.tables["residuals"][["site", "year"]].values.tolist() == [[n, 2025] for n in "ABC"]


def test_both_sides_of_a_named_site_are_left_out_together():
    north = points([3, 5, 7]).assign(site=list("ABC"))
    both = pd.concat([north, north.set_geometry(north.translate(0, -10))], ignore_index=True)
    numbers = menteki.calibrate(streets(4), both).numbers
    assert numbers["sites"] == 3
    assert numbers["rmse_d"] == pytest.approx(math.sqrt(18 / 3), abs=0.05)


def test_few_sites_that_agree_promise_little():
    two, many = (menteki.calibrate(streets(13), points([5] * n)) for n in (2, 12))
    assert two.numbers["sect_rmse_d"] < 0.2
    assert two.numbers["error_d"] > 3 > many.numbers["error_d"] > 1
    assert f"about {two.numbers['error_d']:.1f} dB by day" in two.report()


def test_the_report_says_when_the_mean_of_the_others_does_as_well():
    """Counts that differ thirtyfold, beside levels that hardly differ."""
    times = np.array([0.1, 1, 3])
    found = menteki.calibrate(
        streets(3, light_d=1000 * times, heavy_d=100 * times), points([3, 4, 5])
    )
    assert found.numbers["mean_rmse_d"] == pytest.approx(math.sqrt(2 * 1.5**2 / 3))
    assert "does no better" in found.report()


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
