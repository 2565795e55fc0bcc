"""The lines on which the sound sources lie."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Columns, expand
from .plane import left_of, norm, unit
from .segments import Segments

_LONGEST_MITRE = 1.5  # times the offset


@dataclass(frozen=True)
class SourceLines(Columns):
    """Straight pieces, sorted by road."""

    start: np.ndarray
    direction: np.ndarray
    length: np.ndarray
    height: np.ndarray
    power: np.ndarray  # energy per metre, day and night
    road: np.ndarray
    segment: np.ndarray

    def of_roads(self, roads: np.ndarray) -> SourceLines:
        first, last = (np.searchsorted(self.road, roads, side) for side in ("left", "right"))
        which, place = expand(last - first)
        return self.take(first[which] + place)


def source_lines(segments: Segments) -> SourceLines:
    """Two lines with half the traffic each, or one for a single lane; they meet at bends."""
    count = np.where(segments.source_offset > 0, 2, 1)
    row, copy = expand(count)
    offset = segments.source_offset[row] * (1 - 2 * copy)
    direction, length = segments.direction[row], segments.length[row]
    mitre = np.clip(np.tan(np.nan_to_num(segments.turn[row]) / 2), -_LONGEST_MITRE, _LONGEST_MITRE)
    # What the inner line loses at a bend the outer one gains, so no traffic is lost.
    cut_back = mitre * offset[:, None]
    room = 0.9 * length / np.maximum(np.abs(cut_back.sum(axis=1)), 1e-9)
    cut_back *= np.minimum(room, 1)[:, None]
    start = segments.start[row] + left_of(direction) * offset[:, None] + direction * cut_back[:, :1]
    span = direction * (length - cut_back.sum(axis=1))[:, None]
    return SourceLines(
        start=start,
        direction=unit(span),
        length=norm(span),
        height=segments.height[row],
        power=segments.power[row] / count[row, None],
        road=segments.road[row],
        segment=row,
    )
