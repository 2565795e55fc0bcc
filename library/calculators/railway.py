"""Railway noise."""

from ...common.messages import Text
from ..calculator import Calculator, Option

RAIL_LEQ = Calculator(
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

TRAIN_PASS_BY = Calculator(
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
        Option("distance", Text("Distance from the track (m)"), 25.0, 1, 2000),
        Option("speed", Text("Train speed (km/h)"), 70.0, 1, 600),
        Option("cars", Text("Cars in a train"), 8, 1, 100),
        Option("car_length", Text("Length of a car (m)"), 20.0, 2, 50),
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
