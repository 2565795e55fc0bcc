import math

import pytest
import shapely
from towns import house, layer, road

import menteki

HOUSE = layer(house(0, 9))
POINT = layer({"laeq_d": 72.0, "laeq_n": 66.0, "geometry": shapely.Point(0, 12)})


def levels(*roads, **options):
    return menteki.assess(layer(*roads), HOUSE, **options).receivers[["laeq_d", "laeq_n"]].values[0]


@pytest.mark.parametrize("measured", [{"meas_d": 72.0, "meas_n": 66.0}, {"meas_d": 72.0}, {}])
def test_a_speed_that_fell_since_takes_its_difference_by_day_and_night(measured):
    fall = levels(road(speed_d=80, **measured)) - levels(road(speed_d=50, was_spd_d=80, **measured))
    assert fall == pytest.approx(20 * math.log10(80 / 50), abs=0.002)


def test_a_planned_barrier_before_the_microphone_is_not_made_up_for():
    wall = {"height": 3.0, "geometry": shapely.LineString([(-900, 5), (900, 5)])}
    aside = {"measurements": POINT.assign(geometry=[shapely.Point(0, 9)])}
    calculated = levels(road()) - levels(road(), barriers=layer(wall))
    before = levels(road(), **aside)
    assert before - levels(road(), barriers=layer(wall), **aside) == pytest.approx(0, abs=0.1)
    after = levels(road(), barriers=layer({**wall, "planned": "はい"}), **aside)
    assert before - after == pytest.approx(calculated, abs=0.01) and calculated.min() > 10


def test_works_leave_the_calibration_as_it_was():
    uncounted = dict.fromkeys(("light_d", "heavy_d", "light_n", "heavy_n"))

    def correction(**works):
        beside = road([(-900, 40), (900, 40)], section="B", meas_d=73, meas_n=67, **uncounted)
        far = road([(-900, 3000), (900, 3000)], section="C")
        found = menteki.calibrate(
            layer(road(), {**beside, **works}, far), POINT.assign(section="S")
        )
        return found.numbers["bias_d"]

    assert correction(pavement="porous", was_pave="dense") == pytest.approx(correction(), abs=1e-3)


def test_a_barrier_cannot_end_below_its_foot():
    wall = {"height": 3.0, "foot_h": 7.0, "geometry": shapely.LineString([(-90, 5), (90, 5)])}
    with pytest.raises(menteki.InputError, match="the top lies below 'foot_h'"):
        levels(road(road_h=7.0), barriers=layer(wall))
