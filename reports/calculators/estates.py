"""The page of the block simulation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...common.messages import tr
from ..elements.charts import Series, chart
from ..elements.markup import Markup
from ..elements.page import figure, page, section, table


def distribution_chart(distribution: pd.DataFrame, mode: float, share: float) -> Markup:
    """Bars of 1 dB, and the share within ±3 dB, as in figure 5 of the 2007 paper."""
    bars = distribution.groupby(np.floor(distribution["loss"] + 0.5))["share"].sum()
    return chart(
        [
            Series(tr("Receivers in each 1 dB class"), bars.index, bars, "bars"),
            Series(tr("Receivers within ±3 dB"), distribution["loss"], distribution["within"]),
            Series(tr("Modal value"), [mode], [share], "points", "#000"),
        ],
        tr("Insertion loss (dB)"),
        tr("Share of receivers (%)"),
    )


def estates_html(
    distribution: pd.DataFrame, mode: float, share: float, settings: Sequence[tuple[Any, Any]]
) -> str:
    results = table(
        [tr("Modal insertion loss (dB)"), tr("Share within ±3 dB (%)")], [[mode, share]]
    )
    return page(
        tr("Insertion loss behind detached houses"),
        results,
        figure(distribution_chart(distribution, mode, share)),
        section(
            tr("Conditions"),
            table([tr("Condition"), tr("Value")], [(a, str(b)) for a, b in settings]),
        ),
    )
