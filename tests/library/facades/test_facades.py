import re

import numpy as np
import pandas as pd
import pytest
import shapely
from elevation import geotiff
from towns import NIGHT, energy_sum, estate, example_level, house, layer, road

import menteki
from menteki import InputError
from menteki.common.messages import language

BLOCK = house(0, 20, 24, 12, bldg_id="A", floors=5)
ROADS = layer(road())


def study(*buildings, roads=ROADS, **options):
    options = {"bldg_id": "A", "method": "none", "reflections": False, **options}
    return menteki.facades(roads, layer(*buildings), **options)


def points_of(*buildings, **options):
    return study(*buildings, **options).tables["output"]


def said(result):
    return "\n".join(map(str, result.notes))


def test_every_wall_and_floor_has_points_at_their_true_height_just_outside():
    points = points_of(BLOCK, house(60, 20, bldg_id="B"))
    assert set(points["bldg_id"]) == {"A"}
    assert points.groupby("wall").size().tolist() == [40, 20, 40, 20]
    assert np.allclose(points.geometry.z, 1.2 + 3 * (points["floor"] - 1))
    assert np.allclose(points.distance(BLOCK["geometry"]), 0.1)


def test_the_front_has_the_open_level_and_the_building_shields_its_own_back():
    points = menteki.facades(ROADS, layer(BLOCK), bldg_id="A").tables["output"]
    front, back = (points[points["facing"] == angle] for angle in (180, 0))
    slant = np.hypot(19.9, front["height"])
    assert front["laeq_d"].tolist() == pytest.approx(list(map(example_level, slant)), abs=0.2)
    assert back["laeq_d"].max() < example_level(32) - 8


def test_the_need_is_that_of_the_worse_period_and_the_window_the_weakest_that_gives_it():
    by_day = points_of(BLOCK).query("facing == 180 and floor == 1")
    assert by_day["need"].tolist() == pytest.approx([example_level(19.94) - 45] * 8, abs=0.15)
    assert set(by_day["window"]) == {"T-1"}  # 20.7 dB
    busy = layer(road(light_n=1000.0, heavy_n=100.0))
    by_night = points_of(BLOCK, roads=busy).query("facing == 180 and floor == 1")
    assert by_night["need"].tolist() == pytest.approx([example_level(19.94) - 40] * 8, abs=0.15)
    assert set(by_night["window"]) == {"T-2"}
    assert example_level(20) + NIGHT - 40 < example_level(20) - 45


def test_a_quiet_wall_needs_nothing():
    points = points_of(BLOCK, roads=layer(road(light_d=1.0, heavy_d=0.0, light_n=0.0, heavy_n=0.0)))
    assert (set(points["need"]), set(points["window"])) == ({0}, {"ordinary"})


def test_own_grades_replace_the_table_and_a_need_beyond_them_is_said(tmp_path):
    table = tmp_path / "windows.csv"
    table.write_text("window,insulation\n二重窓,２０ dB\n単板,19\n", encoding="cp932")
    result = study(BLOCK, windows=table)
    points = result.tables["output"]
    wanted = pd.cut(
        points["need"], [0, 19, 20, 99], labels=["単板", "二重窓", "no grade is enough"]
    )
    assert points["window"].tolist() == wanted.tolist()
    assert wanted.nunique() == 3
    assert result.numbers["beyond"] == (points["need"] > 20).sum()
    assert "against the 20 dB of 二重窓" in said(result)
    assert f"At {result.numbers['beyond']} points no window grade is enough" in result.report()


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"window": ["a"]}, "needs a row for each grade"),
        ({"window": [], "insulation": []}, "needs a row for each grade"),
        ({"window": ["a", "a"], "insulation": [20, 30]}, "feature 1, field 'window'"),
        ({"window": ["a", "b"], "insulation": [20, None]}, "feature 1, field 'insulation'"),
        ({"window": ["a"], "insulation": [-30]}, "feature 0, field 'insulation'"),
    ],
)
def test_a_bad_table_of_grades_is_refused(table, message):
    with pytest.raises(InputError, match=message):
        study(BLOCK, windows=pd.DataFrame(table))


def test_a_courtyard_has_points_and_is_quiet():
    court = shapely.box(-9, 29, 9, 41)
    ring = {**BLOCK, "geometry": shapely.box(-18, 20, 18, 50) - court}
    points = points_of(ring, method="path")
    inside = points[points.within(court)]
    assert len(inside) == 20 * 5
    assert set(inside["wall"]) == {5, 6, 7, 8}
    assert inside["laeq_d"].max() < example_level(29) - 8


@pytest.mark.parametrize(("gap", "floors"), [(-0.3, {3, 4, 5}), (0, {3, 4, 5}), (0.3, {3, 4, 5})])
def test_a_covered_wall_is_open_above_the_neighbours_roof(gap, floors):
    points = points_of(BLOCK, house(17 + gap, 20, 10, 12, bldg_id="B", height=7.0))
    east = points[points["facing"] == 90]
    assert set(east["floor"]) == floors
    assert len(points) == 120 - 8
    assert not east["flags"].str.contains("in_building").any()


def test_a_neighbour_covers_only_where_it_stands_and_not_across_a_passage():
    beside = house(17, 20, 10, 6, bldg_id="B", height=30.0)
    points = points_of(BLOCK, beside, house(-18, 20, 10, 12, bldg_id="C", height=30.0))
    assert set(points[points["facing"] == 90].geometry.y) == {27.5, 30.5}
    assert (points["facing"] == 270).sum() == 20


def test_a_podium_covers_the_foot_of_its_tower_and_shields_the_floor_above():
    podium = house(0, 8, 200, 40, bldg_id="P", height=9.0)
    points = points_of(BLOCK, podium, method="path")
    assert set(points["floor"]) == {4, 5}
    assert points.query("floor == 4")["laeq_d"].max() < example_level(np.hypot(20, 10.2)) - 5


def test_the_wall_across_the_road_reflects_unless_that_is_turned_off():
    town = layer(BLOCK, house(0, -20, 2000, 12, bldg_id="B", height=40.0))
    on, off = (
        menteki.facades(ROADS, town, bldg_id="A", **options).tables["output"]
        for options in ({}, {"reflections": False})
    )
    gain = (on["laeq_d"] - off["laeq_d"])[on["facing"] == 180]
    # The road's image is three times as far, and keeps 80 %: 1 dB, and a little from later orders.
    assert gain.between(0.8, 1.8).all()


def test_on_a_slope_floors_are_level_and_buried_ones_have_no_points(tmp_path):
    geotiff(slope := tmp_path / "slope.tif", lambda x, y: 50 + 0.25 * y)
    deep = house(0, 20, 12, 36, bldg_id="A", floors=5)  # its middle stands at 59.5 m
    points = points_of(deep, roads=layer(road([(-150, 0), (150, 0)])), terrain=slope)
    front, back = (points[points["facing"] == angle] for angle in (180, 0))
    assert np.allclose(front.geometry.z, 59.5 + 1.2 + 3 * (front["floor"] - 1), atol=0.01)
    assert np.allclose(points.geometry.z - points["height"], 50 + points.geometry.y / 4, atol=0.01)
    assert set(back["floor"]) == {2, 3, 4, 5}  # the ground there is 4.5 m above the first floor


def test_a_building_of_unknown_size_is_named_however_far_from_the_road():
    assert "neither floors nor a height" in said(study(house(0, 200, bldg_id="A")))
    assert "neither floors nor a height" not in said(study(BLOCK, house(50, 20, bldg_id="B")))


def test_no_point_floats_above_a_roof():
    result = study({**BLOCK, "floors": 8, "height": 20.0})
    assert result.tables["output"].geometry.z.max() == pytest.approx(7 * 2.5 + 1.2)
    assert "too low for their floors" in said(result)


def test_degrees_give_the_same_points_outside_the_walls():
    plain, buildings = points_of(BLOCK, method="path", reflections=True), layer(BLOCK).to_crs(6668)
    points = menteki.facades(ROADS, buildings, bldg_id="A").tables["output"]
    assert points.crs == buildings.crs
    assert not points.intersects(buildings.geometry[0]).any()
    assert np.allclose(points.geometry.z, plain.geometry.z)
    assert np.allclose(points["laeq_d"], plain["laeq_d"], atol=0.2)


@pytest.mark.parametrize("method", ["modal", "path"])
def test_reading_only_the_surroundings_gives_the_levels_of_the_whole_town(method):
    houses = layer(*estate(length=4000))
    points = menteki.facades(ROADS, houses, method, bldg_id=[2, 200]).tables["output"]
    whole = menteki.levels(ROADS, houses, points[["height", "geometry"]], method, reflections=True)
    assert np.allclose(points["laeq_n"], whole.tables["output"]["laeq_n"], atol=0.01)


def test_a_building_far_beyond_the_depth_is_studied():
    points = points_of(house(0, 300, bldg_id="A"), house(0, 20, bldg_id="B"))
    assert points["laeq_d"].max() == pytest.approx(example_level(300), abs=1.6)


def test_buildings_are_chosen_by_ids_or_by_area():
    town = [house(40 * n, 20, bldg_id=name) for n, name in enumerate(["A", "7", "x,y", "D"])]
    area = layer({"geometry": shapely.box(30, 0, 116, 50)}).to_crs(4326)
    for options, wanted in [
        ({"bldg_id": "A, 7"}, {"A", "7"}),
        ({"bldg_id": "A、D"}, {"A", "D"}),
        ({"bldg_id": 7}, {"7"}),
        ({"bldg_id": "x,y"}, {"x,y"}),
        ({"bldg_id": ["D", 7]}, {"D", "7"}),
        ({"bldg_id": None, "area": area}, {"7", "x,y"}),
        ({"area": area}, {"A", "7", "x,y"}),
    ]:
        assert set(points_of(*town, **options)["bldg_id"]) == wanted


def test_footprints_that_share_an_id_number_their_walls_on():
    result = study(BLOCK, house(60, 20, bldg_id="A"))
    assert set(result.tables["output"]["wall"]) == set(range(1, 9))
    assert "several footprints" in said(result)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"bldg_id": ""}, "give BLDG_ID, or polygons as AREA"),
        ({"bldg_id": "A,Z"}, "no building with the ID Z near the traffic. Its IDs look like A"),
        ({"bldg_id": "far"}, "680 m"),
        ({"bldg_id": "hidden"}, "cover every wall"),
        ({"area": layer({"geometry": shapely.box(500, 0, 600, 9)})}, "middle of no building"),
        ({"spacing": 0}, "SPACING"),
    ],
)
def test_a_choice_that_gives_nothing_is_refused(options, message):
    others = house(0, 5000, bldg_id="far"), house(0, 22, 5, 5, bldg_id="hidden")
    with pytest.raises(InputError, match=message):
        study(BLOCK, *others, **options)


def test_corrections_change_the_floors_and_remove_a_neighbour():
    town = BLOCK, house(17, 20, 10, 12, bldg_id="B"), house(5000, 20, bldg_id="C")
    corrections = layer(
        {"floors": 7, "geometry": shapely.Point(0, 25)},
        {"remove": True, "geometry": shapely.Point(17, 25)},
        {"floors": 3, "geometry": shapely.Point(5000, 25)},
    )
    result = study(*town, corrections=corrections)
    assert len(result.tables["output"]) == 24 * 7
    assert not [note for note in result.notes if note.warning and "Corrections" in str(note)]


@pytest.mark.parametrize("code", ["en", "ja"])
def test_the_report_prints_every_point_and_sums_up_by_wall_and_floor(code):
    result = study({**BLOCK, "bldg_id": "<A>"}, bldg_id="<A>", authority="渋谷区")
    with language(code):
        page = result.report()
    points = result.tables["output"]
    assert "&lt;A&gt;" in page and "<A>" not in page and "渋谷区" in page
    assert ("Insulation" in page) == (code == "en")
    _, day, _ = (part.split("</svg>")[0] for part in page.split('class="elevation')[1:])
    printed = re.findall(r"<text [^>]*>(\d\d)</text>", day)
    assert sorted(map(int, printed)) == sorted(np.floor(points["laeq_d"] + 0.5))
    for day, night in points.groupby(["wall", "floor"])[["laeq_d", "laeq_n"]].max().to_numpy():
        assert f">{day:.1f} / {night:.1f}<" in page


# A train of 90 dB every 100 s is 70 dB at the reference point, by day and by night.
def railway(y):
    line = shapely.LineString([(-5000, y), (5000, y)])
    return layer({"lae": 90.0, "trains_d": 540, "trains_n": 324, "geometry": line})


def test_with_railways_the_need_is_for_both_and_the_report_shows_each_share():
    result = study(BLOCK, railways=railway(44.6))
    points, roads_alone = result.tables["output"], points_of(BLOCK)
    assert points["laeq_n"].equals(roads_alone["laeq_n"])
    back = points.query("facing == 0 and floor == 1").iloc[0]  # 12.5 m from the track
    night = energy_sum(70, example_level(32.1) + NIGHT)
    assert (back["rail_n"], back["total_n"]) == pytest.approx((70, night), abs=0.15)
    assert back["need"] == pytest.approx(night - 40, abs=0.15)
    assert (back["window"], roads_alone["window"][0]) == ("T-3", "ordinary")
    assert ">4 : 96<" in result.report()


@pytest.mark.parametrize("roads", [None, layer(road([(0, 9000), (500, 9000)]))])
def test_railways_alone_are_enough(roads):
    result = study(BLOCK, roads=roads, railways=railway(7.4))
    front = result.tables["output"].query("facing == 180 and floor == 1")
    assert front["laeq_d"].isna().all()
    assert front["need"].tolist() == pytest.approx([30] * 8, abs=0.15)
    assert "70.0 / 70.0" in result.report()


def test_one_building_may_hear_only_roads_and_another_only_trains():
    result = study(BLOCK, house(0, 3020, bldg_id="B"), bldg_id="A,B", railways=railway(3007.4))
    worst = result.tables["output"].groupby("bldg_id")["need"].max()
    assert worst.tolist() == pytest.approx([example_level(19.94) - 45, 30], abs=0.15)
    assert result.report().count('class="building"') == 2
