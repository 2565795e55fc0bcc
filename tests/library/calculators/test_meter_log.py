import csv
import statistics
from math import log10

import numpy as np
import pandas as pd
import pytest

from menteki.common.errors import InputError
from menteki.inputs.tables.typed import read_typed
from menteki.library.calculators.jobs import METER_LOG
from menteki.library.calculators.meter_log import meter_log


def mean(levels):
    return 10 * log10(statistics.fmean(10 ** (level / 10) for level in levels))


def log(start, seconds, levels, **columns):
    times = pd.Timestamp(start) + pd.to_timedelta(np.arange(len(levels)) * seconds, unit="s")
    return pd.DataFrame({"time": times, "laeq": levels, **columns})


def periods(outcome, kind):
    return outcome.tables["output"].query("period == @kind")


def plain_rows(path):
    with path.open() as file:
        return list(csv.DictReader(file))


def test_a_real_one_second_log(data):
    path = data / "meter" / "P1FA.csv"
    levels = [float(row["LAeq"]) for row in plain_rows(path)]
    outcome = meter_log(read_typed(path, {name: name for name in METER_LOG.fields}))
    hour = periods(outcome, "hour").iloc[0]
    twentieths = statistics.quantiles(levels, n=20, method="inclusive")
    assert hour["laeq"] == pytest.approx(mean(levels))
    assert hour[["l95", "l90", "l50", "l10", "l5"]].tolist() == pytest.approx(
        [twentieths[place] for place in (0, 1, 9, 17, 18)]
    )
    assert hour["coverage"] == pytest.approx(len(levels) / 36)
    assert outcome.numbers == {"meas_d": pytest.approx(mean(levels)), "meas_n": None, "lden": None}
    assert "not all 16 hours" in outcome.tables["summary"]["reason"][0]


def test_a_real_hourly_log_with_gaps(data):
    path = data / "meter" / "exampleHourlyData.csv"
    rows = plain_rows(path)
    heard = [(row["date"], float(row["leq"])) for row in rows if row["leq"]]

    def over(hours, prefix=""):
        return mean(v for t, v in heard if int(t[11:13]) in hours and t.startswith(prefix))

    def lden(prefix=""):
        spans = ((range(7, 19), 0), (range(19, 22), 5), ([22, 23, *range(7)], 10))
        return mean(over(hours, prefix) + extra for hours, extra in spans for _ in hours)

    outcome = meter_log(read_typed(path, {name: name for name in METER_LOG.fields}))
    assert outcome.numbers == pytest.approx(
        {"meas_d": over(range(6, 22)), "meas_n": over([22, 23, *range(6)]), "lden": lden()}
    )
    night = [v for t, v in heard if "2020-12-12 22" <= t < "2020-12-13 06"]
    nights, days = (periods(outcome, kind).set_index("date") for kind in ("night", "24h"))
    assert nights["laeq"]["2020-12-12"] == pytest.approx(mean(night))
    assert days["lden"]["2021-02-28"] == pytest.approx(lden("2021-02-28"))
    assert outcome.tables["gaps"]["seconds"].sum() == 3600 * (len(rows) - len(heard))
    assert "<svg" in outcome.report()


def test_a_steady_day():
    outcome = meter_log(log("2024-04-01", 600, [60] * 144))
    lden = 60 + 10 * log10((12 + 3 * 10**0.5 + 90) / 24)
    assert outcome.numbers == pytest.approx({"meas_d": 60, "meas_n": 60, "lden": lden})
    summary = outcome.tables["summary"].iloc[0]
    assert summary[["cover_d", "cover_n", "gaps"]].tolist() == [100, 100, 0]
    assert periods(outcome, "night")["coverage"].tolist() == [75, 25]


def test_stamps_may_mark_the_end_and_records_are_cut_at_boundaries():
    assert meter_log(log("2024-04-01 22:00", 3600, [70, 50]), stamp="end").numbers == pytest.approx(
        {"meas_d": 70, "meas_n": 50, "lden": None}
    )
    hours = periods(meter_log(log("2024-04-01 21:30", 3600, [70, 50])), "hour")
    assert hours["laeq"].tolist() == pytest.approx([70, mean([70, 50]), 50])


def test_hours_numbered_1_to_24_raise_a_warning():
    frame = pd.DataFrame(
        {"日付": "R6.4.1", "時": range(1, 25), "LAeq": [50] * 6 + [70] * 16 + [50] * 2}
    )
    assert any("24:00" in str(note) for note in meter_log(frame).notes)
    numbers = meter_log(frame, stamp="end").numbers
    assert [numbers["meas_d"], numbers["meas_n"]] == pytest.approx([70, 50])


def test_ten_minutes_stand_for_their_hour_and_less_counts_in_proportion():
    parts = [("8:00", [60] * 60), ("9:00", [70] * 10), ("10:00", [80])]
    outcome = meter_log(pd.concat(log(f"2024-04-01 {t}", 60, levels) for t, levels in parts))
    day = periods(outcome, "day").iloc[0]
    assert day["laeq"] == pytest.approx(mean([60] * 10 + [70] * 10 + [80]))
    assert day["laeq_time"] == pytest.approx(mean([60] * 60 + [70] * 10 + [80]))
    assert outcome.tables["gaps"][["start", "seconds"]].values.tolist() == [
        ["2024-04-01 09:10:00", 3000]
    ]


def test_a_given_interval_sets_the_coverage_of_sampled_hours():
    outcome = meter_log(log("2024-04-01 6:00", 3600, [65] * 16), interval=600)
    assert outcome.tables["summary"]["cover_d"][0] == pytest.approx(100 / 6)


def test_marks_for_no_value_are_gaps():
    outcome = meter_log(log("2024-04-01 8:00", 1, [60, "--.-", -999, 0, None, "#DIV/0!", 60]))
    assert outcome.numbers["meas_d"] == pytest.approx(60)
    assert outcome.tables["gaps"]["seconds"].tolist() == [5]


def test_order_repeats_and_other_sites_change_nothing():
    random = np.random.default_rng(4)
    first, second = (log("2024-04-01 5:50", 7, random.normal(60, 6, 900), site=s) for s in "AB")
    silent = log("2024-04-01", 60, [None] * 3, site="C")
    mixed = pd.concat([first, second, first[:50], silent]).sample(frac=1, random_state=1)
    together = meter_log(mixed).tables["output"].query("site == 'A'").reset_index(drop=True)
    pd.testing.assert_frame_equal(together, meter_log(first).tables["output"], check_dtype=False)


def test_stamps_without_their_seconds_need_the_interval():
    levels = np.random.default_rng(5).normal(60, 6, 180).round()
    frame = log("2024-04-01 8:00", 1, levels)
    frame["time"] = frame["time"].dt.strftime("%Y/%m/%d %H:%M")
    with pytest.raises(InputError, match="give the INTERVAL"):
        meter_log(frame)
    assert meter_log(frame, interval=1).numbers["meas_d"] == pytest.approx(mean(levels))


def test_long_records_give_no_percentiles_of_their_own():
    assert meter_log(log("2024-04-01", 600, [60, 70])).tables["output"]["l50"].isna().all()
    stated = meter_log(log("2024-04-01", 600, [60, 70], LA50=[55, 65]))
    assert (stated.tables["output"]["l50"] == 60).all()
