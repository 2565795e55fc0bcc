"""Other ways to draw the same town."""

import geopandas as gpd
import numpy as np
import shapely
from shapely.ops import substring


def _redrawn(frame, shapes):
    return frame.set_geometry(gpd.GeoSeries(list(shapes), index=frame.index, crs=frame.crs))


def _pieces(line):
    cuts = np.array([0, 0.13, 0.5, 0.62, 1]) * line.length
    return shapely.MultiLineString([substring(line, a, b) for a, b in zip(cuts, cuts[1:])])


def with_vertices(roads, buildings):
    return _redrawn(roads, shapely.segmentize(np.asarray(roads.geometry), 3.7)), buildings


def reversed_lines(roads, buildings):
    return _redrawn(roads, shapely.reverse(np.asarray(roads.geometry))), buildings


def multipart(roads, buildings):
    return _redrawn(roads, map(_pieces, roads.geometry)), buildings


def cut_into_features(roads, buildings):
    return multipart(roads, buildings)[0].explode(ignore_index=True), buildings


def cut_and_reversed(roads, buildings):
    return reversed_lines(*cut_into_features(roads, buildings))


def turned(roads, buildings):
    return tuple(_redrawn(f, f.rotate(37.3, origin=(500, -900))) for f in (roads, buildings))


DRAWINGS = [with_vertices, reversed_lines, multipart, cut_into_features, cut_and_reversed, turned]


def levels_by_dwelling(result):
    """Day and night levels of every dwelling, in an order that no drawing changes."""
    receivers = result.receivers.assign(row=result.input_row)
    # Each period by itself: two flats of a floor may be equally loud by day and not by night.
    ordered = {name: receivers.sort_values(["row", "floor", name]) for name in ("laeq_d", "laeq_n")}
    return np.column_stack(
        [np.repeat(one[name], one["dwellings"]) for name, one in ordered.items()]
    )
