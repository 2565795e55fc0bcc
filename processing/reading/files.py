"""The file behind a layer parameter's value, for the formats that Menteki reads itself."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...inputs.sources.formats import is_own_format

_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
# With these the user has told QGIS how to read the file.
_OWN_LAYOUT = ("useHeader=No", "type=regexp", "type=whitespace", "decimalPoint=")


def source_of(value: Any, context: QgsProcessingContext | None) -> QgsVectorLayer | str | None:
    """The layer if it is loaded already, or else the text that says where it is."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0] if context else None
    if isinstance(value, str) and value and context is not None:
        loaded = QgsProcessingUtils.mapLayerFromString(value, context, False)
        value = loaded if isinstance(loaded, QgsVectorLayer) else value
    return value if isinstance(value, (QgsVectorLayer, str)) else None


def file_and_layer(source: QgsVectorLayer | str | None) -> tuple[Path | None, str | None]:
    """The path, and the name of the layer within a file that may hold several."""
    if isinstance(source, QgsVectorLayer):
        provider, address = source.providerType(), source.source()
    else:
        provider, address = "ogr", source or ""
    parts = QgsProviderRegistry.instance().decodeUri(provider, address)
    return Path(parts["path"]) if parts.get("path") else None, parts.get("layerName") or None


def _whole_source(value: Any, context: QgsProcessingContext | None) -> QgsVectorLayer | str | None:
    """None where a selection, a filter or unsaved edits make the input differ from its file."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    ):
        return None
    source = source_of(value, context)
    if isinstance(source, QgsVectorLayer) and (source.subsetString() or source.isModified()):
        return None
    return source


def own_format_file(value: Any, context: QgsProcessingContext | None) -> Path | None:
    """The CityGML or 基盤地図情報 file that the value stands for, if all of it is wanted."""
    path = file_and_layer(_whole_source(value, context))[0]
    return path if path is not None and is_own_format(path) else None


def whole_geopackage(value: Any, context: QgsProcessingContext) -> tuple[Path, str | None] | None:
    """The file and layer name, if the value stands for all of a layer in a GeoPackage."""
    source = _whole_source(value, context)
    if not isinstance(source, QgsVectorLayer) or source.providerType() != "ogr":
        return None
    # While a layer is being edited, saved changes may still sit in an open transaction.
    if source.isEditable() or source.storageType() != "GPKG" or "geometrytype=" in source.source():
        return None
    path, layer = file_and_layer(source)
    return (path, layer) if path is not None and path.is_file() else None


def text_file(value: Any, context: QgsProcessingContext) -> Path | None:
    """The text table that the value stands for, if the input is that file and nothing else.

    Menteki reads such a file more faithfully than QGIS does, which cannot open all of them.
    """
    source = _whole_source(value, context)
    if isinstance(source, str):
        source = QgsProcessingUtils.mapLayerFromString(source, context) or source
    if isinstance(source, QgsVectorLayer) and not _is_plain_table(source):
        return None
    path = file_and_layer(source)[0]
    return path if path and path.suffix.lower() in _TEXT_SUFFIXES and path.is_file() else None


def _is_plain_table(layer: QgsVectorLayer) -> bool:
    return (
        layer.providerType() in ("ogr", "delimitedtext")
        and not (layer.isSpatial() or layer.subsetString())
        and layer.fields().count() == layer.dataProvider().fields().count()
        and not any(setting.lower() in layer.source().lower() for setting in _OWN_LAYOUT)
    )


def stand_in(name: str, count: int) -> QgsVectorLayer:
    """A layer with nothing but a name and a number of features."""
    layer = QgsVectorLayer("None", name, "memory")
    layer.dataProvider().addFeatures([QgsFeature()] * count)
    return layer


def elevation_file(value: Any, context: QgsProcessingContext | None) -> Path:
    """The file of a raster layer, or the path itself: QGIS cannot open GSI's elevation XML."""
    if isinstance(value, QgsProperty) and context is not None:
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, str) and context is not None and not Path(value).exists():
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    return Path(value.source() if hasattr(value, "source") else str(value))
