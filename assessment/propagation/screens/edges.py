"""Diffraction over the edges that rays meet."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....acoustics.decibels import NEPERS
from ....acoustics.diffraction import detour, diffraction_loss
from ...geometry.arrays import Columns, changes, ramp

_LEVEL_EDGE_FADES = 1.2  # m; seen from this far above, a raised road is like one on the ground
_AT_THE_EDGE = 0.5  # m; nearer to an edge, the formula would swing by decibels for a centimetre
_FAR_UNDER = 3.0  # how far under a deck a place can lie, for each metre that it lies below


@dataclass(frozen=True)
class Edges(Columns):
    """A level, straight edge on a ray, as in `detour`. Heights are above the place's ground."""

    ray: np.ndarray
    to_source: np.ndarray  # [edge, lane]; not above 0 where that lane is on the place's side
    to_place: np.ndarray
    along: np.ndarray
    source: np.ndarray  # the height of the source
    top: np.ndarray
    weight: np.ndarray  # how fully its loss counts
    wedge: np.ndarray
    level: np.ndarray  # with the surface on which the source lies, from 0 to 1
    bottom: np.ndarray  # of a wall on a deck
    open_below: np.ndarray  # how freely sound passes under that, from 0 to 1


def edges(ray: np.ndarray, to_source: np.ndarray, **columns: np.ndarray | float) -> Edges:
    """What is not given is 0. `to_source` is [lane, edge]."""
    names = ("to_place", "along", "source", "top", "weight", "level", "bottom", "open_below")
    numbers = {name: np.full(len(ray), columns.get(name, 0), np.float32) for name in names}
    wedge = np.full(len(ray), columns.get("wedge", 0), bool)
    found = Edges(ray, to_source.T.astype(np.float32), wedge=wedge, **numbers)
    return found if found.weight.all() else found.take(found.weight > 0)


def passed_over(
    heights: np.ndarray, found: Edges, porous: np.ndarray, lane_gain: np.ndarray | None = None
) -> np.ndarray | None:
    """The share of each ray's energy that passes its worst edge: [pavement, floor, ray].

    The `heights` of the points are [floor, ray], `porous` is [pavement, ray], and `lane_gain`
    weighs the lanes, [lane, floor, ray]. None stands for no loss at all.
    """
    if not len(found):
        return None
    if (found.ray[1:] < found.ray[:-1]).any():
        found = found.take(np.argsort(found.ray, kind="stable"))
    ear, porous = heights.take(found.ray, axis=1), porous.take(found.ray, axis=1)[:, None, None]
    to_source = np.ascontiguousarray(found.to_source.T)[:, None]
    rise, to_place = ear - found.top, found.to_place
    weight = found.weight * (to_source > 0)
    if to_place.min() < _AT_THE_EDGE:
        nearest = _AT_THE_EDGE - np.abs(rise)
        to_place = np.maximum(to_place, np.minimum(nearest, _FAR_UNDER * nearest))
    if found.level.any():
        above_road = ear - np.minimum(found.top, found.source)
        weight = weight * ramp(above_road * found.level, _LEVEL_EDGE_FADES, 0)
    over = detour(to_source, found.source - found.top, to_place, rise, found.along)
    loss = diffraction_loss(over[None], porous, found.wedge)

    if len(some := np.flatnonzero(found.open_below)):
        hung = found.take(some)
        rises = hung.bottom - hung.source, hung.bottom - ear[:, some]
        under = detour(to_source[..., some], rises[0], hung.to_place, rises[1], hung.along)
        easier = np.maximum(diffraction_loss(under, porous[..., some]) - loss[..., some], 0)
        loss[..., some] += hung.open_below * easier

    loss, first = loss * weight, np.flatnonzero(changes(found.ray))
    if len(first) < len(found):
        loss = np.minimum.reduceat(loss, first, axis=-1)
    screened = found.ray[first]
    lanes = np.ones((1, 1, 1), "f4") if lane_gain is None else lane_gain.take(screened, axis=-1)
    lanes += np.float32(1e-20)
    passed = np.ones((len(loss), *heights.shape), dtype=np.float32)
    passed[..., screened] = (np.exp(loss * NEPERS) * lanes).sum(axis=1) / lanes.sum(axis=0)
    return passed
