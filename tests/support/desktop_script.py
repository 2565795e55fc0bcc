"""Runs inside the QGIS desktop: does the tutorial through the menu and the panel.

Writes what it saw to seen.json in the folder MENTEKI_DESKTOP, with the guide's pictures.
"""

import gc
import json
import os
import shutil
import sys
import time
import traceback
from pathlib import Path

from qgis.core import QgsLayoutExporter, QgsPointXY, QgsProject
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QEventLoop, QObject, QPoint, QSize, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDialog,
    QDockWidget,
    QFileDialog,
    QLabel,
    QWidget,
)
from qgis.utils import iface, plugins, unloadPlugin

FOLDER = Path(os.environ["MENTEKI_DESKTOP"])
EXTENT = os.environ["MENTEKI_EXTENT"]
PROJECT, WINDOW = QgsProject.instance(), iface.mainWindow()
seen = {"opened": []}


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
    QTest.qWait(100)
    widget.grab().save(str(FOLDER / f"{name}.png"))


def map_picture(name):
    canvas = iface.mapCanvas()
    iface.messageBar().clearWidgets()
    QTest.qWait(50)
    wait(canvas.mapCanvasRefreshed, canvas.refresh, seconds=20)
    picture(WINDOW, name)


def menus():
    return [a.menu() for a in iface.pluginMenu().actions() if "Menteki" in a.text()]


def choose(entry):
    WINDOW.findChild(QAction, f"menteki_{entry}").trigger()
    QTest.qWait(100)


def panel():
    return plugins["menteki"].menu.panel


def part(name):
    return panel().findChild(QWidget, name)


def settle():
    """Until the background is idle. Sleeping lets its thread run, which qWait does not."""
    for _ in range(2):
        while panel().year.background.busy:
            time.sleep(0.02)
            QApplication.processEvents()
        QTest.qWait(30)
    return panel().message.text() if panel().message.isVisible() else ""


def press(name, file=None, waiting=True):
    """Gives the panel's message. `file` is what the user picks if asked."""
    QFileDialog.getSaveFileName = QFileDialog.getOpenFileName = lambda *_, **__: (str(file), "")
    assert part(name).isVisible(), (name, settle())
    assert part(name).isEnabled(), (name, settle())
    click(part(name))
    return settle() if waiting else None


def document(name):
    count, message = len(seen["opened"]), press(name)
    assert len(seen["opened"]) == count + 1, message
    path = Path(seen["opened"][-1])
    shutil.copy(path, FOLDER / f"{name}{path.suffix}")


def step(number):
    panel().tabs.setCurrentIndex(number - 1)
    settle()


def shown_text():
    labels = panel().tabs.currentWidget().findChildren(QLabel)
    return "\n".join(label.text() for label in labels if label.isVisible())


def chosen(key):
    return panel().year.choices.layer(key)


def edit(layer, where, **values):
    """As in the attribute table."""
    layer.startEditing()
    for feature in layer.getFeatures(where):
        for name, value in values.items():
            layer.changeAttributeValue(feature.id(), layer.fields().lookupField(name), value)
    layer.commitChanges()
    settle()


def click_building(bldg_id):
    canvas = iface.mapCanvas()
    shape = next(chosen("BUILDINGS").getFeatures(f"bldg_id = '{bldg_id}'")).geometry()
    canvas.setExtent(shape.boundingBox().buffered(150))
    canvas.setCenter(QgsPointXY(canvas.center().x() + 150, canvas.center().y()))
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(shape.centroid().asPoint()))
    at = QPoint(round(pixel.x()), round(pixel.y()))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=at)
    settle()


def dwellings_on_map():
    (layer,) = (
        one
        for one in PROJECT.mapLayers().values()
        if one.customProperty("menteki/result") == "assessed"
    )
    return sum(feature["dwellings"] for feature in layer.getFeatures())


def data_and_check():
    choose("panel")
    picture(panel(), "empty")
    panel().year.add_downloads([FOLDER / "zkntrf13.csv", FOLDER / "unknown.txt"])
    picture(panel(), "census")
    panel().year.choices.update({"HOURLY": None})
    settle()
    press("sample")
    if EXTENT == "thinned":
        spared = chosen("BUILDINGS").getFeatures("to_int(right(bldg_id, 4)) % 5 != 1")
        chosen("BUILDINGS").dataProvider().deleteFeatures([one.id() for one in spared])
    assert PROJECT.write(str(FOLDER / "town.qgz"))
    map_picture("data")
    seen["size"] = [WINDOW.width(), WINDOW.height(), panel().width()]
    press("settings")
    picture(dialog := panel().findChild(QDialog), "settings")
    dialog.close()

    traffic = next(chosen("ROADS").getFeatures("section = '0301'"))["light_d"]
    edit(chosen("ROADS"), "section = '0301'", light_d=-5)
    press("check")
    seen["blocked"] = not part("to_assess").isEnabled()
    panel().pages[1].problems.anchorClicked.emit(QUrl("0/0"))
    seen["zoomed_to"] = list(iface.mapCanvas().center())
    map_picture("check")
    edit(chosen("ROADS"), "section = '0301'", light_d=traffic)
    press("check_again")
    picture(panel(), "checked")
    press("to_assess")


def assess_and_review():
    picture(panel(), "before")
    seen["path_offered"] = panel().pages[2].heights.isVisible()
    press("assess", waiting=False)
    panel().grab().save(str(FOLDER / "busy.png"))
    seen["cancelled"] = [press("cancel"), panel().year.assessed is None]
    press("assess")
    seen["assessed"] = shown_text()
    iface.mapCanvas().setExtent(chosen("BUILDINGS").extent())
    map_picture("result")

    press("to_review")
    picture(panel(), "unpicked")
    click_building("B0001")
    seen["explanation"] = panel().pages[3].explanation.toPlainText()
    document("sheet")
    map_picture("review")


def correct():
    document("facades")
    seen["dwellings"] = [dwellings_on_map()]
    for dwellings in (30, 12):
        press("correct")
        part("dwellings").setValue(dwellings)
        part("note").setText("郵便受けで確認")
        picture(panel(), "correct")
        press("apply")
        seen["dwellings"].append(dwellings_on_map())
    picture(panel(), "corrected")
    press("undo")
    seen["dwellings"].append(dwellings_on_map())
    seen["corrections"] = chosen("CORRECTIONS").source()
    press("to_record")


def record_two_years():
    picture(panel(), "unrecorded")
    document("report")
    document("plan")
    seen["recorded"] = [press("record", FOLDER / "ledger.gpkg"), shown_text()]
    document("workbook")
    picture(panel(), "record")
    press("layout")
    (layout,) = PROJECT.layoutManager().layouts()
    seen["layout"] = [type(item).__name__ for item in layout.items()]
    QgsLayoutExporter(layout).renderPageToImage(0, QSize(), 80).save(str(FOLDER / "layout.png"))
    for designer in iface.openLayoutDesigners():
        designer.close()

    # A year later, in a new project.
    assert PROJECT.write()
    remembered = dict(panel().year.choices.values)
    PROJECT.clear()
    settle()
    assert PROJECT.read(str(FOLDER / "town.qgz"))
    settle()
    seen["remembered"] = panel().year.choices.values == remembered
    PROJECT.clear()
    settle()
    press("ledger", FOLDER / "ledger.gpkg")
    picture(panel(), "next")
    edit(chosen("ROADS"), "section = '0301'", year=2026, pavement="porous")
    step(3)
    press("assess")
    picture(panel(), "second")
    step(5)
    press("record")
    document("history")
    seen["commands"] = list(panel().year.commands)
    panel().links.linkActivated.emit("command")
    picture(dialog := panel().findChildren(QDialog)[-1], "commands")
    dialog.close()


def interrupt():
    edit(chosen("ROADS"), "section = '0301'", pavement="dense")
    step(3)
    seen["outdated"] = part("assess").isVisible()
    panel().year.record()
    PROJECT.clear()
    settle()
    seen["after_closing"] = [len(PROJECT.mapLayers()), panel().year.choices.values]

    press("sample")
    panel().year.choices.update({}, anew=True)
    settle()
    seen["found"] = {key: chosen(key).name() for key in panel().year.choices.values}
    edit(chosen("BUILDINGS"), "use = '住宅'", floors=8)
    press("check")
    press("to_assess")
    picture(panel(), "tall")
    seen["path_offered"] = [seen["path_offered"], panel().pages[2].heights.isVisible()]
    for entry in ("assess", "plan", "downloads"):
        choose(entry)
    gc.collect()
    dialogs = plugins["menteki"].menu.dialogs
    seen["dialogs"] = [
        one.algorithm().name()
        for one in dialogs
        if isinstance(one, QgsProcessingAlgorithmDialogBase) and one.isVisible()
    ]
    for dialog in dialogs:
        dialog.close()
    choose("guide")
    own = iface.addVectorLayer("Polygon?crs=EPSG:6677", "own", "memory")
    iface.setActiveLayer(own)
    choose("style")
    seen["own_colour"] = own.renderer().symbol().color().name()

    step(5)
    press("plan", waiting=False)
    time.sleep(0.3)
    unloadPlugin("menteki")
    QTest.qWait(300)
    dock = WINDOW.findChild(QDockWidget, "menteki_dock")
    seen["after_unloading"] = [len(menus()), dock is not None and dock.isVisible()]


def drive():
    WINDOW.resize(1366, 700)  # what a screen of 1366 × 768 leaves beside its bars
    WINDOW.findChild(QDockWidget, "Browser").hide()
    QDesktopServices.setUrlHandler("file", browser := Browser(), "open")
    (menu,) = menus()
    seen["menu"] = [action.text() for action in menu.actions() if action.text()]
    menu.adjustSize()
    picture(menu, "menu")
    data_and_check()
    assess_and_review()
    if EXTENT != "review":
        correct()
        record_two_years()
        interrupt()
    QDesktopServices.unsetUrlHandler("file")
    del browser


def main():
    raised = []
    sys.excepthook = lambda *error: raised.append("".join(traceback.format_exception(*error)))
    try:
        drive()
    except Exception:
        raised.append(traceback.format_exc())
        picture(WINDOW, "failure")
    if raised:
        seen["error"] = "\n".join(raised)
    (FOLDER / "seen.json").write_text(json.dumps(seen), encoding="utf-8")
    os._exit(0)  # quitting would ask whether to save the project


QTimer.singleShot(500, main)
