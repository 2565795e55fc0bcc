import html
import re

import numpy as np
import pandas as pd
import pytest
import shapely
from towns import NIGHT, energy_sum, estate, example_level, house, layer, road, scattered_houses

import menteki
from menteki.assessment.roads import emission
from menteki.common.messages import language

ONE = layer(house(0, 25, bldg_id="h"))
LEVELS = ["laeq_d", "laeq_n"]


def words(found):
    page = re.sub("<style>.*?</style>|<svg.*?</svg>", "", found.report(), flags=re.DOTALL)
    return html.unescape(re.sub("<[^>]+>", " ", page))


def steps(page):
    """For each sheet, in tenths of a decibel: [row, period]."""
    tables = re.findall('<table class="steps">(.*?)</table>', page)
    cells = [re.findall('class="number">(.*?)<', one.replace("−", "-")) for one in tables]
    return [np.round(10 * np.array(one, float)).astype(int).reshape(-1, 2) for one in cells]


def summed(output):
    return output.groupby("receiver")[LEVELS].agg(lambda own: energy_sum(*own.dropna())).to_numpy()


def point(x, y, **fields):
    return {**fields, "geometry": shapely.Point(x, y)}


def test_two_roads_and_the_residual_noise_by_hand():
    far = road([(-20000, -60), (20000, -60)], section="T", name="Far Road")
    roads = layer(road(resid_d=55.0, resid_n=50.0), far)
    found = menteki.explain(roads, ONE, bldg_id="h", method="none")
    rows = found.tables["output"]
    day = [example_level(np.hypot(25, 1.2)), example_level(85), 55]
    assert rows["kind"].tolist() == ["road", "road", "residual"]
    assert rows["laeq_d"].tolist() == pytest.approx(day, abs=0.1)
    assert rows["laeq_n"].tolist() == pytest.approx([day[0] + NIGHT, day[1] + NIGHT, 50], abs=0.1)
    assert rows["edge_d"][0] == pytest.approx(example_level(np.hypot(5, 1.2)), abs=0.02)
    share = 100 * 10 ** ((day[0] - energy_sum(*day)) / 10)
    assert rows["share_d"][0] == pytest.approx(share, abs=0.5)
    said = words(found)
    assert "② Far Road" in said and "Background noise" in said and "1,100 vehicles" in said
    assert "type B" in said and "was assumed" in said and "No measurement checks" in said
    assert "55 dB by day and 45 dB by night. Beside two lanes they would be 65 and 60 dB" in said


@pytest.mark.parametrize(("seed", "method"), [(1, "modal"), (2, "path"), (3, "sightline")])
def test_rows_and_steps_add_up_to_the_assessment(seed, method):
    roads = layer(
        road([(-300, 0), (300, 0)], wall_h=2.0, resid_n=45.0, meas_d=72.0),
        road([(0, -300), (20, 300)], section="V", road_h=8.0, deck="concrete_i", heavy_n=90.0),
    )
    houses, options = scattered_houses(seed, roads, 80, 0.3), {"method": method, "air": True}
    result = menteki.assess(roads, houses, **options)
    ids = result.receivers["bldg_id"].unique()[::6]
    wanted = result.receivers[result.receivers["bldg_id"].isin(ids)].reset_index(drop=True)
    anew = menteki.explain(roads, houses, bldg_id=",".join(map(str, ids)), **options)
    for found in (anew, menteki.explain(result, bldg_id=list(ids))):
        rows = found.tables["output"]
        assert summed(rows) == pytest.approx(wanted[LEVELS].to_numpy(), abs=1e-6)
        assert rows[["dl_rec", "dl_rec_n"]].abs().max().max() < 0.06
    own = rows[rows["section"] == wanted["section"][rows["receiver"] - 1].to_numpy()]
    terms = ["edge_d", "dl_dist", "dl_bldg", "dl_bar", "dl_air", "dl_refl", "dl_deck"]
    assert own[terms].to_numpy() == pytest.approx(wanted[terms].to_numpy(), abs=0.01)
    night = own.filter(regex="^(edge|dl_.*)_n$").sum(axis=1)
    assert night.tolist() == pytest.approx(own["laeq_n"].tolist())
    sheets = steps(anew.report())
    assert len(sheets) == len(ids)
    for table, name in zip(sheets, ids):
        assert table[:-1].sum(axis=0).tolist() == table[-1].tolist()
        levels = wanted.loc[wanted["bldg_id"] == name, LEVELS].to_numpy()
        assert np.abs(levels - table[-1] / 10).max(axis=1).min() < 0.1


def test_a_measurement_is_given_with_its_site_and_year():
    site = layer(point(40, 5, laeq_d=73.0, laeq_n=69.0, site="<i>市役所前", year="R6"))
    roads = layer(road(), road([(-900, 500), (900, 500)], section="B", meas_from="S"))
    houses = layer(house(0, 8, bldg_id=1), house(0, 510, bldg_id=2))
    given = {"measurements": site, "year": 2026, "authority": "例市"}
    found = menteki.explain(roads, houses, bldg_id=1, **given)
    said = words(found)
    assert "<i>市役所前, Fiscal year 2024 (令和6年度): 73.0 dB by day and 69.0 dB by night" in said
    assert "<i>市" not in found.report() and "the chance" in said and "vehicles an hour" not in said
    with language("ja"):
        assert all(word in words(found) for word in ("令和8年度", "例市", "近接空間", "70 dB"))
    said = words(menteki.explain(roads, houses, bldg_id=2, **given))
    assert said == words(menteki.explain(menteki.assess(roads, houses, **given), bldg_id=2))
    assert "similar section S: <i>市役所前, Fiscal year 2024" in said


def test_a_block_is_explained_by_its_worst_floor_or_the_one_chosen():
    roads, block = layer(road(road_h=10.0)), layer(house(0, 20, bldg_id=7, floors=8, dwellings=8))
    result = menteki.assess(roads, block)
    loudest = result.receivers["floor"][result.receivers["laeq_n"].idxmax()]
    assert loudest > 3 and f"floor {loudest}:" in words(menteki.explain(result, bldg_id=7))
    for chosen in ({"bldg_id": 7, "floor": 2}, {"points": layer(point(0, 25, height=4.0))}):
        assert menteki.explain(result, **chosen).tables["output"]["floor"].tolist() == [2]
    found = menteki.explain(roads, block, points=result.receivers.iloc[[4]].to_crs(4326))
    assert found.tables["output"][["bldg_id", "floor"]].values.tolist() == [[7, 5]]
    with pytest.raises(menteki.InputError, match="from 1 to 8"):
        menteki.explain(result, bldg_id=7, floor=9)


def test_a_place_in_the_open_has_the_level_that_levels_gives():
    roads, houses = layer(road()), layer(*estate(setbacks=(3, 30, 130), length=100))
    places = layer(point(0, 20, height=4.0), point(3, 150))
    found = menteki.explain(roads, houses, points=places, method="path")
    wanted = menteki.levels(roads, houses, places, method="path").tables["output"]
    assert summed(found.tables["output"]) == pytest.approx(wanted[LEVELS].to_numpy(), abs=0.01)
    assert words(found).count("no assessed dwelling") == 2


def test_a_correction_is_shown_to_its_own_house_alone():
    houses = layer(house(0, 25, bldg_id="twin"), house(25, 25, bldg_id="twin"))
    fixes = layer(point(0, 30, floors=3, area_type="C", note="seen on site"))
    first, second = words(
        menteki.explain(layer(road()), houses, bldg_id="twin", corrections=fixes)
    ).split("Building twin")[1:]
    assert "floors: 3, type of area: C" in first and "seen on site" in first
    assert "was assumed." not in first and "type C" in first
    assert "seen on site" not in second and "within 30 m: 1" in second


def test_a_night_without_traffic():
    found = menteki.explain(layer(road(light_n=0.0, heavy_n=0.0)), ONE, bldg_id="h")
    assert pd.isna(found.tables["output"]["laeq_n"][0]) and "nan" not in words(found)


@pytest.mark.parametrize(
    ("chosen", "message"),
    [
        ({}, "give BLDG_ID or POINTS"),
        ({"bldg_id": "h, x"}, "has the ID 'x'"),
        ({"bldg_id": "shed"}, "Building shed has no assessed dwelling"),
        ({"points": layer(point(0, 5000))}, "no road is within hearing"),
    ],
)
def test_what_cannot_be_explained_is_said(chosen, message):
    houses = layer(house(0, 25, bldg_id="h"), house(30, 25, bldg_id="shed", dwellings=0))
    with pytest.raises(menteki.InputError, match=message):
        menteki.explain(layer(road()), houses, **chosen)


def test_a_corrected_receiver_is_the_one_explained():
    fixes = layer(point(0, 35.5, receiver=True))
    wanted = menteki.assess(layer(road()), ONE, corrections=fixes).receivers
    found = menteki.explain(layer(road()), ONE, bldg_id="h", corrections=fixes)
    assert wanted["dist"][0] > 29 and "the place where it is judged" in words(found)
    assert summed(found.tables["output"]) == pytest.approx(wanted[LEVELS].to_numpy())


def test_a_railway_stands_apart_from_the_roads():
    line = shapely.LineString([(-2000, 50), (2000, 50)])
    rails = layer({"name": "東線", "lae": 85, "trains_d": 200, "trains_n": 30, "geometry": line})
    wanted = menteki.assess(layer(road()), ONE, railways=rails).receivers
    found = menteki.explain(layer(road()), ONE, bldg_id="h", railways=rails)
    rows = found.tables["output"]
    assert rows["kind"].tolist() == ["road", "railway"]
    assert rows["rail_d"][1] == pytest.approx(wanted["rail_d"][0], abs=0.01)
    assert summed(rows) == pytest.approx(wanted[LEVELS].to_numpy())
    assert "The loudest is 東線" in words(found) and "100 %" in words(found)


def test_a_count_is_given_with_its_unit_and_year():
    roads = layer(road(cen_area=13100, cen_unit=41760, cen_year=2021))
    found = menteki.explain(roads, ONE, bldg_id="h")
    assert "unit 13100-41760, Fiscal year 2021" in words(found)
    assert words(found).count("2021") == 1 and "cen_year" not in " ".join(map(str, found.notes))


@pytest.fixture
def ledger(tmp_path):
    """Section S is carried into 2026 although its traffic has doubled. T is assessed anew."""
    houses = layer(house(0, 25, bldg_id="s"), house(0, 2025, bldg_id="t"))
    for year, light in ((2025, 1000.0), (2026, 2000.0)):
        other = road([(-9000, 2000), (9000, 2000)], section="T", year=year, light_d=light)
        roads = layer(road(year=2025, light_d=light), other)
        menteki.record_year(roads, houses, tmp_path / "ledger.gpkg", year=year, method="none")
    return tmp_path / "ledger.gpkg"


def test_a_carried_result_is_explained_by_its_own_year(ledger):
    then = example_level(np.hypot(25, 1.2))
    for chosen in ({"bldg_id": "s, t"}, {"points": layer(point(0, 30), point(0, 2030))}):
        found = menteki.explain(ledger=ledger, **chosen)
        carried, renewed = words(found).split("Building ")[1:]
        assert "1,100 vehicles" in carried and "last assessed in Fiscal year 2025" in carried
        assert "2,100 vehicles" in renewed and "last assessed" not in renewed
        assert "Fiscal year 2026" in words(found) and "recorded level" not in words(found)
        first, second = summed(found.tables["output"])[:, 0]
        assert first == pytest.approx(then, abs=0.1) and second > then + 1
    earlier = menteki.explain(ledger=ledger, year=2025, bldg_id="t").tables["output"]
    assert summed(earlier)[0, 0] == pytest.approx(then, abs=0.1)
    assert "no assessed dwelling" in words(
        menteki.explain(ledger=ledger, points=layer(point(30, 9)))
    )
    with pytest.raises(menteki.InputError, match="not both"):
        menteki.explain(layer(road()), ONE, ledger=ledger, bldg_id="s")


def test_a_recorded_level_stands_where_the_engine_has_changed(ledger, monkeypatch):
    recorded = menteki.explain(ledger=ledger, bldg_id="s")
    power = emission.stream_power
    monkeypatch.setattr(emission, "stream_power", lambda *given: 2 * power(*given))
    found = menteki.explain(ledger=ledger, bldg_id="s")
    assert summed(found.tables["output"]) == pytest.approx(summed(recorded.tables["output"]))
    assert found.tables["output"]["dl_rec"][0] == pytest.approx(-3.01, abs=0.01)
    (table,) = steps(found.report())
    assert table[:-1].sum(axis=0).tolist() == table[-1].tolist()
    assert table[-2].tolist() == pytest.approx([-30, -30], abs=1)
    assert "The recorded level stands" in words(found)


def test_the_sheet_says_how_the_buildings_were_calculated():
    slab = layer(house(0, 8, 300, height=30.0, dwellings=0), house(0, 30, bldg_id="h"))
    said = words(menteki.explain(layer(road()), slab, bldg_id="h"))
    assert "Buildings in between" in said and "calculated from their shapes and heights" in said
    said = words(menteki.explain(layer(road()), layer(*estate()), points=layer(point(6, 50))))
    assert "published formula" in said and "between houses" in said
