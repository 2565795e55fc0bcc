from math import log10

import pandas as pd
import pytest

from menteki.common.errors import InputError
from menteki.library.calculators.lden import lden_from_events

DAY = 10 * log10(86400)


def lden(columns, **options):
    outcome = lden_from_events(pd.DataFrame(columns), **options)
    return outcome.tables["output"], outcome.tables["summary"], " ".join(map(str, outcome.notes))


@pytest.mark.parametrize(
    ("clock", "penalty"),
    [("0:00", 10), ("6:59:59.999", 10), ("7:00", 0), ("18:59:59", 0), ("19:00", 5),
     ("21:59:59.9", 5), ("22:00", 10), ("23:59:59", 10)],
)  # fmt: skip
def test_a_boundary_belongs_to_the_period_that_it_opens(clock, penalty):
    days, _, _ = lden({"time": [f"2024-04-01 {clock}"], "lae": [90]})
    assert days[["lden", "laeq24"]].iloc[0].tolist() == pytest.approx(
        [90 + penalty - DAY, 90 - DAY]
    )
    assert days["date"][0] == "2024-04-01"


def test_sites_and_days_are_summed_apart_and_the_days_averaged_by_energy():
    days, sites, _ = lden(
        {
            "site": ["01", "02", "01", "01"],
            "time": ["R6.4.1 8:00", "R6.4.1 8:00", "R6.4.1 20:00", "R6.4.1 24:00"],
            "lae": [100, 80, 95, 100],
        }
    )
    assert days[["site", "date", "events"]].values.tolist() == [
        ["01", "2024-04-01", 2],
        ["01", "2024-04-02", 1],
        ["02", "2024-04-01", 1],
    ]
    assert days["lden"].tolist() == pytest.approx([100 + 10 * log10(2) - DAY, 110 - DAY, 80 - DAY])
    assert sites["lden"][0] == pytest.approx(100 + 10 * log10(6) - DAY)
    assert sites["result"].tolist() == ["exceeded", "met"]


@pytest.mark.parametrize(
    ("level", "options", "result"),
    [
        (57.49, {}, "met"),
        (57.51, {}, "exceeded"),
        (57.1, {"round": False}, "exceeded"),
        (62.4, {"area_type": "II"}, "met"),
        (62.6, {"area_type": "II"}, "exceeded"),
    ],
)
def test_the_verdict(level, options, result):
    _, sites, _ = lden({"time": ["2024/4/1 12:00"], "lae": [level + DAY]}, **options)
    assert sites["result"][0] == result


def test_a_field_gives_each_site_its_type():
    events = {"time": "2024/4/1 12:00", "lae": 90, "site": list("abc")}
    _, sites, _ = lden({**events, "area_type": ["Ⅱ類型", 1, None]})
    assert sites["limit"].tolist() == [62, 57, 57]
    with pytest.raises(InputError, match="another type"):
        lden({**events, "site": "a", "area_type": ["I", "II", None]})


def test_days_without_events_count_only_when_said_to_be_measured():
    events = {"time": ["2024/4/1 12:00", "2024/4/4 12:00"], "lae": [90, 90]}
    _, sites, notes = lden(events)
    assert sites["lden"][0] == pytest.approx(90 - DAY) and "not measured" in notes
    days, sites, _ = lden(events, quiet_days=True)
    assert days["events"].tolist() == [1, 0, 0, 1]
    assert sites["lden"][0] == pytest.approx(90 - DAY - 10 * log10(2))
    _, sites, _ = lden({"time": ["2024/4/1 12:00", "2024/4/2"], "lae": [90, None]})
    assert sites["lden"][0] == pytest.approx(90 - DAY - 10 * log10(2))


def test_events_without_a_level_are_counted_and_do_not_make_a_silent_day():
    times = ["2024/4/1 12:00", "2024/4/1 13:00", "2024/4/2 12:00"]
    days, sites, _ = lden({"time": times, "lae": [90, "欠測", 999.9]})
    assert days["skipped"].tolist() == [1, 1] and days["reason"].notna().all()
    assert sites[["days", "lden"]].iloc[0].tolist() == pytest.approx([1, 90 - DAY])


def test_a_row_of_units_and_a_day_marked_as_not_measured_add_nothing():
    _, sites, _ = lden({"time": [None, "2024/4/1 12:00", "2024/4/2"], "lae": ["dB", 90, "欠測"]})
    assert sites[["days", "lden"]].iloc[0].tolist() == pytest.approx([1, 90 - DAY])


def test_midnight_is_a_time_only_among_other_times():
    days, _, _ = lden({"time": [45383.5, 45384], "lae": 90})
    assert days["lden"].tolist() == pytest.approx([90 - DAY, 100 - DAY])
    with pytest.raises(InputError, match="time of day"):
        lden({"time": pd.to_datetime(["2024-04-01", "2024-04-02"]), "lae": 90})


@pytest.mark.parametrize(
    ("column", "message"),
    [
        ({"time": ["2024/4/1 12:00", "2024/4/2"]}, "time of day"),
        ({"time": ["2024/4/1 12:00", None]}, "time of day"),
        ({"lae": [90, "9o.5"]}, "not a level"),
        ({"site": ["a", None]}, "every row"),
    ],
)
def test_an_event_that_cannot_be_placed_stops_the_run(column, message):
    with pytest.raises(InputError, match=f"feature 1.*{message}"):
        lden({"time": "2024/4/1 12:00", "lae": [90, 90], **column})
