"""What belongs to AREA: a road by its centre line, and land and walls by where they are.

All roads are heard wherever they run, so nothing here changes a level.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
import shapely
from shapely.ops import substring

from ..geometry.plane import intersection, left_of, norm, segment_lines, union
from ..roads.track import Track
from ..settings import SURVEY_DEPTH
from .scene import Scene

_ON_BORDER = 0.001  # m; a road that runs along the border belongs to the area
_SHORTEST = 0.01  # m of line
_SLIVER = 0.5  # m²
_PROBES = (np.arange(5) + 0.5) * SURVEY_DEPTH / 5  # m from the road's edge


def outline(polygons: np.ndarray) -> shapely.Geometry:
    return shapely.buffer(union(polygons), _ON_BORDER, join_style="mitre")


def limited_to(scene: Scene, area: shapely.Geometry) -> Scene:
    """With its `area`. A block then weighs in its section's density by its land inside."""
    land, segments = scene.land, scene.network.segments
    kerbs, beside = land.kerbs, segments.take(land.kerbs.segment)
    middle = segments.position(kerbs.place + kerbs.length / 2 - kerbs.right * land.right_offset)
    outward = left_of(beside.direction) * np.where(kerbs.right, -1, 1)[:, None]
    probes = (middle + outward * (beside.half_width + away)[:, None] for away in _PROBES)
    inside = np.mean([_holds(area, xy) for xy in probes], axis=0)
    length = kerbs.length * kerbs.drawn * kerbs.assessed
    share = np.bincount(kerbs.block, length * inside) / np.bincount(kerbs.block, length).clip(1e-9)
    blocks = replace(land.blocks, area=land.blocks.area * share)
    return replace(scene, area=area, land=replace(land, blocks=blocks))


def track_in_area(scene: Scene) -> tuple[Track, np.ndarray]:
    """The track cut at the border, and which of its segments are assessed and lie inside."""
    track = scene.track
    if scene.area is None:
        return track, track.assessed
    segment, along = _crossings(track.start, track.end, scene.area)
    track = track.cut(track.measure[segment] + along)
    return track, track.assessed & _holds(scene.area, (track.start + track.end) / 2)


def split_at_border(line: shapely.Geometry, area: shapely.Geometry) -> tuple[list, list]:
    """The pieces inside and those outside, which run the way that the line does."""
    inside: list = []
    outside: list = []
    for part in shapely.get_parts(line):
        xy = shapely.get_coordinates(part)
        so_far = np.append(0, np.cumsum(norm(np.diff(xy, axis=0))))
        segment, along = _crossings(xy[:-1], xy[1:], area)
        cuts = np.sort(so_far[segment] + along)
        cuts = cuts[(np.diff(cuts, prepend=0) > _SHORTEST) & (cuts < so_far[-1] - _SHORTEST)]
        for start, end in zip([0, *cuts], [*cuts, so_far[-1]]):
            within = area.intersects(part.interpolate((start + end) / 2))
            piece = substring(part, start, end) if len(cuts) else part
            (inside if within else outside).append(piece)
    return inside, outside


def cut_at_border(roads: pd.DataFrame, area: shapely.Geometry) -> pd.DataFrame:
    """The validated roads with `in_area`. One that crosses the border has a row for each side."""
    lines = np.asarray(roads["geometry"])
    shapely.prepare(area)
    inside = shapely.covers(area, lines)
    crosses = shapely.intersects(area, lines) & ~inside
    rows = []
    for row, line in enumerate(lines):
        if crosses[row]:
            sides = zip((True, False), split_at_border(line, area))
            rows += [(row, within, as_one(pieces)) for within, pieces in sides if pieces]
        else:
            rows.append((row, inside[row], line))
    number, in_area, shapes = map(list, zip(*rows))
    cut = roads.iloc[number].assign(in_area=in_area)
    again = np.diff(number, prepend=-1) == 0
    cut["microphones"] = [() if no else own for no, own in zip(again, cut["microphones"])]
    return cut.set_geometry(shapes, crs=roads.crs)


def as_one(pieces: list) -> shapely.Geometry:
    return pieces[0] if len(pieces) == 1 else shapely.MultiLineString(pieces)


def land_in_area(table: pd.DataFrame, area: shapely.Geometry | None) -> pd.DataFrame:
    """The rows whose polygon reaches into the area, clipped to it."""
    if area is None:
        return table
    shapely.prepare(area)
    table = table[shapely.intersects(area, table["geometry"].to_numpy())]
    shapes = table["geometry"].to_numpy().copy()
    astride = ~shapely.covers(area, shapes)
    shapes[astride] = intersection(shapes[astride], area)
    kept = ~astride | (shapely.area(shapes) > _SLIVER)
    return table.assign(geometry=shapes)[kept].reset_index(drop=True)


def _holds(area: shapely.Geometry, xy: np.ndarray) -> np.ndarray:
    shapely.prepare(area)
    return shapely.intersects_xy(area, *xy.T)


def _crossings(
    start: np.ndarray, end: np.ndarray, area: shapely.Geometry
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of a straight segment and how far along it the border is met."""
    lines, border = segment_lines(start, end), shapely.boundary(area)
    shapely.prepare(border)
    met = np.flatnonzero(shapely.intersects(border, lines))
    with np.errstate(all="ignore"):  # see `plane.intersection`
        common = shapely.intersection(lines[met], border)
    xy, own = shapely.get_coordinates(common, return_index=True)
    return met[own], norm(xy - start[met[own]])
