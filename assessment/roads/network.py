"""From a validated road table to the network that everything else works on."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely

from ..geometry.arrays import changes, group_max, group_sum, ramp, run_numbers
from ..geometry.plane import norm, turn, unit
from ..limits import proximal_depth
from ..settings import Settings
from .joining import LineTraits, Strokes, continuous_roads
from .segments import Segments
from .stations import Stations, cross_sections, has_median, outer_edges, place_stations

SAME_LINE = 1.0  # m; lines nearer than this are one drawn twice, not two side by side
SAME_LEVEL = 1.0  # m
_LANDMARK_REACH = 50.0  # m
# Columns of the road table that say nothing of what a line is like.
LABELS = ["section", "unit", "named", "assessed", "name", "route", "year", "points_d", "points_n"]
LABELS += ["place_from", "place_to"]
LABELS += ["lender_d", "lender_n", "by_route", "in_area"]  # only a plan's table has the last


@dataclass(frozen=True)
class Network:
    roads: pd.DataFrame  # the attributes of the open-air lines, which `segments.line` refers to
    sections: np.ndarray  # names
    segments: Segments
    stations: Stations
    road_edges: np.ndarray  # per station: left and right reach of the road, median included
    section_edges: np.ndarray  # the same, of the lines of the station's own section
    has_median: np.ndarray  # per station

    def column(self, name: str, segments: Segments | None = None) -> np.ndarray:
        """A road field for each segment."""
        return self.roads[name].to_numpy()[(segments or self.segments).line]


def line_table(roads: pd.DataFrame) -> tuple[pd.DataFrame, np.ndarray]:
    """The attributes and the geometry of each single line."""
    lines, row = shapely.get_parts(np.asarray(roads["geometry"]), return_index=True)
    return pd.DataFrame(roads.drop(columns=["geometry", "microphones"])).iloc[row], lines


def build_network(roads: pd.DataFrame, footprints: np.ndarray, settings: Settings) -> Network:
    """`roads` holds no tunnels. The footprints only decide where a symmetric ring road starts."""
    table, lines = line_table(roads)
    section, names = pd.factorize(table["section"].to_numpy(object))
    traits = LineTraits(
        kind=kinds(table),
        look=kinds(table.drop(columns=LABELS, errors="ignore")),
        section=np.where(table["named"], section, -1),
        height=table["road_h"].to_numpy(),
        oneway=table["oneway"].to_numpy(),
    )

    def centre_of_town(ring: shapely.Geometry) -> np.ndarray:
        near = footprints[shapely.STRtree(footprints).query(ring, "dwithin", _LANDMARK_REACH)]
        centres = shapely.get_coordinates(shapely.centroid(near if len(near) else ring))
        return centres.mean(axis=0)

    segments = _segments(continuous_roads(lines, traits, centre_of_town), table, section)
    road_class = table["road_class"].to_numpy(object)
    class_code = pd.factorize(road_class)[0]
    segments = _with_neighbours(segments, class_code)
    segments = replace(
        segments, proximal_depth=proximal_depth(road_class[segments.line], segments.road_lanes)
    )

    stations = place_stations(segments, segments.chain, settings.block_length)
    side_by_side = cross_sections(segments, stations, class_code[segments.line])
    own_section = segments.section[stations.segment][side_by_side.station]
    in_section = side_by_side.take(segments.section[side_by_side.segment] == own_section)
    road_edges, section_edges = (outer_edges(s, segments) for s in (side_by_side, in_section))
    median = has_median(side_by_side, segments)
    return Network(table, np.asarray(names), segments, stations, road_edges, section_edges, median)


def kinds(table: pd.DataFrame) -> np.ndarray:
    """A number that lines share if all their attributes are equal."""
    kind = np.zeros(len(table), dtype=np.int64)
    for _, column in table.items():
        code, values = pd.factorize(column.to_numpy())
        kind = pd.factorize(kind * (len(values) + 1) + code + 1)[0]
    return kind


def _segments(strokes: Strokes, table: pd.DataFrame, section: np.ndarray) -> Segments:
    def column(name: str) -> np.ndarray:
        return table[name].to_numpy()[strokes.line]

    direction, length = unit(strokes.end - strokes.start), norm(strokes.end - strokes.start)
    first = np.flatnonzero(changes(strokes.road))
    last = np.append(first[1:], len(strokes)) - 1
    before, after = np.arange(len(strokes)) - 1, np.arange(len(strokes)) + 1
    before[first], after[last] = last, first
    turns = np.column_stack([turn(direction[before], direction), turn(direction, direction[after])])
    turns[first[~strokes.closed[first]], 0] = turns[last[~strokes.closed[last]], 1] = np.nan
    return Segments(
        start=strokes.start,
        direction=direction,
        length=length,
        measure=np.cumsum(length) - length,
        turn=turns,
        road=strokes.road,
        chain=run_numbers(strokes.road, section[strokes.line]),
        line=strokes.line,
        section=section[strokes.line],
        family=np.where(column("named"), section[strokes.line], -1 - strokes.road),
        assessed=column("assessed"),
        half_width=column("edge"),
        paved=column("width") / 2,
        height=column("road_h"),
        on_deck=column("structure") == "viaduct",
        lanes=column("lanes"),
        travel=np.where(strokes.drawn_forward, 1, -1) * column("oneway"),
        road_lanes=column("lanes"),
        proximal_depth=np.zeros(len(strokes)),
        open_side=np.ones((len(strokes), 2), dtype=bool),
        walled=np.ones((len(strokes), 2)),
        wall_height=column("wall_h"),
        wall_absorb=column("wall_abs"),
    )


def _with_neighbours(segments: Segments, road_class: np.ndarray) -> Segments:
    """Lanes and open sides depend on the lines alongside; cuts segments where they change."""
    alike = run_numbers(segments.road, segments.family, segments.travel, segments.lanes)
    stations = place_stations(segments, alike, 0)
    lines = cross_sections(segments, stations, road_class[segments.line])
    alongside = (segments.travel[lines.segment] != 0) & (np.abs(lines.offset) > SAME_LINE)
    lanes = group_sum(lines.station, segments.lanes[lines.segment] * alongside, len(stations))

    own_height = segments.height[stations.segment][lines.station]
    level = ramp(np.abs(segments.height[lines.segment] - own_height), 2 * SAME_LEVEL, SAME_LEVEL)
    beside = level[:, None] * (lines.offset[:, None] * [1, -1] > SAME_LINE)
    walled = 1 - group_max(lines.station, beside.T, len(stations), 0.0).T

    cut = segments.cut(stations.measure[changes(lanes, walled)])
    station = stations.at(cut.measure + cut.length / 2)
    return replace(
        cut,
        road_lanes=cut.lanes + lanes[station] * (cut.travel != 0),
        open_side=walled[station] > 0,
        walled=walled[station],
    )
