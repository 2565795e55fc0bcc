"""The names and the marker of a layer of corrections."""

from __future__ import annotations

from qgis.core import QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ...common.messages import Text
from ...inputs.fields import BUILDING_FIELDS

NAMES = {
    **BUILDING_FIELDS,
    "remove": Text("The building is gone"),
    "receiver": Text("Its receiver stands here"),
    "note": Text("Reason"),
    "bldg_area": Text("Footprint when corrected (m²)"),
}


def render(layer: QgsVectorLayer) -> None:
    look = {"name": "diamond", "color": "#ffffff", "outline_color": "#009e73"}
    marker = QgsMarkerSymbol.createSimple({**look, "outline_width": "0.7", "size": "3.4"})
    layer.setRenderer(QgsSingleSymbolRenderer(marker))
