"""What the user chose, as the values of Processing parameters, kept in the project."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...library.job import Job
from ...library.mapping.jobs import ASSESS
from ...processing.parameters import key_of
from .finding import likely_layers

_ENTRY = "menteki", "panel"
_LAYER = "layer:"  # before a layer's id; any other input is a path
INPUTS = {key_of(one): one for one in ASSESS.inputs}
OPTIONS = {key_of(one): one for one in ASSESS.options}


def keys_of(job: Job) -> list[str]:
    return [*map(key_of, job.parameters), *(f"{name.upper()}_FIELD" for name in job.fields)]


def value_of(layer: QgsVectorLayer) -> str:
    return _LAYER + layer.id()


class Choices(QObject):
    """An input that is absent may still be found in the project; "" means that none is wanted."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project = project
        self.values: dict[str, Any] = {}
        self.edition = 0  # rises with whatever outdates an assessment
        self._watched: list[Any] = []

    def get(self, key: str, default: Any = None) -> Any:
        return self.values.get(key, default)

    def layer(self, key: str) -> QgsVectorLayer | None:
        value = str(self.get(key))
        return self.project.mapLayer(value[len(_LAYER) :]) if value.startswith(_LAYER) else None

    def read(self) -> None:
        try:
            self.values = dict(json.loads(self.project.readEntry(*_ENTRY)[0]))
        except (ValueError, TypeError):
            self.values = {}
        self._watch()
        self._outdate()

    def update(self, values: Mapping[str, Any], anew: bool = False) -> None:
        """None takes a choice back. `anew` takes back all others."""
        merged = {**({} if anew else self.values), **values}
        before, self.values = self.values, {k: v for k, v in merged.items() if v is not None}
        if self.values != before:
            self.project.writeEntry(*_ENTRY, json.dumps(self.values))
            self._watch()
            self.edition += any(self.get(key) != before.get(key) for key in keys_of(ASSESS))
            self.changed.emit()

    def find_layers(self) -> None:
        """Forgets layers that have left the project, and fills what is open with likely ones."""
        chosen = [key for key, value in self.values.items() if str(value).startswith(_LAYER)]
        gone = dict.fromkeys(key for key in chosen if self.layer(key) is None)
        taken = [self.layer(key) for key in chosen]
        free = [node.layer() for node in self.project.layerTreeRoot().findLayers()]
        found = likely_layers([layer for layer in free if layer not in taken])
        still_open = {k: value_of(v) for k, v in found.items() if k in gone or k not in self.values}
        self.update(gone | still_open)

    @property
    def calibrates(self) -> bool:
        """Unless it was turned down, wherever there are measurements."""
        return bool(self.get("CALIBRATE", bool(self.get("MEASUREMENTS"))))

    def parameters(self, job: Job) -> dict[str, Any]:
        values = {**self.values, "CALIBRATE": self.calibrates}
        return {
            key: values[key] if self.layer(key) is None else self.layer(key)
            for key in keys_of(job)
            if values.get(key, "") != ""
        }

    def release(self) -> None:
        for connection in self._watched:
            QObject.disconnect(connection)
        self._watched = []

    def _watch(self) -> None:
        self.release()
        for layer in map(self.layer, INPUTS):
            if layer is not None:
                signals = [layer.layerModified, layer.dataChanged, layer.crsChanged]
                signals += [layer.afterRollBack, layer.subsetStringChanged]
                self._watched += [signal.connect(self._outdate) for signal in signals]

    def _outdate(self) -> None:
        self.edition += 1
        self.changed.emit()
