"""Old records of percentile levels to Leq."""

from __future__ import annotations

import itertools
from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...acoustics import percentile_leq as model
from ...common.messages import Text
from ...common.runner import Runner
from ..job import described
from ..outcome import Outcome
from .jobs import LEQ_FROM_PERCENTILES
from .rows import LOUDEST, QUIETEST, Remarks, beside, open_table, require, row_numbers

_NAMES = ("l5", "l10", "l50", "l90", "l95")
_PARTING = 1.0  # dB; the records themselves are in whole decibels


@described(LEQ_FROM_PERCENTILES)
def leq_from_percentiles(
    table: pd.DataFrame, *, fields: Mapping[str, str] | None = None, runner: Runner | None = None
) -> Outcome:
    """Adds each of Suzuki, Mitome and Eda's estimates that a row's levels allow.

    >>> records = pd.DataFrame({"l5": [75], "l50": [65], "l95": [55]})
    >>> leq_from_percentiles(records).tables["output"]["leq_r90"].round(1).tolist()
    [69.3]
    """
    rows = open_table(table, fields)
    if not any(map(rows.has, _NAMES[:3])):
        require(rows, "l50")
    reasons, cautions = Remarks(len(rows), rows.notes), Remarks(len(rows), rows.notes)
    levels = np.array([row_numbers(rows, n, QUIETEST, LOUDEST, "dB", reasons) for n in _NAMES])
    for high, low in itertools.combinations(range(len(_NAMES)), 2):
        reasons.add(
            reasons.none & (levels[high] < levels[low]),
            Text("{high} is below {low}", high=_NAMES[high].upper(), low=_NAMES[low].upper()),
        )
    reasons.add(reasons.none & np.isnan(levels[:3]).all(axis=0), Text("L5, L10 or L50 is needed"))
    l5, l10, l50, l90, l95 = np.where(reasons.none, levels, np.nan)
    cautions.add(
        model.looks_sparse(l5, l10, l50, l90, l95),
        Text("typical of sparse night traffic, where the estimates are poor"),
    )
    cautions.add(
        model.regression_l50(l50) > l5,
        Text("leq_reg is above L5: the regression was made for roadsides"),
    )
    added = {
        "leq_r90": model.from_range_90(l5, l50, l95),
        "leq_r80": model.from_range_80(l10, l50, l90),
        "leq_l5": model.from_upper_range(l5, l50),
        "leq_reg": model.regression_l50(l50),
        "leq_reg5": model.regression_l5(l5),
        "leq_reg10": model.regression_l10(l10),
        **_weibull(l5, l10, l50, np.where(np.isnan(l95), l90, l95), cautions),
        "reason": reasons.texts,
        "caution": cautions.texts,
    }
    return Outcome({"output": beside(table, added)}, notes=rows.notes)


def _weibull(
    l5: np.ndarray, l10: np.ndarray, l50: np.ndarray, residual: np.ndarray, cautions: Remarks
) -> dict[str, np.ndarray]:
    shape, scale = model.weibull_fit(l5, l10, l50, residual)
    excess, integral = model.weibull_excess(shape, scale), model.weibull_integral(shape, scale)
    cautions.add(
        np.isnan(shape) & ~np.isnan(np.fmax(l5, l10) + l50 + residual),
        Text("no Weibull distribution fits equal levels"),
    )
    cautions.add(
        ~np.isnan(shape)
        & (
            (shape != np.clip(shape, *model.TABLE_SHAPES))
            | (scale != np.clip(scale, *model.TABLE_SCALES))
        ),
        Text("the Weibull fit lies outside the paper's table"),
    )
    cautions.add(
        np.abs(integral - excess) > _PARTING,
        Text("the full Weibull integral diverges, or is over 1 dB from the paper's value"),
    )
    return {
        "leq_weib": residual + excess,
        "weib_m": shape,
        "weib_eta": scale,
        "leq_wint": np.where(np.isinf(integral), np.nan, residual + integral),
    }
