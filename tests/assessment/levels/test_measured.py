"""The whole calculation gives the measured level at the microphone."""

import numpy as np
import pytest
import shapely
from elevation import geotiff
from hearing import assert_within, day_by_method, ready, terms
from probes import barrier
from sums import ROAD
from towns import energy_sum, estate, house, layer, road

import menteki

HOUSES = estate(edge=14, length=150)
UNCOUNTED = dict.fromkeys(("light_d", "heavy_d", "light_n", "heavy_n"))
CROSSING = road([(40, -500), (40, 500)], section="cross", light_d=300, heavy_d=10, heavy_n=0)


def microphones(*places, **fields):
    """From (x, y, level by day). The night is 4 dB lower."""
    return layer(
        *(
            {"laeq_d": level, "laeq_n": level - 4, "geometry": shapely.Point(x, y), **fields}
            for x, y, level in places
        )
    )


def pieces(length, **fields):
    return [road([(x, 0), (x + length, 0)], **fields) for x in range(-300, 300, length)]


def divided(**fields):
    fields = {"oneway": True, "lanes": 2, "width": 7.0, **fields}
    return [road([(-600, 5), (600, 5)], **fields), road([(600, -5), (-600, -5)], **fields)]


PLACES = {
    "open": ([road(ROAD, lanes=4, width=16)], 10, {}),
    "without traffic": ([road(ROAD, **UNCOUNTED)], 10, {}),
    "wall": ([road(ROAD, wall_h=4)], 10, {}),
    "barrier": ([road(ROAD)], 10, {"barriers": [barrier(6, 3, 40)]}),
    "deck": ([road(ROAD, road_h=9, deck="steel", speed_d=80)], 10, {}),
    "trench": ([road(ROAD, road_h=-5)], 12, {}),
    "crossing": ([road(ROAD), CROSSING], 10, {}),
    "under a viaduct": ([road(ROAD), road(ROAD, section="up", road_h=10, width=18)], 10, {}),
    "short features": (pieces(20, section=None), 6, {}),
    "divided": (divided(), 10, {}),
    "divided, two sections": ([{**r, "section": s} for r, s in zip(divided(), "ST")], 10, {}),
    "residual noise": ([road(ROAD, resid_d=66, resid_n=60)], 10, {}),
    "behind houses": ([road(ROAD)], 41, {"ground": "grass", "air": True}),
}


@pytest.mark.parametrize("name", PLACES)
def test_the_level_at_a_microphone_is_the_measured_one(name):
    roads, y, options = PLACES[name]
    given = microphones((3, y, 70.5), **({"section": "S"} if roads[0]["section"] else {}))
    places = [(3, y, 1.2), (3.1, y, 1.25)]
    found = day_by_method(places, roads, buildings=HOUSES, measurements=given, **options)
    assert (found[:, 0] == 70.5).all()
    assert_within(found[:, 1], 70.5, 0.3)


def test_a_microphone_on_the_crest_of_a_cutting_in_the_terrain(tmp_path):
    terrain = geotiff(
        tmp_path / "t.tif", lambda x, y: np.clip((np.abs(y) - 5) * 0.8, 0, 8), cell=10
    )
    places, given = [(0, 25, 1.2), (0, 25, 19.2)], microphones((0, 25, 60))
    counted = terms(places, [road(ROAD)], terrain=terrain)["laeq_d"]
    found = terms(places, [road(ROAD)], terrain=terrain, measurements=given)["laeq_d"]
    assert found.tolist() == pytest.approx([60, 60 + counted[1] - counted[0]], abs=0.01)
    assert found[1] > 68


@pytest.mark.parametrize("built", [{"wall_h": 4}, {"road_h": 8}, {"road_h": -6}])
def test_a_lines_level_is_that_at_its_edge_and_upper_floors_look_over(built):
    places = [(0, 5, 1.2), (0, 10, 19.2), (0, 30, 1.2)]
    counted = terms(places, [road(ROAD, **built)])["laeq_d"].to_numpy()
    found = terms(places, [road(ROAD, meas_d=58, meas_n=55, **built)])["laeq_d"].to_numpy()
    assert found == pytest.approx(counted + 58 - counted[0], abs=0.1)


def test_points_far_apart_in_one_section_are_each_met():
    given = [(-400, 6, 66), (0, -9, 72), (350, 14, 69)]
    found = terms(
        [(x, y, 1.2) for x, y, _ in given], [road(ROAD)], measurements=microphones(*given)
    )
    assert found["laeq_d"].tolist() == [66, 72, 69]


def test_two_measured_roads_that_hear_each_other_are_both_met():
    given = layer(
        *microphones((20, 6, 72), section="S").to_dict("records"),
        *microphones((46, 25, 69), section="cross").to_dict("records"),
    )
    found = terms([(20, 6, 1.2), (46, 25, 1.2)], [road(ROAD), CROSSING], measurements=given)
    assert found["laeq_d"].tolist() == pytest.approx([72, 69], abs=0.05)


@pytest.mark.parametrize(
    "roads, fields, y",
    [
        ([road(ROAD, lanes=2, width=12)], {"dist": 4}, 10),
        ([road(ROAD, lanes=2, width=12)], {"dist_cw": 4}, 7.25),
        (divided(), {"dist": 2}, 10.5),
        ([road(ROAD, structure="cutting", road_h=-4)], {"dist": 3}, 14),
    ],
)
def test_a_given_distance_overrules_the_position(roads, fields, y):
    given = microphones((0, 30, 68), **fields)
    assert terms([(0, y, 1.2)], roads, measurements=given)["laeq_d"][0] == 68


def test_a_borrower_gets_the_lenders_level_at_its_own_edge():
    other = road([(-600, 900), (600, 900)], section="T", width=20, lanes=4, meas_from="S")
    places = [(0, 5, 1.2), (0, 910, 1.2)]
    found = terms(places, [road(ROAD), other], measurements=microphones((0, 15, 66)))
    assert found["laeq_d"][0] == pytest.approx(66 + 10 * np.log10(15.05 / 5.14), abs=0.1)
    assert found["laeq_d"][1] == pytest.approx(found["laeq_d"][0], abs=0.1)


def test_residual_noise_is_part_of_the_measurement_and_does_not_fall_with_distance():
    roads, given = [road(resid_d=60, resid_n=40)], microphones((0, 10, energy_sum(66, 60)))
    found = terms([(0, 40, 1.2)], roads, measurements=given)
    assert found["laeq_d"][0] == pytest.approx(energy_sum(60, 60), abs=0.05)


@pytest.mark.parametrize("level, said", [(60, ["cannot be met"]), (68.4, ["a quarter"]), (71, [])])
def test_a_measurement_that_the_other_roads_explain_is_a_warning(level, said):
    roads = [road(ROAD), road([(40, -2000), (40, 2000)], section="T", light_n=400, heavy_n=40)]
    notes = ready(roads, measurements=microphones((28, 6, level), section="S")).notes
    about = " ".join(str(note) for note in notes if "Sections: S" in str(note))
    assert [words for words in ("cannot be met", "a quarter") if words in about] == said


@pytest.mark.parametrize("as_point", [False, True])
def test_a_measured_70_5_fails_and_70_4_passes(as_point):
    def result(level):
        roads = layer(road(ROAD, lanes=2, **({} if as_point else {"meas_d": level, "meas_n": 60})))
        given = microphones((0, 5, level)).assign(laeq_n=60) if as_point else None
        found = menteki.assess(roads, layer(house(0, 5)), measurements=given)
        return found.receivers["laeq_d"][0], found.totals["rate"]

    assert [result(70.5), result(70.4)] == [(70.5, 0), (70.4, 100)]
