import shapely
from towns import house, layer, road

import menteki
from menteki.library.preparation.check import check


def rows(result, severity):
    found = result.problems[result.problems.severity == severity]
    return found[["layer", "feature", "field", "value"]].astype(object).fillna("").values.tolist()


def test_every_bad_value_is_listed_once_where_it_is():
    roads = layer(
        road([(0, 0), (100, 0)], light_d="many", lanes=2.5),
        road([(100, 0), (300, 0)], light_d=-1, road_class="big"),
    )
    result = check(roads, layer(house(50, 25, floors=999), house(80, 25)).to_crs(6668))
    assert sorted(rows(result, "error")) == [
        ["Buildings", 0, "floors", "999"],
        ["Roads", 0, "lanes", "2.5"],
        ["Roads", 0, "light_d", "many"],
        ["Roads", 1, "light_d", "-1"],
        ["Roads", 1, "road_class", "big"],
    ]
    places = result.problems.to_crs(6677).geometry
    assert {(round(p.x), round(p.y)) for p in places} == {(50, 0), (200, 0), (50, 30)}


def test_faults_of_drawing_are_warnings_or_repairs():
    bow_tie = {"geometry": shapely.from_wkt("POLYGON((95 25,105 25,95 35,105 35,95 25))")}
    buildings = layer(house(0, 25), house(0, 25), house(30, 3), {"geometry": None}, bow_tie)
    result = check(layer(road(), road()), buildings)
    found = sorted(
        (p.severity, p.layer, p.feature, p.problem[:21]) for p in result.problems.itertuples()
    )
    assert found == [
        ("repaired", "Buildings", 4, "invalid polygons repa"),
        ("warning", "Buildings", 1, "copies of a footprint"),
        ("warning", "Buildings", 2, "buildings that overla"),
        ("warning", "Buildings", 3, "features left out for"),
        ("warning", "Buildings", 4, "features of several s"),
        ("warning", "Roads", 0, "lines that run on top"),
        ("warning", "Roads", 1, "lines that run on top"),
    ]


def test_an_unusable_layer_is_a_row_and_hides_nothing_about_the_roads():
    result = check(layer(road(heavy_d=-1)).drop(columns="light_n"), layer(house(0, 25), crs=None))
    problems = "\n".join(result.problems.problem)
    assert result.counts["error"] == 3
    assert "Buildings has no coordinate reference system" in problems
    assert "there is no field 'light_n'" in problems


def test_a_sound_town_has_no_errors():
    assert check(*menteki.sample_town()).counts["error"] == 0
    assert check(layer(road()), layer(house(0, 25))).problems.empty
    assert check(layer(road())).problems.empty
