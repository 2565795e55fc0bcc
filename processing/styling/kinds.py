"""Recognises a layer by its geometry and fields, and styles it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...common.labels import RAIL_LEVELS
from . import aliases, corrections, facades, railways, renderers

_TYPES = QgsWkbTypes.GeometryType
_POINT, _LINE, _POLYGON = _TYPES.PointGeometry, _TYPES.LineGeometry, _TYPES.PolygonGeometry
_TABLE = _TYPES.NullGeometry


class Kind(NamedTuple):
    geometry: Any
    fields: str  # that mark it
    names: aliases.Names
    render: Callable[[Any], None] | None


_RASTER = Kind(None, "laeq_d laeq_n", {}, renderers.raster)
# The first that fits is taken. It is also the order in the layer tree, from the top.
KINDS = (
    Kind(_POINT, "severity problem", aliases.PROBLEMS, renderers.problems),
    Kind(_POINT, "remove receiver note", corrections.NAMES, corrections.render),
    Kind(_POINT, "change_d change_n status", aliases.CHANGES, renderers.changes),
    Kind(_POINT, "diff_d after_d wild", aliases.RESIDUALS, renderers.residuals),
    Kind(_POINT, "floor need window", facades.NAMES, facades.render),
    Kind(_POINT, "result laeq_d limit_d", aliases.POINTS, renderers.results),
    Kind(_POINT, "railway rail_d over", railways.RECEIVERS, railways.receivers),
    Kind(_POINT, "laeq_d laeq_n dl_dist", aliases.POINTS, renderers.levels),
    Kind(_POINT, "site laeq_d laeq_n", aliases.SITES, renderers.sites),
    Kind(_POINT, "laeq_d laeq_n", aliases.POINTS, renderers.levels),
    Kind(_POINT, "dwellings floor proximal", aliases.POINTS, None),
    Kind(_POLYGON, "result laeq_d over", aliases.ASSESSED, renderers.results),
    Kind(_LINE, "measure gained rank", aliases.MEASURES, renderers.measures),
    Kind(_LINE, "foot_h planned", aliases.BARRIERS, renderers.barriers),
    Kind(_LINE, "trains_d trains_n", railways.LINES, railways.lines),
    Kind(_LINE, "light_d heavy_d", aliases.ROADS, renderers.roads),
    Kind(_LINE, "lw_d lw_n", aliases.ROADS, renderers.roads),
    Kind(_POLYGON, "dwellings floors", aliases.BUILDINGS, renderers.buildings),
    Kind(_POLYGON, "period level_from level_to", aliases.CONTOURS, renderers.contours),
    _RASTER,
    Kind(_POLYGON, "block band_from density", aliases.BLOCKS, renderers.densities),
    Kind(_POLYGON, "key_code setai", aliases.CENSUS_AREAS, renderers.outlines),
    Kind(_POLYGON, "name area_type", aliases.ZONING, renderers.zoning),
    Kind(_TABLE, "distance altitude laeq_d", aliases.CROSS_SECTION, None),
    Kind(_TABLE, "receiver share_d dl_rec", aliases.SOURCES, None),
    Kind(_TABLE, "railway dwellings over", railways.COUNTS, None),
    Kind(_TABLE, "both_met neither rate", aliases.COUNTS, None),
)


def kind_of(layer: QgsMapLayer) -> Kind | None:
    if isinstance(layer, QgsRasterLayer):
        bands = _RASTER.fields.split() + list(RAIL_LEVELS) * (layer.bandCount() > 2)
        fits = all(name in layer.bandName(band) for band, name in enumerate(bands, 1))
        return _RASTER if layer.bandCount() == len(bands) and fits else None
    if not isinstance(layer, QgsVectorLayer):
        return None
    geometry, fields = layer.geometryType(), {name.lower() for name in layer.fields().names()}
    fitting = (k for k in KINDS if k.geometry == geometry and fields >= set(k.fields.split()))
    return next(fitting, None)


def style_layer(layer: QgsMapLayer) -> bool:
    """In the current language. False, with the layer untouched, if it is of no known kind."""
    if (kind := kind_of(layer)) is None:
        return False
    if kind.names:
        aliases.name_fields(layer, kind.names)
    if kind.render:
        kind.render(layer)
    layer.triggerRepaint()
    return True


def style_background(layer: QgsMapLayer) -> bool:
    """Greys a polygon layer, whose random colour could be taken for a result."""
    if not (isinstance(layer, QgsVectorLayer) and layer.geometryType() == _POLYGON):
        return False
    renderers.buildings(layer)
    layer.triggerRepaint()
    return True
