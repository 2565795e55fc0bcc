"""How far the year has come, and how a job is started from there."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...common.errors import InputError
from ...common.messages import tr
from ...library.job import Job
from ...library.mapping.jobs import ASSESS
from . import project_layers as layers
from .background import Background, Call
from .choices import Choices
from .commands import command_line
from .outcomes import Assessed, Building, Checked, Problem

DATA, CHECKS, ASSESSMENT, REVIEW, RECORD = range(5)


class State(QObject):
    changed = pyqtSignal()
    said = pyqtSignal(str, bool)  # a message, and whether it is of a failure
    reached = pyqtSignal(int)  # a step
    written = pyqtSignal(str)  # a document to open
    loaded = pyqtSignal(QgsVectorLayer)  # buildings to look at

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project, self.choices, self.background = project, Choices(project), Background()
        self.choices.changed.connect(self.changed)
        self.background.changed.connect(self.changed)
        self.background.failed.connect(lambda text: self.said.emit(text, True))
        self.background.cancelled.connect(
            lambda: self.said.emit(tr("Cancelled. Nothing was written."), False)
        )
        self.begin()

    def begin(self) -> None:
        """With the project that is open now."""
        self.background.abandon()
        self.checked: Checked | None = None
        self.assessed: Assessed | None = None
        self.building: Building | None = None
        self.recorded: dict[str, Any] = {}  # the numbers of the record just made
        self.road_problems: list[Problem] = []
        self.commands: list[str] = []
        self._editions: dict[int, int] = {}  # of the choices, when each step was last done
        results = layers.result_layers(self.project)
        self.project.removeMapLayers(  # a saved project keeps them only as empty shells
            [one.id() for one in results if one.providerType() == "memory" or not one.isValid()]
        )
        self.choices.read()
        self.said.emit("", False)
        self.reached.emit(DATA)

    def close(self) -> None:
        self.background.close()
        self.choices.release()

    def is_current(self, step: int) -> bool:
        """Whether it was done, and no choice or input layer has changed since."""
        return self._editions.get(step) == self.choices.edition

    @property
    def has_inputs(self) -> bool:
        return bool(self.choices.get("ROADS") and self.choices.get("BUILDINGS"))

    @property
    def fiscal_year(self) -> int | None:
        of_data = self.assessed.year if self.assessed and self.is_current(ASSESSMENT) else None
        return self.choices.get("YEAR") or of_data

    @property
    def years(self) -> list[int]:
        """Those in the ledger."""
        return self.choices.get("years", [])

    @property
    def record_folder(self) -> Path | None:
        """Of the year's documents, unless an assessment has been made since."""
        is_newest = self.is_current(RECORD) or self.assessed is None
        folder = self.choices.get("documents")
        return Path(folder) if folder and is_newest else None

    def _ledger(self) -> str | None:
        """A path that leads nowhere would silently begin a new ledger."""
        if (path := self.choices.get("LEDGER")) and not Path(path).exists():
            raise InputError(tr("The ledger {path} is gone. Open it where it is now.", path=path))
        return path

    def _scratch(self) -> Path:
        return Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder()))

    def _log(self, key: str, more: dict[str, Any]) -> None:
        output = (
            {"REPORT": "explanation.html"} if key == "explain" else {"RECEIVERS": "assess.gpkg"}
        )
        self.commands.append(command_line(key, self.choices.parameters(ASSESS) | output | more))

    def _call(self, job: Job, given: dict[str, Any]) -> Call:
        first = job.outputs[0].name.upper()
        self.commands.append(
            command_line(job.key, given | {first: given.get(first, f"{job.key}.gpkg")})
        )
        return Call(job.key, given, self.project)

    def _run(self, label: str, job: Job, given: dict[str, Any], done: Callable) -> None:
        self.background.start(label, self._call(job, given).run, done)
