"""What OpenStreetMap's tags say of railway lines. It draws each track as a line of its own."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...common.messages import Text
from ..tables.columns import columns_named
from ..tables.table import BOOLEANS, Table
from ..tables.values import folded
from . import osm

_TRACKS = (
    *("rail", "light_rail", "subway", "tram", "monorail", "narrow_gauge", "funicular"),
    *("preserved", "miniature", "miniature_railway", "rack"),
)
_HIGHEST_LAYER = 3


def _tag(table: Table, name: str) -> np.ndarray:
    """In lower case; "" where a line has none."""
    return table.converted(name, lambda value: folded(value) or "")


def _railway(table: Table) -> np.ndarray:
    """Geofabrik calls the tag `fclass`."""
    return _tag(table, "railway" if columns_named(table.frame.columns, "railway") else "fclass")


def has_tag(table: Table, name: str) -> np.ndarray:
    """With any value but no."""
    return np.array([BOOLEANS.get(word, bool(word)) for word in _tag(table, name)], dtype=bool)


def is_osm_railways(table: Table) -> bool:
    return bool(np.isin(_railway(table), _TRACKS).any())


def in_use(table: Table) -> np.ndarray:
    """The main tracks, and any other line to which the user gave trains."""
    counted = pd.notna(table.texts("trains_d")) | pd.notna(table.texts("trains_n"))
    track, siding = np.isin(_railway(table), _TRACKS), has_tag(table, "service")
    table.notes.add(
        Text(
            "{layer}: sidings, yards and crossovers left out for having no trains",
            layer=table.layer,
        ).plainly("{count:,} sidings without trains were left out."),
        (track & siding & ~counted).sum(),
    )
    table.notes.add(
        Text(
            "{layer}: lines left out for being no track in use, such as platforms and roads",
            layer=table.layer,
        ).operator_only(),
        (~track & ~counted).sum(),
    )
    table.warn(
        Text(
            "{layer}: sidings, platforms or other lines that are no main track, but have trains "
            "and so are heard. Clear their trains if these run only on the main tracks",
            layer=table.layer,
        ).plainly("{count:,} lines that are no main track were given trains."),
        (siding | ~track)
        & (np.nansum([table.numbers(f"trains_{p}", unit="本") for p in "dn"], axis=0) > 0),
    )
    return counted | (track & ~siding)


def in_tunnel(table: Table) -> np.ndarray:
    """A roof over a station or a viaduct is open at the side, so `covered` is no tunnel."""
    below = osm.is_underground(table)
    below |= (_railway(table) == "subway") & (_layers(table) < 0) & ~has_tag(table, "cutting")
    return np.where(_tag(table, "tunnel") == "", below, has_tag(table, "tunnel"))


def _layers(table: Table) -> np.ndarray:
    return np.nan_to_num(osm.tag_numbers(table, "layer", -10, 10))


def structures(
    table: Table, lines: np.ndarray, high_speed: np.ndarray, on_terrain: bool
) -> tuple[np.ndarray, np.ndarray]:
    """Each line's structure or None, and the guessed height of a viaduct or NaN, in m.

    A short bridge crosses a stream at ground level, unless it is one span of a longer one.
    """
    bridge, layer = has_tag(table, "bridge"), _layers(table)
    length = np.zeros(len(lines))
    if bridge.any():
        whole = shapely.get_parts(shapely.line_merge(shapely.union_all(lines[bridge])))
        line, part = shapely.STRtree(whole).query(lines, "dwithin", 0.01)
        np.maximum.at(length, line, shapely.length(whole)[part])
        length = np.maximum(length, shapely.length(lines))
    viaduct = (_tag(table, "bridge") == "viaduct") | high_speed | (layer > 1)
    viaduct = bridge & (viaduct | (length >= osm.SHORTEST_VIADUCT))
    structure = np.full(len(lines), None, dtype=object)
    for name in ("embankment", "cutting"):
        structure[has_tag(table, name)] = name
    structure[bridge if on_terrain else viaduct] = "viaduct"
    return structure, np.where(viaduct, osm.LAYER_HEIGHT * layer.clip(1, _HIGHEST_LAYER), np.nan)
