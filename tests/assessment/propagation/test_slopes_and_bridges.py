"""Floors on a slope, and OpenStreetMap's bridges over a valley."""

import numpy as np
import pytest
from elevation import geotiff
from hearing import assert_within, day
from sums import ROAD, WALL, summed
from towns import house, layer, road

import menteki


def hillside(rise):
    return lambda x, y: 100 + rise * np.clip(y - 8, 0, 60)


@pytest.mark.parametrize(
    ("rise", "heights"), [(-0.3, [1.2, 1.2, 1.8, 4.8]), (0.1, [3.0, 6.0, 9.0, 12.0])]
)
def test_floors_count_from_the_ground_that_the_roof_does(tmp_path, rise, heights):
    """The middle of the block lies 18 m behind its front."""
    terrain = geotiff(tmp_path / "a.tif", hillside(rise), cell=2.0, half=300)
    block = house(0, 14, 30, 36, floors=4, height=13, dwellings=4)
    found = menteki.assess(layer(road(ROAD)), layer(block), terrain=terrain).receivers
    assert found["height"].tolist() == pytest.approx(heights, abs=0.35)


def test_a_roof_is_not_buried_in_the_slope(tmp_path):
    terrain = geotiff(tmp_path / "a.tif", hillside(-0.3), cell=2.0, half=300)
    hall = house(0, 14, 30, 36, floors=1, height=4, dwellings=1)
    found = menteki.assess(layer(road(ROAD)), layer(hall), terrain=terrain)
    assert found.scene.buildings.top == pytest.approx([100 - 0.3 * 6 + 1.2], abs=0.01)


def ways(**bridge):
    ends = [ROAD[0], (-40, 0), (40, 0), ROAD[-1]]
    tags = [{}, bridge, {}]
    return [road(ends[i : i + 2], highway="primary", **tags[i]) for i in range(3)]


def test_a_short_bridge_spans_its_valley(tmp_path):
    def valley(x, y):
        return 50 - 15 * np.clip((39 - np.abs(x)) / 20, 0, 1)

    terrain, places = geotiff(tmp_path / "a.tif", valley, cell=2.0), [(0, 12, 1.2), (0, 20, 21.2)]
    found = day(places, ways(bridge="yes"), terrain=terrain)
    assert_within(found, day(places, ways(road_h=15, structure="viaduct"), terrain=terrain), 0.3)
    assert_within(found, [summed((0, 15), place[1:], (5, 15, WALL)) for place in places], 2)


@pytest.mark.parametrize(
    "shape", [lambda x, y: 20, lambda x, y: 20 + 0.04 * (np.abs(x) - 60).clip(0)]
)
def test_a_short_bridge_on_level_ground_stays_there(tmp_path, shape):
    """Also at the bottom of a broad valley, into which the road itself descends."""
    terrain, places = geotiff(tmp_path / "a.tif", shape), [(0, 12, 1.2), (30, 40, 4.2)]
    plain = day(places, ways(), terrain=terrain)
    assert_within(day(places, ways(bridge="yes"), terrain=terrain), plain, 0.01)


def test_the_log_says_where_the_gradient_came_from(tmp_path):
    town = layer(road(ROAD)), layer(house(0, 14))
    terrain = geotiff(tmp_path / "a.tif", lambda x, y: 50 + 0.04 * x)
    for given, used in ((None, "no gradient"), (terrain, "slope of the ground heights was used")):
        notes = map(str, menteki.assess(*town, terrain=given).notes)
        (said,) = (note for note in notes if "'gradient'" in note)
        assert used in said
