"""Makes a QGIS project of the demo's files, and its picture. Usage: demo_project.py FOLDER"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsSimpleLegendNode,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QFont, QImage

from menteki.common.messages import set_language, tr
from menteki.processing.compat import interface_locale
from menteki.processing.styling.kinds import style_layer

# From the top of the layer tree: file, name, and whether it is shown at first.
LAYERS = (
    ("measurements.gpkg", "Sample measurements", True),
    ("receivers.gpkg", "Receivers", False),
    ("assessed.gpkg", "Assessed buildings", True),
    ("roads.gpkg", "Sample roads", True),
    ("buildings.gpkg", "Sample buildings", True),
    ("contours.gpkg", "Contours", False),
    ("noisemap.tif", "Noise map", False),
    ("blocks.gpkg", "Blocks and bands", False),
    ("households.gpkg", "Sample census households", False),
    ("zones.gpkg", "Sample zoning", True),
    ("summary.gpkg", "Counts by section", False),
)
MAP_WIDTH, PANEL_HEIGHT, PAGE_WIDTH = 232, 82, 297  # mm


def add_layers(project: QgsProject, folder: Path) -> dict[str, QgsMapLayer]:
    layers = {}
    for file, name, shown in LAYERS:
        path = folder / file
        layer = (QgsRasterLayer if path.suffix == ".tif" else QgsVectorLayer)(str(path), tr(name))
        if not style_layer(layer):
            sys.exit(f"{path} is missing, or is not what the demo writes")
        node = project.layerTreeRoot().addLayer(project.addMapLayer(layer, False))
        node.setItemVisibilityChecked(shown)
        node.setExpanded(shown)
        layers[path.stem] = layer
    return layers


def place(item: QgsLayoutItem, x: float, y: float) -> None:
    item.layout().addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(x, y))


def add_panel(
    layout: QgsPrintLayout, top: float, layers: list, keyed: QgsMapLayer, title: str
) -> QgsLayoutItemMap:
    """A strip along the highway, with the legend of one layer."""
    view, town = QgsLayoutItemMap(layout), layout.project().viewSettings().defaultViewExtent()
    view.attemptResize(QgsLayoutSize(MAP_WIDTH, PANEL_HEIGHT))
    view.setFrameEnabled(True)
    view.setKeepLayerSet(True)
    view.setLayers(layers)
    x, y = town.center().x(), town.center().y() - 5
    view.zoomToExtent(QgsRectangle(x - 350, y - 1, x + 350, y + 1))
    place(view, 0, top)

    legend = QgsLayoutItemLegend(layout)
    legend.setTitle(title)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    node = legend.model().rootGroup().addLayer(keyed)
    QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    entries = legend.model().layerLegendNodes(node)
    swatches = [n for n, entry in enumerate(entries) if not isinstance(entry, QgsSimpleLegendNode)]
    QgsMapLayerLegendUtils.setLegendNodeOrder(node, swatches)  # without the raster's band name
    legend.model().refreshLayerLegend(node)
    legend.setStyleFont(
        QgsLegendStyle.Style.Title, QFont("Noto Sans CJK JP", 13, QFont.Weight.Bold)
    )
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, QFont("Noto Sans CJK JP", 11))
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, 1.5)
    place(legend, MAP_WIDTH + 2, top)
    return view


def add_layout(project: QgsProject, layers: dict[str, QgsMapLayer]) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Menteki")
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(PAGE_WIDTH, 2 * PANEL_HEIGHT + 3))
    town, assessed, levels = (
        [layers["roads"], layers["buildings"]],
        layers["assessed"],
        layers["noisemap"],
    )
    add_panel(layout, 0, [assessed, *town], assessed, tr("Result"))
    view = add_panel(layout, PANEL_HEIGHT + 3, [*town, levels], levels, tr("LAeq, day (dB)"))
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.applyDefaultSize()
    bar.setStyle("Line Ticks Up")
    bar.setNumberOfSegments(1)
    bar.setUnitsPerSegment(100)
    place(bar, MAP_WIDTH + 2, PANEL_HEIGHT - 16)
    project.layoutManager().addLayout(layout)
    return layout


def save_small(image: QImage, path: Path) -> None:
    """In its most frequent colours, which a flat map hardly shows and which cut its size."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32)
    colours, counts = np.unique(pixels, return_counts=True)
    palette = colours[np.argsort(-counts, kind="stable")[:256]].tolist()
    image.convertToFormat(QImage.Format.Format_Indexed8, palette).save(str(path), "PNG", 0)


def main(folder: Path) -> None:
    set_language(interface_locale())
    project = QgsProject.instance()
    layers = add_layers(project, folder)
    town = layers["buildings"]
    project.setCrs(town.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(town.extent(), town.crs()))
    layout = add_layout(project, layers)
    if not project.write(str(folder / "demo.qgz")):
        sys.exit(project.error())
    save_small(QgsLayoutExporter(layout).renderPageToImage(0, QSize(), 110), folder / "demo.png")
    project.clear()
    print(folder / "demo.qgz", folder / "demo.png", sep="\n")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    main(Path(sys.argv[1]).resolve())
    application.exitQgis()
