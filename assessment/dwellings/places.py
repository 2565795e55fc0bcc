"""Where the dwellings of some buildings stand. Geometry only: no level is calculated here."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..geometry.arrays import Columns
from ..town.buildings import Buildings, subtract
from ..town.scene import Scene
from .apartments import Flats, over_floors, over_plans
from .facades import facade_points
from .plans import Walls, rows_of

_SMALLEST_REMAINDER = 1.0  # m² of a building outside the road
_STRAIGHT = 1e-6  # m


@dataclass(frozen=True)
class Homes(Columns):
    """One row for each receiver, sorted by building and floor."""

    building: np.ndarray  # position among the buildings given
    floor: np.ndarray  # from 0
    dwellings: np.ndarray
    on_road: np.ndarray


@dataclass(frozen=True)
class Spots(Columns):
    """The places where a receiver may stand, sorted by receiver. The loudest is meant."""

    receiver: np.ndarray
    xy: np.ndarray


def place_dwellings(
    scene: Scene, homes: Buildings, stated: np.ndarray | None = None
) -> tuple[Homes, Spots]:
    """Every receiver has a spot. Those with no spot within the depth of a road are left out.

    `stated` holds for each building None, or the points at which all its dwellings are heard.
    """
    if stated is None or shapely.is_missing(stated).all():
        return _at_facades(scene, homes)
    free, fixed = (np.flatnonzero(shapely.is_missing(stated) == is_) for is_ in (True, False))
    first, spots = _at_facades(scene, homes.take(free))
    building, floor, count = over_floors(homes.dwellings[fixed], homes.floors[fixed])
    xy, owner = shapely.get_coordinates(stated[fixed], return_index=True)
    receiver, spot = rows_of(owner, building)
    second = Homes(fixed[building], floor, count, np.zeros(len(floor), dtype=bool))
    found = Homes.concat([replace(first, building=free[first.building]), second])
    spots = Spots.concat([spots, Spots(len(first) + receiver, xy[spot])])
    order = np.argsort(found.building, kind="stable")
    spots = replace(spots, receiver=np.argsort(order)[spots.receiver])
    return found.take(order), spots.take(np.argsort(spots.receiver, kind="stable"))


def _at_facades(scene: Scene, homes: Buildings) -> tuple[Homes, Spots]:
    footprints, on_road = _off_the_road(scene, homes.footprint)
    building, floor, count = over_floors(homes.dwellings, homes.floors)
    # Floors of one building with as many flats share a plan.
    most = count.max(initial=0) + 1
    plans, plan = np.unique(building * most + count, return_inverse=True)
    flats, group, xy = _spots_of_plans(scene, footprints, plans // most, plans % most)

    heard = np.unique(group)
    heard = heard[np.argsort(flats.plan[heard], kind="stable")]
    storey, row = rows_of(flats.plan[heard], plan)
    receiver, spot = rows_of(group, heard[row])
    building = building[storey]
    found = Homes(building, floor[storey], flats.count[heard[row]], on_road[building])
    return found, Spots(receiver, xy[spot])


def _spots_of_plans(
    scene: Scene, footprints: np.ndarray, building: np.ndarray, count: np.ndarray
) -> tuple[Flats, np.ndarray, np.ndarray]:
    """The groups of flats of each plan, and the group and position of every spot."""
    outlines = Walls.around(footprints)
    flats, walls = over_plans(scene, outlines, building, count)
    group, xy = facade_points(scene, walls)
    # Just inside, its own building cannot hide a flat, which has windows on more than one side.
    behind = flats.behind[group]
    xy[behind] = outlines.just_inside(footprints, building[flats.plan[group[behind]]], xy[behind])
    return flats, group, xy


def _off_the_road(scene: Scene, footprints: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The footprints less the road surface, so that no receiver stands among the traffic."""
    shape, segment = scene.segments_near(footprints, 0)
    near = scene.network.segments.take(segment)
    overlaps = shapely.distance(footprints[shape], near.lines()) < near.half_width - 0.01
    trimmed = subtract(footprints, shape[overlaps], near.take(overlaps).capsules(0))
    on_road = np.bincount(shape[overlaps], minlength=len(footprints)) > 0
    # Overlay leaves vertices on straight walls by chance. Normalized, a ring starts at a corner.
    cut = shapely.normalize(trimmed[on_road])
    trimmed[on_road] = shapely.simplify(cut, _STRAIGHT, preserve_topology=False)
    return np.where(shapely.area(trimmed) < _SMALLEST_REMAINDER, footprints, trimmed), on_road
