"""The calculators after Maruyama's thesis on a dynamic model of road traffic noise."""

from __future__ import annotations

from ...common.labels import EDITIONS
from ...common.messages import Text
from ...common.options import Option
from .calculator import calculator

_EMISSION = (
    Option("edition", Text("Emission edition"), "asj1993", choices=EDITIONS),
    Option(
        "flow",
        Text("Traffic flow (ASJ 2008 and 2018)"),
        "steady",
        choices={"steady": Text("Steady flow"), "nonsteady": Text("Non-steady flow")},
        advanced=True,
    ),
)
_TRAFFIC = {
    "volume": Text("Vehicles an hour, all lanes"),
    "heavy_pct": Text("Heavy vehicles (%)"),
    "speed": Text("Mean speed (km/h)"),
    "dist": Text("Distance from the nearest lane (m)"),
}
_TESTED = Text(
    "After Maruyama's thesis, which tested a straight, level expressway with nothing in the way: "
    "240 to 1,000 vehicles an hour at 80 to 120 km/h, heard from 25 to 100 m."
)
_REASON = Text("A row that cannot be calculated is kept, with the cause in 'reason'.")

SIMULATE_TRAFFIC = calculator(
    key="simulatetraffic",
    title=Text("Simulate traffic noise over time"),
    manual=(
        Text(
            "Sends random light and heavy vehicles past a receiver, and gives the level over time, "
            "LAeq, LAFmax, percentile levels and the time between peaks. The same seed gives the "
            "same result. A lane carries fewer than 1,000 vehicles an hour."
        ),
        _TESTED,
    ),
    function="traffic_simulation:simulate_traffic",
    options=(
        Option("volume", _TRAFFIC["volume"], 400.0, 1, 20_000),
        Option("heavy_percent", _TRAFFIC["heavy_pct"], 20.0, 0, 100),
        Option("speed", _TRAFFIC["speed"], 100.0, 5, 200),
        Option("distance", _TRAFFIC["dist"], 50.0, 1, 1000),
        Option("duration", Text("Time simulated (s)"), 3600.0, 1, 31 * 86_400),
        Option("seed", Text("Random seed"), 0, 0),
        Option("lanes", Text("Lanes that share the traffic"), 1, 1, 20),
        *_EMISSION,
        Option("lane_spacing", Text("Distance between lanes (m)"), 3.5, 0, 50, advanced=True),
        Option("residual", Text("Residual noise to add (dB)"), None, 0, 120, advanced=True),
        Option("cells", Text("Cells of road (odd; the thesis has 25)"), 25, 3, 401, advanced=True),
        Option(
            "exact_counts",
            Text("Give every hour exactly its number of vehicles"),
            True,
            advanced=True,
        ),
    ),
    tables={"output": Text("Level over time"), "cases": Text("Groups of vehicles that make peaks")},
    numbers={
        "laeq": Text("LAeq (dB)"),
        "lamax": Text("LAFmax (dB)"),
        "la5": Text("LA5 (dB)"),
        "la10": Text("LA10 (dB)"),
        "la50": Text("LA50 (dB)"),
        "la90": Text("LA90 (dB)"),
        "la95": Text("LA95 (dB)"),
        "r90": Text("90 % range (dB)"),
        "r95": Text("95 % range (dB)"),
        "laeq_cumulant": Text("LAeq from cumulants (dB)"),
        "peaks": Text("Heavy-vehicle peaks an hour"),
        "peak_interval": Text("Mean interval of peaks of one kind (s)"),
        "recurrence": Text("Mean recurrence time of peaks of one kind (s)"),
        "settling_time": Text("Time until LAeq stays within 1 dB (s)"),
    },
    has_report=True,
)

FLUCTUATION = calculator(
    key="fluctuation",
    title=Text("Peaks, ranges and measuring time from traffic"),
    manual=(
        Text(
            "For each row of volume, heavy_pct, speed and dist: LAeq, LAFmax, the bounds of their "
            "difference, the 90 % and 95 % ranges, heavy-vehicle peaks an hour, and the seconds "
            "to measure for. With volume_n, heavy_pc_n and speed_n, also the differences between "
            "day and night."
        ),
        _TESTED,
        _REASON,
    ),
    function="fluctuation:fluctuation",
    fields={
        **_TRAFFIC,
        "lanes": Text("Lanes that share the traffic"),
        "volume_n": Text("Vehicles an hour by night, to compare"),
        "heavy_pc_n": Text("Heavy vehicles by night (%)"),
        "speed_n": Text("Mean speed by night (km/h)"),
    },
    options=(
        *_EMISSION,
        Option("accuracy", Text("Accuracy wanted of a measured LAeq (± dB)"), 1.0, 0.1, 3),
        Option(
            "confidence",
            Text("Confidence (%; if empty, the thesis's rule of 100 vehicles)"),
            None,
            50,
            99.99,
        ),
        Option(
            "chebyshev",
            Text("Use Chebyshev's bound, not the normal distribution, for the confidence"),
            False,
            advanced=True,
        ),
        Option(
            "endless",
            Text("Count distant traffic in the ranges, however far away"),
            False,
            advanced=True,
        ),
    ),
    tables={"output": Text("Peaks and ranges")},
    keeps_rows=True,
)

STATIC_MODELS = calculator(
    key="staticmodels",
    title=Text("Compare static road noise models"),
    manual=(
        Text(
            "For each row of volume, heavy_pct, speed and dist: the equal-spacing, ASJ 1975, "
            "ASJ 1993, FHWA, CoRTN, RLS-90, MITHRA and Leq 20 s formulas, as Maruyama's thesis "
            "prints them. They give different quantities at different distances, and are only "
            "the core of each model. Vehicle levels that the thesis does not print come from the "
            "emission edition, unless the table has them."
        ),
        _REASON,
    ),
    function="static_models:compare_static_models",
    fields={
        **_TRAFFIC,
        "gradient": Text("Gradient for CoRTN (%)"),
        "l0_light": Text("FHWA: a light vehicle's peak at 15 m (dB)"),
        "l0_heavy": Text("FHWA: a heavy vehicle's peak at 15 m (dB)"),
        "l20_light": Text("Leq 20 s of a light vehicle at 15 m (dB)"),
        "l20_heavy": Text("Leq 20 s of a heavy vehicle at 15 m (dB)"),
    },
    options=(
        *_EMISSION,
        Option("ground", Text("FHWA: ground parameter α (0 is hard)"), 0.0, 0, 1, advanced=True),
        Option("deviation", Text("FHWA: deviation of the peaks (dB)"), 0.0, 0, 10, advanced=True),
        Option("exponent", Text("Leq 20 s: distance exponent ε"), 0.66, 0, 2, advanced=True),
        Option(
            "equivalence",
            Text("MITHRA: light vehicles to a heavy one (if empty, by the edition)"),
            None,
            1,
            50,
            advanced=True,
        ),
    ),
    tables={"output": Text("Levels by each model")},
    keeps_rows=True,
)
