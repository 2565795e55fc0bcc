"""Judging again gives what a full run gives."""

import pytest
import shapely
from hearing import assert_within
from pandas.testing import assert_frame_equal
from sums import ROAD
from towns import estate, house, layer, road

import menteki
from menteki.library.mapping.assess import assess_once

ROADS = layer(
    road([(-600, 0), (0, 0)], section="walled", wall_h=3, lanes=2, pavement="dense"),
    road([(0, 0), (300, 0)], lanes=2, pavement="porous"),
    road([(300, 0), (600, 0)], lanes=2, pavement="porous"),
    road(ROAD, section="up", road_h=9, deck="steel", lanes=2, pavement="dense"),
    road([(110, -600), (110, 600)], section="measured", lanes=2, pavement="dense"),
)
HOUSES = layer(*estate(length=200), house(-120, 9, floors=8, dwellings=16))
MICROPHONE = {"laeq_d": 72, "laeq_n": 67, "geometry": shapely.Point(116, 200)}
QUICK = {
    "traffic": {"light_d": [3000, 200, 200, 1500, 900], "heavy_n": [0, 90, 90, 200, 20]},
    "speed": {"speed_d": [80, 40, 40, 100, 60], "flow": None},
    "pavement": {"pavement": ["porous", "dense", "dense", "porous", "porous"], "pave_age": 3},
    "corrections": {"corr_d": [-3, 1, 1, 2, 5], "resid_n": 45},
}
IN_FULL = {
    "wall": {"wall_h": [1, 2, 2, 0, 0]},
    "part of a section": {"light_d": [1000, 100, 3000, 1000, 1000]},
    "measured": {"meas_d": [60, None, None, None, None]},
}


def assess(roads, method):
    return menteki.assess(roads, HOUSES, method=method, measurements=layer(MICROPHONE))


@pytest.fixture(scope="module")
def before():
    return {method: assess(ROADS, method) for method in ("modal", "path")}


@pytest.mark.parametrize(
    "name, method", [*((name, "modal") for name in QUICK | IN_FULL), ("pavement", "path")]
)
def test_it_equals_a_full_run(before, name, method):
    roads, first = ROADS.assign(**(QUICK | IN_FULL)[name]), before[method]
    again, full = menteki.reassess(first, roads), assess(roads, method)
    levels = ["laeq_d", "laeq_n"]
    assert_within(again.receivers[levels], full.receivers[levels], 0.02)
    assert_frame_equal(again.receivers, full.receivers, atol=0.02, rtol=0)
    assert again.totals == full.totals
    assert sorted(map(str, again.notes)) == sorted(map(str, full.notes))
    assert (again.candidates is first.candidates) == (name in QUICK)
    assert (again.receivers[levels] - first.receivers[levels]).abs().max().max() > 0.5


def test_the_front_ends_get_the_same_receivers_without_the_other_pavement(before):
    once = assess_once(ROADS, HOUSES, measurements=layer(MICROPHONE))
    assert_frame_equal(once.receivers, before["modal"].receivers)


def test_receivers_made_in_small_batches_are_the_same(before, monkeypatch):
    monkeypatch.setattr("menteki.assessment.propagation.paths._BATCH", 2000)
    found = assess(ROADS, "modal")
    assert_frame_equal(found.receivers, before["modal"].receivers, atol=0.002)
