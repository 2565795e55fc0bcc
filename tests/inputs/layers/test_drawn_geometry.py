"""Geometry as people draw it. Each kind gives the level of the worked example, or a message."""

import math

import numpy as np
import pandas as pd
import pytest
import shapely
from probes import levels_at
from towns import example_level, house, layer, road, summed_point_sources

import menteki
from menteki import InputError

HOME = house(0, 25)
BOX = HOME["geometry"]
AT_HOME = example_level(math.hypot(25, 1.2))


def assess(buildings=(HOME,), roads=None, **options):
    return menteki.assess(layer(*(roads or [road()])), layer(*buildings), method="none", **options)


def notes(result):
    return "\n".join(map(str, result.notes))


def shape(wkt):
    return {"geometry": shapely.from_wkt(wkt)}


def built_area(result):
    blocks = result.scene.land.blocks
    return (blocks.area * blocks.density).sum()


SOLID = shapely.MultiPolygon(
    [
        shapely.force_3d(BOX, 0),
        shapely.force_3d(BOX, 7),
        shapely.Polygon([(-5, 25, 0), (5, 25, 0), (5, 25, 7), (-5, 25, 7)]),
    ]
)
FOOTPRINTS = {
    "bow tie": ([shape("POLYGON((-5 25,5 25,-5 35,5 35,-5 25))")], 50, "repaired (count: 1)"),
    "spike": ([shape("POLYGON((-5 25,0 25,0 9,0 25,5 25,5 35,-5 35,-5 25))")], 100, "repaired"),
    "overlapping parts": (
        [{"geometry": shapely.MultiPolygon([BOX, shapely.box(-5, 30, 5, 40)])}],
        150,
        "repaired (count: 1)",
    ),
    "solid": ([{"geometry": SOLID}], 100, "Z or M values were ignored (count: 1)"),
    "Z": ([{"geometry": shapely.force_3d(BOX, 40)}], 100, "Z or M values were ignored (count: 1)"),
    "repeated vertices": ([shape("POLYGON((-5 25,-5 25,5 25,5 35,5 35,-5 35,-5 25))")], 100, ""),
    "copies": (
        [HOME, {"geometry": BOX.reverse()}, house(0.004, 25)],
        100,
        "the one with most dwellings was kept (count: 2)",
    ),
    "a copy without dwellings": ([house(0, 25, dwellings=0), HOME], 100, "copies of a footprint"),
    "overlapping": ([HOME, house(0, 30, dwellings=0)], 150, ""),
    "nearly touching": ([HOME, house(10 + 1e-9, 25, dwellings=0)], 200, ""),
    "multipart": (
        [{"geometry": shapely.MultiPolygon([shapely.box(-5, 40, 5, 50), BOX])}],
        200,
        "several separate parts that count as one dwelling",
    ),
    "courtyard": ([{"geometry": BOX.difference(shapely.box(-2, 28, 2, 32))}], 84, ""),
    "collection": (
        [{"geometry": shapely.GeometryCollection([BOX, shapely.Point(0, 6)])}],
        100,
        "",
    ),
    "null and empty": (
        [{"geometry": None}, shape("POLYGON EMPTY"), HOME],
        100,
        "having no geometry (count: 2)",
    ),
    "no area": ([shape("POLYGON((0 9,5 9,9 9,0 9))"), HOME], 100, "having no area (count: 1)"),
    "null height": ([house(0, 25, height=np.nan)], 100, "2 floors and a height of 7 m"),
}


@pytest.mark.parametrize("kind", FOOTPRINTS)
def test_footprints(kind):
    buildings, area, note = FOOTPRINTS[kind]
    result = assess(buildings)
    assert result.totals["dwellings"] == 1
    assert result.receivers.laeq_d.item() == pytest.approx(AT_HOME, abs=0.02)
    assert built_area(result) == pytest.approx(area, abs=0.1)
    assert note in notes(result)


def test_homes_on_top_of_one_another_are_counted_with_a_warning():
    result = assess([HOME, house(0, 26, 8, 8), house(10, 25)])
    assert result.totals["dwellings"] == 3
    assert "homes that another covers by more than half" in notes(result)


def test_a_house_in_a_courtyard_is_no_overlap():
    court = {"geometry": shapely.box(-15, 15, 15, 45).difference(BOX.buffer(1))}
    result = assess([court, HOME])
    assert result.receivers.dist.tolist() == pytest.approx([10, 20])
    assert "covers" not in notes(result)


def test_a_building_that_overlaps_the_road_is_heard_at_the_edge():
    result = assess([house(0, 3)])
    assert result.receivers.laeq_d.item() == pytest.approx(
        example_level(math.hypot(5, 1.2)), abs=0.02
    )
    assert "on_road" in result.receivers["flags"].item()


def test_a_building_on_the_line_itself_gets_a_finite_level_and_a_warning():
    result = assess([{"geometry": shapely.box(0, 0, 8, 3)}])
    assert result.receivers.laeq_d.item() == pytest.approx(example_level(1.2), abs=0.02)
    assert "centre line runs through" in notes(result)


def test_a_receiver_on_the_roads_extension():
    line = shapely.LineString([(-300, 0), (0, 0)])
    found = levels_at([(20, 0, 1.2)], [road(line)], [house(-50, 40)])
    assert found.laeq_d.item() == pytest.approx(summed_point_sources(line, (20, 0)), abs=0.02)
    assert "past_end" in found["flags"].item()


def test_repeated_ids_and_feature_numbers_stay_separate_buildings():
    houses = pd.concat([layer(house(x, 25, bldg_id="a")) for x in (0, 20)])
    roads = pd.concat([layer(road([(x, 0), (0, 0)], section=None)) for x in (-20000, 20000)])
    result = menteki.assess(roads, houses, method="none")
    assert result.receivers.bldg_id.tolist() == ["a", "a"]
    assert result.receivers.laeq_d.tolist() == pytest.approx([AT_HOME] * 2, abs=0.02)
    assert (len(result.assessed), result.summary.section.nunique()) == (2, 2)


ROADS = {
    "repeated vertices": (["LINESTRING(-20000 0,0 0,0 0,20000 0)"], "were removed (count: 1)"),
    "a piece of no length": (["MULTILINESTRING((0 20,0 20),(-20000 0,20000 0))"], "were removed"),
    "a line of no length": (
        ["LINESTRING(0 20,0 20)", "LINESTRING(-20000 0,20000 0)"],
        "having no length (count: 1)",
    ),
    "empty": (["LINESTRING EMPTY", "LINESTRING(-20000 0,20000 0)"], "no geometry (count: 1)"),
    "Z": (["LINESTRING Z(-20000 0 50,20000 0 90)"], "Z or M values were ignored (count: 1)"),
    "collection": (["GEOMETRYCOLLECTION(POINT(0 9),MULTILINESTRING((-20000 0,20000 0)))"], ""),
}


@pytest.mark.parametrize("kind", ROADS)
def test_lines(kind):
    lines, note = ROADS[kind]
    result = assess(roads=[road(shapely.from_wkt(line)) for line in lines])
    assert result.receivers.laeq_d.item() == pytest.approx(AT_HOME, abs=0.02)
    assert note in notes(result)
    assert "on top of another" not in notes(result)


@pytest.mark.parametrize(
    ("first", "second", "twice"),
    [
        ({}, road(), True),
        ({}, road([(300, 0.2), (0, 0.1), (-50, 0.2)], section="T"), True),
        ({}, road(road_h=12), False),
        ({}, road([(0, 0), (300, 20)]), False),
        ({"oneway": True}, road([(20000, 0), (-20000, 0)], oneway=True), False),
    ],
    ids=["copy", "traced", "viaduct above", "fork", "two directions on one line"],
)
def test_the_same_road_twice_gets_a_warning(first, second, twice):
    assert ("on top of another" in notes(assess(roads=[road(**first), second]))) == twice


def test_coordinates_that_are_no_numbers_are_refused():
    with (
        np.errstate(invalid="ignore"),
        pytest.raises(InputError, match="feature 1 has coordinates"),
    ):
        assess(roads=[road(), road([(0, 0), (np.nan, 5), (9, 9)])])


def relabelled(frame, drawn_in, label):
    return frame.to_crs(drawn_in).set_crs(label, allow_override=True)


@pytest.mark.parametrize(
    ("drawn_in", "label", "message"),
    [
        (6677, 6668, "do not fit its CRS"),
        (6668, 6677, "do not fit its CRS"),
        (6677, 6674, "each has the CRS it was drawn in"),
        (6668, 4301, "each has the CRS it was drawn in"),
    ],
    ids=["metres as degrees", "degrees as metres", "another zone", "another datum"],
)
def test_a_wrong_crs_label_is_refused(drawn_in, label, message):
    with pytest.raises(InputError, match=message):
        menteki.assess(layer(road()), relabelled(layer(house(500, 25)), drawn_in, label))


def test_a_wrong_label_on_all_layers_gets_a_warning():
    town = (relabelled(layer(row), 3857, 6677) for row in (road([(-99, 0), (99, 0)]), HOME))
    assert "far outside the area that its CRS" in notes(menteki.assess(*town))


@pytest.mark.parametrize("crs", [6668, 3857, 32654])
def test_a_right_label_gives_the_same_level_in_any_crs(crs):
    roads = layer(road(oneway=True))
    result = menteki.assess(roads, layer(HOME, house(0, 90)).to_crs(crs), method="none")
    assert result.receivers.laeq_d.item() == pytest.approx(AT_HOME, abs=0.1)
    assert not [note for note in result.notes if note.warning]
