"""Legends. Each function takes a layer and replaces its renderer."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ...common import labels
from ...common.messages import tr
from ...reports.elements import legends
from .aliases import SEVERITIES

_OUTLINE, _NO_VALUE = "50,50,50,150", "#ffffff"
_SHOWN = {**legends.PERIODS, **labels.RAIL_LEVELS}  # in the order of a map's bands


def results(layer: QgsVectorLayer) -> None:
    _categories(layer, "result", labels.RESULTS)


def problems(layer: QgsVectorLayer) -> None:
    _categories(layer, "severity", SEVERITIES, size=3.5)


def zoning(layer: QgsVectorLayer) -> None:
    names = {name: tr("Type {name}", name=name) for name in legends.colours("area_type")}
    _categories(layer, "area_type", names, outline="255,255,255,255")
    layer.setOpacity(0.5)


def levels(layer: QgsVectorLayer) -> None:
    _day_and_night(layer, lambda period: graded(layer, f"laeq_{period}", "level", " dB"))
    if layer.fields().lookupField("rail_d") >= 0:
        silent = not isinstance(layer.maximumValue(layer.fields().lookupField("laeq_d")), float)
        railway_styles(layer, lambda name: graded(layer, name, "level", " dB"), alone=silent)


def changes(layer: QgsVectorLayer) -> None:
    _day_and_night(layer, lambda period: graded(layer, f"change_{period}", "change", " dB"))


def residuals(layer: QgsVectorLayer) -> None:
    _day_and_night(layer, lambda period: graded(layer, f"after_{period}", "change", " dB"))


def densities(layer: QgsVectorLayer) -> None:
    graded(layer, "density", "density")


def contours(layer: QgsVectorLayer) -> None:
    def show(period: str) -> None:
        only = "\"period\" = '{}'".format({"d": "day", "n": "night"}.get(period, period))
        # The middle of a class falls in it whichever end belongs to it.
        middle = 'coalesce("level_from" + 2.5, "level_to" - 2.5)'
        rules = _step_rules(layer, middle, "level", " dB", outline="0,0,0,0")
        _set_rules(layer, _rule(None, only, str(_SHOWN[period])), rules)

    _day_and_night(layer, show)
    periods = {str(one) for one in layer.uniqueValues(layer.fields().lookupField("period"))}
    if periods & set(labels.RAIL_LEVELS):
        railway_styles(layer, show, alone=not periods & {"day", "night"})


def raster(layer: QgsRasterLayer) -> None:
    def show(period: str) -> None:
        steps = legends.steps("level")
        low, high = steps[0].high - 5, steps[-1].low + 5
        ramp = QgsColorRampShader(low, high, None, QgsColorRampShader.Type.Discrete)
        item = QgsColorRampShader.ColorRampItem
        ramp.setColorRampItemList([item(s.high, QColor(s.colour), s.label(" dB")) for s in steps])
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        band = 1 + list(_SHOWN).index(period)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    _day_and_night(layer, show)
    if layer.bandCount() == len(_SHOWN):
        railway_styles(layer, show, alone="SOURCES=railways" in layer.dataProvider().htmlMetadata())


def buildings(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, "#d9d9d9", outline="160,160,160,255")))


def outlines(layer: QgsVectorLayer) -> None:
    look = {"style": "no", "outline_color": "#7a5c99", "outline_style": "dash"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def roads(layer: QgsVectorLayer) -> None:
    line = QgsLineSymbol.createSimple({"color": "#55595e", "width": "0.7", "capstyle": "flat"})
    layer.setRenderer(QgsSingleSymbolRenderer(line))
    if layer.fields().lookupField("section") >= 0:
        _label(layer, "section")


def measures(layer: QgsVectorLayer) -> None:
    """Each kind is narrower than the one below it, so that all show where they share a road."""
    looks = {"porous": ("2.2", "solid"), "speed": ("0.8", "dash"), "wall": ("0.9", "solid")}
    categories = []
    for place, (kind, colour) in enumerate(legends.colours("measure").items()):
        look = dict(zip(("width", "line_style"), looks[kind]), color=colour, capstyle="flat")
        (symbol := QgsLineSymbol.createSimple(look)).symbolLayer(0).setRenderingPass(place)
        categories.append(QgsRendererCategory(kind, symbol, str(legends.MEASURES[kind])))
    renderer = QgsCategorizedSymbolRenderer("measure", categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    _label(layer, "rank")


def barriers(layer: QgsVectorLayer) -> None:
    look = {"color": legends.colours("measure")["wall"], "width": "0.5", "capstyle": "flat"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(look)))


def sites(layer: QgsVectorLayer) -> None:
    """Measuring points must not be taken for receivers."""
    look = {"name": "triangle", "color": "#ffffff", "outline_color": "#000000"}
    marker = QgsMarkerSymbol.createSimple({**look, "outline_width": "0.4", "size": "3.2"})
    layer.setRenderer(QgsSingleSymbolRenderer(marker))
    _label(layer, "site", beside=True)


def _label(layer: QgsVectorLayer, field: str, beside: bool = False) -> None:
    halo, text, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    text.setBuffer(halo)
    text.setFont(QFont(QFontInfo(QFont()).family()))  # Qt's default may name no installed font
    text.setSize(9)
    settings.setFormat(text)
    settings.fieldName, settings.placement = field, QgsPalLayerSettings.Placement.Horizontal
    if beside:
        settings.placement, settings.dist = QgsPalLayerSettings.Placement.AroundPoint, 2
    settings.lineSettings().setMergeLines(True)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _day_and_night(layer: QgsMapLayer, show: Callable[[str], None]) -> None:
    """Shows the day, and keeps the night under the layer's Styles menu."""
    styles, day, night = layer.styleManager(), *map(str, legends.PERIODS.values())
    styles.reset()
    styles.renameStyle(styles.currentStyle(), day)
    show("n")
    styles.addStyleFromLayer(night)
    show("d")


def railway_styles(layer: QgsMapLayer, show: Callable[[str], None], alone: bool) -> None:
    """Adds one for each of the railways' levels. If they are `alone`, no other is kept."""
    styles, names = layer.styleManager(), list(map(str, labels.RAIL_LEVELS.values()))
    current = styles.currentStyle()
    for field, name in zip(labels.RAIL_LEVELS, names):
        styles.addStyleFromLayer(name)
        styles.setCurrentStyle(name)
        show(field)
    styles.setCurrentStyle(names[0] if alone else current)
    for other in set(styles.styles()) - set(names) if alone else ():
        styles.removeStyle(other)


def _symbol(
    layer: QgsVectorLayer, colour: str, outline: str = _OUTLINE, size: float = 2
) -> QgsSymbol:
    look = {"color": colour, "outline_color": outline, "outline_width": "0.1"}
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        marker = QgsMarkerSymbol.createSimple({**look, "size": str(size)})
        # Smaller in a view of the whole town, where full-size points would run together.
        scaled = f"{size} * clamp(0.5, 3000 / @map_scale, 1.3)"
        marker.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertySize, QgsProperty.fromExpression(scaled)
        )
        return marker
    return QgsFillSymbol.createSimple(look)


def _categories(layer: QgsVectorLayer, field: str, names: Mapping[str, Any], **look: Any) -> None:
    """Later classes are drawn on top: the floors of a building share one spot."""
    categories = []
    for place, (value, colour) in enumerate(legends.colours(field).items()):
        symbol = _symbol(layer, colour, **look)
        symbol.symbolLayer(0).setRenderingPass(place)
        categories.append(QgsRendererCategory(value, symbol, str(names[value])))
    renderer = QgsCategorizedSymbolRenderer(field, categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def graded(layer: QgsVectorLayer, field: str, scale: str, unit: str = "") -> None:
    """Rules, because a graduated renderer has no open ends and hides features without a value."""
    rules = _step_rules(layer, f'"{field}"', scale, unit)
    if scale != "density":
        rules.append(
            _rule(_symbol(layer, _NO_VALUE, size=1.2), f'"{field}" IS NULL', tr("No value"))
        )
    heading = layer.attributeDisplayName(layer.fields().lookupField(field))
    _set_rules(layer, _rule(None, "", heading), rules)


def _step_rules(
    layer: QgsVectorLayer, value: str, scale: str, unit: str, **look: Any
) -> list[QgsRuleBasedRenderer.Rule]:
    rules = []
    for place, step in enumerate(legends.steps(scale), 1):
        symbol = _symbol(layer, step.colour, **look)
        symbol.symbolLayer(0).setRenderingPass(place)
        rules.append(_rule(symbol, step_test(value, step), step.label(unit)))
    return rules


def step_test(value: str, step: legends.Step) -> str:
    ends = ((">", step.low), ("<=", step.high))
    return " AND ".join(f"{value} {sign} {end:g}" for sign, end in ends if math.isfinite(end))


def _rule(symbol: QgsSymbol | None, test: str, label: str) -> QgsRuleBasedRenderer.Rule:
    return QgsRuleBasedRenderer.Rule(symbol, 0, 0, test, label)


def _set_rules(
    layer: QgsVectorLayer,
    heading: QgsRuleBasedRenderer.Rule,
    rules: list[QgsRuleBasedRenderer.Rule],
) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for rule in rules:
        heading.appendChild(rule)
    root.appendChild(heading)
    layer.setRenderer(QgsRuleBasedRenderer(root))
