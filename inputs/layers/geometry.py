"""Checks and repairs the geometry of input layers."""

from __future__ import annotations

from functools import reduce

import numpy as np
import pandas as pd
import shapely

from ...assessment.geometry.plane import (
    grown_boxes,
    nearest_on_segment,
    norm,
    polygonal,
    segment_lines,
    segments_of,
)
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ..tables.findings import REPAIRED, WARNING, report

POINTS, LINES, POLYGONS = 0, 1, 2
SHORTEST_LINE = 0.01  # m
_TURNS = 8
_UNCLOSED = 0.001  # of an outline's length: the gap that a drawing may leave
_KIND_NAMES = (Text("points"), Text("lines"), Text("polygons"))


def shapes_of(frame: pd.DataFrame, layer: Text, dimension: int, notes: Notes) -> np.ndarray:
    """The layer's geometry; None where a feature has none. Points and lines lose Z and M."""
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
    drawing = np.zeros(len(shapes), dtype=bool)
    if dimension == POLYGONS and (found == LINES).any():
        drawing = _fill_outlines(shapes, found, layer, notes, frame)
        found = shapely.get_dimensions(shapes)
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
    left_out = (
        Text("{layer}: features left out for having no geometry", layer=layer)
        .plainly("Some records of the data ({role}) have no position, and were left out")
        .remedied("Draw or delete them")
    )
    report(notes, WARNING, left_out, layer, frame, (found < 0) & ~drawing)
    with np.errstate(invalid="ignore"):
        size = shapely.length(shapes) if dimension else shapely.bounds(shapes).sum(axis=1)
    broken = (found >= 0) & ~np.isfinite(size)
    if broken.any():
        raise InputError(
            tr(
                "{layer}, feature {feature} has coordinates that are not finite numbers. "
                "Draw it again, or delete it.",
                layer=layer,
                feature=frame.index[broken][0],
            )
        )
    raised = shapely.has_z(shapes)
    if shapely.geos_version >= (3, 12, 0) and hasattr(shapely, "has_m"):
        raised |= shapely.has_m(shapes)
    notes.add(
        Text("{layer}: features whose Z or M values were ignored", layer=layer).operator_only(),
        raised.sum() + frame.attrs.get("measured", 0),
    )
    notes.add(
        Text("{layer}: curves turned into short straight pieces", layer=layer).operator_only(),
        frame.attrs.get("curved", 0),
    )
    if dimension != POLYGONS:  # `valid_polygons` flattens the few that are needed
        shapes[raised] = shapely.force_2d(shapes[raised])
    # Shapes that the caller has prepared must not be shared between threads, so they are copied.
    prepared = shapely.is_prepared(shapes)
    shapes[prepared] = shapely.force_2d(shapes[prepared])
    return shapes


def _fill_outlines(
    shapes: np.ndarray, found: np.ndarray, layer: Text, notes: Notes, frame: pd.DataFrame
) -> np.ndarray:
    """Turns the closed lines of a CAD drawing into polygons, and takes the rest of it out.

    Gives the rows taken out. Nothing changes where most lines are open, as roads are.
    """
    lines = np.flatnonzero(found == LINES)
    parts, owner = shapely.get_parts(shapely.line_merge(shapes[lines]), return_index=True)
    gap = shapely.distance(shapely.get_point(parts, 0), shapely.get_point(parts, -1))
    closed = (gap <= _UNCLOSED * shapely.length(parts)) & (shapely.get_num_points(parts) > 3)
    outlines = np.setdiff1d(owner, owner[~closed])
    if 2 * len(outlines) < len(lines):
        return np.zeros(len(shapes), dtype=bool)
    kept = np.isin(owner, outlines)
    xy, ring = shapely.get_coordinates(parts[kept], return_index=True)
    areas, row = shapely.polygons(shapely.linearrings(xy, indices=ring)), lines[owner[kept]]
    shapes[row] = areas
    for several in np.flatnonzero(np.bincount(row) > 1):  # a ring within another is a courtyard
        shapes[several] = reduce(
            shapely.symmetric_difference, shapely.buffer(areas[row == several], 0)
        )
    rest = (found == POINTS) | (found == LINES)
    rest[row] = False
    shapes[rest] = None
    filled = Text("{layer}: closed lines read as polygons", layer=layer).operator_only()
    report(notes, REPAIRED, filled, layer, frame, row)
    left_out = Text(
        "{layer}: open lines and points left out. Close any outlines among them", layer=layer
    ).plainly("Some records of the data ({role}) are no closed outlines, and were left out")
    report(notes, WARNING, left_out, layer, frame, rest)
    return rest


def valid_polygons(
    shapes: np.ndarray, layer: Text, notes: Notes, frame: pd.DataFrame | None = None
) -> np.ndarray:
    """Repaired where invalid; None where no area is left. `frame` holds their features."""
    shapes = polygonal(shapes)
    raised = shapely.get_coordinate_dimension(shapes) > 2
    shapes[raised] = shapely.force_2d(shapes[raised])
    invalid = ~shapely.is_valid(shapes)
    for row in np.flatnonzero(invalid):
        # Part by part: repaired as a whole, the overlap of two parts would become a hole.
        parts = shapely.get_parts(shapes[row])
        parts = parts[shapely.area(shapely.convex_hull(parts)) > 1e-6]  # not a solid's walls
        with np.errstate(invalid="ignore"):
            shapes[row] = shapely.union_all(polygonal(shapely.make_valid(parts)))
    flat = ~(shapely.area(shapes) > 1e-6)
    shapes[flat] = None
    frame = pd.DataFrame(index=range(len(shapes))) if frame is None else frame
    repaired = Text("{layer}: invalid polygons repaired", layer=layer).plainly(
        "Faulty outlines in the data ({role}) were repaired"
    )
    report(notes, REPAIRED, repaired, layer, frame, invalid & ~flat)
    left_out = (
        Text("{layer}: polygons left out for having no area", layer=layer)
        .plainly("Some outlines in the data ({role}) enclose no area, and were left out")
        .remedied("Redraw or delete them")
    )
    report(notes, WARNING, left_out, layer, frame, flat)
    return shapes


def clean_lines(shapes: np.ndarray, layer: Text, notes: Notes, frame: pd.DataFrame) -> np.ndarray:
    """Without repeated vertices and pieces of no length; None where no line is left."""
    parts, owner = shapely.get_parts(shapes, return_index=True)
    parts, inner = shapely.get_parts(parts, return_index=True)  # collections may nest
    owner = owner[inner]
    kept = (shapely.get_dimensions(parts) == LINES) & (shapely.length(parts) >= SHORTEST_LINE)
    xy, part = shapely.get_coordinates(parts[kept], return_index=True)
    new = np.ones(len(xy), dtype=bool)
    new[1:] = (part[1:] != part[:-1]) | (xy[1:] != xy[:-1]).any(axis=1)

    cleaned = np.full(len(shapes), None, dtype=object)
    if kept.any():
        pieces = shapely.linestrings(xy[new], indices=part[new])
        shapely.multilinestrings(pieces, indices=owner[kept], out=cleaned)
    single = shapely.get_num_geometries(cleaned) == 1
    cleaned[single] = shapely.get_geometry(cleaned[single], 0)
    gone = pd.isna(cleaned) & pd.notna(shapes)
    changed = shapely.get_num_coordinates(cleaned) < shapely.get_num_coordinates(shapes)
    repaired = Text(
        "{layer}: lines whose repeated vertices or pieces of no length were removed", layer=layer
    ).operator_only()
    report(notes, REPAIRED, repaired, layer, frame, changed & ~gone)
    left_out = (
        Text("{layer}: lines left out for having no length", layer=layer)
        .plainly("Some lines in the data ({role}) have no length, and were left out")
        .remedied("Redraw or delete them")
    )
    report(notes, WARNING, left_out, layer, frame, gone)
    return cleaned


def within_reach(shapes: np.ndarray, lines: np.ndarray, reach: np.ndarray) -> np.ndarray:
    """Whether each shape is within the `reach` of some line. Far shapes cost next to nothing."""
    parts, line = shapely.get_parts(lines, return_index=True)
    start, end, part = segments_of(parts)
    reach, segments = reach[line[part]], segment_lines(start, end)
    tree, boxes = shapely.STRtree(shapes), grown_boxes(shapely.bounds(segments), reach)
    bounds, near = shapely.bounds(shapes), np.zeros(len(shapes), dtype=bool)
    centre, radius = (bounds[:, :2] + bounds[:, 2:]) / 2, norm(bounds[:, 2:] - bounds[:, :2]) / 2
    unsure = []
    for turn in range(_TURNS):  # a shape is near many segments, and the first settles it
        segment, shape = tree.query(boxes[turn::_TURNS])
        segment, shape = segment[~near[shape]] * _TURNS + turn, shape[~near[shape]]
        foot = nearest_on_segment(centre[shape], start[segment], end[segment])
        beyond = norm(centre[shape] - foot) - reach[segment]
        near[shape[beyond + radius[shape] <= 0]] = True
        unsure.append(np.stack([shape, segment])[:, beyond - radius[shape] <= 0])
    shape, segment = np.hstack(unsure)
    shape, segment = shape[~near[shape]], segment[~near[shape]]
    near[shape[shapely.distance(shapes[shape], segments[segment]) <= reach[segment]]] = True
    return near
