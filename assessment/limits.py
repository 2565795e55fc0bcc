"""Which limit applies to a dwelling, and whether its levels meet it."""

from __future__ import annotations

import numpy as np

from ..acoustics.decibels import round_half_up
from ..common.tables import resource_table
from .settings import PERIODS

RESULTS = ("both_met", "day_only", "night_only", "neither")


def proximal_depth(road_class: np.ndarray, lanes: np.ndarray) -> np.ndarray:
    """How far the proximal space (近接空間) reaches from the edge; 0 unless a trunk road."""
    trunk = (road_class != "municipal") | (lanes >= 4)
    return np.where(trunk, np.where(lanes > 2, 20.0, 15.0), 0.0)


def limits(
    area_type: np.ndarray, lanes: np.ndarray, proximal: np.ndarray, standard: str
) -> np.ndarray:
    """Day and night limits side by side, from `resources/limits.csv`."""
    result = np.zeros((len(lanes), 2), dtype=int)
    for row in reversed(resource_table("limits.csv")):
        fits = (proximal == (row["proximal"] == "yes")) & (lanes >= int(row["least_lanes"]))
        if row["area_type"] != "any":
            fits &= area_type == row["area_type"]
        result[fits] = [int(row[f"{standard}_{period}"]) for period in PERIODS]
    return result


def exceeds(levels: np.ndarray, limit: np.ndarray, rounded: bool) -> np.ndarray:
    """A level equal to the limit meets it, and so does a period without a level."""
    return (round_half_up(levels) if rounded else levels) > limit


def result_names(over: np.ndarray) -> np.ndarray:
    """The result class from whether the day and the night limit are exceeded."""
    return np.array(RESULTS, dtype=object)[2 * over[:, 0] + over[:, 1]]
