import shutil

import demo
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QImage


def test_the_demo_makes_a_project_that_opens_styled_wherever_it_is_moved(qgis, tmp_path, capsys):
    demo.main(tmp_path / "made")
    assert "Achievement rate (%): " in capsys.readouterr().out
    folder = shutil.move(tmp_path / "made", tmp_path / "moved")
    for sidecar in folder.glob("*.qml"):
        sidecar.unlink()

    project = QgsProject()
    assert project.read(str(folder / "demo.qgz"))
    layers = list(project.mapLayers().values())
    assert len(layers) == 11
    assert all(layer.isValid() for layer in layers)
    renderers = {layer.renderer().type() for layer in layers if layer.isSpatial()}
    assert renderers >= {"categorizedSymbol", "RuleRenderer", "singlebandpseudocolor"}
    assert (folder / "report.html").stat().st_size > 10_000
    colours = set(QImage(str(folder / "demo.png")).colorTable())
    assert {0xFF6DB8E8, 0xFFE77A3C} < colours  # a result class and a level class
