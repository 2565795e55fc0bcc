from math import log10, pi

import numpy as np
import pytest
import shapely
from probes import awkward_footprints, levels_at, view_and_cover_by_hand
from towns import endless_estate, estate, house, layer, road
from validation.table1 import MODES, SHARES, simulated

import menteki
from menteki.acoustics.sightline import refitted_coefficients, sightline_attenuation
from menteki.assessment.results.estates import mode_and_share, random_estates

FRESH_SEED = 41


def test_sightline_reproduces_table_1_on_fresh_estates():
    modes, shares = simulated("sightline", FRESH_SEED, 200, 4)
    assert np.abs(modes - MODES).mean() <= 0.8
    assert np.abs(shares - SHARES).mean() <= 4


def test_path_reproduces_the_modes_of_table_1_on_fresh_estates():
    modes, _ = simulated("path", FRESH_SEED, 40, 8)
    assert np.abs(modes - MODES).mean() <= 1.5


@pytest.mark.parametrize("density", [0.05, 0.2, 0.375])
def test_random_estates_have_the_density_asked_for(density):
    footprints = random_estates(
        density, 20, np.random.default_rng(1), menteki.Runner()
    ).scene.buildings.footprint
    built = shapely.union_all(footprints)
    assert built.area == pytest.approx(shapely.area(footprints).sum())
    assert built.intersection(shapely.box(0, 0, 2000, 60)).area / 120_000 == pytest.approx(
        density, abs=0.0125
    )


def test_the_mode_is_the_middle_of_the_fullest_window():
    assert mode_and_share(np.array([-1.0, -2, -12, -15, -18])) == (-15, 60)


@pytest.mark.parametrize("seed", range(4))
def test_view_angle_and_cover_agree_with_plain_overlay(seed):
    footprints = awkward_footprints(seed)
    xy = np.random.default_rng(seed).uniform([-100, 6], [100, 75], (150, 2)).round(2)
    xy = xy[~shapely.intersects_xy(shapely.union_all(footprints), *xy.T)]
    buildings = [{"geometry": shape} for shape in footprints]
    found = levels_at([(x, y, 1.2) for x, y in xy], [road()], buildings, method="sightline")
    view, cover = np.array([view_and_cover_by_hand(footprints, p, p[1] - 5) for p in xy]).T
    assert found.phi.to_numpy() == pytest.approx(view, abs=0.002)
    assert found.xi.to_numpy() == pytest.approx(cover, abs=2e-5)
    assert 0 < (view < 1e-6).sum() < len(view)


def test_own_coefficients_give_the_formula_by_hand(tmp_path):
    file = tmp_path / "own.csv"
    file.write_text("name,value\np,8\nq,-10\ns,-0.2\nt,-2\nu,-50\nv,1\n")
    # One building hides half of the view from (0, 35), the other all of that from (500, 35).
    buildings = [house(-40, 10, 80, 10), house(500, 10, 200, 10)]
    found = levels_at(
        [(0, 35, 1.2), (500, 35, 1.2)],
        [road()],
        buildings,
        method="sightline",
        coefficients=file,
        open_view=False,
    )
    b = 10 ** (-8 / 8)
    assert found.phi.tolist() == [60, 0]
    assert found.dl_bldg.tolist() == pytest.approx(
        [8 * log10(0.5 * (1 - b) + b), -8 - 50 * 400 / 900 + 1], abs=0.002
    )

    file.write_text("name,value\np,8\n")
    with pytest.raises(menteki.InputError, match="must give each of the coefficients"):
        levels_at([(0, 35, 1.2)], [road()], method="sightline", coefficients=file)


def test_less_view_is_never_louder():
    rng = np.random.default_rng(2)
    view = np.linspace(2 * pi / 3, 0, 50)[:, None]
    loss = sightline_attenuation(
        view, rng.uniform(0, 0.45, 200), rng.uniform(1, 60, 200), refitted_coefficients()
    )
    assert loss[0] == pytest.approx(0)
    assert np.diff(loss, axis=0).max() <= 1e-9


@pytest.mark.parametrize("method", ["sightline", "path"])
def test_with_nothing_in_the_way_the_level_is_that_of_the_open(method):
    roads, houses = layer(road(lanes=4, width=16)), layer(*estate(edge=8, setbacks=(20,)))
    found, open_field = (
        menteki.assess(roads, houses, method=m).receivers for m in (method, "none")
    )
    assert found.laeq_d.to_numpy() == pytest.approx(open_field.laeq_d.to_numpy(), abs=0.01)


def test_a_fifth_floor_sees_over_the_houses():
    found = levels_at(
        [(6.25, 30, 1.2), (6.25, 30, 25.2)], [road()], estate(setbacks=(3,)), method="path"
    )
    assert found.dl_bldg[0] < -2
    lower = [{**h, "height": 3.0} for h in estate(setbacks=(3,))]
    assert levels_at([(6.25, 30, 13.2)], [road()], lower, method="path").dl_bldg.item() == 0


def test_a_tall_block_shields_the_upper_floors_behind_it():
    place = [(0, 32, 22.2)]
    low, tall = (
        levels_at(place, [road()], [house(0, 15, 90, 12, height=h)], method="path") for h in (7, 30)
    )
    assert low.dl_bldg.item() == 0
    assert tall.dl_bldg.item() < -10


def test_a_courtyard_and_the_back_wall_are_shielded_but_a_point_inside_is_not():
    court = {"height": 12, "geometry": shapely.box(-30, 10, 30, 45) - shapely.box(-20, 20, 20, 35)}
    found = levels_at([(0, 28, 1.2), (0, 45, 1.2), (0, 15, 1.2)], [road()], [court], method="path")
    assert (found.dl_bldg[:2] < -15).all()
    assert (found.dl_bldg[2], found["flags"][2]) == (0, "in_building")


def test_assess_says_how_many_dwellings_the_method_does_not_cover():
    town = layer(road()), layer(*endless_estate(width=10))
    said = {
        m: "\n".join(map(str, menteki.assess(*town, method=m).notes)) for m in ("modal", "path")
    }
    assert "75.0 % of the dwellings lie outside the range of the method modal" in said["modal"]
    assert "path covers them" in said["modal"]
    assert "outside the range" not in said["path"]
