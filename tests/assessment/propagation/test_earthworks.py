"""Cuttings, embankments, trenches and viaducts by attributes; soft ground and air."""

import math
from functools import partial

import numpy as np
import pytest
import shapely
from hearing import assert_within, day, day_by_method, terms
from probes import diffraction_by_hand
from sums import ROAD, SHOULDER, WALL, bend, soft_ground_by_hand, summed, summed_round_bend
from towns import energy_sum, estate, house, layer, road, summed_point_sources

import menteki

REFLECTED = 10 * math.log10(0.9)


def beyond(edge):
    return [(0, edge + d, z) for d in (1, 5, 20, 45) for z in (1.2, 4.2, 13.2)]


@pytest.mark.parametrize("depth, wall", [(8, 0), (2, 0), (4, 2)])
def test_a_cutting_equals_a_sum_over_its_crest(depth, wall):
    crest = 5 + 1.5 * depth
    edges = [(crest, 0, SHOULDER)] + [(crest, wall, WALL)] * (wall > 0)
    expected = [summed((0, -depth), place[1:], *edges) for place in beyond(crest)]
    cutting = road(ROAD, structure="cutting", road_h=-depth, wall_h=wall)
    assert_within(day_by_method(beyond(crest), [cutting]), expected, 0.1)


@pytest.mark.parametrize("wall", [0, 3])
def test_an_embankment_equals_a_sum_over_its_shoulder(wall):
    edges = [(5, 5, SHOULDER)] + [(5, 5 + wall, WALL)] * (wall > 0)
    expected = [summed((0, 5), place[1:], *edges) for place in beyond(15)]
    bank = road(ROAD, structure="盛土", road_h=5, slope=2, wall_h=wall)
    assert_within(day_by_method(beyond(15), [bank]), expected, 0.1)


def test_the_far_wall_of_a_trench_adds_its_image_as_far_as_it_reaches():
    places, trench = [(0, 15, 1.2), (0, 25, 1.2), (0, 25, 4.2), (0, 50, 7.2)], road(ROAD, road_h=-6)
    direct, image = (
        np.array([summed((y, -6), place[1:], (5, 0, SHOULDER)) for place in places])
        for y in (0, -10)
    )
    expected = [energy_sum(one, other + REFLECTED) for one, other in zip(direct, image)]
    assert_within(day_by_method(places, [trench]), expected, 0.1)
    reflected = terms([*places, (0, 8, 40)], [trench])["dl_refl"]
    assert_within(reflected, [*(expected - direct), 0], 0.1)


@pytest.mark.parametrize("structure, height", [("cutting", -8), ("embankment", 8)])
def test_bands_begin_where_the_slope_ends(structure, height):
    homes = layer(house(0, 17 + 14), house(30, 17 + 16), house(60, 17 + 49), house(90, 17 + 51))
    roads = layer(road(ROAD, lanes=2, structure=structure, road_h=height))
    found = menteki.assess(roads, homes).receivers
    assert found["dist"].tolist() == [14, 16, 49]
    assert found["proximal"].tolist() == [True, False, False]


@pytest.mark.parametrize("structure, wall", [(None, 0), (None, 2), ("grade", 2)])
def test_no_level_steps_as_a_height_passes_through_zero(structure, wall):
    places = [(0, y, z) for y in (7, 12, 40) for z in (1.2, 4.2)]
    below, above = (
        day(places, [road(ROAD, lanes=2, structure=structure, road_h=height, wall_h=wall)])
        for height in (-0.005, 0.005)
    )
    assert_within(below, above, 0.15)


def test_a_deck_radiates_from_under_its_girder():
    places, viaduct = [(0, 8, 1.2), (0, 30, 1.2), (0, 30, 16.2)], road(ROAD, road_h=10, speed_d=80)
    plain, steel = day(places, [viaduct]), {**viaduct, "deck": "鋼床版鋼箱桁"}
    per_metre = 40.7 + 30 * math.log10(80) + 10 * math.log10(100 / (1000 * 80))
    # `summed` is for 78.67 dB at 1 m, which is 3.01 dB below its power per metre.
    deck = [summed((0, 8), place[1:]) - 81.68 + per_metre for place in places]
    expected = np.array([energy_sum(*both) for both in zip(plain, deck)])
    assert_within(day_by_method(places, [steel]), expected, 0.05)
    assert_within(terms(places, [steel])["dl_deck"], expected - plain, 0.05)


def test_the_underside_mirrors_the_street_as_far_as_it_reaches():
    roads = [road(ROAD), road(ROAD, section="up", road_h=10, width=20, light_d=0.001, heavy_d=0)]
    mirrored = energy_sum(summed((0, 0), (8, 1.2)), summed((0, 16), (8, 1.2)) + REFLECTED)
    expected = [mirrored, summed((0, 0), (40, 1.2)), summed((0, 0), (30, 10.2))]
    found = day_by_method([(0, 8, 1.2), (0, 40, 1.2), (0, 30, 10.2)], roads)
    assert_within(found, expected, 0.05)


def test_soft_ground_begins_at_the_edge():
    def by_hand(_, y, z):
        def loss(x):
            return soft_ground_by_hand(math.hypot(x, y) * (1 - 5 / y), z * 5 / y, z)

        return summed((0, 0), (y, z), loss=loss)

    places = [(0, 5, 1.2), (0, 15, 1.2), (0, 55, 1.2), (0, 55, 4.2), (0, 120, 1.2)]
    found = day_by_method(places, [road(ROAD)], ground="soft")
    assert_within(found, [by_hand(*place) for place in places], 0.15)


def test_ground_and_houses_are_not_added():
    place, roads, options = [(0, 45, 1.2)], [road(ROAD)], {"buildings": estate(), "method": "modal"}
    quieter = min(day(place, roads, **options), day(place, roads, ground="grass"))
    assert quieter - 2 < day(place, roads, ground="grass", **options) <= quieter


def test_air_absorbs_along_each_ray():
    def by_hand(y):
        def loss(x):
            return np.polyval([-0.345, 2.01, -6.84, 0], math.hypot(x, y) / 1000)

        return summed((0, 0), (y, 1.2), loss=loss)

    found = day_by_method([(0, 15, 1.2), (0, 180, 1.2)], [road(ROAD)], air=True)
    assert_within(found, [by_hand(15), by_hand(180)], 0.03)


def round_a_bend(built, height, half_width, loss, **options):
    """The engine's levels less the sums, on both sides of a bend of 150 m radius."""
    places = [(0, 150 + side * d, z) for side in (1, -1) for d in (22, 37, 62) for z in (1.2, 4.2)]
    found = day(places, [road(bend(150), **built)], buildings=[house(0, 175, 1, 1)], **options)
    return found - [
        summed_round_bend(150, height, (y, z), half_width, partial(loss, z)) for _, y, z in places
    ]


def test_the_crest_of_a_cutting_screens_the_outside_of_a_bend():
    def loss(ear, length, shares):
        over = [math.hypot(length * s, 8) + math.hypot(length * (1 - s), ear) for s in shares]
        hidden = np.sign(8 - np.array(shares) * (8 + ear))
        return min(diffraction_by_hand(max((over - np.hypot(length, 8 + ear)) * hidden)) + 2.5, 0)

    assert_within(round_a_bend({"structure": "cutting", "road_h": -8}, -8, 17, loss), 0, 1)


def test_soft_ground_lies_outside_a_bend_too():
    def loss(ear, length, shares):
        return soft_ground_by_hand(length * (1 - shares[0]), ear * shares[0], ear)

    assert_within(round_a_bend({}, 0, 5, loss, ground="soft"), 0, 0.5)


@pytest.mark.parametrize("at", [20, 27])
def test_a_wall_across_a_road_hides_the_part_beyond_it(at):
    across = {"height": 30, "geometry": shapely.LineString([(at, -500), (at, 500)])}
    expected = summed_point_sources(shapely.LineString([ROAD[0], (at, 0)]), (0, 30))
    assert_within(day([(0, 30, 1.2)], [road(ROAD)], barriers=[across]), expected, 0.03)


def carriageways(north, south, **fields):
    fields = {"oneway": True, "width": 5, **fields}
    return [
        road([(-600, 6), (600, 6)], road_h=north, **fields),
        road([(600, -6), (-600, -6)], road_h=south, **fields),
    ]


def test_carriageways_at_two_depths_lie_in_one_cutting():
    crest = (8.5 + 1.5 * 5, 0, SHOULDER)
    expected = [
        energy_sum(summed((6, -5), place[1:], crest), summed((-6, -7.5), place[1:], crest))
        for place in beyond(16)
    ]
    assert_within(day(beyond(16), carriageways(-5, -7.5, structure="cutting")), expected, 0.1)


@pytest.mark.parametrize(
    "built",
    [
        lambda more: carriageways(3, 4 + more, structure="embankment"),
        lambda more: carriageways(5, 6 + more, wall_h=2),
        lambda more: [road(ROAD, structure="cutting", road_h=-5, slope=0.005 + more)],
        lambda more: [road(ROAD, road_h=1.2 + more, meas_d=70)],
    ],
    ids=["embankments part", "decks part", "a wall leans back", "a microphone meets the edge"],
)
def test_no_level_steps_where_a_cross_section_changes_its_kind(built):
    places = [(0, y, z) for y in (-25, 18, 40) for z in (1.2, 7.2)]
    assert_within(day(places, built(-0.005)), day(places, built(0.005)), 0.5)
