"""The road network as one table of straight segments."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
import shapely

from ...common.caching import cached
from ..geometry.arrays import Columns, split_by
from ..geometry.plane import left_of, rotate, segment_lines
from ..settings import LANE_WIDTH

_ARC_STEP, _ARC_STEPS = 0.13, 6  # radians; at most
_LONGEST_MITRE = 1.5  # times the offset
_OVERLAP = 0.002  # m; neighbouring strips overlap, so that their union has no hairline cracks

S = TypeVar("S", bound="Segments")


@dataclass(frozen=True)
class Segments(Columns):
    r"""In order along each continuous road.

    wall_height |___________|              `half_width` reaches the foot or the crest of the
               /   paved     \   height    slopes. It is the road's edge, where bands begin.
    __________/               \_______
    """

    start: np.ndarray
    direction: np.ndarray  # unit vector
    length: np.ndarray
    measure: np.ndarray  # of the start, running on through all roads
    turn: np.ndarray  # at the start and the end, positive to the left; NaN where the road ends
    road: np.ndarray
    chain: np.ndarray  # an unbroken part of one road within one section
    line: np.ndarray  # row of the road table
    section: np.ndarray
    family: np.ndarray  # lines side by side are one road if they share it: a section, if named
    assessed: np.ndarray
    half_width: np.ndarray
    paved: np.ndarray  # half of the width without the slopes
    height: np.ndarray  # of the surface above the ground beside it
    on_deck: np.ndarray
    lanes: np.ndarray
    travel: np.ndarray  # +1 or −1 along `direction` on a one-way line, else 0
    road_lanes: np.ndarray  # with those of one-way lines alongside
    proximal_depth: np.ndarray  # 0 where the road is no trunk road
    open_side: np.ndarray  # left and right: no line of the same road lies there at this level
    walled: np.ndarray  # how fully a wall stands there: it fades in as two carriageways part
    wall_height: np.ndarray
    wall_absorb: np.ndarray

    @property
    def end(self) -> np.ndarray:
        return self.start + self.direction * self.length[:, None]

    @cached
    def source_offset(self) -> np.ndarray:
        """How far the two source lines lie from the centre line."""
        offset = np.where(self.lanes > 1, LANE_WIDTH * self.lanes / 4, 0.0)
        # Keeps the sources on a road whose width is too small for its lanes.
        return np.minimum(offset, 0.75 * self.paved)

    def lines(self) -> np.ndarray:
        return segment_lines(self.start, self.end)

    def at(self, measure: np.ndarray) -> np.ndarray:
        """The segment on which each measure falls."""
        return np.maximum(np.searchsorted(self.measure, measure, side="right") - 1, 0)

    def position(self, measure: np.ndarray) -> np.ndarray:
        row = self.at(measure)
        return self.start[row] + self.direction[row] * (measure - self.measure[row])[:, None]

    def cut(self: S, measures: np.ndarray) -> S:
        """The same roads with further vertices at these measures."""
        measures = np.sort(measures)
        measures = measures[np.diff(measures, prepend=-1) > 0.01]
        row = self.at(measures)
        along = measures - self.measure[row]
        inside = (along > 0.01) & (along < self.length[row] - 0.01)
        measure = np.sort(np.concatenate([self.measure, measures[inside]]))
        parent = self.at(measure)
        begins, ends = np.diff(parent, prepend=-1) > 0, np.diff(parent, append=len(self)) > 0
        return replace(
            self.take(parent),
            start=self.position(measure),
            length=np.diff(measure, append=self.measure[-1] + self.length[-1]),
            measure=measure,
            turn=np.where(np.column_stack([begins, ends]), self.turn[parent], 0.0),
        )

    @cached
    def mitre(self) -> np.ndarray:
        """By how much a parallel 1 m to the left is shorter, at the start and at the end."""
        return np.clip(np.tan(np.nan_to_num(self.turn) / 2), -_LONGEST_MITRE, _LONGEST_MITRE)

    def shifted(self, offset: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Start and length of parallels this far to the left, mitred so that they meet at bends."""
        cut_back = self.mitre * offset[:, None]
        room = 0.9 * self.length / np.maximum(np.abs(cut_back.sum(axis=1)), 1e-9)
        cut_back *= np.minimum(room, 1)[:, None]
        start = self.start + left_of(self.direction) * offset[:, None]
        return start + self.direction * cut_back[:, :1], self.length - cut_back.sum(axis=1)

    def strips(self, beyond_edge: np.ndarray | float) -> np.ndarray:
        """Polygons that together reach this far from the edges: round at bends, flat at ends."""
        radius = (self.half_width + beyond_edge)[:, None, None]
        half_turn = np.nan_to_num(self.turn) / 2
        overlap = np.where(np.isnan(self.turn), 0, _OVERLAP)
        start = (self.start - self.direction * overlap[:, :1])[:, None]
        end = (self.end + self.direction * overlap[:, 1:])[:, None]
        left = left_of(self.direction)[:, None]
        # A slight bend needs fewer steps; the spare vertices coincide.
        steps = np.clip(np.ceil(np.abs(half_turn) / _ARC_STEP), 1, _ARC_STEPS)[..., None]
        arcs = np.minimum(np.arange(_ARC_STEPS + 1) / steps, 1)
        at_start, at_end = arcs[:, 0], arcs[:, 1]
        # Each strip fills its half of the wedge that opens on the outside of a bend.
        to_left, to_right = np.maximum(half_turn, 0), np.maximum(-half_turn, 0)
        outline = [
            start,
            start + radius * rotate(-left, -to_left[:, :1] * at_start[:, ::-1]),
            end + radius * rotate(-left, to_left[:, 1:] * at_end),
            end,
            end + radius * rotate(left, -to_right[:, 1:] * at_end[:, ::-1]),
            start + radius * rotate(left, to_right[:, :1] * at_start),
        ]
        corners = np.concatenate(outline, axis=1)
        distinct = (corners != np.roll(corners, 1, axis=1)).any(axis=2)
        rings = shapely.linearrings(corners[distinct], indices=np.nonzero(distinct)[0])
        return shapely.polygons(rings) if len(self) else np.zeros(0, dtype=object)

    def capsules(self, beyond_edge: np.ndarray | float) -> np.ndarray:
        """All that lies within this distance of each segment's edge, true to 5 mm."""
        radius = self.half_width + beyond_edge
        # Chosen for each by itself, so that a capsule does not depend on its company.
        steps = 8 * np.ceil(np.pi / 32 * np.sqrt(radius / 0.01)).astype(int)
        shapes = self.lines()
        for rows in split_by(steps):
            shapes[rows] = shapely.buffer(shapes[rows], radius[rows], quad_segs=int(steps[rows[0]]))
        return shapes
