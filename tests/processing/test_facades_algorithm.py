import geopandas as gpd
import pytest
import shapely
from qgis.core import QgsVectorLayer, QgsWkbTypes
from running import saved
from towns import house, layer, road

from menteki.processing.styling.kinds import style_layer


@pytest.fixture
def inputs(tmp_path):
    area = layer({"geometry": shapely.box(-20, 0, 20, 50)})
    buildings = layer(house(0, 20, 12, 6, floors=3), house(50, 20, floors=2))
    return saved(tmp_path, roads=layer(road()), buildings=buildings, area=area)


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_the_points_keep_their_height_in_every_format(front_end, inputs, tmp_path, ending):
    output, page = tmp_path / f"walls.{ending}", tmp_path / "walls.html"
    done = front_end("facades", **inputs, output=output, report=page)
    points = gpd.read_file(output)
    assert done.numbers["points"] == len(points) == 36
    assert sorted(set(points.geometry.z)) == [1.2, 4.2, 7.2]
    assert QgsWkbTypes.hasZ(QgsVectorLayer(str(output)).wkbType())
    assert "Wall 4" in page.read_text(encoding="utf-8")


@pytest.mark.usefixtures("qgis")
def test_the_layer_is_styled_for_the_map_and_the_3d_view(inputs, tmp_path):
    from front_ends import through_qgis

    space, output = pytest.importorskip("qgis._3d"), tmp_path / "walls.gpkg"
    through_qgis("facades", **inputs, output=output)
    assert "renderer-3d" in output.with_suffix(".qml").read_text(encoding="utf-8")
    walls = QgsVectorLayer(str(output))
    assert style_layer(walls)
    assert isinstance(walls.renderer3D(), space.QgsRuleBased3DRenderer)
    flat = walls.renderer().rootRule().children()[0].children()
    solid = walls.renderer3D().rootRule().children()
    assert flat[1].filterExpression() == '"need" > 20 AND "need" <= 25'
    assert [rule.filterExpression() for rule in solid] == [r.filterExpression() for r in flat[:-1]]
    assert {"LAeq, day (dB)", "LAeq, night (dB)"} < set(walls.styleManager().styles())
