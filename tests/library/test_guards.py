"""Results are the library's own, options have types, and too much is refused at once."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from pandas.testing import assert_frame_equal
from towns import estate, layer, road

import menteki
from menteki.common.notes import Notes
from menteki.inputs.given import Layers
from menteki.inputs.town import read_roads_only
from menteki.library.job import all_jobs

ROADS, HOUSES = layer(road([(-600, 0), (600, 0)], light_n=900.0)), layer(*estate(length=50))
POROUS = pd.DataFrame({"measure": ["porous"], "value": 0, "cost": 1})


def spoil(*frames):
    for frame in frames:
        frame.sort_index(ascending=False, inplace=True)
        frame.loc[:, "geometry"] = frame.translate(500, 500)
        frame["later"] = 1


@pytest.mark.parametrize(
    "call, table",
    [
        (menteki.assess, lambda result: result.assessed),
        (menteki.prepare_roads, lambda result: result.output),
        (lambda _, houses: menteki.prepare_buildings(houses), lambda result: result.output),
        (lambda r, h: menteki.plan(r, h, POROUS, budget=1e4), lambda plan: plan.after.assessed),
        (
            lambda r, h: menteki.reassess(menteki.assess(ROADS, h), r),
            lambda result: pd.concat([result.assessed, result.study.layers.roads]),
        ),
    ],
)
def test_later_edits_of_the_inputs_change_no_result(call, table):
    roads, houses = ROADS.copy(), HOUSES.copy()
    result = call(roads, houses)
    spoil(roads, houses)
    assert_frame_equal(table(result), table(call(ROADS, HOUSES)))


def test_the_function_of_every_job_takes_copies():
    assert all(hasattr(job.load(), "without_copies") for job in all_jobs().values() if job.inputs)


@pytest.mark.parametrize(
    "name, value",
    [("air", "false"), ("round", None), ("depth", "50"), ("depth", True), ("method", ["path"])],
)
def test_an_option_of_another_type_is_refused_by_name(name, value):
    with pytest.raises(menteki.InputError, match=f"(?i){name} cannot be"):
        menteki.assess(ROADS, HOUSES, **{name: value})


def test_numbers_of_numpy_and_whole_floats_pass():
    found = menteki.assess(ROADS, HOUSES, air=np.False_, depth=np.int64(50))
    assert found.totals == menteki.assess(ROADS, HOUSES).totals
    one, other = (menteki.simulate_block(trials=n, seed=n).numbers for n in (2, 2.0))
    assert one == other
    with pytest.raises(menteki.InputError, match="whole number"):
        menteki.simulate_block(trials=2.5)


def survey(places, levels):
    x = np.tile(np.arange(places) * 6.0 - 18000, len(levels))
    years = np.repeat(2020 + np.arange(len(levels)), places)
    columns = {"laeq_d": np.repeat(levels, places), "laeq_n": 60, "year": years}
    return gpd.GeoDataFrame(columns, geometry=shapely.points(x, 6 + 0 * x), crs=ROADS.crs)


def test_several_years_of_a_prefecture_pass_and_more_places_do_not():
    layers = Layers(layer(road()), None, measurements=survey(2000, [68, 74, 70]))
    (readings,) = read_roads_only(layers, Notes())["microphones"]
    assert [one.day for one in readings] == [70] * 2000
    with pytest.raises(menteki.InputError, match=r"6,000 measuring places.* 5,000 at most"):
        menteki.assess(layer(road()), HOUSES, measurements=survey(6000, [70]))


def test_too_many_measures_are_refused_before_the_town_is_read():
    walls = pd.DataFrame({"measure": "wall", "value": np.linspace(1, 9, 3000), "cost": 1})
    with pytest.raises(menteki.InputError, match="3,000 different values for 'wall'"):
        menteki.plan(ROADS, None, walls, budget=1)
    with pytest.raises(menteki.InputError, match="20,001 rows"):
        menteki.plan(ROADS, None, POROUS.loc[[0] * 20_001], budget=1)


def test_a_column_of_measures_limits_them_or_is_named():
    roads = layer(*ROADS.to_dict("records"), road([(-600, 300), (600, 300)], section="T"))
    elsewhere = menteki.plan(roads, HOUSES, POROUS.assign(対象区間="T"), budget=1e4)
    assert elsewhere.output["section"].tolist() == []
    plan = menteki.plan(roads, HOUSES, POROUS.assign(場所="T", note="x"), budget=1e4)
    assert plan.output["section"].tolist() == ["S"]
    assert any(note.warning and "not used: 場所." in str(note) for note in plan.notes)
    assert any(not note.warning and "remarks: note" in str(note) for note in plan.notes)
