"""The dock: five steps above a line for progress and messages, and its dealings with the map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsDockWidget, QgsMapToolEmitPoint, QgsRubberBand
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QColor, QDesktopServices
from qgis.PyQt.QtWidgets import (
    QDialog,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...common.messages import tr
from ...processing.algorithm import GUIDE
from .finding import POLYGON
from .first_pages import AssessPage, CheckPage, DataPage
from .last_pages import RecordPage, ReviewPage
from .outcomes import Place
from .print_layout import add_layout
from .project_layers import result_layers, shape_of
from .state import ASSESSMENT, RECORD, REVIEW
from .widgets import ALERT, CALM, button, row, words
from .year import Year

_AROUND = 0.0005  # degrees shown round a feature, about 50 m


class Panel(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Menteki", iface.mainWindow())
        self.setObjectName("menteki_dock")
        self.setAcceptDrops(True)
        self.iface, self.canvas, self.project = iface, iface.mapCanvas(), QgsProject.instance()
        self.degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        self.year = year = Year(self.project)
        self.tool, self.outline = (
            QgsMapToolEmitPoint(self.canvas),
            QgsRubberBand(self.canvas, POLYGON),
        )
        self.outline.setStrokeColor(QColor("black"))
        self.outline.setFillColor(QColor(0, 0, 0, 0))
        self.outline.setWidth(3)
        self.pages = (
            DataPage(year),
            CheckPage(year),
            AssessPage(year),
            ReviewPage(year, self._take_clicks, self.zoom_to),
            RecordPage(year, self._lay_out),
        )
        self.setWidget(self._content())

        # Many signals come at once when a project loads or a layer is edited.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._look_again)
        year.changed.connect(self._soon.start)
        year.background.changed.connect(self.refresh)
        year.background.progressed.connect(self.progress.setValue)
        year.said.connect(self._say)
        year.reached.connect(self.tabs.setCurrentIndex)
        year.written.connect(lambda path: self._open(QUrl.fromLocalFile(path)))
        year.loaded.connect(self._show_layer)
        self.tool.canvasClicked.connect(self._pick)
        self.tabs.currentChanged.connect(self._enter)
        self.visibilityChanged.connect(self._enter)
        for page in (self.pages[1], self.pages[2]):
            page.problems.chosen.connect(self.zoom_to)
        self._connections = [
            self.project.cleared.connect(year.begin),
            self.project.readProject.connect(lambda _: year.begin()),
            self.project.layersAdded.connect(lambda _: self._soon.start()),
            self.project.layersRemoved.connect(lambda _: self._soon.start()),
            self.canvas.mapToolSet.connect(lambda *_: self._soon.start()),
        ]

    def _content(self) -> QWidget:
        self.tabs, self.message, self.progress = QTabWidget(), words(), QProgressBar()
        names = tr("1 Data"), tr("2 Check"), tr("3 Assess"), tr("4 Review"), tr("5 Report")
        for page, name in zip(self.pages, names):
            self.tabs.addTab(page, name)
        self.tabs.setUsesScrollButtons(False)
        self.tabs.setDocumentMode(True)
        self.tabs.tabBar().setExpanding(True)
        self.message.setTextFormat(Qt.TextFormat.PlainText)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.message.hide()
        self.working = row(
            self.progress, button("cancel", tr("Cancel"), self.year.background.cancel)
        )
        self.links = QLabel(
            f"<a href='command'>{tr('Show the commands')}</a> &nbsp; "
            f"<a href='guide'>{tr('Guide (in Japanese)')}</a>"
        )
        self.links.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.links.linkActivated.connect(
            lambda link: self._open(QUrl(GUIDE)) if link == "guide" else self._show_commands()
        )
        content = QWidget()
        layout = QVBoxLayout(content)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(self.tabs, 1)
        for widget in (self.message, self.working, self.links):
            layout.addWidget(widget)
        return content

    def remove(self) -> None:
        for connection in self._connections:
            QObject.disconnect(connection)
        self.year.close()
        self.year.blockSignals(True)
        self.blockSignals(True)
        self._soon.stop()
        self.canvas.unsetMapTool(self.tool)
        self.canvas.scene().removeItem(self.outline)
        self.iface.removeDockWidget(self)
        self.tool.deleteLater()
        self.deleteLater()

    def refresh(self) -> None:
        year, background = self.year, self.year.background
        for page in self.pages:
            page.refresh()
            page.setEnabled(not background.busy)
        self.pages[REVIEW].pick.setVisible(self.canvas.mapTool() is not self.tool)  # type: ignore[attr-defined]
        self.working.setVisible(background.busy)
        self.links.setVisible(not background.busy)
        self.progress.setFormat(f"{background.label} %p%")
        self.progress.setValue(int(background.feedback.progress()))
        self.outline.reset(POLYGON)
        if year.building and self._is_reviewing():
            self.outline.setToGeometry(shape_of(year.building.place), self.degrees)

    def _look_again(self) -> None:
        if self.isVisible():
            self.year.choices.find_layers()
        self.refresh()

    def _is_reviewing(self) -> bool:
        is_shown = self.isVisible() and self.tabs.currentIndex() == REVIEW
        return is_shown and self.year.is_current(ASSESSMENT)

    def _enter(self) -> None:
        if self._is_reviewing():
            self._take_clicks()
        elif self.canvas.mapTool() is self.tool:
            self.iface.actionPan().trigger()
        self.message.hide()
        self._soon.start()

    def _take_clicks(self) -> None:
        self.canvas.setMapTool(self.tool)

    def _pick(self, point: QgsPointXY, _button: Any) -> None:
        shown = self.canvas.mapSettings().destinationCrs()
        try:
            place = QgsCoordinateTransform(shown, self.degrees, self.project).transform(point)
        except QgsCsException:
            return
        self.year.pick(bytes(QgsGeometry.fromPointXY(place).asWkb()))

    def zoom_to(self, place: Place) -> None:
        shape = shape_of(place)
        self._show_box(shape.boundingBox().buffered(_AROUND), self.degrees)
        self.canvas.flashGeometries([shape], self.degrees)

    def _show_layer(self, layer: QgsVectorLayer) -> None:
        if not self.project.crs().isValid():
            self.project.setCrs(layer.crs())
        box, crs = layer.extent(), layer.crs()
        QTimer.singleShot(0, lambda: self._show_box(box, crs))  # after QGIS's own first zoom

    def _show_box(self, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> None:
        shown = self.canvas.mapSettings().destinationCrs()
        try:
            box = QgsCoordinateTransform(crs, shown, self.project).transformBoundingBox(box)
        except QgsCsException:
            return self._say(tr("This place lies outside the map's CRS."), True)
        self.canvas.setExtent(box)
        self.canvas.refresh()

    def _say(self, text: str, failed: bool) -> None:
        edge = ALERT if failed else CALM
        self.message.setStyleSheet(f"QLabel {{border: 2px solid {edge}; padding: 4px}}")
        self.message.setText(text)
        self.message.setVisible(bool(text))

    def _open(self, address: QUrl) -> None:
        if not QDesktopServices.openUrl(address):
            self._say(tr("Open {address} in a browser.", address=address.toString()), False)

    def _show_commands(self) -> None:
        dialog = QDialog(self)
        dialog.setWindowTitle(tr("Show the commands"))
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        text = QPlainTextEdit("\n\n".join(self.year.commands))
        text.setReadOnly(True)
        layout = QVBoxLayout(dialog)
        layout.addWidget(words(tr("Each step that you take is listed here as a command.")))
        layout.addWidget(text)
        dialog.resize(720, 420)
        dialog.show()
        text.moveCursor(text.textCursor().MoveOperation.End)

    def _lay_out(self) -> None:
        year, choices = self.year, self.year.choices
        of_record = year.record_folder is not None
        fiscal = year.years[-1] if of_record else year.fiscal_year
        found = result_layers(self.project, f"record {fiscal}" if of_record else "assessed")
        if not (found and found[0].featureCount()):
            return self._say(tr("The map has no results. Assess again."), True)
        title = tr("Road traffic noise, fiscal year {year}", year=fiscal or "–")
        numbers = year.recorded if year.is_current(RECORD) else {}
        if year.assessed and not of_record:
            numbers = year.assessed.numbers
        remark = tr("Each building shows its worst dwelling.")
        if numbers.get("rate") is not None:
            remark += " " + tr(
                "{rate:.1f} % of {dwellings:,.0f} dwellings meet both limits.", **numbers
            )
        beneath = [one for one in map(choices.layer, ("ROADS", "BUILDINGS")) if one is not None]
        title = f"{choices.get('AUTHORITY', '')} {title}".strip()
        self.iface.openLayoutDesigner(add_layout(self.project, found[0], beneath, title, remark))

    def dragEnterEvent(self, event: Any) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: Any) -> None:
        self.tabs.setCurrentIndex(0)
        self.year.add_downloads([Path(url.toLocalFile()) for url in event.mimeData().urls()])
