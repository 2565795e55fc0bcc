"""Warnings about doubtful inputs that decide the rate."""

import pytest
import shapely
from towns import house, layer, road

import menteki

# 62.8 and 55.8 dB at 39 m: over the limits of type A and of one lane, under those of B with two.
HOUSES = [house(x, 40) for x in (0, 200, 400, 600)]


def warning(result, words):
    return next((note for note in result.notes if note.warning and words in str(note)), None)


def zoned_up_to(x):
    zones = layer({"area_type": "C", "geometry": shapely.box(-500, 0, x, 99)})
    shop = house(-300, 40, dwellings=0)
    return menteki.assess(layer(road(lanes=2)), layer(*HOUSES, shop), zones)


@pytest.mark.parametrize(("x", "missed"), [(-100, 4), (100, 3), (500, 1)])
def test_zoning_that_misses_dwellings(x, missed):
    note = warning(zoned_up_to(x), "The zoning gives no")
    assert note.count == missed
    assert f"{100 - 25 * missed:.1f} % if they are type A, 100.0 % if B" in str(note)


def test_whole_zoning_or_none_is_no_doubt():
    assert not warning(zoned_up_to(900), "zoning")
    assert not warning(menteki.assess(layer(road(lanes=2)), layer(*HOUSES)), "zoning")


def test_one_lane_on_a_wide_two_way_road():
    other = road([(0, 5000), (300, 5000)], section="far", oneway=True)
    result = menteki.assess(layer(other, road(width=12)), layer(*HOUSES))
    assert warning(result, "wide enough for two")
    note = warning(result, "busy enough for two: S. With the limits for two lanes")
    assert (note.count, "100.0 %, not 0.0 %" in str(note)) == (4, True)


@pytest.mark.parametrize("values", [{"oneway": True}, {"lanes": 2}, {"width": 5, "light_d": 300}])
def test_lanes_that_fit(values):
    assert not warning(menteki.assess(layer(road(**values)), layer(*HOUSES)), "enough for")


def test_two_lanes_on_a_very_wide_road():
    result = menteki.assess(layer(road(lanes=2, width=30)), layer(*HOUSES))
    assert warning(result, "wide enough for four")
