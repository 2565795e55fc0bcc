"""Reads an input that is a text table or a sheet, alike for both front ends."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from ..common.options import POINTS, Input
from ..inputs.sources.point_tables import read_point_table
from ..inputs.tables.typed import read_typed


def read_input_table(
    one: Input, path: Path, sheet: str | None, chosen: Mapping[str, str]
) -> pd.DataFrame:
    """A text table or a sheet for this input, given the columns that the user chose."""
    if one.kind == POINTS:
        columns = [chosen[name] for name in one.fields if name in chosen]
        return read_point_table(path, one.role or one.label, sheet, columns)
    return read_typed(path, {name: chosen.get(name, name) for name in one.fields}, sheet)
