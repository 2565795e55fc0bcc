import math

import pandas as pd
import pytest

from menteki.common.errors import InputError
from menteki.library.calculators.percentiles import leq_from_percentiles


def estimates(**columns):
    return leq_from_percentiles(pd.DataFrame(columns)).tables["output"]


def test_every_estimate_of_a_full_record():
    row = estimates(L5=[76], L10=[74], L50=[66], L90=[59], L95=[57]).iloc[0]
    assert row["leq_r90"] == pytest.approx(66 + 361 / 94.016)
    assert row["leq_r80"] == pytest.approx(66 + 225 / 56.923)
    assert row["leq_l5"] == pytest.approx(66 + 100 / 23.504)
    assert row["leq_reg"] == pytest.approx(71.491)
    assert 0.963 * row["leq_reg5"] + 8.623 == pytest.approx(76)
    assert 1.006 * row["leq_reg10"] + 3.205 == pytest.approx(74)
    assert row[["reason", "caution"]].isna().all()


@pytest.mark.parametrize("residual", ["l95", "l90"])
def test_the_weibull_estimate_is_the_residual_level_plus_table_2(residual):
    l5, l50 = (50 + 10 * math.sqrt(-math.log(p)) for p in (0.05, 0.5))
    row = estimates(l5=[l5], l50=[l50], **{residual: [50]}).iloc[0]
    assert row[["weib_m", "weib_eta", "leq_weib"]].tolist() == pytest.approx(
        [2, 10, 61.8], abs=0.05
    )


def test_impossible_rows_get_a_reason_and_the_others_their_levels():
    rows = estimates(l5=[75, 60, "7o", 999, None], l50=[65, 65, 65, 65, None], l95=[55] * 5)
    assert rows["leq_r90"].notna().tolist() == [True, False, False, False, False]
    assert rows.filter(like="leq_")[1:].isna().all(axis=None)
    assert rows["reason"][1] == "L5 is below L50"
    assert rows["reason"][1:].notna().all()


def test_sparse_night_traffic_and_a_diverging_integral_are_flagged():
    rows = estimates(l5=[75, 70, 60], l50=[65, 45, 60], l95=[55, 42, 60])
    assert pd.isna(rows["caution"][0])
    assert "sparse" in rows["caution"][1] and "diverges" in rows["caution"][1]
    assert rows["leq_r90"][2] == 60 and "equal levels" in rows["caution"][2]


def test_the_input_is_untouched_and_a_field_of_the_same_name_is_kept():
    frame = pd.DataFrame({"l50": [60], "reason": ["complaint"]})
    output = leq_from_percentiles(frame).tables["output"]
    assert list(frame) == ["l50", "reason"]
    assert output["reason_in"][0] == "complaint"


def test_a_table_without_percentile_levels_is_refused():
    with pytest.raises(InputError, match="no field 'l50'"):
        estimates(level=[60])
