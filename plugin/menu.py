"""The entries under Plugins ▸ Menteki."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction
from qgis.utils import isPluginLoaded

from ..common.messages import tr
from ..library.job import all_jobs
from ..processing.algorithm import GUIDE, ICON
from ..processing.styling.calculators import name_calculated
from ..processing.styling.kinds import style_background, style_layer
from .panel.dock import Panel

_TITLE = "&Menteki"


class Menu:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.actions = []
        self.panel: Panel | None = None
        self.dialogs: list[Any] = []  # in QGIS 4 a dialog lives only while Python refers to it
        self.for_plan: dict[str, Any] = {}  # a plan needs the same inputs as its assessment
        QgsProject.instance().cleared.connect(self._forget)
        for name, label, act in (
            ("panel", tr("Open the panel"), self.open_panel),
            (
                "sample",
                tr("Try it on the sample town…"),
                lambda: self.open_panel().year.load_sample(),
            ),
            (
                "downloads",
                tr("From downloads to the report…"),
                lambda: self._show("fromdownloads", {}),
            ),
            ("assess", tr("Assess road noise…"), self.open_dialog),
            ("plan", tr("Plan measures…"), self.open_plan),
            ("style", tr("Style the selected layers"), self.style_selected),
            ("guide", tr("Guide (in Japanese)"), self.open_guide),
        ):
            action = QAction(QIcon(ICON), label, iface.mainWindow())
            action.setObjectName(f"menteki_{name}")
            action.triggered.connect(lambda _checked, act=act: act())
            iface.addPluginToMenu(_TITLE, action)
            self.actions.append(action)
        iface.addToolBarIcon(self.actions[0])

    def remove(self) -> None:
        QgsProject.instance().cleared.disconnect(self._forget)
        if self.panel is not None:
            self.panel.remove()
        self.iface.removeToolBarIcon(self.actions[0])
        for action in self.actions:
            self.iface.removePluginMenu(_TITLE, action)
            action.deleteLater()

    def open_dialog(self) -> None:
        if dialog := self._show("assess", self._chosen("assess")):
            dialog.algorithmFinished.connect(lambda done, _: self._remember(dialog, done))

    def open_plan(self) -> None:
        self._show("plan", self._chosen("plan") | self.for_plan)

    def _chosen(self, job: str) -> dict[str, Any]:
        return self.panel.year.choices.parameters(all_jobs()[job]) if self.panel else {}

    def open_panel(self) -> Panel:
        if self.panel is None:
            self.panel = Panel(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.setUserVisible(True)
        return self.panel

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
