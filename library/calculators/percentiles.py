"""Leq from percentile levels."""

from ...common.messages import Text
from ..calculator import Calculator

LEQ_FROM_PERCENTILES = Calculator(
    key="leqfrompercentiles",
    title=Text("Leq from percentile levels"),
    manual=(
        Text(
            "Estimates Leq from old road traffic records of L5, L10, L50, L90 and L95, after "
            "Suzuki, Mitome and Eda. Each row gets the estimates that its levels allow."
        ),
        Text(
            "leq_r90, leq_r80 and leq_l5 assume a normal distribution. leq_reg, leq_reg5 and "
            "leq_reg10 are regressions on L50, L5 and L10. leq_weib fits a Weibull distribution."
        ),
        Text(
            "All are poor in sparse night traffic: see the field 'caution'. An impossible row "
            "gets nulls and a 'reason'."
        ),
    ),
    function="percentiles:leq_from_percentiles",
    fields={
        f"l{percent}": Text("L{percent} (dB)", percent=percent) for percent in (5, 10, 50, 90, 95)
    },
    tables={"output": Text("Estimated Leq")},
    keeps_rows=True,
)
