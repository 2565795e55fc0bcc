"""Reading a GeoPackage by SQL gives what QGIS gives."""

import pandas as pd
import pytest
import shapely
from qgis.core import QgsRectangle, QgsVectorLayer
from towns import house, layer

import menteki
from menteki.inputs.sources.geopackage import read_rows
from menteki.processing.reading import features as reading
from menteki.processing.reading.snapshot import Snapshot

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def file(tmp_path):
    raised = shapely.force_3d(shapely.box(0, 50, 9, 59), 4)
    rows = [house(0, 25, **{'名 "称"': "髙"}, floors=2), {"geometry": None}, {"geometry": raised}]
    path = tmp_path / "町 #1?.gpkg"
    layer(*rows, house(9000, 9000, floors=3)).to_file(tmp_path / "a.gpkg", layer="建 物")
    return (tmp_path / "a.gpkg").rename(path)


@pytest.mark.parametrize(
    ("window", "ids"),
    [(None, [1, 2, 3, 4]), ((-99, -99, 99, 99), [1, 2, 3]), ((500, 500, 600, 600), [1, 2, 3, 4])],
)
def test_both_ways_give_the_same_frame(file, monkeypatch, window, ids):
    source = Snapshot(QgsVectorLayer(str(file)))
    assert read_rows(*source.geopackage, source.fields.names(), window).ids == ids

    def frame():
        rows = reading.given_rows(source, menteki.Runner(), window and QgsRectangle(*window))
        return reading.frame_from(rows, source)

    by_features = frame()
    monkeypatch.setattr(reading, "_MANY", 0)
    pd.testing.assert_frame_equal(frame(), by_features)


def test_a_layer_that_is_more_or_less_than_its_file_is_left_to_qgis(file):
    buildings = QgsVectorLayer(str(file))
    assert Snapshot(buildings).geopackage == (file, None)
    assert read_rows(file, None, [*buildings.fields().names(), "joined"], None) is None
    buildings.setSubsetString("floors = 2")
    assert Snapshot(buildings).geopackage is None
    buildings.setSubsetString("")
    buildings.startEditing()
    assert Snapshot(buildings).geopackage is None
    buildings.rollBack()
