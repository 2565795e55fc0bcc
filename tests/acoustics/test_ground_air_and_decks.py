import numpy as np
import pandas as pd
import pytest

from menteki.acoustics.air import air_loss
from menteki.acoustics.ground import ground_loss
from menteki.acoustics.structure_noise import DECK_NAMES, DECKS, structure_power
from menteki.inputs.tables.values import folded

KINDS = ["hard", "grass", "soft"]


def branch_by_branch(kind, r, h1, h2):
    """The formula as it is written down, with the small steps between its branches."""
    h = max((h1 + h2) / 2, 0.6)
    z = abs(h1 - h2) / (2 * h)
    if kind == "soft":
        k = 3.93 * (h + 0.081) ** 0.5 + 15.1 if h < 1.5 else 20
        g = 35.1 + 3.26 * z - 61.2 * z**2 + 30.3 * z**3
        u, v = max(z - 0.4, 0), z - 0.8
        f = 2.09 - 0.124 * u + 0.711 * u**2 - 2.47 * u**3
        f = f if z < 0.8 else 2.00 - 1.72 * v + 21.6 * v**2 - 189 * v**3
    elif kind == "grass":
        k = 6.98 * (h - 0.537) ** 0.5 + 9.85 if h < 1.5 else 2.48 * (h - 1.42) ** 0.5 + 16.0
        k = k if h < 4 else 20
        g = 23.8 + 1.69 * z - 38.2 * z**2 + 23.3 * z**3
        u = max(z - 0.4, 0)
        f = 2.3 - 0.387 * u + 0.920 * u**2 - 5.47 * u**3
    else:
        k = 4.97 * h - 0.472 * h**2 + 5.0 if h < 3 else 1.53 * (h - 2.94) ** 0.5 + 15.3
        g = 18.6 + 0.946 * z - 32.5 * z**2 + 32.2 * z**3
        u = max(z - 0.2, 0)
        f = 2.3 + 0.170 * u - 1.38 * u**2 - 0.648 * u**3
    onset = g * h**f
    if kind == "hard" and h < 1.1:
        onset = g * 1.1**f * 10 ** ((h - 1.1) * (0.517 - 0.0592 * z - 1.30 * z**2 + 1.19 * z**3))
    return -min(k * np.log10(max(r / onset, 1)), 30)


@pytest.mark.parametrize("kind", KINDS)
def test_ground_follows_the_written_formula(kind):
    random = np.random.default_rng(1)
    r, (h1, h2) = 10 ** random.uniform(0, 3, 3000), 8 * random.random((2, 3000)) ** 3
    expected = [branch_by_branch(kind, *case) for case in zip(r, h1, h2)]
    assert ground_loss(kind, r, h1, h2) == pytest.approx(expected, abs=0.1)


@pytest.mark.parametrize("kind", KINDS)
def test_ground_never_steps(kind):
    heights = np.arange(-0.5, 10, 1e-4)
    for other in (0, 0.3, 1.2, 3, heights):
        assert np.abs(np.diff(ground_loss(kind, 400, other, heights))).max() < 0.01
    along = ground_loss(kind, np.arange(-1, 900, 0.002), 0, 1.2)
    assert along[0] == 0
    assert np.all((np.diff(along) <= 0) & (np.diff(along) > -0.01))


def test_paved_ground_takes_nothing():
    assert ground_loss("paved", [50, 500], 0, [[1.2], [4]]).tolist() == [[0, 0], [0, 0]]


def test_single_precision_is_kept():
    values = np.array([0, 50, 3000], np.float32)
    results = [ground_loss(kind, values, 0, 1.2) for kind in ("paved", *KINDS)]
    results += [air_loss(values), structure_power("concrete_box", values)]
    assert {result.dtype.name for result in results} == {"float32"}


def test_air_takes_less_from_each_further_metre():
    assert air_loss([0, 500]) == pytest.approx([0, -3.42 + 0.5025 - 0.043125])
    steps = np.diff(air_loss(np.arange(0, 20_000, 10)))
    assert steps.max() < 0
    assert np.diff(steps).min() > -1e-9


def test_structure_noise_by_deck():
    powers = structure_power([*DECKS, None, "", pd.NA, np.nan], 100)
    assert powers[:5] == pytest.approx([100.7, 95.5, 100.4, 91.8, 95.9])
    assert np.isnan(powers[5:]).all()


def test_structure_noise_fades_below_its_range():
    speeds = np.arange(0, 60, 0.01)
    energy = np.nan_to_num(10 ** (structure_power("concrete_i", speeds) / 10))
    assert energy[4000] == pytest.approx(10**3.18 * 40**3)
    assert not energy[:3000].any()
    assert np.abs(np.diff(energy)).max() < 0.003 * energy[4000]


def test_deck_names_are_found_as_cells_are_folded():
    assert all(folded(name) == name for name in DECK_NAMES)
    assert DECK_NAMES[folded("ＰＣ箱桁橋")] == "concrete_box"
    assert DECK_NAMES[folded("コンクリート床版鋼板桁")] == "concrete_steel_plate"
