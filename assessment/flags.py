"""What a reviewer should know about a level. Flags travel as bits and are written as names."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..common.messages import Text

MEANINGS = {
    "density_high": Text("building density above 0.375, taken as 0.375"),
    "density_low": Text("building density under 0.2, below the formula's range"),
    "above_roofs": Text(
        "receiver or road too high for the formula of building attenuation, which was not used"
    ),
    "upper_floor": Text("receiver above the ground floor, where the formula still has a share"),
    "cover_high": Text("building cover of the view triangle above 0.45, taken as 0.45"),
    "speed_range": Text("speed outside the emission formula's range, taken at its limit"),
    "no_traffic_d": Text("no traffic by day"),
    "no_traffic_n": Text("no traffic by night"),
    "measured": Text("road level set by a measurement"),
    "measured_behind": Text(
        "measured behind a wall, deck or other obstacle, so the road's power rests on its "
        "calculated loss"
    ),
    "estimated": Text("the building's dwellings are estimated from its floor area"),
    "on_road": Text("on the road surface or overlapping it; check the road's width"),
    "past_end": Text("beyond the end of the road line; too quiet if the road really goes on"),
    "in_building": Text("inside a building, which is left out as an obstacle"),
    "no_road": Text("no road within hearing range"),
    "open_view": Text(
        "sees most of the road, so the formula gave way to the three-dimensional calculation"
    ),
    "use_unknown": Text("a large building of unknown use, counted as one dwelling"),
    "calibrated": Text("the road's calculated emission was corrected"),
    "near_end": Text("so near the end of the road line that it is too quiet if the road goes on"),
}
OUT_OF_RANGE = ("density_high", "density_low", "cover_high")
_BITS = {name: 1 << place for place, name in enumerate(MEANINGS)}


def flag(name: str, where: np.ndarray) -> np.ndarray:
    """The bit of a flag where a condition holds, else 0. Combine flags with `|`."""
    return np.where(where, _BITS[name], 0).astype(np.int64)


def has_flag(bits: np.ndarray, name: str) -> np.ndarray:
    return (bits & _BITS[name]) != 0


def any_flag(bits: np.ndarray, names: Iterable[str]) -> np.ndarray:
    return (bits & sum(_BITS[name] for name in names)) != 0


def flag_names(bits: np.ndarray) -> np.ndarray:
    """Comma-separated names; an empty string for none."""
    values, which = np.unique(bits, return_inverse=True)
    names = [",".join(name for name, bit in _BITS.items() if value & bit) for value in values]
    return np.array(names, dtype=object)[which]
