"""A point on the map corrects the building at its place."""

import numpy as np
import pandas as pd
import pytest
import shapely
from towns import example_level, house, layer, road

import menteki
from menteki.common.errors import InputError
from menteki.inputs.sources.sample import sample_town

ROADS = layer(road())
STREET = layer(*(house(20 * n, 10, bldg_id=f"h{n}", use="住宅", floors=2) for n in range(5)))


def point(x, y, **fields):
    return {**fields, "geometry": shapely.Point(x, y)}


def assessed(*points, buildings=STREET, **options):
    options = {"method": "none", "corrections": layer(*points) if points else None} | options
    return menteki.assess(ROADS, buildings, **options)


def dwellings(result):
    return result.receivers.groupby("bldg_id")["dwellings"].sum().to_dict()


def warnings(result):
    return " ".join(str(note) for note in result.notes if note.warning)


def test_each_field_replaces_the_buildings_own():
    result = assessed(
        point(0, 15, use="事務所"),
        point(20, 15, dwellings=12, floors=4),
        point(40, 15, remove=True),
        point(60, 15, area_type="AA"),
    )
    assert dwellings(result) == {"h1": 12, "h3": 1, "h4": 1}
    receivers = result.receivers.set_index("bldg_id")
    assert sorted(set(receivers.loc["h1", "floor"])) == [1, 2, 3, 4]
    assert receivers.loc["h3", "area_type"] == "AA"
    assert list(result.corrections["status"]) == ["applied"] * 4
    assert list(result.corrections["bldg_id"]) == ["h0", "h1", "h2", "h3"]


def test_it_equals_editing_the_buildings_and_leaves_them_alone():
    town = sample_town()
    before, edited = town.buildings.copy(), town.buildings.copy()
    at = town.buildings.representative_point()
    edited.loc[3, ["dwellings", "floors", "height"]] = [20, 6, 19.0]
    edited.loc[5, ["use", "dwellings"]] = ["事務所", 0]
    points = layer(
        {"dwellings": 20, "floors": 6, "height": 19, "geometry": at[3]},
        {"use": "事務所", "geometry": at[5]},
        {"remove": True, "geometry": at[8]},
    )
    corrected = menteki.assess(town.roads, town.buildings, corrections=points.to_crs(4326))
    by_hand = menteki.assess(town.roads, edited.drop(index=8))
    pd.testing.assert_frame_equal(corrected.summary, by_hand.summary)
    pd.testing.assert_series_equal(corrected.receivers["laeq_d"], by_hand.receivers["laeq_d"])
    pd.testing.assert_frame_equal(town.buildings, before)


def test_a_receiver_stands_at_its_point():
    (own,) = (
        assessed(point(46.5, 18, receiver=True)).receivers.query("bldg_id == 'h2'").itertuples()
    )
    assert (own.geometry.x, own.geometry.y) == (46.5, 18)
    assert own.laeq_d == pytest.approx(example_level(np.hypot(18, 1.2)), abs=0.05)


def test_of_several_receivers_the_loudest_stands_on_every_floor():
    points = [point(40, 21, receiver=True, dwellings=4), point(46, 15, receiver=True)]
    own = assessed(*points).receivers.query("bldg_id == 'h2'")
    assert list(zip(own["floor"], own["dwellings"], own.geometry.y)) == [(1, 2, 15), (2, 2, 15)]


def test_it_outlives_other_ids_and_outlines():
    redrawn = STREET.iloc[::-1].assign(bldg_id=list("edcba"))
    redrawn.geometry = redrawn.translate(0.9, 0.6).scale(0.95, 1.04)
    result = assessed(point(15.5, 15, dwellings=6), buildings=redrawn)
    assert dwellings(result)["b"] == 6 and "Corrections" not in warnings(result)


def test_points_without_their_building_are_named():
    result = assessed(
        point(10, 40, dwellings=3, note="Sakura"),
        point(6.5, 15, remove=True),
        point(20, 15, dwellings=80),
        point(40, 15, use="事務所", bldg_area=900),
    )
    assert list(result.corrections["status"]) == ["no_building", "gone", "different", "different"]
    assert "used: 0 (Sakura)." in warnings(result) and "describe: 2, 3." in warnings(result)
    assert dwellings(result)["h0"] == 1


def test_the_later_of_two_points_stands():
    result = assessed(point(0, 15, dwellings=3, floors=3), point(1, 15, dwellings=6))
    assert dwellings(result)["h0"] == 6
    assert list(result.corrections["status"]) == ["overruled", "applied"]


def test_a_copy_of_a_removed_footprint_goes_with_it():
    twice = pd.concat([STREET, STREET.iloc[:1]], ignore_index=True)
    assert "h0" not in dwellings(assessed(point(0, 15, remove="はい"), buildings=twice))


def test_a_height_that_cannot_hold_the_corrected_floors_follows_them():
    points = [point(0, 15, floors=10), point(20, 15, floors=3)]
    result = assessed(*points, buildings=STREET.assign(height=8.0))
    assert list(result.buildings["height"][:2]) == [31, 8]


def test_an_empty_layer_changes_nothing():
    empty = layer(point(0, 0, note="")).iloc[:0]
    assert dwellings(assessed(corrections=empty)) == dwellings(assessed())


@pytest.mark.parametrize("wrong", [{"dwellings": -1}, {"use": "城"}, {"remove": "perhaps"}])
def test_a_bad_value_is_refused_by_name(wrong):
    with pytest.raises(InputError, match=f"Corrections, feature 0, field '{next(iter(wrong))}'"):
        assessed(point(0, 15, **wrong))


def test_the_check_marks_each_point():
    points = layer(point(0, 15, floors=0), point(10, 40, dwellings=2))
    problems = menteki.check(ROADS, STREET, corrections=points).problems
    own = problems[problems["layer"] == "Corrections"]
    assert list(zip(own["severity"], own["feature"])) == [("error", 0), ("warning", 1)]


def test_prepared_buildings_hold_the_corrections():
    points = [point(0, 15, remove=True), point(20, 15, dwellings=6, floors=3)]
    prepared = menteki.prepare_buildings(STREET, corrections=layer(*points)).output
    expected = assessed(*points)
    for result in (assessed(buildings=prepared), assessed(*points, buildings=prepared)):
        assert dwellings(result) == dwellings(expected)
        assert list(result.buildings["bldg_id"]) == ["h1", "h2", "h3", "h4"]


BLOCKS = layer(*(house(20 * n, 10, bldg_id=f"b{n}", use="共同住宅", floors=5) for n in range(4)))


def census(households):
    return layer({"households": households, "geometry": shapely.box(-1, 5, 70, 20)})


def test_the_census_is_shared_among_the_buildings_as_corrected():
    points = [point(0, 15, use="事務所"), point(20, 15, dwellings=12)]
    result = assessed(*points, buildings=BLOCKS, households=census(32))
    assert dwellings(result) == {"b1": 12, "b2": 10, "b3": 10}


def test_the_households_of_a_removed_block_do_not_move_next_door():
    result = assessed(point(0, 15, remove=True), buildings=BLOCKS, households=census(32))
    assert dwellings(result) == {"b1": 8, "b2": 8, "b3": 8}


def test_unchanged_buildings_keep_their_dwellings_until_the_census_changes():
    earlier = assessed(buildings=BLOCKS, households=census(32)).study.town.counted
    later = BLOCKS.drop(index=1).assign(bldg_id=list("xyz"))
    later.geometry = later.translate(0.7, -0.5).scale(1.05, 1)
    for _ in range(2):
        kept = assessed(buildings=later, households=census(32), earlier_buildings=earlier)
        assert dwellings(kept) == {"x": 8, "y": 8, "z": 8}
        earlier = kept.study.town.counted
    anew = assessed(buildings=later, households=census(33), earlier_buildings=earlier)
    assert dwellings(anew) == {"x": 11, "y": 11, "z": 11}


def test_an_estimate_does_not_follow_a_redrawn_outline_but_follows_new_floors():
    earlier = assessed(buildings=BLOCKS).study.town.counted  # 500 m² are 8 flats
    later = BLOCKS.assign(floors=[5, 5, 5, 10])
    later.geometry = later.scale(1.08, 1)
    result = assessed(buildings=later, earlier_buildings=earlier)
    assert dwellings(result) == {"b0": 8, "b1": 8, "b2": 8, "b3": 18}


def test_a_correction_whose_building_was_replaced_since_last_year_is_named():
    points = [point(0, 15, remove=True), point(40, 15, dwellings=2)]
    earlier = assessed(*points).study.town.counted
    later = STREET.copy()
    later.loc[0, "geometry"] = shapely.box(-20, 10, 10, 30)
    result = assessed(*points, buildings=later, earlier_buildings=earlier)
    assert list(result.corrections["status"]) == ["different", "applied"]
