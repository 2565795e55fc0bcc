"""The styles of a ledger's layers as QML, written without QGIS so that the command has them too."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ...assessment.standing.sections import ACTIONS
from ...common import labels
from ...reports.elements import legends
from ...reports.elements.charts import COLOURS
from ...reports.elements.markup import Markup, tag

_GREY, _OUTLINE = "#8a8f94", "50,50,50,150"
_ACTION_COLOURS = dict(zip((name for name in ACTIONS if name != "carried"), COLOURS))


def style_for(name: str, layout: Mapping[str, Any]) -> str | None:
    """For the table of this name. None for an input whose look is left to QGIS."""
    if "srs" not in layout:
        return None
    if name in ("receivers", "assessed"):
        is_drawn_as_lines = "LINE" in layout["type"]
        kind = "marker" if name == "receivers" else "line" if is_drawn_as_lines else "fill"
        return _categories(kind, "result", labels.RESULTS, legends.colours("result"))
    if name == "sections":
        return _categories("line", "action", ACTIONS, _ACTION_COLOURS)
    if name == "blocks":
        steps = legends.steps("density")
        ranges = (
            tag("range", symbol=n, lower=max(s.low, 0), upper=min(s.high, 1), label=s.label())
            for n, s in enumerate(steps)
        )
        symbols = [_symbol("fill", n, step.colour) for n, step in enumerate(steps)]
        return _style("graduatedSymbol", "density", tag("ranges", ranges), symbols)
    if name == "input_roads":
        return _style("singleSymbol", None, None, [_symbol("line", 0, "#55595e")])
    if name == "input_buildings" and "LINE" not in layout["type"]:
        return _style("singleSymbol", None, None, [_symbol("fill", 0, "#d9d9d9")])
    return None


def _categories(kind: str, field: str, names: Mapping[str, Any], colours: Mapping[str, str]) -> str:
    listed = (
        tag("category", symbol=number, value=value, label=label, render="true")
        for number, (value, label) in enumerate(names.items())
    )
    symbols = [_symbol(kind, n, colours.get(value, _GREY)) for n, value in enumerate(names)]
    return _style("categorizedSymbol", field, tag("categories", listed), symbols)


def _style(kind: str, field: str | None, classes: Markup | None, symbols: list[Markup]) -> str:
    renderer = tag("renderer-v2", classes, tag("symbols", symbols), type=kind, attr=field)
    return tag("qgis", renderer, version="3.22.0", styleCategories="Symbology")


def _symbol(kind: str, number: int, colour: str) -> Markup:
    rgba = ",".join(map(str, [*bytes.fromhex(colour[1:]), 255]))
    look = {
        "marker": {"name": "circle", "size": "1.8", "color": rgba, "outline_color": _OUTLINE},
        "fill": {"color": rgba, "outline_color": _OUTLINE, "outline_width": "0.1"},
        "line": {"line_color": rgba, "line_width": "0.9", "capstyle": "flat"},
    }[kind]
    options = (tag("Option", name=k, value=v, type="QString") for k, v in look.items())
    layer = tag("layer", tag("Option", options, type="Map"), class_=f"Simple{kind.title()}")
    return tag("symbol", layer, name=number, type=kind, alpha=1)
