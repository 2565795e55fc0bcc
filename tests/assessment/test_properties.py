"""What physics demands of any town."""

import numpy as np
import pytest
import shapely
from hearing import assert_within, day, day_by_method, ready, terms
from random_towns import random_town
from towns import estate, house, layer, road


@pytest.fixture(scope="module", params=[12, 17])
def town(request):
    """The generator, the places, the town, and the levels there by each method."""
    rng, places, given = random_town(request.param, 100)
    return rng, places, given, day_by_method(places, **given)


def raised(given, wall, rest=0.0):
    roads = [
        {
            **one,
            "wall_h": one["wall_h"] + wall,
            "width": one["width"] + rest,
            "road_h": one["road_h"] + rest * np.sign(one["road_h"]),
        }
        for one in given["roads"]
    ]
    barriers = [{**one, "height": one["height"] + wall} for one in given["barriers"]]
    return {**given, "roads": roads, "barriers": barriers}


def test_a_centimetre_of_any_length_or_height_makes_no_step(town):
    _, places, given, levels = town
    assert_within(day_by_method(places + 0.01, **raised(given, 0.01, 0.01)), levels, 0.5)


def test_a_higher_wall_is_never_louder(town):
    _, places, given, levels = town
    change = day_by_method(places, **raised(given, 1.0)) - levels
    assert change.max() < 0.05 and change.min() < -1


def test_roads_measured_at_their_calculated_levels_are_the_counted_roads(town):
    _, places, given, levels = town
    table, names = terms(places, **given, method="modal"), ready(**given).scene.network.sections
    clear = table[table["other_d"].fillna(0) < table["laeq_d"] - 3].groupby("section").head(1)
    microphones = [
        {
            "section": names[row.section],
            "laeq_d": row.laeq_d,
            "height": places[number, 2],
            "geometry": shapely.Point(places[number, :2]),
        }
        for number, row in clear.iterrows()
    ]
    found = day(places, **given, method="modal", measurements=layer(*microphones))
    assert_within(found, levels[0], 0.06)


def test_by_path_one_more_building_is_never_louder(town):
    rng, places, given, levels = town
    corners = rng.uniform(880, 1120, (12, 2))
    more = [{"floors": 3, "geometry": shapely.box(x, y, x + 9, y + 7)} for x, y in corners]
    change = day(places, **{**given, "buildings": given["buildings"] + more}, method="path")
    assert (change - levels[3]).max() < 0.01 and (change - levels[3]).min() < -0.1


def test_by_path_buildings_behind_have_no_effect():
    rng, homes = np.random.default_rng(5), estate(length=200)
    places = [(x, rng.choice([19, 31, 44]), rng.choice([1.2, 7.2])) for x in range(-80, 80, 7)]
    behind = [house(x, rng.uniform(46, 120), 30, 15, floors=12) for x in range(-150, 150, 35)]
    before = day(places, [road()], buildings=homes, method="path")
    assert_within(day(places, [road()], buildings=homes + behind, method="path"), before, 0.001)
