"""Levels on terrain. The rasters' nodes lie on odd metres, and so do the shapes' edges."""

import itertools

import numpy as np
import pytest
from elevation import geotiff
from hearing import assert_within, day, day_by_method, terms
from probes import barrier
from sums import ROAD, SHOULDER, WALL, summed
from towns import estate, house, road

AROUND = [(x, y, z) for x in (0, 31) for y in (-50, -18, 12, 25, 50) for z in (1.2, 7.2)]
BUILT = [{"wall_h": 3}, {"road_h": 8}, {"road_h": -5}, {"road_h": 4, "structure": "embankment"}]


@pytest.fixture
def ground(tmp_path):
    names = (tmp_path / f"{number}.tif" for number in itertools.count())
    return lambda shape, cell=10.0: geotiff(next(names), shape, cell=cell)


def earthwork(height):
    run = 1.5 * abs(height)
    return lambda x, y: 30 + height * np.clip((5 + run - np.abs(y)) / run, 0, 1)


@pytest.fixture(scope="module")
def earthworks(tmp_path_factory):
    folder = tmp_path_factory.mktemp("earthworks")
    return {h: geotiff(folder / f"{h}.tif", earthwork(h), cell=2.0) for h in (-8, 4)}


def beside(height):
    """Places beyond an earthwork, and its screening edge."""
    end = 5 + 1.5 * abs(height)
    places = [(0, end + d, z) for d in (1, 5, 10, 20, 45) for z in (1.2, 4.2, 13.2)]
    return places, (end, 0, SHOULDER) if height < 0 else (5, height, SHOULDER)


@pytest.mark.parametrize("height", [-8, 4])
def test_an_earthwork_in_the_terrain_equals_a_sum_over_its_edge(earthworks, height):
    places, edge = beside(height)
    found = day_by_method(places, [road(ROAD)], terrain=earthworks[height])
    assert_within(found, [summed((0, height), place[1:], edge) for place in places], 1)


@pytest.mark.parametrize("height, wall", [(-8, 0), (-8, 2), (4, 0), (4, 3)])
def test_an_earthwork_in_both_terrain_and_attributes_counts_once(earthworks, height, wall):
    structure, (places, edge) = "cutting" if height < 0 else "embankment", beside(height)
    roads = [road(ROAD, structure=structure, road_h=height, wall_h=wall)]
    edges = [edge] + [(edge[0], edge[1] + wall, WALL)] * (wall > 0)
    expected = [summed((0, height), place[1:], *edges) for place in places]
    assert_within(day(places, roads, terrain=earthworks[height]), expected, 0.5)


def test_a_barrier_stands_on_the_crest(earthworks):
    places = [(0, y, 1.2) for y in (20, 40, 60)]
    found = terms(places, [road(ROAD)], terrain=earthworks[-8], barriers=[barrier(17, 2, 600)])
    assert_within(found["laeq_d"], [summed((0, -8), p[1:], (17, 2, WALL)) for p in places], 0.1)
    assert_within(found["dl_terr"], 0, 0.01)


@pytest.mark.parametrize("built", [*BUILT, {}])
def test_level_terrain_at_any_altitude_changes_nothing(ground, built):
    roads = [road(ROAD, **built)]
    options = {"buildings": estate(12, length=150), "ground": "hard"}
    high = day_by_method(AROUND, roads, terrain=ground(lambda x, y: 1234.5), **options)
    assert_within(high, day_by_method(AROUND, roads, **options), 0.01)


def test_a_tilted_plain_changes_little(ground):
    roads, houses = [road(ROAD, gradient=0)], estate(length=150)
    places = [(x, y, 1.2) for x in (0, 31) for y in (-50, -18, 7, 19, 32, 45)]
    flat = day_by_method(places, roads, buildings=houses)
    for tilted in (lambda x, y: 99 + 0.06 * x, lambda x, y: 99 + 0.03 * x + 0.08 * y):
        found = day_by_method(places, roads, buildings=houses, terrain=ground(tilted))
        assert_within(found, flat, 0.5)


@pytest.mark.parametrize("built", BUILT)
def test_walls_and_decks_climb_with_their_road(ground, built):
    roads = [road(ROAD, gradient=0, **built)]
    climbing = day(AROUND, roads, terrain=ground(lambda x, y: 99 + 0.06 * x))
    assert_within(climbing, day(AROUND, roads), 0.2)


@pytest.mark.parametrize(
    "kind, bumps",
    [
        ("soft", lambda x, y: np.random.default_rng(1).choice([-0.3, 0.3], x.shape)),
        ("paved", lambda x, y: -0.3 * np.cos(y * np.pi / 10)),
    ],
)
def test_bumps_are_no_edges(ground, bumps, kind):
    found = day(AROUND, [road(ROAD)], terrain=ground(bumps, 4.0), ground=kind)
    assert_within(found, day(AROUND, [road(ROAD)], ground=kind), 1)


def test_a_house_on_the_hillside_looks_over_the_wall_and_the_roofs(ground):
    below = [house(x, 17, 9, 7, height=5) for x in range(-150, 150, 12)]
    options = {"buildings": below, "barriers": [barrier(5, 1.5, 600)]}
    terrace = ground(lambda x, y: np.clip((y - 25) * 0.75, 0, 15))
    high = day_by_method([(0, 45, 4.2)], [road(ROAD)], terrain=terrace, **options)
    assert_within(high, summed((0, 0), (45, 19.2), (5, 1.5, WALL)), 0.5)
    assert (high > day_by_method([(0, 45, 4.2)], [road(ROAD)], **options) + 5).all()


@pytest.mark.parametrize("oneway, percent", [(False, -5), (True, 5), (True, -5)])
def test_the_gradient_comes_from_the_terrain(ground, oneway, percent):
    slope, place = ground(lambda x, y: 99 + percent / 100 * x), [(0, 15, 1.2)]
    found = day(place, [road(ROAD, oneway=oneway)], terrain=slope)
    assert_within(found, day(place, [road(ROAD, oneway=oneway, gradient=percent)]), 0.03)
    assert (found > summed((0, 0), (15, 1.2)) + 0.2) == (percent > 0 or not oneway)


def bridged(height):
    bridge = road([(-155, 0), (155, 0)], structure="viaduct", road_h=height)
    return [road([(-600, 0), (-155, 0)]), bridge, road([(155, 0), (600, 0)])]


@pytest.mark.parametrize(
    "roads, height",
    [
        ([road(ROAD, road_h=6)], 26),
        ([road(ROAD, structure="viaduct")], 20),
        (bridged(8), 20),
        (bridged(20), 20),
    ],
)
def test_a_viaduct_does_not_dip_into_its_valley(ground, roads, height):
    valley = ground(lambda x, y: 50 - 20 * np.clip((155 - np.abs(x)) / 80, 0, 1))
    places = [(0, 20, 1.2), (0, 20, 31.2)]
    expected = [summed((0, height), place[1:], (5, height, WALL)) for place in places]
    assert_within(day(places, roads, terrain=valley), expected, 0.7)


def test_a_viaduct_spans_its_valley_however_low_it_is(ground):
    valley = ground(lambda x, y: 50 - 20 * np.clip((155 - np.abs(x)) / 80, 0, 1))
    found = day([(0, 20, 1.2)], [road(ROAD, structure="viaduct", road_h=0.1)], terrain=valley)
    assert_within(found, summed((0, 20.1), (20, 1.2), (5, 20.1, WALL)), 0.7)


def test_a_narrow_berm_is_never_missed(ground):
    berm = ground(lambda x, y: 3 * np.clip(1 - np.abs(y - 29) / 4, 0, 1), 2.0)
    places = [(0, y, 1.2) for y in range(40, 110, 5)]
    expected = [summed((0, 0), place[1:], (29, 3, SHOULDER)) for place in places]
    assert_within(day(places, [road(ROAD)], terrain=berm), expected, 1)
