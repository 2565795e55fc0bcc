"""Spreads the dwellings of a building over its floors, and those of a floor over its plan."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry.arrays import Columns, changes, expand, group_reduce, group_sum
from ..town.scene import Scene
from .fronts import Scale, scales_of
from .plans import Tiles, Walls, rows_of, share_within, tiles_of

_ROUNDING = 1e-5  # of a flat


@dataclass(frozen=True)
class Flats(Columns):
    """The flats of a floor that share a receiver."""

    plan: np.ndarray
    count: np.ndarray
    behind: np.ndarray  # other flats of the floor are nearer to one of the roads


@dataclass(frozen=True)
class _Shares(Columns):
    """The tiles, or parts of tiles, that each group of flats has."""

    flats: np.ndarray
    tile: np.ndarray
    area: np.ndarray


def over_floors(dwellings: np.ndarray, floors: np.ndarray) -> tuple[np.ndarray, ...]:
    """Building, floor (from 0) and dwellings of each floor that has any.

    Each dwelling has an equal slice of the height, and lies on the floor at its middle.
    A single dwelling is heard on the ground floor.

    >>> [a.tolist() for a in over_floors(np.array([2, 7]), np.array([10, 3]))]
    [[0, 0, 1, 1, 1], [2, 7, 0, 1, 2], [1, 1, 2, 3, 2]]
    """
    floors = np.where(dwellings > 1, np.maximum(floors, 1), 1)
    building, floor = expand(floors)
    total, storeys = dwellings[building], floors[building]
    below, up_to = ((2 * level * total + storeys) // (2 * storeys) for level in (floor, floor + 1))
    lived_in = up_to > below
    return building[lived_in], floor[lived_in], (up_to - below)[lived_in]


def over_plans(
    scene: Scene, walls: Walls, shape: np.ndarray, count: np.ndarray
) -> tuple[Flats, Walls]:
    """For floors with `count` flats on the plan `shape`: groups of flats, and each group's walls.

    The flats go to the bands of the nearest front, those of each band to the bands of the next
    front, and so on. Flats in the core of a deep corner block get a point in place of walls.
    """
    several, single = np.flatnonzero(count > 1), np.flatnonzero(count == 1)
    used, number = np.unique(shape[several], return_inverse=True)
    flats, own = _in_groups(scene, walls.copies(used), number, count[several])
    whole = walls.copies(shape[single])
    alone = Flats(single, count[single], np.zeros(len(single), dtype=bool))
    return (
        Flats.concat([replace(flats, plan=several[flats.plan]), alone]),
        Walls.concat([own, replace(whole, shape=whole.shape + len(flats))]),
    )


def _in_groups(
    scene: Scene, walls: Walls, shape: np.ndarray, count: np.ndarray
) -> tuple[Flats, Walls]:
    scales, tiles = scales_of(scene, walls), tiles_of(walls)
    walls = _cut(walls, scales)
    flats = Flats(np.arange(len(shape)), count, np.zeros(len(shape), dtype=bool))
    owner, wall = walls.of(shape)
    group, tile = rows_of(tiles.shape, shape)
    shares = _Shares(group, tile, (tiles.length * tiles.width)[tile])
    for scale in scales:
        divisible = np.isin(shape[flats.plan], scale.shapes) & (flats.count > 1)
        if not divisible.any():
            continue
        wall_band = np.zeros(len(wall), dtype=int)
        wall_band[divisible[owner]] = scale.band_of_walls(walls.take(wall[divisible[owner]]))
        shares, band = _in_bands(shares, divisible[shares.flats], tiles, scale)
        flats, group_at = _divided(flats, shares, band, owner, wall_band)
        owner = group_at[owner, wall_band]
        shares = replace(shares, flats=group_at[shares.flats, band])

    core = np.setdiff1d(np.arange(len(flats)), owner)
    shares = shares.take(np.isin(shares.flats, core))
    middle = group_sum(shares.flats, tiles.xy[shares.tile] * shares.area[:, None], len(flats))[core]
    middle /= group_sum(shares.flats, shares.area, len(flats))[core, None]
    own = Walls.concat([replace(walls.take(wall), shape=owner), Walls(core, middle, middle)])
    return flats, own.take(np.argsort(own.shape, kind="stable"))


def _cut(walls: Walls, scales: list[Scale]) -> Walls:
    """The walls in pieces that each lie in one band of every scale."""
    every = np.arange(len(walls))
    ends = [(every, np.full(len(walls), share)) for share in (0.0, 1.0)]
    wall, share = map(np.concatenate, zip(*ends, *(scale.crossings(walls) for scale in scales)))
    order = np.lexsort((share, wall))
    wall, xy = wall[order], walls.at(wall[order], share[order])
    first = np.flatnonzero(~changes(wall)[1:] & changes(xy)[1:])
    return Walls(walls.shape[wall[first]], xy[first], xy[first + 1])


def _in_bands(
    shares: _Shares, divisible: np.ndarray, tiles: Tiles, scale: Scale
) -> tuple[_Shares, np.ndarray]:
    """With the tiles that lie astride an edge in two parts, and the band of each share."""
    needed = np.zeros(len(tiles), dtype=bool)
    needed[shares.tile[divisible]] = True
    some = tiles.take(needed)
    a, b = some.extents(scale.gradient.take(some.shape, axis=0))
    nearest = scale.measure(some.shape, some.xy) - (a + b) / 2
    band, within = np.zeros(len(tiles), dtype=int), np.ones(len(tiles))
    band[needed] = scale.band(some.shape, nearest)
    within[needed] = share_within(scale.far_edge(some.shape, band[needed]) - nearest, a, b)

    band, within = band[shares.tile] * divisible, np.where(divisible, within[shares.tile], 1)
    astride = within < 1
    near = replace(shares, area=shares.area * within)
    far = replace(shares, area=shares.area - near.area).take(astride)
    return _Shares.concat([near, far]), np.concatenate([band, band[astride] + 1])


def _divided(
    flats: Flats, shares: _Shares, band: np.ndarray, owner: np.ndarray, wall_band: np.ndarray
) -> tuple[Flats, np.ndarray]:
    """The new groups, and which of them has each old group's part of each band.

    Each flat has an equal share of the area, and lies in the band at its middle; but the first
    is at the front. A band in which none lies belongs to the flats before it.
    """
    bands = np.arange(max(band.max(initial=0), wall_band.max(initial=0)) + 1)
    size = (len(flats), len(bands))
    area = np.bincount(shares.flats * len(bands) + band, shares.area, size[0] * size[1])
    area = area.reshape(size).cumsum(axis=1)
    share = np.divide(area, area[:, -1:], out=np.ones(size), where=area[:, -1:] > 0)
    up_to = np.floor(flats.count[:, None] * share + 0.5 + _ROUNDING).astype(int)

    # Walls are exact where tiles are not, so they say where the plan begins and ends.
    order = np.argsort(owner, kind="stable")
    first, last = (
        group_reduce(extreme, owner[order], wall_band[order], len(flats), -1)[:, None]
        for extreme in (np.minimum, np.maximum)
    )
    walled = np.where(bands >= last, flats.count[:, None], np.maximum(up_to, 1)) * (bands >= first)
    count = np.diff(np.where(first < 0, up_to, walled), axis=1, prepend=0)

    old, _ = np.nonzero(count)
    divided = Flats(flats.plan[old], count[count > 0], flats.behind[old] | ~changes(old))
    group_at = np.cumsum(count > 0).reshape(size) - 1
    return divided, np.maximum(group_at, np.flatnonzero(changes(old))[:, None])
