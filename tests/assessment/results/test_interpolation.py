"""The interpolated map against the one that calculates every cell."""

import numpy as np
import pytest
import shapely
from elevation import geotiff
from probes import barrier
from railways import railway
from towns import estate, example_level, house, layer, road, scattered_houses

import menteki
from menteki.assessment.results import grid, interpolation

STREET = [(-900, 0), (900, 0)]
SHED = layer(house(-40, -40, 1, 1))
WINDOW = (-50, -10, 50, 56)
CROSSING = layer(road([(-120, -70), (130, 60)], lanes=4, width=16), road([(-20, 120), (9, -120)]))


@pytest.fixture(autouse=True)
def small_tiles(monkeypatch):
    """So that a quick map has several, and is too large to be calculated in full."""
    monkeypatch.setattr(grid, "TILE", 32)


@pytest.fixture
def calculated(monkeypatch):
    """How many cells each call of the roads' calculation took."""
    counts, total_levels = [], grid.total_levels

    def counted(scene, points):
        counts.append(len(points))
        return total_levels(scene, points)

    monkeypatch.setattr(grid, "total_levels", counted)
    return counts


def errors(roads, buildings, **options):
    """[band, row, column] in dB. The two maps must have data in the same cells."""
    quick, full = (
        menteki.noisemap(roads, buildings, every_cell=every, **options).to_array()
        for every in (False, True)
    )
    np.testing.assert_array_equal(np.isnan(quick), np.isnan(full))
    return np.abs(quick - full)


def assert_close(error, worst):
    assert np.nanquantile(error, 0.99) <= 0.5
    assert np.nanmax(error) <= worst


@pytest.mark.parametrize(("cell_size", "share"), [(1, 0.15), (2, 0.2), (4, 0.35)])
def test_an_open_field_is_exact_from_few_cells(calculated, cell_size, share):
    roads = layer(road([(-20000, 0), (20000, 0)], lanes=1))
    extent = (0, -48, 64 * cell_size, 48)
    found = menteki.noisemap(roads, SHED, cell_size=cell_size, extent=extent, air=False)
    day = found.to_array()[0]
    y = found.grid.top - (np.arange(len(day)) + 0.5) * cell_size
    by_hand = np.array([example_level(slant) for slant in np.hypot(y, 1.2)])
    assert np.abs(day - by_hand[:, None]).max() < 0.12
    assert sum(calculated) < share * day.size


def test_a_crossing_in_the_open_has_no_seams():
    assert_close(errors(CROSSING, SHED, method="none", extent=(-60, -60, 60, 60)), 0.05)


@pytest.mark.parametrize("method", ["modal", "path"])
@pytest.mark.parametrize("cell_size", [2, 5])
def test_houses_keep_their_shadows(method, cell_size):
    houses = scattered_houses(cell_size, CROSSING, 120)
    extent = 25 * cell_size * np.array([-1, -1, 1, 1])
    assert_close(errors(CROSSING, houses, method=method, cell_size=cell_size, extent=extent), 3)


@pytest.mark.parametrize("gap", [0, 1.5, 5])
def test_rows_of_houses_in_step_with_the_lattice_keep_their_beams(gap):
    houses = layer(*estate(setbacks=(3, 35), width=16 - gap, pitch=16))
    assert_close(errors(layer(road(STREET)), houses, method="path", extent=WINDOW), 1.5)


@pytest.mark.parametrize(
    "built",
    [{"wall_h": 3}, {"road_h": 8}, {"road_h": -5}, {"road_h": 4, "structure": "embankment"}],
)
def test_walls_and_earthworks_keep_their_edges(built):
    roads = layer(road([(-300, -40), (300, 60)], **built))
    short = layer(barrier(31, 3, 30), barrier(34, 3, 2))
    assert_close(errors(roads, SHED, barriers=short, extent=WINDOW, ground="grass"), 0.5)


@pytest.mark.parametrize("y", [0, 1, 3])
def test_the_trough_under_a_viaduct_is_kept_wherever_the_rows_lie(y):
    roads = layer(road([(-900, y), (900, y)], road_h=8))
    assert_close(errors(roads, SHED, extent=WINDOW), 0.5)


def test_reflected_beams_are_kept():
    houses = scattered_houses(3, CROSSING, 60)
    assert_close(errors(CROSSING, houses, reflections=True, extent=(0, -30, 70, 40)), 3)


def test_tiles_far_from_the_road_in_a_map_of_degrees():
    roads, houses = layer(road(STREET)), layer(house(0, 30), house(20, 300)).to_crs(4326)
    extent = layer({"geometry": shapely.box(-40, 270, 60, 340)}).to_crs(4326).total_bounds
    assert_close(errors(roads, houses, depth=400, extent=extent), 1)


def test_a_ditch_between_the_calculated_cells_is_found(tmp_path):
    ditch = geotiff(tmp_path / "ditch.tif", lambda x, y: 30 - 3.0 * (np.abs(y - 35) < 1), cell=2.0)
    assert_close(errors(layer(road(STREET)), SHED, terrain=ditch, extent=WINDOW), 0.5)


def test_silent_bands_stay_empty_and_railways_are_interpolated():
    roads = layer(road(STREET, light_n=0, heavy_n=0))
    lines, houses = layer(railway([(-900, 0), (900, 70)])), layer(house(0, 10), house(40, 45))
    error = errors(roads, houses, railways=lines, method="path", extent=WINDOW)
    assert np.isnan(error[1]).all()
    assert np.nanmax(error[4]) > 0
    assert_close(error, 1.5)


def test_threads_change_nothing():
    houses = scattered_houses(0, CROSSING, 30)
    one, three = (
        menteki.noisemap(
            CROSSING, houses, extent=WINDOW, runner=menteki.Runner(workers=workers)
        ).to_array()
        for workers in (1, 3)
    )
    np.testing.assert_array_equal(one, three)


@pytest.mark.parametrize(
    "options",
    [{"every_cell": True, "extent": WINDOW}, {"extent": (0, 0, 60, 50)}, {"cell_size": 5.5}],
)
def test_small_and_coarse_maps_are_calculated_in_full(calculated, options):
    day = menteki.noisemap(CROSSING, SHED, "none", **options).to_array()[0]
    assert sum(calculated) == np.isfinite(day).sum()


def test_a_line_crosses_the_cells_that_it_runs_through():
    start, end = np.array([[-3.2, 0.4]]), np.array([[12.7, 6.1]])
    crossed = interpolation.crossed_cells(start, end, (5, 9))
    row, column = np.indices(crossed.shape)
    cells = shapely.box(column, row, column + 1, row + 1)
    inside = shapely.length(shapely.intersection(cells, shapely.LineString([*start, *end])))
    assert crossed[inside > 0.34].all() and not crossed[inside == 0].any()
