"""How much of each source's power reaches each point, and what takes the rest.

This is all that propagation hands on. It holds no power, so other traffic or another pavement
needs no new propagation.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy
from ...common.caching import cached
from ..geometry.arrays import Columns, group_sum
from ..periods import daily_mean
from ..roads.sources import TRAFFIC, Sources

# In dB, in the order in which they are applied. Each is what it adds to those before.
TERMS = ("dl_bldg", "dl_bar", "dl_terr", "dl_grnd", "dl_air", "dl_refl")
SPREADING = "spreading"  # from the power level per metre to the level in the open


@dataclass(frozen=True)
class Points(Columns):
    xy: np.ndarray  # [point, 2], m
    height: np.ndarray  # above the ground, m


@dataclass(frozen=True)
class Pairs(Columns):
    """A row for each point and road. A point's rows follow each other, the nearest first."""

    point: np.ndarray
    transfers: np.ndarray  # how many it has
    itemised: np.ndarray  # whether they have terms; a point's far roads share a row without any
    segment: np.ndarray  # of the track: the road's nearest
    distance: np.ndarray  # from the road's edge, m; negative on the road
    to_section: np.ndarray  # how many rows back the nearest road of the same section is
    to_front: np.ndarray  # the same, of the nearest road that lies alongside
    edge_gain: np.ndarray  # from the line, were it endless, to the near edge of its section, 1/m
    block: np.ndarray
    density: np.ndarray
    formula: np.ndarray  # the share of the buildings' loss that is a published formula's
    phi: np.ndarray  # the view angle of `sightline`, in degrees
    xi: np.ndarray  # and its cover
    flags: np.ndarray

    @classmethod
    def none(cls) -> Pairs:
        return cls(
            *(
                np.zeros(0, bool if name == "itemised" else np.int64)
                for name in cls.__dataclass_fields__
            )
        )


@dataclass(frozen=True)
class Transfers:
    """A row for each point and source, in the order of the pairs.

    The first pavement is the one that the sources had, and the second, if any, the other.
    """

    points: int
    pairs: Pairs
    source: np.ndarray
    gain: np.ndarray  # [pavement, transfer]: intensity for each unit of power per metre, 1/m
    terms: dict[str, np.ndarray]  # [pavement, itemised transfer], dB; one that is absent is 0
    porous: np.ndarray  # for each source: the first pavement

    @cached
    def pair(self) -> np.ndarray:
        """For each transfer."""
        return np.repeat(np.arange(len(self.pairs), dtype=np.int32), self.pairs.transfers)

    @property
    def point(self) -> np.ndarray:
        """For each transfer."""
        return np.repeat(self.pairs.point, self.pairs.transfers)

    def gains(self, sources: Sources) -> np.ndarray:
        """For each transfer, with the pavements of these sources."""
        return self._as_paved(self.gain, self.source, sources)

    def energy(self, sources: Sources) -> np.ndarray:
        """[pair, period]: what these sources give, as 10^(L / 10)."""
        if not len(self.source):
            return np.zeros((0, sources.power.shape[1]))
        gain, first = self.gains(sources), np.cumsum(self.pairs.transfers) - self.pairs.transfers
        powers = sources.power.T.astype(np.float32)
        sums = [np.add.reduceat(power.take(self.source) * gain, first) for power in powers]
        return np.column_stack(sums).astype(float)

    def table(self, sources: Sources, wanted: np.ndarray | None = None) -> pd.DataFrame:
        """`pair`, `source`, SPREADING and TERMS of the itemised pairs, or the `wanted` of them."""
        pairs, itemised = self.pairs, np.flatnonzero(self.pairs.itemised)
        pair = np.repeat(itemised, pairs.transfers[itemised])
        rows = slice(None) if wanted is None else np.flatnonzero(wanted.take(pair))
        source = self.source[np.repeat(pairs.itemised, pairs.transfers)][rows]
        columns = dict.fromkeys((SPREADING, *TERMS), np.float32(0)) | {
            name: self._as_paved(term[:, rows], source, sources)
            for name, term in self.terms.items()
        }
        return pd.DataFrame({"pair": pair[rows], "source": source, **columns})

    def passed(self, sources: Sources, terms: Sequence[str]) -> np.ndarray:
        """For each pair, the share of its traffic's energy that these terms let pass; 1 if far."""
        table = self.table(sources)
        pair, source = table["pair"].to_numpy(), table["source"].to_numpy()
        weight = (daily_mean(sources.power) + 1e-9) * (sources.kind == TRAFFIC)
        in_open = weight[source] * to_energy(table[SPREADING])
        after = in_open * to_energy(sum(table[name].to_numpy() for name in terms))
        before, after = (group_sum(pair, one, len(self.pairs)) for one in (in_open, after))
        return np.divide(after, before, out=np.ones(len(before)), where=before > 0)

    def _as_paved(self, values: np.ndarray, source: np.ndarray, sources: Sources) -> np.ndarray:
        repaved = sources.porous != self.porous
        return np.where(repaved.take(source), values[-1], values[0]) if repaved.any() else values[0]

    @classmethod
    def none(cls, points: int, sources: Sources) -> Transfers:
        nothing = np.zeros(0, np.uint8), np.zeros((1, 0), np.float32)
        return cls(points, Pairs.none(), *nothing, {}, sources.porous)

    @classmethod
    def joined(cls, parts: Sequence[Transfers], points: int) -> Transfers:
        """Of parts whose points are numbered throughout."""
        itemised = [part.pairs.transfers[part.pairs.itemised].sum() for part in parts]
        terms = {
            name: _side_by_side(
                [part.terms.get(name, np.zeros((1, n), "f4")) for part, n in zip(parts, itemised)]
            )
            for name in dict.fromkeys(name for part in parts for name in part.terms)
        }
        pairs = Pairs.concat([part.pairs for part in parts])
        source = np.concatenate([part.source for part in parts])
        gain = _side_by_side([part.gain for part in parts])
        return cls(points, pairs, source, gain, terms, parts[0].porous)

    def renumbered(self, points: np.ndarray) -> Transfers:
        """With these numbers for its points."""
        point = points.astype(np.int32).take(self.pairs.point)
        return replace(self, pairs=replace(self.pairs, point=point))


def _side_by_side(arrays: list[np.ndarray]) -> np.ndarray:
    """Of [pavement, transfer]. One pavement stands for both."""
    pavements = max(map(len, arrays))
    return np.hstack([np.broadcast_to(one, (pavements, one.shape[1])) for one in arrays])
