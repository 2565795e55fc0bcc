"""The result depends on the town, not on how it was drawn."""

from functools import cache

import geopandas as gpd
import numpy as np
import pytest
import shapely
from drawings import DRAWINGS, levels_by_dwelling, turned
from towns import estate, house, layer, road, scattered_houses

import menteki

CLASSES = ["both_met", "day_only", "night_only", "neither"]


def random_town(seed):
    rng = np.random.default_rng(seed)
    heading = np.cumsum(rng.uniform(-0.9, 0.9, 6))
    winding = np.cumsum(np.c_[np.cos(heading), np.sin(heading)] * rng.uniform(30, 120, (6, 1)), 0)
    roads = layer(
        road(winding, lanes=2),
        road([winding[2], winding[2] + [20, 190]], section="branch", lanes=4, width=17),
        road([(0, -60), (150, -50), (330, -90)], section="pair", oneway=True, meas_d=74.0),
        road([(310, -101), (150, -62), (-15, -72)], section="pair", oneway=True, meas_d=74.0),
    )
    return roads, scattered_houses(seed, roads, 420)


def ring_town(outline):
    roads = layer(road(shapely.LineString(outline.exterior), lanes=2))
    return roads, scattered_houses(5, roads, 420)


def grid_town():
    """Everything on round numbers, so that houses stand exactly on every kind of border."""
    roads = layer(road([(-250, 0), (100, 0), (100, 250)], lanes=2))
    houses = [
        h
        for h in estate(setbacks=(2, 15, 30, 50), pitch=20, width=10)
        if h["geometry"].bounds[2] < 90
    ]
    extra = [house(x, -20, 10, 8 + x % 7) for x in range(-250, 200, 25)]
    return roads, layer(*houses, *extra, house(75, 20, dwellings=12, floors=3), house(-280, 5))


def walled_town():
    roads, buildings = random_town(3)
    return roads.assign(wall_h=[2.5, 0, 1, 1], road_h=[0, 8, 5, 5], meas_d=np.nan), buildings[:250]


TOWNS = {
    "walled": walled_town,
    "random 1": lambda: random_town(1),
    "random 2": lambda: random_town(2),
    "circle": lambda: ring_town(shapely.Point(0, 0).buffer(130, 12)),
    "square": lambda: ring_town(shapely.box(0, 0, 230, 230)),
    "grid": grid_town,
    "sample": lambda: menteki.sample_town()[:2],
}


@cache
def assessed(name, method="modal"):
    town = TOWNS[name]()
    return town, menteki.assess(*town, method=method)


@pytest.mark.parametrize("draw", DRAWINGS)
@pytest.mark.parametrize("name", TOWNS)
def test_the_drawing_changes_no_level(name, draw):
    town, result = assessed(name)
    redrawn = levels_by_dwelling(menteki.assess(*draw(*town)))
    np.testing.assert_allclose(redrawn, levels_by_dwelling(result), atol=0.1)


@pytest.mark.parametrize("draw", DRAWINGS)
@pytest.mark.parametrize("method", ["sightline", "path"])
@pytest.mark.parametrize("name", ["walled", "grid"])
def test_the_drawing_changes_no_level_by_the_geometric_methods(name, method, draw):
    town, result = assessed(name, method)
    redrawn = levels_by_dwelling(menteki.assess(*draw(*town), method=method))
    np.testing.assert_allclose(redrawn, levels_by_dwelling(result), atol=0.2)


@pytest.fixture(scope="module")
def sasazuka(data):
    town = [gpd.read_file(data / "sasazuka.gpkg", layer=name) for name in ("roads", "buildings")]
    return town, levels_by_dwelling(menteki.assess(*town))


@pytest.mark.parametrize("draw", DRAWINGS)
def test_the_drawing_changes_no_level_in_a_real_town(sasazuka, draw):
    town, levels = sasazuka
    np.testing.assert_allclose(levels_by_dwelling(menteki.assess(*draw(*town))), levels, atol=0.1)


def test_turning_a_real_town_of_apartments_changes_no_level(sasazuka):
    (roads, buildings), _ = sasazuka
    flats = np.where(
        buildings.height > 12, (buildings.area * buildings.height / 200).round() + 2, 1
    )
    town = roads, buildings.assign(dwellings=flats)
    levels = [levels_by_dwelling(menteki.assess(*drawn)) for drawn in (town, turned(*town))]
    np.testing.assert_allclose(*levels, atol=0.1)


def test_doubling_the_traffic_adds_three_decibels():
    (roads, buildings), result = assessed("circle")
    volumes = ["light_d", "heavy_d", "light_n", "heavy_n"]
    doubled = menteki.assess(roads.assign(**2 * roads[volumes]), buildings)
    gain = levels_by_dwelling(doubled) - levels_by_dwelling(result)
    assert gain == pytest.approx(3.010, abs=0.002)


@pytest.mark.parametrize("name", TOWNS)
def test_the_counts_add_up(name):
    _, result = assessed(name)
    summary, counts = result.summary, ["dwellings", *CLASSES]
    assert (summary[CLASSES].sum(axis=1) == summary.dwellings).all()
    total = summary[summary.section.isna()].set_index("zone")[counts]
    assert total.equals(summary.dropna(subset="section").groupby("zone", sort=False)[counts].sum())
    assert (total.loc["near"] + total.loc["far"]).equals(total.loc["all"])
    assert (
        total.dwellings["all"]
        == result.receivers.dwellings.sum()
        == result.assessed.dwellings.sum()
    )
    assert result.assessed.over.sum() == total.dwellings["all"] - total.both_met["all"]


@pytest.mark.parametrize(
    ("roads_crs", "buildings_crs"),
    [(4326, 4326), (3857, 3857), (6668, 6677), (32654, 6697), (6677, 6669)],
)
def test_any_crs_gives_the_same_levels_in_the_buildings_crs(roads_crs, buildings_crs):
    (roads, buildings), result = assessed("random 1")
    moved = menteki.assess(roads.to_crs(roads_crs), buildings.to_crs(buildings_crs))
    assert moved.receivers.crs == moved.blocks.crs == moved.assessed.crs == f"EPSG:{buildings_crs}"
    np.testing.assert_allclose(levels_by_dwelling(moved), levels_by_dwelling(result), atol=0.1)
    assert moved.receivers.to_crs(6677).distance(result.receivers).median() < 0.01
