import math

import numpy as np
import pandas as pd
import pytest
from towns import energy_sum, estate, house, layer, road, scattered_houses

import menteki
from menteki.reports.assessment.peaks import peaks_section

# The thesis's sample 10, whose measured maximum is 69 dB at 50 m.
SAMPLE = {"light_n": 333.0, "heavy_n": 86.0, "speed_d": 96.5}
NO_COUNTS = dict.fromkeys(("light_d", "heavy_d", "light_n", "heavy_n", "speed_d"), np.nan)
HEAVY_AT_50 = 53.2 + 30 * math.log10(50)
SPARSE = {"light_n": 2.0, "heavy_n": 1.0}


def receivers(roads, houses, method="none", **options):
    return menteki.assess(
        layer(*roads), layer(*houses), method=method, peaks=True, **options
    ).receivers


def one(*roads, y=25, **options):
    (row,) = receivers(roads, [house(0, y)], **options).itertuples()
    return row


def along(y, **attributes):
    return road([(-20000, y), (20000, y)], **attributes)


def point_source(power, *offsets):
    return power - 10 * math.log10(2 * math.pi * (1.2**2 + sum(x * x for x in offsets)))


def test_the_thesis_s_night_is_reproduced_and_has_no_note():
    row = one(road(**SAMPLE), y=50, edition="asj1993")
    assert row.lamax_n == pytest.approx(69, abs=0.5)
    assert row.peaks_n == pytest.approx(72 + 6.3 + 0.5, abs=0.5)
    assert row.peak_note == ""


@pytest.mark.parametrize(("lanes", "nearer"), [(1, 0), (2, 1.625), (4, 4.875)])
def test_a_lone_heavy_vehicle_passes_in_the_nearest_lane(lanes, nearer):
    row = one(road(lanes=lanes, width=16.0, **SPARSE))
    assert row.lamax_n == pytest.approx(point_source(HEAVY_AT_50, 25 - nearer), abs=0.02)
    assert row.peaks_n == pytest.approx(1, abs=0.01)
    assert {"speed", "sparse"} <= set(row.peak_note.split(","))


def test_a_climbing_vehicle_on_a_viaduct_is_louder_by_the_whole_correction():
    level, sloping = (one(road(road_h=1.0, gradient=g, **SPARSE)).lamax_n for g in (0.0, -4.0))
    assert sloping - level == pytest.approx(0.14 * 4 + 0.05 * 16, abs=0.01)


def test_a_divided_road_gives_what_one_line_gives():
    whole = one(road(lanes=4, width=16.0, light_n=800.0, heavy_n=200.0), y=10)
    half = {"lanes": 2, "width": 9.5, "light_n": 400.0, "heavy_n": 100.0, "oneway": True}
    divided = one(along(3.25, **half), road([(20000, -3.25), (-20000, -3.25)], **half), y=10)
    assert divided.lamax_n == pytest.approx(whole.lamax_n, abs=0.1)
    assert divided.peaks_n == pytest.approx(whole.peaks_n)


def test_the_highest_peak_may_come_from_a_quieter_road():
    busy = road(light_n=900.0, heavy_n=0.0)
    row = one(busy, along(65, section="T", light_d=1.0, heavy_d=1.0, **SPARSE), y=30)
    alone = one(busy, y=30)
    assert row.section == "S"
    assert row.lamax_n == pytest.approx(
        energy_sum(point_source(HEAVY_AT_50, 35), alone.laeq_n), abs=0.02
    )
    assert (row.peaks_n, alone.peaks_n) == (1, 0)
    assert "no_heavy" in alone.peak_note


@pytest.mark.parametrize(("y", "peaks"), [(40, 2), (100, 1)])
def test_another_road_s_peaks_count_within_10_db(y, peaks):
    assert one(road(**SPARSE), along(y, section="T", **SPARSE), y=15).peaks_n == peaks


def test_heavy_vehicles_that_turn_off_before_the_house_are_heard():
    before = road([(-900, 0), (-20, 0)], **SPARSE)
    row = one(before, road([(-20, 0), (900, 0)], light_n=0.0, heavy_n=0.0))
    assert row.lamax_n == pytest.approx(point_source(HEAVY_AT_50, 25, 20), abs=0.02)


def test_a_measurement_shifts_the_peak_as_it_shifts_laeq():
    calculated, measured = one(road()), one(road(meas_n=70.0))
    shift = measured.laeq_n - calculated.laeq_n
    assert measured.lamax_n - calculated.lamax_n == pytest.approx(shift, abs=0.005)
    assert "measured" in measured.peak_note


@pytest.mark.parametrize("lacking", [NO_COUNTS, {"speed_d": np.nan}])
def test_a_measured_road_without_counts_or_speed_has_no_peaks_to_give(lacking):
    row = one(road(meas_d=72.0, meas_n=68.0, **lacking), along(70, section="T", **SPARSE))
    assert np.isnan([row.lamax_n, row.peaks_n]).all()
    assert row.peak_note == "no_counts"


def test_a_silent_night_has_no_maximum_and_no_peaks():
    row = one(road(light_n=0.0, heavy_n=0.0, resid_n=40.0))
    assert np.isnan(row.lamax_n)
    assert (row.peaks_n, row.peak_note) == (0, "no_traffic")


def test_a_town_with_no_dwelling_in_range_has_the_columns():
    far = receivers([road()], [house(0, 25, dwellings=0), house(0, 500, dwellings=1)])
    assert far[["lamax_n", "peaks_n", "peak_note"]].empty


def test_buildings_shield_the_peak_as_they_shield_laeq():
    bare, shielded = (receivers([road()], estate(), method) for method in ("none", "modal"))
    assert np.allclose(shielded["lamax_n"] - bare["lamax_n"], shielded["dl_bldg"], atol=0.005)
    assert (shielded["peak_note"].str.contains("shielded") == (shielded["dl_bldg"] < -0.5)).all()


@pytest.mark.parametrize("seed", range(3))
def test_the_maximum_is_never_below_laeq_nor_changed_by_cutting_a_road(seed):
    busy = {"light_n": 3000.0, "heavy_n": 300.0, "lanes": 2, "resid_n": 50.0}
    bend, crossing = [(-200, 0), (0, 0), (90, 120)], road([(-90, -90), (-60, 90)], section="T")
    houses = scattered_houses(seed, layer(road(bend), crossing), 60).to_dict("records")
    whole = receivers([road(bend, **busy), crossing], houses)
    cut = receivers([road(bend[:2], **busy), road(bend[1:], **busy), crossing], houses)
    assert (whole["lamax_n"] >= whole["laeq_n"]).all()
    assert whole["peak_note"].str.contains("crowded").any()
    assert np.allclose(whole[["lamax_n", "peaks_n"]], cut[["lamax_n", "peaks_n"]], atol=0.01)


def test_the_report_weights_by_dwellings():
    table = pd.DataFrame(
        {
            "dwellings": [3, 1, 4, 7],
            "laeq_n": [60, 62, 50, 55],
            "lamax_n": [69.5, 74.4, 61, np.nan],
            "peaks_n": [10, 30, 5, np.nan],
            "peak_note": ["speed", "speed,heavy_share", None, "no_counts"],
        }
    )
    text = peaks_section(table).replace(' class="number"', "")
    assert "<td>70–74</td><td>4</td><td>50.0</td><td>15.0</td><td>10.2</td>" in text
    assert "120 km/h that the thesis studied</td><td>4</td>" in text
    assert "without a maximum level: 7" in text
    assert "<svg" not in peaks_section(table.iloc[3:]) + peaks_section(table.iloc[:0])
