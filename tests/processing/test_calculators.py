import geopandas as gpd
import pytest
import shapely
from qgis.core import (
    QgsFeature,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime
from running import Log, qgis_process, read, run, saved

pytestmark = pytest.mark.usefixtures("qgis")

RECORDS = "地点,code,count,L5,L50,L95\n川崎,007,3,75,65,55.5\n幸,010,,60,65,55\n"
LEQ = 65 + 19.5**2 / 94.016


def written(folder, text=RECORDS, name="in.csv", encoding="utf-8"):
    (folder / name).write_text(text, encoding=encoding)
    return folder / name


def estimated(folder, source, **parameters):
    results = run("leqfrompercentiles", INPUT=source, OUTPUT=folder / "out.gpkg", **parameters)
    return read(results["OUTPUT"])


@pytest.mark.parametrize(
    ("text", "name", "encoding"),
    [
        (RECORDS, "in.csv", "utf-8-sig"),
        ("騒音調査結果\n\n" + RECORDS, "in.CSV", "cp932"),
        (RECORDS, "in.csv", "utf-16"),
        (RECORDS.replace(",", "\t"), "in.txt", "utf-16"),
    ],
)
def test_text_files_keep_their_names_codes_and_numbers(tmp_path, text, name, encoding):
    rows = estimated(tmp_path, written(tmp_path, text, name, encoding))
    assert rows[["地点", "code", "L5"]].values.tolist() == [["川崎", "007", 75], ["幸", "010", 60]]
    assert rows["count"][0] == 3 and rows["count"].isna()[1]
    assert rows["leq_r90"][0] == pytest.approx(LEQ)
    assert rows["reason"][1] == "L5 is below L50"


def test_a_column_may_have_any_name(tmp_path):
    text = "geometry,,x,x,reason,fid,l50\na,b,c,d,e,f,60\n"
    row = estimated(tmp_path, written(tmp_path, text)).iloc[0]
    assert row.tolist()[:7] == [*"abcdef", 60]


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
def test_a_field_chosen_under_its_garbled_name_is_found(tmp_path, provider):
    path = written(tmp_path, RECORDS.replace("L5,", "上端値,"), encoding="cp932")
    layer = QgsVectorLayer(str(path) if provider == "ogr" else path.as_uri(), "in", provider)
    rows = estimated(tmp_path, layer, L5_FIELD=layer.fields().names()[3])
    assert rows["地点"][0] == "川崎" and rows["leq_r90"][0] == pytest.approx(LEQ)


def test_filters_selections_and_edits_of_a_text_layer_hold(tmp_path):
    layer = QgsVectorLayer(str(written(tmp_path)), "in")
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([2])
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert estimated(tmp_path, selected)["地点"].tolist() == ["幸"]
    layer.startEditing()
    layer.deleteFeature(2)
    assert estimated(tmp_path, layer.id())["地点"].tolist() == ["川崎"]
    layer.rollBack()
    layer.setSubsetString("code = '010'")
    assert estimated(tmp_path, layer)["地点"].tolist() == ["幸"]
    QgsProject.instance().removeMapLayer(layer)


def test_geometry_is_kept(tmp_path):
    point = shapely.Point(139.7, 35.5)
    frame = gpd.GeoDataFrame({"l50": [60]}, geometry=[point], crs=6668)
    text = written(tmp_path, "x,y,l50\n139.7,35.5,60\n").as_uri()
    points = QgsVectorLayer(f"{text}?xField=x&yField=y&crs=EPSG:6668", "in", "delimitedtext")
    for source in (saved(tmp_path, INPUT=frame)["INPUT"], points):
        rows = estimated(tmp_path, source)
        assert rows.geometry[0] == point and rows.crs.to_epsg() == 6668
        assert rows["leq_reg"][0] == pytest.approx(67.495)


@pytest.mark.parametrize("name", ["in.csv", "in.txt"])
def test_the_input_is_never_overwritten(tmp_path, name):
    path = written(tmp_path, "time,laeq\n2024/4/1 8:00,60\n2024/4/1 9:00,60\n", name)
    before = path.read_bytes()
    with pytest.raises(QgsProcessingException, match=r"Give REPORT a name that ends in \.html"):
        run("meterlog", INPUT=path, OUTPUT="TEMPORARY_OUTPUT", REPORT=path)
    assert path.read_bytes() == before


def test_a_fault_names_the_file_and_line_and_writes_nothing(tmp_path):
    path = written(tmp_path, "title\ntime,lae\n2024/4/1 8:00,90\n1/2/2024 8:00,90\n")
    with pytest.raises(QgsProcessingException, match=r"in\.csv.* 4, field 'time'"):
        run("lden", INPUT=path, OUTPUT=tmp_path / "out.gpkg")
    assert not (tmp_path / "out.gpkg").exists()


def test_options_of_every_kind_reach_the_function(tmp_path):
    path = written(tmp_path, "site,time,lae\n01,2024-04-01T12:00Z,110\n01,2024-04-03 12:00,110\n")
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "SUMMARY")}
    results = run("lden", INPUT=path, AREA_TYPE=1, QUIET_DAYS=True, UTC_OFFSET=0, **outputs)
    assert results["LDEN"] == pytest.approx(110 - 49.365 - 1.761, abs=0.001)
    assert read(outputs["SUMMARY"])[["site", "days", "result"]].values.tolist() == [
        ["01", 3, "met"]
    ]


def test_date_time_fields_and_several_outputs(tmp_path):
    layer = QgsVectorLayer("None?field=time:datetime&field=laeq:double", "log", "memory")
    for hour, level in ((21, 70.0), (22, 60.0)):
        feature = QgsFeature()
        feature.setAttributes([QDateTime(2024, 4, 1, hour, 0), level])
        layer.dataProvider().addFeature(feature)
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "SUMMARY", "GAPS")}
    log = Log()
    results = run("meterlog", log, INPUT=layer, REPORT=tmp_path / "report.html", **outputs)
    assert [results[name] for name in ("MEAS_D", "MEAS_N")] == pytest.approx([70, 60])
    assert results["LDEN"] is None and "Day LAeq (dB): 70" in log.lines
    assert [len(read(path)) for path in outputs.values()] == [5, 1, 0]
    assert "70.0" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_calculator_without_a_table_needs_no_output():
    results = run("trainpassby", DISTANCE=40, SPEED=72, CARS=10)
    assert results["DURATION"] == pytest.approx(13.8, abs=0.05)


def test_qgis_process_reads_a_file_that_qgis_cannot_open(tmp_path):
    text = "調査\n距離\t速度\t両数\t本数\tlmp\n25\t72\t10\t864\t80\n"
    written(tmp_path, text, "in.txt", "utf-16")
    done = qgis_process("menteki:railleq", cwd=tmp_path, INPUT="in.txt", OUTPUT="out.gpkg")
    assert done.returncode == 0, done.stderr
    assert read(tmp_path / "out.gpkg")["lae_dt"][0] == pytest.approx(86.64, abs=0.01)
