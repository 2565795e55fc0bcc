"""The QGIS parameters for a job's description."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Any

from qgis import core

from ..common.messages import Text
from ..common.options import ELEVATION, FILE, LINES, POINTS, POLYGONS, Declaration, Input, Option
from ..library.job import ENDINGS, GEOPACKAGE, PAGE, RASTER, WORKBOOK, Job, Output, field_label
from .reading.files import holds_several, own_format_file

LANGUAGE = Option(
    "language",
    Text("Language of the report and workbook"),
    "",
    choices={"": Text("As QGIS"), "ja": "日本語", "en": "English"},
    advanced=True,
)
_TYPES = core.QgsProcessing.SourceType
_GEOMETRY = {
    POINTS: _TYPES.TypeVectorPoint,
    LINES: _TYPES.TypeVectorLine,
    POLYGONS: _TYPES.TypeVectorPolygon,
}
# Closed lines from CAD, thick screens, a table with latitude and longitude, and one of mesh codes.
_ALSO = {
    "edges": [_TYPES.TypeVectorLine],
    "buildings": [_TYPES.TypeVectorLine],
    "barriers": [_TYPES.TypeVectorPolygon],
    "measurements": [_TYPES.TypeVector],
    "households": [_TYPES.TypeVector],
}
_TABLE_FILES = "CSV, Excel (*.csv *.CSV *.tsv *.txt *.xlsx);;* (*.*)"
_DOCUMENTS = {PAGE: "HTML files", WORKBOOK: "Excel files"}
# Any field parameter takes an expression; for these the dialog offers the expression builder.
_OFTEN_DERIVED = ("light_", "heavy_", "speed_", "cen_")


def key_of(one: Declaration | Output) -> str:
    return getattr(one, "parameter", "") or one.name.upper()


def parameters_of(job: Job) -> Iterator[Any]:
    for one in job.parameters:
        yield _flagged(_input(one) if isinstance(one, Input) else _option(one), one.advanced)
    if any(output.kind in _DOCUMENTS for output in job.outputs):
        yield _flagged(_option(LANGUAGE), True)
    yield from (_flagged(_field(one, name), True) for one in job.inputs for name in one.fields)
    yield from map(_output, job.outputs)


def _flagged(parameter: Any, advanced: bool) -> Any:
    if advanced:
        parameter.setFlags(parameter.flags() | parameter.Flag.FlagAdvanced)
    return parameter


def _input(one: Input) -> Any:
    key, label = key_of(one), str(one.label)
    if one.kind in (FILE, GEOPACKAGE):
        files = _TABLE_FILES if one.kind == FILE else "GeoPackage (*.gpkg *.GPKG)"
        return core.QgsProcessingParameterFile(key, label, optional=one.optional, fileFilter=files)
    if one.kind == ELEVATION:
        raster = core.QgsProcessingParameterRasterLayer(key, label, optional=one.optional)
        raster.checkValueIsAcceptable = lambda value, context=None: True  # its reader says more
        return raster
    usual = core.QgsProcessingParameterFeatureSource
    kinds = [_GEOMETRY.get(one.kind, _TYPES.TypeVector), *_ALSO.get(one.name, [])]
    parameter = usual(key, label, kinds, optional=one.optional)

    def is_acceptable(value: Any, context: Any = None) -> bool:
        """QGIS checks a file by opening it with GDAL, which would leave a .gfs file beside GML."""
        own = holds_several(value) or (one.kind == POLYGONS and own_format_file(value, context))
        return bool(own) or usual.checkValueIsAcceptable(parameter, value, context)

    def as_python(value: Any, context: Any) -> str:
        """QGIS also opens a file to write its name into the log of a dialog or a model."""
        if isinstance(value, str) and os.path.isfile(value):
            return core.QgsProcessingUtils.stringToPythonLiteral(value)
        return usual.valueAsPythonString(parameter, value, context)

    parameter.checkValueIsAcceptable, parameter.valueAsPythonString = is_acceptable, as_python
    return parameter


def _field(source: Input, name: str) -> Any:
    key, label, layer = f"{name.upper()}_FIELD", field_label(source, name), key_of(source)
    if source.role and name.startswith(_OFTEN_DERIVED):
        return core.QgsProcessingParameterExpression(key, label, None, layer, True)
    return core.QgsProcessingParameterField(key, label, None, layer, optional=True)


def _option(one: Option) -> Any:
    key, label, default = key_of(one), str(one.label), one.default
    if one.choices:
        shown, chosen = list(map(str, one.choices.values())), list(one.choices).index(default)
        return core.QgsProcessingParameterEnum(key, label, shown, False, chosen)
    if one.column_of:
        return core.QgsProcessingParameterField(
            key, label, None, one.column_of.upper(), optional=True
        )
    if one.is_extent:
        return core.QgsProcessingParameterExtent(key, label, optional=True)
    if isinstance(default, bool):
        return core.QgsProcessingParameterBoolean(key, label, default)
    if isinstance(default, str):
        return core.QgsProcessingParameterString(key, label, default, optional=True)
    types = core.QgsProcessingParameterNumber.Type
    kind = types.Integer if one.number_type is int else types.Double
    number = core.QgsProcessingParameterNumber(key, label, kind, default, default is None)
    if one.least is not None:
        number.setMinimum(one.least)
    if one.most is not None:
        number.setMaximum(one.most)
    number.setMetadata({"widget_wrapper": {"decimals": 3}})
    return number


def _output(one: Output) -> Any:
    key, label = key_of(one), str(one.label)
    wanted = {"optional": one.optional, "createByDefault": one.made}
    if one.kind == RASTER:
        return core.QgsProcessingParameterRasterDestination(key, label, **wanted)
    if one.kind in _DOCUMENTS:
        files = f"{_DOCUMENTS[one.kind]} (*{ENDINGS[one.kind][0]})"
        return core.QgsProcessingParameterFileDestination(key, label, files, **wanted)
    kind = _GEOMETRY.get(one.kind, _TYPES.TypeVector)
    return core.QgsProcessingParameterFeatureSink(key, label, kind, **wanted)
