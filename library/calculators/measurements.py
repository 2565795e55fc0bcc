"""Levels from time-stamped measurements."""

from ...common.messages import Text
from ..calculator import Calculator, Option

_WHEN_AND_WHERE = {
    "time": Text("Date and time, or time of day"),
    "date": Text("Date, if apart from the time"),
    "site": Text("Measuring site"),
}
_UTC_OFFSET = Option(
    "utc_offset",
    Text("Local time ahead of UTC, for stamps that name a zone (h)"),
    9.0,
    -12,
    14,
    advanced=True,
)
_STAMPS = Text(
    "Times may be written like 2024-04-01 19:30, 令和6年4月1日 午後7時30分 or R6.4.1 25:30, as "
    "spreadsheet serial numbers, or in separate 'date' and 'time' fields."
)

LDEN = Calculator(
    key="lden",
    title=Text("Lden from noise events"),
    manual=(
        Text(
            "Sums the exposure levels 'lae' of single events to Lden for each 'site' and day. "
            "Events from 19:00 get 5 dB more, and those from 22:00 to before 7:00 get 10 dB more."
        ),
        Text(
            "The summary compares each site's energy mean over the days with the environmental "
            "standard for aircraft noise."
        ),
        _STAMPS,
    ),
    function="lden:lden_from_events",
    fields={
        "lae": Text("Sound exposure level LAE (dB)"),
        **_WHEN_AND_WHERE,
        "area_type": Text("Area type for aircraft noise"),
    },
    options=(
        Option(
            "area_type",
            Text("Area type for aircraft noise"),
            "I",
            choices={"I": Text("I: residential (57 dB)"), "II": Text("II: other (62 dB)")},
        ),
        Option("quiet_days", Text("Count days without events as measured"), False),
        Option("round", Text("Round Lden to whole decibels for the verdict"), True, advanced=True),
        _UTC_OFFSET,
    ),
    tables={"output": Text("Daily Lden"), "summary": Text("Lden and verdict by site")},
    numbers={
        "lden": Text("Lden of the loudest site (dB)"),
        "exceeded": Text("Sites over the limit"),
    },
)

METER_LOG = Calculator(
    key="meterlog",
    title=Text("Levels from a sound level meter's log"),
    manual=(
        Text(
            "Turns records of 'time' and 'laeq' into LAeq, percentile levels and coverage for "
            "each hour, day (6–22 h), night and date, with Lden. Gaps are listed, never filled."
        ),
        Text(
            "Day and night levels are energy means of the hourly levels. The summary holds them "
            "as meas_d and meas_n, ready to join to the roads by 'site'."
        ),
        _STAMPS,
    ),
    function="meter_log:meter_log",
    fields={"laeq": Text("Level of the record (dB)"), **_WHEN_AND_WHERE},
    options=(
        Option(
            "interval", Text("Length of a record (s), if not the usual step"), None, 0.001, 3600
        ),
        Option(
            "stamp",
            Text("A time stamp marks"),
            "start",
            choices={
                "start": Text("the start of its record"),
                "end": Text("the end of its record"),
            },
        ),
        _UTC_OFFSET,
    ),
    tables={
        "output": Text("Levels by period"),
        "summary": Text("Day and night levels by site"),
        "gaps": Text("Gaps"),
    },
    numbers={
        "meas_d": Text("Day LAeq (dB)"),
        "meas_n": Text("Night LAeq (dB)"),
        "lden": Text("Lden (dB)"),
    },
    has_report=True,
)
