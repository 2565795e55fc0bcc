"""Dwellings that lie beside more than one section, as a register counts them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..dwellings.receivers import Choice
from ..geometry.arrays import Columns, changes, expand, ranges
from ..geometry.plane import dot
from ..roads.track import Track

_SAME_WAY = np.cos(np.radians(45))
_MEET = 1.0  # m between the ends of two sections, beyond the half width of the road


@dataclass(frozen=True)
class OtherSections(Columns):
    """Where a counted home has an assessed section within the depth, other than its own."""

    home: np.ndarray
    segment: np.ndarray
    distance: np.ndarray  # m


def other_sections(choice: Choice) -> OtherSections:
    levels, candidates = choice.levels, choice.candidates
    pairs, track = candidates.transfers.pairs, levels.scene.track
    beside = np.flatnonzero(levels.within_depth)
    home, segment = candidates.receiver[pairs.point[beside]], pairs.segment[beside]
    other = choice.included[home] & track.assessed[segment]
    other &= track.section[segment] != track.section[levels.segment[choice.point[home]]]
    return OtherSections(home, segment, pairs.distance[beside]).take(other)


def further_sections(
    track: Track, own: np.ndarray, others: OtherSections
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of a home and a section that it is also listed under. `own` is each home's segment.

    Of sections that follow each other along a road, a dwelling belongs to one only.
    """
    home, segment, distance = others.home, others.segment, others.distance
    # For each dwelling its own section, and then the nearest segment of every other.
    order = np.lexsort((distance, track.section[segment], home))
    nearest = order[changes(home[order], track.section[segment[order]])]
    homes = np.unique(home)
    home, segment = np.append(homes, home[nearest]), np.append(own[homes], segment[nearest])
    order = np.lexsort((np.append(np.full(len(homes), -np.inf), distance[nearest]), home))
    home, segment = home[order], segment[order]

    _, rank = expand(np.diff(np.flatnonzero(changes(home)), append=len(home)))
    later, earlier = ranges(np.arange(len(home)) - rank, rank)
    carried_on = later[on_one_road(track, segment[earlier], segment[later])]
    kept = (rank > 0) & (np.bincount(carried_on, minlength=len(home)) == 0)
    return home[kept], track.section[segment[kept]]


def on_one_road(track: Track, a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Whether segments lie on one road, on whichever carriageway."""
    count = track.section.max() + 1
    successive = np.isin(
        track.section[a] * count + track.section[b], _successions(track) @ [count, 1]
    )
    parallel = np.abs(dot(track.direction[a], track.direction[b])) > _SAME_WAY
    return (track.road[a] == track.road[b]) | (successive & parallel)


def _successions(track: Track) -> np.ndarray:
    """Pairs of sections of which one begins where the other ends, and goes on the same way."""
    first = np.flatnonzero(changes(track.chain))
    last = np.append(first[1:], len(track)) - 1
    segment = np.append(first, last)
    ends = shapely.points(np.concatenate([track.start[first], track.end[last]]))
    outward = np.concatenate([-track.direction[first], track.direction[last]])
    a, b = shapely.STRtree(ends).query(ends, "dwithin", track.paved[segment] + _MEET)
    step = np.abs(track.height[segment[a]] - track.height[segment[b]])
    # A viaduct and the street below it may be cut at the same crossing.
    touch = (step < 1) | (shapely.distance(ends[a], ends[b]) < _MEET)
    head_on = (dot(outward[a], outward[b]) < -_SAME_WAY) & touch
    pairs = track.section[np.column_stack([segment[a], segment[b]])[head_on]]
    return np.concatenate([pairs, pairs[:, ::-1]])
