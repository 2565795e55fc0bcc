"""What emits sound: a table of line sources, which knows nothing of receivers."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...common.caching import cached
from ..geometry.arrays import Columns, changes
from .track import Track

TRAFFIC, DECK = "traffic", "deck"  # what runs on a road or a railway; the structure of a viaduct


@dataclass(frozen=True)
class Sources(Columns):
    """A row for each emitter of the track and each kind of sound that it gives off."""

    kind: np.ndarray
    emitter: np.ndarray
    line: np.ndarray  # row of the road table
    section: np.ndarray
    porous: np.ndarray  # the pavement, on which the spectrum and so the diffraction depend
    power: np.ndarray  # [source, period]: sound power for each metre, pW/m

    @classmethod
    def on(cls, track: Track, kind: str, power: np.ndarray, porous: np.ndarray) -> Sources:
        """One on every emitter, from [emitter, period] and [emitter]."""
        line, section = (column[changes(track.emitter)] for column in (track.line, track.section))
        return cls(np.full(len(line), kind), np.arange(len(line)), line, section, porous, power)

    @cached
    def of_kind(self) -> dict[str, np.ndarray]:
        """For each kind, the source on each emitter; −1 where it has none."""
        found = {}
        for kind in np.unique(self.kind):
            rows = np.flatnonzero(self.kind == kind)
            found[kind] = np.full(self.emitter.max() + 1, -1)
            found[kind][self.emitter[rows]] = rows
        return found

    def with_power(self, power: np.ndarray) -> Sources:
        return replace(self, power=power)
