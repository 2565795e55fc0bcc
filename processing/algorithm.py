"""What all algorithms share. Their modules import the engine only inside `run_job`, so that
the provider loads, and can say what is missing, in a QGIS that lacks a package."""

from __future__ import annotations

import ctypes
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ..common.errors import Cancelled, InputError
from ..common.messages import Text, tr
from ..common.resources import RESOURCES
from .dependencies import require_packages

if TYPE_CHECKING:
    from .job import Job

ICON = str(RESOURCES / "icons" / "menteki.svg")

GROUPS = {
    "assessment": Text("Assessment and maps"),
    "preparation": Text("Data preparation"),
    "steps": Text("Steps for models"),
    "calculators": Text("Calculators"),
}


class Algorithm(QgsProcessingAlgorithm):
    key: ClassVar[str]
    title: ClassVar[Text]
    group_key: ClassVar[str]
    manual: ClassVar[tuple[Text, ...]]  # paragraphs of the help panel

    def define(self) -> None:
        """Adds the parameters and outputs."""
        raise NotImplementedError

    def run_job(self, job: Job) -> None:
        """Reads from the job, calls the engine, and hands the job its outputs."""
        raise NotImplementedError

    def add(self, *parameters: QgsProcessingParameterDefinition, advanced: bool = False) -> None:
        for parameter in parameters:
            if advanced:
                flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
                parameter.setFlags(parameter.flags() | flag)
            self.addParameter(parameter)

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return str(self.title)

    def groupId(self) -> str:
        return self.group_key

    def group(self) -> str:
        return str(GROUPS[self.group_key])

    def shortHelpString(self) -> str:
        return "\n\n".join(map(str, self.manual))

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, config: dict | None = None) -> None:
        self.define()

    def processAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        _keep_thread_state()
        try:
            require_packages()
            from .job import Job
            from .styling.outputs import style_outputs

            job = Job(self, parameters, context, feedback or QgsProcessingFeedback())
            self.run_job(job)
            results = job.finish()
            style_outputs(job)
            return results
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        except Cancelled:
            raise QgsProcessingException(tr("Cancelled. Nothing was written.")) from None


def _keep_thread_state() -> None:
    """Python forgets a Qt worker thread after each call, which frees pyproj's context while pyproj
    still points to it; the next run on that thread would crash. An unmatched Ensure keeps it."""
    ctypes.pythonapi.PyGILState_Ensure()
