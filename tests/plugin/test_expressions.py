import pytest
from qgis.core import QgsExpression
from running import qgis_process, read

from menteki.plugin import expressions


@pytest.fixture(autouse=True)
def registered(qgis):
    expressions.register()


@pytest.mark.parametrize(
    ("text", "level"),
    [
        ("db_sum(60, 60)", 63.0103),
        ("db_sum(array(60, NULL, 60), 60, '６０ dB')", 66.0206),
        ("db_sum(NULL)", None),
        ("db_sum(array())", None),
        ("db_mean(60, NULL, 70)", 67.4036),
        ("db_mean(array(0, 0))", 0),
        ("db_diff(70, 60)", 69.5424),
        ("db_diff(db_sum(50, 55), 55)", 50),
        ("db_diff(60, 60)", None),
        ("db_diff(60, 70)", None),
        ("db_diff(60, NULL)", None),
    ],
)
def test_decibel_arithmetic(text, level):
    expression = QgsExpression(text)
    assert expression.evaluate() == pytest.approx(level, abs=1e-4)
    assert not expression.hasParserError() and not expression.hasEvalError()


@pytest.mark.parametrize("text", ["db_sum('loud')", "db_diff(array(1, 2), 1)", "db_mean(1e9)"])
def test_what_is_no_level_is_an_error(text):
    expression = QgsExpression(text)
    expression.evaluate()
    assert "not a level" in expression.evalErrorString()


def test_the_functions_come_and_go_with_the_plugin():
    expressions.unregister()
    assert not QgsExpression.isFunctionName("db_sum")
    expressions.register()
    assert QgsExpression("db_sum(50)").evaluate() == pytest.approx(50)


def test_they_work_on_aggregates_in_qgis_process(tmp_path):
    (tmp_path / "in.csv").write_text("site,level\na,60\na,60\nb,50\n")
    done = qgis_process(
        "native:fieldcalculator",
        INPUT=tmp_path / "in.csv",
        OUTPUT=tmp_path / "out.gpkg",
        FIELD_NAME="total",
        FORMULA='db_sum(array_agg("level", "site"))',
    )
    assert done.returncode == 0, done.stderr
    totals = read(tmp_path / "out.gpkg")["total"]
    assert totals.tolist() == pytest.approx([63.0103, 63.0103, 50], abs=1e-4)
