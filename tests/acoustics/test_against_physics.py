"""First the references are checked, and then the formulas against them."""

import numpy as np
import pytest
from validation import physics_cases as cases
from validation import physics_waves as waves
from validation.physics import compared, excess


def decibels(gains):
    return 10 * np.log10(gains @ waves.SPECTRA["ASJ"])


def test_tabulated_values():
    assert waves.a_weighting([100, 1000, 3981]) == pytest.approx([-19.1, 0, 1.0], abs=0.05)
    assert waves.faddeeva([1, 1j]) == pytest.approx([np.exp(-1) + 0.607158j, 0.427584], abs=1e-6)
    # Table 1 of ISO 9613-1, in dB a km
    assert 1000 * waves.air_absorption(10**1.7, -20, 10) == pytest.approx(0.589, rel=0.005)
    assert 1000 * waves.air_absorption(10**3.8, 20, 15) == pytest.approx(175, rel=0.005)


@pytest.mark.parametrize("opening", [2 * np.pi, 1.5 * np.pi, 1.2 * np.pi])
def test_the_edge_wave_makes_up_for_each_wave_that_goes_out_of_sight(opening):
    for border in (np.pi + 0.4, np.pi - 0.4):
        lit, dark = (
            waves.wedge_field(opening, (5, 0.4), (20, border + d), 7) for d in (-1e-5, 1e-5)
        )
        assert np.abs(lit - dark).max() < 0.01 / 26


def test_deep_shadow_follows_kellers_coefficient():
    first, second, k = 0.8, 5.5, waves.WAVENUMBERS
    pattern = 1 / np.cos((second - first) / 2) + 1 / np.cos((second + first) / 2)
    expected = abs(pattern) / np.sqrt(8 * np.pi * k * 50 * 200 * 250)
    field = waves.wedge_field(2 * np.pi, (50, first), (200, second), 0)
    assert np.abs(field) == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("resistivity", [np.inf, 1250, 75])
def test_two_equal_grounds_are_one(resistivity):
    joined = waves.two_grounds_gain((resistivity, resistivity), (5, 45), 1.2)
    assert decibels(joined) == pytest.approx(
        decibels(waves.ground_gain(resistivity, 50, 1.2)), abs=0.2
    )


def test_the_wall_formula_follows_the_half_plane():
    assert excess(compared(cases.wall, (1, 3, 8), [20], (1.2, 4.2))).abs().max() < 2


def test_shoulders_follow_the_wedge():
    assert abs(excess(compared(cases.embankment, (3, 8), [20], [1.2], [True]))).max() < 1
    assert abs(excess(compared(cases.cutting, (3, 8), [20], [1.2], [0]))).max() < 2


def test_uniform_ground_errs_on_the_loud_side():
    losses = compared(cases.uniform_ground, cases.RESISTIVITIES, (10, 20, 50, 100), (1.2, 4.2))
    assert excess(losses).between(0, 7).all()


def test_the_quiet_sides_that_the_validation_page_names():
    for losses in (
        cases.wall(3, 50, 1.2, True),
        cases.cutting(8, 50, 1.2),
        cases.field("soft", 50, 1.2),
    ):
        assert -6 < losses["formula"] - losses["ASJ"] < -3


def test_air_follows_iso_9613():
    assert excess(compared(cases.air, (50, 200, 1000), [20], [60])).between(0, 0.5).all()
