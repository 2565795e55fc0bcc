import re
from xml.etree import ElementTree

import geopandas as gpd
import numpy as np
import pytest
import shapely
from elevation import geotiff
from towns import CRS, example_level, house, layer, road

import menteki
from menteki.assessment.results.cross_section import cut_along
from menteki.library.mapping.study import study_of

ACROSS = shapely.LineString([(0, -40), (0, 60)])
SHORT = [(-300, 0), (300, 0)]
HOUSE = house(0, 30, floors=3, height=9.5)


def section(*roads, line=ACROSS, **options):
    options = {"method": "none", "cell_size": 2, **options}
    return menteki.cross_section(layer(*roads), layer(HOUSE), layer({"geometry": line}), **options)


def cut(*roads, line=ACROSS, **options):
    return cut_along(study_of(layer(*roads), layer(HOUSE), **options).scene, line)


def surface(found, *distances):
    return np.interp(distances, found.distance, found.surface)


def test_levels_fall_with_the_slant_distance():
    table = section(road()).tables["output"]
    slant = np.hypot(table["distance"] - 40, table["height"])
    expected = slant[slant > 2].map(example_level)
    assert (table["laeq_d"] - expected).dropna().abs().max() < 0.3
    assert 1.2 in set(table["height"])
    assert table.loc[table["distance"].between(70, 80), "height"].min() == 11.2  # over the roof


def test_it_agrees_with_levels_at_the_same_points():
    walled = road(SHORT, structure="embankment", road_h=3.0, wall_h=2.0)
    table = section(walled).tables["output"][::17]
    points = gpd.GeoDataFrame(table[["height"]], geometry=gpd.points_from_xy(table.x, table.y))
    found = menteki.levels(layer(walled), layer(HOUSE), points.set_crs(CRS), "none")
    assert found.tables["output"]["laeq_n"].to_numpy() == pytest.approx(table["laeq_n"], abs=0.01)


@pytest.mark.parametrize(
    ("structure", "height", "expected"),
    [
        ("embankment", 4.0, [4, 4, 2, 0]),
        ("cutting", -4.0, [-4, -4, -2, 0]),
        ("trench", -4.0, [-4, -4, 0, 0]),
        ("viaduct", 8.0, [0, 0, 0, 0]),
    ],
)
def test_the_ground_follows_the_structure(structure, height, expected):
    found = cut(road(SHORT, structure=structure, road_h=height))
    assert surface(found, 40, 44.8, 48, 52) == pytest.approx(expected, abs=0.01)
    (paving,) = found.pavings
    assert paving.distance[[0, -1]] == pytest.approx([35, 45], abs=0.06)
    assert (paving.altitude == height).all()
    assert paving.on_deck == (structure == "viaduct")


def test_walls_and_buildings_stand_on_the_terrain(tmp_path):
    terrain = geotiff(tmp_path / "hill.tif", lambda x, y: 100 + y / 10, half=550)
    barriers = layer({"height": 3.0, "geometry": shapely.LineString([(-50, 20), (50, 20)])})
    found = cut(road(SHORT), terrain=terrain, barriers=barriers)
    assert surface(found, 0, 100) == pytest.approx([96, 106], abs=0.01)
    assert found.walls.iloc[0].tolist() == pytest.approx([60, 102, 105], abs=0.01)
    assert found.buildings.iloc[0].tolist() == pytest.approx([70, 80, 103.5, 113, 3], abs=0.01)


def test_a_line_may_bend_in_a_building_and_miss_the_road():
    found = cut(road(SHORT), line=shapely.LineString([(0, 20), (0, 35), (20, 35)]))
    assert found.buildings[["start", "end"]].to_numpy().tolist() == [[10, 20]]
    assert not found.pavings


def test_the_picture_gives_each_floor_its_level():
    page = section(road()).report()
    day, _ = (
        ElementTree.fromstring(svg) for svg in re.findall("<figure>(<svg.*?)(?:<figc|</figu)", page)
    )
    texts = [one.text for one in day.iter() if one.tag.endswith("text")]
    by_floor = [f"{example_level(np.hypot(30, 1.2 + 3 * floor)):.0f}" for floor in range(3)]
    assert "|".join(by_floor) in "|".join(texts)


def test_a_line_in_degrees_keeps_its_metres():
    line = layer({"geometry": ACROSS}).to_crs(6668)
    found = menteki.cross_section(layer(road()), layer(HOUSE), line, cell_size=7).tables["output"]
    assert found["distance"].max() == 98
    assert (found["x"][0], found["y"][0]) == pytest.approx(line.geometry[0].coords[0])


@pytest.mark.parametrize(
    ("line", "options", "message"),
    [
        (shapely.MultiLineString([[(0, 0), (0, 9)], [(5, 0), (5, 9)]]), {}, "one unbroken line"),
        (shapely.LineString([(0, 2000), (0, 2050)]), {}, "from every road"),
        (shapely.LineString([(0, 32), (0, 38)]), {"top": 4}, "inside a building"),
        (ACROSS, {"cell_size": 0.1, "top": 500}, "Raise CELL_SIZE"),
    ],
)
def test_what_cannot_be_drawn_is_refused(line, options, message):
    with pytest.raises(menteki.InputError, match=message):
        section(road(SHORT), line=line, **options)
