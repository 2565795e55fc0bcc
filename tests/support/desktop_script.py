"""Runs inside the QGIS desktop: does the tutorial through the menu and the dialogs.

Writes what it saw to seen.json in the folder MENTEKI_DESKTOP, with the guide's pictures.
"""

import gc
import json
import os
import traceback
from pathlib import Path

import processing
from qgis.core import QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEventLoop, QObject, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QTextCursor, QTextDocument
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDialogButtonBox,
    QDockWidget,
    QLabel,
    QTextEdit,
)
from qgis.utils import iface, plugins, unloadPlugin

FOLDER = Path(os.environ["MENTEKI_DESKTOP"])
PROJECT, WINDOW = QgsProject.instance(), iface.mainWindow()
seen = {"runs": {}, "opened": []}


class Browser(QObject):
    @pyqtSlot(QUrl)
    def open(self, url):
        seen["opened"].append(url.toLocalFile())


def wait(signal, start, seconds=120):
    loop = QEventLoop()
    signal.connect(loop.quit)
    QTimer.singleShot(0, start)
    QTimer.singleShot(1000 * seconds, loop.quit)
    loop.exec()


def click(button):
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def picture(widget, name):
    QTest.qWait(200)
    widget.grab().save(str(FOLDER / f"{name}.png"))


def map_picture(name, hidden=()):
    for layer in hidden:
        node = PROJECT.layerTreeRoot().findLayer(layer)
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)
    canvas = iface.mapCanvas()
    iface.messageBar().clearWidgets()
    QTest.qWait(200)
    wait(canvas.mapCanvasRefreshed, canvas.refresh, seconds=20)
    iface.layerTreeView().scrollToTop()
    picture(WINDOW, name)


def layers():
    """From the top of the layer tree."""
    found = []
    for node in PROJECT.layerTreeRoot().findLayers():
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


def menus():
    return [a.menu() for a in iface.pluginMenu().actions() if "Menteki" in a.text()]


def choose(entry):
    WINDOW.findChild(QAction, f"menteki_{entry}").trigger()
    QTest.qWait(300)


def shown_dialog():
    (dialog,) = (
        widget
        for widget in QApplication.topLevelWidgets()
        if isinstance(widget, QgsProcessingAlgorithmDialogBase) and widget.isVisible()
    )
    return dialog


def run(dialog, name):
    """Presses Run, and returns the results and the ids of the new layers."""
    earlier = set(PROJECT.mapLayers())
    dialog.showParameters()
    wait(dialog.algorithmFinished, lambda: click(dialog.runButton()))
    results = dialog.results()
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    assert results, log
    numbers = {key: value for key, value in results.items() if isinstance(value, (int, float))}
    seen["runs"][name] = {"numbers": numbers, "layers": layers(), "log": log}
    if "REPORT" in results:
        (FOLDER / f"{name}.html").write_bytes(Path(results["REPORT"]).read_bytes())
    return results, set(PROJECT.mapLayers()) - earlier


def from_toolbox(name, parameters):
    dialog = processing.createAlgorithmDialog(f"menteki:{name}", parameters)
    dialog.show()
    made = run(dialog, name)
    dialog.close()
    return made


def pave(roads, pavement):
    """As in the attribute table."""
    roads.startEditing()
    for line in roads.getFeatures("section = '0301'"):
        roads.changeAttributeValue(line.id(), roads.fields().lookupField("pavement"), pavement)
    roads.commitChanges()


def tutorial():
    (menu,) = menus()
    seen["menu"] = [action.text() for action in menu.actions() if action.text()]
    menu.adjustSize()
    picture(menu, "menu")
    choose("sample")
    gc.collect()
    seen["dialogs_held"] = len(plugins["menteki"].menu.dialogs)
    seen["sample"] = layers()
    dialog = shown_dialog()
    dialog.resize(960, 860)
    seen["title"] = dialog.windowTitle()
    seen["labels"] = [label.text() for label in dialog.findChildren(QLabel)]
    picture(dialog, "dialog")
    click(dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help))
    given = dialog.createProcessingParameters()

    before, first = run(dialog, "assess")
    log = dialog.findChild(QTextEdit, "txtLog")
    log.find("'tunnel'", QTextDocument.FindFlag.FindBackward)  # scrolls up to the first note
    log.moveCursor(QTextCursor.MoveOperation.StartOfLine)
    picture(dialog, "log")
    town = PROJECT.mapLayer(given["ZONES"]).extent()
    east = QgsRectangle(town.center().x(), town.yMinimum(), town.xMaximum(), town.yMaximum())
    iface.mapCanvas().setExtent(east.buffered(-30))
    map_picture("result")

    roads = PROJECT.mapLayer(given["ROADS"])
    pave(roads, "porous")
    after, second = run(dialog, "porous")
    pave(roads, "dense")
    dialog.close()
    WINDOW.findChild(QDockWidget, "ResultsViewer").hide()
    QTest.qWait(200)
    iface.mapCanvas().setExtent(town)
    _, changes = from_toolbox(
        "compare", {"BEFORE": before["RECEIVERS"], "AFTER": after["RECEIVERS"]}
    )
    map_picture("change", hidden=first | second)

    sound = ("ROADS", "BUILDINGS", "MEASUREMENTS", "CALIBRATE")
    from_toolbox("noisemap", {key: given[key] for key in sound})
    map_picture("noisemap", hidden=changes)

    choose("plan")
    dialog = shown_dialog()
    seen["plan_given"] = {
        key: [str(one[key]) for one in (given, dialog.createProcessingParameters())]
        for key in ("ROADS", "BUILDINGS", "ZONES", "MEASUREMENTS", "HOUSEHOLDS", "CALIBRATE")
    }
    dialog.setParameters({"BUDGET": 50_000_000})
    run(dialog, "plan")
    dialog.close()


def drive():
    WINDOW.resize(1200, 720)
    WINDOW.findChild(QDockWidget, "Browser").hide()
    QDesktopServices.setUrlHandler("file", browser := Browser(), "open")
    tutorial()
    choose("guide")
    QDesktopServices.unsetUrlHandler("file")
    del browser

    own = iface.addVectorLayer("Polygon?crs=EPSG:6677", "own", "memory")
    iface.setActiveLayer(own)
    choose("style")
    seen["own_colour"] = own.renderer().symbol().color().name()
    unloadPlugin("menteki")
    seen["menus_after_unloading"] = len(menus())


def main():
    try:
        drive()
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen), encoding="utf-8")
    os._exit(0)  # quitting would ask whether to save the project


QTimer.singleShot(500, main)
