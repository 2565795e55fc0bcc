import geopandas as gpd
import pytest
import shapely
from towns import house, layer, road

import menteki
from menteki import InputError
from menteki.inputs.sources.gml import read_own_format
from menteki.library.preparation.buildings import prepare_buildings


def types(column, values, **options):
    """The type of a house in each zone; "-" where it is not counted."""
    places = [30 * i for i in range(len(values))]
    boxes = [shapely.box(x - 15, 0, x + 15, 60) for x in places]
    zones = layer(*({column: value, "geometry": box} for value, box in zip(values, boxes)))
    houses = layer(*(house(x, 25) for x in places))
    found = menteki.assess(layer(road()), houses, zones, area_type="AA", **options).receivers
    return " ".join(dict(zip(found.bldg_id, found.area_type)).get(i, "-") for i in houses.index)


def test_each_code_list_is_known_by_its_field():
    assert types("A29_004", [*range(1, 13), 21, 99]) == "A A A A B B B C C C C - A AA"
    assert types("function", [*map(str, range(1, 14))]) == "A A A A B B B A C C C C -"


def test_codes_that_differ_between_the_lists_are_never_guessed():
    chosen = {"fields": {"zone": "code"}}
    for code in (8, 12, 13, 21):
        with pytest.raises(InputError, match=f"is '{code}': this code means one thing.*ZONE_CODES"):
            types("code", [1, code], **chosen)
    assert types("code", [8, 12], zone_codes="a29", **chosen) == "C -"
    assert types("code", ["０８", "12.0"], zone_codes="plateau", **chosen) == "A C"
    assert types("code", [1, 5, 9], **chosen) == "A B C"


def test_names_as_people_write_them():
    names = [
        "第１種低層住居専用地域",
        "第2種住居",
        " 田園住居地域",
        '["商業地域"]',
        "ｃ類型",
        "工業専用地域",
    ]
    assert types("用途地域", names) == "A B A C C -"
    with pytest.raises(InputError, match=r"'市街化調整区域'.*add it to a ZONING_TABLE"):
        types("用途地域", ["市街化調整区域"])


def test_the_table_can_be_replaced(tmp_path):
    table = tmp_path / "類型.csv"
    table.write_text("市の指定\n用途地域,類型\n準住居地域,Ｃ\n市街化調整区域,B\n", "cp932")
    assert types("A29_004", [7, 6], zoning_table=table) == "C B"
    assert types("用途地域", ["市街化調整区域"], zoning_table=table) == "B"
    table.write_text("code,area_type\n8,B\n30,-\n")
    assert types("zone", [8, 30], zoning_table=table) == "B -"
    table.write_text("a29,area_type\nabout 8,B\n")
    with pytest.raises(InputError, match="'about 8': that is not a number"):
        types("A29_004", [8], zoning_table=table)
    table.write_text("code,area_type\n8,B\n8,A\n")
    with pytest.raises(InputError, match="an earlier row gives it another type"):
        types("zone", [8], zoning_table=table)


def test_zoning_as_citygml(tmp_path):
    ring = "35 139 0 35 140 0 37 140 0 37 139 0 35 139 0"
    (path := tmp_path / "urf.gml").write_text(
        '<CityModel xmlns="http://www.opengis.net/citygml/2.0"><Envelope srsName="EPSG:6697"/>'
        "<cityObjectMember><UseDistrict><function>8</function><lod1MultiSurface><Polygon>"
        f"<exterior><posList>{ring}</posList></exterior></Polygon></lod1MultiSurface>"
        "</UseDistrict></cityObjectMember></CityModel>"
    )
    assert prepare_buildings(layer(house(0, 25)), read_own_format(path)).output.area_type[0] == "A"


def test_real_codes_and_names_agree(data):
    zones = gpd.read_file(data / "sasazuka.gpkg", layer="zones")
    spots = gpd.GeoDataFrame(geometry=zones.representative_point().buffer(0.1))
    by_code = prepare_buildings(spots, zones).output.area_type.tolist()
    by_name = prepare_buildings(spots, zones, fields={"zone": "A29_005"}).output.area_type.tolist()
    assert by_code == by_name == ["A" if c <= 4 else "B" if c <= 7 else "C" for c in zones.A29_004]
