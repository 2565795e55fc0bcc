import datetime

import pytest
from towns import layer, road

from menteki.common.notes import Notes
from menteki.inputs.given import Layers
from menteki.inputs.town import read_roads_only


def read(**fields):
    notes = Notes()
    return read_roads_only(Layers(layer(road(**fields))), notes).iloc[0], "\n".join(map(str, notes))


@pytest.mark.parametrize(
    "year",
    [
        *(2023, 2023.0, "令和5", "R5", "Ｒ０５", "2023年度", "令和 5 年度", "FY2023", "R5.10.3"),
        *(datetime.date(2024, 3, 31), "2023(令和5年度)", "2,023"),
    ],
)
def test_a_year_is_read_as_people_write_it(year):
    assert read(year=year)[0]["year"] == 2023


@pytest.mark.parametrize("year", [5, "2019-2020", "soon"])
def test_what_is_no_year_is_a_warning(year):
    found, notes = read(year=year)
    assert found.isna()["year"]
    assert "are no year" in notes


def test_absent_names_and_errors_are_empty_without_a_note():
    found, notes = read()
    assert (found["name"], found["route"]) == (None, None)
    assert found[["year", "cen_err_d", "cen_err_n"]].isna().all()
    assert not any(f"'{name}'" in notes for name in ("name", "route", "year", "cen_err_d"))


def test_openstreetmaps_ref_is_the_route():
    found, _ = read(highway="trunk", route="road", other_tags='"ref"=>"20","name"=>"甲州街道"')
    assert (found["name"], found["route"]) == ("甲州街道", "20")
    assert read(route=20.0, cen_err_d=1.5)[0][["route", "cen_err_d"]].tolist() == ["20", 1.5]
