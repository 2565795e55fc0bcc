import pytest
from towns import house, layer, road

import menteki
from menteki.assessment.settings import Settings
from menteki.common.notes import Notes
from menteki.inputs.given import Layers
from menteki.inputs.town import read_town

LINE = [(-300, 0), (300, 0)]
TOWER = {"width": 30, "depth": 14, "height": 40}


def warnings(roads, buildings=None):
    found = menteki.check(roads, buildings).problems
    return [(p.feature, p.problem) for p in found.itertuples() if p.severity == "warning"]


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"lanes": 2, "light_d": 12000, "heavy_d": 1500}, "than the lanes can carry"),
        ({"road_class": "national", "light_d": 300, "light_n": 0, "heavy_n": 0}, "at night"),
        ({"light_d": 60, "heavy_d": 5, "light_n": 0, "heavy_n": 0}, "at night"),
        ({"road_class": "municipal", "light_d": 300, "light_n": 0, "heavy_n": 0}, "at night"),
        ({"road_class": "national", "light_d": 0, "heavy_d": 0}, "no traffic by day"),
        ({"light_d": 200, "light_n": 1000}, "more traffic by night"),
        ({"light_d": 100, "heavy_d": 1000}, "heavy vehicles by day"),
        ({"heavy_d": 0.12}, "not a share"),
        ({"speed_d": 13.9}, "km/h"),
        ({"speed_d": 140}, "km/h"),
        ({"lanes": 4, "width": 3.25}, "too narrow"),
        ({"meas_d": 62, "meas_n": 70}, "louder by night"),
        ({"meas_d": 98}, "above 85 dB"),
        ({"resid_d": 70}, "residual noise"),
    ],
)
def test_a_doubtful_road_gets_one_warning(values, words):
    ((feature, problem),) = warnings(layer(road(LINE, **values)))
    assert feature == 0
    assert words in problem


@pytest.mark.parametrize(
    "values",
    [
        {"lanes": 2, "light_d": 3600, "heavy_d": 600, "speed_d": 110, "road_class": "expressway"},
        {"road_class": "municipal", "light_d": 60, "heavy_d": 2, "light_n": 0, "heavy_n": 0},
        {"road_class": "national", "light_n": 0, "heavy_n": 0, "meas_n": 66},
        {"lanes": 1, "width": 3.0, "light_d": 40, "heavy_d": 0, "light_n": 5, "speed_d": 20},
    ],
)
def test_an_unusual_but_real_road_gets_none(values):
    assert not warnings(layer(road(LINE, **values)))


def test_the_assessment_and_its_report_repeat_the_doubts():
    roads = layer(road(LINE, light_d=13000, light_n=0, heavy_n=0))
    result = menteki.assess(roads, layer(house(0, 20, **TOWER)))
    said = " ".join(str(note) for note in result.notes if note.warning)
    first_page = menteki.report_html(result, "en").partition("Map</h2>")[0]
    assert "Assumptions and findings</h2>" not in first_page
    for words in ("lanes can carry", "no traffic at night"):
        assert words in said
        assert words in first_page
    assert "far too large" in said
    assert "Large buildings of unknown use count as one dwelling each" in first_page


def test_only_a_large_building_of_unknown_use_is_flagged():
    buildings = layer(
        house(-100, 20, **TOWER),
        house(-50, 20, **TOWER, use="共同住宅"),
        house(0, 20, **TOWER, dwellings=1),
        house(50, 20, height=7),
        house(100, 20, **TOWER, use="商業施設"),
    )
    town = read_town(Layers(layer(road(LINE)), buildings), Settings(), Notes())
    assert town.buildings["use_unknown"].tolist() == [True, False, False, False, False]
    assert [feature for feature, _ in warnings(layer(road(LINE)), buildings)] == [0]
    prepared = menteki.prepare_buildings(buildings).output
    assert "use_unknown" in prepared["flags"][0]
    assert [feature for feature, _ in warnings(layer(road(LINE)), prepared)] == [0]
