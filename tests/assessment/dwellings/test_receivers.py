import pytest
import shapely
from towns import estate, house, layer, road

import menteki


def assess(*buildings, roads=None, **options):
    return menteki.assess(layer(*(roads or [road()])), layer(*buildings), **options)


@pytest.mark.parametrize(
    ("outline", "expected"),
    [
        ([(0, 20), (10, 20), (10, 30), (0, 30)], (5, 20)),
        ([(2, 20), (10, 20), (10, 30), (0, 30), (0, 20)], (5, 20)),
        ([(5, 20), (12, 26), (6, 33), (-1, 27)], (5, 20)),
    ],
    ids=["wall", "wall with a needless vertex", "corner"],
)
def test_a_house_is_heard_where_it_is_nearest_the_road(outline, expected):
    (point,) = assess({"geometry": shapely.Polygon(outline)}).receivers.geometry
    assert (point.x, point.y) == pytest.approx(expected)


def test_a_wall_across_a_section_border_is_heard_in_its_middle():
    roads = [road([(-900, 0), (2, 0)]), road([(2, 0), (900, 0)], section="next", light_d=5000)]
    (point,) = assess(house(0, 20), roads=roads).receivers.geometry
    assert (point.x, point.y) == pytest.approx((0, 20))


def test_near_two_roads_the_louder_wall_stands():
    loud = road([(30, -9000), (30, 9000)], section="loud", light_d=9000)
    (row,) = assess(house(0, 15), roads=[road(), loud], method="none").receivers.itertuples()
    assert (row.geometry.x, row.geometry.y, row.section) == (5, 20, "loud")


def test_borders_belong_to_the_nearer_band():
    found = assess(*(house(30 * i, 5 + d) for i, d in enumerate((15, 15.1, 50, 50.1)))).receivers
    assert found[["band_from", "band_to", "proximal"]].to_numpy().tolist() == [
        [10, 15, True],
        [15, 20, False],
        [40, 50, False],
    ]


def test_apartments_are_spread_over_floors_and_bands():
    result = assess(house(0, 10, 20, 25, dwellings=50, floors=5))
    table = result.receivers.pivot(index="height", columns="band_from", values="dwellings")
    assert table.index.tolist() == [1.2, 4.2, 7.2, 10.2, 13.2]
    assert table.columns.tolist() == [0, 10, 15, 20]
    assert table.to_numpy().tolist() == [[2, 2, 2, 4]] * 5
    assert (result.receivers.proximal == (result.receivers.band_to <= 15)).all()
    assert result.assessed[["dwellin_in", "dwellings"]].to_numpy().tolist() == [[50, 50]]


def test_dwellings_beyond_the_depth_are_not_counted_and_the_notes_say_so():
    result = assess(house(0, 45, 20, 40, dwellings=40, floors=2))
    assert result.totals["dwellings"] == 10
    assert [note.count for note in result.notes if "beyond DEPTH" in str(note)] == [30]


def test_upper_floors_are_handed_over_and_see_over_the_roofs():
    town = house(0, 35, 4, 4, dwellings=12, floors=12), *estate(setbacks=(3, 16, 41))
    found = assess(*town).receivers.query("bldg_id == 0")
    assert found.formula.iloc[0] == 1 and not found.formula.iloc[2:].any()
    assert found.dl_bldg.iloc[2] < -3 < found.dl_bldg.iloc[-1]
    assert found["flags"].iloc[1] == "upper_floor"
    assert found["flags"].iloc[2:].str.contains("above_roofs").all()


def test_a_building_over_the_road_is_heard_at_the_edge():
    (row,) = assess(house(0, 1)).receivers.itertuples()
    assert (row.geometry.y, row.dist, row.flags) == (pytest.approx(5), 0, "on_road")
    assert row.laeq_d == pytest.approx(row.edge_d, abs=0.01)


def test_a_house_beyond_the_end_of_a_line_is_not_counted_and_one_near_it_is_flagged():
    houses = house(30, 10), house(-20, 10), house(-100, 10)
    result = assess(*houses, roads=[road([(-500, 0), (0, 0)])], method="none")
    assert result.receivers["flags"].tolist() == ["near_end", ""]
    assert [n.count for n in result.notes if "the end of a road" in str(n)] == [1, 1]


def test_buildings_without_dwellings_give_empty_counts():
    result = assess(house(0, 20, dwellings=0), house(30, 20, 4, 4))
    assert (result.totals["dwellings"], result.totals["rate"]) == (0, None)
    assert len(result.receivers) == len(result.assessed) == 0
