"""BY_AREA through QGIS and the command."""

import geopandas as gpd
import pytest
import shapely
from front_ends import through_command
from running import Log, read, run, saved
from towns import house, layer, road

pytestmark = pytest.mark.usefixtures("qgis")


def test_both_front_ends_write_it_only_with_an_area(tmp_path):
    sides = {"北町": shapely.box(-50, 0, 50, 50), "南村": shapely.box(-50, -50, 50, 0)}
    frames = {
        "roads": layer(road([(-600, 0), (600, 0)])),
        "buildings": layer(house(0, 20), house(20, 20), house(0, -20)),
        "area": layer(*({"name": name, "geometry": box} for name, box in sides.items())),
    }
    files = saved(tmp_path, **frames)
    given = {name.upper(): file for name, file in files.items()}
    outputs = {"RECEIVERS": "memory:", "BY_AREA": tmp_path / "by.gpkg"}
    run("assess", **given, **outputs)
    through_command("assess", **files, output=tmp_path / "all.gpkg")
    for table in read(outputs["BY_AREA"]), gpd.read_file(tmp_path / "all.gpkg", layer="by_area"):
        assert dict(zip(table["name"], table["dwellings"])) == {"北町": 2, "南村": 1}

    del given["AREA"]
    run("assess", log := Log(), **given, **outputs)
    assert "BY_AREA needs AREA, and was not written." in log.lines
