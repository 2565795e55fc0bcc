import math

import openpyxl
import pytest
import shapely
from towns import energy_sum, example_level, house, layer, road

import menteki

ALL = "Whole: Dwellings assessed"
AT_EDGE = example_level(math.hypot(5, 1.2))
WEST, EAST = [(-3000, 0), (0, 0)], [(0, 0), (3000, 0)]
NORTH = [(0, -3000), (0, 3000)]


@pytest.fixture
def sheet(tmp_path):
    def read(roads, homes, name="Section register", **options):
        result = menteki.assess(layer(*roads), layer(*homes), method="none", **options)
        menteki.write_workbook(result, tmp_path / "book.xlsx", "en")
        header, *rows = openpyxl.load_workbook(tmp_path / "book.xlsx")[name].values
        return [dict(zip(header, row)) for row in rows if row[0]]

    return read


def dwellings(rows):
    return {row["Assessment section"]: row[ALL] for row in rows if row[ALL] is not None}


def test_a_corner_house_is_under_both_sections_and_once_in_the_total(sheet):
    roads = road(section="A"), road(NORTH, section="B")
    rows = sheet(roads, [house(30, 10), house(200, 10), house(15, 200), house(300, -10)])
    assert dwellings(rows) == {"A": 3, "B": 2, "Total": 4}
    assert "There are 1, so the sections add up to 1 more" in rows[-1]["Assessment section"]


def test_a_road_that_is_not_assessed_makes_no_junction(sheet):
    rows = sheet([road(section="A"), road(NORTH, section="B", assessed=False)], [house(40, 7)])
    assert dwellings(rows) == {"A": 1, "Total": 1}
    assert "junction" not in rows[-1]["Assessment section"]


def divided(section, west, east, stagger):
    north, south = [(west, 5), (east, 5)], [(east + stagger, -5), (west + stagger, -5)]
    return [road(line, section=section, oneway=True, width=7.0) for line in (north, south)]


@pytest.mark.parametrize(
    "roads",
    [
        [road(WEST, section="A"), road(EAST, section="B", lanes=2)],
        [road(WEST, section="A"), road([(0, 0), (3000, 1500)], section="B", road_h=6.0)],
        [*divided("A", -3000, 0, 40), *divided("B", 0, 3000, 40)],
    ],
)
def test_sections_that_follow_each_other_share_no_dwelling(sheet, roads):
    counts = dwellings(sheet(roads, [house(x, 32) for x in range(-48, 37, 12)]))
    assert counts["A"] + counts["B"] == counts["Total"] == 8


def test_a_viaduct_shares_the_dwellings_of_the_street_below(sheet):
    rows = sheet([road(section="A"), road(section="B", road_h=12.0)], [house(0, 10)])
    assert dwellings(rows) == {"A": 1, "B": 1, "Total": 1}


def test_a_row_describes_its_section(sheet):
    roads = [
        road(WEST, name="Kōshū", year="R5", wall_h=2.0, structure="embankment", road_h=2.0),
        road([(0, 0), (1000, 0)], name="Kōshū", year=2024, lanes=2, pavement="porous"),
    ]
    assert list(sheet(roads, [house(0, 20)])[0].values())[:9] == [
        *("S", "Kōshū", "National road", pytest.approx(4), "1–2", "Embankment, At grade"),
        *("In part (2 m)", "Dense, Porous", "2023, 2024"),
    ]


def test_a_divided_road_counts_once_in_the_length_and_a_barrier_as_its_wall(sheet):
    barriers = layer({"height": 3.0, "geometry": shapely.LineString([(0, 10), (400, 10)])})
    row = sheet(divided("A", 0, 1000, 0), [house(500, 20)], barriers=barriers)[0]
    assert (row["Length (km)"], row["Lanes"]) == (pytest.approx(1, abs=0.01), "2")
    assert row["Noise barrier"] == "In part"


def test_each_section_says_how_its_level_was_obtained(sheet):
    ways = [
        ({"meas_d": 68.0, "meas_n": 61.0}, "Measured", 68),
        ({"meas_from": "0"}, "Borrowed (0)", 68),
        ({"corr_d": -3.0, "corr_n": -3.0}, "Calibrated", AT_EDGE - 3),
        ({"cen_status": "by_route"}, "Calculated by route", AT_EDGE),
        ({"resid_d": 70.0}, "Calculated", energy_sum(AT_EDGE, 70)),
        ({"meas_d": 66.0}, "Day: Measured; night: Calculated", 66),
    ]
    roads = [
        road([(-3000, 900 * n), (3000, 900 * n)], section=str(n), **fields)
        for n, (fields, _, _) in enumerate(ways)
    ]
    for row, (_, basis, level) in zip(sheet(roads, [house(0, 10)]), ways):
        assert row["Basis of the level"] == basis
        assert row["Road edge, day (dB)"] == pytest.approx(level, abs=0.1)


def test_a_point_behind_the_edge_is_listed_and_brought_to_the_edge(sheet):
    point = layer({"laeq_d": 64.0, "laeq_n": 60.0, "geometry": shapely.Point(100, -15)})
    town, behind = ([road()], [house(0, 10)]), example_level(math.hypot(15, 1.2))
    edge = sheet(*town, measurements=point)[0]["Road edge, day (dB)"]
    assert edge == pytest.approx(64 + AT_EDGE - behind, abs=0.1)
    (row,) = sheet(*town, "Measuring points", measurements=point)
    assert (row["Distance from the road edge (m)"], row["Measured level, day (dB)"]) == (10, 64)
    assert row["From traffic alone, day (dB)"] == pytest.approx(behind, abs=0.1)
    assert (row["Easting"], row["Northing"]) == (100, -15)


def test_the_years_add_up_to_the_whole(sheet):
    roads = [road(WEST, section="A", year=2023), road(EAST, section="B", year=2024)]
    homes = [house(-200, 10), house(30, 10), house(200, 10), house(15, 200)]
    rows = sheet([*roads, road(NORTH, section="C")], homes, "By year")
    whole = [list(row.values()) for row in rows if row["Space"] == "Whole"]
    assert [(row[0], row[1], round(row[2]), row[4]) for row in whole] == [
        *(("2023", 1, 3, 1), ("2024", 1, 3, 2), ("No year", 1, 6, 1), ("All years", 3, 12, 4))
    ]


def test_the_workbook_has_the_interval_of_the_summary(tmp_path):
    result = menteki.assess(
        *menteki.sample_town(), measurements=menteki.sample_survey().measurements
    )
    menteki.write_workbook(result, tmp_path / "book.xlsx", "en")
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    expected = result.summary[["rate_low", "rate_high", "at_stake"]].to_numpy(float)
    assert list(book["Overview"].values)[1][-3:] == pytest.approx(expected[-1])
    assert list(book["By section"].values)[5][-3:] == pytest.approx(expected[4])


def test_a_section_that_is_only_heard_has_its_points_listed_but_no_counts(tmp_path):
    (roads, buildings, _), points = menteki.sample_town(), menteki.sample_survey().measurements
    roads = roads.assign(assessed=roads["section"] != "0101")
    result = menteki.assess(roads, buildings, measurements=points)
    menteki.write_workbook(result, tmp_path / "book.xlsx", "en")
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    assert "0101" not in {row[0] for row in book["By section"].values}
    assert "0101" in {row[1] for row in book["Measuring points"].values}


def test_a_measuring_point_has_its_own_name_and_year(sheet):
    rows = [
        {"laeq_d": level, "year": year, "site": site, "geometry": shapely.Point(x, 5)}
        for level, year, site, x in [(75, 2019, "A", 0), (70, 2024, "A", 0), (68, None, None, 500)]
    ]
    roads, homes = [road(year=2025)], [house(0, 10)]
    found = sheet(roads, homes, "Measuring points", measurements=layer(*rows))
    shown = [(row["Site"], row["Year"], row["Measured level, day (dB)"]) for row in found]
    assert shown == [("A", "2024", 70), ("#2", "2025", 68)]


def test_a_section_of_several_lines_shows_its_outer_ends(sheet):
    east = road(EAST, section="A", place_from="中町", place_to="東町")
    west = road(WEST, section="A", place_from="西町", place_to="中町")
    row = sheet([east, west], [house(30, 10)])[0]
    assert (row["From (起点)"], row["To (終点)"]) == ("西町", "東町")
