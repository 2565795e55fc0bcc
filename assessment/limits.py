"""Which limit applies to a dwelling, and whether its levels meet it."""

from __future__ import annotations

import numpy as np

from ..acoustics.decibels import round_half_up
from ..common.tables import resource_table
from .settings import PERIODS, Settings

RESULTS = ("both_met", "day_only", "night_only", "neither")


def proximal_depth(road_class: np.ndarray, lanes: np.ndarray) -> np.ndarray:
    """How far the proximal space (近接空間) reaches from the edge; 0 unless a trunk road."""
    trunk = (road_class != "municipal") | (lanes >= 4)
    return np.where(trunk, np.where(lanes > 2, 20.0, 15.0), 0.0)


def limits(
    area_type: np.ndarray, lanes: np.ndarray, proximal: np.ndarray, standard: str
) -> np.ndarray:
    """Day and night limits side by side, from `resources/limits.csv`."""
    result = np.zeros((len(lanes), len(PERIODS)), dtype=int)
    for row in reversed(resource_table("limits.csv")):
        fits = (proximal == (row["proximal"] == "yes")) & (lanes >= int(row["least_lanes"]))
        if row["area_type"] != "any":
            fits &= area_type == row["area_type"]
        result[fits] = [int(row[f"{standard}_{period}"]) for period in PERIODS]
    return result


def exceeds(levels: np.ndarray, limit: np.ndarray, rounded: bool) -> np.ndarray:
    """A level equal to the limit meets it, and so does a period without a level."""
    return (round_half_up(levels) if rounded else levels) > limit


def judge(
    levels: np.ndarray,
    area_type: np.ndarray,
    lanes: np.ndarray,
    proximal: np.ndarray,
    settings: Settings,
) -> dict[str, np.ndarray]:
    """`limit_d`, `limit_n` and `result`, a position in RESULTS, for [receiver, period] in dB."""
    limit = limits(area_type, lanes, proximal, settings.standard)
    columns = {f"limit_{period}": one for period, one in zip(PERIODS, limit.T)}
    return {**columns, "result": result_of(exceeds(levels, limit, settings.round))}


def result_of(over: np.ndarray) -> np.ndarray:
    """The position in RESULTS, from whether the day and the night limit are exceeded."""
    return np.ravel_multi_index(over.T.astype(int), (2, 2))


def result_names(result: np.ndarray) -> np.ndarray:
    return np.array(RESULTS, dtype=object)[result]
