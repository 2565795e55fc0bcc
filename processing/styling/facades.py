"""The points of a facade study, in the map and in a 3D view."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...common.messages import Text
from ...reports.elements import legends
from ..compat import show_as_spheres
from . import aliases, renderers

NAMES = {
    **aliases.POINTS,
    "wall": Text("Number of the wall"),
    "facing": Text("The wall faces (° from north)"),
    "total_d": Text("LAeq of all traffic, day (dB)"),
    "total_n": Text("LAeq of all traffic, night (dB)"),
    "need": Text("Insulation needed (dB)"),
    "window": Text("Window grade"),
}
_LEVELS = ("laeq_d", "laeq_n", "rail_d", "rail_n", "total_d", "total_n")
_RADIUS = 1.0  # m


def render(layer: QgsVectorLayer) -> None:
    """Shows the need, and keeps each level under the layer's Styles menu.

    In the map the floors share one spot, and the worst of them is drawn on top.
    """
    styles = layer.styleManager()
    styles.reset()
    styles.renameStyle(styles.currentStyle(), str(NAMES["need"]))
    for field in _LEVELS:
        if layer.fields().lookupField(field) >= 0:
            _show(layer, field, "level")
            styles.addStyleFromLayer(str(NAMES[field]))
    _show(layer, "need", "need")


def _show(layer: QgsVectorLayer, field: str, scale: str) -> None:
    renderers.graded(layer, field, scale, " dB")
    steps = legends.steps(scale)
    classes = [(renderers.step_test(f'"{field}"', s), s.label(" dB"), s.colour) for s in steps]
    show_as_spheres(layer, classes, _RADIUS)
