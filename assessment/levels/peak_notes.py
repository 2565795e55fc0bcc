"""Where a peak level or count leaves the ground that Maruyama's thesis tested."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...common.messages import Text

MEANINGS = {
    "speed": Text("speed outside the 80 to 120 km/h that the thesis studied"),
    "distance": Text("distance from the lane outside the 25 to 100 m that the thesis studied"),
    "sparse": Text("fewer than the 240 vehicles an hour that the thesis studied"),
    "crowded": Text("1,000 or more vehicles an hour in a lane, beyond the headway model"),
    "heavy_share": Text("heavy vehicles outside the 5 to 30 % that the thesis studied"),
    "no_heavy": Text("no heavy vehicles, so the maximum is that of a light one"),
    "masked": Text("one vehicle is quieter than LAeq, so peaks hardly stand out"),
    "cut_off": Text(
        "the quiet end of a range leaves out traffic beyond 6.25 distances, as the thesis does, "
        "so the range is too wide for a long open road"
    ),
    "nonsteady": Text("non-steady flow, where the thesis assumes one steady speed"),
    "shielded": Text("shielding of LAeq applied to the peak, which may be louder through gaps"),
    "measured": Text("vehicle levels shifted to match the measured LAeq"),
    "no_counts": Text("a measured road lacks night volumes or a speed, so its peaks are unknown"),
    "no_traffic": Text("no traffic by night"),
}


def note_names(where: Mapping[str, np.ndarray]) -> np.ndarray:
    """For each row the comma-separated names whose mask is true; an empty string for none."""
    names = [name for name in MEANINGS if name in where]
    bits = sum(where[name].astype(np.int64) << place for place, name in enumerate(names))
    values, which = np.unique(bits, return_inverse=True)
    texts = [",".join(n for place, n in enumerate(names) if value >> place & 1) for value in values]
    return np.array(texts, dtype=object)[which]
