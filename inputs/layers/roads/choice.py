"""Which lines are assessed, and which are only heard."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ....assessment.roads.joining import road_numbers
from ....assessment.settings import PERIODS
from ....common.messages import Text
from ....common.notes import Notes
from ...tables.table import Table
from ..crs import metric_crs
from ..geometry import LINES, clean_lines
from ..layer import Layer

_SHOWN = "_shown"  # from QGIS, where only part of a layer was given: yes, unselected or filtered
_SOUND = [f"{name}_{period}" for name in ("light", "heavy", "meas") for period in PERIODS]


def are_heard(table: Table, lines: np.ndarray) -> np.ndarray:
    """A selection only chooses what to count, so the rest of the layer is heard.

    A filter may also say what the layer is, such as one scenario of several. Of what it hides,
    only the lines that carry a shown road on are heard.
    """
    if _SHOWN not in table.frame:
        return np.ones(len(table), dtype=bool)
    shown, hidden = table.frame[_SHOWN].to_numpy(object), _filtered_out(table, lines)
    silent = np.all([pd.isna(table.texts(name)) for name in [*_SOUND, "meas_from"]], axis=0)
    silent &= (shown != "yes") & ~hidden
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


def without_filtered_out(roads: pd.DataFrame, notes: Notes) -> pd.DataFrame:
    """For the steps that prepare roads: what will not be heard must not share a shown line's
    traffic or width either."""
    if _SHOWN not in roads or not (filtered := (roads[_SHOWN] == "filtered").to_numpy()).any():
        return roads
    if "geometry" in roads:
        layer = Layer.checked(roads, Text("Roads"), LINES, Notes())
        crs = metric_crs(layer.crs, layer.shapes, layer.crs, layer.label, Notes())
        lines = clean_lines(layer.shapes_in(crs), layer.label, Notes(), roads)
        rows = np.flatnonzero(pd.notna(lines))
        table = Table(roads.iloc[rows], layer.label, {}, notes)
        filtered = filtered & pd.isna(lines)
        filtered[rows] = _filtered_out(table, lines[rows])
    return roads[~filtered]


def _filtered_out(table: Table, lines: np.ndarray) -> np.ndarray:
    shown, road = table.frame[_SHOWN].to_numpy(object), road_numbers(lines)
    hidden = (shown == "filtered") & ~np.isin(road, road[shown != "filtered"])
    table.warn(
        Text(
            "{layer}: lines that the layer's filter hides are not heard. To hear them, remove the "
            "filter, and select the roads to count or mark them in 'assessed'",
            layer=table.layer,
        ).plainly("Some roads in the data were excluded, and their sound is left out"),
        hidden,
    )
    return hidden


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
