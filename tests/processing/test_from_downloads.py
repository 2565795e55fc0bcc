import shutil

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from running import ROOT, qgis_process, read, run

import menteki


def test_the_model_is_listed_whole_and_opens_in_the_designer(qgis):
    listed = QgsApplication.processingRegistry().algorithmById("menteki:fromdownloads")
    assert listed.parameterDefinition("assess:REPORT").description() == "Report"
    assert listed.parameterDefinition("ROAD_NAMES").type() == "file"
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "resources/models/from_downloads.model3"))
    assert model.canExecute()[0]


def test_the_model_takes_files_as_downloaded_and_leaves_nothing_beside_them(qgis, data, tmp_path):
    (folder := tmp_path / "downloads").mkdir()
    buildings = shutil.copy(min((data / "plateau").glob("*.gml")), folder / "bldg.gml")
    west, south, east, north = menteki.read_own_format(buildings).total_bounds
    middle = (south + north) / 2
    (folder / "map.osm").write_text(
        f'<osm version="0.6"><node id="1" lat="{middle}" lon="{west}"/>'
        f'<node id="2" lat="{middle}" lon="{east}"/><way id="1"><nd ref="1"/><nd ref="2"/>'
        '<tag k="highway" v="trunk"/><tag k="ref" v="20"/></way></osm>'
    )
    (folder / "points.csv").write_text(
        f"緯度,経度,昼間等価騒音レベル(dB)\n{middle + 5e-5},{(west + east) / 2},70\n", "cp932"
    )
    run(
        "fromdownloads",
        ROADS=folder / "map.osm",
        HOURLY=data / "census/zkntrf13.csv",
        CEN_AREA="13113",
        BUILDINGS=buildings,
        MEASUREMENTS=folder / "points.csv",
        **{
            "prepareroads:OUTPUT": tmp_path / "roads.shp",
            "assess:RECEIVERS": tmp_path / "receivers.gpkg",
            "assess:REPORT": tmp_path / "report.html",
        },
    )
    assert set(read(tmp_path / "receivers.gpkg").section) == {"国道20号"}
    assert {file.name for file in folder.iterdir()} == {"bldg.gml", "map.osm", "points.csv"}


def test_sasazuka_goes_from_downloads_to_the_report(data, tmp_path):
    town, survey = data / "sasazuka.gpkg", data / "shibuya_survey.gpkg"
    outputs = {
        "prepareroads:OUTPUT": tmp_path / "roads.gpkg",
        "assess:RECEIVERS": tmp_path / "receivers.gpkg",
        "assess:REPORT": tmp_path / "report.html",
    }
    done = qgis_process(
        "menteki:fromdownloads",
        ROADS=f"{town}|layername=osm_roads",
        HOURLY=data / "census/zkntrf13.csv",
        CEN_AREA=13100,
        BUILDINGS=f"{town}|layername=buildings",
        ZONES=f"{town}|layername=zones",
        HOUSEHOLDS=f"{survey}|layername=households",
        MEASUREMENTS=f"{survey}|layername=measurements",
        **outputs,
    )
    assert done.returncode == 0, done.stderr
    roads, receivers = read(tmp_path / "roads.gpkg"), read(tmp_path / "receivers.gpkg")
    main = roads[roads.highway.isin(["trunk", "primary", "secondary"])]
    assert main.length[main.light_d > 0].sum() >= 0.9 * main.length.sum()
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "首都高速4号新宿線" in report
    assert "typical count of their route" in report
    assert "Give SECTIONS" in done.stdout + done.stderr
    assert f"{receivers.dwellings.sum():,.0f} dwellings" in report

    on_road = receivers["flags"].str.contains("on_road", na=False)
    assert receivers.dwellings[on_road].sum() < 0.03 * receivers.dwellings.sum()
