"""Tags by direction, covered roads and underground buildings."""

import pandas as pd
import pytest
from towns import house, layer, road

import menteki
from menteki.common.notes import Notes
from menteki.inputs.given import Layers
from menteki.inputs.town import read_roads_only

TRAFFIC = {key: road()[key] for key in ("light_d", "heavy_d", "light_n", "heavy_n")}


def packed(tags):
    return {"other_tags": ",".join(f'"{key}"=>"{value}"' for key, value in tags.items())}


def cut(tags):
    return {key[:10]: value for key, value in tags.items()}


def laundered(tags):
    return {key.replace(":", "_"): value for key, value in tags.items()}


def ways(*tags):
    lines = (road([(0, 99 * n), (300, 99 * n)])["geometry"] for n in range(len(tags)))
    rows = [{"highway": "tertiary", **TRAFFIC, **t, "geometry": g} for t, g in zip(tags, lines)]
    notes = Notes()
    return read_roads_only(Layers(layer(*rows), None), notes), "\n".join(map(str, notes))


@pytest.mark.parametrize("form", [dict, packed, cut, laundered])
@pytest.mark.parametrize(
    ("tags", "lanes", "speed"),
    [
        ({"lanes:forward": "2", "lanes:backward": "2", "maxspeed:forward": "80"}, 4, 80),
        ({"lanes:forward": "1", "lanes:backward": "1", "lanes:both_ways": "1"}, 3, 40),
        ({"lanes:backward": "2", "maxspeed:forward": "60", "maxspeed:backward": "50"}, 4, 55),
        ({"lanes": "3", "lanes:forward": "2", "maxspeed": "60", "maxspeed:backward": "40"}, 3, 50),
        (
            {"oneway": "yes", "lanes:forward": "3", "maxspeed:backward": "20", "maxspeed": "50"},
            3,
            50,
        ),
        ({"oneway": "-1", "lanes:backward": "3", "maxspeed:backward": "50"}, 3, 50),
    ],
)
def test_tags_by_direction(form, tags, lanes, speed):
    roads, said = ways(form(tags), {})
    assert roads[["lanes", "speed_d"]].values.tolist() == [[lanes, speed], [2, 40]]
    assert "was not used" not in said


def test_an_unusable_tag_by_direction_is_reported():
    assert "'maxspeed' that cannot be used" in ways({"maxspeed:forward": "signals"})[1]


@pytest.mark.parametrize("form", [dict, packed])
def test_covered_roads_are_tunnels(form):
    tags = [
        {"covered": "yes"},
        {"location": "underground"},
        {"covered": "yes", "tunnel": "no"},
        {"covered": "yes", "bridge": "viaduct"},
        {"covered": "arcade"},
        {"covered": "no"},
    ]
    roads, said = ways(*map(form, tags))
    assert roads.index.tolist() == [2, 3, 4, 5]
    assert "open at the side (count: 2)" in said


def behind(**tags):
    rows = [
        house(0, 40, building="house"),
        *[house(0, 8, 160, 25, building="yes", **tags)] * bool(tags),
    ]
    return menteki.assess(layer(road(lanes=2)), layer(*rows))


@pytest.mark.parametrize("form", [dict, packed])
@pytest.mark.parametrize(
    "tags",
    [
        {"location": "underground", "building:levels": "2"},
        {"building:levels": "0", "building:levels:underground": "2"},
        {"parking": "underground"},
    ],
)
def test_an_underground_building_is_as_none(form, tags):
    result, columns = behind(**form(tags)), ["laeq_d", "dwellings"]
    pd.testing.assert_frame_equal(result.receivers[columns], behind().receivers[columns])
    assert any("underground buildings" in str(note) for note in result.notes)


def test_a_building_under_a_viaduct_stands():
    result = behind(layer="-1")
    assert result.totals["dwellings"] == 2
    assert any(note.warning and "negative 'layer'" in str(note) for note in result.notes)
