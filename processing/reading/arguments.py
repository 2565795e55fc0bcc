"""From a request to the arguments of its job's function."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsRectangle,
)

from ...assessment.settings import HEARING_RANGE
from ...common.errors import InputError
from ...common.messages import tr
from ...common.notes import Notes
from ...common.options import Input
from ...common.runner import Runner
from ...inputs.layers.roads.choice import without_filtered_out
from ...inputs.sources.formats import own_features
from ...inputs.sources.gml import read_own_format
from ...inputs.sources.rows import Rows, as_typed
from ...inputs.tables.values import folded
from ...library.table_files import read_input_table
from ..parameters import key_of
from ..request import GmlFile, Request, TableFile
from .datums import chosen_steps, moved
from .expressions import evaluate, expression_for
from .features import crs_text, frame_from, given_rows, reread_garbled, whole_rows, window_around
from .snapshot import Snapshot

SHOWN = "_shown"  # of a road, if only some were given: yes, unselected or filtered
_FARTHEST_BUILDING = HEARING_RANGE + 250  # m from a centre line; roads are at most 150 m wide


class Arguments:
    def __init__(self, request: Request, feedback: Any) -> None:
        self.request, self.feedback = request, feedback
        self.values: dict[str, Any] = {}
        # By the input's name. One that was read without QGIS has no source. The rows are kept
        # only for an output that copies them.
        self.sources: dict[str, tuple[Snapshot, Rows]] = {}
        self.frames: dict[str, pd.DataFrame] = {}  # as read: without the columns added here

    def read(self, runner: Runner) -> dict[str, Any]:
        job, options = self.request.job, self.request.options
        extents = [one.name for one in job.options if one.is_extent and options[one.name]]
        self.values = {name: value for name, value in options.items() if name not in extents}
        job.check(self.values)  # before a long read
        if job.fields:
            self.values["fields"] = dict(self.request.chosen)
        for one in job.inputs:
            if one.name in self.request.inputs:
                share = runner if one.name == "buildings" else runner.stage(0, 0)
                self.values[one.name] = self._input(one, share)
        try:
            self._align_datums()
            self.values |= {name: self._extent(*options[name]) for name in extents}
        except QgsCsException as error:
            raise InputError(
                tr(
                    "Coordinates cannot be transformed: {reason} Check each layer's CRS, and the "
                    "transformations in the project's properties.",
                    reason=error,
                )
            ) from None
        return self.values

    def crs_of(self, frame: pd.DataFrame) -> QgsCoordinateReferenceSystem:
        """As QGIS knows it from an input, if one has the frame's."""
        if (crs := getattr(frame, "crs", None)) is None:
            return QgsCoordinateReferenceSystem()
        for name, (source, _) in self.sources.items():
            if getattr(self.frames[name], "crs", None) == crs:
                return source.crs
        return QgsCoordinateReferenceSystem(crs.to_string())

    def _extent(self, box: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> tuple:
        target = self.crs_of(self.frames["buildings"])
        if crs.isValid() and target.isValid() and crs != target:
            transform = QgsCoordinateTransform(crs, target, self.request.transforms)
            box = transform.transformBoundingBox(box)
        return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()

    def _align_datums(self) -> None:
        """Layers that a chosen transformation concerns go into the CRS of the results."""
        request = self.request
        spatial = [name for name, frame in self.frames.items() if getattr(frame, "crs", None)]
        if not spatial or not request.transforms.coordinateOperations():
            return
        target = self.crs_of(self.frames["buildings" if "buildings" in spatial else spatial[0]])
        for name in spatial:
            frame, crs = self.values[name], self.crs_of(self.frames[name])
            if steps := chosen_steps(crs, target, request.project_crs, request.transforms):
                self.values[name] = moved(frame, steps, crs_text(target))
                self.feedback.pushInfo(
                    tr(
                        "{layer}: the project's datum transformation was used",
                        layer=frame.attrs.get("name", name),
                    )
                )

    def _input(self, one: Input, runner: Runner) -> Any:
        given, shown = self.request.inputs[one.name], None
        frame: Any
        if isinstance(given, Path):
            return given
        if isinstance(given, TableFile):
            frame = self._table(one, given)
        elif isinstance(given, GmlFile):
            wanted = own_features(one.name)
            frame = read_own_format(given.path, runner, wanted=wanted, member=given.member)
        else:
            frame, shown = self._layer(one, given, runner)
        self.frames[one.name] = frame
        if one.role:
            chosen = {n: column for n, column in self.values["fields"].items() if n in one.fields}
            frame = self._with_expressions(frame, chosen, runner.stage(1, 1))
        if shown is None:
            return frame
        frame, notes = frame.assign(**{SHOWN: shown}), Notes()
        frame = frame if one.needs_all else without_filtered_out(frame, notes)
        for note in notes:
            self.feedback.pushWarning(str(note))
        return frame

    def _layer(
        self, one: Input, source: Snapshot, runner: Runner
    ) -> tuple[pd.DataFrame, list[str] | None]:
        shown = None
        if self.request.reads_all(one) and source.count:
            rows, shown = whole_rows(source, runner)
        else:
            rows = given_rows(source, runner, self._window(one, source))
        if mended := reread_garbled(rows, source):
            rows, encoding = mended
            self.feedback.pushInfo(
                tr("{file} was read as {encoding}", file=source.name, encoding=encoding)
            )
        if source.path and source.path.suffix.lower() == ".csv":
            rows = as_typed(rows)
        frame = frame_from(rows, source)
        count = shown.count("yes") if shown else max(source.count, len(frame))
        frame.attrs.update(name=source.name, count=count)
        job, given = self.request.job, self.request.given
        copied = any(output.beside == one.name and given(key_of(output)) for output in job.outputs)
        self.sources[one.name] = source, rows if copied else Rows([], [], [], [])
        return frame, shown if shown and set(shown) != {"yes"} else None

    def _window(self, one: Input, source: Snapshot) -> QgsRectangle | None:
        """Only buildings are so many that the far ones are worth leaving out."""
        request = self.request
        if one.name != "buildings" or "roads" not in self.frames or "railways" in request.inputs:
            return None
        # Far buildings take their share of households too, and a chosen datum may move the roads.
        if "households" in request.inputs or request.transforms.coordinateOperations():
            return None
        return window_around(self.frames["roads"], _FARTHEST_BUILDING, source)

    def _table(self, one: Input, file: TableFile) -> pd.DataFrame:
        chosen = self.values.get("fields", {})

        def read() -> pd.DataFrame:
            return read_input_table(one, file.path, file.sheet, chosen)

        frame = read()
        if len(file.listed) == frame.shape[1]:
            names = dict(zip(file.listed, frame.columns))
            chosen |= {field: names.get(column, column) for field, column in chosen.items()}
            frame = read()
        return frame

    def _with_expressions(
        self, frame: pd.DataFrame, chosen: Mapping[str, str], runner: Runner
    ) -> pd.DataFrame:
        """With a column for each choice that is an expression, named by the expression itself."""
        wanted = {
            text: expression
            for field, text in chosen.items()
            if folded(text) not in map(folded, frame.columns)
            and (expression := expression_for(text, f"{field.upper()}_FIELD", frame)) is not None
        }
        if not wanted:
            return frame
        context = self.request.expressions
        return frame.assign(**evaluate(wanted, frame, self.crs_of(frame), context, runner))
