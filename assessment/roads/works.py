"""What a new pavement or another speed does to an emission, however that was found."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_level
from ...acoustics.emission import Edition
from ..flags import flag
from ..settings import PERIODS
from .emission import Emission, traffic_emission
from .track import Track

# The fields that works change, and those that say what they were when the levels were measured.
FORMER = {
    "pavement": "was_pave",
    "pave_age": "was_age",
    "speed_d": "was_spd_d",
    "speed_n": "was_spd_n",
}
# A validated table with such lines describes the time of measuring, and has the present in these.
PRESENT = {name: f"now_{name}" for name in FORMER}

# For a measured line without them. They hardly matter to a difference.
USUAL_HEAVY_SHARE = 0.1
_USUAL_SPEED, _USUAL_EXPRESSWAY_SPEED = 50.0, 80.0


def after_works(
    emission: Emission, before: pd.DataFrame, after: pd.DataFrame, track: Track, edition: Edition
) -> Emission:
    """Changed by the calculated difference between two tables of the same lines."""
    old, new = (traffic_emission(_with_traffic(t), track, edition) for t in (before, after))
    ratio = new.power / old.power
    power = emission.sources.power * (new.sources.power + 1e-9) / (old.sources.power + 1e-9)
    redrawn = (old.flags ^ new.flags) & flag("speed_range", np.array(True))
    return replace(
        emission,
        sources=new.sources.with_power(power),
        calculated=emission.calculated * ratio,
        measured=emission.measured + to_level(ratio).round(3),
        flags=emission.flags & ~redrawn | new.flags & redrawn,
    )


def _with_traffic(roads: pd.DataFrame) -> pd.DataFrame:
    usual = np.where(roads["road_class"] == "expressway", _USUAL_EXPRESSWAY_SPEED, _USUAL_SPEED)
    columns = {}
    for period in PERIODS:
        light, heavy, speed = (
            roads[f"{name}_{period}"].to_numpy(float) for name in ("light", "heavy", "speed")
        )
        uncounted = light + heavy == 0
        columns[f"light_{period}"] = light + uncounted * (1 - USUAL_HEAVY_SHARE)
        columns[f"heavy_{period}"] = heavy + uncounted * USUAL_HEAVY_SHARE
        columns[f"speed_{period}"] = np.where(np.isnan(speed), usual, speed)
        columns[f"meas_{period}"] = np.full(len(roads), np.nan)
    return roads.assign(**columns)
