"""From an algorithm's parameter values to the arguments of its function."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeatureSource

from ...assessment.settings import MAX_DEPTH
from ...common.errors import InputError
from ...common.messages import tr
from ...common.options import ELEVATION, FILE, TEXT, Input, Option
from ...common.runner import Runner
from ...inputs.sources.gml import read_own_format
from ...inputs.tables.typed import read_typed
from ...inputs.tables.values import folded
from ..compat import is_null
from ..parameters import key_of
from .expressions import evaluate, expression_for
from .features import read_frame, reread_garbled, window_around
from .files import elevation_file, own_format_file, stand_in, text_file, whole_geopackage

_FARTHEST_BUILDING = MAX_DEPTH + 100  # m from a centre line; roads are at most 150 m wide


class Arguments:
    def __init__(self, algorithm: Any, parameters: dict, context: Any, feedback: Any) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        self.values: dict[str, Any] = {}
        # By the input's name. One that was read without QGIS has no source.
        self.sources: dict[str, QgsProcessingFeatureSource] = {}
        self.frames: dict[str, pd.DataFrame] = {}  # without the columns of expressions

    def given(self, key: str) -> bool:
        """Whether an optional parameter or output has a value."""
        value = self.parameters.get(key)
        return not (is_null(value) or (isinstance(value, str) and not value))

    def ask(self, kind: str, key: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, key, self.context)

    def option(self, one: Option) -> Any:
        key = key_of(one)
        if one.choices:
            return list(one.choices)[self.ask("Enum", key)]
        if one.default is None and not self.given(key):
            return None
        if one.is_extent:
            crs = self.crs_of(self.frames["buildings"])
            box = self.algorithm.parameterAsExtent(self.parameters, key, self.context, crs)
            return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        kinds = {bool: "Bool", str: "String", int: "Int"}
        return self.ask("String" if one.column_of else kinds.get(type(one.default), "Double"), key)

    def read(self, runner: Runner) -> dict[str, Any]:
        job = self.algorithm.job
        self.values = {one.name: self.option(one) for one in job.options if not one.is_extent}
        job.check(self.values)  # before a long read
        if job.fields:
            self.values["fields"] = self._chosen(job.fields)
        for one in job.inputs:
            if self.given(key_of(one)) or not one.optional:
                share = runner if one.name == "buildings" else runner.stage(0, 0)
                self.values[one.name] = self._input(one, share)
        self.values |= {one.name: self.option(one) for one in job.options if one.is_extent}
        return self.values

    def crs_of(self, frame: pd.DataFrame) -> QgsCoordinateReferenceSystem:
        """As QGIS knows it from an input, if one has the frame's."""
        if (crs := getattr(frame, "crs", None)) is None:
            return QgsCoordinateReferenceSystem()
        for name, source in self.sources.items():
            if getattr(self.frames[name], "crs", None) == crs:
                return source.sourceCrs()
        return QgsCoordinateReferenceSystem(crs.to_string())

    def _chosen(self, names: Iterable[str]) -> dict[str, str]:
        keys = {name: f"{name.upper()}_FIELD" for name in names}
        return {name: self.ask("String", key) for name, key in keys.items() if self.given(key)}

    def _source(self, key: str) -> QgsProcessingFeatureSource:
        if (source := self.ask("Source", key)) is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, key))
        return source

    def _input(self, one: Input, runner: Runner) -> Any:
        key = key_of(one)
        frame: Any
        if one.kind == ELEVATION:
            return elevation_file(self.parameters[key], self.context)
        if one.kind == FILE:
            return Path(self.ask("File", key))
        if one.kind == TEXT and (path := text_file(self.parameters.get(key), self.context)):
            frame = self._text_table(one, path)
        elif path := own_format_file(self.parameters.get(key), self.context):
            frame = read_own_format(path, runner)
            # Whatever asks for the source from now on must not open the file with GDAL.
            self.parameters = {**self.parameters, key: stand_in(path.name, len(frame))}
        else:
            frame = self._layer(one, runner)
        self.frames[one.name] = frame
        chosen = self._chosen(one.fields) if one.role else {}
        return self._with_expressions(frame, chosen, runner.stage(1, 1))

    def _layer(self, one: Input, runner: Runner) -> pd.DataFrame:
        source, value = self._source(key_of(one)), self.parameters[key_of(one)]
        window = file = None
        # Only buildings are so many, and their dates and booleans may stay as SQLite holds them.
        if one.name == "buildings" and "roads" in self.frames:
            if not self.given("HOUSEHOLDS"):  # far buildings take their share of those too
                window = window_around(self.frames["roads"], _FARTHEST_BUILDING, source)
            file = whole_geopackage(value, self.context)
        frame = read_frame(source, runner, window, file)
        # A layer opened from a path is named after its file, which may hold several.
        layer = str(value).partition("|layername=")[2].split("|")[0]
        frame.attrs.update(name=layer or source.sourceName(), count=source.featureCount())
        if (mended := reread_garbled(frame, value, self.context)) is None:
            self.sources[one.name] = source
            return frame
        file, encoding = mended.attrs["name"], mended.attrs["encoding"]
        self.feedback.pushInfo(tr("{file} was read as {encoding}", file=file, encoding=encoding))
        return mended

    def _text_table(self, one: Input, path: Path) -> pd.DataFrame:
        chosen, usual = self.values["fields"], {name: name for name in one.fields}
        frame = read_typed(path, usual | chosen)
        if any("\ufffd" in column for column in chosen.values()):
            # The dialog listed the names as QGIS misread them.
            listed = self._source(key_of(one)).fields().names()
            if len(listed) == frame.shape[1]:
                names = dict(zip(listed, frame.columns))
                chosen |= {field: names.get(column, column) for field, column in chosen.items()}
                frame = read_typed(path, usual | chosen)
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
        context = self.algorithm.createExpressionContext(self.parameters, self.context)
        return frame.assign(**evaluate(wanted, frame, self.crs_of(frame), context, runner))
