"""The algorithm for a job's description. It imports the engine only when it runs, so that the
provider loads, and can say what is missing, in a QGIS that lacks a package."""

from __future__ import annotations

import ctypes
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
)
from qgis.PyQt.QtGui import QIcon

from ..common.errors import Cancelled, InputError
from ..common.messages import tr
from ..common.resources import RESOURCES
from ..library.job import GROUPS, Job
from .dependencies import require_packages
from .model_run import model_run
from .parameters import key_of, parameters_of
from .reading.files import stand_in, table_file
from .request import Request
from .writing.destinations import Place, loaded_from

ICON = str(RESOURCES / "icons" / "menteki.svg")
GUIDE = (RESOURCES / "guide" / "index.html").as_uri()


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self.job = job
        self._request: Request | InputError | None = None
        self._written: list[Place] = []

    def name(self) -> str:
        return self.job.key

    def displayName(self) -> str:
        return str(self.job.title)

    def groupId(self) -> str:
        return self.job.group

    def group(self) -> str:
        return str(GROUPS[self.job.group])

    def shortHelpString(self) -> str:
        return "\n\n".join(map(str, self.job.manual))

    def helpUrl(self) -> str:
        return GUIDE

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def createInstance(self) -> Algorithm:
        return Algorithm(self.job)

    def initAlgorithm(self, config: dict | None = None) -> None:
        for parameter in parameters_of(self.job):
            self.addParameter(parameter)
        for name, number in self.job.named_numbers.items():
            self.addOutput(
                QgsProcessingOutputNumber(number.parameter or name.upper(), str(number.label))
            )

    def checkParameterValues(self, parameters: dict, context: Any) -> tuple[bool, str]:
        # QGIS would turn down a text file that it cannot open itself.
        for one in self.job.inputs:
            if one.may_be_table and table_file(parameters.get(key_of(one)), context):
                parameters = {**parameters, key_of(one): stand_in()}
        return super().checkParameterValues(parameters, context)

    def prepareAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """QGIS calls this on the main thread, and may run the rest on another."""
        try:
            self._request = Request(self, parameters, context, model_run(context, feedback))
        except InputError as error:
            self._request = error  # raised from here, a script would not get its message
        return True

    def processAlgorithm(
        self, parameters: dict, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        _keep_thread_state()
        model = model_run(context, feedback)
        try:
            return self._carry_out(parameters, context, feedback or QgsProcessingFeedback())
        except InputError as error:
            reason = str(error)
        except Cancelled:
            reason = tr("Cancelled. Nothing was written.")
        except Exception:
            if model:
                model.undo(context)
            raise
        try:  # only here, where no traceback holds the step's inputs open
            if model:
                model.undo(context)
        except InputError as error:
            reason = f"{reason} {error}"
        raise QgsProcessingException(reason)

    def _carry_out(self, parameters: dict, context: Any, feedback: Any) -> dict[str, Any]:
        request, self._request = self._request, None
        require_packages()
        if isinstance(request, InputError):
            raise request
        from .run import Run
        from .styling.outputs import style_outputs

        run = Run(self, request or Request(self, parameters, context), context, feedback)
        results = run.carry_out()
        self._written = list(run.request.places.values())
        style_outputs(run)
        return results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """On the main thread again. Layers of a replaced file would go on showing the old one."""
        while self._written:
            for layer in loaded_from(self._written.pop(), context):
                layer.reload()
                layer.triggerRepaint()
        return {}


def _keep_thread_state() -> None:
    """Python forgets a Qt worker thread after each call, which frees pyproj's context while pyproj
    still points to it; the next run on that thread would crash. An unmatched Ensure keeps it."""
    ctypes.pythonapi.PyGILState_Ensure()
