"""Reflections from facades, walls and decks, against image sources worked out apart."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import shapely
from elevation import geotiff
from hearing import assert_within, day, terms
from railways import heard, railway, spots
from towns import endless_estate, house, layer, modal_by_hand, road, scattered_houses
from validation import sasazuka
from validation.image_sources import Street
from validation.streets import CASES, DECK_ORDER, ORDER, calculated_gain, canyon

import menteki

LINE = [(-900, 0), (900, 0)]
ROAD = [road(LINE, lanes=4, width=19.6)]
STREET = canyon(20, length=1800)
FACADE = [(0, 9.9, z) for z in (1.2, 16.2, 37.2)]
BY_IMAGES = np.array([STREET.gain(y, z, ORDER) for _, y, z in FACADE])
# By image sources of all orders, from another calculation; in the order of CASES.
TABLE = [[1.9, 3.2, 4.5], [1.9, 2.7, 3.9], [1.1, 1.6, 2.2], None, [5.0], [7.0]]


def sides(**attributes):
    return [house(0, y, 1800, 12, **{"height": 40, **attributes}) for y in (10, -10)]


def wall(y, height=3.0, start=-900, end=900, **attributes):
    line = shapely.LineString([(start, y), (end, y)])
    return {"height": height, **attributes, "geometry": line}


def gain(places, roads=ROAD, method="path", **options):
    on, off = (day(places, roads, method=method, reflections=r, **options) for r in (True, False))
    return on - off


def output(outcome):
    return outcome.tables["output"]


@pytest.mark.parametrize(("case", "table"), zip(CASES, TABLE), ids=[case.name for case in CASES])
def test_streets_gain_what_their_images_give(case, table):
    _, street, places = case
    found = calculated_gain(street, places)
    assert_within(found, [street.gain(*place, ORDER, DECK_ORDER) for place in places], 0.5)
    if table:
        assert_within([street.gain(*place) for place in places], table, 0.35)
        assert_within(found, table, 1.5 if street.deck_width else 0.5)


def test_the_images_behind_parallel_walls_are_those_of_the_table():
    street = CASES[3].street
    assert_within([street.gain(y, 1.2, order=1) for y in (20, 60)], [2.4, 3.7], 0.3)
    assert_within([street.gain(y, 1.2) for y in (20, 60)], [5.8, 9.4], 0.3)


@pytest.mark.parametrize("width", [20, 30])
def test_a_frontage_of_70_percent_gains_one_decibel(width):
    fronts = [(x + 7 * (side < 0), side) for x in range(-900, 900, 20) for side in (1, -1)]
    homes = [house(x, side * width / 2, 14, 12, height=40) for x, side in fronts]
    places = [(x, width / 2 - 0.1, 1.2) for x in (-5, 0, 6)]
    assert_within(gain(places, [road(LINE, lanes=4, width=width - 0.4)], buildings=homes), 1, 0.5)


@pytest.mark.parametrize("absorb", [0.05, 0.6, 1])
def test_facades_absorb_as_stated(absorb):
    expected = [replace(STREET, kept=1 - absorb).gain(y, z, ORDER) for _, y, z in FACADE]
    assert_within(gain(FACADE, buildings=sides(absorb=absorb)), expected, 0.2)


@pytest.mark.parametrize("absorb", [None, 0.7, 1])
def test_a_roads_own_walls_and_barriers_absorb_as_stated(absorb):
    street = Street(20, near=3, far=3, kept=1 - (absorb or 0.2), lanes=STREET.lanes, length=1800)
    places, expected = [(0, 30, 1.2)], street.gain(30, 1.2, ORDER)
    own = [road(LINE, lanes=4, width=20, wall_h=3, wall_abs=absorb)]
    barriers = [wall(y, absorb=absorb) for y in (10, -10)]
    shed = [house(0, -40, 3, 3, absorb=1)]
    assert_within(gain(places, own, buildings=shed), expected, 0.5)
    assert_within(gain(places, barriers=barriers, buildings=shed), expected, 0.5)


@pytest.mark.parametrize("kept", [0.3, 0])
def test_a_deck_absorbs_as_stated(kept):
    street = canyon(30, deck_width=24, deck_kept=kept)
    expected = street.gain(14.9, 1.2, ORDER, DECK_ORDER)
    assert_within(calculated_gain(street, [(14.9, 1.2)]), expected, 0.3)


def test_a_wall_reflects_as_far_as_it_reaches():
    # Its image is twice as far as the wall, so a wall to ±20 m mirrors the road to ±26.7 m.
    lane, places = [road(LINE, width=19.6)], [(0, 20, 1.2), (0, 20, 9), (0, 20, 16)]
    shed = [house(0, -40, 3, 3, absorb=1)]
    direct, image = (np.hypot(y, [1.2, 9]) for y in (20, 40))
    share = 0.8 * (np.arctan(80 / 3 / image) / image) / (np.arctan(900 / direct) / direct)
    found = gain(places, lane, barriers=[wall(-10, 3, -20, 20)], buildings=shed)
    # From 12 m up, the image lies above the wall's top.
    assert_within(found, [*10 * np.log10(1 + share), 0], 0.1)
    assert_within(gain(places, lane, barriers=[wall(-10, 3, 700, 900)], buildings=shed), 0, 0.01)


def test_low_houses_opposite_reflect_to_the_lower_floors_only():
    street, homes = replace(STREET, far=7), [sides()[0], sides(height=7)[1]]
    found = gain([FACADE[0], FACADE[2]], buildings=homes)
    assert_within(found, [street.gain(9.9, 1.2), 0], 0.2)


@pytest.mark.parametrize("depth", [3, 6], ids=["shed", "podium"])
def test_a_tall_facade_reflects_over_a_low_building(depth):
    homes = [sides(absorb=1)[0], house(0, -16, 1800, 12, height=40)]
    found = gain(FACADE[1:], buildings=[*homes, house(0, -10, 1800, depth, height=2.5)])
    street = Street(32, far=40, lanes=STREET.lanes, length=1800)
    assert_within(found, [street.gain(y, z) for _, y, z in FACADE[1:]], 0.2)


def test_a_place_on_the_centre_line_hears_both_sides():
    found = gain([(0, y, 16) for y in (0, 0.01, -0.5)], buildings=sides())
    assert_within(found, STREET.gain(0, 16, ORDER), 0.3)


def test_reflected_sound_is_screened():
    places, opposite = [(0, 30, 1.2), (0, 60, 4.2)], sides()[1:]
    street = replace(STREET, near=3)
    # The near wall absorbs, so there is one image, and it is heard over that wall.
    found = gain(places, buildings=opposite, barriers=[wall(10, absorb=1)])
    assert_within(found, [street.gain(y, z, order=1) for _, y, z in places], 0.3)
    on, in_open = (
        day(places, ROAD, buildings=sides(), method=method, reflections=method == "path")
        for method in ("path", "none")
    )
    assert (on - in_open).max() < -20


def test_the_formula_holds_the_reflections_among_houses_already():
    places, roads = [(0, 21, 1.2), (2, 46, 1.2)], [road(LINE)]
    options = {"buildings": endless_estate(width=6.25), "method": "modal"}
    on, off = (terms(places, roads, reflections=r, **options) for r in (True, False))
    assert_within(on.dl_bldg, [modal_by_hand(0.32, d) for d in (16, 41)], 0.01)
    assert_within(on.laeq_d, off.laeq_d, 0.1)


def test_with_path_traced_sound_takes_the_place_of_the_leak():
    places, roads = [(x, 46, 1.2) for x in range(0, 12, 2)], [road(LINE)]
    homes = endless_estate(width=6.25)
    on, off = (
        terms(places, roads, buildings=homes, method="path", reflections=r) for r in (True, False)
    )
    assert (on.dl_bldg < off.dl_bldg).all() and (on.dl_refl > 0).all()


def test_its_own_wall_gives_a_place_no_last_reflection():
    distances = np.array([0.1, 0.9, 2, 5])
    found = gain([(0, 10 - d, 1.2) for d in distances], buildings=sides()[:1])
    free = [replace(STREET, far=0).gain(10 - d, 1.2) for d in distances[2:]]
    assert_within(found, [0, 0, *free], 0.15)
    alone = menteki.assess(layer(*ROAD), layer(house(0, 12, floors=3)), reflections=True)
    assert_within(alone.receivers.dl_refl, 0, 0.01)


def test_a_trench_and_a_deck_keep_their_one_image_with_the_option_off():
    street = Street(30, deck_width=18, lanes=STREET.lanes, length=1800)
    silent = dict.fromkeys(("light_d", "heavy_d", "light_n", "heavy_n"), 0)
    deck = road(LINE, section="deck", lanes=4, width=18, road_h=12, **silent)
    place = [(0, 9.9, 1.2)]
    direct, image = (sum(1 / np.hypot(9.9 - y, z) for y in street.lanes) for z in (1.2, 18.8))
    found = day(place, [*ROAD, deck], buildings=sides()) - day(place, ROAD)
    assert_within(found, 10 * np.log10(1 + 0.9 * image / direct), 0.1)

    # High above a trench, the floor and its image in the far wall are both in view.
    trench, place = [road(LINE, width=20, road_h=-8)], [(0, 12, 12)]
    expected = 10 * np.log10(1 + 0.9 * np.hypot(12, 20) / np.hypot(32, 20))
    assert_within(terms(place, trench).dl_refl, expected, 0.3)
    assert gain(place, trench) > -0.01


@pytest.fixture(scope="module")
def town():
    roads = layer(road([(-300, 0), (0, 0), (250, 90)]), road([(0, 0), (30, -250)], section="T"))
    homes = scattered_houses(5, roads, 160)
    return roads, homes[homes.distance(shapely.union_all(roads.geometry.values)) > 5.5]


@pytest.mark.parametrize("method", ["path", "modal"])
def test_runs_are_alike_terms_add_up_and_the_map_may_turn(town, method):
    def run(angle):
        turned = (one.set_geometry(one.rotate(angle, origin=(0, 0))) for one in town)
        return menteki.assess(*turned, method=method, reflections=True).receivers

    first = run(0)
    pd.testing.assert_frame_equal(first, run(0))
    assert_within(run(37).laeq_d, first.laeq_d, 0.5)
    assert first.dl_refl.min() >= 0 and first.dl_refl.median() > 0.3
    own = first.edge_d + first.filter(regex="^dl_").astype(float).sum(axis=1)
    other = 10 ** (first.other_d.astype(float).fillna(-99) / 10)
    assert_within(10 * np.log10(10 ** (own / 10) + other), first.laeq_d, 0.1)


def test_path_is_within_2_db_of_a_ray_tracer_in_a_real_town(data):
    misses = sasazuka.misses(data, "path", reflections=True)
    assert np.sqrt((misses**2).mean()) < 2


# One block with a dwelling on every floor, in a street of buildings without any.
BLOCK = house(0, 10, 20, 12, height=40, floors=13, dwellings=13, bldg_id="block")
OTHERS = [house(x, 10, 890, 12, height=40, dwellings=0) for x in (-455, 455)]
OPPOSITE = house(0, -10, 1800, 12, height=40, dwellings=0)
CANYON = layer(*ROAD), layer(BLOCK, *OTHERS, OPPOSITE)


@pytest.fixture(scope="module")
def assessed():
    return menteki.assess(*CANYON, reflections=True)


def test_assess_gives_each_floor_its_gain(assessed):
    on, off = assessed.receivers, menteki.assess(*CANYON).receivers
    expected = [STREET.gain(9.9, z, ORDER) for z in on.height]
    assert_within(on.dl_refl, expected, 0.2)
    assert_within(on.laeq_d - off.laeq_d, expected, 0.2)
    assert_within(on.laeq_n - off.laeq_n, expected, 0.2)


def test_maps_and_cross_sections_have_the_gain():
    def mapped(on):
        options = {"cell_size": 1, "extent": (0, 5, 2, 7), "height": 16.2, "reflections": on}
        return menteki.noisemap(*CANYON, **options).to_array()[0, :, 0]

    assert_within(mapped(True) - mapped(False), [STREET.gain(y, 16.2) for y in (6.5, 5.5)], 0.4)
    line = layer({"geometry": shapely.LineString([(0, 1), (0, 8)])})
    on, off = (
        output(menteki.cross_section(*CANYON, line, cell_size=2, top=30, reflections=r))
        for r in (True, False)
    )
    expected = [STREET.gain(1 + d, z, ORDER) for d, z in zip(on.distance, on.height)]
    assert_within(on.laeq_d - off.laeq_d, expected, 0.4)


@pytest.mark.parametrize("calibrate", [False, True])
def test_a_measured_level_stands_at_its_microphone(calibrate):
    measured = layer({"laeq_d": 71.0, "laeq_n": 66.0, "geometry": shapely.Point(200, 9.8)})
    options = {"measurements": measured, "calibrate": calibrate}
    places = spots((200, 9.8, 1.2), (200, 9.9, 37.2))
    on, off = (
        output(menteki.levels(*CANYON, places, reflections=r, **options)) for r in (True, False)
    )
    assert_within([on.laeq_d[0], on.laeq_n[0]], [71, 66], 0.05)
    assert_within(on.laeq_d[1] - off.laeq_d[1], BY_IMAGES[2] - BY_IMAGES[0], 0.2)


def test_a_level_measured_at_the_edge_stands_there():
    roads = layer({**ROAD[0], "meas_d": 71.0})
    found = menteki.levels(roads, CANYON[1], spots((0, 9.8)), reflections=True)
    assert_within(output(found).laeq_d, 71, 0.05)


def test_calibration_compares_with_the_reflected_level():
    measured = layer({"laeq_d": 71.0, "geometry": shapely.Point(0, 9.8)})
    on, off = (
        menteki.calibrate(CANYON[0], measured, CANYON[1], reflections=r).tables["residuals"]
        for r in (True, False)
    )
    assert_within(on.calc_d - off.calc_d, BY_IMAGES[0], 0.2)


def test_explain_shows_the_gain(assessed):
    rows = output(menteki.explain(*CANYON, bldg_id="block", floor=13, reflections=True))
    assert_within(rows.dl_refl, BY_IMAGES[2], 0.2)
    assert_within(rows.laeq_d, assessed.receivers.laeq_d.iloc[-1], 0.05)


def test_a_correction_of_the_reflector_reaches_the_dwellings_opposite(assessed):
    removed = layer({"remove": True, "geometry": shapely.Point(0, -15)})
    assert_within(menteki.with_corrections(assessed, removed).receivers.dl_refl, 0, 0.01)


def test_reassess_keeps_the_reflections(assessed):
    doubled = layer({**ROAD[0], "light_d": 2000.0, "heavy_d": 200.0})
    after = menteki.reassess(assessed, doubled).receivers
    assert_within(after.laeq_d - assessed.receivers.laeq_d, 3.01, 0.05)


def test_a_planned_wall_harms_the_other_side():
    homes = [house(x, 11, 8, 8, floors=1) for x in (35, 50, 65)]
    across = house(50, -40, 8, 8, floors=1, bldg_id="across")
    roads = layer(road([(-400, 0), (500, 0)], light_d=3500.0, light_n=500.0))
    walls = pd.DataFrame([{"measure": "wall", "value": 3.0, "cost": 1.0}])
    harm = {}
    for on in (True, False):
        plan = menteki.plan(roads, layer(*homes, across), walls, budget=150, reflections=on)
        assert plan.numbers["gained"] > 0
        before, after = (r.receivers.set_index("bldg_id").laeq_d for r in (plan.before, plan.after))
        harm[on] = after["across"] - before["across"]
    assert harm[True] > 0.5 and abs(harm[False]) < 0.01


def test_trains_are_reflected():
    places, opposite = [(0, 20, 1.2)], layer(house(0, -10, 1800, 12, height=40))
    on, off = (
        heard([railway(LINE)], *places, buildings=opposite, method="path", reflections=r)
        for r in (True, False)
    )
    assert_within(on.rail_d - off.rail_d, Street(20, far=40).gain(20, 1.2), 0.5)
    assert 0 < (on.rail_max - off.rail_max).item() < 2.6


@pytest.mark.parametrize("slope", [0, 0.03])
def test_a_street_on_high_or_sloping_ground_gains_the_same(tmp_path, slope):
    terrain = geotiff(tmp_path / "ground.tif", lambda x, y: 120 + slope * x, cell=10, half=1100)
    homes = [house(x, y, 30, 12, height=40) for x in range(-885, 900, 30) for y in (10, -10)]
    assert_within(gain(FACADE, buildings=homes, terrain=terrain), BY_IMAGES, 0.3)
