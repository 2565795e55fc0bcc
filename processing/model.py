"""The shipped model from downloads to the report, as an algorithm in the user's language."""

from __future__ import annotations

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..common.messages import Text, tr
from ..common.resources import RESOURCES
from ..library.job import GROUPS
from .algorithm import ICON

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
        self.fromFile(str(RESOURCES / "models" / "from_downloads.model3"))
        self._label_as_the_steps_do()

    def _label_as_the_steps_do(self) -> None:
        labels = {}
        for step, child in self.childAlgorithms().items():
            for own in child.algorithm().parameterDefinitions():
                labels[f"{step}:{own.name()}"] = own.description()
                for source in child.parameterSources().get(own.name(), ()):
                    labels[source.parameterName()] = own.description()
        for one in (*self.parameterDefinitions(), *self.outputDefinitions()):
            one.setDescription(labels.get(one.name(), one.description()))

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

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> FromDownloads:
        return FromDownloads()
