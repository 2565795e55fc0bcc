import math
from statistics import NormalDist

import numpy as np
import pandas as pd
import pytest
import shapely
from towns import example_level, house, layer, road
from validation import calibration as page

import menteki

STREET = {"light_n": 0.0, "heavy_n": 0.0, "road_class": "municipal"}
OPEN = {"method": "none", "area_type": "C", "round": False}  # the day's limit is 65
SETBACKS = np.linspace(8, 54, 93)


def in_the_open(**fields):
    """Houses that screen nothing, at every distance from one road."""
    homes = layer(*(house(15 * n, y) for n, y in enumerate(SETBACKS)))
    return layer(road(**STREET, **fields)), homes


def rate_with(decibels):
    levels = np.array([example_level(math.hypot(y - 0.5, 1.2)) for y in SETBACKS])
    return 100 * np.mean(levels + decibels <= 65)


@pytest.fixture(scope="module")
def town():
    return {**menteki.sample_town()._asdict(), **menteki.sample_survey()._asdict()}


@pytest.fixture(scope="module")
def calibrated(town):
    return menteki.assess(**town, calibrate=True)


def test_without_evidence_there_is_no_interval_but_a_warning():
    result = menteki.assess(*in_the_open(), **OPEN)
    assert [result.numbers[name] for name in ("rate_low", "rate_high", "people")] == [None] * 3
    assert result.summary[["rate_low", "rate_high", "at_stake"]].isna().all(axis=None)
    assert result.receivers.p_over.isna().all()
    assert result.basis.quieter_rates == pytest.approx([rate_with(-3), rate_with(-6)], abs=1.1)
    for text in (" ".join(result.lines), menteki.report_html(result, "en")):
        assert "about 4 dB too loud by day" in text
        assert f"{result.basis.quieter_rates[0]:.1f} %" in text


def test_a_sections_error_is_shared_by_all_its_dwellings():
    result = menteki.assess(*in_the_open(sigma_d=1.5), **OPEN)
    low, high = rate_with(1.645 * 1.5), rate_with(-1.645 * 1.5)
    assert [result.numbers["rate_low"], result.numbers["rate_high"]] == pytest.approx(
        [low, high], abs=4
    )
    assert result.summary.at_stake.iloc[-1] == pytest.approx((high - low) / 100 * 93, abs=4)
    chance = [NormalDist(65, 1.5).cdf(level) for level in result.receivers.laeq_d]
    assert result.receivers.p_over.tolist() == pytest.approx(chance, abs=0.03)


@pytest.mark.parametrize("rounded", [True, False])
def test_no_doubt_leaves_the_rate_and_the_results(rounded):
    result = menteki.assess(*in_the_open(sigma_d=0.0), **{**OPEN, "round": rounded})
    assert result.numbers["rate_low"] == result.numbers["rate"] == result.numbers["rate_high"]
    assert result.receivers.p_over.tolist() == (result.receivers.result != "both_met").tolist()


def test_buildings_add_their_scatter():
    roads, buildings, zones = menteki.sample_town()
    homes = menteki.assess(roads.assign(sigma_d=0, sigma_n=0), buildings, zones).receivers
    homes = homes[(homes.dl_bldg < -2) & (homes.other_d < homes.laeq_d - 15)]
    excess = np.maximum(homes.laeq_d - homes.limit_d, homes.laeq_n - homes.limit_n) - 0.5
    chance = list(map(NormalDist().cdf, excess / np.minimum(-homes.dl_bldg / 2, 3.5)))
    assert len(homes) > 30
    assert homes.p_over.tolist() == pytest.approx(chance, abs=0.04)


def test_unmeasured_borrowed_and_badly_counted_sections_are_more_at_stake():
    names = ["measured", "also", "plain", "badly counted", "borrower"]
    roads = layer(
        *(
            road([(-2000, 2000 * n), (4000, 2000 * n)], section=name, **STREET)
            for n, name in enumerate(names)
        )
    ).assign(
        meas_d=[66.0, 66.0, None, None, None],
        cen_err_d=[0, 0, 0, 5, 0],
        meas_from=[None] * 4 + ["also"],
    )
    homes = [house(15 * k, 2000 * n + y) for n in range(5) for k, y in enumerate(SETBACKS)]
    result = menteki.assess(roads, layer(*homes), **OPEN)
    stake = result.summary[result.summary.zone == "all"].set_index("section").at_stake
    assert stake["measured"] < min(stake["plain"], stake["borrower"])
    assert stake["plain"] < stake["badly counted"]
    assert result.basis.next_to_measure.index[0] == "badly counted"
    shares = {"measured": 40, "borrowed": 20, "calibrated": 0, "calculated": 40}
    assert result.basis.levels[0] == pytest.approx(shares)


def test_a_bias_left_uncorrected_is_said_and_the_interval_reaches_both_rates():
    roads, homes = in_the_open()
    far = road([(-2000, 3000), (2000, 3000)], section="far", meas_d=62.0, **STREET)
    roads = pd.concat([roads, layer(far)], ignore_index=True)
    off, on = (menteki.assess(roads, homes, calibrate=c, **OPEN) for c in (False, True))
    assert off.numbers["rate_low"] <= off.numbers["rate"] < on.numbers["rate"]
    assert off.numbers["rate_high"] == on.numbers["rate_high"]
    assert off.receivers.p_over.tolist() == pytest.approx(on.receivers.p_over.tolist(), abs=0.005)
    assert f"With CALIBRATE the rate would be {on.numbers['rate']:.1f} %" in " ".join(off.lines)
    assert "With CALIBRATE" not in " ".join(on.lines)


def test_the_order_of_features_and_the_workers_change_nothing(town, calibrated):
    turned = {name: frame.iloc[::-1].reset_index(drop=True) for name, frame in town.items()}
    other = menteki.assess(**turned, calibrate=True, runner=menteki.Runner(workers=3))
    assert other.numbers == pytest.approx(calibrated.numbers, abs=0.1)


def test_the_totals_wait_for_no_interval(town, calibrated):
    again = menteki.reassess(calibrated, town["roads"])
    assert again.totals == calibrated.totals
    assert "interval" not in vars(again)
    assert again.numbers == calibrated.numbers


def test_residents_are_counted_and_reported(calibrated):
    homes, numbers = calibrated.receivers, calibrated.numbers
    assert numbers["people"] == homes.people.sum()
    assert numbers["people_over"] == homes.people[homes.result != "both_met"].sum() > 0
    text = menteki.report_html(calibrated, "en")
    loud = homes.people[(homes.laeq_d >= 65.5) & (homes.laeq_d < 70.5)].sum()
    assert f">{loud:,}<" in text.split("Residents by level")[1].split("</table>")[0]
    assert f"{numbers['rate_low']:.1f} to {numbers['rate_high']:.1f} %" in text


def test_sections_measured_without_traffic_or_dwellings_have_an_interval_too():
    line = {"meas_d": 72.0, "geometry": shapely.LineString([(-2000, 0), (4000, 0)])}
    roads = layer({**line, "meas_n": 50.0, "width": 10.0, "lanes": 1})
    numbers = menteki.assess(roads, in_the_open()[1], **OPEN).numbers
    assert numbers["rate_low"] < numbers["rate"] < numbers["rate_high"]
    empty = menteki.assess(roads, layer(house(0, 10, dwellings=0)))
    assert empty.numbers["rate_low"] is None
    assert "No dwelling was assessed" in menteki.report_html(empty, "en")


def test_the_interval_holds_the_true_rate_of_invented_towns():
    """With a true share of 90 %, fewer than 15 of 20 has a chance of one in a hundred."""
    towns = page.trials(seed=0, layouts=5, truths=4)
    for _, own in towns.groupby("survey"):
        assert len(own) == 20
        assert page.coverage(own, "scattered") >= 75
    towns = towns[towns.survey != "Without nights"]
    assert (towns.rate_high - towns.rate_low).median() < 35


def test_shibuyas_points_are_predicted_without_them(data):
    roads, points = (
        page.read_layer(data / "shibuya_survey.gpkg", None, n) for n in ("roads", "measurements")
    )
    numbers = menteki.calibrate(roads, points).numbers
    assert numbers["sites"] == len(points)
    assert abs(numbers["left_bias_d"]) <= 1
    assert numbers["rmse_d"] <= 3
