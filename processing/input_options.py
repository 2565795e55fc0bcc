"""Parameters that say how the input layers are to be read, and the reading that follows them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
)

from ..assessment.settings import MAX_DEPTH
from ..common.messages import Text, tr
from ..inputs import fields as f
from . import parameters as p
from .algorithm import Algorithm
from .input_files import own_format_file, stand_in

if TYPE_CHECKING:
    import pandas as pd

    from ..common.runner import Runner
    from .job import Job

TABLE_FILES = "CSV (*.csv *.CSV *.tsv *.txt)"
# Any field parameter takes an expression; for these the dialog offers the expression builder.
_OFTEN_DERIVED = ("light_", "heavy_", "speed_", "cen_")
_FARTHEST_BUILDING = MAX_DEPTH + 100  # m from a centre line; roads are at most 150 m wide
_FIELDS = {
    "roads": f.ROAD_FIELDS,
    "buildings": f.BUILDING_FIELDS,
    "zones": f.ZONE_FIELDS,
    "measurements": f.MEASUREMENT_FIELDS,
}


def add_input_options(algorithm: Algorithm, buildings: str = "BUILDINGS") -> None:
    """The advanced parameters for those of the layers that the algorithm has."""
    has = {name for name in ("ROADS", buildings, "ZONES") if algorithm.parameterDefinition(name)}
    options = []
    if "ROADS" in has:
        options.append(p.source("MEASUREMENTS", tr("Roadside measurements"), p.POINTS, True))
    if buildings in has:
        area = tr("Floor area per apartment (m²)")
        options.append(p.number("DWELLING_AREA", area, f.DWELLING_AREA, *f.DWELLING_AREA_RANGE))
        options.append(p.switch("SCHOOLS", tr("Count schools and hospitals"), False))
    if "ZONES" in has:
        table = tr("Own table of zones and area types (CSV)")
        options.append(p.choice("ZONE_CODES", tr("List of zoning codes"), f.ZONE_CODES.values()))
        options.append(
            QgsProcessingParameterFile("ZONING_TABLE", table, optional=True, fileFilter=TABLE_FILES)
        )
    algorithm.add(*options, advanced=True)
    for layer, role, fields in (
        ("ROADS", tr("Roads"), f.ROAD_FIELDS),
        (buildings, tr("Buildings"), f.BUILDING_FIELDS),
        ("ZONES", tr("Zones"), f.ZONE_FIELDS),
        ("MEASUREMENTS", tr("Measurements"), f.MEASUREMENT_FIELDS),
    ):
        if algorithm.parameterDefinition(layer):
            add_fields(algorithm, layer, role, fields)
    for name in has - {"ROADS"}:
        _accept_own_formats(algorithm.parameterDefinition(name))


def add_fields(algorithm: Algorithm, layer: str, role: str, fields: Mapping[str, Text]) -> None:
    for name, label in fields.items():
        default = name.removeprefix(f.POINT_PREFIX) if layer == "MEASUREMENTS" else name
        key, title = f"{name.upper()}_FIELD", f"{role}: {label} [{default}]"
        if name.startswith(_OFTEN_DERIVED):
            parameter = QgsProcessingParameterExpression(key, title, None, layer, True)
        else:
            parameter = p.field(name, label, layer)
            parameter.setDescription(title)
        algorithm.add(parameter, advanced=True)


def _accept_own_formats(parameter: QgsProcessingParameterFeatureSource) -> None:
    """QGIS checks a file by opening it with GDAL, which would leave a .gfs file beside GML."""

    def is_acceptable(value: Any, context: Any = None) -> bool:
        usual = QgsProcessingParameterFeatureSource.checkValueIsAcceptable
        return own_format_file(value, context) is not None or usual(parameter, value, context)

    parameter.checkValueIsAcceptable = is_acceptable


def layer_arguments(job: Job, buildings: str = "BUILDINGS") -> dict[str, Any]:
    """The keyword arguments of `Layers`. Reads the layers."""

    def has(name: str) -> bool:
        return job.algorithm.parameterDefinition(name) is not None

    arguments: dict[str, Any] = {"fields": job.fields(f.ALL_FIELDS)}
    if has("DWELLING_AREA"):
        arguments.update(dwelling_area=job.number("DWELLING_AREA"), schools=job.switch("SCHOOLS"))
    if has("ZONE_CODES"):
        arguments["zone_codes"] = job.choice("ZONE_CODES", list(f.ZONE_CODES))
        if job.given("ZONING_TABLE"):
            arguments["zoning_table"] = job.path("ZONING_TABLE")
    for key, fields in _FIELDS.items():
        name = buildings if key == "buildings" else key.upper()
        if has(name) and job.given(name):
            if key == "buildings":
                frame = read_layer(job, name, job.runner.stage(0, 0.2), arguments.get("roads"))
            else:
                frame = read_layer(job, name)
            chosen = {n: column for n, column in arguments["fields"].items() if n in fields}
            arguments[key] = with_expressions(job, name, frame, chosen)
    return arguments


def read_layer(
    job: Job, name: str, runner: Runner | None = None, roads: pd.DataFrame | None = None
) -> pd.DataFrame:
    """Like `job.frame`, also for files that QGIS misreads. May skip what is far from `roads`."""
    from ..inputs.gml import read_own_format
    from .reading import reread_garbled, window_around

    if (path := own_format_file(job.parameters[name], job.context)) is not None:
        frame: pd.DataFrame = read_own_format(path, runner or job.runner.stage(0, 0))
        # Whatever asks for the source's name or size from now on must not open the file with GDAL.
        job.parameters = {**job.parameters, name: stand_in(path.name, len(frame))}
        return job.use_frame(name, frame)
    window = None if roads is None else window_around(roads, _FARTHEST_BUILDING, job.source(name))
    frame = job.frame(name, runner, window)
    if (mended := reread_garbled(frame, job.parameters[name], job.context)) is not None:
        file, encoding = mended.attrs["name"], mended.attrs["encoding"]
        job.feedback.pushInfo(tr("{file} was read as {encoding}", file=file, encoding=encoding))
        frame = job.use_frame(name, mended)
    return frame


def with_expressions(
    job: Job, name: str, frame: pd.DataFrame, chosen: Mapping[str, str]
) -> pd.DataFrame:
    """With a column for each choice that is an expression, named by the expression itself."""
    from ..inputs.values import folded
    from .field_expressions import evaluate, expression_for

    wanted = {
        text: expression
        for field, text in chosen.items()
        if folded(text) not in map(folded, frame.columns)
        and (expression := expression_for(text, f"{field.upper()}_FIELD", frame)) is not None
    }
    if not wanted:
        return frame
    context = job.algorithm.createExpressionContext(job.parameters, job.context)
    return frame.assign(**evaluate(wanted, frame, job.crs(name), context, job.runner))
