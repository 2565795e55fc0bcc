"""Checks and repairs the geometry of input layers."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ..assessment.plane import (
    grown_boxes,
    nearest_on_segment,
    norm,
    polygonal,
    segment_lines,
    segments_of,
)
from ..common.errors import InputError
from ..common.messages import Text, tr
from ..common.notes import Notes

POINTS, LINES, POLYGONS = 0, 1, 2
_KIND_NAMES = (Text("points"), Text("lines"), Text("polygons"))


def shapes_of(frame: pd.DataFrame, layer: Text, dimension: int, notes: Notes) -> np.ndarray:
    """The layer's geometry in two dimensions; None where a feature has none."""
    if not len(frame):
        raise InputError(
            tr(
                "{layer} has no features. Check the layer, its filter and its selection.",
                layer=layer,
            )
        )
    try:
        shapes = np.array(frame.geometry.array, dtype=object)
    except AttributeError:
        shapes = np.full(len(frame), None, dtype=object)
    shapes[shapely.is_empty(shapes)] = None
    found = shapely.get_dimensions(shapes)
    if (found < 0).all():
        raise InputError(
            tr(
                "{layer} has no geometry. Choose a layer of {wanted}.",
                layer=layer,
                wanted=_KIND_NAMES[dimension],
            )
        )
    if (wrong := (found >= 0) & (found != dimension)).any():
        raise InputError(
            tr(
                "{layer} holds {found} (feature {feature}). Choose a layer of {wanted}.",
                layer=layer,
                found=_KIND_NAMES[found[wrong][0]],
                feature=frame.index[wrong][0],
                wanted=_KIND_NAMES[dimension],
            )
        )
    notes.warn(
        Text("{layer}: features left out for having no geometry", layer=layer), (found < 0).sum()
    )
    raised = shapely.has_z(shapes)
    shapes[raised] = shapely.force_2d(shapes[raised])
    return shapes


def valid_polygons(shapes: np.ndarray, layer: Text, notes: Notes) -> np.ndarray:
    """Repaired where invalid; None where no area is left."""
    shapes = polygonal(shapes)
    invalid = ~shapely.is_valid(shapes)
    for row in np.flatnonzero(invalid):
        # Part by part: repaired as a whole, the overlap of two parts would become a hole.
        parts = polygonal(shapely.make_valid(shapely.get_parts(shapes[row])))
        shapes[row] = shapely.union_all(parts)
    flat = ~(shapely.area(shapes) > 1e-6)
    shapes[flat] = None
    notes.add(Text("{layer}: invalid polygons repaired", layer=layer), (invalid & ~flat).sum())
    notes.warn(Text("{layer}: polygons left out for having no area", layer=layer), flat.sum())
    return shapes


def within_reach(shapes: np.ndarray, lines: np.ndarray, reach: np.ndarray) -> np.ndarray:
    """Whether each shape is within the `reach` of some line. Far shapes cost next to nothing."""
    parts, line = shapely.get_parts(lines, return_index=True)
    start, end, part = segments_of(parts)
    reach, segments = reach[line[part]], segment_lines(start, end)
    segment, shape = shapely.STRtree(shapes).query(grown_boxes(shapely.bounds(segments), reach))
    bounds = shapely.bounds(shapes)[shape]
    centre, radius = (bounds[:, :2] + bounds[:, 2:]) / 2, norm(bounds[:, 2:] - bounds[:, :2]) / 2
    beyond = (
        norm(centre - nearest_on_segment(centre, start[segment], end[segment])) - reach[segment]
    )
    near = np.zeros(len(shapes), dtype=bool)
    near[shape[beyond + radius <= 0]] = True
    unsure = (beyond - radius <= 0) & ~near[shape]
    shape, segment = shape[unsure], segment[unsure]
    near[shape[shapely.distance(shapes[shape], segments[segment]) <= reach[segment]]] = True
    return near
