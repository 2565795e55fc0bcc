import pickle

import numpy as np
import pytest

from menteki.assessment.geometry.terrain import NODES, TILE, Terrain

ORIGIN = np.array([-12000.0, -37000.0])


def saddle(x, y):
    """Bilinear and harmonic, so both interpolation and a membrane should give it back."""
    return 30 + 0.05 * x - 0.02 * y + 1e-4 * x * y


def grid_of(shape, columns=150, rows=100):
    return shape(*np.meshgrid(5.0 * np.arange(columns), 5.0 * np.arange(rows)))


def test_a_bilinear_surface_is_exact_between_nodes_and_across_tiles():
    terrain = pickle.loads(pickle.dumps(Terrain.from_grid(ORIGIN, 5, grid_of(saddle))))
    xy = np.random.default_rng(1).uniform(0, (745, 495), (200, 200, 2))
    assert terrain.cell_size == 5
    assert terrain.height(ORIGIN + xy) == pytest.approx(saddle(xy[..., 0], xy[..., 1]), abs=1e-4)
    assert terrain.known(ORIGIN + xy).all()
    assert terrain.height(np.empty((0, 2))).shape == (0,)


def test_a_hole_across_tiles_is_filled_without_crest_or_pit():
    heights = grid_of(saddle)
    heights[50:80, 55:75] = np.nan
    terrain = Terrain.from_grid((0, 0), 5, heights)
    xy = np.random.default_rng(2).uniform((275, 250), (370, 395), (2000, 2))
    assert not terrain.known(xy).any()
    assert terrain.height(xy) == pytest.approx(saddle(*xy.T), abs=0.3)


def test_level_ground_stays_level_in_holes_and_far_away():
    heights = np.full((100, 150), 1234.5)
    heights[np.random.default_rng(3).random(heights.shape) < 0.3] = np.nan
    xy = np.random.default_rng(4).uniform(-3000, 3000, (20_000, 2))
    assert Terrain.from_grid((0, 0), 5, heights).height(xy) == pytest.approx(1234.5, abs=1e-3)


def test_the_ground_never_steps_between_scattered_tiles():
    places = np.array([(0, 0), (1, 0), (2, 1), (5, 1), (1, 4)])
    x, y = np.meshgrid(np.arange(NODES), np.arange(NODES))
    tiles = [9 * np.sin((x + TILE * i) / 20) + 0.1 * (y + TILE * j) for i, j in places]
    terrain = Terrain((0, 0), 1, places, np.array(tiles))
    along = np.arange(-150, 550, 0.01)
    for across in (-70, 0, 30, 64, 100, 200, 290):
        line = np.column_stack([along, np.full_like(along, across)])
        for points in (line, line[:, ::-1]):
            assert np.abs(np.diff(terrain.height(points))).max() < 0.02
    inside, between, beyond = (30, 30), (250, 100), (-1e7, 30)
    assert terrain.known([inside, between, beyond]).tolist() == [True, False, False]


def test_heights_along_lines_follow_the_surface():
    terrain, random = Terrain.from_grid(ORIGIN, 5, grid_of(saddle)), np.random.default_rng(5)
    start, end = random.uniform(0, (745, 495), (2, 5000, 2))
    share = random.random((9, 5000))
    x, y = np.moveaxis(start + (end - start) * share[..., None], -1, 0)
    found = terrain.along(ORIGIN + start, end - start, share)
    assert found == pytest.approx(saddle(x, y), abs=1e-4)
