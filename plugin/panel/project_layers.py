"""The layers that the panel adds to the project."""

from __future__ import annotations

import itertools
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsGeometry, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...common.errors import InputError
from ...common.messages import tr
from ...processing.styling.kinds import style_background, style_layer
from .finding import POINT, RESULT
from .outcomes import Place

if TYPE_CHECKING:
    from ...processing.writing.features import NewLayer


def unused(path: Path) -> Path:
    """Numbered if it exists: the user may have worked on in an earlier file."""
    others = (path.with_name(f"{path.stem}_{n}{path.suffix}") for n in itertools.count(2))
    return next(one for one in itertools.chain([path], others) if not one.exists())


def opened(path: Path | str, name: str) -> QgsVectorLayer:
    if not (layer := QgsVectorLayer(str(path), name, "ogr")).isValid():
        raise InputError(tr("{path} cannot be opened as a layer.", path=path))
    return layer


def in_memory(content: NewLayer, name: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(f"{QgsWkbTypes.displayString(content.wkb_type)}?crs=", name, "memory")
    layer.setCrs(content.crs)
    layer.dataProvider().addAttributes(content.fields.toList())
    layer.updateFields()
    refill(layer, content)
    return layer


def refill(layer: QgsVectorLayer, content: NewLayer) -> None:
    """The old features go only once the new ones are in."""
    provider, old, features = layer.dataProvider(), layer.allFeatureIds(), list(content.features())
    names = content.fields.names()
    if layer.fields().names() != names:  # a GeoPackage has its own numbers first
        for feature in features:
            cells = dict(zip(names, feature.attributes()))
            feature.setAttributes([cells.get(name) for name in layer.fields().names()])
    added = not features or provider.addFeatures(features)[0]
    if not (added and (not old or provider.deleteFeatures(old))):
        raise InputError(tr("{layer} cannot be written. Is it in use?", layer=layer.name()))
    layer.updateExtents()
    layer.triggerRepaint()


def add(project: QgsProject, layer: QgsVectorLayer) -> QgsVectorLayer:
    """Styled, and on top, but for the points, which it would cover."""
    style_layer(layer) or style_background(layer)
    root = project.layerTreeRoot()

    def stays_above(node: object) -> bool:
        other = getattr(node, "layer", lambda: None)()
        is_points = isinstance(other, QgsVectorLayer) and other.geometryType() == POINT
        return is_points and layer.geometryType() != POINT

    place = len(list(itertools.takewhile(stays_above, root.children())))
    node = root.insertLayer(place, project.addMapLayer(layer, False))
    node.setExpanded(bool(layer.customProperty(RESULT)))
    return layer


def show_result(project: QgsProject, layer: QgsVectorLayer, kind: str) -> QgsVectorLayer:
    """In place of the last result of this kind."""
    remove_results(project, kind)
    layer.setCustomProperty(RESULT, kind)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)  # it can be calculated again
    return add(project, layer)


def result_layers(project: QgsProject, kind: str = "") -> list[QgsVectorLayer]:
    kinds = ((layer, layer.customProperty(RESULT)) for layer in project.mapLayers().values())
    return [layer for layer, own in kinds if own and kind in ("", own)]


def remove_results(project: QgsProject, kind: str) -> None:
    project.removeMapLayers([layer.id() for layer in result_layers(project, kind)])


def set_visible(project: QgsProject, layer: QgsVectorLayer | None, visible: bool) -> None:
    if layer is not None and (node := project.layerTreeRoot().findLayer(layer)) is not None:
        node.setItemVisibilityChecked(visible)
        node.setExpanded(visible)


def shape_of(place: Place) -> QgsGeometry:
    shape = QgsGeometry()
    shape.fromWkb(place.wkb)
    return shape


def outline_file(place: Place, path: Path) -> Path:
    path.write_text(shape_of(place).asJson(), "utf-8")
    return path
