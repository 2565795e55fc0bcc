"""The density belongs to the place."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from towns import house, layer, road, scattered_houses

import menteki
from menteki.assessment.geometry.plane import difference, intersection, union
from menteki.assessment.town.bands import band_table
from menteki.library.mapping.study import study_of

ROADS = layer(road([(0, 0), (430, 0)]))
HOUSES = scattered_houses(2, ROADS, 150)
MEASURES = np.tile(np.arange(1.5, 430, 3), 2)
RIGHT = np.arange(len(MEASURES)) >= len(MEASURES) / 2


def land(roads, buildings=HOUSES, **options):
    return study_of(roads, buildings, **options).scene.land


def covered(region, buildings):
    return intersection(union(buildings.geometry.values), region)[0].area / region.area


def cut(step, y=0, **attributes):
    return [
        road([(x, y), (min(x + step, 430), y)], section=f"{x} {y}", **attributes)
        for x in range(0, 430, step)
    ]


@pytest.mark.parametrize("depth", [12, 50, 120])
@pytest.mark.parametrize("step", [8, 170, 430])
def test_neither_depth_nor_sections_change_the_density(step, depth):
    roads = layer(*cut(step))
    x, y = roads.total_bounds[:2]
    plots = [
        shapely.box(x + start, y + side * 5, x + start + 107.5, y + side * 55)
        for side in (1, -1)
        for start in np.arange(4) * 107.5
    ]
    expected = np.array([covered(plot, HOUSES) for plot in plots])
    found = land(roads, depth=depth).at(MEASURES, RIGHT).density
    assert found == pytest.approx(expected[(MEASURES // 107.5).astype(int) + 4 * RIGHT], abs=5e-4)


def test_the_inner_side_of_a_divided_road_answers_with_the_outer_plot():
    houses = layer(house(20, 20, height=9), house(20, -40, height=6), house(40, -40, height=6))
    for names in ("AA", "AB"):
        roads = layer(*(road([(0, y), (100, y)], section=n) for y, n in zip((9, -9), names)))
        found = land(roads, houses).at(np.array([50, 150, 50, 150]), np.arange(4) > 1)
        assert found.density.tolist() == [0.02, 0.02, 0.04, 0.04]
        assert found.roof_height.tolist() == [9, 9, 6, 6]


def test_a_stub_is_surveyed_over_fifty_metres():
    houses = layer(*(house(5, y) for y in (10, 25, 40)))
    found = land(layer(road([(0, 0), (10, 0)])), houses).at(np.array([5, 5]), np.arange(2) > 0)
    assert found.density.tolist() == [300 / 2500, 0]
    assert found.roof_height[1] == np.inf


@pytest.mark.parametrize("seed", range(4))
def test_the_survey_of_a_winding_road_equals_an_overlay(seed):
    rng = np.random.default_rng(seed)
    heading = np.cumsum(rng.uniform(-0.7, 0.7, 14))
    line = shapely.LineString(
        np.cumsum(np.c_[np.cos(heading), np.sin(heading)] * rng.uniform(15, 50, (14, 1)), 0)
    )
    step = shapely.LineString(line.coords[6:8])
    roads = layer(road(line), road(shapely.affinity.rotate(step, 80), section="X"))
    houses = scattered_houses(seed, roads, 300)
    own, crossing = roads.geometry
    surfaces = union(shapely.buffer([own, crossing], 5, cap_style="flat"))
    (region,) = difference(own.buffer(55, 64, cap_style="flat"), surfaces)
    found = land(roads, houses, block_length=0)
    assert found.section_densities()[0][0] == pytest.approx(covered(region, houses), rel=0.005)


def test_whole_sides_of_sections_have_their_own_density():
    roads = layer(road([(0, 0), (130, 0)]), road([(130, 0), (430, 0)], section="B"))
    houses = layer(house(120, 20), house(140, 20), house(400, 20))
    found = menteki.blocks(roads, houses, block_length=0).tables["output"]
    assert found.groupby("block").density.first().tolist() == pytest.approx(
        [100 / 6500, 0, 200 / 15000, 0], abs=1e-5
    )


def test_unedited_blocks_change_nothing():
    roads = layer(*cut(170), road([(100, 0), (300, 60)], section="0 0"), *cut(430, -18))
    blocks = menteki.blocks(roads, HOUSES).tables["output"]
    given = study_of(roads, HOUSES, blocks=blocks.assign(block=1000 - blocks.block))
    assert given.scene.land.built.density.tolist() == land(roads).built.density.tolist()
    assert not [note for note in given.notes if "Blocks" in str(note)]


def test_an_edited_block_applies_at_its_place_alone():
    blocks = menteki.blocks(ROADS, HOUSES, depth=80).tables["output"]
    edited = blocks.query("block == 2").assign(block=7, density=0.9)
    found = land(ROADS, blocks=edited).at(MEASURES, RIGHT).density
    assert ((found == 0.9) == (~RIGHT & (MEASURES // 107.5 == 1))).all()


def test_an_edit_that_no_block_takes_is_reported():
    blocks = menteki.blocks(ROADS, HOUSES).tables["output"]
    edited = blocks.query("block == 1").assign(density=0.9)
    notes = study_of(ROADS, HOUSES, blocks=edited, block_length=0).notes
    assert any("densities not used" in str(note) for note in notes)


def test_only_assessed_kerbs_are_drawn():
    scene = study_of(layer(*cut(170)), HOUSES).scene
    kerbs, first = scene.land.kerbs, scene.network.segments.section == 0
    some = replace(scene.land, kerbs=replace(kerbs, assessed=first[kerbs.segment]))
    drawn, whole = (band_table(s, menteki.Runner()) for s in (replace(scene, land=some), scene))
    assert drawn.equals(whole[whole.section == "0 0"])
