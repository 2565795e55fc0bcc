"""What stands in the way of any road's sound: barriers, roadside walls and embankments."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely

from ...common.caching import cached
from ..geometry.arrays import Columns, best_rows, ramp
from ..geometry.plane import cross, dot, norm, segment_lines, segments_of, unit
from ..geometry.terrain import Terrain
from ..roads.joining import STRAIGHTEN
from ..roads.track import Track

WALL_INSET = 0.01  # m inside the edge, so that a receiver on the edge is behind the wall
_STEP = 10.0  # m between the places where a barrier is set on the terrain
_ON_ROAD = 3.0  # m beyond the paving, within which a barrier can stand on a road
_CARRIES_ON = 0.5  # m between two ends, and between their tops
_SLIGHT_BEND = np.cos(np.radians(15))


@dataclass(frozen=True)
class Walls(Columns):
    start: np.ndarray
    end: np.ndarray
    top: np.ndarray  # above the sea, at the start and at the end
    height: np.ndarray  # of the top above the wall's own foot
    clearance: np.ndarray  # under the deck on which it stands
    weight: np.ndarray  # how fully it counts: a kerb is no wall
    absorb: np.ndarray  # the share of the energy that its faces absorb
    wedge: np.ndarray  # an embankment's shoulder for other roads, or a cutting's crest for its own
    segment: np.ndarray  # of the track that it lines; −1 for a barrier on the ground
    barrier: np.ndarray  # its row among the barriers; −1 for a part of a road
    planned: np.ndarray  # it did not stand when the levels were measured
    lane_lead: np.ndarray  # [wall, xy]: from its end on a centre line to where a lane passes it

    @cached
    def index(self) -> shapely.STRtree:
        return shapely.STRtree(segment_lines(self.start, self.end))

    @cached
    def shadow_edges(self) -> tuple[np.ndarray, np.ndarray]:
        """Wall, which rises, and place at which its shadow changes: where no like wall goes on,
        and where it crosses the lanes of a road."""
        ends = np.stack([self.start, self.end], axis=1).reshape(-1, 2)
        outward = unit(ends - ends[np.arange(len(ends)) ^ 1])
        a, b = shapely.STRtree(shapely.points(ends)).query(shapely.points(ends), "dwithin", 0.05)
        top = self.top.ravel()
        goes_on = (dot(outward[a], outward[b]) < -_SLIGHT_BEND) & (
            np.abs(top[a] - top[b]) < _CARRIES_ON
        )
        loose = np.flatnonzero(np.bincount(a[goes_on], minlength=len(ends)) == 0)
        over = np.flatnonzero(~np.isnan(self.lane_lead[:, 0]))
        wall = np.concatenate([loose // 2, over, over, over])
        lanes = [self.end[over] + side * self.lane_lead[over] for side in (-1, 0, 1)]
        order = np.argsort(wall, kind="stable")
        return wall[order], np.concatenate([ends[loose], *lanes])[order]


def wall_weight(height: np.ndarray) -> np.ndarray:
    """The diffraction formula gives 5 dB for a wall of no height, so the first metre fades in."""
    return ramp(height, 0, 1)


def shoulder_weight(height: np.ndarray) -> np.ndarray:
    """The same for a road above or below the ground."""
    return ramp(np.abs(height), 0.3, 1)


def find_walls(track: Track, barriers: pd.DataFrame | None, terrain: Terrain | None) -> Walls:
    walls = _lining(track, track.wall_height > 0, track.wall_height)
    banked = (track.height != 0) & ~track.on_deck
    banks = _lining(track, banked, np.zeros(len(track)))
    # No crest stands between the carriageways of one cutting.
    outermost = ramp(track.shoulder - track.half_width[:, None], 2, 1)
    weight = shoulder_weight(track.height)[:, None] * outermost * track.walled
    weight = weight[banked[:, None] & track.open_side]
    found = [walls, replace(banks, weight=weight, wedge=~banks.wedge)]
    if barriers is not None:
        found.append(barrier_walls(barriers, track, terrain))
    walls = Walls.concat(found)
    return _cut_at_roads(
        walls.take((walls.weight > 0) & (norm(walls.end - walls.start) > 0)), track
    )


def _cut_at_roads(walls: Walls, track: Track) -> Walls:
    """A wall that crosses a road hides only the part beyond, so a shadow begins there."""
    segment, wall = walls.index.query(track.lines(), "crosses")
    span, direction = walls.end - walls.start, track.direction[segment]
    share = cross(track.start[segment] - walls.start[wall], direction) / cross(
        span[wall], direction
    )
    inside = (share > 1e-3) & (share < 1 - 1e-3)
    marks = np.append(np.arange(len(walls) + 1), (wall + share)[inside].round(6))
    marks, first = np.unique(marks, return_index=True)
    lead = track.source_offset[segment] * dot(span[wall], direction) / cross(span[wall], direction)
    lead = np.vstack([np.full((len(walls) + 1, 2), np.nan), (direction * lead[:, None])[inside]])
    parent = marks[:-1].astype(int)
    cut, shares = walls.take(parent), np.column_stack([marks[:-1], marks[1:]]) - parent[:, None]
    return replace(
        cut,
        start=cut.start + span[parent] * shares[:, :1],
        end=cut.end - span[parent] * (1 - shares[:, 1:]),
        top=cut.top[:, :1] + np.diff(cut.top) * shares,
        lane_lead=lead[first[1:]],
    )


def _lining(track: Track, where: np.ndarray, height: np.ndarray) -> Walls:
    """Along the open sides: on the crest of a cutting, and else at the edge of the paving."""
    segment, side = np.nonzero(where[:, None] & track.open_side)
    lined, height = track.take(segment), height[segment]
    edge = np.where(lined.height < 0, lined.half_width, lined.paved)
    start, length = lined.shifted((edge - WALL_INSET) * (1 - 2 * side))
    return Walls(
        start=start,
        end=start + lined.direction * length[:, None],
        top=lined.surface + (height - np.minimum(lined.height, 0))[:, None],
        height=height,
        clearance=lined.height * lined.on_deck,
        weight=wall_weight(height) * track.walled[segment, side],
        absorb=lined.wall_absorb,
        wedge=np.zeros(len(segment), dtype=bool),
        segment=segment,
        barrier=np.full(len(segment), -1),
        planned=np.zeros(len(segment), dtype=bool),
        lane_lead=np.full((len(segment), 2), np.nan),
    )


def barrier_walls(barriers: pd.DataFrame, track: Track, terrain: Terrain | None) -> Walls:
    """On the ground, unless `foot_h` puts one on the deck or the shoulder of a raised road."""
    lines, row = shapely.get_parts(np.asarray(barriers["geometry"]), return_index=True)
    lines = shapely.simplify(lines, STRAIGHTEN, preserve_topology=False)
    start, end, line = segments_of(shapely.segmentize(lines, _STEP) if terrain else lines)
    row, ends = row[line], np.stack([start, end], axis=1)
    height, foot = (barriers[name].to_numpy(float)[row] for name in ("height", "foot_h"))
    ground = terrain.height(ends) if terrain else np.zeros((len(line), 2))

    segment = _carrying(track, ends.mean(axis=1), foot)
    raised, carried = segment >= 0, segment[segment >= 0, None]
    along = dot(ends[raised] - track.start[carried], track.direction[carried])
    along = np.clip(along, -_STEP, track.length[carried] + _STEP)
    ground[raised] = track.surface_at(carried, track.measure[carried] + along)
    height = height - foot * raised
    return Walls(
        start=start,
        end=end,
        top=ground + height[:, None],
        height=height,
        clearance=(track.height * track.on_deck)[segment] * raised,
        weight=wall_weight(height),
        absorb=barriers["absorb"].to_numpy(float)[row],
        wedge=np.zeros(len(line), dtype=bool),
        segment=segment,
        barrier=row,
        planned=barriers["planned"].to_numpy(bool)[row],
        lane_lead=np.full((len(line), 2), np.nan),
    )


def _carrying(track: Track, xy: np.ndarray, foot: np.ndarray) -> np.ndarray:
    """The raised segment whose edge is nearest to each foot, in three dimensions; −1 for none."""
    segment, asking = np.full(len(xy), -1), np.flatnonzero(foot > 0)
    if not len(asking):
        return segment
    raised, points = np.flatnonzero(track.height > 0), shapely.points(xy[asking])
    lines = track.take(raised).lines()
    near, point = shapely.STRtree(points).query(lines, "dwithin", track.paved[raised] + _ON_ROAD)
    aside = shapely.distance(points[point], lines[near]) - track.paved[raised[near]]
    above = foot[asking[point]] - track.height[raised[near]]
    best = best_rows(point, np.hypot(aside, above))
    segment[asking[point[best]]] = raised[near[best]]
    return segment
