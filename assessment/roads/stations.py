"""Cross-sections at even steps along the roads: where lines side by side find each other."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, changes, expand
from ..geometry.plane import cross, dot, left_of, segment_lines, unit
from .segments import Segments

SPACING = 10.0
_LONGEST = 1.0007 * SPACING  # a road of a round length keeps its stations in any projection
WIDEST_MEDIAN = 20.0  # m between the edges of two lines that are still one road
PARALLEL = np.cos(np.radians(30))
_WIDEST_ROAD = 80.0


@dataclass(frozen=True)
class Stations(Columns):
    """Each stands in the middle of a short stretch of a chain; the stretches leave no gap."""

    measure: np.ndarray  # where the stretch begins
    length: np.ndarray
    chain: np.ndarray
    slot: np.ndarray  # stations of one block length share it
    segment: np.ndarray
    xy: np.ndarray
    left: np.ndarray  # unit normal

    def at(self, measure: np.ndarray) -> np.ndarray:
        return np.maximum(np.searchsorted(self.measure, measure, side="right") - 1, 0)


@dataclass(frozen=True)
class CrossSections(Columns):
    """The lines that form one road at each station, its own included, from right to left."""

    station: np.ndarray
    segment: np.ndarray
    offset: np.ndarray  # to the left of the station
    own: np.ndarray


def place_stations(segments: Segments, chains: np.ndarray, block_length: float) -> Stations:
    """Symmetric along each chain of segments, so that its direction does not matter."""
    chain_start = segments.measure[changes(chains)]
    chain_length = np.bincount(chains, segments.length)
    slots = np.ones(len(chain_length), dtype=int)
    if block_length:
        slots = np.maximum(np.floor(chain_length / block_length + 0.5 + 1e-6), 1).astype(int)
    per_slot = np.maximum(np.ceil(chain_length / slots / _LONGEST), 1).astype(int)
    chain, place = expand(slots * per_slot)
    length = (chain_length / (slots * per_slot))[chain]
    measure = chain_start[chain] + place * length
    middle = measure + length / 2
    # The chord across the stretch turns smoothly round a corner, where the tangent jumps.
    chord = segments.position(middle + 0.499 * length) - segments.position(middle - 0.499 * length)
    return Stations(
        measure=measure,
        length=length,
        chain=chain,
        slot=(np.cumsum(slots) - slots)[chain] + place // per_slot[chain],
        segment=segments.at(middle),
        xy=segments.position(middle),
        left=left_of(unit(chord)),
    )


def cross_sections(segments: Segments, stations: Stations, road_class: np.ndarray) -> CrossSections:
    """The lines that form one road at each station."""
    return one_road(lines_alongside(segments, stations), segments, stations, road_class)


def lines_alongside(segments: Segments, stations: Stations) -> CrossSections:
    """All lines that run side by side with each station's own, at any height."""
    across = stations.left * _WIDEST_ROAD
    transects = segment_lines(stations.xy - across, stations.xy + across)
    station, other = shapely.STRtree(segments.lines()).query(transects)
    own = stations.segment[station]
    heading = cross(segments.direction[other], stations.left[station])
    parallel = np.abs(heading) > PARALLEL
    station, other, own, heading = (a[parallel] for a in (station, other, own, heading))

    to_start = segments.start[other] - stations.xy[station]
    offset = cross(segments.direction[other], to_start) / heading
    along = dot(stations.left[station] * offset[:, None] - to_start, segments.direction[other])
    met = (along > -1e-6) & (along < segments.length[other] + 1e-6)
    met &= np.abs(offset) <= _WIDEST_ROAD
    met &= (segments.road[own] != segments.road[other]) | (np.abs(offset) > 1)
    everyone = np.arange(len(stations))
    found = CrossSections.concat(
        [
            CrossSections(everyone, stations.segment, 0.0 * everyone, everyone >= 0),
            CrossSections(station[met], other[met], offset[met], np.zeros(met.sum(), bool)),
        ]
    )
    found = found.take(np.lexsort((found.offset, found.station)))
    # A transect through a vertex meets both of its segments.
    repeated = ~changes(found.station, segments.road[found.segment])
    repeated[1:] &= np.diff(found.offset) < 0.01
    # Any road bridges a gap, as a viaduct does between the two halves of the street below.
    return _contiguous(found.take(~repeated), segments)


def one_road(
    found: CrossSections, segments: Segments, stations: Stations, road_class: np.ndarray
) -> CrossSections:
    """Lines side by side are one road if they share a section or are a one-way pair."""
    own, other = stations.segment[found.station], found.segment
    heading = cross(segments.direction[other], stations.left[found.station])
    opposite_pair = (
        (segments.travel[own] * segments.travel[other] * heading < 0)
        & (road_class[own] == road_class[other])
        & (np.abs(segments.height[own] - segments.height[other]) < 1)
    )
    return found.take((segments.family[own] == segments.family[other]) | opposite_pair)


def _contiguous(found: CrossSections, segments: Segments) -> CrossSections:
    """Only the lines that no wide gap parts from the station's own."""
    half_width = segments.half_width[found.segment]
    apart = changes(found.station)
    apart[1:] |= np.diff(found.offset) - half_width[1:] - half_width[:-1] > WIDEST_MEDIAN + 1e-6
    group = np.cumsum(apart)
    return found.take(group == group[found.own][found.station])


def outer_edges(lines: CrossSections, segments: Segments) -> np.ndarray:
    """For each station, how far the whole road reaches to the left and to the right."""
    first = np.flatnonzero(changes(lines.station))
    half_width = segments.half_width[lines.segment]
    return np.column_stack(
        [np.maximum.reduceat(half_width + side * lines.offset, first) for side in (1, -1)]
    )


def has_median(lines: CrossSections, segments: Segments) -> np.ndarray:
    """For each station, whether the surfaces of its lines leave a gap, or nearly do."""
    half_width = segments.half_width[lines.segment]
    gap = np.diff(lines.offset) - half_width[1:] - half_width[:-1]
    return np.bincount(lines.station, np.append(False, gap > -0.5) & ~changes(lines.station)) > 0
