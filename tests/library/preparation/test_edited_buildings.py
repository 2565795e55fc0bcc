"""Estimates in the output of `preparebuildings` follow the user's edits."""

import pytest
from running import read
from towns import house, layer, road

import menteki

ROADS = layer(road(lanes=2))


def prepared(**edits):
    """300 m² on 10 floors, at 60 m² an apartment."""
    block = layer(house(0, 10, 30, 10, use="共同住宅", floors=10), house(99, 10, use="事務所"))
    output = menteki.prepare_buildings(block, dwelling_area=60).output
    assert output["dwellings"].tolist() == [50, 0]
    for name, value in edits.items():
        output.loc[0, name] = value
    return output


def assessed(buildings):
    result = menteki.assess(ROADS, buildings, dwelling_area=60)
    return result, [str(note) for note in result.notes if "prepared" in str(note) and note.warning]


@pytest.mark.parametrize(
    ("edits", "dwellings", "warned"),
    [
        ({}, 50, 0),
        ({"use": "事務所"}, 0, 1),
        ({"use": "house"}, 1, 1),
        ({"floors": 4}, 20, 1),
        ({"geometry": house(0, 10, 15, 10)["geometry"]}, 25, 1),
        ({"dwellings": 37}, 37, 0),
        ({"use": "事務所", "dwellings": 2}, 2, 0),
    ],
)
def test_dwellings_follow_an_edit(edits, dwellings, warned):
    result, said = assessed(prepared(**edits))
    assert (result.totals["dwellings"], len(said)) == (dwellings, warned)
    again = menteki.prepare_buildings(prepared(**edits), dwelling_area=60)
    assert again.numbers["dwellings"] == dwellings


def test_an_office_that_becomes_a_home():
    buildings = prepared()
    buildings.loc[1, "use"] = "house"
    assert assessed(buildings)[0].totals["dwellings"] == 51


def test_a_typed_number_is_no_estimate():
    result, _ = assessed(prepared(dwellings=37))
    assert result.flagged("estimated") == 0
    assert result.buildings["basis"].iloc[0] == "counted"


def test_an_estimated_height_follows_the_floors():
    assert assessed(prepared(floors=4))[0].buildings["height"].iloc[0] == 13


def test_an_edit_without_a_record_gets_a_warning():
    result, (said,) = assessed(prepared(use="事務所").drop(columns="derived"))
    assert result.totals["dwellings"] == 50
    assert "another use or size" in said


def test_another_format_or_crs_is_no_edit(tmp_path):
    prepared().to_crs(4326).to_file(tmp_path / "b.shp", encoding="utf-8")
    result = menteki.assess(ROADS, read(tmp_path / "b.shp"))
    assert result.totals["dwellings"] == 50
