import datetime as dt

import numpy as np
import pandas as pd
import pytest

from menteki.common.errors import InputError
from menteki.inputs.tables.times import read_times, time_texts
from menteki.library.calculators.rows import open_table


def stamps(span_end=False, **columns):
    table = open_table(pd.DataFrame(columns), None)
    return time_texts(read_times(table, span_end=span_end).microseconds).tolist()


@pytest.mark.parametrize(
    "written",
    [
        "2024-04-01 19:30",
        "2024/4/1 19:30:00",
        "2024.04.01  19:30",
        "2024-04-01T19:30:00+09:00",
        "2024-04-01 19:30:00+09",
        "2024-04-01T10:30:00Z",
        "2024-04-01 05:30:00-0500",
        "2024/04/01 19:30 JST",
        "2024/04/01(月) 19:30",
        "２０２４／４／１　１９：３０",
        "2024年4月1日19時30分00秒",
        "2024年4月1日 月曜日 午後7時半",
        "令和6年4月1日 午後7時30分",
        "㋿6年4月1日 19:30",
        "R6.4.1 19:30",
        "R06/04/01 7:30 PM",
        "2024/4/1 7:30:00 午後",
        "2024/3/31 43:30",
        "2024-04-01 19:30～20:30",
        "20240401193000",
        "20240401T1930",
        "20240401 19:30",
        "1-Apr-2024 19:30",
        "April 1, 2024 7:30 pm",
        202404011930,
        45383.8125,
        "45383.8125",
        dt.datetime(2024, 4, 1, 19, 30),
        pd.Timestamp("2024-04-01 10:30", tz="UTC"),
    ],
)
def test_ways_to_write_one_moment(written):
    assert stamps(time=[written]) == ["2024-04-01 19:30:00"]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("令和元年5月1日 午前0時", "2019-05-01 00:00:00"),
        ("H31.4.30 24:00", "2019-05-01 00:00:00"),
        ("昭和58年12月31日 25:30", "1984-01-01 01:30:00"),
        ("2024/4/1 午後0時5分", "2024-04-01 12:05:00"),
        ("2024/4/1 12:05 AM", "2024-04-01 00:05:00"),
        ("2024/4/1 午後 12:05", "2024-04-01 12:05:00"),
        ("2024/4/1 6:59:59.999", "2024-04-01 06:59:59.999"),
        ("45383.29166", "2024-04-01 07:00:00"),
        (45383 + 22 / 24, "2024-04-01 22:00:00"),
        ("45383.29165509", "2024-04-01 06:59:59"),
    ],
)
def test_edges_of_days_and_periods(written, meant):
    assert stamps(time=[written]) == [meant]


@pytest.mark.parametrize("date", ["2024/4/1", "R6.4.1", 45383, 20240401, dt.date(2024, 4, 1)])
@pytest.mark.parametrize(
    "time",
    ["7:00", "７時", 7, 7 / 24, "0700", "070000", dt.time(7), dt.timedelta(hours=7), "7 am",
     "1899-12-30 07:00:00"],
)  # fmt: skip
def test_separate_date_and_time(date, time):
    assert stamps(日付=[date], 時刻=[time]) == ["2024-04-01 07:00:00"]


def test_a_span_gives_its_end_where_stamps_mark_ends():
    assert stamps(True, time=["2024/4/1 23:00～0:00"]) == ["2024-04-02 00:00:00"]


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("01/02/2024 7:00", "year first"),
        ("6.4.1 7:00", "year first"),
        ("24/04/01 7:00", "year first"),
        ("2024/4/1 午後12時", "noon or midnight"),
        ("2023/2/29 7:00", "no such date"),
        ("2024/4/1 7:60", "no such date"),
        ("2024/4/1 午前13時", "no such date"),
        ("4月1日 7:00", "not a date"),
        ("2024/4/1 16:49.0", "not a date"),
        ("2024/4/1 6:00-7:00", "not a date"),
        ("1711967400", "not a date"),
        ("7.5", "several times of day"),
        ("730", "several times of day"),
    ],
)
def test_ambiguous_and_impossible_stamps_are_refused_by_row(written, message):
    with pytest.raises(InputError, match=f"feature 1, field 'time'.*{message}"):
        stamps(time=["2024/4/1 7:00", written])


def test_a_date_on_the_first_row_only_holds_until_midnight_is_passed():
    found = stamps(date=["2024/4/1", None, None], time=["23:00", "23:30", "0:00"])
    assert found == ["2024-04-01 23:00:00", "2024-04-01 23:30:00", "2024-04-02 00:00:00"]
    with pytest.raises(InputError, match=r"feature 0, field 'time'.*no date"):
        stamps(time=["7:00", "2024/4/1 8:00"])


def test_any_second_survives_a_spreadsheet_serial():
    seconds = np.random.default_rng(3).integers(0, 30 * 365 * 86400, 300)
    expected = [str(dt.datetime(2000, 1, 1) + dt.timedelta(seconds=int(s))) for s in seconds]
    assert stamps(time=36526 + seconds / 86400) == expected
    assert stamps(time=[f"{36526 + s / 86400:.6f}" for s in seconds]) == expected
