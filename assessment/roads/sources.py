"""The lines on which the sound sources lie."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Columns, expand
from .segments import Segments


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
    offset: np.ndarray  # to the left of the centre line


def source_lines(segments: Segments) -> SourceLines:
    """Two lines with half the traffic each, or one for a single lane."""
    count = np.where(segments.source_offset > 0, 2, 1)
    row, copy = expand(count)
    offset = segments.source_offset[row] * (1 - 2 * copy)
    # What the inner line loses at a bend the outer one gains, so no traffic is lost.
    start, length = segments.take(row).shifted(offset)
    return SourceLines(
        start=start,
        direction=segments.direction[row],
        length=length,
        height=segments.height[row],
        power=segments.power[row] / count[row, None],
        road=segments.road[row],
        segment=row,
        offset=offset,
    )
