import numpy as np
import pytest

from menteki.acoustics.building_density import modal_attenuation, section_mean_attenuation

# Hiraguri, Anai and Fujimoto (2007), table 1: B = 0.200 … 0.375 down, d = 15 … 60 m across.
TABLE_1 = -np.array(
    [
        [3.1, 3.9, 4.9, 6.4],
        [3.1, 4.4, 5.6, 7.4],
        [3.1, 4.6, 6.6, 12.9],
        [3.1, 5.4, 8.1, 14.4],
        [3.1, 6.9, 9.1, 16.1],
        [3.1, 7.4, 13.4, 17.6],
        [3.9, 7.6, 14.6, 18.9],
        [5.9, 8.4, 15.6, 19.9],
    ]
)


def test_modal_explains_table_1_of_the_paper():
    ours = modal_attenuation(np.linspace(0.2, 0.375, 8)[:, None], [15, 30, 45, 60])
    r_squared = 1 - ((ours - TABLE_1) ** 2).sum() / ((TABLE_1 - TABLE_1.mean()) ** 2).sum()
    assert r_squared >= 0.98


def test_modal_gives_the_reference_values():
    assert modal_attenuation(0.3, [15, 30, 60]) == pytest.approx([-3.37, -6.49, -16.35], abs=0.005)


def test_section_mean_gives_the_reference_values():
    assert section_mean_attenuation(0.3, [20, 50]) == pytest.approx([-5.3, -13.1], abs=0.05)


@pytest.mark.parametrize("formula", [modal_attenuation, section_mean_attenuation])
def test_open_ground_attenuates_nothing(formula):
    assert formula(0.0, [15, 40, 60]) == pytest.approx(0, abs=1e-6)
