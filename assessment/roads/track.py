"""The roads as sources of sound: in three dimensions, and cut wherever their emission changes."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np
import pandas as pd
import shapely

from ...common.caching import cached
from ..geometry.arrays import changes, group_max, group_sum, ramp, run_numbers
from ..geometry.terrain import Terrain
from .network import SAME_LEVEL, Network
from .profile import road_profile
from .segments import Segments
from .stations import (
    CrossSections,
    Stations,
    lines_alongside,
    one_road,
    outer_edges,
    place_stations,
)

GIRDER = 2.0  # m from a deck's surface down to its underside
_GRADIENT_LENGTH = 200.0  # m over which the terrain's gradient is taken
_ROUGHLY = 1.0  # m; a cross-section that changes by less is taken as the same
_JOINS = 3.0  # m from another road's edge, within which an end is a junction


@dataclass(frozen=True)
class Track(Segments):
    """Pairs of distances are to the left and to the right of the centre line."""

    emitter: np.ndarray  # a stretch of one power per metre
    surface: np.ndarray  # above the sea, at the start and at the end
    gradient: np.ndarray  # of the terrain, in % along `direction`
    outer: np.ndarray  # the edges of the whole road, with the lines alongside
    shoulder: np.ndarray  # the edges that screen: of the deck, or of the whole earthwork
    headroom: np.ndarray  # up to the underside of a viaduct above; 0 without one
    cover: np.ndarray  # how far that underside reaches
    cover_absorb: np.ndarray  # the share of the energy that it absorbs
    loose_ends: np.ndarray  # the measures at which the road begins and ends, unless at a junction

    @cached
    def first_of_road(self) -> np.ndarray:
        """And last the number of segments."""
        return np.append(np.flatnonzero(changes(self.road)), len(self))

    @cached
    def road_index(self) -> shapely.STRtree:
        first, ends = self.first_of_road[:-1], np.stack([self.start, self.end])
        low = np.minimum.reduceat(ends.min(axis=0) - self.half_width[:, None], first)
        high = np.maximum.reduceat(ends.max(axis=0) + self.half_width[:, None], first)
        return shapely.STRtree(shapely.box(*low.T, *high.T))

    def surface_at(self, row: np.ndarray, measure: np.ndarray) -> np.ndarray:
        share = (measure - self.measure[row]) / self.length[row]
        return self.surface[row, 0] * (1 - share) + self.surface[row, 1] * share


@dataclass(frozen=True)
class Survey:
    """What lies beside and above the roads, at even steps along each."""

    stations: Stations
    alongside: CrossSections
    one_road: CrossSections


def survey_roads(network: Network) -> Survey:
    segments = network.segments
    alike = run_numbers(segments.road, segments.height, segments.on_deck)
    stations = place_stations(segments, alike, _GRADIENT_LENGTH)
    alongside = lines_alongside(segments, stations)
    road_class = pd.factorize(network.column("road_class"))[0]
    return Survey(stations, alongside, one_road(alongside, segments, stations, road_class))


def lay_track(
    network: Network, survey: Survey, set_by: np.ndarray, terrain: Terrain | None
) -> Track:
    """`set_by` says for each station which measurement sets its level."""
    segments, stations = network.segments, survey.stations
    outer, shoulder = _edges(segments, survey)
    headroom, cover, absorb = _cover(segments, survey, network.column("deck_abs"))
    across = np.column_stack([outer, shoulder, headroom, cover, 20 * absorb])
    steps = changes(np.round(across / _ROUGHLY), set_by) | (terrain is not None)
    cut = segments.cut(stations.measure[steps])
    middle = cut.measure + cut.length / 2
    station = stations.at(middle)

    # A station tells of its own line's width; a segment may have another.
    own = segments.take(stations.segment[station])
    wider = (cut.half_width - own.half_width)[:, None]
    wider_shoulder = np.where((cut.height < 0)[:, None], wider, (cut.paved - own.paved)[:, None])
    surface, gradient = np.column_stack([cut.height] * 2), np.zeros(len(cut))
    if terrain is not None:
        spans = network.roads["spans"].to_numpy()
        level, height = road_profile(segments, stations, shoulder, spans, terrain)
        ends = np.column_stack([cut.measure, cut.measure + cut.length])
        surface = _between_stations(stations, level, station, ends)
        slot = stations.slot[station]
        climb = np.bincount(slot, surface[:, 1] - surface[:, 0])
        gradient = (100 * climb / np.bincount(slot, cut.length).clip(1e-9)).round(2)[slot]
        # A bridge without a height of its own is a deck only where the terrain falls away.
        lifted = (spans[own.line] > 0) & (height[station] > 0.01)
        cut = replace(cut, height=height[station], on_deck=cut.on_deck | lifted)
    return Track(
        **{field.name: getattr(cut, field.name) for field in fields(Segments)},
        emitter=run_numbers(
            cut.road, cut.line, cut.travel, cut.open_side, set_by[station], gradient
        ),
        surface=surface,
        gradient=gradient,
        outer=outer[station] + wider,
        shoulder=shoulder[station] + wider_shoulder,
        headroom=headroom[station],
        cover=cover[station],
        cover_absorb=absorb[station],
        loose_ends=_loose_ends(segments)[cut.road],
    )


def _between_stations(
    stations: Stations, values: np.ndarray, station: np.ndarray, measures: np.ndarray
) -> np.ndarray:
    """Straight from station to station, and on to the ends of their chain."""
    middle, chain = stations.measure + stations.length / 2, stations.chain
    other = station[:, None] + np.where(measures > middle[station, None], 1, -1)
    padded = np.r_[-1, chain, -1]
    other = np.where(padded[other + 1] == chain[station, None], other, 2 * station[:, None] - other)
    other = np.where(padded[other + 1] == chain[station, None], other, station[:, None])
    run = middle[other] - middle[station, None]
    slope = (values[other] - values[station, None]) / np.where(run == 0, 1, run)
    return values[station, None] + slope * (measures - middle[station, None])


def _edges(segments: Segments, survey: Survey) -> tuple[np.ndarray, np.ndarray]:
    """Sunken carriageways share a cutting, and those at one level an embankment. Decks do not."""
    lines, count = survey.one_road, len(survey.stations)
    own, other = segments.take(survey.stations.segment[lines.station]), segments.take(lines.segment)
    sunken = own.height < 0
    shared = np.where(
        sunken,
        ramp(other.height / np.where(sunken, own.height, 1), 0, 0.5),
        ramp(np.abs(other.height - own.height), 2 * SAME_LEVEL, SAME_LEVEL) * ~own.on_deck,
    )
    alone, beside = (np.where(sunken, one.half_width, one.paved) for one in (own, other))
    reach = alone + shared * (beside + lines.offset * [[1], [-1]] - alone)
    return outer_edges(lines, segments), group_max(lines.station, reach, count, 0.0).T


def _cover(segments: Segments, survey: Survey, deck_absorb: np.ndarray) -> tuple[np.ndarray, ...]:
    lines, count = survey.alongside, len(survey.stations)
    own = survey.stations.segment[lines.station]
    headroom = segments.height[lines.segment] - GIRDER - segments.height[own]
    above = segments.on_deck[lines.segment] & (headroom > 0)
    station, headroom, offset = lines.station[above], headroom[above], lines.offset[above]
    paved = segments.paved[lines.segment[above]]
    covered = np.bincount(station, minlength=count) > 0
    lowest = -group_max(station, -headroom, count, -1e3)
    cover = group_max(station, np.array([paved + offset, paved - offset]), count, -1e3).T
    absorb = -group_max(station, -deck_absorb[lines.segment[above]], count, -1.0)
    return lowest * covered, cover * covered[:, None], absorb


def _loose_ends(segments: Segments) -> np.ndarray:
    """For each road; infinitely far where an end meets another road, or on a ring."""
    first = np.flatnonzero(changes(segments.road))
    last = np.append(first[1:], len(segments)) - 1
    measure = np.column_stack([segments.measure[first], (segments.measure + segments.length)[last]])
    ends = shapely.points(np.stack([segments.start[first], segments.end[last]], axis=1)).ravel()
    lines = segments.lines()
    end, other = shapely.STRtree(lines).query(ends, "dwithin", segments.half_width.max() + _JOINS)
    meets = shapely.distance(ends[end], lines[other]) < segments.half_width[other] + _JOINS
    # The other carriageway of a road that is cut off does not carry it on.
    goes_on = np.minimum(
        *(shapely.distance(ends[end], ends[2 * segments.road[other] + k]) for k in (0, 1))
    )
    meets &= (segments.road[other] != end // 2) & (
        goes_on > 2 * segments.half_width[other] + _JOINS
    )
    joined = group_sum(end, meets, len(ends)).reshape(-1, 2) > 0
    joined |= ~np.isnan(segments.turn[first, :1])
    return np.where(joined, [-np.inf, np.inf], measure)
