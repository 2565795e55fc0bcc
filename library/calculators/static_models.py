"""The static models of Maruyama's first chapter side by side, for each row of a table."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...acoustics import static_models as models
from ...acoustics.decibels import to_energy, to_level
from ...acoustics.dynamic.stream import point_intensity
from ...common.messages import Text
from ...common.runner import Runner
from ..job import described
from ..outcome import Outcome
from .rows import open_table
from .traffic_jobs import STATIC_MODELS
from .traffic_rows import TrafficRows


@described(STATIC_MODELS)
def compare_static_models(
    table: pd.DataFrame,
    *,
    fields: Mapping[str, str] | None = None,
    runner: Runner | None = None,
    edition: str = "asj1993",
    flow: str = "steady",
    ground: float = 0.0,
    deviation: float = 0.0,
    exponent: float = 0.66,
    equivalence: float | None = None,
) -> Outcome:
    """Each model's own quantity from `volume`, `heavy_pct`, `speed` and `dist`."""
    rows = TrafficRows(open_table(table, fields), edition, flow)
    stream, distance = rows.stream(), rows.distance()
    gradient = rows.optional("gradient", (-50, 50), "%", 0, "0 %")
    volume, speed, percent = stream.volume, stream.speed, 100 * stream.heavy_share
    power = to_level(stream.mean_power)

    def vehicle_level(name: str, calculated: np.ndarray) -> np.ndarray:
        return rows.optional(name, (20, 120), "dB", calculated, Text("the edition's level"))

    fhwa, leq20 = np.zeros(len(table)), np.zeros(len(table))
    for kind, count, energy in (
        ("light", volume * (1 - stream.heavy_share), stream.light_power),
        ("heavy", volume * stream.heavy_share, stream.heavy_power),
    ):
        peak = to_level(point_intensity(energy, models.REFERENCE_DISTANCE))
        peak = vehicle_level(f"l0_{kind}", peak)
        fhwa += to_energy(
            models.fhwa_laeq(peak, count, speed, distance, deviation=deviation, ground=ground)
        )
        short = vehicle_level(f"l20_{kind}", models.pass_by_leq20(to_level(energy), speed))
        leq20 += to_energy(models.leq20_laeq(short, count, distance, exponent))

    as_light = equivalence or stream.heavy_power / stream.light_power
    return rows.outcome(
        {
            "equal_leq": models.equal_spacing_laeq(power, stream.spacing, distance),
            "equal_l50": models.equal_spacing_percentile(power, stream.spacing, distance),
            "asj75_l50": models.asj1975_l50(power, stream.spacing, distance),
            "asj93_leq": models.asj1993_laeq(power, volume, speed, distance),
            "fhwa_leq": to_level(fhwa),
            "cortn_l10": models.cortn_l10(volume, percent, speed, gradient),
            "rls90_l25": models.rls90_level(volume, percent),
            "mithra_lw": models.mithra_power(volume, percent, speed, as_light),
            "leq20_leq": to_level(leq20),
        }
    )
