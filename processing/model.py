"""The shipped model from downloads to the report, as an algorithm in the user's language."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingModelChildParameterSource
from qgis.PyQt.QtGui import QIcon

from ..common.messages import Text, tr
from ..common.resources import RESOURCES
from ..library.job import GROUPS, all_jobs
from .algorithm import GUIDE, ICON
from .parameters import parameters_of
from .reading.files import stand_in

_GROUP = "assessment"
_MANUAL = (
    Text(
        "Imports the traffic census, prepares the roads and assesses them, in one run. It needs "
        "OpenStreetMap's roads, the census's hourly table with the area code, and buildings."
    ),
    Text(
        "Traffic is a typical count of each route and widths are estimates, unless the roads "
        "have their own. The log and the report name the main roads that were left out. "
        "Expressways are matched only with the section table."
    ),
    Text(
        "To correct the roads or to choose other settings, run the assessment on the prepared "
        "roads."
    ),
)


class FromDownloads(QgsProcessingModelAlgorithm):
    def __init__(self) -> None:
        super().__init__()
        self.fromFile(file := str(RESOURCES / "models" / "from_downloads.model3"))
        self.setSourceFilePath(file)  # by which the first step finds and checks all outputs
        # The steps' own parameters are translated, and know which files to accept.
        jobs = all_jobs()
        own = {
            f"{step}:{one.name()}": one
            for step, child in self.childAlgorithms().items()
            for one in parameters_of(jobs[child.algorithmId().partition(":")[2]])
        }
        for name in [one.name() for one in self.parameterDefinitions() if not one.isDestination()]:
            one = own[f"{self._steps_taking(name)[0]}:{name}"]
            one.setFlags(self.parameterDefinition(name).flags())
            self.updateModelParameter(one)
        self.updateDestinationParameters()
        for one in (*self.destinationParameterDefinitions(), *self.outputDefinitions()):
            one.setDescription(own[one.name()].description())

    def _steps_taking(self, name: str) -> list[str]:
        return [
            step
            for step, child in self.childAlgorithms().items()
            if any(one.parameterName() == name for one in child.parameterSources().get(name, ()))
        ]

    def _files(self, parameters: dict) -> dict[str, str]:
        """QGIS would open these layers itself: it fails on some that the steps can read, takes
        the wrong layer of others, and leaves a .gfs file beside GML."""
        layers = [one.name() for one in self.parameterDefinitions() if one.type() == "source"]
        given = {name: parameters.get(name) for name in layers}
        return {k: v for k, v in given.items() if isinstance(v, str) and os.path.isfile(v)}

    def checkParameterValues(self, parameters: dict, context: Any) -> tuple[bool, str]:
        stand_ins = {name: stand_in() for name in self._files(parameters)}
        return super().checkParameterValues({**parameters, **stand_ins}, context)

    def prepareAlgorithm(self, parameters: dict, context: Any, feedback: Any) -> bool:
        """Hands files straight to the steps. Each run has its own copy of the model."""
        for name, path in self._files(parameters).items():
            fixed = [QgsProcessingModelChildParameterSource.fromStaticValue(path)]
            for step in self._steps_taking(name):
                self.childAlgorithm(step).addParameterSources(name, fixed)
            self.removeModelParameter(name)
        return True

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict:
        """A model calls the layers that it loads OUTPUT and so on."""
        labels = {o.name().partition(":")[2]: o.description() for o in self.outputDefinitions()}
        for layer in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(layer)
            details.name = labels.get(details.name, details.name)
        return {}

    def name(self) -> str:
        return "fromdownloads"

    def displayName(self) -> str:
        return tr("From downloads to the report")

    def groupId(self) -> str:
        return _GROUP

    def group(self) -> str:
        return str(GROUPS[_GROUP])

    def shortHelpString(self) -> str:
        return "\n\n".join(map(str, _MANUAL))

    def helpUrl(self) -> str:
        return GUIDE

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> FromDownloads:
        return FromDownloads()
