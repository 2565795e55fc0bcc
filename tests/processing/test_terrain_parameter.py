import zipfile

import pytest
import shapely
from elevation import geotiff
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)
from towns import CRS

from menteki.common.errors import InputError
from menteki.common.notes import Notes
from menteki.inputs.layers.terrain.reading import read_terrain
from menteki.processing.reading.files import elevation_file

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def raster(tmp_path):
    path = geotiff(tmp_path / "a.tif", lambda x, y: 20 + x / 10, half=100)
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(path, "a.tif")
    return path


@pytest.mark.parametrize("source", ["{}/a.tif", "/vsizip/{}/a.zip/a.tif"])
def test_a_layer_of_the_project_is_read_from_its_file(raster, source):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    layer = project.addMapLayer(QgsRasterLayer(source.format(raster.parent), "DEM"))
    road = shapely.LineString([(0, 0), (50, 0)])
    for value in (layer, layer.id(), "DEM", str(raster)):
        terrain = read_terrain(elevation_file(value, context), CRS, [road], 20, Notes())
        assert terrain.height([30, 0]) == pytest.approx(23)


def test_a_crs_that_is_set_in_qgis_alone_is_not_passed_over(raster):
    layer = QgsRasterLayer(str(raster), "DEM")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:30169"))
    with pytest.raises(InputError, match="DEM has another CRS"):
        elevation_file(layer, None)


def test_map_tiles_are_refused(tmp_path):
    layer = QgsRasterLayer(
        f"type=xyz&url={tmp_path.as_uri()}/{{z}}/{{x}}/{{y}}.png", "Tiles", "wms"
    )
    with pytest.raises(InputError, match="Tiles is not a raster file"):
        elevation_file(layer, None)


def test_a_no_data_value_that_is_set_on_the_layer(tmp_path):
    path = geotiff(tmp_path / "a.tif", lambda x, y: 20 - 7.7 * (abs(x - 30) < 10), half=100)
    layer, road = QgsRasterLayer(str(path), "DEM"), shapely.LineString([(0, 0), (50, 0)])
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(12.3, 12.3)])
    terrain = read_terrain(elevation_file(layer, None), CRS, [road], 20, Notes())
    assert terrain.height([30, 0]) == pytest.approx(20)
