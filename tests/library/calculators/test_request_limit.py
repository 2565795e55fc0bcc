import math

import numpy as np
import pandas as pd
import pytest

import menteki
from menteki.common.messages import language


def log(start, days, site=None, step="10min"):
    """`days` holds the day and the night level of each 24 hours."""
    per_day = pd.Timedelta("24h") // pd.Timedelta(step)
    time = pd.date_range(start, periods=per_day * len(days), freq=step)
    day, night = np.repeat(days, per_day, axis=0).T
    level = np.where((time.hour >= 6) & (time.hour < 22), day, night).astype(float)
    return pd.DataFrame({"time": time, "laeq": level, "site": site})


def judged(*logs, **options):
    found = menteki.request_limit(pd.concat(logs, ignore_index=True), **options)
    return found.tables["output"].iloc[0], found


def mean(*levels):
    return 10 * math.log10(sum(10 ** (level / 10) for level in levels) / len(levels))


@pytest.mark.parametrize("hour", ["00", "06", "10", "23"])
def test_three_days_may_begin_at_any_hour(hour):
    days = [(72, 66), (74, 68), (76, 74)]
    row, found = judged(log(f"2026-11-09 {hour}:00", days), proximal=True)
    assert row[["days", "limit_d", "limit_n", "result"]].tolist() == [3, 75, 70, "day_only"]
    assert row[["laeq_d", "laeq_n"]].tolist() == pytest.approx([mean(72, 74, 76), mean(66, 68, 74)])
    assert found.numbers == {"exceeded": 1, "undecided": 0}
    assert "exceeded by night" in found.report() and "exceeded by night" in found.lines[0]


@pytest.mark.parametrize(
    ("area_type", "lanes", "proximal", "limits"),
    [
        ("A", 1, False, [65, 55]),
        ("B", 1, False, [65, 55]),
        ("A", 2, False, [70, 65]),
        ("B", 2, False, [75, 70]),
        ("C", 1, False, [75, 70]),
        ("A", 2, True, [75, 70]),
    ],
)
def test_limits(area_type, lanes, proximal, limits):
    place = {"area_type": area_type, "lanes": lanes, "proximal": proximal}
    three = log("2026-11-09", [(60, 50)] * 3)
    for row, _ in (judged(three, **place), judged(three.assign(**place))):
        assert row[["limit_d", "limit_n"]].tolist() == limits


@pytest.mark.parametrize(
    ("night", "rounded", "result"),
    [(70.46, True, "both_met"), (70.5, True, "day_only"), (70.1, False, "day_only")],
)
def test_rounding(night, rounded, result):
    row, found = judged(log("2026-11-09", [(75, night)] * 3), round=rounded)
    assert row["result"] == result
    assert (">70.4<" in found.report()) == (night == 70.46)


def test_a_missing_hour_leaves_no_verdict():
    three = log("2026-11-09 06:00", [(80, 80)] * 3)
    row, found = judged(three[~three["time"].between("2026-11-11 12:00", "2026-11-11 12:50")])
    assert row["days"] == 2 and pd.isna(row["result"]) and row["laeq_d"] == pytest.approx(80)
    assert "Three whole days are needed" in row["reason"] and row["reason"] in found.report()
    assert any(note.warning and row["reason"] in str(note) for note in found.notes)


@pytest.mark.parametrize(("seconds", "days"), [(600, 3), (300, 0)])
def test_ten_minutes_stand_for_an_hour(seconds, days):
    row, _ = judged(log("2026-11-09", [(70, 60)] * 3, step="60min"), interval=seconds)
    assert row["days"] == days


@pytest.mark.parametrize(("last", "result"), [("15", "neither"), ("16", None)])
def test_the_days_lie_within_seven(last, result):
    row, _ = judged(*(log(f"2026-11-{day} 06:00", [(80, 80)]) for day in ("09", "11", last)))
    assert row["days"] == 3 and row["result"] == result
    assert result or "too far apart" in row["reason"]


def test_of_a_week_three_days_are_taken_that_represent_it():
    nights = [60, 70, 70, 70, 60, 74, 72]
    week = log("2026-11-09 06:00", [(70, night) for night in nights])
    row, _ = judged(week)
    assert row["days"] == 3 and row["laeq_n"] == pytest.approx(mean(*nights), abs=0.2)
    assert "another verdict" in row["caution"]
    row, _ = judged(week, dates="2026-11-12、R8.11.14, 2026/11/15")
    assert row["laeq_n"] == pytest.approx(mean(70, 74, 72)) and row["result"] == "day_only"
    assert judged(week, dates="2026-11-12, 2026-11-20, 2026-11-21")[0]["days"] == 1
    with pytest.raises(menteki.InputError, match="DATES"):
        judged(week, dates="Monday")


def test_each_site_has_its_own_limit_and_sheet():
    one = log("2026-11-09", [(72, 60)] * 3, "<b>一丁目").assign(類型="a区域")
    other = log("2026-12-01", [(72, 60)] * 3, "二丁目")
    _, found = judged(one, other)
    assert found.tables["output"]["result"].tolist() == ["night_only", "both_met"]
    with language("ja"):
        page = found.report()
    assert page.count("<article") == 2 and "&lt;b&gt;一丁目" in page and "昼間に要請限度" in page
    one.loc[5, "類型"] = "C"
    with pytest.raises(menteki.InputError, match="Give each site one"):
        judged(one, other)


def test_a_site_without_any_level_is_kept():
    broken = log("2026-11-09", [(np.nan, np.nan)], "b")
    _, found = judged(log("2026-11-09", [(70, 60)] * 3, "a"), broken)
    assert found.tables["output"]["days"].tolist() == [3, 0]
    assert "No verdict" in found.report()
