"""One section, chosen in QGIS, has the levels and counts that it has in the whole run."""

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from running import read, run, saved
from towns import estate, layer, road


@pytest.mark.parametrize("by", ["selection", "filter"])
def test_the_other_sections_are_heard_but_not_counted(qgis, tmp_path, by):
    ends = {"W": (-600, -50), "M": (-50, 50), "E": (50, 600)}
    roads = layer(*(road([(a, 0), (b, 0)], section=name) for name, (a, b) in ends.items()))
    files = saved(tmp_path, ROADS=roads, BUILDINGS=layer(*estate(length=200)))
    shown = QgsProject.instance().addMapLayer(QgsVectorLayer(str(files["ROADS"]), "roads"))
    (shown.selectByExpression if by == "selection" else shown.setSubsetString)("section = 'M'")
    chosen = QgsProcessingFeatureSourceDefinition(shown.id(), by == "selection")
    run("assess", **files | {"ROADS": chosen}, RECEIVERS=tmp_path / "part.gpkg")
    QgsProject.instance().removeMapLayer(shown)
    run("assess", **files, RECEIVERS=tmp_path / "whole.gpkg")

    fields = ["section", "laeq_d", "laeq_n", "result"]
    part, whole = (read(tmp_path / f"{name}.gpkg")[fields] for name in ("part", "whole"))
    assert len(part) == 32
    assert part.to_numpy().tolist() == whole[whole["section"] == "M"].to_numpy().tolist()
