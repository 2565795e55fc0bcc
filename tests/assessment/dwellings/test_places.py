"""Where dwellings stand. The road's edge is at y = 5 unless a test draws its own."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from drawings import DRAWINGS, cut_into_features, turned
from towns import house, layer, road, scattered_houses

from menteki.assessment.dwellings.apartments import over_floors
from menteki.assessment.dwellings.places import place_dwellings
from menteki.assessment.geometry.plane import intersection
from menteki.assessment.settings import Settings
from menteki.assessment.town.scene import build_scene
from menteki.common.notes import Notes
from menteki.common.runner import Runner
from menteki.inputs.given import Layers
from menteki.inputs.town import read_town

MAIN = road()
SIDE_STREET = road([(0, -900), (0, 900)], section="side")


def placed(roads, buildings, parts=1, **options):
    """One row for each spot, with its receiver's columns and the building's row in the input."""
    settings, notes = Settings(**options), Notes()
    town = read_town(Layers(roads, buildings), settings, notes)
    scene = build_scene(town.roads, town.buildings, None, settings, Runner())
    found = []
    for part, rows in enumerate(np.array_split(np.arange(len(scene.buildings)), parts)):
        homes, spots = place_dwellings(scene, scene.buildings.take(rows))
        assert np.array_equal(np.unique(spots.receiver), np.arange(len(homes)))
        assert (np.diff(spots.receiver) >= 0).all()
        own = homes.take(spots.receiver)
        columns = {
            "receiver": spots.receiver * parts + part,
            "building": town.buildings["input_row"].to_numpy()[rows[own.building]],
            "floor": own.floor,
            "dwellings": own.dwellings,
            "x": spots.xy[:, 0],
            "y": spots.xy[:, 1],
        }
        found.append(pd.DataFrame(columns))
    return pd.concat(found, ignore_index=True)


def receivers(building, roads=(MAIN,), floor=0, **options):
    """The dwellings and the spots, to a decimetre, of each receiver on one floor."""
    spots = placed(layer(*roads), layer(building), **options).round(1)
    return [
        (own.dwellings.iloc[0], sorted(set(zip(own.x, own.y))))
        for _, own in spots[spots.floor == floor].groupby("receiver")
    ]


def block(x0, y0, x1, y1, dwellings, floors=1):
    return {"geometry": shapely.box(x0, y0, x1, y1), "dwellings": dwellings, "floors": floors}


def test_floors_are_even_and_neither_the_bottom_nor_the_top_is_favoured():
    total, floors = (a.ravel() for a in np.meshgrid(np.arange(2, 60), np.arange(1, 30)))
    building, floor, count = over_floors(total, floors)
    for row in range(len(total)):
        by_floor = np.bincount(floor[building == row], count[building == row], floors[row])
        assert (by_floor.sum(), len(by_floor)) == (total[row], floors[row])
        assert np.ptp(by_floor) <= 1
        mean = np.average(np.arange(floors[row]), weights=by_floor)
        assert abs(mean - (floors[row] - 1) / 2) <= 0.5


def test_a_single_dwelling_is_heard_on_the_ground_floor():
    assert receivers(house(0, 20, dwellings=1, floors=3)) == [(1, [(0, 20)])]


def test_one_flat_a_floor_stands_at_the_front_on_every_floor():
    spots = placed(layer(road()), layer(house(0, 15, 10, 12, dwellings=5, floors=5)))
    assert spots[["floor", "x", "y"]].to_numpy().tolist() == [[f, 0, 15] for f in range(5)]


def test_flats_behind_the_front_stand_at_the_side_walls_where_their_band_begins():
    # Quantiles at 5, 7.5 | 10, 12.5 | 15, 17.5 | 20 … 27.5 m from the edge.
    assert receivers(block(0, 10, 20, 35, 10)) == [
        (2, [(10, 10)]),
        (2, [(0, 15), (20, 15)]),
        (2, [(0, 20), (20, 20)]),
        (4, [(0, 25), (20, 25)]),
    ]


@pytest.mark.parametrize(("lanes", "counts"), [(2, [1, 2, 1]), (4, [1, 3])])
def test_bands_are_split_at_the_proximal_limit(lanes, counts):
    found = receivers(block(0, 13, 20, 24, 4), [road(lanes=lanes)])
    assert [count for count, _ in found] == counts


@pytest.mark.parametrize("front", [14.9, 15.0])
def test_a_sliver_in_the_proximal_space_has_one_flat_of_the_floor(front):
    spots = placed(layer(road()), layer(block(0, 5 + front, 20, 24, 3)))
    near = spots.groupby("receiver").first().eval("dwellings * (y - 5 < 15.005)")
    assert near.tolist() == [1, 0]


def test_a_courtyard_holds_no_flats():
    # 270, 120, 100, 280 and 30 m² in the bands from 20 m, and 100 m² to a flat.
    outline = shapely.box(0, 26, 30, 66).difference(shapely.box(5, 36, 25, 56))
    found = receivers({"geometry": outline, "dwellings": 8, "floors": 1}, depth=100)
    assert [count for count, _ in found] == [3, 1, 1, 3]


def test_floors_share_their_spots_to_the_last_bit():
    skew = shapely.affinity.rotate(shapely.box(0, 12, 20, 38), 7)
    spots = placed(layer(road()), layer({"geometry": skew, "dwellings": 75, "floors": 10}))
    assert set(spots.groupby(["floor", "receiver"]).dwellings.first().groupby("floor").sum()) == {
        7,
        8,
    }
    assert len(spots[["x", "y"]].drop_duplicates()) == spots.groupby("floor").size().max()


@pytest.mark.parametrize(
    "roads",
    [(road(), SIDE_STREET), (road([(900, 0), (0, 0), (0, 900)]),)],
    ids=["junction", "bend"],
)
def test_flats_along_a_side_street_are_not_moved_to_the_main_road(roads):
    spots = placed(layer(*roads), layer(block(7, 5.5, 14, 45.5, 4)))
    nearest = spots.groupby("receiver")[["x", "y"]].min().round(1)
    assert nearest.x.tolist()[1:] == [7] * 3
    # Flats from 0.5, 10.5, 20.5 and 30.5 m off the main road, each in a band of its own.
    assert (nearest.y - 5).floordiv(10).tolist() == [0, 1, 2, 3]


def test_the_only_flat_of_a_floor_has_the_walls_on_both_streets():
    found = receivers(block(7, 9, 17, 39, 3, 3), (road(), SIDE_STREET))
    assert found == [(1, [(7, 24), (12, 9)])]


def test_a_block_between_two_streets_has_a_flat_at_each():
    roads = road(), road([(-900, 52), (900, 52)], section="back")
    front, back = receivers(block(0, 7, 10, 43, 2), roads)
    assert (5, 7) in front[1]
    assert (5, 43) in back[1]
    assert max(y for _, y in front[1]) <= 25 <= min(y for _, y in back[1])


def test_flats_in_the_core_of_a_deep_corner_block_keep_their_bands():
    spots = placed(layer(road(lanes=4), {**SIDE_STREET, "lanes": 4}), layer(block(5, 5, 35, 35, 9)))
    first = spots.groupby("receiver")[["x", "y", "dwellings"]].min()
    assert first.dwellings.tolist() == [1] * 9
    bands = (first[["x", "y"]] - 5).round(2) // 10
    assert sorted(bands.to_numpy().tolist()) == [[x, y] for x in range(3) for y in range(3)]


def test_a_second_carriageway_adds_no_receivers_and_no_spots():
    far = road([(-900, -13), (900, -13)], section="far")
    assert receivers(block(0, 10, 20, 35, 10), (road(), far)) == receivers(block(0, 10, 20, 35, 10))


def test_flats_beyond_the_end_of_a_road_have_receivers_of_their_own():
    beside, beyond = receivers(block(-10, 7, 30, 14, 8), [road([(-900, 0), (0, 0)])])[:2]
    assert beside == (2, [(-5, 7)])
    assert beyond[1] == [(0, 7)]
    spots = placed(layer(road([(-900, 0), (0, 0)])), layer(block(-10, 7, 30, 14, 8)))
    assert spots[spots.x > 0.01].groupby("receiver").dwellings.first().sum() == 6


def test_no_buildings_give_no_receivers():
    assert placed(layer(road()), layer(house(0, 20, dwellings=0))).empty


@pytest.mark.parametrize("seed", range(3))
def test_the_flats_within_each_distance_follow_the_area_by_overlay(seed):
    curve = shapely.LineString([(x, x * x / 900) for x in range(-400, 401, 20)])
    roads = layer(road(curve))
    buildings = scattered_houses(
        seed, layer(road(shapely.clip_by_rect(curve, -300, -9, 300, 900))), 60, 1
    )
    buildings = buildings[buildings.distance(curve).between(5, 55)].reset_index(drop=True)
    spots = placed(roads, buildings.assign(dwellings=100, floors=1), depth=100)
    spots["distance"] = shapely.distance(shapely.points(spots[["x", "y"]]), curve) - 5
    first = spots.groupby("receiver").min()
    footprints = np.asarray(buildings.geometry)
    for edge in (10, 15, 20, 30, 40, 50):
        within = first.dwellings * (first.distance < edge + 0.005)
        share = shapely.area(intersection(footprints, curve.buffer(5 + edge, 64))) / buildings.area
        extra = within.groupby(first.building).sum() - 100 * share
        assert extra.between(-1.5, 1.5).all()  # rounded, from an area that is true to 1 %


def junction_town():
    roads = layer(
        road([(-200, -20), (0, 0), (120, 40), (160, 150)], lanes=2),
        road([(0, 0), (-30, 140)], section="branch", lanes=4, width=17),
        road([(-150, -75), (60, -60), (200, -90)], section="back"),
    )
    return roads, scattered_houses(4, roads, 200, apartments=0.8)


def assert_same(spots, other):
    """By building and floor; the order of receivers and spots is free."""
    spots, other = (
        s.assign(key=(s.x + s.y / np.pi).round(2))
        .sort_values(["building", "floor", "key", "dwellings"])
        .drop(columns=["receiver", "key"])
        for s in (spots, other)
    )
    np.testing.assert_allclose(spots, other, atol=0.01, rtol=0)


@pytest.fixture(scope="module")
def junction():
    town = junction_town()
    return town, placed(*town)


@pytest.mark.parametrize("draw", DRAWINGS)
def test_the_drawing_moves_no_flat(junction, draw):
    town, spots = junction
    redrawn = placed(*draw(*town))
    if draw is turned:
        back = gpd.GeoSeries.from_xy(redrawn.x, redrawn.y).rotate(-37.3, origin=(500, -900))
        redrawn = redrawn.assign(x=back.x, y=back.y)
    assert_same(redrawn, spots)


def test_sections_move_no_flat(junction):
    town, spots = junction
    roads, buildings = cut_into_features(*town)
    assert_same(placed(roads.assign(section=roads.index.astype(str)), buildings), spots)


def test_parts_move_no_flat(junction):
    town, spots = junction
    assert_same(placed(*town, parts=7), spots)


@pytest.mark.parametrize("depth", [12, 25, 50])
def test_the_depth_only_leaves_receivers_out(junction, depth):
    (roads, buildings), _ = junction
    spots = placed(roads, buildings, depth=120)
    points = shapely.points(spots[["x", "y"]])[:, None]
    distance = shapely.distance(points, np.asarray(roads.geometry)) - roads.width.to_numpy() / 2
    nearest = pd.Series(distance.min(axis=1)).groupby(spots.receiver).transform("min")
    assert_same(placed(roads, buildings, depth=depth), spots[nearest.round(2) <= depth])


def test_every_flat_is_kept_and_stands_in_its_building(junction):
    (roads, buildings), _ = junction
    spots = placed(roads, buildings, depth=120)
    counted = spots.groupby("receiver").first().groupby("building").dwellings.sum()
    assert counted.tolist() == buildings.dwellings.tolist()
    own = np.asarray(buildings.geometry)[spots.building]
    assert shapely.distance(shapely.points(spots[["x", "y"]]), own).max() < 1e-6


def test_flats_behind_the_front_stand_just_inside():
    building = block(0, 10, 20, 35, 10)
    spots = placed(layer(road()), layer(building))
    points, outline = shapely.points(spots[["x", "y"]]), building["geometry"]
    assert shapely.contains(outline, points).tolist() == (spots.y > 10).tolist()
    assert shapely.distance(points, outline.boundary).max() < 0.01
