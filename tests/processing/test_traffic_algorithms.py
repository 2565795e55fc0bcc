import pytest
from qgis.core import QgsProcessingException
from running import read, run

pytestmark = pytest.mark.usefixtures("qgis")


def test_simulatetraffic_gives_numbers_tables_and_a_report(tmp_path):
    files = {"OUTPUT": "series.gpkg", "CASES": "cases.gpkg", "REPORT": "report.html"}
    paths = {name: tmp_path / file for name, file in files.items()}
    traffic = {"VOLUME": 419, "HEAVY_PERCENT": 20.5, "SPEED": 96.5, "DISTANCE": 50}
    results = run("simulatetraffic", DURATION=3600, SEED=1, **traffic, **paths)
    assert results["LAEQ"] == pytest.approx(62.6, abs=1)
    assert results["LAMAX"] > results["LA5"] > results["LA50"] > results["LA95"]
    assert read(paths["OUTPUT"])["time"].max() == pytest.approx(3600, abs=1)
    assert len(read(paths["CASES"])) == 6
    assert "<svg" in paths["REPORT"].read_text(encoding="utf-8")


def test_simulatetraffic_refuses_more_than_a_lane_carries():
    with pytest.raises(QgsProcessingException, match="Raise LANES"):
        run("simulatetraffic", VOLUME=1500)


@pytest.mark.parametrize(
    ("name", "field"), [("fluctuation", "laeq"), ("staticmodels", "equal_leq")]
)
def test_a_csv_keeps_its_rows_and_gains_columns(tmp_path, name, field):
    table = tmp_path / "traffic.csv"
    table.write_text("site,volume,heavy_pct,speed,dist\nA,419,20.5,96.5,50\nB,419,20.5,0,50\n")
    result = read(run(name, INPUT=table, OUTPUT=tmp_path / "out.gpkg")["OUTPUT"])
    assert list(result["site"]) == ["A", "B"]
    assert result[field][0] == pytest.approx(63.4, abs=0.06)
    assert result[field].isna().tolist() == [False, True]
    assert "speed" in result["reason"][1]
