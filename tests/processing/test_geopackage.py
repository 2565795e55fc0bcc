"""Reading a GeoPackage by SQL gives what QGIS gives."""

import pandas as pd
import pytest
import shapely
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsRectangle,
    QgsVectorLayer,
)
from towns import house, layer

import menteki
from menteki.processing.reading import features as reading
from menteki.processing.reading.files import whole_geopackage
from menteki.processing.reading.geopackage import read_rows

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
    monkeypatch.setattr(reading, "_MANY", 0)
    buildings, context = QgsVectorLayer(str(file)), QgsProcessingContext()
    source, place = (
        QgsProcessingFeatureSource(buildings, context),
        whole_geopackage(buildings, context),
    )
    assert read_rows(*place, source.fields().names(), window).ids == ids
    arguments = source, menteki.Runner(), window and QgsRectangle(*window)
    pd.testing.assert_frame_equal(
        reading.read_frame(*arguments, place), reading.read_frame(*arguments)
    )


def test_a_layer_that_is_more_or_less_than_its_file_is_left_to_qgis(file):
    buildings, context = QgsVectorLayer(str(file)), QgsProcessingContext()
    context.temporaryLayerStore().addMapLayer(buildings)
    assert whole_geopackage(buildings.id(), context) == (file, None)
    assert (
        whole_geopackage(QgsProcessingFeatureSourceDefinition(buildings.id(), True), context)
        is None
    )
    assert read_rows(file, None, [*buildings.fields().names(), "joined"], None) is None
    buildings.setSubsetString("floors = 2")
    assert whole_geopackage(buildings, context) is None
    buildings.setSubsetString("")
    buildings.startEditing()
    assert whole_geopackage(buildings, context) is None
    buildings.rollBack()
