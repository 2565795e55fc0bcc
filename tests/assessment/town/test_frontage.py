"""B is taken around the place. A change of 0.0006 is one of 0.1 dB at most."""

import numpy as np
import pytest
import shapely
from towns import house, layer, road, scattered_houses

import menteki
from menteki.assessment.geometry.plane import difference, intersection, union
from menteki.assessment.propagation.exposure import expose
from menteki.library.mapping.study import study_of

STREET = [(0, 0), (430, 0)]
SHAPES = {
    "straight": [STREET],
    "slight bend": [[(0, 0), (200, 0), (400, 40)]],
    "corner": [[(0, 0), (200, 0), (200, 200)]],
    "sharp bend": [[(0, 0), (200, 0), (40, 120)]],
    "hairpin": [[(0, 0), (300, 0), (300, 70), (0, 70)]],
    "fork": [STREET, [(120, 0), (400, 75)]],
    "shallow crossing": [STREET, [(20, -50), (400, 60)]],
    "divided crossing": [STREET, [(190, -150), (190, 90)], [(215, -150), (215, 150)]],
    "bend before a street": [[(0, 0), (200, 0), (330, 110)], [(0, -25), (430, -25)]],
    "ring": [[(100, 0), (250, 0), (250, 120), (100, 120), (100, 0)]],
    "small ring": [shapely.Point(200, 0).buffer(40, 4).exterior.coords[:]],
}
ORIGIN = layer(road(STREET)).total_bounds[:2]


def roads_of(lines):
    return layer(*(road(line, section=str(k)) for k, line in enumerate(lines)))


def scene_of(lines, houses, **options):
    return study_of(roads_of(lines), houses, **options).scene


def exposed(scene, xy):
    xy = np.asarray(xy, dtype=float) + ORIGIN
    return expose(scene, xy, *scene.chords.around(scene.track, xy))[0]


def densities(scene, xy):
    """By place and road; NaN beyond 80 m, and for all roads where the place is on another."""
    found = exposed(scene, xy)
    table = np.full((len(xy), scene.track.road.max() + 1), np.nan)
    near = (found.distance < 80) & ((found.nearest > 0) | (table.shape[1] == 1))
    table[found.spot[near], scene.track.road[found.segment[near]]] = found.density[near]
    return table


def places(seed, count):
    return np.random.default_rng(seed).uniform((-60, -90), (460, 200), (count, 2))


@pytest.mark.parametrize("block_length", [40, 100, 250])
def test_beside_a_straight_road_it_equals_an_overlay(block_length):
    lines = [STREET, [(100, -200), (260, 200)]]
    houses = scattered_houses(3, roads_of(lines), 250)
    houses.geometry = houses.rotate(17)
    scene = scene_of(lines, houses, block_length=block_length)
    xy = np.random.default_rng(0).uniform((0, 6), (430, 70), (60, 2)) * ([[1, 1], [1, -1]] * 30)
    built, crossing = union(houses.geometry.values), roads_of(lines).geometry.iloc[1].buffer(5)
    found = exposed(scene, xy)
    found = found.take(scene.track.line[found.segment] == 0)
    for (x, y), density in zip(xy, found.density):
        left, right = np.clip([x - block_length / 2, x + block_length / 2], 0, 430) + ORIGIN[0]
        near, far = np.sign(y) * np.array([5, 55]) + ORIGIN[1]
        (land,) = difference(shapely.box(left, near, right, far), crossing)
        assert density == pytest.approx(intersection(built, land)[0].area / land.area, abs=3e-4)


def test_roofs_are_those_of_the_same_land():
    houses = layer(house(100, 20, height=6), house(160, 20, height=12))
    found = exposed(scene_of([STREET], houses), [(80, 40), (130, 40), (180, 40), (300, 40)])
    assert found.density.tolist() == [0.02, 0.04, 0.02, 0]
    assert found.roof_height.tolist() == [6, 9, 12, np.inf]


def test_a_length_that_takes_in_a_whole_ring_gives_the_density_of_all_its_land():
    lines = SHAPES["ring"]
    houses = scattered_houses(1, roads_of(lines), 200)
    inside = shapely.Polygon(roads_of(lines).geometry.iloc[0])
    land = inside.buffer(55, 64) - inside.buffer(5, 64)
    expected = intersection(union(houses.geometry.values), land)[0].area / land.area
    found = densities(scene_of(lines, houses, block_length=900), [(80, -20), (170, 150), (280, 3)])
    assert found == pytest.approx(expected, abs=3e-4)


def test_a_stub_is_surveyed_over_fifty_metres():
    scene = scene_of([[(0, 0), (10, 0)]], layer(house(5, 20), house(22, 40), house(45, 20)))
    assert densities(scene, [(5, 30), (5, -30)]).ravel().tolist() == [200 / 2500, 0]


def test_both_halves_of_a_divided_road_have_the_land_at_its_outer_edge():
    scene = scene_of([[(0, y), (430, y)] for y in (9, -9)], layer(house(200, 50), house(200, -20)))
    assert densities(scene, [(200, 40), (170, -40), (100, 40)]).tolist() == [
        [0.02, 0.02], [0.02, 0.02], [0, 0]
    ]  # fmt: skip


def test_the_median_of_a_crossing_road_is_no_land():
    scene = scene_of([STREET, *([(x, -150), (x, 150)] for x in (190, 215))], layer(house(170, 20)))
    found = exposed(scene, [(180, 8)])
    assert found.density[0] == pytest.approx(100 / (50 * 65), abs=1e-5)


@pytest.mark.parametrize("shape", SHAPES)
def test_it_has_no_step(shape):
    scene = scene_of(SHAPES[shape], scattered_houses(5, roads_of(SHAPES[shape]), 250))
    start, end = places(1, 40)[:, None], places(2, 40)[:, None]
    xy = start + (end - start) * np.linspace(0, 1, 300)[:, None]
    a, b = xy[:, :-1].reshape(-1, 2), xy[:, 1:].reshape(-1, 2)

    def change(a, b):
        return np.nan_to_num(np.abs(densities(scene, a) - densities(scene, b))).max(axis=1)

    # Halving the steepest intervals leaves nothing of a slope, and all of a step.
    steepest = np.argsort(change(a, b))[-400:]
    a, b = a[steepest], b[steepest]
    assert change(a, b).max() > 0.002
    for _ in range(10):
        middle = (a + b) / 2
        first = (change(a, middle) > change(middle, b))[:, None]
        a, b = np.where(first, a, middle), np.where(first, middle, b)
    assert change(a, b).max() < 3e-4


def assert_alike(one, other):
    one, other = (np.sort(table, axis=1) for table in (one, other))
    assert np.isfinite(one).sum() > 100
    assert one == pytest.approx(other, abs=3e-4, nan_ok=True)


@pytest.mark.parametrize("shape", SHAPES)
def test_it_does_not_depend_on_how_the_roads_are_drawn(shape):
    def drawn_on(line, by):
        if line[0] == line[-1] or line[0] == (120, 0):
            return line
        step = np.subtract(line[0], line[1])
        return [tuple(line[0] + step / np.hypot(*step) * by), *line[1:]]

    houses, xy = scattered_houses(7, roads_of(SHAPES[shape]), 250), places(3, 1500)
    lines = [drawn_on(line, 600) for line in SHAPES[shape]]
    expected = densities(scene_of(lines, houses), xy)
    finer = [shapely.segmentize(shapely.LineString(line), 7.3).coords[:] for line in lines]
    for same in (
        [drawn_on(line, 43.7) for line in lines],
        finer,
        [line[::-1] for line in lines],
        [part for line in finer for part in (line[:10], line[9:])],
    ):
        assert_alike(densities(scene_of(same, houses), xy), expected)

    def turned(xy):
        return np.asarray(xy) @ [[0.8, 0.6], [-0.6, 0.8]]

    houses.geometry = houses.rotate(np.arctan2(0.6, 0.8), tuple(ORIGIN), use_radians=True)
    assert_alike(densities(scene_of(map(turned, lines), houses), turned(xy)), expected)


def test_an_edit_holds_in_its_block_and_changes_nothing_elsewhere():
    roads = roads_of([STREET])
    houses, xy = scattered_houses(2, roads, 150), places(4, 400)
    xy = xy[(np.abs(xy[:, 1]) > 5) & (np.abs(xy[:, 1]) < 80) & (np.abs(xy[:, 0] - 215) < 215)]
    blocks = menteki.blocks(roads, houses).tables["output"]
    blocks.loc[blocks.block == 2, "density"] = 0.9
    plain, edited = (
        densities(scene_of([STREET], houses, blocks=b), xy)[:, 0] for b in (None, blocks)
    )
    inside = (xy[:, 1] > 0) & (xy[:, 0] // 107.5 == 1)
    assert inside.any()
    assert edited.tolist() == np.where(inside, 0.9, plain).tolist()


def test_block_length_zero_gives_one_density_a_side():
    scene = scene_of([STREET], layer(house(20, 20, height=9)), block_length=0)
    found = exposed(scene, [(20, 40), (400, 40), (20, -40)])
    assert found.density == pytest.approx([100 / 21500, 100 / 21500, 0], abs=1e-5)
    assert found.roof_height.tolist() == [9, 9, np.inf]
