"""Inputs that are plain text tables, which Menteki reads more faithfully than QGIS does."""

from __future__ import annotations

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

_SUFFIXES = (".csv", ".tsv", ".txt")
# With these the user has told QGIS how to read the file.
_OWN_LAYOUT = ("useHeader=No", "type=regexp", "type=whitespace", "decimalPoint=")


def text_file(value: Any, context: QgsProcessingContext) -> Path | None:
    """The file behind a parameter's value, if the input is all of that file and nothing else.

    A layer with geometry, a filter, a selection, joins or unsaved edits is more than its file.
    """
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        filtered = getattr(value, "filterExpression", "")
        if value.selectedFeaturesOnly or value.featureLimit != -1 or filtered:
            return None
        value = value.source
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, str):
        layer = QgsProcessingUtils.mapLayerFromString(value, context)
        if not isinstance(layer, QgsVectorLayer):  # QGIS cannot open every text file
            return _existing(value)
        value = layer
    if not isinstance(value, QgsVectorLayer) or not _is_whole_table(value):
        return None
    parts = QgsProviderRegistry.instance().decodeUri(value.providerType(), value.source())
    return _existing(parts.get("path") or "")


def _is_whole_table(layer: QgsVectorLayer) -> bool:
    return (
        layer.providerType() in ("ogr", "delimitedtext")
        and not (layer.isSpatial() or layer.subsetString() or layer.isModified())
        and layer.fields().count() == layer.dataProvider().fields().count()
        and not any(setting.lower() in layer.source().lower() for setting in _OWN_LAYOUT)
    )


def _existing(name: str) -> Path | None:
    path = Path(name)
    return path if path.suffix.lower() in _SUFFIXES and path.is_file() else None
