import pandas as pd
import pytest
import shapely
from running import run, saved
from towns import example_level, house, layer, road


@pytest.mark.usefixtures("qgis")
def test_it_writes_the_table_and_the_pictures(tmp_path):
    line = layer({"geometry": shapely.LineString([(0, 0), (0, 50)])})
    inputs = saved(tmp_path, ROADS=layer(road()), BUILDINGS=layer(house(0, 30)), LINE=line)
    table, page = tmp_path / "levels.csv", tmp_path / "section.html"
    run("crosssection", METHOD=2, OUTPUT=table, REPORT=page, **inputs)
    levels = pd.read_csv(table).set_index(["distance", "height"])["laeq_d"]
    assert levels[20, 1.2] == pytest.approx(example_level(20), abs=0.1)
    assert page.read_text(encoding="utf-8").count("<figure>") == 2
