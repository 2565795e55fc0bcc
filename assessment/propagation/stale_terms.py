"""The terms of a level, after the emission has changed.

Levels follow any emission exactly. The terms do not: each is a mean over a road's sources, weighted
by their power when they were heard, and what passes over an edge depends on the pavement.
"""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...common.runner import Runner
from ..roads.emission import Emission
from ..town.scene import Scene
from .exposure import Points
from .hearing import TERMS
from .levels import Levels, point_levels
from .parts import in_parts

_SAME = 1e-4  # in the natural logarithm of a power: 0.0004 dB
_COLUMNS = ["dl_dist", *TERMS]


def stale_terms(levels: Levels, heard_with: Emission) -> np.ndarray:
    """For each point: whether the sources of its loudest section have not all changed alike."""
    hearing, roads, now = levels.hearing, levels.hearing.roads, levels.scene.emission
    new, old = (one.source_power @ [2, 1] + 1e-9 for one in (now, heard_with))
    change, repaved = np.log(new / old), np.repeat(now.porous != hearing.porous, 2)
    found = [np.zeros(0, dtype=bool)]
    for part in hearing.transfers:
        own = change.take(part.source)
        spread = np.maximum.reduceat(own, part.first) - np.minimum.reduceat(own, part.first)
        differs = np.logical_or.reduceat(part.gains(repaved) != part.gain, part.first)
        found.append((spread > _SAME) | differs)
    section = np.arange(len(roads)) - roads.to_section
    in_lead = section == levels.at_lead(section[levels.lead], -1)[roads.point]
    return np.bincount(roads.point[np.concatenate(found) & in_lead], minlength=hearing.count) > 0


def with_fresh_terms(
    table: pd.DataFrame, stale: np.ndarray, scene: Scene, points: Points, runner: Runner
) -> pd.DataFrame:
    """The `stale` rows of a table of levels are heard again. `points` has one for each row."""
    if not stale.any():
        return table
    rows, terms = np.flatnonzero(stale), table[_COLUMNS].to_numpy(copy=True)
    for some, fresh in in_parts(_terms, scene, points.take(rows), points.xy[rows], runner):
        terms[rows[some]] = fresh
    return table.assign(**dict(zip(_COLUMNS, terms.T)))


def _terms(part: tuple[Scene, Points]) -> np.ndarray:
    return point_levels(*part)[_COLUMNS].to_numpy()
