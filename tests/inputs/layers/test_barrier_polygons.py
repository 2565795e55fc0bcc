import pytest
import shapely
from running import read, saved
from towns import example_level, house, layer, road


def test_a_thin_polygon_screens_as_its_line_does(front_end, tmp_path):
    levels = []
    for shape in (shapely.LineString([(-200, 6), (200, 6)]), shapely.box(-200, 6, 200, 6.3)):
        folder = tmp_path / shape.geom_type
        folder.mkdir()
        screen = layer({"height": 4, "geometry": shape})
        files = saved(folder, roads=layer(road()), buildings=layer(house(0, 12)), barriers=screen)
        front_end("assess", **files, output=folder / "out.gpkg")
        levels.append(read(folder / "out.gpkg")["laeq_d"].iloc[0])
    assert levels[1] == pytest.approx(levels[0], abs=1)
    assert levels[1] < example_level(11) - 10
