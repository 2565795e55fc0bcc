"""Railways in the assessment, the map and the cross-section."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from elevation import geotiff
from railways import heard, railway
from towns import CRS, estate, house, layer, road

import menteki

RAIL = ["rail_d", "rail_n", "rail_max"]
STREET = layer(road([(-300, 0), (300, 0)]))


def track(y, **attributes):
    return railway([(-1500, y), (1500, y)], **attributes)


def across(start, end):
    return gpd.GeoDataFrame(geometry=[shapely.LineString([(3, start), (3, end)])], crs=CRS)


@pytest.mark.parametrize("method", ["modal", "sightline", "path"])
def test_a_railway_changes_nothing_of_the_roads(method, tmp_path):
    """It has a bank, a wall and a barrier, and brings in buildings and ground of its own."""
    far = [house(x, 330, height=20.0) for x in range(-100, 100, 20)]
    buildings = layer(*estate(length=100), *far)
    barriers = layer({"height": 3.0, "geometry": shapely.LineString([(-50, 20), (0, 20)])})
    terrain = geotiff(tmp_path / "ground.tif", lambda x, y: 20 + 0.02 * y + np.sin(x / 40))
    lines = layer(track(32, road_h=3.0, structure="embankment", wall_h=2.0), track(300))
    options = {"method": method, "barriers": barriers, "terrain": terrain}
    before = menteki.assess(STREET, buildings, **options)
    after = menteki.assess(STREET, buildings, railways=lines, **options)
    assert after.receivers[RAIL].notna().all(axis=None)
    for name in ("receivers", "summary", "blocks", "assessed"):
        found = getattr(after, name).drop(columns=RAIL, errors="ignore")
        pd.testing.assert_frame_equal(found, getattr(before, name), check_exact=True)
    assert before.numbers.items() < after.numbers.items()


def test_each_kind_of_receiver_stands_at_the_wall_that_faces_its_source():
    result = menteki.assess(STREET, layer(house(0, 20)), railways=layer(track(42.5)), method="none")
    by_road, by_rail = result.receivers.iloc[0], result.railways.receivers.iloc[0]
    assert (by_road.geometry.y, by_rail.geometry.y) == pytest.approx((20, 30))
    assert by_rail.rail_max == pytest.approx(80, abs=0.02)
    at_road_wall = heard([track(42.5)], (0, 20)).iloc[0]
    assert by_road[RAIL].tolist() == pytest.approx(at_road_wall[RAIL].tolist(), abs=0.002)


def test_dwellings_are_counted_against_the_guide_values():
    """At 12.5 m: 62.4 dB by day and 57.7 dB by night. Both fall by 3 dB at 25 m."""
    homes = [house(0, 20), house(0, 1012.5, dwellings=3, floors=3), house(50, 1025)]
    homes += [house(0, 1100), house(0, 2025, area_type="B"), house(50, 2025, area_type="C")]
    lines = [track(1000, lae=85.0, name="old"), track(2000, lmp=73.0, kind="shinkansen")]
    result = menteki.assess(STREET, layer(*homes), railways=layer(*lines), method="none")
    summary = result.railways.summary.drop(columns="kind").astype(object)
    assert summary.where(summary.notna(), None).to_numpy().tolist() == [
        ["old", 4, 3, 3, None, 3],
        ["shinkansen", 2, None, None, 1, 1],
        [None, 6, 3, 3, 1, 4],
    ]
    assert (result.numbers["dwellings"], result.numbers["rail_over"]) == (1, 4)
    assert result.lines[-2:] == [
        "Dwellings beside railways: 6",
        "Dwellings over a railway guide value: 4",
    ]


def test_a_shinkansen_is_not_blamed_for_the_peak_of_the_line_beside_it():
    lines = layer(track(1000, lmp=90.0), track(1060, lmp=65.0, kind="shinkansen"))
    buildings = layer(house(0, 20), house(0, 1025))
    found = menteki.assess(STREET, buildings, railways=lines, method="none").railways.receivers
    assert found[["over_d", "over_max", "limit_max"]].iloc[0].tolist() == [True, False, 70]


@pytest.mark.parametrize("far_homes", [[], [house(0, 2020)]])
def test_a_railway_with_nobody_to_count(far_homes):
    area = layer({"geometry": shapely.box(-100, -100, 100, 100)})
    buildings = layer(house(0, 20), *far_homes)
    result = menteki.assess(STREET, buildings, railways=layer(track(2000)), area=area)
    assert result.railways.numbers == {"rail_dwellings": 0, "rail_over": 0}
    assert result.railways.summary["dwellings"].tolist() == [0]
    assert result.receivers[RAIL].isna().all(axis=None)


def test_reassess_keeps_the_railways():
    result = menteki.assess(STREET, layer(house(0, 20)), railways=layer(track(60)))
    again = menteki.reassess(result, STREET.assign(light_d=10.0))
    assert again.receivers[RAIL].equals(result.receivers[RAIL])


def test_the_railways_shares_add_up():
    lines = layer(track(40, name="A"), track(44, name="A", lmp=70.0), track(-60, name="B"))
    result = menteki.assess(STREET, layer(*estate(length=50)), railways=lines)
    points = result.points
    shares = result.study.railways.shares_at(points)
    assert shares.groupby("point")["name"].agg(set).tolist() == [{"A", "B"}] * len(points)
    total = 10 * np.log10((10 ** (shares["rail_d"] / 10)).groupby(shares["point"]).sum())
    assert total.tolist() == pytest.approx(result.receivers["rail_d"].tolist(), abs=0.002)


def test_the_map_adds_bands_and_keeps_the_roads():
    buildings, lines = layer(house(0, 20), house(0, 140)), layer(track(120))
    options = {"method": "none", "cell_size": 5, "extent": (-50, -60, 50, 180)}
    plain = menteki.noisemap(STREET, buildings, **options).to_array()
    both = menteki.noisemap(STREET, buildings, railways=lines, **options)
    levels = both.to_array()
    assert both.bands == ("laeq_d", "laeq_n", *RAIL)
    np.testing.assert_array_equal(levels[:2, -plain.shape[1] :], plain)
    assert np.isnan(levels[:2, : -plain.shape[1]]).all()
    row = int((both.grid.top - 132.5) / 5)
    assert levels[4, row, 3] == pytest.approx(80, abs=0.02)
    assert np.isnan(levels[2:, row - 2, 10]).all()  # in the house

    alone = menteki.noisemap(None, buildings, railways=lines, **options)
    own = alone.to_array()
    assert np.isnan(own[:2]).all()
    np.testing.assert_array_equal(own[2:], levels[2:, : own.shape[1]])
    list(alone.tiles(contours=True))
    assert set(alone.contours()["period"]) == set(RAIL)


@pytest.mark.parametrize(("roads", "pictures"), [(STREET, 5), (None, 3)])
def test_the_cross_section_cuts_the_railway(roads, pictures):
    lines = layer(track(60, road_h=4.0, structure="embankment", wall_h=2.0, name="本線"))
    outcome = menteki.cross_section(
        roads, layer(house(0, 20)), across(-20, 100), "none", railways=lines, cell_size=2.5
    )
    table = outcome.tables["output"].round({"y": 3})
    assert table.loc[table["y"] == 60, "height"].min() > 4
    stated = table[(table["y"] == 72.5) & (table["height"] == 1.2)]
    assert stated["rail_max"].tolist() == pytest.approx([80], abs=0.1)
    page = outcome.report()
    assert page.count("<figure>") == pictures and "本線" in page


def test_the_sample_railway_is_clean_and_has_neighbours():
    result = menteki.assess(*menteki.sample_town(), railways=menteki.sample_railways())
    assert not [n for n in result.notes if n.warning and "ailway" in str(n)]
    assert 0 < result.numbers["rail_over"] < result.numbers["rail_dwellings"]
    lines = menteki.sample_railways().buffer(5).iloc[0]
    assert not menteki.sample_town().buildings.intersects(lines).any()
