import geopandas as gpd
import pytest
from running import read, run

import menteki


def test_the_roads_come_back_with_one_set_of_corrections(front_end, tmp_path):
    roads = menteki.sample_town().roads.assign(corr_d=1.0)
    survey = menteki.sample_survey().measurements
    roads.to_file(tmp_path / "roads.gpkg")
    survey.to_file(tmp_path / "points.gpkg")
    apart = {"residuals": tmp_path / "residuals.gpkg"} if "qgis" in front_end.__name__ else {}
    done = front_end(
        "calibrate",
        roads=tmp_path / "roads.gpkg",
        measurements=tmp_path / "points.gpkg",
        output=tmp_path / "out.gpkg",
        **apart,
        report=tmp_path / "report.html",
    )
    output = gpd.read_file(tmp_path / "out.gpkg", layer="out" if apart else "roads")
    assert sorted(name for name in output if name.startswith("corr")) == ["corr_d", "corr_n"]
    assert (output.corr_d - output.cal_d).tolist() == pytest.approx([1] * len(roads))
    residuals = gpd.read_file(apart.get("residuals", tmp_path / "out.gpkg"), layer="residuals")
    assert sorted(residuals.meas_d) == sorted(survey.laeq_d)
    assert done.numbers["bias_d"] == pytest.approx(residuals.diff_d.mean(), abs=0.01)
    assert done.numbers["rmse_n"] == pytest.approx((residuals.left_n**2).mean() ** 0.5, abs=0.01)
    assert "Map of the residuals" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_switch_gives_the_interval_as_numbers_and_fields(qgis, tmp_path):
    town = menteki.sample_town()._asdict() | menteki.sample_survey()._asdict()
    files = {name.upper(): tmp_path / f"{name}.gpkg" for name in town}
    for name, frame in town.items():
        frame.to_file(files[name.upper()])
    outputs = {"RECEIVERS": tmp_path / "receivers.shp", "SUMMARY": tmp_path / "summary.gpkg"}
    results = run("assess", **files, **outputs, CALIBRATE=True)
    numbers = menteki.assess(**town, calibrate=True).numbers
    assert {name: results[name.upper()] for name in numbers} == numbers
    total = read(outputs["SUMMARY"]).iloc[-1]
    assert (total.rate_low, total.rate_high) == (numbers["rate_low"], numbers["rate_high"])
    assert total.at_stake > 0
    assert read(outputs["RECEIVERS"]).p_over.between(0, 1).all()
