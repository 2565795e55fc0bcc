"""The window grades: Menteki's own, or the user's table."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import pandas as pd

from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes
from ....common.tables import resource_table
from ...tables.files import read_table
from ...tables.table import Table, layer_label

_NEEDED = ("window", "insulation")


def read_windows(given: pd.DataFrame | Path | str | None, notes: Notes) -> dict[str, float]:
    """Each grade's insulation in dB, the weakest first. Equal ones keep the table's order."""
    if given is None:
        return {row["window"]: float(row["insulation"]) for row in resource_table("windows.csv")}
    frame = given if isinstance(given, pd.DataFrame) else read_table(Path(given), _NEEDED)
    if not frame.empty:
        frame = frame[~frame.iloc[:, 0].astype(str).str.startswith("#")]
    table = Table(frame, layer_label(Text("Window grades"), frame), {}, notes)
    if not len(table) or not all(map(table.has, _NEEDED)):
        raise InputError(
            tr(
                "{layer} needs a row for each grade, with its name in 'window' and its sound "
                "insulation in dB in 'insulation'.",
                layer=table.layer,
            )
        )
    names, insulation = table.texts("window"), table.numbers("insulation", 0, 80, unit="dB")
    table.refuse("window", pd.isna(names), tr("fill it in."))
    table.refuse("insulation", np.isnan(insulation), tr("fill it in."))
    repeated = pd.Series(names).duplicated().to_numpy()
    table.refuse("window", repeated, tr("an earlier row has this name. Give each grade its own."))
    return {names[row]: float(insulation[row]) for row in np.argsort(insulation, kind="stable")}
