from math import log10

import pandas as pd
import pytest

from menteki.library.calculators.railway import rail_leq, train_pass_by

# Ten seconds to pass, at r/ℓ = 0.125.
LINE = {"dist": 25, "speed": 72, "cars": 10, "trains": 864}
PEAKS = [70] * 10 + [80] * 5 + [76] * 5
LMP = 10 * log10((10**8 + 10**7.6) / 2)


def levels(all_peaks=False, **columns):
    return rail_leq(pd.DataFrame({**LINE, **columns}), all_peaks=all_peaks).tables["output"]


def test_both_routes_and_the_day():
    row = levels(lmp=[80]).iloc[0]
    assert row["lae_dt"] == pytest.approx(75.5 + 10 * log10(13))
    assert row["lae_ratio"] == pytest.approx(75.5 + 10 * log10(12.4), abs=0.02)
    assert row["leq24"] == pytest.approx(row["lae_ratio"] - 20)


def test_corrections_are_interpolated_between_distances_and_held_beyond():
    rows = levels(lmp=80, dist=[25 / 2**0.5, 100])
    expected = [75.25 + 10 * log10(12.75), 75.5 + 10 * log10(14.5)]
    assert rows["lae_dt"].tolist() == pytest.approx(expected)
    assert rows["caution"].notna().tolist() == [False, True]


@pytest.mark.parametrize(
    "peaks",
    [
        {"peak": PEAKS, "speed": [62, 82] * 10, "trains": [864] + [None] * 19},
        {"peaks": ["、".join(map(str, PEAKS))]},
        {"peaks": [PEAKS]},
        {f"peak{number}": [peak] for number, peak in enumerate(PEAKS, 1)},
    ],
)
def test_raw_peaks_give_the_level_of_their_louder_half(peaks):
    rows = levels(site="A", **peaks)
    assert (rows["n_peaks"] == 20).all()
    assert rows["lae_dt"].to_numpy() == pytest.approx(LMP - 4.5 + 10 * log10(13))
    assert rows["leq24_sum"].to_numpy() == pytest.approx(levels(lmp=[LMP])["leq24"][0])


def test_all_peaks_can_replace_the_papers_step():
    mean = 10 * log10(sum(10 ** (peak / 10) for peak in PEAKS) / 20)
    row = levels(all_peaks=True, peaks=[PEAKS]).iloc[0]
    assert row["lae_dt"] == pytest.approx(mean - 2.5 + 10 * log10(13))


def test_a_missed_train_leaves_its_site_a_total():
    rows = levels(site="A", peak=[*PEAKS, None])
    assert rows["reason"].notna().sum() == 1
    assert rows["leq24_sum"][0] == pytest.approx(rows["leq24"][0])


def test_tracks_of_a_site_add_by_energy():
    rows = levels(lmp=80, site=["A", "B", "A", None, None])
    gain = rows["leq24_sum"] - rows["leq24"]
    assert gain.tolist() == pytest.approx([3.0103, 0, 3.0103, 0, 0], abs=1e-4)
    assert rows["caution"].notna().tolist() == [False, False, False, True, True]


@pytest.mark.parametrize(
    "columns", [{"lmp": [80, None]}, {"lmp": 80, "dist": [12.5, 25, 50]}, {"lmp": PEAKS}]
)
def test_a_total_that_would_mislead_is_withheld(columns):
    rows = levels(site="A", **columns)
    assert rows["leq24_sum"].isna().all()
    assert rows["caution"].str.contains("no total").all()


def test_impossible_rows_get_a_reason():
    rows = levels(lmp=80, speed=[72, 0, None, "fast", 72], trains=[864, 1, 1, 1, 0])
    assert rows["lae_dt"].notna().tolist() == [True, False, False, False, True]
    assert rows["reason"][1:4].str.contains("speed").all()
    assert rows["leq24"][1:].isna().all()


def test_another_distance_follows_the_line_source():
    row = levels(lmp=[80], cars=1, dist=500, to_dist=1000).iloc[0]
    assert row["lmp_to"] == pytest.approx(80 - 6.02, abs=0.01)
    assert row["leq24_to"] == pytest.approx(row["leq24"] - 3.01, abs=0.01)


def test_a_pass_by_peaks_as_given_and_sums_to_its_exposure():
    outcome = train_pass_by(peak=80, distance=40, speed=72, cars=10)
    history = outcome.tables["output"]
    energy = (10 ** (history["level"] / 10)).sum() * history["time"].diff().mean()
    assert history["level"].max() == pytest.approx(80)
    assert outcome.numbers["duration"] == pytest.approx(13.8, abs=0.05)
    assert outcome.numbers["lae_total"] == pytest.approx(10 * log10(energy), abs=0.03)
