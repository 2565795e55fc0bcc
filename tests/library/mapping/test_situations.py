"""Ordinary situations in which a level or a count could be silently wrong."""

import numpy as np
import pytest
import shapely
from hearing import METHODS, assert_within, day, day_by_method, ready
from probes import barrier
from sums import ROAD, summed
from towns import energy_sum, estate, house, layer, modal_by_hand, road

import menteki
from menteki.assessment.levels.levels import STEPS

HOUSES = estate(length=200)
LEVELS = ["laeq_d", "laeq_n"]


def three_sections(**middle):
    ends = {"W": (-600, -50), "M": (-50, 50), "E": (50, 600)}
    return layer(
        *(
            road([(a, 0), (b, 0)], section=name, lanes=2, **(middle if name == "M" else {}))
            for name, (a, b) in ends.items()
        )
    )


@pytest.fixture(scope="module")
def whole():
    return menteki.assess(three_sections(), layer(*HOUSES))


def assert_part_of(part, whole, count):
    expected = whole.receivers.set_index("bldg_id").loc[part.receivers["bldg_id"]]
    assert len(expected) == count
    assert_within(part.receivers[LEVELS], expected[LEVELS], 0.002)
    assert part.receivers["section"].tolist() == expected["section"].tolist()


def test_roads_that_are_not_assessed_are_heard(whole):
    part = menteki.assess(three_sections().assign(assessed=[False, True, False]), layer(*HOUSES))
    assert_part_of(part, whole, 4 * 8)
    assert set(part.receivers["section"]) == {"M"}


def test_an_area_only_chooses_dwellings(whole):
    area = layer({"geometry": shapely.box(-25, 19, 75, 900)})
    assert_part_of(menteki.assess(three_sections(), layer(*HOUSES), area=area), whole, 3 * 8)


@pytest.mark.parametrize("depth, rows", [(20, 2), (200, 4)])
def test_the_depth_only_chooses_dwellings(whole, depth, rows):
    assert_part_of(menteki.assess(three_sections(), layer(*HOUSES), depth=depth), whole, rows * 16)


def test_the_depth_changes_no_level_with_any_method():
    roads = [road(ROAD), road([(-600, 130), (600, 130)], section="far", light_d=9000, lanes=6)]
    options = {"buildings": [*HOUSES, *estate(60, length=200)]}
    places = [(0, 7, 1.2), (3, 19, 1.2), (9, 19, 7.2)]
    shallow, deep = (day_by_method(places, roads, depth=d, **options) for d in (20, 200))
    assert_within(shallow, deep, 0.002)


def test_short_unnamed_features_are_one_road():
    cut = [road([(x, 0), (x + 8, 0)], section=None) for x in range(-200, 200, 8)]
    places = [(x, y, 1.2) for x in (-6, 2, 81) for y in (8, 21, 46)]
    expected = day_by_method(places, [road([(-200, 0), (200, 0)])], buildings=HOUSES)
    assert_within(day_by_method(places, cut, buildings=HOUSES), expected, 0.1)


def test_dwellings_beyond_the_end_are_not_counted_and_those_near_it_are_flagged():
    homes = layer(house(-300, 10), house(-10, 10), house(20, 10))
    result = menteki.assess(layer(road([(-600, 0), (0, 0)])), homes)
    assert ["near_end" in flags for flags in result.receivers["flags"].fillna("")] == [False, True]
    assert any("near the end" in str(note) for note in result.notes)


@pytest.mark.parametrize("method", ["modal", "asj"])
def test_a_first_row_that_stands_back_is_not_shielded(method):
    homes = layer(*estate(setbacks=(25, 38), width=10, depth=10, length=200))
    held, bare = (
        menteki.assess(layer(road(ROAD)), homes, method=method, open_view=choice).receivers
        for choice in (True, False)
    )
    first = held["dist"] == 25
    assert_within(held["laeq_d"][first], summed((0, 0), (30, 1.2)), 0.02)
    assert held["flags"][first].str.contains("open_view").all()
    assert bare["dl_bldg"][first].max() < -1 and not bare["flags"].str.contains("open_view").any()


def test_the_front_of_a_tower_is_not_shielded_by_the_houses_behind_it():
    tower = house(0, 25, 60, 12, floors=14, dwellings=56)
    found = menteki.assess(layer(road(ROAD)), layer(tower, *estate(setbacks=(34, 43)))).receivers
    front = found[found["dist"] == 20]
    assert set(front["floor"]) == set(range(1, 15))
    assert_within(front["laeq_d"], [summed((0, 0), (25, z)) for z in front["height"]], 0.02)


@pytest.mark.parametrize("width, density", [(6.25, 0.32), (7.2, 0.369), (4.5, 0.23)])
def test_a_regular_estate_keeps_the_published_formula(width, density):
    found = menteki.assess(layer(road(ROAD)), layer(*estate(width=width))).receivers
    behind = found[(found["dist"] > 15) & (found.geometry.x.abs() < 90)]
    assert_within(behind["density"], density, 0.001)
    expected = [modal_by_hand(*both) for both in zip(behind["density"], behind["dist"])]
    assert_within(behind["dl_bldg"], expected, 0.05)


def test_one_flat_a_floor_stands_at_the_front():
    flats = layer(house(0, 15, 8, 14, floors=5, dwellings=5))
    found = menteki.assess(layer(road(ROAD, lanes=2)), flats).receivers
    assert found["dist"].tolist() == [10] * 5 and found["proximal"].all()


def test_a_low_deck_makes_no_step_at_the_height_of_the_ear():
    places = [(0, 15, z) for z in np.arange(0.5, 3, 0.01)]
    assert np.abs(np.diff(day(places, [road(ROAD, road_h=1.2)]))).max() < 0.5


def test_a_far_viaduct_fades_without_a_step():
    loud = road([(-3000, 0), (3000, 0)], road_class="expressway", road_h=10, lanes=6, light_d=8000)
    away = np.arange(60, 720, 2)
    places = [(0, y, 1.2) for y in away]
    street = road([(12, 40), (12, 900)], section="street", light_d=30, heavy_d=0, heavy_n=0)
    found = day_by_method(places, [loud, street])
    assert np.abs(np.diff(found)).max() < 0.5


@pytest.mark.parametrize("method", ["modal", "path"])
def test_a_map_has_no_seam_and_agrees_with_the_levels(method):
    roads = [road([(-900, 0), (900, 0)], light_d=4000, lanes=4, width=16)]
    roads.append(road([(60, 900), (60, 0)], section="T", light_d=50, heavy_d=0, heavy_n=0))
    options = {"method": method, "cell_size": 2, "extent": (90, 20, 110, 520), "depth": 500}
    picture = menteki.noisemap(layer(*roads), layer(house(0, -40)), **options).to_array()[0]
    assert np.isfinite(picture).all()
    assert max(np.abs(np.diff(picture, axis=axis)).max() for axis in (0, 1)) < 0.5
    assert_within(picture[[0, -1], 0], day([(91, 519, 1.2), (91, 21, 1.2)], roads), 0.06)


def test_a_map_and_the_steps_meet_a_measurement_behind_a_barrier():
    roads, homes = layer(road(ROAD)), layer(house(0, 9, floors=6, dwellings=6))
    microphone = layer({"laeq_d": 62, "laeq_n": 58, "geometry": shapely.Point(201, 9)})
    options = {"measurements": microphone, "barriers": layer(barrier(5, 3, 600))}
    picture = menteki.noisemap(roads, homes, extent=(200, 8, 202, 10), **options).to_array()
    assert_within(picture.ravel(), [62, 58], 0.01)
    assessed = menteki.assess(roads, homes, **options).receivers
    places = menteki.receivers(roads, homes, **options).tables["output"]
    stepwise = menteki.levels(roads, homes, places, **options).tables["output"]
    assert_within(stepwise[LEVELS], assessed[LEVELS], 0.01)
    assert assessed["laeq_d"].iloc[0] == 62 and assessed["laeq_d"].iloc[-1] > 72


@pytest.mark.parametrize("method", METHODS[::3])
def test_the_terms_of_a_receiver_add_up_to_its_level(method):
    viaduct = road(ROAD, section="up", road_h=9, width=14, deck="steel", wall_h=2, speed_d=70)
    trench = road(
        [(130, -600), (130, 600)], section="down", road_h=-5, resid_d=45, light_d=3000, lanes=2
    )
    roads, homes = [road(ROAD), viaduct, trench], [*HOUSES, house(-130, 9, floors=9, dwellings=9)]
    found = ready(roads, homes, method=method, ground="grass", air=True).assessed().receivers
    own = found[["edge_d", *STEPS]].sum(axis=1)
    assert_within([energy_sum(*both) for both in zip(own, found["other_d"])], found["laeq_d"], 0.01)
    assert (found[[name for name in STEPS if name != "dl_terr"]] != 0).any().all()


def test_a_correction_adds_to_the_traffic_but_not_to_a_measurement():
    roads = [road(ROAD, corr_d=2.5, corr_n=-1, meas_n=60)]
    found = ready(roads, [house(0, 5)]).assessed().receivers.iloc[0]
    assert found[LEVELS].tolist() == pytest.approx([summed((0, 0), (5, 1.2)) + 2.5, 60], abs=0.01)
    assert "calibrated" in found["flags"]
