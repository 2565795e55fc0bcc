"""Short ways to define parameters."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector


def source(name: str, label: Any, kind: Any = TABLE, optional: bool = False) -> Any:
    return QgsProcessingParameterFeatureSource(name, str(label), [kind], optional=optional)


def sink(
    name: str, label: Any, kind: Any = TABLE, optional: bool = False, made: bool = True
) -> Any:
    """`made` says whether the dialog asks for an optional output to begin with."""
    return QgsProcessingParameterFeatureSink(
        name, str(label), kind, optional=optional, createByDefault=made
    )


def file_output(name: str, label: Any, file_filter: str, made: bool = True) -> Any:
    return QgsProcessingParameterFileDestination(
        name, str(label), file_filter, optional=True, createByDefault=made
    )


def field(name: str, label: Any, layer: str) -> Any:
    """`<NAME>_FIELD`, which picks another column for the field of this default name."""
    return QgsProcessingParameterField(
        f"{name.upper()}_FIELD", f"{label} [{name}]", parentLayerParameterName=layer, optional=True
    )


def number(
    name: str,
    label: Any,
    default: float | None,
    least: float | None = None,
    most: float | None = None,
    whole: bool = False,
) -> Any:
    """Optional if there is no default."""
    types = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, str(label), types.Integer if whole else types.Double, default, default is None
    )
    if least is not None:
        parameter.setMinimum(least)
    if most is not None:
        parameter.setMaximum(most)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return parameter


def choice(name: str, label: Any, options: Iterable[Any], default: int = 0) -> Any:
    return QgsProcessingParameterEnum(name, str(label), list(map(str, options)), False, default)


def switch(name: str, label: Any, default: bool) -> Any:
    return QgsProcessingParameterBoolean(name, str(label), default)
