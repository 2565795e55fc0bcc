"""Which lines are assessed, and which are only heard."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ....assessment.roads.joining import road_numbers
from ....assessment.settings import PERIODS
from ....common.messages import Text
from ...tables.table import Table

_SHOWN = "_shown"  # from QGIS, where only part of a layer was given: yes, unselected or filtered
_SOUND = [f"{name}_{period}" for name in ("light", "heavy", "meas") for period in PERIODS]


def are_heard(table: Table, lines: np.ndarray) -> np.ndarray:
    """A selection only chooses what to count, so the rest of the layer is heard.

    A filter may also say what the layer is, such as one scenario of several. Of what it hides,
    only the lines that carry a shown road on are heard.
    """
    if _SHOWN not in table.frame:
        return np.ones(len(table), dtype=bool)
    shown = table.frame[_SHOWN].to_numpy(object)
    road = road_numbers(lines)
    hidden = (shown == "filtered") & ~np.isin(road, road[shown != "filtered"])
    silent = np.all([pd.isna(table.texts(name)) for name in [*_SOUND, "meas_from"]], axis=0)
    silent &= (shown != "yes") & ~hidden
    table.warn(
        Text(
            "{layer}: lines that the layer's filter hides are not heard. To hear them, remove the "
            "filter, and select the roads to count or mark them in 'assessed'",
            layer=table.layer,
        ).plainly("Some roads in the data were excluded, and their sound is left out"),
        hidden,
    )
    table.warn(
        Text(
            "{layer}: lines not chosen and without traffic are not heard",
            layer=table.layer,
        )
        .plainly("The sound of roads that are not assessed and have no traffic data is left out")
        .remedied("Give traffic to those that matter"),
        silent,
    )
    return ~(hidden | silent)


def are_assessed(table: Table) -> np.ndarray:
    marked = table.booleans("assessed")
    assessed = np.where(pd.isna(marked), True, marked).astype(bool)
    if _SHOWN in table.frame:
        assessed &= table.frame[_SHOWN].to_numpy(object) == "yes"
    table.notes.add(
        Text(
            "{layer}: lines that are heard, but whose dwellings are not counted", layer=table.layer
        ).plainly("Some roads add their sound, but the dwellings along them are not assessed"),
        (~assessed).sum(),
    )
    return assessed
