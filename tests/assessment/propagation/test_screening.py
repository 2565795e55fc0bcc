import numpy as np
import pytest
import shapely
from probes import barrier, level_over_edge, levels_at
from towns import energy_sum, estate, example_level, layer, road, scattered_houses

import menteki
from menteki.assessment.propagation.methods import METHODS

PLACES = [(0, 12, 1.2), (0, 25, 1.2), (0, 50, 1.2), (0, 20, 7.2), (0, 15, 10.2), (0, 9, 22.2)]


def by_hand(places, source, edge, **options):
    return [level_over_edge(source, edge, (y, z), **options) for _, y, z in places]


@pytest.mark.parametrize("method", ["none", "path"])
@pytest.mark.parametrize("height", [1, 3, 8])
def test_a_long_wall_equals_a_sum_of_the_diffraction_formula(method, height):
    found = levels_at(PLACES, [road()], barriers=[barrier(6, height)], method=method)
    assert found.laeq_d.tolist() == pytest.approx(by_hand(PLACES, (0, 0), (6, height)), abs=0.15)


def test_sound_comes_round_the_ends_of_a_short_wall():
    found = levels_at(PLACES, [road()], barriers=[barrier(6, 4, 30)])
    assert found.laeq_d.tolist() == pytest.approx(
        by_hand(PLACES, (0, 0), (6, 4), half_length=30), abs=0.1
    )


@pytest.mark.parametrize("method", ["none", "modal", "path"])
def test_a_viaduct_screens_the_receivers_below_it(method):
    below = [(0, 3, 1.2), *PLACES[:-1]]
    found = levels_at([*below, (0, 15, 13.2)], [road(road_h=12)], method=method)
    expected = [*by_hand(below, (0, 12), (5, 12)), example_level(np.hypot(15, 1.2))]
    assert found.laeq_d.tolist() == pytest.approx(expected, abs=0.15)


@pytest.mark.parametrize("deck", [0, 12])
def test_the_road_field_puts_a_wall_on_both_edges(deck):
    places = [*PLACES, *((x, -y, z) for x, y, z in PLACES)]
    found = levels_at(places, [road(road_h=deck, wall_h=2)])
    assert found.laeq_d.tolist() == pytest.approx(
        2 * by_hand(PLACES, (0, deck), (5, deck + 2)), abs=0.15
    )


def test_a_divided_road_has_no_wall_in_its_median():
    lines = [
        road([(-20000 * s, 6 * s), (20000 * s, 6 * s)], oneway=True, wall_h=3) for s in (1, -1)
    ]
    expected = energy_sum(*(level_over_edge((y, 0), (11, 3), (20, 16.2)) for y in (6, -6)))
    assert levels_at([(0, 20, 16.2)], lines).laeq_d.item() == pytest.approx(expected, abs=0.1)


def test_the_wall_on_a_deck_does_not_screen_the_street_below():
    silent_deck = road(section="deck", road_h=12, wall_h=3, light_d=0, heavy_d=0)
    assert levels_at([(0, 25, 1.2)], [road(), silent_deck]).laeq_d.item() == pytest.approx(
        64.7, abs=0.05
    )


def test_porous_pavement_is_screened_a_little_less():
    found = levels_at(PLACES[:3], [road(pavement="porous")], barriers=[barrier(6, 3)])
    open_field = [example_level(np.hypot(y, z)) for _, y, z in PLACES[:3]]
    expected = np.subtract(by_hand(PLACES[:3], (0, 0), (6, 3), factor=0.75), open_field)
    assert found.dl_bar.tolist() == pytest.approx(expected.tolist(), abs=0.1)


def test_a_measured_road_is_screened_like_a_counted_one():
    built, places = {"road_h": 12, "wall_h": 2}, [(0, 5, 1.2), (0, 25, 1.2), (0, 25, 40)]
    counted, measured = (levels_at(places, [road(**built, meas_d=m)]) for m in (None, 48.0))
    assert measured.laeq_d.tolist() == pytest.approx(
        (counted.laeq_d + 48 - counted.laeq_d[0]).tolist(), abs=0.02
    )
    assert "measured_behind" in measured["flags"][1]

    behind = levels_at([(0, 25, 1.2)], [road(meas_d=68.0)], barriers=[barrier(6, 3)]).dl_bar.item()
    assert behind == pytest.approx(level_over_edge((0, 0), (6, 3), (25, 1.2)) - 64.69, abs=0.1)


def test_a_barrier_and_the_houses_behind_it_are_not_added():
    place, houses = [(0, 44, 1.2)], estate()
    alone = levels_at(place, [road()], houses, method="modal").dl_bldg.item()
    low, high = (levels_at(place, [road()], houses, [barrier(6, h)], "modal") for h in (0.5, 9))
    assert (low.dl_bldg.item(), low.dl_bar.item()) == (alone, 0)
    assert high.laeq_d.item() == pytest.approx(level_over_edge((0, 0), (6, 9), (44, 1.2)), abs=0.5)


@pytest.mark.parametrize("method", METHODS)
def test_raising_a_wall_never_raises_a_level(method):
    rng = np.random.default_rng(8)
    roads = layer(road([(-200, 0), (0, 0), (150, 60)], lanes=2))
    houses = scattered_houses(8, roads, 70)
    xs = np.linspace(-220, 0, 5)
    walls = [shapely.LineString(np.c_[xs, rng.uniform(y, y + 8, 5)]) for y in (6, 10)]

    def levels(height):
        barriers = layer(
            {"height": height, "geometry": walls[0]}, {"height": 2.5, "geometry": walls[1]}
        )
        return menteki.assess(roads, houses, method=method, barriers=barriers).receivers.laeq_d

    series = np.array([levels(height) for height in (0.2, 1, 2, 2.6, 4, 9)])
    assert np.diff(series, axis=0).max() <= 0.001
    assert (series[-1] - series[0]).min() < -2


def test_a_barrier_without_a_height_is_refused():
    with pytest.raises(menteki.InputError, match="Barriers, feature 1, field 'height' is empty"):
        levels_at(PLACES, [road()], barriers=[barrier(6, 3), barrier(9, None)])
