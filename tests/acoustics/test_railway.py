import numpy as np
import pytest
from validation import railway as published

from menteki.acoustics import railway as model


def summed(time, power, distance, length, speed):
    """The level of 2,000 separate cos θ sources."""
    along = (np.arange(2000) + 0.5) / 2000 * length - length / 2
    squared = distance**2 + (along + np.asarray(time)[..., None] * speed / 3.6) ** 2
    each = 3 / (2 * np.pi * squared) * distance**2 / squared * length / 2000
    return power + 10 * np.log10(each.sum(axis=-1))


def test_table_3_is_reproduced_to_its_printed_digits():
    for distance, ratio in published.TABLE_3.items():
        rounding = 0.005 if distance in (0.63, 0.79) else 0.0005
        low, high = model.duration_ratio([distance - rounding, distance + rounding])
        assert low - 0.005 <= ratio <= high + 0.005, distance


def test_table_5_is_reproduced_but_for_its_known_errata():
    table = published.table_5()
    errata = {
        ("lae_dt", "by_4_1"): (table["place"] == "小平") & (table["dist"] == 50),
        ("lae_ratio", "by_4_2"): table["place"] == "市川",
    }
    for (ours, printed), known in errata.items():
        apart = (table[ours] - table[printed]).abs()
        assert (apart[~known] <= published.TOLERANCE).all()
        assert (apart[known].round(1) <= 1).all()


@pytest.mark.parametrize("distance", [5, 25, 400])
def test_the_closed_forms_equal_a_sum_of_point_sources(distance):
    train = (95, distance, 160, 72)
    time = np.linspace(-20, 20, 41)
    assert np.allclose(model.level_at(time, *train), summed(time, *train), atol=0.001)
    assert model.peak_level(*train[:3]) == pytest.approx(summed(0, *train), abs=0.001)

    seconds = model.duration(*train[1:])
    assert summed(seconds / 2, *train) == pytest.approx(summed(0, *train) - 10, abs=0.001)
    for span, exposure in ((1, model.exposure_level), (20, model.total_exposure_level)):
        time = ((np.arange(1000) + 0.5) / 1000 - 0.5) * seconds * span
        energy = np.mean(10 ** (summed(time, *train) / 10)) * seconds * span
        assert exposure(*train) == pytest.approx(10 * np.log10(energy), abs=0.01)


def test_far_away_the_mean_is_as_far_below_the_peak_as_for_a_point_source():
    x = np.sqrt(np.sqrt(10) - 1)  # where cos⁴ falls to a tenth
    expected = -10 * np.log10((x / (1 + x * x) + np.arctan(x)) / (2 * x))
    below = model.peak_level(90, 2000, 20) - model.mean_level(90, 2000, 20)
    assert below == pytest.approx(expected, abs=0.001)
