import pytest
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
