import math

import numpy as np
import pytest

from menteki.acoustics import static_models as models
from menteki.acoustics.dynamic.fluctuation import (
    heavy_groups,
    level_range,
    pass_by_level_in_traffic,
)
from menteki.acoustics.dynamic.measuring_time import vehicles_needed
from menteki.acoustics.dynamic.stream import traffic_stream


def summed(power, spacing, distance, along):
    """Equation 1.4."""
    x = along + spacing * np.arange(-50_000, 50_001)
    return power + 10 * math.log10((1 / (2 * math.pi * (distance**2 + x**2))).sum())


@pytest.mark.parametrize(
    ("spacing", "distance", "along"), [(200, 10, 0), (200, 50, 70), (5, 900, 1)]
)
def test_equal_spacing_is_the_sum_of_its_point_sources(spacing, distance, along):
    ours = models.equal_spacing_level(100, spacing, distance, along)
    assert ours == pytest.approx(summed(100, spacing, distance, along), abs=0.02)


def test_the_median_is_at_a_quarter_of_the_spacing_in_both_models():
    median = summed(100, 200, 20, 50)
    assert models.equal_spacing_percentile(100, 200, 20) == pytest.approx(median, abs=0.001)
    # ASJ 1975 rounds 10 lg 2π to 8.
    assert models.asj1975_l50(100, 200, 20, -3) == pytest.approx(median - 3.018, abs=0.002)


def test_the_unit_pattern_gives_the_road_within_20_distances():
    endless = 105 - 10 * math.log10(2 * 30 * 1000 * 80 / 500)
    seen = 10 * math.log10(math.atan(20) / (math.pi / 2))
    assert models.asj1993_laeq(105, 500, 80, 30) == pytest.approx(endless + seen, abs=0.005)


@pytest.mark.parametrize("ground", [0, 0.5])
def test_fhwa_is_its_own_distance_law_integrated_along_the_road(ground):
    x = np.arange(-60, 60 * math.sqrt(3), 0.01)  # from −45° to 60°, at 60 m
    exposure = ((15 / np.hypot(60, x)) ** (2 + ground)).sum() * 0.01 / (90 / 3.6)
    expected = 72 + 0.115 * 9 + 10 * math.log10(exposure * 400 / 3600) - 5
    ours = models.fhwa_laeq(
        72, 400, 90, 60, deviation=3, ground=ground, angles=(-45, 60), shielding=-5
    )
    assert ours == pytest.approx(expected, abs=0.005)


def test_the_emission_formulas_by_hand():
    # 30 + 33 lg 145 + 10 lg 2 + 0.6 − 27.6
    assert models.cortn_l10(1000, 20, 100, 2) == pytest.approx(77.34, abs=0.01)
    # 37.3 + 30 + 10 lg 1.82
    assert models.rls90_level(1000, 10) == pytest.approx(69.90, abs=0.01)
    # 106 + 10 lg (1300 / 100) − 30, and 46 + 30 lg 30 + 2 + 10 lg (1000 / 20) − 30
    assert models.mithra_power(1000, 10, 100, 4) == pytest.approx(87.14, abs=0.01)
    assert models.mithra_power(1000, 0, 20, 4, 2) == pytest.approx(79.30, abs=0.01)


def test_leq_20_s_of_180_vehicles_fills_the_hour():
    assert models.leq20_laeq(65, 180, 15) == pytest.approx(65, abs=0.001)
    assert models.leq20_laeq(65, 180, 150) == pytest.approx(65 - 6.6, abs=0.001)
    x = np.linspace(-250, 250, 50_001)
    expected = 100 + 10 * math.log10((1 / (2 * math.pi * (225 + x**2))).mean())
    assert models.pass_by_leq20(100, 90) == pytest.approx(expected, abs=0.001)


def test_a_pass_by_among_equal_vehicles_is_the_equal_spacing_maximum():
    ours = pass_by_level_in_traffic(traffic_stream(500, 100, 100), 80)
    assert ours == pytest.approx(summed(111.5, 200, 80, 0), abs=0.001)


def test_groups_of_all_sizes_hold_every_heavy_vehicle():
    groups = {size: heavy_groups(1600, 0.4, 2, size) for size in range(1, 40)}
    assert sum(size * count for size, count in groups.items()) == pytest.approx(640)
    assert sum(groups.values()) == pytest.approx(heavy_groups(1600, 0.4, 2))


def test_an_endless_road_has_no_jump_where_the_cells_end():
    stream, distance = traffic_stream(419, 20, 96.5), np.arange(40, 70, 0.1)
    assert np.abs(np.diff(level_range(stream, distance, 90).width)).max() > 3
    assert np.abs(np.diff(level_range(stream, distance, 90, endless=True).width)).max() < 0.05


def test_vehicles_needed_for_an_accuracy_and_a_confidence():
    assert [vehicles_needed(accuracy) for accuracy in (0.5, 1, 2)] == [400, 100, 50]
    assert vehicles_needed(1, 75, chebyshev=True) == pytest.approx((4.343 * 2) ** 2, abs=0.01)
    assert vehicles_needed(0.5, 95) == pytest.approx((4.343 * 1.96 / 0.5) ** 2, abs=0.1)
