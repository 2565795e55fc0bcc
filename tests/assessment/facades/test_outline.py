import numpy as np
import pytest
import shapely
from shapely import affinity

from menteki.assessment.facades.outline import places_on


def test_walls_are_numbered_from_the_north_and_run_left_to_right_from_outside():
    places = places_on(shapely.box(0, 0, 12, 6), 3)
    assert np.bincount(places.wall).tolist() == [4, 2, 4, 2]
    assert [places.facing[places.wall == wall][0] for wall in range(4)] == [0, 270, 180, 90]
    assert places.xy[places.wall == 2].tolist() == [[1.5, 0], [4.5, 0], [7.5, 0], [10.5, 0]]


def test_a_jagged_front_is_one_wall_with_no_place_on_the_side_of_a_step():
    teeth = [(x + dx, 0.3 * (x % 2)) for x in range(30) for dx in (0, 1)]
    places = places_on(shapely.Polygon([*teeth, (30, 12), (0, 12)]), 2)
    assert places.wall.max() == 3
    assert np.allclose(places.outward[places.wall == 2], [0, -1])


def test_a_bay_belongs_to_its_wall_and_has_places_on_its_sides():
    bayed = shapely.box(0, 0, 30, 15).union(shapely.box(10, -1.5, 16, 0))
    places = places_on(bayed, 3)
    assert places.wall.max() == 3
    assert {(-1, 0), (0, -1), (1, 0)} == set(map(tuple, places.outward[places.wall == 2].round()))


def test_a_wing_has_walls_of_its_own():
    assert places_on(shapely.box(0, 0, 30, 20) - shapely.box(10, 8, 30, 20), 3).wall.max() == 5


@pytest.mark.parametrize("seed", range(12))
def test_any_outline_is_lined_with_places_that_look_outwards_however_it_was_drawn(seed):
    rng = np.random.default_rng(seed)
    corner, size = rng.uniform(0, 25, (6, 2)), rng.uniform(3, 20, (6, 2))
    shape = shapely.union_all(shapely.box(*corner.T, *(corner + size).T))
    shape = affinity.rotate(shape, rng.uniform(0, 90))
    places = places_on(shape, 3)
    assert shapely.distance(shapely.points(places.xy), shape.boundary).max() < 1e-9
    assert not shapely.contains_xy(shape, *(places.xy + 1e-4 * places.outward).T).any()
    outline = shapely.points(shapely.get_coordinates(shapely.segmentize(shape, 0.25)))
    assert shapely.distance(outline, shapely.multipoints(places.xy)).max() < 2
    again = places_on(shapely.reverse(shapely.normalize(shape)), 3)
    assert np.allclose(again.xy, places.xy)
