"""The counts by area are those of a run for each polygon, and add up to the total."""

import io

import openpyxl
import pytest
import shapely
from towns import estate, layer, road

import menteki

ROADS = layer(road([(-600, 0), (600, 0)], section="main", light_d=2500.0, light_n=900.0))
HOUSES = layer(*estate(length=340))
COUNTS = ["dwellings", "both_met", "day_only", "night_only", "neither"]


def strip(west, east, **fields):
    return {"geometry": shapely.box(west, -100, east, 100), **fields}


def assessed(*polygons):
    return menteki.assess(ROADS, HOUSES, area=layer(*polygons), method="none")


def counts(*polygons):
    return [assessed(*polygons).totals[name] for name in COUNTS]


def test_each_name_has_what_a_run_for_it_alone_counts():
    west, middle, east = (
        strip(-200, -50, name="甲"),
        strip(-50, 30, name="乙"),
        strip(30, 90, name="甲"),
    )
    found = assessed(west, middle, east, strip(5000, 6000, name="丙"))
    assert list(found.by_area) == ["name", *COUNTS, "rate"]
    assert found.by_area["name"].tolist() == ["甲", "乙", "丙"]
    assert found.by_area[COUNTS].to_numpy().tolist() == [
        counts(west, east),
        counts(middle),
        [0] * 5,
    ]
    assert found.by_area["dwellings"][:2].all() and found.by_area["rate"].isna()[2]
    assert not any("overlap" in str(note) for note in found.notes)


@pytest.mark.parametrize("order", [1, -1])
def test_a_dwelling_in_two_polygons_counts_under_the_smaller(order):
    city, ward = strip(-200, 200, name="city"), strip(-50, 30, name="ward")
    found = assessed(*[city, ward][::order])
    table = found.by_area.set_index("name")[COUNTS]
    assert table.loc["ward"].tolist() == counts(ward) and table.sum().tolist() == counts(city)
    assert any("polygons overlap" in str(note) for note in found.notes)


def test_other_names():
    found = assessed(
        strip(-200, 0, N03_004="渋谷区"), strip(0, 50, N03_004=""), strip(50, 99, NAME=13113)
    )
    assert found.by_area["name"].tolist() == ["渋谷区", "#1", "13113"]
    assert menteki.assess(ROADS, HOUSES, method="none").by_area is None


def test_the_documents_show_them():
    found = assessed(strip(-200, 0, name="West"), strip(0, 200, name="<East>"))
    assert "&lt;East&gt;" in menteki.report_html(found, "en")
    menteki.write_workbook(found, content := io.BytesIO(), "en")
    rows = list(openpyxl.load_workbook(content)["By municipality or district"].values)[3::3]
    assert [row[0] for row in rows] == ["West", "<East>", "Total"]
    assert [row[2] for row in rows] == [*found.by_area["dwellings"], found.totals["dwellings"]]


def test_a_ledger_counts_carried_dwellings_under_this_years_polygons(tmp_path):
    def record(year, *polygons):
        options = {"year": year, "area": layer(*polygons), "method": "none"}
        return menteki.record_year(ROADS, HOUSES, tmp_path / "a.gpkg", **options)

    west, east = strip(-200, 0, name="West"), strip(0, 200, name="East")
    first = record(2025, west, east)
    assert first.by_area.equals(assessed(west, east).by_area)
    assert record(2026, west, east).by_area.equals(first.by_area)
    last = record(2027, {"name": "West", "geometry": shapely.box(-200, -100, 200, 25)})
    assert last.by_area["name"].tolist() == ["West", None]
    assert last.by_area[COUNTS].sum().tolist() == [last.totals[name] for name in COUNTS]
    assert "Outside this year" in menteki.report_html(last, "en")
