import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from front_ends import through_command, through_qgis
from running import run, saved
from towns import house, layer, road
from validation import households as validation

import menteki
from menteki.assessment.settings import Settings
from menteki.common.errors import InputError
from menteki.common.notes import Notes
from menteki.inputs.given import Layers
from menteki.inputs.town import read_town

ROADS = layer(road([(-300, 0), (300, 0)]))


def area(x0=-50, y0=0, x1=50, y1=60, **values):
    return {**values, "geometry": shapely.box(x0, y0, x1, y1)}


def block(x, y=20, floors=5, **values):
    return house(x, y, 20, 15, floors=floors, **{"use": "共同住宅", **values})


def shared(buildings, *areas, **options):
    return menteki.prepare_buildings(layer(*buildings), households=layer(*areas), **options)


def warned(result):
    return " ".join(str(note) for note in result.notes if note.warning)


def test_given_dwellings_and_houses_come_first_and_blocks_share_the_rest_by_floor():
    buildings = [
        block(-35, dwellings=9),
        house(-15, 20, use="住宅", floors=2),
        block(5, floors=4),
        block(30, floors=8),
        house(0, 45, use="工場", floors=2),
    ]
    found = shared(buildings, area(SETAI=70, JINKO=140)).output
    assert found["dwellings"].tolist() == [9, 1, 20, 40, 0]
    assert found["people"].tolist() == [18, 2, 40, 80, 0]
    assert found["basis"].tolist()[:4] == ["counted", "counted", "shared", "shared"]


@pytest.mark.parametrize("seed", range(5))
def test_whole_numbers_keep_each_total_in_any_order(seed):
    rng = np.random.default_rng(seed)
    uses = ["住宅", "共同住宅", None, None, "商業施設"]
    buildings = [
        house(x, y, *rng.uniform(6, 18, 2), floors=int(rng.integers(1, 9)), use=rng.choice(uses))
        for x in range(-90, 100, 20)
        for y in range(10, 100, 20)
    ]
    counts = rng.integers(5, 400, 2)
    areas = [area(x, 0, x + 100, 110, SETAI=n, JINKO=2 * n + 1) for x, n in zip((-100, 0), counts)]
    found = shared(buildings, *areas).output
    sums = found.groupby(found.centroid.x > 0)[["dwellings", "people"]].sum()
    assert sums.to_numpy().tolist() == [[n, 2 * n + 1] for n in counts]
    assert (found["people"] % 1 == 0).all()
    backwards = shared(buildings[::-1], *areas[::-1]).output
    assert backwards["dwellings"].tolist() == found["dwellings"].tolist()[::-1]


@pytest.mark.parametrize("depth", [30, 50, 200])
def test_buildings_far_from_the_road_take_their_share(depth):
    buildings = layer(*(block(0, y) for y in range(10, 400, 40)))
    layers = Layers(ROADS, buildings, households=layer(area(-15, 5, 15, 390, SETAI=200)))
    town = read_town(layers, Settings(depth=depth), Notes())
    assert set(town.buildings["dwellings"][town.buildings.bounds.miny <= depth]) == {20}


def test_an_area_that_reaches_beyond_the_buildings_gives_only_their_part():
    buildings = [block(x, y) for x in range(20, 400, 40) for y in range(12, 400, 40)]
    result = shared(buildings, area(0, 0, 1600, 400, SETAI=4 * 1500))
    assert result.numbers["dwellings"] == pytest.approx(1500, rel=0.1)
    assert "reach beyond the buildings" in warned(result)
    # The same land as a forest: the buildings have room for everybody.
    assert shared(buildings, area(0, 0, 1600, 400, SETAI=1500)).numbers["dwellings"] == 1500


@pytest.mark.parametrize("counts", [(40, 0), (40, 40), (40, None), (25, 15), ("40", "-")])
def test_the_parts_of_a_key_are_one_area(counts):
    parts = [area(x, 0, x + 50, KEY_CODE="131130010", SETAI=n) for x, n in zip((-50, 0), counts)]
    assert shared([block(-25), block(25)], *parts).output["dwellings"].tolist() == [20, 20]


@pytest.mark.parametrize("blank", [None, "", "X", "*"])
def test_a_blank_area_leaves_its_buildings_to_the_rules(blank):
    result = shared([block(-25), block(25)], area(-50, 0, 0, SETAI="12"), area(0, SETAI=blank))
    alone = menteki.prepare_buildings(layer(block(25))).output["dwellings"][0]
    assert result.output["dwellings"].tolist() == [12, alone]
    assert result.output["basis"].tolist() == ["shared", "guessed"]
    assert "outside every census area" in warned(result)


def test_a_joined_mesh_table_is_read_and_a_withheld_mesh_joins_its_neighbour():
    def mesh(x, key, count, joined=None):
        values = {"tbl_T001102034": count, "tbl_T001102001": "90", "tbl_HTKSAKI": joined}
        return area(x, 0, x + 50, KEY_CODE=key, **values)

    meshes = mesh(-50, "5339358611", "30"), mesh(0, "5339358612", "*", "5339358611")
    found = shared([block(-25), block(25)], *meshes).output
    assert found["dwellings"].tolist() == [15, 15]


@pytest.mark.parametrize("code", ["53394611", "533946113", "5339461132", "53394611323"])
def test_a_mesh_table_needs_no_outlines(code):
    # 東京駅, at 35.6812° N and 139.7671° E, lies in these meshes.
    (station,) = gpd.GeoSeries([shapely.Point(139.7671, 35.6812)], crs=6668).to_crs(6677)
    buildings = layer({"use": "共同住宅", "floors": 9, "geometry": station.buffer(12)})
    rows = [[None, "　人口（総数）", "　世帯総数"], ["53394622", "9", "5"], [code, "80", "41"]]
    table = pd.DataFrame(rows, columns=["KEY_CODE", "T009999001", "T009999007"])
    found = menteki.prepare_buildings(buildings, households=table).output
    assert found[["dwellings", "people"]].to_numpy().tolist() == [[41, 80]]


@pytest.mark.parametrize("through", [through_qgis, through_command])
def test_a_mesh_table_is_read_as_downloaded(qgis, tmp_path, through):
    (station,) = gpd.GeoSeries([shapely.Point(139.7671, 35.6812)], crs=6668).to_crs(6677)
    given = saved(tmp_path, buildings=layer(block(station.x, station.y, floors=9)))
    lines = [
        "KEY_CODE,HTKSYORI,HTKSAKI,GASSAN,T001141001,T001141034",
        ",,,,　人口（総数）,　世帯総数",
    ]
    lines += ["533946113,0,,,80,41", "533946221,2,533946222,,3,*", "533946222,1,,533946221,9,5"]
    meshes, output = tmp_path / "tblT001141H5339.txt", tmp_path / "output.gpkg"
    meshes.write_text("\r\n".join(lines), encoding="cp932")
    through("preparebuildings", **given, households=meshes, output=output)
    assert gpd.read_file(output)[["dwellings", "people"]].to_numpy().tolist() == [[41, 80]]


@pytest.mark.parametrize("through", [through_qgis, through_command])
def test_shinjukus_small_areas_are_read_as_downloaded(qgis, data, tmp_path, through):
    file, output = data / "estat/r2ka13104.shp", tmp_path / "output.gpkg"
    areas = gpd.read_file(file, encoding="cp932").to_crs(6677)
    tested = areas[areas.S_NAME.isin(["四谷三丁目", "荒木町", "舟町", "愛住町", "霞ヶ丘町"])]
    around = tuple(tested.buffer(100).total_bounds)
    buildings = gpd.read_file(data / "shibuya.gpkg", layer="buildings", bbox=around)
    given = saved(tmp_path, buildings=buildings)
    through("preparebuildings", **given, households=file, output=output)
    found = gpd.read_file(output)
    assert len(tested) == 5
    for one in tested.itertuples():
        inside = found[found.centroid.within(one.geometry)]
        assert [inside.dwellings.sum(), inside.people.sum()] == [one.SETAI, one.JINKO]


def test_the_detached_part_of_a_real_area_shares_its_households(data):
    areas = gpd.read_file(data / "estat/r2ka13104.shp", encoding="cp932").to_crs(6677)
    parts = areas[areas.S_NAME == "山吹町"]  # e-Stat writes 2,879 on one part, and 0 on the other
    blocks = [
        {"use": "共同住宅", "floors": 9, "geometry": part.buffer(-2)} for part in parts.geometry
    ]
    found = menteki.prepare_buildings(layer(*blocks), households=areas).output
    assert found.dwellings.sum() == 2879
    assert (found.dwellings > 0).all()


def test_a_table_of_small_areas_asks_for_their_boundaries():
    with pytest.raises(InputError, match="'13113' in KEY_CODE is no mesh code"):
        menteki.prepare_buildings(layer(block(0)), households=pd.DataFrame({"KEY_CODE": ["13113"]}))


def test_water_and_another_crs_change_nothing():
    areas = layer(area(SETAI=30, HCODE=8101), area(-40, 10, 0, 50, SETAI=0, HCODE=8154))
    found = menteki.prepare_buildings(layer(block(-25), block(25)), households=areas.to_crs(4612))
    assert found.output["dwellings"].tolist() == [15, 15]


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (area(name="A"), "HH_HOUSEHOLDS_FIELD"),
        (area(SETAI="many"), "feature 0, field 'SETAI' is 'many'"),
        (area(SETAI=-3), "0 or more"),
        (area(900, 0, 990, SETAI=3), "no area with a number of households"),
    ],
)
def test_bad_areas_are_refused_and_listed_by_the_check(given, words):
    with pytest.raises(InputError, match=words):
        shared([block(0)], given)
    assert menteki.check(ROADS, layer(block(0)), households=layer(given)).counts["error"] == 1


def test_prepared_buildings_are_assessed_as_the_layers_they_came_from(qgis, tmp_path):
    buildings, areas = layer(block(-25), block(25, use=None)), layer(area(SETAI=31, JINKO=60))
    given = saved(tmp_path, INPUT=buildings, HOUSEHOLDS=areas)
    prepared = gpd.read_file(run("preparebuildings", **given, OUTPUT=tmp_path / "o.gpkg")["OUTPUT"])
    direct, again = (
        read_town(layers, Settings(), Notes()).buildings[["dwellings", "people", "basis"]]
        for layers in (Layers(ROADS, buildings, households=areas), Layers(ROADS, prepared))
    )
    assert direct["dwellings"].sum() == 31
    assert direct.to_numpy().tolist() == again.to_numpy().tolist()


def test_a_towns_households_go_to_the_right_chome(data):
    assert validation.misplaced(validation.chome())["Menteki"] <= 10
