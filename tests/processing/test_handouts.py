import pandas as pd
import pytest
import shapely
from running import read, run, saved
from towns import house, layer, road

import menteki
from menteki.cli.main import main

pytestmark = pytest.mark.usefixtures("qgis")


def test_explain_gives_the_same_in_qgis_and_the_command(tmp_path):
    roads, houses = layer(road()), layer(house(0, 8, bldg_id=11), house(40, 30, bldg_id=12))
    spot = layer({"h": 5.0, "geometry": shapely.Point(-30, 20)})
    files = saved(tmp_path, ROADS=roads, BUILDINGS=houses, POINTS=spot)
    page, table = tmp_path / "page.html", tmp_path / "rows.gpkg"
    chosen = {"BLDG_ID": "11, 12", "POINT_HEIGHT_FIELD": "h", "LANGUAGE": 1}
    run("explain", **files, **chosen, REPORT=page, OUTPUT=table)
    wanted = menteki.assess(roads, houses).receivers["laeq_n"].tolist()
    rows = read(table)
    assert rows["laeq_n"][:2].tolist() == pytest.approx(wanted) and rows["height"][2] == 5
    assert page.read_text("utf-8").count("<h1>お住まいの道路交通騒音について") == 3

    ledger = tmp_path / "ledger.gpkg"
    menteki.record_year(roads, houses, ledger, year=2026)
    rows = read(run("explain", LEDGER=ledger, YEAR=2026, BLDG_ID=12, OUTPUT=table)["OUTPUT"])
    assert rows["laeq_n"].tolist() == pytest.approx(wanted[1:])
    for given in ({"ledger": ledger}, {}):
        words = [str(files[name]) for name in ("ROADS", "BUILDINGS") if not given]
        words += [f"--{name}={value}" for name, value in given.items()]
        assert main(["explain", *words, "--bldg-id=11,12", f"--output={tmp_path / 'r.csv'}"]) == 0
        assert pd.read_csv(tmp_path / "r.csv")["laeq_n"].tolist() == pytest.approx(wanted)


def test_the_request_limit_in_qgis(tmp_path):
    time = pd.date_range("2026-11-09 06:00", periods=72, freq="60min")
    level = [74 if 6 <= one.hour < 22 else 71 for one in time]
    log = pd.DataFrame({"日時": time, "地点": "一丁目", "LAeq": level})
    log.to_csv(source := tmp_path / "log.csv", index=False, encoding="cp932")
    page, table = tmp_path / "page.html", tmp_path / "sites.gpkg"
    done = run("requestlimit", INPUT=source, AREA_TYPE=1, PROXIMAL=True, OUTPUT=table, REPORT=page)
    wanted = {"site": "一丁目", "days": 3, "limit_d": 75, "limit_n": 70, "result": "day_only"}
    assert read(table).iloc[0][list(wanted)].to_dict() == wanted and done["EXCEEDED"] == 1
    assert "Fiscal year 2026" in page.read_text("utf-8")
