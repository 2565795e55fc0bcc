"""`with_corrections` with other corrections gives what a whole run gives."""

import pandas as pd
import pytest
from towns import layer

import menteki
from menteki.inputs.sources.sample import sample_survey, sample_town

TOWN, SURVEY = sample_town(), sample_survey()
BUILDINGS = TOWN.buildings.drop(columns="dwellings")
OPTIONS = {**SURVEY._asdict(), "calibrate": True}
BLOCK = BUILDINGS["floors"].iloc[:40].idxmax()


def at(row, **fields):
    return {**fields, "geometry": BUILDINGS.geometry[row].representative_point()}


def whole(corrections=None, method="modal"):
    return menteki.assess(
        TOWN.roads, BUILDINGS, TOWN.zones, method, corrections=corrections, **OPTIONS
    )


@pytest.fixture(scope="module")
def plain():
    return whole()


def assert_same(quick, expected, decibels):
    assert quick.totals == expected.totals
    assert [str(note) for note in quick.notes] == [str(note) for note in expected.notes]
    pd.testing.assert_frame_equal(quick.counts, expected.counts)
    exact = ["bldg_id", "floor", "dwellings", "people", "section", "density", "result", "geometry"]
    pd.testing.assert_frame_equal(quick.receivers[exact], expected.receivers[exact])
    for name in ("laeq_d", "laeq_n", "dl_bldg"):
        assert (quick.receivers[name] - expected.receivers[name]).abs().max() <= decibels


def test_occupants_and_receivers_and_undoing_them(plain):
    points = layer(
        at(BLOCK, use="事務所"),
        at(50, dwellings=6),
        at(60, area_type="AA"),
        at(70, receiver=True),
    )
    quick = menteki.with_corrections(plain, points)
    assert_same(quick, expected := whole(points), 0.0011)
    assert quick.numbers == expected.numbers != plain.numbers
    assert_same(menteki.with_corrections(quick, points.iloc[:0]), plain, 0.0011)


@pytest.mark.parametrize("method", ["modal", "path"])
def test_shapes_and_undoing_them(plain, method):
    first = plain if method == "modal" else whole(method=method)
    points = layer(at(BLOCK, remove=True), *[at(50, floors=9)] * (method == "path"))
    quick = menteki.with_corrections(first, points)
    assert_same(quick, whole(points, method), 0.03)
    assert_same(menteki.with_corrections(quick, points.iloc[:0]), first, 0.03)


def test_roads_and_corrections_at_once(plain):
    roads, points = TOWN.roads.assign(pavement="porous"), layer(at(50, dwellings=6))
    quick = menteki.with_corrections(menteki.reassess(plain, roads), points)
    expected = menteki.assess(roads, BUILDINGS, TOWN.zones, corrections=points, **OPTIONS)
    assert_same(quick, expected, 0.0011)
