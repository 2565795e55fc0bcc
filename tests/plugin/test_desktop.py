"""The panel in the real QGIS desktop, in Japanese, from the sample town to a second year."""

from pathlib import Path

import pytest
import shapely
from desktop import PROGRAM, do_tutorial

import menteki
from menteki.common.resources import RESOURCES


@pytest.mark.skipif(not PROGRAM, reason="needs the QGIS desktop and xvfb-run")
def test_the_panel_leads_through_two_years(tmp_path):
    """One test, so that parallel runs start one desktop."""
    seen, town = do_tutorial(tmp_path), menteki.sample_town()
    assert seen["menu"][:3] == ["パネルを開く", "サンプルの街で試す…", "公開データから報告書まで…"]
    assert seen["size"][:2] == [1366, 700]
    assert seen["size"][2] < 450

    assert seen["blocked"]
    faulty = town.roads[town.roads["section"] == "0301"].geometry.iloc[0]
    assert faulty.distance(shapely.Point(seen["zoomed_to"])) < 1
    assert seen["cancelled"][0]
    assert seen["cancelled"][1]

    town = town._replace(
        buildings=town.buildings[town.buildings["bldg_id"].str[1:].astype(int) % 5 == 1]
    )
    expected = menteki.assess(*town, **menteki.sample_survey()._asdict(), calibrate=True)
    assert f"{expected.totals['rate']:.1f} %" in seen["assessed"]
    assert "B0001" in seen["explanation"]
    assert "国道999号" in seen["explanation"]
    others = expected.totals["dwellings"] - 18  # B0001 has 18, then 30, then 12, then 30 again
    assert seen["dwellings"] == [others + 18, others + 30, others + 12, others + 30]
    assert Path(seen["corrections"]) == tmp_path / "corrections.gpkg"
    for name in ("sheet", "facades", "report", "plan", "history"):
        assert '<html lang="ja">' in (tmp_path / f"{name}.html").read_text(encoding="utf-8")
    assert {f"QgsLayoutItem{name}" for name in ("Map", "Legend", "ScaleBar", "Label")} <= set(
        seen["layout"]
    )

    # The run that the project's closing cut short recorded nothing.
    ledger = tmp_path / "ledger.gpkg"
    assert menteki.ledger_years(ledger) == [2025, 2026]
    first, second = (menteki.recorded_year(ledger, year) for year in (2025, 2026))
    assert second.id == first.id + 1
    assert first.receivers["dwellings"].sum() == second.receivers["dwellings"].sum() == others + 30
    as_of = dict(zip(second.sections["section"], second.sections["as_of"]))
    assert as_of == {"0101": 2025, "0102": 2025, "0201": 2025, "0301": 2026}
    assert second.settings["calibrate"]
    assert any("menteki:recordyear" in one and "YEAR=2026" in one for one in seen["commands"])

    assert seen["path_offered"] == [False, True]
    assert seen["remembered"]
    assert seen["outdated"]
    assert seen["after_closing"] == [0, {}]
    assert seen["found"] == {
        "ROADS": "道路（サンプル）",
        "BUILDINGS": "建物（サンプル）",
        "ZONES": "用途地域（サンプル）",
        "MEASUREMENTS": "サンプルの実測値",
        "HOUSEHOLDS": "サンプルの世帯数（国勢調査）",
        "MEASURES": "サンプルの対策（単価は例）",
    }
    assert seen["dialogs"] == ["assess", "plan", "fromdownloads"]
    assert Path(seen["opened"][-1]) == RESOURCES / "guide" / "index.html"
    assert seen["own_colour"] == "#d9d9d9"
    assert seen["after_unloading"] == [0, False]
