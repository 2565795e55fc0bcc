import math

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from towns import house, layer

import menteki
from menteki import InputError, import_census
from menteki.inputs.sources.census.areas import area_and_city

HOURS = [*range(7, 24), *range(7)]
# Area, unit, kind of road, route, and light vehicles an hour. Two thirds of them go up.
UNITS = [
    (13100, 1, 3, 20, 300),
    (13100, 2, 3, 20, 600),
    (13100, 3, 3, 20, 1200),
    (13100, 4, 4, 20, 90),
    (13100, 5, 6, 20, 30),
    (13100, 6, 4, 4, 150),
    (13100, 7, 2, 4, 6000),
    (13100, 8, 2, 9, 3000),
    (13000, 1, 3, 20, 60),
]
KEYS = ["都道府県指定市コード", "交通量調査単位区間番号", "道路種別", "路線番号"]
HOURLY = pd.DataFrame(
    [
        [*unit, way, vehicle, *[count * share * part] * 24]
        for *unit, count in UNITS
        for way, share in ((1, 2 / 3), (2, 1 / 3))
        for vehicle, part in ((1, 1), (2, 0.1))
    ],
    columns=[*KEYS, "上り・下りの別", "車種区分", *(f"{hour}時台" for hour in HOURS)],
)


def section_table(**by_unit):
    usual = {"市区町村コード": 13104, "車線数": 4, "幅員構成／道路部幅員（ｍ）": 24}
    usual |= {"指定最高速度（ｋｍ／ｈ）": 50, "自動車専用道路の別": 0, "路線名": None}
    return pd.DataFrame(
        {
            "交通調査基本区間番号": f"{area}{number:06}",
            "交通量／都道府県指定市コード": area,
            "交通量／調査単位区間番号": number,
            "道路種別": kind,
            **usual,
            **by_unit.get(f"unit{number}", {}),
        }
        for area, number, kind, *_ in UNITS
    )


def line(y=0, start=-500, end=500, **fields):
    return {**fields, "geometry": shapely.LineString([(start, y), (end, y)])}


def joined(*lines, sections=None, cen_area="13100"):
    result = import_census(layer(*lines), HOURLY, sections, cen_area=cen_area)
    return result.output, "\n".join(map(str, result.notes))


@pytest.mark.parametrize(
    ("fields", "light"),
    [
        ({"highway": "trunk", "ref": "20"}, 600),
        ({"highway": "primary", "ref": "20"}, 90),
        ({"highway": "secondary", "ref": "20"}, 30),
        ({"highway": "primary", "ref": "20;4"}, 150),
        ({"highway": "trunk", "other_tags": '"ref"=>"20"'}, 600),
        ({"route": "国道２０号"}, 600),
        ({"route": 20.0, "road_class": "national"}, 600),
        ({"route": 20, "road_class": 6}, 30),
        ({"route": 4, "road_class": "expressway"}, 6000),
    ],
    ids=str,
)
def test_a_line_gets_the_median_unit_of_its_route_and_kind(fields, light):
    found = joined(line(**fields))[0].iloc[0]
    assert (found.light_d, found.cen_status) == (light, "by_route")


@pytest.mark.parametrize(
    "fields",
    [
        {"highway": "trunk", "ref": "4"},
        {"highway": "tertiary", "ref": "20"},
        {"highway": "trunk_link", "ref": "20"},
        {"highway": "motorway", "ref": "4"},  # the census numbers expressways in its own way
        {"route": "20"},
    ],
    ids=str,
)
def test_nothing_is_matched_across_kinds(fields):
    assert joined(line(**fields))[0].light_d.isna().all()


def test_the_spread_of_a_routes_units_is_its_error():
    found = joined(line(highway="trunk", ref="20"))[0]
    assert found.cen_err_d.item() == pytest.approx(10 * math.log10(2), abs=0.005)


def test_keys_and_own_counts_win_and_what_is_left_is_named():
    trunk = {"highway": "trunk", "ref": "20"}
    found, notes = joined(
        line(**trunk, cen_unit=3),
        line(100, **trunk, cen_unit=99),
        line(200, **trunk, light_d=7),
        line(300, highway="trunk", ref="246", name="玉川通り"),
    )
    assert found.light_d.fillna(0).tolist() == [1200, 0, 7, 0]
    assert "玉川通り (246)" in notes


def test_the_area_and_the_municipality_narrow_the_units():
    trunk, sections = (
        line(highway="trunk", ref="20"),
        section_table(unit3={"市区町村コード": 13113}),
    )
    assert joined(trunk, cen_area="13000")[0].light_d.item() == 60
    assert joined(trunk, cen_area="13113", sections=sections)[0].light_d.item() == 1200
    found, notes = joined(trunk, cen_area="13101", sections=sections)
    assert found.light_d.item() == 600
    assert "does not list in their municipality" in notes


@pytest.mark.parametrize(
    ("code", "area"),
    [("14131", "14130"), ("14101", "14100"), ("14153", "14150"), ("14201", "14000")],
)
def test_a_designated_city_is_an_area_of_its_own(code, area):
    assert area_and_city(code) == (area, code)


@pytest.mark.parametrize("code", ["", "27100", "渋谷区"])
def test_a_missing_or_wrong_area_code_is_refused_with_the_choices(code):
    with pytest.raises(InputError, match="13000, 13100"):
        joined(line(highway="trunk", ref="20"), cen_area=code)


def test_an_expressway_is_found_by_its_name_in_the_section_table():
    sections = section_table(unit8={"路線名": "高速４号新宿線"})
    way = line(highway="motorway", ref="4", name="首都高速4号新宿線")
    assert joined(way, sections=sections)[0].light_d.item() == 3000 / 2


def test_a_road_for_motor_vehicles_only_is_an_expressway():
    sections = section_table(unit2={"自動車専用道路の別": 1})
    found = joined(line(cen_unit=1), line(100, cen_unit=2), sections=sections)[0]
    assert found.road_class.tolist() == ["national", "expressway"]


def test_the_tag_width_never_overrides_the_census():
    way = line(highway="trunk", width="7", cen_unit=1)
    found = joined(way, sections=section_table())[0]
    assert (found.width.item(), found.width_src.item()) == (24, "census")


UP, DOWN = line(6, cen_unit=2), line(-6, 500, -500, cen_unit=2)
BOTH = {"cen_unit": 2, "geometry": shapely.MultiLineString([UP["geometry"], DOWN["geometry"]])}


@pytest.mark.parametrize(
    "lines",
    [
        (UP, DOWN),
        (UP, line(-6, cen_unit=2)),
        (BOTH,),
        (UP, line(-6, -500, 0, cen_unit=2), line(-6, 0, 500, cen_unit=2)),
    ],
    ids=["opposite", "drawn alike", "multipart", "in pieces"],
)
def test_two_carriageways_are_assessed_as_if_they_were_marked_one_way(lines):
    def assessed(*lines):
        roads = joined(*lines, sections=section_table())[0]
        return menteki.assess(roads, layer(house(0, 30))).receivers.iloc[0]

    found, marked = assessed(*lines), assessed({**UP, "oneway": "yes"}, {**DOWN, "oneway": "yes"})
    assert found.laeq_d == pytest.approx(marked.laeq_d, abs=0.05)
    assert (found.lanes, found.proximal) == (marked.lanes, marked.proximal) == (4, True)


@pytest.mark.parametrize(
    "other",
    [
        line(0, 500, 900, cen_unit=2),
        line(100, cen_unit=2),
        line(12, cen_unit=1),
        {"cen_unit": 2, "geometry": shapely.LineString([(0, -300), (0, 300)])},
    ],
    ids=["onward", "far", "another unit", "across"],
)
def test_other_lines_take_none_of_the_traffic(other):
    assert joined(line(cen_unit=2), other)[0].light_d[0] == 600


def test_a_direction_makes_a_line_one_way():
    found = joined({**UP, "cen_dir": 1}, {**DOWN, "cen_dir": "下り"})[0]
    assert found.light_d.tolist() == [400, 200]
    assert found.oneway.tolist() == ["yes", "yes"]


def test_importing_again_changes_nothing():
    once = joined(UP, DOWN, line(200, route="国道20号"), sections=section_table())[0]
    twice = import_census(once, HOURLY, section_table(), cen_area="13100").output
    for name in ("light_d", "width", "lanes", "cen_status", "cen_share"):
        pd.testing.assert_series_equal(once[name], twice[name])


def test_degrees_give_what_metres_give(data):
    roads = gpd.read_file(data / "sasazuka.gpkg", layer="osm_roads")
    metres, degrees = (
        import_census(one, data / "census/zkntrf13.csv", cen_area="13100").output.light_d
        for one in (roads, roads.to_crs(4326).iloc[::-1])
    )
    assert metres.notna().sum() == 118
    np.testing.assert_allclose(metres, degrees.sort_index())


def test_a_unit_with_an_absurd_share_of_heavy_vehicles_is_not_typical(data):
    # In Tokyo's wards, one unit of route 316 has 84 % by day, and one of route 480 has 73 %.
    roads = layer(line(highway="primary", ref="316"), line(200, highway="secondary", ref="480"))
    result = import_census(roads, data / "census/zkntrf13.csv", cen_area="13100")
    share = result.output.heavy_d / (result.output.heavy_d + result.output.light_d)
    assert share[0] < 0.5
    assert share[1] > 0.7  # its route has no other


@pytest.mark.parametrize("heavy", [330, 1000])
def test_a_median_unit_far_heavier_than_its_route_is_passed_over(heavy):
    hourly, hours = HOURLY.copy(), [f"{hour}時台" for hour in HOURS]
    rows = (hourly[KEYS[1]] == 2) & (hourly["車種区分"] == 2)
    hourly.loc[rows, hours] *= heavy / 60
    hourly.loc[hourly[KEYS[1]] == 3, hours] *= 5  # so that unit 2 stays the median
    found = import_census(layer(line(route="国道20号")), hourly, cen_area="13100").output
    assert found.heavy_d.item() == pytest.approx(found.light_d.item() / 10)


def test_a_route_with_only_heavy_units_keeps_them_with_a_warning():
    hourly = HOURLY.assign(車種区分=3 - HOURLY["車種区分"])
    result = import_census(layer(line(route="国道20号")), hourly, cen_area="13100")
    assert result.output.heavy_d.item() == 600
    assert "over 60 % heavy vehicles" in "".join(map(str, result.notes))
