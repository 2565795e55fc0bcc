"""The names and legends of railways, and of the receivers and counts beside them."""

from __future__ import annotations

from qgis.core import QgsLineSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ...common.messages import Text
from ...inputs.fields import RAIL_PREFIX, RAILWAY_FIELDS
from . import aliases, renderers

LINES = {name.removeprefix(RAIL_PREFIX): label for name, label in RAILWAY_FIELDS.items()}
COUNTS = {
    "railway": Text("Railway"),
    "kind": Text("Kind"),
    "dwellings": Text("Dwellings"),
    "over_d": Text("Over the guide for new lines, 07–22 h"),
    "over_n": Text("Over the guide for new lines, 22–07 h"),
    "over_max": Text("Peak over the Shinkansen standard"),
    "over": Text("Over any"),
}
RECEIVERS = {
    **aliases.POINTS,
    **COUNTS,
    "dist": Text("Distance from the railway's edge (m)"),
    "limit_max": Text("Shinkansen standard (dB)"),
}


def receivers(layer: QgsVectorLayer) -> None:
    layer.styleManager().reset()
    renderers.railway_styles(
        layer, lambda name: renderers.graded(layer, name, "level", " dB"), alone=True
    )


def lines(layer: QgsVectorLayer) -> None:
    """Black and white by turns, as maps draw a railway."""
    line = QgsLineSymbol.createSimple({"color": "#222222", "width": "1", "capstyle": "flat"})
    dashes = {"color": "#ffffff", "width": "0.6", "line_style": "dash", "capstyle": "flat"}
    white = QgsLineSymbol.createSimple(dashes)
    line.appendSymbolLayer(white.symbolLayer(0).clone())
    layer.setRenderer(QgsSingleSymbolRenderer(line))
