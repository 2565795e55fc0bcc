"""The join, on Fukuoka's two tables as published. Expected values are read from them directly."""

from unicodedata import normalize

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from front_ends import through_command, through_qgis
from running import saved
from towns import house, layer

import menteki
from menteki import InputError, import_census

KYUSHU = "九州縦貫自動車道鹿児島線宮崎線"
COLUMNS = {
    "交通調査基本区間番号": "cen_sect",
    "交通量／都道府県指定市コード": "cen_area",
    "交通量／調査単位区間番号": "cen_unit",
    "路線名": "road",
    "市区町村コード": "city",
    "車線数": "lanes",
    "幅員構成／道路部幅員（ｍ）": "width",
    "指定最高速度（ｋｍ／ｈ）": "speed_d",
    "昼間１２時間自動車類交通量（上下合計）／小型車（台）": "light_12",
    "２４時間自動車類交通量（上下合計）／小型車（台）": "light_24",
}


@pytest.fixture(scope="module")
def tables(data):
    files = (data / f"census/{name}40.csv" for name in ("zkntrf", "kasyo"))
    return [pd.read_csv(file, encoding="cp932", low_memory=False) for file in files]


@pytest.fixture(scope="module")
def published(tables):
    rows = tables[1][list(COLUMNS)].rename(columns=COLUMNS)
    rows["width"] = rows.width.clip(lower=2)  # the narrowest that can be assessed
    return rows.dropna(subset=["light_12"]).reset_index(drop=True)


def line(y=0, **fields):
    return {**fields, "geometry": shapely.LineString([(-300, y), (300, y)])}


def motorways(*names):
    tags = {"highway": "motorway", "oneway": "no"}
    return layer(*(line(200 * n, **tags, name=name) for n, name in enumerate(names)))


def said(result):
    return "\n".join(map(str, result.notes))


def test_every_section_gets_its_own_values_by_its_number(tables, published):
    found = import_census(published[["cen_sect"]], *tables).output
    assert len(found) == 4140
    for name in ("lanes", "width", "speed_d"):
        assert found[name].tolist() == published[name].tolist()
    day = 16 * found.light_d + 8 * found.light_n
    np.testing.assert_allclose(day, published.light_24, rtol=0.01, atol=2)


def test_a_unit_gives_as_fact_only_what_holds_for_all_its_sections(tables, published):
    result = import_census(published[["cen_area", "cen_unit"]], *tables)
    found, units = result.output, published.groupby(["cen_area", "cen_unit"])
    for name, estimate in (
        ("lanes", "cen_lanes"),
        ("width", "cen_width"),
        ("speed_d", "cen_speed"),
    ):
        least, most = units[name].transform("min"), units[name].transform("max")
        alike = least == most
        assert found[name][alike].tolist() == published[name][alike].tolist()
        assert found[name][~alike].isna().all()
        assert found[estimate][alike].isna().all()
        assert found[estimate].astype(float).between(least, most)[~alike].all()
        assert f"lines left without '{name}'" in said(result)


def test_the_municipality_narrows_the_sections_of_a_unit(tables, published):
    unit = ["cen_area", "cen_unit"]
    roads = published[unit].assign(市区町村コード=published.city)
    found = import_census(roads, *tables).output
    alike = published.groupby([*unit, "city"]).lanes.transform("nunique") == 1
    assert found.lanes[alike].tolist() == published.lanes[alike].tolist()
    assert found.lanes[~alike].isna().all()


def test_later_steps_use_the_usual_values_and_say_that_they_do(tables, published):
    units = published.groupby(["cen_area", "cen_unit"])
    varied = (units[["lanes", "width", "speed_d"]].nunique() > 1).all(axis=1)
    area, unit = varied[varied & (units.lanes.min() > 2)].index[0]
    roads = import_census(layer(line(cen_area=area, cen_unit=unit)), *tables).output
    result = menteki.assess(roads, layer(house(0, 40)))
    assert result.receivers.lanes.iloc[0] == roads.cen_lanes.item() > 2
    for name in ("lanes", "width", "speed_d"):
        assert f"'{name}', so the census unit's usual value was used" in said(result)
    prepared = menteki.prepare_roads(roads).output
    assert (prepared.width.item(), prepared.width_src.item()) == (roads.cen_width.item(), "unit")


@pytest.mark.parametrize(
    ("area", "roads"),
    [
        (
            "40221",
            {
                "九州自動車道": KYUSHU,
                "九州道（下り）": KYUSHU,
                "東九州自動車道": "東九州自動車道",
                "大分自動車道": "九州横断自動車道長崎大分線",
                "西九州自動車道": "一般国道497号",
                "椎田道路;東九州自動車道": "一般国道10号(椎田道路)",
                "南九州自動車道": "",
                "長崎自動車道": "",  # the same legal route as 大分自動車道, in other prefectures
                "自動車道": "",
                "北九州高速4号線": "",
            },
        ),
        (
            "40130",
            {
                "福岡高速1号香椎線": "福岡高速1号線",
                "福岡都市高速 ４号粕屋線": "福岡高速4号線",
                "北九州高速1号線": "",
                "高速1号線": "",
            },
        ),
        ("40100", {"北九州高速4号線": "北九州高速4号線", "福岡高速4号線": ""}),
    ],
)
def test_an_expressway_gets_its_own_traffic_or_none(tables, area, roads):
    found = import_census(motorways(*roads), *tables, cen_area=area).output
    assert found.cen_road.fillna("").tolist() == list(roads.values())
    assert found.light_d.notna().tolist() == [bool(road) for road in roads.values()]


def test_the_log_names_the_match_and_the_candidates(tables, published):
    result = import_census(motorways("九州自動車道", "筑紫道"), *tables, cen_area="40221")
    own = published[(published.road == KYUSHU) & (published.city == 40221)]
    found = result.output.iloc[0]
    assert np.isclose(16 * found.light_d + 8 * found.light_n, own.light_24, rtol=0.01).any()
    assert f"九州自動車道, matched with the census's {KYUSHU}" in said(result)
    (unmatched,) = (str(note) for note in result.notes if "It has these" in str(note))
    assert all(name in unmatched for name in ("筑紫道", KYUSHU, "ROAD_NAMES"))
    assert "北九州高速" not in unmatched


def test_a_signs_number_is_not_taken_for_the_censuss(tables):
    named = {"road_class": "expressway", "name": "福岡高速4号粕屋線"}
    roads = layer(line(**named, route="4"), line(200, road_class="expressway", route="4"))
    result = import_census(roads, *tables, cen_area="40100")
    assert result.output.cen_road.fillna("").tolist() == ["", "北九州高速4号線"]
    assert "seldom the number on the signs" in said(result)
    assert "Give SECTIONS" in said(import_census(roads, tables[0], cen_area="40100"))


@pytest.mark.parametrize("through", [through_qgis, through_command])
def test_users_add_names_of_their_own(qgis, data, tmp_path, through):
    (names := tmp_path / "names.csv").write_text(f"道路名,路線名\n筑紫道,{KYUSHU}\n", "cp932")
    through(
        "importcensus",
        **saved(tmp_path, roads=motorways("筑紫道", "九州自動車道").assign(cen_area=40000)),
        hourly=data / "census/zkntrf40.csv",
        sections=data / "census/kasyo40.csv",
        road_names=names,
        output=tmp_path / "out.gpkg",
    )
    assert gpd.read_file(tmp_path / "out.gpkg").cen_road.tolist() == [KYUSHU] * 2


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"sign_name": "a"}, "has no column census_name"),
        ({"sign_name": "a", "census_name": None}, "needs both names"),
        ({"sign_name": "a", "census_name": "b", "places": "40,221"}, "codes of prefectures"),
    ],
)
def test_a_bad_table_of_names_is_refused(tables, row, words):
    with pytest.raises(InputError, match=words):
        import_census(motorways("a"), *tables, cen_area="40000", road_names=pd.DataFrame([row]))


def test_the_section_table_says_where_sections_and_units_end(tables):
    sections = pd.DataFrame({"cen_sect": ["40110300010"] * 2, "place_to": [None, "自分の終点"]})
    found = import_census(sections, *tables).output
    assert list(found.place_from) == ["関門自動車道（門司IC）"] * 2
    assert list(found.place_to) == ["新門司港大里線（新門司IC）", "自分の終点"]

    rows = tables[1].rename(columns=COLUMNS)
    unit = rows[(rows.cen_area == 40100) & (rows.cen_unit == 20)].sort_values("cen_sect")
    assert len(unit) > 1
    (found,) = import_census(unit[["cen_area", "cen_unit"]][:1], *tables).output.itertuples()
    assert found.place_from.startswith(normalize("NFKC", unit["起点側／路線名等"].iloc[0]))
    assert found.place_to.startswith(normalize("NFKC", unit["終点側／路線名等"].iloc[-1]))
    part = unit[["cen_area", "cen_unit"]][:1].assign(section="a part of it")
    assert import_census(part, *tables).output.place_from.isna().all()
