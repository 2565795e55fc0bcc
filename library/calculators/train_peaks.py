"""The mean peak level of a row, given as such or as the peaks of single trains."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
import pandas as pd

from ...acoustics.decibels import level_mean
from ...acoustics.railway import upper_half_mean
from ...common.messages import Text
from ...inputs.tables.columns import name_key
from ...inputs.tables.table import Table
from ...inputs.tables.values import as_number, folded
from .rows import LOUDEST, QUIETEST, Remarks, row_numbers

_NUMBERED = re.compile(r"(peak|ピーク)\d+")


def numbered_columns(table: Table) -> list[str]:
    """peak1, peak2 and so on."""
    return [column for column in table.frame.columns if _NUMBERED.fullmatch(name_key(column))]


def samples(table: Table, places: pd.DataFrame, reasons: Remarks) -> pd.DataFrame:
    """For each row: `count`, `upper` (LMP) and `mean` of its peaks, and the sample's `number`.

    A row lists its own peaks, or holds one train's: rows that agree in `places` are then a sample.
    """
    listed = [own or [] for own in table.converted("peaks", _listed)]
    if columns := numbered_columns(table):
        cells = table.frame[columns].to_numpy(object)
        for row, values in enumerate(cells):
            listed[row] = listed[row] + [peak for value in values for peak in _cell(value)]
    wrong = np.array([not all(QUIETEST <= p <= LOUDEST for p in own) for own in listed])
    reasons.add(wrong, Text("one of the peaks is not a level"))

    single = row_numbers(table, "peak", QUIETEST, LOUDEST, "dB", reasons)
    pooled = np.flatnonzero(~np.isnan(single) & reasons.none)
    numbers = np.arange(len(table))
    results = np.full((len(table), 3), np.nan)
    for row, own in enumerate(listed):
        if own and not wrong[row]:
            results[row] = _statistics(own)
    for members in places.iloc[pooled].groupby(list(places)).indices.values():
        rows = pooled[members]
        numbers[rows], results[rows] = rows[0], _statistics(single[rows])
    return pd.DataFrame(results, columns=["count", "upper", "mean"]).assign(number=numbers)


def _statistics(peaks: Any) -> tuple[int, float, float]:
    return len(peaks), upper_half_mean(peaks), float(level_mean(peaks))


def _listed(value: Any) -> list[float] | None:
    if not isinstance(value, (list, tuple, np.ndarray)):
        value = re.split(r"[\s,;、/]+", folded(value) or "")
    return [peak for part in value for peak in _cell(part)] or None


def _cell(value: Any) -> list[float]:
    try:
        peak = as_number(value, "dB")
    except ValueError:
        return [np.inf]
    return [] if np.isnan(peak) else [peak]
