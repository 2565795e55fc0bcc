"""Runs inside the QGIS desktop: goes from the menu through the dialog, twice, as a user would.

Writes what it saw to seen.json in the folder MENTEKI_DESKTOP, with pictures.
"""

import gc
import json
import os
import traceback
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QLabel, QTextEdit
from qgis.utils import iface, plugins, unloadPlugin

FOLDER = Path(os.environ["MENTEKI_DESKTOP"])
seen = {"runs": []}


def wait(signal, start, seconds=120):
    loop = QEventLoop()
    signal.connect(loop.quit)
    QTimer.singleShot(0, start)
    QTimer.singleShot(1000 * seconds, loop.quit)
    loop.exec()


def layers():
    """From the top of the layer tree."""
    found = []
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        layer = node.layer()
        entry = {"name": layer.name()}
        if isinstance(layer, QgsVectorLayer):
            items = layer.renderer().legendSymbolItems() if layer.isSpatial() else []
            entry.update(
                features=layer.featureCount(),
                legend=[item.label() for item in items],
                aliases=layer.attributeAliases(),
            )
        found.append(entry)
    return found


def menu_entries():
    menus = [a.menu() for a in iface.pluginMenu().actions() if "Menteki" in a.text()]
    return [action.text() for menu in menus for action in menu.actions()]


def drive():
    window = iface.mainWindow()
    window.resize(1400, 900)
    seen["menu"] = menu_entries()
    window.findChild(QAction, "menteki_sample").trigger()
    QTest.qWait(300)
    gc.collect()
    seen["dialogs_held"] = len(plugins["menteki"].menu.dialogs)
    seen["sample"] = layers()
    (dialog,) = (
        widget
        for widget in QApplication.topLevelWidgets()
        if isinstance(widget, QgsProcessingAlgorithmDialogBase) and widget.isVisible()
    )
    dialog.resize(1000, 850)
    QTest.qWait(200)
    seen["title"] = dialog.windowTitle()
    seen["labels"] = [label.text() for label in dialog.findChildren(QLabel)]
    dialog.grab().save(str(FOLDER / "dialog.png"))

    for _ in range(2):
        dialog.showParameters()
        wait(
            dialog.algorithmFinished,
            lambda: QTest.mouseClick(dialog.runButton(), Qt.MouseButton.LeftButton),
        )
        results = dialog.results()
        report = Path(results["REPORT"]).read_text(encoding="utf-8")
        seen["runs"].append(
            {"dwellings": results["DWELLINGS"], "report": report, "layers": layers()}
        )
    seen["log"] = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.grab().save(str(FOLDER / "log.png"))
    dialog.close()

    canvas = iface.mapCanvas()
    wait(canvas.mapCanvasRefreshed, canvas.refresh, seconds=20)
    QTest.qWait(300)
    window.grab().save(str(FOLDER / "desktop.png"))
    own = iface.addVectorLayer("Polygon?crs=EPSG:6677", "own", "memory")
    iface.setActiveLayer(own)
    window.findChild(QAction, "menteki_style").trigger()
    seen["own_colour"] = own.renderer().symbol().color().name()
    unloadPlugin("menteki")
    seen["menu_after_unloading"] = menu_entries()


def main():
    try:
        drive()
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen), encoding="utf-8")
    os._exit(0)  # quitting would ask whether to save the project


QTimer.singleShot(500, main)
