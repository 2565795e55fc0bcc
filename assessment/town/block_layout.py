"""Which stretch of road edge belongs to which block.

Every station has two kerbs, left and right. A kerb that faces another line of its own section
has no land in front of it; the others are counted off into blocks.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import best_rows, changes, group_sum, run_numbers, split_by
from ..geometry.plane import cross, dot, rotate
from ..roads.network import Network

SIDES = ("left", "right")
_FACING_LAND = 1.0  # m; a kerb no further than this inside the section's edge is the edge
_SHORTEST_RUN = 30.0  # m of kerb; shorter scraps go to the block beside them


@dataclass(frozen=True)
class Layout:
    kerb_xy: np.ndarray  # kerb 2 i is left of station i, kerb 2 i + 1 right
    kerb_block: np.ndarray
    kerb_faces_land: np.ndarray
    section: np.ndarray  # per block, rising
    side: np.ndarray  # per block: index into SIDES


def lay_out_blocks(network: Network, block_length: float) -> Layout:
    stations, segments = network.stations, network.segments
    station, side = np.divmod(np.arange(2 * len(stations)), 2)
    half_width = segments.half_width[stations.segment][station]
    section = segments.section[stations.segment][station]
    chain, length = stations.chain[station], stations.length[station]
    reach = network.section_edges.ravel()
    xy = stations.xy[station] + stations.left[station] * (reach * (1 - 2 * side))[:, None]
    named_side = side ^ _against_section(network)[chain]

    def in_runs(kerbs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        kerbs = kerbs[np.argsort(side[kerbs], kind="stable")]
        return kerbs, run_numbers(side[kerbs], chain[kerbs], station[kerbs] - np.arange(len(kerbs)))

    faces_land = reach <= half_width + _FACING_LAND
    faces_land |= np.bincount(section, faces_land)[section] == 0
    kerbs, run = in_runs(np.flatnonzero(faces_land))
    short = np.bincount(run, length[kerbs])[run] < _SHORTEST_RUN - 1e-3
    _, distance = _nearest_in_section(xy, section, kerbs[short], kerbs[~short])
    # Nearer than the opposite kerb would be, so that a scrap never joins the other side.
    beside = distance < np.minimum(_SHORTEST_RUN, 2 * reach[kerbs[short]] + length[kerbs[short]])
    faces_land[kerbs[short][beside]] = False

    kerbs, run = in_runs(np.flatnonzero(faces_land))
    if block_length:
        piece = _even_pieces(run, stations.slot[station[kerbs]], length[kerbs], block_length)
    else:
        piece = np.zeros(len(kerbs), dtype=int)
    keys = np.column_stack([section[kerbs], named_side[kerbs], piece])
    blocks, block = np.unique(keys, axis=0, return_inverse=True)
    kerb_block = np.zeros(len(xy), dtype=int)
    kerb_block[kerbs] = block.ravel()
    inner = np.flatnonzero(~faces_land)
    kerb_block[inner] = kerb_block[_nearest_in_section(xy, section, inner, kerbs)[0]]
    return Layout(xy, kerb_block, faces_land, blocks[:, 0], blocks[:, 1])


def _even_pieces(
    run: np.ndarray, slot: np.ndarray, length: np.ndarray, block_length: float
) -> np.ndarray:
    """A block for each slot of each run; a short leftover at a run's end joins its neighbour."""
    piece = run_numbers(run, slot)
    short = np.bincount(piece, length) < block_length / 2 - 1e-3
    opens = changes(run[changes(piece)])
    closes = np.append(opens[1:], True)
    joins_previous = ~opens & ((short & closes) | np.roll(short & opens, 1))
    return np.cumsum(~joins_previous)[piece]


def _nearest_in_section(
    xy: np.ndarray, section: np.ndarray, asking: np.ndarray, among: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each kerb of `asking`, the nearest of `among` in its section, and how far it is."""
    nearest, distance = np.zeros(len(asking), dtype=int), np.full(len(asking), np.inf)
    choices = {section[among[rows[0]]]: among[rows] for rows in split_by(section[among])}
    for rows in split_by(section[asking]):
        if (others := choices.get(section[asking[rows[0]]])) is not None:
            (_, found), distance[rows] = shapely.STRtree(shapely.points(xy[others])).query_nearest(
                shapely.points(xy[asking[rows]]), return_distance=True, all_matches=False
            )
            nearest[rows] = others[found]
    return nearest, distance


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
