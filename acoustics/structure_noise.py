"""Sound that a viaduct radiates under heavy vehicles. Data: `resources/emission/decks.csv`."""

from __future__ import annotations

import unicodedata

import numpy as np
from numpy.typing import ArrayLike

from ..common.tables import resource_table
from .decibels import to_level

_ROWS = resource_table("emission/decks.csv")
_SILENT_SPEED, _FULL_SPEED = 30.0, 40.0  # km/h

DECKS = {row["deck"]: float(row["a"]) for row in _ROWS}
DECK_NAMES = {
    unicodedata.normalize("NFKC", spelling).lower(): row["deck"]
    for row in _ROWS
    for name in (row["deck"], *row["names"].split("|"))
    for spelling in (
        name,
        name.replace("_", " "),
        *([] if name.isascii() else [name + "橋", name.replace("鈑", "板")]),
    )
}


def structure_power(deck_keys: ArrayLike, speed: ArrayLike) -> np.ndarray:
    """A heavy vehicle's L_WA = a + 30 lg V. Silence, NaN, for anything but a key of `DECKS`.

    The formula begins at 40 km/h. Below, its energy fades evenly to silence at 30 km/h.

    >>> structure_power(["concrete_box", None], 100).round(1).tolist()
    [95.9, nan]
    """
    keys = np.asarray(deck_keys, dtype=object).astype(str)
    constant = np.select([keys == key for key in DECKS], list(DECKS.values()), np.nan)
    speeds = np.asarray(speed)
    share = np.clip((speeds - _SILENT_SPEED) / (_FULL_SPEED - _SILENT_SPEED), 0, 1)
    power = constant + to_level(share * speeds.astype(float) ** 3)
    return np.asarray(power, np.float32 if speeds.dtype == np.float32 else float)
