"""Shadows of buildings, and the hand-over from the formulas to three dimensions."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from hearing import METHODS, assert_within, day, day_by_method, ready, terms
from random_towns import random_town
from towns import endless_estate, estate, house, layer, modal_by_hand, road, scattered_houses

import menteki

ROAD = [road([(-700, 0), (700, 0)])]
SHIELDING = slice(0, METHODS.index("none"))


def losses(places, roads, buildings, **options):
    """[method, place]"""
    levels = day_by_method(places, roads, buildings=buildings, **options)
    return levels[SHIELDING] - levels[-1]


def in_pieces(footprint, rng, size=10):
    """Cut along a grid that is turned at random."""
    (x, y), half = footprint.centroid.coords[0], footprint.length / 2
    steps = np.arange(-half, half, size) + rng.uniform(0, size)
    cuts = [[(x + s, y - half), (x + s, y + half)] for s in steps]
    cuts += [[(x - half, y + s), (x + half, y + s)] for s in steps]
    cuts = shapely.affinity.rotate(shapely.MultiLineString(cuts), rng.uniform(0, 90), (x, y))
    cells = shapely.get_parts(shapely.polygonize([shapely.union(cuts, footprint.boundary)]))
    return [cell for cell in cells if footprint.contains(cell.representative_point())]


@pytest.mark.parametrize("pieces", [1, 160])
def test_a_long_slab_takes_22_db_however_it_is_cut(pieces):
    width = 1600 / pieces
    slab = [house(x, 15, width, 12, height=10) for x in np.arange(width / 2 - 800, 800, width)]
    assert_within(losses([(3, y, 1.2) for y in (30, 37, 52)], ROAD, slab), -22, 0.5)


def test_a_closed_courtyard_takes_22_db_however_it_is_cut():
    block = shapely.box(-20, 15, 20, 55) - shapely.box(-10, 25, 10, 45)
    for parts in ([block], in_pieces(block, np.random.default_rng(1))):
        town = [{"height": 10, "geometry": part} for part in parts]
        assert_within(losses([(0, 35, 1.2), (7, 28, 1.2)], ROAD, town), -22, 0.5)


def test_behind_a_short_slab_the_road_in_plain_view_is_heard():
    # From (0, 52) the slab's back corners at (±100, 27) leave the road beyond ±208 m in view.
    whole, hidden = np.arctan(340 / 52), np.arctan(208 / 52)
    clear = 10 * np.log10(1 - hidden / whole)
    found = losses(
        [(0, 52, 1.2)], [road([(-340, 0), (340, 0)])], [house(0, 15, 200, 12, height=10)]
    )
    assert_within(found, clear + 0.4, 0.4)


def test_the_rear_of_a_tower_is_quiet_on_every_floor():
    heights = np.arange(1.2, 32, 3)
    found = losses([(0, 40.1, z) for z in heights], ROAD, [house(0, 25, 60, 15, floors=12)])
    assert found.max() < -19


def test_a_thin_screen_and_a_neighbours_back_wall_shield_a_house_within_15_m():
    screen, block = house(0, 7, 300, 0.2, height=4), house(0, 7, 300, 6, height=7, dwellings=0)
    assert losses([(0, 12, 1.2)], ROAD, [screen]).max() < -15
    found = menteki.assess(layer(*ROAD), layer(block, house(0, 13, height=7))).receivers
    assert found.dl_bldg.item() < -15


def test_a_point_on_a_back_wall_is_shielded_as_one_just_off_it():
    on, off = losses([(0, 30, 1.2), (0, 30.01, 1.2)], ROAD, [house(0, 15, 30, 15, floors=12)]).T
    assert_within(on, off, 0.5)
    assert on.max() < -15


def test_a_point_above_a_roof_is_shielded_by_its_edge():
    low = [house(0, 10, 300, 30, height=9)]
    above, indoors = losses([(0, 38, 10.2), (0, 38, 7.2)], ROAD, low).T
    assert above.max() < -10 and not indoors.any()


def test_the_formula_stands_in_its_picture_and_nowhere_else():
    inside = [(0, 21, 1.2), (2, 46, 1.2)]
    outside = [(0, 46, 7.2), (0, 7, 1.2), (0, 95, 1.2)]
    options = {"buildings": endless_estate(width=6.25)}
    modal, path = (terms(inside + outside, ROAD, method=m, **options) for m in ("modal", "path"))
    assert modal["formula"].tolist() == [1, 1, 0, 0, 0] and not path["formula"].any()
    assert_within(modal.dl_bldg[:2], [modal_by_hand(0.32, d) for d in (16, 41)], 0.01)
    assert_within(modal.laeq_d[2:], path.laeq_d[2:], 0.001)


def test_a_centimetre_makes_no_step_where_a_rule_ends_or_a_gap_opens():
    def across(*marks):
        return np.array([np.arange(-0.1, 0.1, 0.01) + mark for mark in marks])

    outward = [[(0, y, 1.2) for y in run] for run in across(15, 20, 65, 75, 85, 105)]
    upward = [[(3, 43, z) for z in run] for run in across(3, 5.6, 7, 7.1, 9)]
    along = [[(x, 31, 1.2) for x in run] for run in across(0, 46.3, 50)]
    homes = [h for h in estate() if h["geometry"].centroid.x < 45 or h["geometry"].bounds[1] > 20]
    places = np.array(outward + upward + along)
    found = day_by_method(places.reshape(-1, 3), ROAD, buildings=homes)
    assert np.abs(np.diff(found.reshape(-1, *places.shape[:2]))).max() < 0.3


@pytest.mark.parametrize("height", [1.2, 10])
@pytest.mark.parametrize("built_up_to", [60, 500])
def test_behind_houses_a_far_expressway_grows_quieter_with_distance(height, built_up_to):
    homes = [house(x, y, 9, 8) for y in range(15, built_up_to, 15) for x in range(-750, 751, 15)]
    places = [(3, y, height) for y in (72, 132, 207, 297, 402, 507)]
    found = day(places, ROAD, buildings=homes, method="path", farthest=510)
    assert np.diff(found).max() < 0


@pytest.mark.parametrize("seed", [3, 8])
def test_one_more_road_is_never_quieter(seed):
    places = np.random.default_rng(seed).uniform([-50, 100, 1], [50, 600, 12], (40, 3))
    street = road([(60, 100), (60, 700)], section="quiet", light_d=10, heavy_d=0)
    options = {"buildings": estate(), "farthest": 600}
    alone, both = (day_by_method(places, r, **options) for r in (ROAD, [*ROAD, street]))
    assert (both - alone).min() >= 0


@pytest.mark.parametrize("seed", [4, 21])
def test_drawing_a_road_longer_far_away_changes_no_level(seed):
    _, places, town = random_town(seed, 80)

    def longer(by):
        roads = []
        for one in town["roads"]:
            xy = shapely.get_coordinates(one["geometry"])
            ends = [a + (a - b) / 130 * by for a, b in (xy[:2], xy[:-3:-1])]
            roads.append({**one, "geometry": shapely.LineString([ends[0], *xy, ends[1]])})
        return day_by_method(places, **{**town, "roads": roads})

    assert_within(longer(1543), longer(1500), 0.1)


@pytest.mark.parametrize("seed", [5, 9])
def test_cutting_footprints_changes_no_level(seed):
    rng, places, town = random_town(seed, 80)
    cut = [
        {**h, "geometry": p} for h in town["buildings"] for p in in_pieces(h["geometry"], rng, 6)
    ]
    whole, parts = (
        day(places, **{**town, "buildings": b}, method="path") for b in (town["buildings"], cut)
    )
    assert_within(parts, whole, 1)


@pytest.mark.parametrize("seed", range(8))
def test_no_footprint_is_lost_where_touching_ones_are_joined(seed):
    homes = scattered_houses(seed, layer(*ROAD), 900).to_dict("records")
    buildings = ready(ROAD, homes).scene.buildings
    bodies = buildings.bodies.footprint[buildings.bodies.of_building]
    # By points, since GEOS's own overlay goes wrong on outlines that nearly coincide.
    corners, owner = shapely.get_coordinates(buildings.footprint, return_index=True)
    middles = shapely.get_coordinates(shapely.centroid(buildings.footprint))[owner]
    for share in (0, 0.5, 0.98):
        inner = shapely.points(middles + share * (corners - middles))
        assert shapely.intersects(bodies[owner], inner).all()


def test_path_is_near_a_ray_tracer_in_a_real_town(data):
    traced = pd.read_csv(data / "reference" / "sasazuka_traced.csv")
    roads, homes = (gpd.read_file(data / "sasazuka.gpkg", layer=n) for n in ("roads", "buildings"))
    roads = roads.query("road_h == 0 and road_class != 'expressway'")
    points = gpd.GeoDataFrame(geometry=gpd.points_from_xy(traced.x, traced.y), crs=roads.crs)
    path, in_open = (
        menteki.levels(roads, homes, points, method).tables["output"].laeq_d
        for method in ("path", "none")
    )
    assert np.sqrt(((path - in_open - traced.reflected) ** 2).mean()) < 3.2
    assert (path - in_open - traced.clear).min() > -0.6
