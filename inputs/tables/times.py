"""Time stamps as people and instruments write them, to local time in whole microseconds."""

from __future__ import annotations

import datetime as dt
import re
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from ...common.messages import Text
from .table import Table
from .values import folded

SECOND = 1_000_000
HOUR = 3600 * SECOND
DAY = 24 * HOUR

_EPOCH = dt.date(1970, 1, 1).toordinal()
_SERIAL_OF_EPOCH = 25569
_ERAS = {"令和": 2018, "平成": 1988, "昭和": 1925}
_ERAS |= {"r": 2018, "h": 1988, "s": 1925} | {name[0]: year for name, year in _ERAS.items()}
_ERA_YEARS = {2018: 81, 1988: 40, 1925: 64}  # plans made in Heisei count on past its end
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]

_DATE = re.compile(
    rf"(?P<era>{'|'.join(_ERAS)})?\.? *(?P<year>\d{{1,4}}|元) *[-/.年] *(?P<month>\d\d?) *[-/.月] *"
    r"(?P<day>\d{1,4}) *日?"
)
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:[t _]?(\d{4}|\d{6})(?=$|[z+-])|(?=$|[t _(]))")
_NAMED = re.compile(r"(?:(\d\d?)[ -])?([a-z]{3})[a-z]*\.?[ -](?:(\d\d?),? )?(\d{4})")
_WEEKDAY = re.compile(r"^ *(\([^)]{1,9}\)|[月火水木金土日]曜日?)")
_CLOCK = re.compile(
    r"(?P<before>午前|午後|am|pm)? *(?P<hour>\d\d?) *"
    r"(?::(?P<minute>\d\d?)(?::(?P<second>\d\d?(?:[.,]\d+)?))?"
    r"|(?P<kanji>時)台? *(?:(?P<half>半)|(?P<fun>\d\d?) *分? *(?:(?P<byo>\d\d?(?:\.\d+)?) *秒)?)?"
    r"|(?= *[ap]m))"
    r" *(?P<after>am|pm|午前|午後)? *"
    r"\(?(?P<zone>jst|z|utc|gmt)? *(?:(?P<sign>[+-])(?P<zh>\d\d?):?(?P<zm>\d\d)?)?\)?"
)
_NUMBER = re.compile(r"\d+(\.\d+)?")
_DASHES = str.maketrans("−‐‑–—―ー〜", "-------~")

_UNREADABLE = Text("that is not a date and time. Write it like 2024-04-01 19:30:00.")
_YEAR_FIRST = Text(
    "the year, month and day cannot be told apart. Put the year first, with four digits or its "
    "era: 2024-04-01 or R6.4.1."
)
_NO_SUCH_TIME = Text("there is no such date or time. Correct it.")
_TWELVE = Text("this may mean noon or midnight. Use the 24-hour clock.")
_BARE_NUMBER = Text("this number may be read as several times of day. Write it like 19:30:00.")
_NO_DATE = Text("there is no date. Write it with the time, or in a field 'date'.")
_TWO_CLOCKS = Text("the date field holds another time of day. Choose that field with TIME_FIELD.")


class _Stamp(NamedTuple):
    day: int | None = None  # since 1970
    clock: int | None = None  # microseconds; may pass 24 h
    zone: int | None = None  # microseconds ahead of UTC
    problem: Text | None = None
    bare: str | None = None  # a number whose meaning depends on the rest of its column
    serial: bool = False


class Times(NamedTuple):
    """`field` is the one that messages should name. Rows that are not `given` hold 0."""

    microseconds: np.ndarray  # since 1970, local time
    given: np.ndarray
    has_clock: np.ndarray
    field: str
    runs_to_24: bool  # as hours that are named by their end do


def read_times(table: Table, utc_offset: float = 9.0, span_end: bool = False) -> Times:
    """From the field `time`, the field `date`, or both.

    Stamps that name a zone are moved to the one `utc_offset` hours ahead of UTC; others are
    local already. Of a span such as 6:00～7:00 the start is taken, or the end with `span_end`.
    """
    table.fall_back("date", "日付", "年月日", "測定日", "測定年月日", "start date")
    table.fall_back("time", "start time", "date time", "年月日時")
    dates = _column(table, "date", span_end) if table.has("date") else None
    if dates is not None and not dates["clock"].fillna(0).any():
        table.fall_back("time", "時間", "時間帯", "時", "hour")
    if dates is not None and not table.has("time"):
        field, stamps = "date", dates
    else:
        if not table.has("time"):
            table.missing("time")
        field, stamps = "time", _column(table, "time", span_end)
        if dates is not None:
            undated = stamps["day"].isna()
            other = undated & (dates["clock"] > 0) & (dates["clock"] != stamps["clock"])
            table.refuse("time", other.to_numpy(), str(_TWO_CLOCKS))
            stamps["day"] = stamps["day"].fillna(dates["day"])
    stamps["day"] = _carried_down(table, stamps)

    given, has_clock = (stamps[part].notna().to_numpy() for part in ("day", "clock"))
    table.refuse(field, has_clock & ~given, str(_NO_DATE))
    shift = (utc_offset * HOUR - stamps["zone"]).fillna(0).to_numpy(np.int64)
    table.notes.warn(
        Text(
            "{layer}: time stamps in another zone were moved to UTC{offset:+g}",
            layer=table.layer,
            offset=utc_offset,
        ),
        np.count_nonzero(shift),
    )
    day, clock = (stamps[part].fillna(0).to_numpy(np.int64) for part in ("day", "clock"))
    runs_to_24 = bool(stamps["clock"].max() == DAY and stamps["clock"].min() > 0)
    return Times(day * DAY + clock + shift, given, has_clock, field, runs_to_24)


def _carried_down(table: Table, stamps: pd.DataFrame) -> pd.Series:
    """The days, for tables that write the date only on a day's first row."""
    day, clock = stamps["day"], stamps["clock"]
    undated = day.isna() & clock.notna() & day.ffill().notna()
    past_midnight = undated & (clock.ffill().diff() < -DAY / 2)
    later = past_midnight.astype(int).groupby(day.notna().cumsum()).cumsum()
    table.notes.add(
        Text(
            "{layer}: rows without a date took the one above, or the next day after midnight",
            layer=table.layer,
        ),
        undated.sum(),
    )
    return day.where(~undated, day.ffill() + later)


def date_texts(days: Any) -> np.ndarray:
    """ISO dates of days since 1970."""
    return np.asarray(days, dtype=np.int64).astype("datetime64[D]").astype(str).astype(object)


def time_texts(microseconds: Any) -> np.ndarray:
    """ISO stamps to the second, or to the millisecond if one of them needs it."""
    counts = np.asarray(microseconds, dtype=np.int64)
    unit = "ms" if (counts % SECOND).any() else "s"
    texts = np.datetime_as_string(counts.astype("datetime64[us]"), unit)
    return np.array([text.replace("T", " ") for text in texts], dtype=object)


def _column(table: Table, name: str, span_end: bool) -> pd.DataFrame:
    """Columns day, clock and zone, NaN where absent."""
    values = table.frame[table.column_name(name)].to_numpy(object)
    stamps = pd.DataFrame([_stamp(value, span_end) for value in values], columns=_Stamp._fields)
    if (first := stamps["problem"].first_valid_index()) is not None:
        problem = stamps["problem"][first]
        table.refuse(name, stamps["problem"].to_numpy() == problem, str(problem))
    parts = stamps[["day", "clock", "zone"]].astype(float)
    if (stamps["serial"] & parts["clock"].notna()).any():  # a whole number among them is midnight
        parts.loc[stamps["serial"] & parts["clock"].isna(), "clock"] = 0
    if (bare := stamps["bare"].notna().to_numpy()).any():
        clocks = _bare_clocks(stamps["bare"][bare].tolist())
        if clocks is None:
            table.refuse(name, bare, str(_BARE_NUMBER))
        parts.loc[bare, "clock"] = clocks
    return parts


def _bare_clocks(texts: list[str]) -> list[int] | None:
    """Spreadsheet fractions of a day, whole hours, or hhmm and hhmmss with their zeros."""
    numbers = np.array(texts, dtype=float)
    if (numbers % 1).any():
        return [_serial(text) for text in texts] if numbers.max() < 2 else None
    if numbers.max() < 48 and max(len(text.partition(".")[0]) for text in texts) <= 2:
        return [int(hour) * HOUR for hour in numbers]
    if set(map(len, texts)) in ({4}, {6}):
        clocks = [_clock(_with_colons(text), False).clock for text in texts]
        return None if None in clocks else clocks  # type: ignore[return-value]
    return None


def _stamp(value: Any, span_end: bool) -> _Stamp:
    if isinstance(value, str) and value.isascii():
        text = value.strip().lower()
    elif isinstance(value, dt.timedelta):
        return _Stamp(clock=round(value.total_seconds() * SECOND))
    else:
        text = (folded(value) or "").translate(_DASHES)
    if not (text := text.removeprefix("'")):
        return _Stamp()

    if found := _DATE.match(text):
        date, rest = _date(*found.groups()), text[found.end() :]
    elif found := _COMPACT.match(text):
        date = _date(None, *found.groups()[:3])
        rest = _with_colons(found[4] or "") + text[found.end() :]
    elif (found := _NAMED.match(text)) and found[2] in _MONTHS and (found[1] or found[3]):
        date = _date(None, found[4], str(_MONTHS.index(found[2]) + 1), found[1] or found[3])
        rest = text[found.end() :]
    elif _NUMBER.fullmatch(text):
        return _number(text)
    else:
        return _clock(text, span_end)

    if date.problem or not rest:
        return date
    time = _clock(rest, span_end)
    if date.clock is not None:
        return time._replace(clock=date.clock + (time.clock or 0))
    return _Stamp(date.day, time.clock, time.zone, time.problem)


@lru_cache(maxsize=4096)
def _date(era: str | None, year: str, month: str, day: str) -> _Stamp:
    number = 1 if year == "元" else int(year)
    if era:
        if not 1 <= number <= _ERA_YEARS[_ERAS[era]]:
            return _Stamp(problem=_NO_SUCH_TIME)
        number += _ERAS[era]
    elif len(year) < 4:
        return _Stamp(problem=_YEAR_FIRST)
    try:
        date = dt.date(number, int(month), int(day))
    except ValueError:
        return _Stamp(problem=_NO_SUCH_TIME)
    # The dates that spreadsheets give to a plain time of day, and to one past 24:00.
    if date in (dt.date(1899, 12, 30), dt.date(1899, 12, 31), dt.date(1900, 1, 1)):
        return _Stamp(clock=DAY * (date.year == 1900))
    if not 1926 <= number < 2100:
        return _Stamp(problem=_NO_SUCH_TIME)
    return _Stamp(date.toordinal() - _EPOCH)


@lru_cache(maxsize=100_000)
def _clock(text: str, span_end: bool) -> _Stamp:
    if not (text := _WEEKDAY.sub("", text).lstrip(" t_,")):
        return _Stamp()
    if "~" in text:
        start, end = (_clock(part.strip(), False) for part in text.split("~", 1))
        if start.clock is None or (span_end and end.clock is None):
            return _Stamp(problem=_UNREADABLE)
        if not span_end or end.clock is None:
            return start
        return end._replace(clock=end.clock + DAY * (end.clock <= start.clock))
    found = _CLOCK.fullmatch(text)
    # A hyphen after hours and minutes is more often a span, 6:00-7:00, than a zone.
    if not found or (found["sign"] == "-" and not (found["second"] or found["zone"])):
        return _Stamp(problem=_UNREADABLE)

    hour = int(found["hour"])
    minute = 30 if found["half"] else int(found["minute"] or found["fun"] or 0)
    second = float((found["second"] or found["byo"] or "0").replace(",", "."))
    if half_day := found["before"] or found["after"]:
        afternoon = half_day in ("pm", "午後")
        if hour == 12 and found["kanji"]:
            return _Stamp(problem=_TWELVE)
        if hour > (23 if afternoon else 12):
            return _Stamp(problem=_NO_SUCH_TIME)
        hour = hour % 12 + 12 * afternoon
    if hour > 47 or minute > 59 or second >= 60 or int(found["zh"] or 0) > 14:
        return _Stamp(problem=_NO_SUCH_TIME)
    return _Stamp(None, (hour * 60 + minute) * 60 * SECOND + round(second * SECOND), _zone(found))


def _zone(found: re.Match) -> int | None:
    if found["sign"]:
        minutes = int(found["zh"]) * 60 + int(found["zm"] or 0)
        return minutes * 60 * SECOND * (1 if found["sign"] == "+" else -1)
    return None if not found["zone"] else 9 * HOUR * (found["zone"] == "jst")


def _number(text: str) -> _Stamp:
    whole, point, _ = text.partition(".")
    if len(whole) == 5 and 18264 <= int(whole) < 73051:  # a spreadsheet's 1950 to 2099
        day, clock = divmod(_serial(text), DAY)
        return _Stamp(day - _SERIAL_OF_EPOCH, clock if point else None, serial=True)
    return _Stamp(bare=text) if len(whole) <= 6 else _Stamp(problem=_UNREADABLE)


def _serial(text: str) -> int:
    """Days to microseconds. 0.29166 is meant as 7:00:00, and must not fall short of it."""
    whole, _, decimals = text.partition(".")
    seconds = float(f"0.{decimals}") * 86400
    last_digit = 86400 / 10 ** len(decimals)
    for unit in (60, 1):
        nearest = round(seconds / unit) * unit
        if abs(nearest - seconds) < min(max(last_digit, 0.001), 0.9):
            seconds = nearest
            break
    return int(whole) * DAY + round(seconds * 1000) * 1000


def _with_colons(digits: str) -> str:
    return ":".join(re.findall("..", digits))
