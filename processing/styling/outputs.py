"""Styles a run's outputs: those that QGIS loads now, and the files for whoever opens them later."""

from __future__ import annotations

import contextlib
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...common.errors import InputError
from ...common.files import Staging, replacing
from ..writing.destinations import destination_of
from .calculators import name_calculated
from .kinds import KINDS, kind_of, style_layer

if TYPE_CHECKING:
    from ..run import Run

_MARK = "<!-- Written by Menteki, and replaced by its next run unless this line is gone. -->"
_RASTERS = (".tif", ".tiff")
_MAPS = (".gpkg", ".shp", ".geojson", ".fgb", ".gml", ".sqlite", *_RASTERS)

# QGIS owns a post-processor, but calls its Python half only while something else refers to it.
_waiting: list[_Styler] = []


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, project: QgsProject | None, loaded: list[str]) -> None:
        super().__init__()
        self.project, self.loaded = project, loaded  # `loaded` is shared by one run's outputs

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        if style_layer(layer) and self.project is not None:
            self.loaded.append(layer.id())
            _stack(self.project, self.loaded)
        name_calculated(layer)


def style_outputs(run: Run) -> None:
    _waiting[:] = [styler for styler in _waiting if not sip.isdeleted(styler)]
    loaded: list[str] = []
    for parameter in run.algorithm.destinationParameterDefinitions():
        name = parameter.name()
        if parameter.type() == "fileDestination" or not (output := run.results.get(name)):
            continue
        if run.context.willLoadLayerOnCompletion(output):
            details = run.context.layerToLoadOnCompletionDetails(output)
            _waiting.append(styler := _Styler(details.project, loaded))
            details.setPostProcessor(styler)
        if place := destination_of(parameter, run.parameters.get(name), run.context):
            with contextlib.suppress(InputError), replacing(run.kept) as staged:
                # The results stand without a new style.
                _save_style(place.path, place.layer is None, staged)


def _stack(project: QgsProject, layer_ids: list[str]) -> None:
    """Puts them at the top of their group, points first. QGIS loads outputs by name, and above
    whichever layer is selected, which can bury the results under the inputs."""
    nodes = [node for node in map(project.layerTreeRoot().findLayer, layer_ids) if node]
    if not nodes:
        return
    group = nodes[-1].parent()
    nodes = [node for node in nodes if node.parent() is group]
    nodes.sort(key=lambda node: KINDS.index(kind_of(node.layer())))  # type: ignore[arg-type]
    group.insertChildNodes(0, moved := [node.clone() for node in nodes])
    for node in nodes:
        group.removeChildNode(node)
    for node in moved:
        _unfold_headings(node)
        node.setExpanded(False)  # the layer panel heeds only a change
        node.setExpanded(True)


def _unfold_headings(node: Any) -> None:
    """The layer panel would hide the classes under their heading."""
    layer = node.layer()
    if isinstance(layer, QgsVectorLayer) and isinstance(layer.renderer(), QgsRuleBasedRenderer):
        headings = layer.renderer().rootRule().children()
        node.setCustomProperty("expandedLegendNodes", [rule.ruleKey() for rule in headings])
        layer.legend().itemsChanged.emit()


def _save_style(path: Path, whole_file: bool, staged: Staging) -> None:
    """QGIS gives NAME.qml to every layer of every file called NAME, so it must fit them all."""
    sidecar = path.with_suffix(".qml")
    if path.suffix.lower() not in _MAPS:
        return
    if sidecar.exists() and _MARK.encode() not in sidecar.read_bytes():
        return
    staged.remove(sidecar)
    namesakes = (path.with_suffix(ending) for ending in _MAPS if ending != path.suffix.lower())
    if not whole_file or any(other.exists() for other in namesakes):
        return
    statistics = Path(f"{path}.aux.xml")  # which QGIS leaves beside a raster that it has opened
    had_statistics, style = statistics.exists(), _style_of(path)
    if not had_statistics:
        statistics.unlink(missing_ok=True)
    if style:
        staged(sidecar).write_text(f"{style}{_MARK}\n", encoding="utf-8")


def _style_of(path: Path) -> str | None:
    is_raster = path.suffix.lower() in _RASTERS
    kind, provider = (QgsRasterLayer, "gdal") if is_raster else (QgsVectorLayer, "ogr")
    options = kind.LayerOptions()
    options.loadDefaultStyle, options.skipCrsValidation = False, True
    layer = kind(str(path), path.stem, provider, options)
    if not (layer.isValid() and (style_layer(layer) | name_calculated(layer))):
        return None
    parts, style = QgsMapLayer.StyleCategory, QDomDocument()
    wanted = parts.Symbology | parts.Labeling | parts.Fields | parts.Forms | parts.Rendering
    wanted |= parts.AttributeTable | parts.Symbology3D
    layer.exportNamedStyle(style, QgsReadWriteContext(), wanted)
    return style.toString()
