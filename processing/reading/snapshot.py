"""What QGIS shows for a layer, taken on the main thread, to be read on any other."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from .files import file_and_layer, is_as_stored

_UNSURE_ENCODING = (".shp", ".dbf", ".zip", ".csv")


class Snapshot:
    """`part` is the source that gives only some of the layer's features, if there is one."""

    def __init__(
        self, layer: QgsVectorLayer, part: QgsProcessingFeatureSource | None = None
    ) -> None:
        self._source = QgsVectorLayerFeatureSource(layer)
        self.name = layer.name()
        self.fields, self.wkb_type, self.crs = layer.fields(), layer.wkbType(), layer.crs()
        self.extent = layer.extent()
        self.own_fields = layer.dataProvider().fields().count()
        self.given = None if part is None else _ids(part)
        self.count = layer.featureCount() if self.given is None else len(self.given)
        # With unsaved edits: the features that the layer had before them.
        self.edited = _ids(layer.dataProvider()) if layer.isModified() else None
        self.unfiltered: Snapshot | None = None
        self.path, inner = file_and_layer(layer)

        self.geopackage: tuple[Path, str | None] | None = None  # of which it is a whole layer
        self.text_address: str | None = None  # of a file that may not name its encoding
        if layer.providerType() != "ogr" or self.path is None:
            return
        if self.path.suffix.lower() in _UNSURE_ENCODING:
            self.text_address = layer.source().partition("|subset=")[0]
        # While a layer is being edited, saved changes may still sit in an open transaction.
        whole = part is None and is_as_stored(layer) and not layer.isEditable()
        if whole and layer.storageType() == "GPKG" and self.path.is_file():
            self.geopackage = self.path, inner

    def look_behind_filter(self, layer: QgsVectorLayer) -> None:
        """Also takes the features that the layer's own filter hides."""
        if not layer.subsetString():
            return
        copy = layer.clone()  # with its joins and virtual fields
        if layer.providerType() == "ogr":  # whose setSubsetString opens the file for writing
            address = layer.source().partition("|subset=")[0]
            copy.setDataSource(address, "", "ogr", QgsDataProvider.ProviderOptions())
            copy.setProviderEncoding(layer.dataProvider().encoding())
        if copy.subsetString():
            copy.setSubsetString("")
        self.unfiltered = Snapshot(copy)

    def features(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        """Of the whole layer, invalid geometry included: the engine repairs it and says so."""
        return self._source.getFeatures(request or QgsFeatureRequest())

    @staticmethod
    def bare_options() -> QgsVectorLayer.LayerOptions:
        """For a layer that is opened only to be read, on any thread."""
        options = QgsVectorLayer.LayerOptions()
        options.loadDefaultStyle, options.skipCrsValidation = False, True
        return options


def _ids(source: Any) -> set[int]:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    flags = [unchecked] if isinstance(source, QgsProcessingFeatureSource) else []
    return {feature.id() for feature in source.getFeatures(request, *flags)}
