import pytest
import shapely
from towns import house, layer, road

import menteki
from menteki import InputError
from menteki.common.notes import Notes
from menteki.inputs.given import Layers
from menteki.inputs.town import read_roads_only

TRAFFIC = {"light_d": 1000, "heavy_d": 100, "light_n": 200, "heavy_n": 20}


def way(y=0, length=400, traffic=TRAFFIC, **tags):
    line = road([(-length / 2, y), (length / 2, y)])["geometry"]
    return {"highway": "primary", **traffic, **tags, "geometry": line}


def read(*ways):
    notes = Notes()
    return read_roads_only(Layers(layer(*ways)), notes), "\n".join(map(str, notes))


@pytest.mark.parametrize(
    ("tags", "field", "value"),
    [
        ({"highway": "motorway"}, "road_class", "expressway"),
        ({"highway": "trunk_link"}, "road_class", "national"),
        ({"highway": "secondary"}, "road_class", "prefectural"),
        ({"highway": "tertiary"}, "road_class", "municipal"),
        ({"highway": "tertiary", "road_class": "3：一般国道"}, "road_class", "national"),
        ({"lanes": "2;3"}, "lanes", 3),
        ({"lanes": "many"}, "lanes", 2),
        ({"maxspeed": "40"}, "speed_n", 40),
        ({"maxspeed": "40;60"}, "speed_d", 60),
        ({"maxspeed": "25 mph"}, "speed_d", pytest.approx(40.23, abs=0.01)),
        ({"maxspeed": "JP:urban"}, "speed_d", 50),
        ({"maxspeed": "40", "speed_d": 35}, "speed_d", 35),
        ({"oneway": "yes"}, "oneway", True),
        ({"oneway": "reversible"}, "oneway", False),
        ({"highway": "motorway"}, "oneway", True),
        ({"bridge": "yes", "layer": "2"}, "road_h", 12),
        ({"bridge": "yes", "layer": "1", "length": 30}, "road_h", 0),
        ({"bridge": "viaduct", "road_h": 9}, "road_h", 9),
        ({"other_tags": '"lanes"=>"4","name:en"=>"a \\"b\\""'}, "lanes", 4),
    ],
    ids=str,
)
def test_tags_become_road_fields(tags, field, value):
    assert read(way(**tags))[0][field].item() == value


def test_tunnels_and_side_streets_without_traffic_are_left_out():
    roads, notes = read(
        way(),
        way(50, tunnel="building_passage"),
        way(100, traffic={}, highway="residential"),
        way(150, traffic={}, highway="footway"),
    )
    assert roads.index.tolist() == [0]
    assert "left out for having no traffic (count: 2)" in notes


def test_geofabriks_one_letter_codes():
    codes = {"fclass": "trunk", "maxspeed": 0, "bridge": "F", "tunnel": "F", "layer": 0}
    ways = layer(*(way(50 * i, oneway=code, **codes) for i, code in enumerate("FTB")))
    roads = read_roads_only(Layers(ways.drop(columns="highway")), Notes())
    assert roads.oneway.tolist() == [True, True, False]
    assert [line.coords[0][0] for line in roads.geometry] == [-200, 200, -200]
    assert roads.iloc[0][["road_class", "speed_d", "road_h"]].tolist() == ["national", 60, 0]


def test_a_main_road_without_traffic_is_an_error():
    with pytest.raises(InputError, match="feature 1, field 'light_d' is empty"):
        read(way(), way(50, traffic={}))


@pytest.mark.parametrize(("second", "proximal"), [("-1", True), ("yes", False)])
def test_two_opposite_one_way_lines_are_one_road_for_the_lane_rules(second, proximal):
    roads = layer(way(5, oneway="yes", lanes="2"), way(-5, oneway=second, lanes="2"))
    found = menteki.assess(roads, layer(house(0, 5 + 4.75 + 18))).receivers
    assert found.proximal.item() == proximal  # to 20 m with four lanes, to 15 m with two


@pytest.mark.parametrize(
    ("tags", "width"),
    [
        ({"width": "7"}, 10),
        ({"width": "7 m", "highway": "residential"}, 7),
        ({"other_tags": '"width"=>"7"'}, 10),
        ({"width": 20.0, "other_tags": '"width"=>"7"'}, 20),
        ({"width": None, "other_tags": '"width"=>"7"'}, 10),
        ({"width": "7", "width_src": "buildings"}, 7),
        ({"width": "narrow"}, 9.5),
    ],
    ids=str,
)
def test_the_tag_width_is_from_kerb_to_kerb_and_a_number_field_is_the_users(tags, width):
    assert read(way(**tags))[0].width.item() == width


@pytest.mark.parametrize("tag", ["oneway", "tunnel", "lanes", "width", "maxspeed", "pavement"])
def test_an_unusual_value_of_a_tag_is_a_warning(tag):
    roads, notes = read(way(), way(50, **{tag: "unusual"}))
    assert len(roads) == 2
    assert f"values of '{tag}' that cannot be used, and count as missing (count: 1)" in notes


def test_only_lines_with_a_highway_are_roads():
    stream = way(50, traffic={}, highway=None, waterway="stream", width="wide")
    roads, notes = read(way(), stream, way(100, highway=None))
    assert roads.index.tolist() == [0]
    assert "but no 'highway', which are taken for no roads" in notes
    assert "cannot be used" not in notes


def test_a_main_road_that_the_census_could_not_match_is_named_and_left_out():
    missed = way(50, traffic={}, cen_status="unmatched", name="環状線", ref="C2")
    roads, notes = read(way(cen_status="by_route"), missed)
    assert roads.index.tolist() == [0]
    assert "neither heard nor assessed: 環状線 (C2)" in notes
    assert "a typical count of their route" in notes


@pytest.mark.parametrize(("y", "section"), [(10, "main"), (60, "side")])
def test_a_measurement_beside_a_main_road_is_not_that_of_a_side_street(y, section):
    side = way(y + 2, traffic={}, highway="residential", section="side")
    points = layer({"laeq_d": 70, "laeq_n": 65, "geometry": shapely.Point(0, y)})
    roads = read_roads_only(Layers(layer(way(section="main"), side), measurements=points), Notes())
    assert roads.section[roads.meas_d.notna()].tolist() == [section]


def test_a_day_level_alone_does_not_bring_in_a_side_street():
    roads = layer(way(), way(150, traffic={}, highway="residential"))
    points = layer({"laeq_d": 70, "geometry": shapely.Point(0, 152)})
    assert read_roads_only(Layers(roads, measurements=points), Notes()).index.tolist() == [0]


def test_a_survey_with_its_own_section_names_still_reaches_prepared_roads():
    points = layer({"section": "N20", "laeq_d": 70, "geometry": shapely.Point(0, 4.75)})
    prepared, notes = menteki.prepare_roads(layer(way())).output, Notes()
    assert read_roads_only(Layers(prepared, measurements=points), notes).meas_d.notna().all()
    assert "so the nearest road was taken" in "".join(map(str, notes))
