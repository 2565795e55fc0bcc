"""The entries under Plugins ▸ Menteki."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingException, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction
from qgis.utils import isPluginLoaded

from ..common.messages import tr
from ..processing.algorithm import GUIDE, ICON
from ..processing.styling.calculators import name_calculated
from ..processing.styling.kinds import style_background, style_layer

_TITLE = "&Menteki"
_SAMPLE_LAYERS = ("ROADS", "BUILDINGS", "ZONES", "MEASUREMENTS", "HOUSEHOLDS")


class Menu:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.actions = []
        self.dialogs: list[Any] = []  # in QGIS 4 a dialog lives only while Python refers to it
        self.for_plan: dict[str, Any] = {}  # a plan needs the same inputs as its assessment
        QgsProject.instance().cleared.connect(self._forget)
        for name, label, act in (
            ("assess", tr("Assess road noise…"), self.open_dialog),
            ("plan", tr("Plan measures…"), self.open_plan),
            ("sample", tr("Try it on the sample town…"), self.try_sample),
            ("style", tr("Style the selected layers"), self.style_selected),
            ("guide", tr("Guide (in Japanese)"), self.open_guide),
        ):
            action = QAction(QIcon(ICON), label, iface.mainWindow())
            action.setObjectName(f"menteki_{name}")
            action.triggered.connect(lambda _checked, act=act: act())
            iface.addPluginToMenu(_TITLE, action)
            self.actions.append(action)

    def remove(self) -> None:
        QgsProject.instance().cleared.disconnect(self._forget)
        for action in self.actions:
            self.iface.removePluginMenu(_TITLE, action)
            action.deleteLater()

    def open_dialog(self, parameters: dict | None = None) -> None:
        if dialog := self._show("assess", parameters or {}):
            dialog.algorithmFinished.connect(lambda done, _: self._remember(dialog, done))

    def open_plan(self) -> None:
        self._show("plan", self.for_plan)

    def try_sample(self) -> None:
        if not (processing := self._processing()):
            return
        try:
            made = processing.runAndLoadResults(
                "menteki:sample", dict.fromkeys((*_SAMPLE_LAYERS, "MEASURES"), "TEMPORARY_OUTPUT")
            )
        except QgsProcessingException as error:
            self.iface.messageBar().pushCritical("Menteki", str(error))
            return
        zones, canvas = QgsProject.instance().mapLayer(made["ZONES"]), self.iface.mapCanvas()
        if not QgsProject.instance().crs().isValid():
            QgsProject.instance().setCrs(zones.crs())

        def zoom() -> None:
            canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(zones, zones.extent()))
            canvas.refresh()

        QTimer.singleShot(0, zoom)  # after QGIS's own zoom to a project's first layers
        given = {name: made[name] for name in _SAMPLE_LAYERS} | {"CALIBRATE": True}
        self.for_plan = given | {"MEASURES": made["MEASURES"]}
        self.open_dialog(given)

    def open_guide(self) -> None:
        if not QDesktopServices.openUrl(QUrl(GUIDE)):
            message = tr("Open {address} in a browser.", address=GUIDE)
            self.iface.messageBar().pushWarning("Menteki", message)

    def style_selected(self) -> None:
        layers = self.iface.layerTreeView().selectedLayers()
        unknown = [layer.name() for layer in layers if not _styled(layer)]
        if unknown or not layers:
            message = tr("Select layers that Menteki made, or your buildings.")
            if unknown:
                message = (
                    tr("There is no style for {layers}.", layers=", ".join(unknown)) + " " + message
                )
            self.iface.messageBar().pushWarning("Menteki", message)

    def _show(self, job: str, parameters: dict) -> Any:
        if not (processing := self._processing()):
            return None
        dialog = processing.createAlgorithmDialog(f"menteki:{job}", parameters)
        self.dialogs = [one for one in self.dialogs if not sip.isdeleted(one)] + [dialog]
        dialog.show()
        return dialog

    def _remember(self, dialog: Any, succeeded: bool) -> None:
        """Not the outputs: the plan's report would replace the assessment's."""
        if succeeded:
            outputs = {one.name() for one in dialog.algorithm().destinationParameterDefinitions()}
            given = dialog.createProcessingParameters()
            self.for_plan |= {key: value for key, value in given.items() if key not in outputs}

    def _forget(self) -> None:
        self.for_plan = {}

    def _processing(self) -> Any:
        """QGIS's Processing plugin, which users can switch off."""
        if not isPluginLoaded("processing"):
            message = tr("Switch on Processing under Plugins ▸ Manage and Install Plugins.")
            self.iface.messageBar().pushWarning("Menteki", message)
            return None
        import processing

        return processing


def _styled(layer: Any) -> bool:
    return style_layer(layer) | name_calculated(layer) or style_background(layer)
