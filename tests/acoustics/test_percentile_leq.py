import math

import numpy as np
import pytest
from validation import percentiles as published

from menteki.acoustics import percentile_leq as model


def test_table_2_is_reproduced_but_for_its_misprint():
    if not published.PAPER.is_file():
        pytest.skip("the paper is not in ../shared/papers")
    table = published.table_2()
    apart = table[(table["ours"] - table["published"]).abs() > published.TOLERANCE]
    assert len(table) == 1833
    assert list(zip(apart["m"], apart["eta"])) == [published.MISPRINT]


@pytest.mark.parametrize(("cell", "level"), published.EXCERPT.items())
def test_the_corners_of_table_2(cell, level):
    assert model.weibull_excess(*cell) == pytest.approx(level, abs=published.TOLERANCE)


@pytest.mark.parametrize("scale", [0.5, 2, 4, 4.3])
def test_the_integral_has_the_closed_forms_of_the_exponential_and_rayleigh_cases(scale):
    a = scale * math.log(10) / 10
    rayleigh = 1 + a * math.sqrt(math.pi) / 2 * math.exp(a * a / 4) * (1 + math.erf(a / 2))
    expected = 10 * np.log10([1 / (1 - a), rayleigh])
    assert model.weibull_integral([1, 2], scale) == pytest.approx(expected, abs=1e-3)


def test_the_integral_diverges_for_long_tails():
    assert np.isinf(model.weibull_integral([0.99, 1, 1.01], [1, 4.35, 20])).all()


def test_the_fit_recovers_a_weibull_distribution():
    random = np.random.default_rng(1)
    shape, scale = random.uniform(0.7, 3, 50), random.uniform(1, 20, 50)
    l5, l10, l50 = (40 + scale * (-math.log(p)) ** (1 / shape) for p in (0.05, 0.1, 0.5))
    for upper in ((l5, l10), (l5, np.nan), (np.nan, l10)):
        assert np.allclose(model.weibull_fit(*upper, l50, 40), (shape, scale))


def test_the_normal_estimates_give_the_energy_mean_of_normal_levels():
    levels = np.random.default_rng(2).normal(65, 4, 400_000)
    l5, l10, l50, l90, l95 = np.percentile(levels, [95, 90, 50, 10, 5])
    estimates = [
        model.from_range_90(l5, l50, l95),
        model.from_range_80(l10, l50, l90),
        model.from_upper_range(l5, l50),
    ]
    assert np.allclose(estimates, 10 * np.log10(np.mean(10 ** (levels / 10))), atol=0.03)
