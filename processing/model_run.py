"""What the steps of one run of a model know of each other.

QGIS runs each step as if it stood alone. But it gives them all one feedback object, which lives as
long as the run, and an expression context with the model's name and parameters.
"""

from __future__ import annotations

import itertools
from pathlib import Path
from typing import Any

from qgis.core import QgsExpression, QgsProcessingModelAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QThread

from ..common.files import Staging
from ..common.resources import RESOURCES
from .reading.files import file_and_layer
from .writing.destinations import Place, check_destinations, input_places, layer_place, loaded_from

_PROPERTY = "menteki_model_run"
_numbers = itertools.count(1)
_running: dict[int, ModelRun] = {}


class ModelRun:
    def __init__(self) -> None:
        # What a step may not overwrite: the model's inputs, and earlier steps' inputs and outputs.
        self.taken: list[tuple[str, Place]] = []
        self.written: list[Staging] = []  # which keep the old files until the model ends
        self.cancelled = self._begun = False

    def begin(self, context: Any) -> dict[str, Place]:
        """In the first step, checks and gives the outputs of all, if the model can be found."""
        if self._begun:
            return {}
        self._begun, expressions = True, context.expressionContext()

        def value(name: str) -> Any:
            return QgsExpression(f"parameter({QgsExpression.quotedString(name)})").evaluate(
                expressions
            )

        # Each of the model's layers has variables for its extent.
        names = [n.removesuffix("_minx") for n in expressions.variableNames() if n[-5:] == "_minx"]
        self.taken += [(n, place) for n in names if (place := layer_place(value(n), context))]
        if (model := _definition(expressions)) is None:
            return {}
        parameters = {
            one.name(): value(one.name())
            for one in model.parameterDefinitions()
            if not one.isDestination() or _is_ours(one, model)
        }
        self.taken += input_places(model, parameters, context).items()
        return check_destinations(model, parameters, context, self.taken)

    def undo(self, context: Any = None) -> None:
        """Puts back what the steps so far have replaced."""
        places = [Place(path) for staging in self.written for path in staging.targets]
        if context is not None:
            store = context.temporaryLayerStore()  # Windows would not move a file that is open
            for key, layer in store.mapLayers().items():
                if (path := file_and_layer(layer.source())[0]) and Place(path.resolve()) in places:
                    store.removeMapLayer(key)
        for staging in reversed(self.written):
            staging.undo()
        project = context and context.project()
        if project and project.thread() == QThread.currentThread():
            for layer in (layer for place in places for layer in loaded_from(place, context)):
                layer.reload()

    def end(self) -> None:
        try:
            if self.cancelled:
                self.undo()
        finally:
            for staging in self.written:
                staging.close()


def model_run(context: Any, feedback: Any) -> ModelRun | None:
    """None for an algorithm that is no step of a model."""
    if feedback is None or sip.ispycreated(feedback):
        return None
    if not context.expressionContext().hasVariable("model_name"):
        return None
    if not feedback.inherits("QgsProcessingMultiStepFeedback"):
        return None
    if (number := feedback.property(_PROPERTY)) not in _running:
        feedback.setProperty(_PROPERTY, number := next(_numbers))
        run = _running[number] = ModelRun()
        at_once = Qt.ConnectionType.DirectConnection
        feedback.canceled.connect(lambda: setattr(run, "cancelled", True), at_once)
        feedback.destroyed.connect(lambda: _running.pop(number).end(), at_once)
    return _running[number]


def _definition(expressions: Any) -> QgsProcessingModelAlgorithm | None:
    """QGIS names the file of a model in the toolbox. Ours are known by their names anywhere."""
    own = Path(str(expressions.variable("model_path")))
    for file in (own, *(RESOURCES / "models").glob("*.model3")):
        model = QgsProcessingModelAlgorithm()
        is_model = file.suffix.lower() == ".model3" and model.fromFile(str(file))
        if is_model and (file == own or model.name() == expressions.variable("model_name")):
            return model
    return None


def _is_ours(output: Any, model: QgsProcessingModelAlgorithm) -> bool:
    step = output.metadata().get("_modelChildId") or output.name().rpartition(":")[0]
    return step in model.childAlgorithms() and (
        model.childAlgorithm(step).algorithmId().startswith("menteki:")
    )
