"""The map of the results on an A4 sheet, with title, legend and scale."""

from __future__ import annotations

import itertools
import math
from typing import Any

from qgis import core
from qgis.PyQt.QtGui import QFont

_MARGIN, _TOP, _WIDTH, _HEIGHT = 12, 25, 273, 150  # mm


def add_layout(
    project: core.QgsProject, result: core.QgsVectorLayer, beneath: list, title: str, remark: str
) -> core.QgsPrintLayout:
    """Under a new name each time, since the user may have worked on an earlier one."""
    layout, manager = core.QgsPrintLayout(project), project.layoutManager()
    layout.initializeDefaults()
    names = itertools.chain([title], (f"{title} ({n})" for n in itertools.count(2)))
    layout.setName(next(name for name in names if manager.layoutByName(name) is None))

    def place(item: Any, x: float, y: float) -> None:
        layout.addLayoutItem(item)
        item.attemptMove(core.QgsLayoutPoint(x, y))

    for text, size, top in ((title, 16, 12), (remark, 10, _TOP + _HEIGHT + 19)):
        label = core.QgsLayoutItemLabel(layout)
        label.setText(text)
        label.setFont(QFont(QFont().family(), size))
        label.attemptResize(core.QgsLayoutSize(_WIDTH, 10))
        place(label, _MARGIN, top)

    view, crs = core.QgsLayoutItemMap(layout), _plane_for(result)
    view.attemptResize(core.QgsLayoutSize(_WIDTH, _HEIGHT))
    view.setCrs(crs)
    view.setFrameEnabled(True)
    view.setKeepLayerSet(True)
    view.setLayers([result, *beneath])
    to_map = core.QgsCoordinateTransform(result.crs(), crs, project)
    view.zoomToExtent(to_map.transformBoundingBox(result.extent()))
    view.setScale(_rounded_up(1.05 * view.scale()))
    place(view, _MARGIN, _TOP)

    legend = core.QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    node = legend.model().rootGroup().addLayer(result)
    core.QgsLegendRenderer.setNodeLegendStyle(node, core.QgsLegendStyle.Style.Hidden)
    legend.setColumnCount(2)
    legend.setSplitLayer(True)
    place(legend, _MARGIN - 2, _TOP + _HEIGHT + 1)

    bar = core.QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.applyDefaultSize()
    bar.setStyle("Line Ticks Up")
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    place(bar, _MARGIN + _WIDTH - 85, _TOP + _HEIGHT + 3)
    manager.addLayout(layout)
    return layout


def _plane_for(layer: core.QgsVectorLayer) -> Any:
    """A map in degrees would be stretched, and its scale true in one direction only."""
    if not layer.crs().isGeographic():
        return layer.crs()
    centre = layer.extent().center()
    zone = int((centre.x() + 180) // 6) + 1
    return core.QgsCoordinateReferenceSystem(f"EPSG:{(32600 if centre.y() > 0 else 32700) + zone}")


def _rounded_up(scale: float) -> float:
    step = 10 ** math.floor(math.log10(max(scale, 100))) / 2
    return step * math.ceil(scale / step)
