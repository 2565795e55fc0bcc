"""The file behind a layer parameter's value, for the formats that Menteki reads itself."""

from __future__ import annotations

import math
import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...common.errors import InputError
from ...common.messages import tr
from ...common.options import Input
from ...inputs.sources.elevation.elevation_layer import LayerPath, LayerSettings
from ...inputs.sources.formats import (
    OSM_SUFFIXES,
    TABLE_SUFFIXES,
    is_own_format,
    osm_layer,
    zipped_file,
)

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


def _address_parts(source: QgsVectorLayer | str | None) -> dict[str, Any]:
    if isinstance(source, QgsVectorLayer):
        provider, address = source.providerType(), source.source()
    else:
        provider, address = "ogr", source or ""
    return QgsProviderRegistry.instance().decodeUri(provider, address)


def file_and_layer(source: QgsVectorLayer | str | None) -> tuple[Path | None, str | None]:
    """The path, and the name of the layer within a file that may hold several."""
    parts = _address_parts(source)
    return Path(parts["path"]) if parts.get("path") else None, parts.get("layerName") or None


def holds_several(value: Any) -> bool:
    """Whether it is the path of a zip or of OpenStreetMap, of which QGIS would take any layer."""
    endings = (".zip", *OSM_SUFFIXES)
    return isinstance(value, str) and value.lower().endswith(endings) and Path(value).is_file()


def inner_address(value: Any, one: Input) -> str | None:
    """Of the layer in such a file that suits the input."""
    if not holds_several(value):
        return None
    if value.lower().endswith(".zip"):
        return zipped_file(Path(value), None, one.name)
    return f"{value}|layername={osm_layer(Path(value), one.kind) or 'points'}"


def is_part(value: Any) -> bool:
    """Whether the value asks for a selection, a limit or a filter of its own."""
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    )


def is_as_stored(layer: QgsVectorLayer) -> bool:
    """Whether the layer has no filter, unsaved edits, joins or virtual fields."""
    return not (
        layer.subsetString()
        or layer.isModified()
        or "geometrytype=" in layer.source()
        or layer.fields().count() != layer.dataProvider().fields().count()
    )


def _whole_source(value: Any, context: QgsProcessingContext | None) -> QgsVectorLayer | str | None:
    """None where the input differs from its file."""
    source = None if is_part(value) else source_of(value, context)
    if isinstance(source, QgsVectorLayer):
        return source if source.isValid() and is_as_stored(source) else None
    return None if source is None or "|subset=" in source else source


def own_format_file(
    value: Any, context: QgsProcessingContext | None
) -> tuple[Path, str | None] | None:
    """The CityGML or 基盤地図情報 file that the value stands for, if all of it is wanted, and
    the one member of a zip that it names."""
    source = _whole_source(value, context)
    if isinstance(source, QgsVectorLayer) and source.crs() != source.dataProvider().crs():
        return None
    path, layer = file_and_layer(source)
    if path is None:
        return None
    member = (_address_parts(source).get("vsiSuffix") or "").strip("/") or None
    whole_zip = path.suffix.lower() == ".zip" and member is None
    if whole_zip and (layer or isinstance(source, QgsVectorLayer)):
        return None  # QGIS has found some other layer in it
    return (path, member) if is_own_format(path, member) else None


def table_file(value: Any, context: QgsProcessingContext | None) -> tuple[Path, str | None] | None:
    """The text table, or the workbook and sheet, that the value stands for, if it is nothing else.

    Menteki reads such a file more faithfully than QGIS does, which cannot open all of them.
    """
    source = _whole_source(value, context)
    path, sheet = file_and_layer(source)
    if not (path and path.suffix.lower() in TABLE_SUFFIXES and path.is_file()):
        return None
    if isinstance(source, str) and context is not None:
        source = QgsProcessingUtils.mapLayerFromString(source, context) or source
    return None if isinstance(source, QgsVectorLayer) and not _is_plain(source) else (path, sheet)


def _is_plain(layer: QgsVectorLayer) -> bool:
    return (
        layer.providerType() in ("ogr", "delimitedtext")
        and not layer.isSpatial()
        and not any(setting.lower() in layer.source().lower() for setting in _OWN_LAYOUT)
    )


def stand_in() -> QgsVectorLayer:
    """A layer that QGIS accepts in place of a file that it cannot open."""
    return QgsVectorLayer("None", "", "memory")


def elevation_file(value: Any, context: QgsProcessingContext | None) -> Path:
    """The file of a raster layer, or the path itself: QGIS cannot open GSI's elevation XML."""
    if isinstance(value, QgsProperty) and context is not None:
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, str) and context is not None and not os.path.exists(value):
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    if not hasattr(value, "source"):
        return Path(str(value))
    if value.providerType() != "gdal" or "://" in value.source():
        raise InputError(
            tr(
                "{layer} is not a raster file on this computer. Choose a file of ground heights, "
                "or save the layer as a GeoTIFF of raw data.",
                layer=value.name(),
            )
        )
    if value.isValid() and value.crs() != value.dataProvider().crs():
        raise InputError(
            tr(
                "{layer} has another CRS in QGIS than in its file. Write the right one into the "
                "file with 'Assign projection'.",
                layer=value.name(),
            )
        )
    path = LayerPath(value.source().partition("|")[0])
    if value.isValid():
        path.settings = _layer_settings(value)
    return path


def _layer_settings(layer: Any) -> LayerSettings:
    """The additional no-data values of its transparency tab, and the scale of its elevation tab."""
    no_data = tuple(
        (
            -math.inf if math.isnan(one.min()) else one.min(),
            math.inf if math.isnan(one.max()) else one.max(),
        )
        for one in layer.dataProvider().userNoDataValues(1)
        if not (math.isnan(one.min()) and math.isnan(one.max()))
    )
    elevation = layer.elevationProperties()  # rasters have none before QGIS 3.26
    if elevation is None or not elevation.hasElevation():
        return LayerSettings(no_data)
    return LayerSettings(no_data, elevation.zScale(), elevation.zOffset())
