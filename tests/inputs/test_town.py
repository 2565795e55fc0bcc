import copy

import pytest
import shapely
from towns import house, layer, road

import menteki
from menteki import InputError

ROADS, HOUSES = layer(road()), layer(house(0, 25))


def notes(result):
    return "\n".join(map(str, result.notes))


@pytest.mark.parametrize(
    ("attributes", "message"),
    [
        ({"light_d": -5}, "Roads, feature 1, field 'light_d' is '-5': give 0 or more"),
        ({"heavy_n": None}, "feature 1, field 'heavy_n' is empty: give the vehicles per hour"),
        ({"light_d": "many"}, "feature 1, field 'light_d' is 'many': that is not a number"),
        ({"light_d": 48000}, "field 'light_d' is '48000': no road carries so many"),
        ({"light_d": float("inf")}, "field 'light_d' is 'inf': give a finite number"),
        ({"speed_d": 0}, "feature 1, field 'speed_d' is '0': the road has traffic"),
        ({"speed_d": None}, "feature 1, field 'speed_d' is empty: the road has traffic"),
        ({"speed_n": 0}, "feature 1, field 'speed_n' is '0': the road has traffic"),
        ({"lanes": 2.5}, "field 'lanes' is '2.5': give a whole number"),
        ({"meas_d": -99}, "field 'meas_d' is '-99': give a value from 20 to 120"),
        ({"road_class": "big"}, "field 'road_class' is 'big': use one of: expressway"),
    ],
)
def test_a_bad_road_value_is_named_with_its_remedy(attributes, message):
    with pytest.raises(InputError, match=message):
        menteki.assess(layer(road(), road(**attributes)), HOUSES)


@pytest.mark.parametrize(
    ("roads", "buildings", "message"),
    [
        (ROADS.drop(columns="heavy_d"), HOUSES, "no field 'heavy_d'.*HEAVY_D_FIELD"),
        (layer(road(), crs=None), HOUSES, "Roads has no coordinate reference system"),
        (ROADS, layer(house(0, 25), crs=None), "Buildings has no coordinate reference system"),
        (layer(road(), crs=4326), HOUSES, "Roads: coordinates .* do not fit its CRS"),
        (HOUSES, HOUSES, "Roads holds polygons .*Choose a layer of lines"),
        (ROADS, ROADS, "Buildings holds lines .*Choose a layer of polygons"),
        (ROADS, layer(house(0, 900)), "No building of Buildings lies within 50 m"),
        (ROADS, HOUSES.iloc[:0], "Buildings has no features"),
        (layer(road(tunnel=True)), HOUSES, "every line is a tunnel"),
        (ROADS, layer(house(0, 25, dwellings=-1)), "Buildings, feature 0, field 'dwellings'"),
        (ROADS, layer(house(0, 25, area_type="D")), "field 'area_type' is 'D': use one of: AA"),
    ],
)
def test_an_unusable_layer_is_refused(roads, buildings, message):
    with pytest.raises(InputError, match=message):
        menteki.assess(roads, buildings)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "best"}, "method cannot be 'best'"),
        ({"depth": 0}, "DEPTH is 0. Give a value from 1 to 500"),
        ({"block_length": 1}, "BLOCK_LENGTH is 1 m"),
        ({"fields": {"lanes": "typo"}}, "no field 'typo'"),
        ({"fields": {"lane": "lanes"}}, "no input field called 'lane'"),
    ],
)
def test_a_bad_option_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        menteki.assess(ROADS, HOUSES, **options)


def test_an_edition_without_porous_pavement_says_so():
    with pytest.raises(InputError, match="asj2008 has no coefficients for porous"):
        menteki.assess(layer(road(pavement="porous")), HOUSES, edition="asj2008")


def test_fields_are_found_in_any_case_or_by_choice():
    roads = ROADS.rename(columns={"light_d": "cars", "heavy_d": "HEAVY_D"})
    result = menteki.assess(roads, HOUSES, method="none", fields={"light_d": "cars"})
    assert result.receivers.laeq_d.item() == pytest.approx(64.7, abs=0.05)


def test_each_default_is_reported_once_with_a_count():
    roads = layer(road(lanes=None, width=None), road([(0, 500), (9, 500)], lanes=None))
    result = menteki.assess(roads, HOUSES)
    assert notes(result).count("'lanes'") == 1
    assert "no value for 'lanes', so 2 was used (count: 2)" in notes(result)
    assert result.receivers.dist.item() == 25 - (2 * 3.25 + 3) / 2


def test_floors_and_height_estimate_each_other():
    result = menteki.assess(
        ROADS, layer(house(0, 25, height=16.0), house(20, 25, floors=4), house(40, 25))
    )
    assert result.scene.buildings.floors.tolist() == [5, 4, 2]
    assert result.scene.buildings.height.tolist() == [16, 13, 7]


def test_dwellings_follow_use_and_size():
    houses = (
        house(0, 25, use="業務施設"),
        house(20, 25, use=411),
        house(40, 25, 4, 4),
        house(60, 25),
    )
    assert menteki.assess(ROADS, layer(*houses)).receivers.bldg_id.tolist() == [1, 3]


def test_area_type_comes_from_the_building_then_the_zone_then_the_default():
    zones = layer(
        {"A29_004": 9, "geometry": shapely.box(-10, 0, 44, 60)},
        {"A29_004": 1, "geometry": shapely.box(44, 0, 70, 60)},
        {"A29_004": 12, "geometry": shapely.box(90, 0, 110, 60)},
    ).to_crs(4326)
    houses = [house(0, 25, area_type="AA"), *(house(x, 25) for x in (20, 45, 80, 100))]
    result = menteki.assess(ROADS, layer(*houses), zones)
    assert result.receivers.area_type.tolist() == ["AA", "C", "A", "B"]
    assert "exclusively industrial zone, where no standard applies (count: 1)" in notes(result)


def test_inputs_are_not_modified():
    town = menteki.sample_town()
    before = copy.deepcopy(town)
    assert len(menteki.assess(*town).assessed)
    assert all(a.equals(b) for a, b in zip(town, before))
