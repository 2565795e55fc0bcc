import pytest
from validation.table1 import DENSITIES, DISTANCES, MODES

from menteki.acoustics.building_density import modal_attenuation, section_mean_attenuation


def test_modal_explains_table_1_of_the_paper():
    ours = modal_attenuation(DENSITIES[:, None], DISTANCES)
    r_squared = 1 - ((ours - MODES) ** 2).sum() / ((MODES - MODES.mean()) ** 2).sum()
    assert r_squared >= 0.98


def test_modal_gives_the_reference_values():
    assert modal_attenuation(0.3, [15, 30, 60]) == pytest.approx([-3.37, -6.49, -16.35], abs=0.005)


def test_section_mean_gives_the_reference_values():
    assert section_mean_attenuation(0.3, [20, 50]) == pytest.approx([-5.3, -13.1], abs=0.05)


@pytest.mark.parametrize("formula", [modal_attenuation, section_mean_attenuation])
def test_open_ground_attenuates_nothing(formula):
    assert formula(0.0, [15, 40, 60]) == pytest.approx(0, abs=1e-6)
