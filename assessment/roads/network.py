"""From a validated road table to the network that everything else works on."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
import shapely

from ...acoustics.decibels import to_energy, to_level
from ...common.messages import Text
from ...common.notes import Notes
from ..flags import flag_names
from ..geometry.arrays import changes, group_max, group_sum, run_numbers
from ..geometry.plane import norm, turn, unit
from ..limits import proximal_depth
from ..settings import Settings
from .emission import by_period, traffic_power
from .joining import LineTraits, Strokes, continuous_roads
from .measured import calibrated_power, edge_spreading
from .segments import Segments
from .stations import Stations, cross_sections, has_median, outer_edges, place_stations

_SAME_LINE = 1.0  # m; lines nearer than this are one drawn twice, not two side by side
_MEASUREMENT_MISSED = 0.3  # dB


@dataclass(frozen=True)
class Network:
    roads: pd.DataFrame  # the attributes of the open-air lines, which `segments.line` refers to
    sections: np.ndarray  # names
    segments: Segments
    stations: Stations
    road_edges: np.ndarray  # per station: left and right reach of the road, median included
    section_edges: np.ndarray  # the same, of the lines of the station's own section
    has_median: np.ndarray  # per station

    @cached_property
    def highest_deck(self) -> np.ndarray:
        """For each continuous road."""
        segments = self.segments
        return group_max(segments.road, segments.height, segments.road[-1] + 1, 0.0)


def build_network(
    roads: pd.DataFrame, footprints: np.ndarray, settings: Settings, notes: Notes
) -> Network:
    """`roads` holds no tunnels. The footprints only decide where a symmetric ring road starts."""
    lines, row = shapely.get_parts(np.asarray(roads["geometry"]), return_index=True)
    table = pd.DataFrame(roads.drop(columns="geometry")).iloc[row]
    section, names = pd.factorize(table["section"].to_numpy(object))
    traits = LineTraits(
        kind=_kinds(table),
        section=section,
        height=table["road_h"].to_numpy(),
        oneway=table["oneway"].to_numpy(),
    )

    def centre_of_town(ring: shapely.Geometry) -> np.ndarray:
        near = footprints[shapely.STRtree(footprints).query(ring, "dwithin", settings.depth)]
        centres = shapely.get_coordinates(shapely.centroid(near if len(near) else ring))
        return centres.mean(axis=0)

    segments = _segments(continuous_roads(lines, traits, centre_of_town), table, section, settings)
    road_class = table["road_class"].to_numpy(object)
    class_code = pd.factorize(road_class)[0]
    segments = _with_neighbours(segments, class_code, by_period(table, "meas"), notes)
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


def line_emission(network: Network) -> pd.DataFrame:
    """For each road feature: power per metre, the level it alone gives at its edge, and flags."""
    segments, kind = network.segments, _kinds(network.roads)
    own, count = kind[segments.line], kind.max() + 1
    length = np.maximum(group_sum(own, segments.length, count), 1e-9)[:, None]
    spreading = edge_spreading(segments.half_width, segments.source_offset, segments.height)
    columns: dict[str, np.ndarray] = {}
    for name, weight in (("lw", segments.length), ("edge", segments.length * spreading)):
        mean = group_sum(own, segments.power * weight[:, None], count) / length
        columns.update(zip((f"{name}_d", f"{name}_n"), to_level(mean)[kind].round(3).T))
    columns["flags"] = flag_names(group_max(own, segments.flags, count, 0)[kind])
    table = pd.DataFrame(columns, index=network.roads.index)
    return table[~table.index.duplicated()]


def _kinds(table: pd.DataFrame) -> np.ndarray:
    """A number that lines share if all their attributes are equal."""
    return pd.factorize(pd.util.hash_pandas_object(table, index=False).to_numpy())[0]


def _segments(
    strokes: Strokes, table: pd.DataFrame, section: np.ndarray, settings: Settings
) -> Segments:
    def column(name: str) -> np.ndarray:
        return table[name].to_numpy()[strokes.line]

    direction, length = unit(strokes.end - strokes.start), norm(strokes.end - strokes.start)
    first = np.flatnonzero(changes(strokes.road))
    last = np.append(first[1:], len(strokes)) - 1
    before, after = np.arange(len(strokes)) - 1, np.arange(len(strokes)) + 1
    before[first], after[last] = last, first
    turns = np.column_stack([turn(direction[before], direction), turn(direction, direction[after])])
    turns[first[~strokes.closed[first]], 0] = turns[last[~strokes.closed[last]], 1] = np.nan
    power, flags = traffic_power(table, settings.edition)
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
        half_width=column("width") / 2,
        height=column("road_h"),
        lanes=column("lanes"),
        travel=np.where(strokes.drawn_forward, 1, -1) * column("oneway"),
        road_lanes=column("lanes"),
        proximal_depth=np.zeros(len(strokes)),
        open_side=np.ones((len(strokes), 2), dtype=bool),
        wall_height=column("wall_h"),
        porous=column("pavement") == "porous",
        power=power[strokes.line],
        residual=to_energy(by_period(table, "resid"))[strokes.line],
        flags=flags[strokes.line],
    )


def _with_neighbours(
    segments: Segments, road_class: np.ndarray, measured: np.ndarray, notes: Notes
) -> Segments:
    """Lanes and measured power depend on the lines alongside; cuts segments where they change."""
    stations = place_stations(segments, run_numbers(segments.road, segments.line), 0)
    lines = cross_sections(segments, stations, road_class[segments.line])
    alongside = (segments.travel[lines.segment] != 0) & (np.abs(lines.offset) > _SAME_LINE)
    lanes = group_sum(lines.station, segments.lanes[lines.segment] * alongside, len(stations))
    power, missed = calibrated_power(segments, lines, measured[segments.line])
    unmet = segments.section[stations.segment][missed.max(axis=1) > _MEASUREMENT_MISSED]
    notes.warn(
        Text(
            "Roads: sections whose measured level cannot be met, because the lines alongside "
            "are louder or have other measurements"
        ),
        len(np.unique(unmet)),
    )

    own_height = segments.height[stations.segment][lines.station]
    level = np.abs(segments.height[lines.segment] - own_height) < 1
    beside = level[:, None] & (lines.offset[:, None] * [1, -1] > _SAME_LINE)
    open_side = group_sum(lines.station, beside, len(stations)) == 0

    steps = changes(lanes, open_side, np.nan_to_num(to_level(power)).round(1))
    cut = segments.cut(stations.measure[steps])
    station = stations.at(cut.measure + cut.length / 2)
    return replace(
        cut,
        road_lanes=cut.lanes + lanes[station] * (cut.travel != 0),
        open_side=open_side[station],
        power=power[station],
    )
