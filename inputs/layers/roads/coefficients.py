"""The user's own emission coefficients."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ....acoustics.emission import vehicle_power
from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes
from ...tables.files import read_table
from ...tables.table import Table, layer_label
from .attributes import FLOWS, PAVEMENTS

_NEEDED = ("pavement", "b", "a_light", "a_heavy")
_PLAUSIBLE = (70.0, 130.0)  # dB, for one vehicle


def read_emission_table(given: pd.DataFrame | Path | str, notes: Notes) -> tuple[dict, ...]:
    """Rows like those of `resources/emission/asj2018.csv`."""
    frame = given if isinstance(given, pd.DataFrame) else read_table(Path(given), _NEEDED)
    if len(frame):
        frame = frame[~frame.iloc[:, 0].astype(str).str.startswith("#")]
    table = Table(frame, layer_label(Text("Emission table"), frame), {}, notes)
    if not len(table) or not all(map(table.has, _NEEDED)):
        raise InputError(
            tr(
                "{layer} needs rows with {needed}. It may also have road, flow, v_min, v_max, "
                "c_light and c_heavy.",
                layer=table.layer,
                needed=", ".join(_NEEDED),
            )
        )
    either = {"any": "any"}
    roads = {**either, "expressway": "expressway", "ordinary": "ordinary"}
    rows = pd.DataFrame(
        {
            "pavement": table.choices("pavement", PAVEMENTS, "dense, porous"),
            "road": table.choices("road", roads, "any, expressway, ordinary"),
            "flow": table.choices("flow", {**either, **FLOWS}, "any, steady, nonsteady"),
            **{name: table.numbers(name, 1, 200) for name in ("v_min", "v_max")},
            **{name: table.numbers(name) for name in ("b", "a_light", "a_heavy")},
            **{name: table.numbers(name, -20, 20) for name in ("c_light", "c_heavy")},
        }
    )
    for name in _NEEDED:
        table.refuse(name, rows[name].isna().to_numpy(), tr("fill it in."))
    usual: dict[str, Any] = {"road": "any", "flow": "any", "v_min": 1.0, "v_max": 200.0}
    rows = rows.fillna({**usual, "c_light": 0.0, "c_heavy": 0.0})
    table.refuse("v_max", (rows["v_max"] < rows["v_min"]).to_numpy(), tr("it is below v_min."))
    records = tuple(rows.to_dict("records"))
    powers = np.array([_at_usual_speed(row) for row in records])
    for name, power in zip(("a_light", "a_heavy"), powers.T):
        table.refuse(
            name,
            (power < _PLAUSIBLE[0]) | (power > _PLAUSIBLE[1]),
            tr("a + b lg V is no sound power level of a vehicle (70 to 130 dB). Check a and b."),
        )
    notes.add(
        Text("{layer} takes the place of the emission formula", layer=table.layer).plainly(
            "The vehicles' sound power follows the author's own table, and not a published formula"
        )
    )
    return records


def _at_usual_speed(row: dict) -> tuple[float, float]:
    anywhere = {**row, "pavement": "dense", "road": "any", "flow": "any"}
    power = vehicle_power(60, edition=[anywhere])
    return float(power.light), float(power.heavy)
