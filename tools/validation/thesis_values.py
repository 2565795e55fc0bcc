"""What Maruyama's thesis publishes. Rows of four are its samples 10, 20, 30 and 40."""

from __future__ import annotations

import numpy as np
import pandas as pd

SAMPLES = (10, 20, 30, 40)

# Tables 4-1 and 4-2: two hours by night and two by day.
VOLUME = np.array([419, 346, 677, 763])
HEAVY = np.array([86, 67, 96, 103])
SPEED = np.array([96.5, 104, 91.5, 92.9])
DISTANCE = 50.0

# Table 3-1: minutes to measure, by vehicles an hour.
MINUTES = {100: 60, 200: 30, 300: 20, 500: 12, 1000: 6}

# Tables 4-3 and 4-4.
LAEQ = {"measured": (62.6, 62.4, 63.6, 64.4), "simulated": (62.7, 62.7, 63.8, 64.5)}
LAMAX = {"measured": (69, 70, 68.5, 69), "simulated": (69.5, 70.3, 68.9, 69.4)}
DAY_NIGHT_PAIRS = ((30, 10), (30, 20), (40, 10), (40, 20))
LAEQ_DAY_LESS_NIGHT = {"measured": (1, 1.2, 1.8, 2), "calculated": (1, 1.3, 1.6, 1.8)}
LAMAX_NIGHT_LESS_DAY = {"measured": (0.5, 1.5, 0, 1), "calculated": (0.5, 1.1, 0.3, 0.9)}

# Table 4-5: LAFmax − LAeq.
EXCESS = {"dmax_low": (6.1, 7.3, 4.4, 4), "dmax_high": (8.5, 9.5, 7, 6.8)}

# Table 5-1: times an hour that one, two and three heavy vehicles pass together.
EVENTS = {
    "events1": (72, 59, 83, 89),
    "events2": (6.3, 3.8, 6, 6.3),
    "events3": (0.5, 0.3, 0.4, 0.5),
}
SIMULATED_EVENTS = {"events1": (68, 57, 76, 83), "events2": (9, 5, 10, 10), "events3": (0, 0, 0, 0)}

# Tables 6-2 and 6-4 (50 m), 6-5 and 6-6: by distance and field.
RANGES = {
    (50, "la2_5"): (69.3, 69.9, 68.9, 69.1),
    (50, "la5"): (69.3, 69.9, 69, 69.1),
    (50, "la95"): (48.2, 46.6, 58.3, 59.1),
    (50, "la97_5"): (46, 44.4, 57.1, 57.9),
    (25, "r90"): (27, 29.2, 22.3, 21.7),
    (25, "r95"): (29, 31.5, 24.6, 24),
    (50, "r90"): (21.1, 23.3, 10.7, 10),
    (50, "r95"): (23.3, 25.5, 11.8, 11.2),
    (100, "r90"): (9.1, 11.2, 6.1, 5.6),
    (100, "r95"): (10.2, 12.3, 6.7, 6.2),
}
SIMULATED_RANGES = {
    (50, "la2_5"): (69, 69.5, 68, 68.4),
    (50, "la5"): (67.5, 68.5, 67.5, 68),
    (50, "la95"): (48.5, 47.3, 57, 60),
    (50, "la97_5"): (47.8, 46.1, 55.5, 59),
    (25, "r90"): (25, 26.9, 20.2, 19.8),
    (25, "r95"): (26.8, 29, 22.8, 22),
    (50, "r90"): (19, 21.2, 10.5, 8),
    (50, "r95"): (21.2, 23.4, 12.5, 9.4),
    (100, "r90"): (9.7, 11.7, 6.6, 6),
    (100, "r95"): (10.9, 12.8, 7.5, 6.9),
}

# Section 2.3.2: distance, vehicles an hour, heavy vehicles, and LA5, LA50, LA95. It gives the
# speed only as 90 to 110 km/h.
DISTRIBUTIONS = (
    (50, 837, 116, (70, 65, 62)),
    (50, 374, 61, (69, 62, 55)),
    (100, 777, 77, (66, 62, 59)),
    (100, 385, 68, (65, 59, 53)),
)

# How near ours must come, in the unit of each table.
TOLERANCE = {"laeq": 1.0, "day_night": 0.1, "excess": 0.25, "events": 1.0, "ranges": 0.3}


def samples(distance: float = DISTANCE) -> pd.DataFrame:
    """The four hours as the input of a calculator."""
    columns = {"volume": VOLUME, "heavy_pct": 100 * HEAVY / VOLUME, "speed": SPEED}
    return pd.DataFrame({**columns, "dist": distance}, index=SAMPLES)


def day_night_pairs() -> pd.DataFrame:
    day, night = (samples().loc[list(side)] for side in zip(*DAY_NIGHT_PAIRS))
    names = {"volume_n": "volume", "heavy_pc_n": "heavy_pct", "speed_n": "speed"}
    return day.assign(**{new: night[old].to_numpy() for new, old in names.items()})
