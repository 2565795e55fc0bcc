"""The closed forms of Maruyama's thesis, for each row of a table."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_level
from ...acoustics.dynamic import fluctuation as forms
from ...acoustics.dynamic.measuring_time import measuring_time, vehicles_needed
from ...acoustics.dynamic.stream import LANE_CAPACITY, Stream, mean_intensity
from ...acoustics.dynamic.studied_range import outside_study
from ...assessment.levels.peak_notes import MEANINGS, note_names
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.runner import Runner
from ..job import described
from ..outcome import Outcome
from .rows import open_table
from .traffic_jobs import FLUCTUATION
from .traffic_rows import TrafficRows

_NIGHT_FIELDS = ("volume_n", "heavy_pc_n", "speed_n")


@described(FLUCTUATION)
def fluctuation(
    table: pd.DataFrame,
    *,
    fields: Mapping[str, str] | None = None,
    runner: Runner | None = None,
    edition: str = "asj1993",
    flow: str = "steady",
    accuracy: float = 1.0,
    confidence: float | None = None,
    chebyshev: bool = False,
    endless: bool = False,
) -> Outcome:
    """Levels, ranges, peak counts and measuring time from `volume`, `heavy_pct`, `speed`, `dist`.

    >>> row = pd.DataFrame({"volume": [500], "heavy_pct": [20], "speed": [100], "dist": [50]})
    >>> fluctuation(row).tables["output"]["meas_time"].tolist()
    [720.0]
    """
    if chebyshev and confidence is None:
        raise InputError(tr("CHEBYSHEV needs a CONFIDENCE, such as 75 or 90."))
    rows = TrafficRows(open_table(table, fields), edition, flow)
    lanes = rows.optional("lanes", (1, 20), "", 1, 1)
    rows.reasons.add(lanes % 1 > 0, Text("'{field}' is not a whole number", field="lanes"))
    stream, distance = rows.stream(lanes=lanes), rows.distance()
    rows.reasons.add(
        rows.usable & (stream.lane_volume >= LANE_CAPACITY),
        Text("the headway model needs fewer than 1,000 vehicles an hour a lane; see 'lanes'"),
    )

    laeq, single = to_level(mean_intensity(stream, distance)), forms.pass_by_level(stream, distance)
    low, high = forms.peak_excess_bounds(stream, distance)
    r90, r95 = (forms.level_range(stream, distance, share, endless=endless) for share in (90, 95))
    traffic = stream.volume, stream.heavy_share, stream.lanes
    columns = {
        "laeq": laeq,
        "lamax": np.maximum(single, laeq),
        "lamax_all": forms.pass_by_level_in_traffic(stream, distance),
        "dmax_low": low,
        "dmax_high": high,
        "la2_5": r95.upper,
        "la5": r90.upper,
        "la95": r90.lower,
        "la97_5": r95.lower,
        "r90": r90.width,
        "r95": r95.width,
        **{f"events{size}": forms.heavy_groups(*traffic, size) for size in (1, 2, 3)},
        "meas_time": measuring_time(
            stream.volume, vehicles_needed(accuracy, confidence, chebyshev=chebyshev)
        ),
    }
    if any(rows.table.has(name) for name in _NIGHT_FIELDS[:2]):
        columns.update(_against_night(rows, stream))

    where = outside_study(stream.volume, stream.heavy_share, stream.speed, lanes, distance)
    where.update(masked=single < laeq, cut_off=r95.cut_off)
    for name, found in where.items():
        rows.table.notes.warn(
            Text("Note '{name}': {meaning}", name=name, meaning=MEANINGS[name]),
            (found & rows.usable).sum(),
        )
    return rows.outcome({**columns, "note": note_names(where)})


def _against_night(rows: TrafficRows, day: Stream) -> dict[str, np.ndarray]:
    """A fault in the night's fields costs a row only these columns."""
    by_night = TrafficRows(rows.table, rows.edition, rows.flow)
    night = by_night.stream(_NIGHT_FIELDS)
    differences = {
        "dleq_dn": forms.laeq_difference(day, night),
        "dleq_dn43": forms.printed_laeq_difference(day, night),
        "dmax_nd": forms.lamax_difference(day, night),
    }
    columns = {name: by_night.results(values) for name, values in differences.items()}
    return {**columns, "reason_n": by_night.reasons.texts}
