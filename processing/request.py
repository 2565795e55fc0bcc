"""What a run was asked to do. It is gathered on the main thread, the only one that may touch a
project and its layers, and needs no numerical package, whose loading would halt the desktop."""

from __future__ import annotations

from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ..common.errors import InputError
from ..common.options import ELEVATION, FILE, POLYGONS, Input, Option
from ..library.job import GEOPACKAGE, Job
from .compat import is_null
from .model_run import ModelRun
from .parameters import LANGUAGE, key_of
from .reading.files import (
    elevation_file,
    inner_address,
    is_part,
    own_format_file,
    source_of,
    table_file,
)
from .reading.snapshot import Snapshot
from .writing.destinations import check_destinations, input_places


class GmlFile(NamedTuple):
    path: Path
    member: str | None


class TableFile(NamedTuple):
    path: Path
    sheet: str | None
    listed: list[str]  # the column names that the dialog showed, if QGIS misread them


class Request:
    def __init__(
        self, algorithm: Any, parameters: dict, context: Any, model: ModelRun | None = None
    ) -> None:
        self.job: Job = algorithm.job
        self.model, self.model_places = model, model.begin(context) if model else {}
        self.parameters, self._algorithm = parameters, algorithm
        job, project = self.job, context.project()
        self.options = {one.name: self._option(one, context) for one in job.options}
        self.language = self._option(LANGUAGE, context) if self.given("LANGUAGE") else ""
        keys = {name: f"{name.upper()}_FIELD" for name in job.fields}
        self.chosen = {n: self._ask("String", k, context) for n, k in keys.items() if self.given(k)}
        self.inputs = {
            one.name: self._input(one, context)
            for one in job.inputs
            if self.given(key_of(one)) or not one.optional
        }
        taken = model.taken if model else []
        taken += input_places(algorithm, parameters, context).items()
        self.places = check_destinations(algorithm, parameters, context, taken)
        taken += self.places.items()
        self.transforms = QgsCoordinateTransformContext(context.transformContext())
        self.project_crs = project.crs() if project else QgsCoordinateReferenceSystem()
        self.expressions: QgsExpressionContext = algorithm.createExpressionContext(
            parameters, context
        )

    def given(self, key: str) -> bool:
        """Whether an optional parameter or output has a value."""
        value = self.parameters.get(key)
        return not (is_null(value) or (isinstance(value, str) and not value))

    def reads_all(self, one: Input) -> bool:
        """Whether the features that are not selected are needed too, here or by a later step."""
        handed_on = one.name == "roads" and any(o.beside == "roads" for o in self.job.outputs)
        return one.needs_all or (handed_on and self.model is not None)

    def _ask(self, kind: str, key: str, context: Any) -> Any:
        return getattr(self._algorithm, f"parameterAs{kind}")(self.parameters, key, context)

    def _option(self, one: Option, context: Any) -> Any:
        """An extent comes with its CRS."""
        key = key_of(one)
        if one.choices:
            return list(one.choices)[self._ask("Enum", key, context)]
        if one.default is None and not self.given(key):
            return None
        if one.is_extent:
            return self._ask("Extent", key, context), self._ask("ExtentCrs", key, context)
        kinds = {bool: "Bool", str: "String"}
        number = "Int" if one.number_type is int else "Double"
        kind = "String" if one.column_of else kinds.get(type(one.default), number)
        return self._ask(kind, key, context)

    def _input(self, one: Input, context: Any) -> Path | GmlFile | TableFile | Snapshot:
        key = key_of(one)
        value = self.parameters.get(key)
        chosen = [self.chosen[name] for name in one.fields if name in self.chosen]
        if one.kind == ELEVATION:
            return elevation_file(value, context)
        if one.kind in (FILE, GEOPACKAGE):
            return Path(self._ask("File", key, context))
        if one.may_be_table and (table := table_file(value, context)):
            misread = any("\ufffd" in column for column in chosen)
            return TableFile(*table, self._layer(one, context).fields().names() if misread else [])
        # Of a loaded layer the dialog offers all fields, and Menteki's reader knows only some.
        loaded = isinstance(source_of(value, context), QgsVectorLayer)
        file = own_format_file(value, context) if one.kind == POLYGONS else None
        if file and not (chosen and loaded):
            return GmlFile(*file)
        layer = self._layer(one, context)
        snapshot = Snapshot(layer, self._ask("Source", key, context) if is_part(value) else None)
        # A layer opened from a path is named after its file, which may hold several.
        snapshot.name = str(value).partition("|layername=")[2].split("|")[0] or snapshot.name
        if self.reads_all(one):
            snapshot.look_behind_filter(layer)
        return snapshot

    def _layer(self, one: Input, context: Any) -> QgsVectorLayer:
        value = self.parameters.get(key_of(one))
        if address := inner_address(value, one):
            opened = QgsVectorLayer(address, Path(str(value)).stem, "ogr")
            layer = context.temporaryLayerStore().addMapLayer(opened)
        elif isinstance(layer := source_of(value, context), str):
            layer = QgsProcessingUtils.mapLayerFromString(layer, context)
        if not (isinstance(layer, QgsVectorLayer) and layer.isValid()):
            raise InputError(self._algorithm.invalidSourceError(self.parameters, key_of(one)))
        return layer
