"""The descriptions of the calculators for estates, measurements and railways."""

from __future__ import annotations

from dataclasses import replace

from ...assessment.propagation.methods import METHOD
from ...assessment.settings import AREA_TYPES
from ...common.messages import Text
from ...common.options import Option
from ..topics import shared
from .calculator import calculator

SIMULATE_BLOCK = calculator(
    key="simulateblock",
    title=Text("Simulate a block of detached houses"),
    manual=(
        Text(
            "Repeats the experiment of Hiraguri, Anai and Fujimoto (2007): random estates of 7 m "
            "houses, 100 m by 60 m, with receivers along a line parallel to the road."
        ),
        Text(
            "Gives the distribution of the insertion loss, its modal value, and the share of "
            "receivers within ±3 dB of that value. Only sightline and path differ from receiver "
            "to receiver. The same seed gives the same estates."
        ),
    ),
    function="simulateblock:simulate_block",
    options=(
        replace(METHOD, default="sightline"),
        Option("density", Text("Building density B"), 0.3, 0, 0.38),
        Option("distance", Text("Distance from the road (m)"), 30.0, 1, 60),
        Option("trials", Text("Number of estates"), 200, 1, 5000),
        Option("seed", Text("Random seed"), 1, 0),
        Option("spacing", Text("Spacing of the receivers (m)"), 1.0, 0.1, 10, advanced=True),
    ),
    tables={"output": Text("Distribution of the insertion loss")},
    numbers={"mode": Text("Modal insertion loss (dB)"), "share": Text("Share within ±3 dB (%)")},
    has_report=True,
)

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

LDEN = calculator(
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

_LOG_FIELDS = {"laeq": Text("Level of the record (dB)"), **_WHEN_AND_WHERE}
_LOG_OPTIONS = (
    Option("interval", Text("Length of a record (s), if not the usual step"), None, 0.001, 86_400),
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
)

METER_LOG = calculator(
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
    fields=_LOG_FIELDS,
    options=_LOG_OPTIONS,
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

REQUEST_LIMIT = calculator(
    key="requestlimit",
    title=Text("Judge the request limit (要請限度) from a meter's log"),
    manual=(
        Text(
            "Compares three days of measurement at each 'site' with the request limit, and gives "
            "a sheet with the hourly and daily levels. The log is read as for the levels from a "
            "sound level meter's log."
        ),
        Text(
            "A day is 24 successive hours with at least ten measured minutes in each. Without "
            "three such days within seven there is no verdict. Of more than three, those that "
            "best represent their week are taken, unless you name the dates."
        ),
        Text(
            "A point at the boundary of a trunk road lies in the proximal space. Where sites "
            "differ, give the log the fields area_type, lanes and proximal."
        ),
    ),
    function="request_limit:request_limit",
    fields=_LOG_FIELDS,
    options=(
        Option("area_type", Text("Area type"), "B", choices={t: t for t in AREA_TYPES}),
        Option("lanes", Text("Lanes of the road, both ways together"), 2, 1, 20),
        Option("proximal", Text("The point lies in the proximal space of a trunk road"), False),
        Option("dates", Text("Dates on which the three days begin, with commas between"), ""),
        Option("round", Text("Round levels to whole decibels before judging"), True, advanced=True),
        *(replace(one, advanced=True) for one in _LOG_OPTIONS),
        *shared("documents"),
    ),
    tables={"output": Text("Request limit by site")},
    numbers={
        "exceeded": Text("Sites over the limit"),
        "undecided": Text("Sites without a verdict"),
    },
    has_report=True,
)

LEQ_FROM_PERCENTILES = calculator(
    key="leqfrompercentiles",
    title=Text("Leq from percentile levels"),
    manual=(
        Text(
            "Estimates Leq from old road traffic records of L5, L10, L50, L90 and L95, after "
            "Suzuki, Mitome and Eda. Each row gets the estimates that its levels allow."
        ),
        Text(
            "leq_r90, leq_r80 and leq_l5 assume a normal distribution. leq_reg, leq_reg5 and "
            "leq_reg10 are regressions on L50, L5 and L10. leq_weib fits a Weibull distribution."
        ),
        Text(
            "All are poor in sparse night traffic: see the field 'caution'. An impossible row "
            "gets nulls and a 'reason'."
        ),
    ),
    function="percentiles:leq_from_percentiles",
    fields={
        f"l{percent}": Text("L{percent} (dB)", percent=percent) for percent in (5, 10, 50, 90, 95)
    },
    tables={"output": Text("Estimated Leq")},
    keeps_rows=True,
)

RAIL_LEQ = calculator(
    key="railleq",
    title=Text("Railway Leq from peak levels"),
    manual=(
        Text(
            "Converts the peak levels of conventional trains to LAE and Leq,24h, after Imaizumi "
            "and others. A row needs 'lmp' (the mean of the louder half of 20 peaks), 'dist' (m), "
            "'speed' (km/h), 'cars' and 'trains' (a day)."
        ),
        Text(
            "In place of 'lmp', give the raw peaks: listed in 'peaks', in fields peak1, peak2 and "
            "so on, or one train a row in 'peak'."
        ),
        Text(
            "Rows with the same 'site' are tracks or train types heard at one point, and are "
            "added by energy in leq24_sum. An impossible row gets nulls and a 'reason'."
        ),
    ),
    function="railway:rail_leq",
    fields={
        "lmp": Text("Mean of the louder half of the peaks (dB)"),
        "dist": Text("Distance from the track (m)"),
        "speed": Text("Train speed (km/h)"),
        "cars": Text("Cars in a train"),
        "trains": Text("Trains a day"),
        "car_len": Text("Length of a car (m)"),
        "peaks": Text("List of peaks (dB)"),
        "peak": Text("Peak of one train (dB)"),
        "site": Text("Measuring site"),
        "track": Text("Track or train type"),
        "to_dist": Text("Another distance to predict for (m)"),
    },
    options=(
        Option("all_peaks", Text("Use the mean of all raw peaks directly"), False, advanced=True),
    ),
    tables={"output": Text("Railway levels")},
    keeps_rows=True,
)

TRAIN_PASS_BY = calculator(
    key="trainpassby",
    title=Text("Time history of a passing train"),
    manual=(
        Text(
            "The level of one train against time, its duration and its exposure, from the "
            "directional finite line source of Imaizumi and others."
        ),
    ),
    function="railway:train_pass_by",
    options=(
        Option("peak", Text("Peak of one train (dB)"), 80.0, 1, 160),
        Option("distance", Text("Distance from the track (m)"), 25.0, 0.001),
        Option("speed", Text("Train speed (km/h)"), 70.0, 0.001),
        Option("cars", Text("Cars in a train"), 8, 1),
        Option("car_length", Text("Length of a car (m)"), 20.0, 0.001),
    ),
    tables={"output": Text("Time history")},
    numbers={
        "power": Text("Sound power level per metre (dB)"),
        "pass_time": Text("Passing time (s)"),
        "duration": Text("Time within 10 dB of the peak (s)"),
        "mean": Text("Energy mean over that time (dB)"),
        "lae": Text("LAE over that time (dB)"),
        "lae_total": Text("LAE of the whole passage (dB)"),
    },
    has_report=True,
)
