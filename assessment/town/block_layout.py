"""Blocks: the plots as users see them, split by section.

A kerb that faces another line of its own section is not drawn. It belongs to the block at the
section's outer edge.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, best_rows, changes, group_sum, split_by
from ..geometry.plane import cross, dot, rotate
from ..roads.network import Network
from .plots import FACING_LAND, Plots, look_up, right_offset

SIDES = ("left", "right")
_SHORTEST_BLOCK = 0.5  # m; less is a border of plots that just misses one of sections


@dataclass(frozen=True)
class Kerbs(Columns):
    """Short pieces that cover the left side of all roads, and then the right."""

    place: np.ndarray  # where each begins; see `plots`
    length: np.ndarray
    right: np.ndarray
    segment: np.ndarray
    plot: np.ndarray
    block: np.ndarray
    drawn: np.ndarray
    assessed: np.ndarray


def lay_out_blocks(
    network: Network, plots: Plots, whole_sides: bool
) -> tuple[Kerbs, np.ndarray, np.ndarray]:
    """The kerbs, and each block's section, which rises, and index into SIDES."""
    stations, segments = network.stations, network.segments
    offset = right_offset(segments)
    place = np.sort(np.concatenate([plots.places, stations.measure, stations.measure + offset]))
    place = place[np.diff(place, prepend=-1) > 1e-6]
    length = np.diff(place, append=2 * offset)
    middle = place + length / 2
    right = (middle > offset).astype(int)
    measure = middle - right * offset
    station, segment = stations.at(measure), segments.at(measure)
    section, plot = segments.section[segment], plots.plot[look_up(plots.places, middle)]
    side = right ^ _against_section(network)[segments.chain[segment]]

    reach = network.section_edges[station, right]
    drawn = reach <= segments.half_width[stations.segment[station]] + FACING_LAND
    pair = np.unique(section * len(plots.length) + plot, return_inverse=True)[1]
    key = 2 * section + side if whole_sides else pair
    drawn &= np.bincount(key, length * drawn)[key] >= _SHORTEST_BLOCK
    drawn |= np.bincount(section, drawn)[section] == 0

    rows = np.flatnonzero(drawn)
    first = rows[best_rows(key[rows], -length[rows].round(1))]
    first = first[np.lexsort((place[first], side[first], section[first]))]
    block_of_key, block_of_pair = np.full(key.max() + 1, -1), np.full(pair.max() + 1, -1)
    block_of_key[key[first]] = np.arange(len(first))
    block_of_pair[pair[rows]] = block_of_key[key[rows]]
    block = np.where(drawn, block_of_key[key], block_of_pair[pair])

    lost = np.flatnonzero(block < 0)
    rows = rows[np.isin(section[rows], section[lost])]
    xy = segments.position(measure) + stations.left[station] * (reach * (1 - 2 * right))[:, None]
    block[lost] = block[_nearest_in_section(xy, section, lost, rows)]
    assessed = segments.assessed[segment]
    kerbs = Kerbs(place, length, right > 0, segment, plot, block, drawn, assessed)
    return kerbs, section[first], side[first]


def _nearest_in_section(
    xy: np.ndarray, section: np.ndarray, asking: np.ndarray, among: np.ndarray
) -> np.ndarray:
    """For each kerb of `asking`, the nearest of `among` in its section."""
    nearest = np.zeros(len(asking), dtype=int)
    for rows, choices in zip(split_by(section[asking]), split_by(section[among])):
        index = shapely.STRtree(shapely.points(xy[among[choices]]))
        nearest[rows] = among[choices[index.nearest(shapely.points(xy[asking[rows]]))]]
    return nearest


def _against_section(network: Network) -> np.ndarray:
    """Whether each chain runs against its section, whose longest chain says what is left."""
    segments = network.segments
    first = np.flatnonzero(changes(segments.chain))
    section, count = segments.section[first], len(first)
    steps = segments.direction * segments.length[:, None]
    span = group_sum(segments.chain, steps, count)
    length = group_sum(segments.chain, segments.length, count)
    longest = best_rows(section, -length.round(2), segments.line[first])
    # Turned a little, so that a branch at right angles is no tie.
    against = dot(span, rotate(span[longest][section], 0.2)) < 0
    from_start = segments.start - segments.start[first][segments.chain]
    clockwise = group_sum(segments.chain, cross(from_start, steps), count) < 0
    return np.where(dot(span, span) < 1, clockwise, against).astype(int)
