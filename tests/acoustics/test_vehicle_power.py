from math import log10

import numpy as np
import pytest

from menteki.acoustics.emission import stream_power, uphill_correction, vehicle_power
from menteki.acoustics.spreading import piece_spreading


@pytest.mark.parametrize(
    ("options", "speed", "light", "heavy"),
    [
        ({}, 100, 105.8, 113.2),
        ({"steady": False}, 10, 92.3, 98.8),
        ({"edition": "asj2008"}, 100, 106.7, 113.2),
        ({"edition": "asj1993", "steady": False}, 100, 105.1, 111.5),
        ({"porous": True, "age": 9}, 50, 48.3 + 30 * log10(50), 52.9 + 30 * log10(50)),
        ({"porous": True, "steady": False, "age": 9}, 10, 93.9, 98.5),
        ({"porous": True, "expressway": True, "age": 9}, 100, 102.1, 108.3),
    ],
)
def test_vehicle_power_follows_the_coefficient_table(options, speed, light, heavy):
    power = vehicle_power(speed, **options)
    assert (power.light, power.heavy) == pytest.approx((light, heavy))
    assert not power.speed_clamped


def test_speed_outside_the_range_is_clamped_and_marked():
    power = vehicle_power([20, 40, 200])
    assert power.light == pytest.approx(45.8 + 30 * np.log10([40, 40, 140]))
    assert power.speed_clamped.tolist() == [True, False, True]


def test_uphill_correction_is_capped_by_speed_and_nothing_downhill():
    assert uphill_correction([4, 9, 9, -4], [40, 40, 100, 40]) == pytest.approx(
        [1.36, 3.43, 0.87, 0]
    )


def test_one_vehicle_a_metre_has_the_power_of_one_vehicle():
    assert stream_power(100, [50_000, 0], [50, np.nan]) == pytest.approx([1e10, 0])


def test_a_piece_equals_a_sum_of_point_sources():
    rng = np.random.default_rng(1)
    across, rise, start, length = rng.uniform([1, 0, -99, 0], [50, 30, 99, 80], (200, 4)).T
    along = start + length * (np.arange(4000)[:, None] + 0.5) / 4000
    summed = length * np.mean(1 / (2 * np.pi * (along**2 + across**2 + rise**2)), axis=0)
    assert piece_spreading(across, rise, start, length) == pytest.approx(summed, rel=2e-4)
