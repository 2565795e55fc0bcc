import numpy as np
import pytest
import shapely
from towns import house, layer, road, scattered_houses

import menteki
from menteki.assessment.geometry.plane import union

STREET = [(0, 0), (300, 0)]


def blocks(roads, *buildings, **options):
    return menteki.assess(layer(*roads), layer(*(buildings or [house(50, 20)])), **options).blocks


def test_a_straight_road_has_equal_blocks_on_both_sides():
    found = blocks([road(STREET)])
    assert found.area.groupby(found.block).sum().tolist() == pytest.approx([5000] * 6, abs=0.1)
    assert ((found.centroid.y > 0) == (found.side == "left")).all()
    first = found[found.block == 1]
    assert first.band_to.tolist() == [10, 15, 20, 30, 40, 50]
    assert first.proximal.tolist() == [True, True, False, False, False, False]


@pytest.mark.parametrize(
    ("attributes", "edges", "proximal"),
    [({"lanes": 4}, [10, 20, 30, 35], 2), ({"road_class": "municipal"}, [10, 20, 30, 35], 0)],
)
def test_bands_are_split_only_where_the_proximal_limit_falls_inside(attributes, edges, proximal):
    first = blocks([road(STREET, **attributes)], depth=35).query("block == 1")
    assert (first.band_to.tolist(), first.proximal.sum()) == (edges, proximal)


def test_density_counts_overlaps_once_and_only_the_part_inside():
    buildings = house(20, 10), house(25, 10, dwellings=0), house(20, 10), house(100, 50)
    density = blocks([road(STREET)], *buildings).groupby("block").density.first()
    assert density.tolist() == pytest.approx([(150 + 25) / 5000, 25 / 5000, 0, 0, 0, 0], abs=1e-5)


def test_a_crossing_road_is_no_part_of_a_block():
    found = blocks([road(STREET), road([(50, -200), (50, 200)], section="X")], house(20, 10))
    assert found.query("block == 1").density.to_numpy() == pytest.approx(100 / 4500, abs=1e-5)


def test_block_length_zero_gives_one_block_for_each_side():
    found = blocks([road(STREET), road([(700, 0), (400, 0)])], block_length=0)
    assert found.area.groupby(found.block).sum().tolist() == pytest.approx([30000] * 2, abs=1)
    assert found.groupby("block").apply(lambda b: np.ptp(np.sign(b.centroid.y))).tolist() == [0, 0]


def test_a_divided_road_has_blocks_on_its_outer_sides_only():
    found = blocks([road([(0, 9), (300, 9)], oneway=True), road([(300, -9), (0, -9)], oneway=True)])
    assert found.area.groupby(found.block).sum().tolist() == pytest.approx([5000] * 6, abs=0.5)
    assert not found.intersects(shapely.box(0, -13.9, 300, 13.9)).any()


@pytest.mark.parametrize(
    "line",
    [
        shapely.LineString([(0, 0), (237, 0), (237, 180)]),
        shapely.LineString([(237, 180), (237, 0), (0, 0)]),
        shapely.LineString([(0, 0), (200, 0), (200, 70), (0, 70)]),
        shapely.LineString(shapely.Point(0, 0).buffer(45).exterior),
    ],
    ids=["left corner", "right corner", "hairpin", "ring"],
)
def test_the_blocks_of_a_section_cover_its_land_once(line):
    roads = layer(road(line))
    result = menteki.assess(roads, scattered_houses(1, roads, 80))
    reach = shapely.Polygon(line).buffer(55) if line.is_ring else line.buffer(55, cap_style="flat")
    land = reach - line.buffer(5, cap_style="flat")
    assert result.blocks.area.sum() == pytest.approx(land.area, rel=0.001)
    assert shapely.union_all(result.blocks.geometry.values).area == pytest.approx(
        land.area, rel=0.001
    )

    inside = result.receivers[~result.receivers["flags"].str.contains("past_end|on_road")]
    bands = result.blocks.dissolve("band_from").geometry
    assert shapely.distance(inside.geometry.values, bands[inside.band_from].values).max() < 0.5


@pytest.mark.parametrize("seed", range(6))
def test_bands_of_a_winding_road_lie_at_their_distance_and_never_overlap(seed):
    rng = np.random.default_rng(seed)
    heading = np.cumsum(rng.uniform(-0.8, 0.8, 25))
    steps = np.c_[np.cos(heading), np.sin(heading)] * rng.uniform(3, 40, (25, 1))
    line = shapely.LineString(np.cumsum(np.r_[[(-300, 0), (300, 0)], steps], 0))
    found = blocks([road(line)], house(-50, 20))
    assert found.is_valid.all()
    assert union(found.geometry.values).area == pytest.approx(found.area.sum(), rel=0.002)
    # Near its end the road has no land, though that may be the nearest.
    inside = found.representative_point()
    right = (inside.distance(line) - 5).between(found.band_from - 0.1, found.band_to + 0.1)
    assert right[shapely.line_locate_point(line, inside.values) < line.length].all()


def test_a_band_has_two_parts_where_the_number_of_lanes_changes():
    roads = [road([(0, 0), (40, 0)], lanes=2), road([(40, 0), (100, 0)], lanes=4)]
    band = blocks(roads).query("block == 1 and band_from == 15")
    assert band.proximal.tolist() == [True, False]
    assert band.area.tolist() == pytest.approx([300, 200])
