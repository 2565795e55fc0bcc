"""The calculators against the tables of Maruyama's thesis."""

import numpy as np
import pandas as pd
import pytest
from validation import thesis as page
from validation import thesis_values as thesis

from menteki.acoustics.dynamic.measuring_time import measuring_time
from menteki.library.calculators.fluctuation import fluctuation
from menteki.library.calculators.traffic_simulation import simulate_traffic


def forms(table):
    return fluctuation(table).tables["output"]


def near(values, kind):
    return pytest.approx(list(values), abs=thesis.TOLERANCE[kind])


def test_table_3_1_measuring_times():
    volumes, minutes = list(thesis.MINUTES), list(thesis.MINUTES.values())
    assert (measuring_time(volumes) / 60).tolist() == minutes
    table = pd.DataFrame({"volume": volumes, "heavy_pct": 20, "speed": 100, "dist": 50, "lanes": 2})
    assert (forms(table)["meas_time"] / 60).tolist() == minutes


def test_tables_4_3_and_4_4_day_against_night():
    ours = forms(thesis.day_night_pairs())
    assert list(ours["dleq_dn43"]) == near(thesis.LAEQ_DAY_LESS_NIGHT["calculated"], "day_night")
    assert list(ours["dmax_nd"]) == near(thesis.LAMAX_NIGHT_LESS_DAY["calculated"], "day_night")


def test_the_corrected_day_night_difference_is_that_of_the_two_levels():
    laeq = forms(thesis.samples())["laeq"]
    expected = [laeq[day] - laeq[night] for day, night in thesis.DAY_NIGHT_PAIRS]
    assert list(forms(thesis.day_night_pairs())["dleq_dn"]) == pytest.approx(expected, abs=0.002)


@pytest.mark.parametrize("name", thesis.EXCESS)
def test_table_4_5_bounds(name):
    assert list(forms(thesis.samples())[name]) == near(thesis.EXCESS[name], "excess")


@pytest.mark.parametrize("name", thesis.EVENTS)
def test_table_5_1_counts(name):
    assert list(forms(thesis.samples())[name]) == near(thesis.EVENTS[name], "events")


@pytest.mark.parametrize(("distance", "name"), thesis.RANGES)
def test_tables_6_2_to_6_6_ranges(distance, name):
    ours = forms(thesis.samples(distance))[name]
    assert list(ours) == near(thesis.RANGES[distance, name], "ranges")


@pytest.mark.parametrize("name", ["lamax", "lamax_all"])
def test_the_maximum_is_within_1_db_of_the_measured_one(name):
    assert list(forms(thesis.samples())[name]) == pytest.approx(thesis.LAMAX["measured"], abs=1)


@pytest.mark.parametrize("seed", range(10))
def test_the_simulated_laeq_is_within_1_db_of_the_measured_one(seed):
    runs = [
        simulate_traffic(volume=q, heavy_percent=p, speed=v, distance=d, seed=seed).numbers
        for q, p, v, d in thesis.samples().to_numpy()
    ]
    assert [run["laeq"] for run in runs] == near(thesis.LAEQ["measured"], "laeq")
    assert [run["laeq_cumulant"] for run in runs] == near(thesis.LAEQ["measured"], "laeq")


def test_the_recurrence_time_of_dense_traffic_is_the_5_to_7_minutes_of_section_3_5_3():
    numbers = simulate_traffic(volume=820, heavy_percent=20, duration=86_400).numbers
    assert 300 < numbers["recurrence"] < 420
    assert np.isclose(numbers["peak_interval"], numbers["recurrence"], rtol=0.15)


def test_the_validation_page_shows_disagreements_and_its_figure(tmp_path, monkeypatch):
    monkeypatch.setattr(page, "SEEDS", 2)
    text = page.markdown(tmp_path)
    closed_forms, _, simulated = text.split("## Maruyama")[1:]
    assert "**" not in closed_forms
    assert " / 20.2**" in simulated
    assert (tmp_path / "thesis_ranges.svg").read_text(encoding="utf-8").startswith("<svg")
