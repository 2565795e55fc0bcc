"""How much of each cell of land is road, and how much is built on.

Each cell is cut into slices at every corner inside it. No outline bends within a slice, so one
line down its middle measures it, and shapes that overlap are counted once with no overlay.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, changes, expand, group_sum, ranges
from ..geometry.plane import clockwise_walls, cross, dot, left_of, norm, unit
from .block_land import Cells

_FINE_SLICE = 0.5  # m
_SLIGHT_CROSSING = 0.1  # m²


@dataclass(frozen=True)
class Trapezoids(Columns):
    """Each in its own frame: x from 0 to `length`, and y between two straight lines."""

    origin: np.ndarray
    direction: np.ndarray  # of x; y is to its left
    length: np.ndarray
    low: np.ndarray  # y at both ends
    high: np.ndarray

    @classmethod
    def of(cls, cells: Cells) -> Trapezoids:
        """x runs along the road, but outwards in a fan."""
        outward, fans = unit(cells.outward.sum(axis=1)), cells.fans[:, None]
        along = -left_of(outward)
        backwards = (dot(cells.origin[:, 1] - cells.origin[:, 0], along) < 0)[:, None]
        corner = np.where(backwards, cells.origin[:, 1], cells.origin[:, 0])
        depth = np.where(backwards, cells.depth[:, ::-1], cells.depth)
        radial = np.maximum(depth.mean(axis=1), 0)
        radii = cells.half_width[:, None] + radial[:, None] * [0, 1]
        spread = radii * norm(cells.outward[:, 1] - cells.outward[:, 0])[:, None] / 2
        return cls(
            origin=corner + outward * cells.half_width[:, None],
            direction=np.where(fans, outward, along),
            length=np.where(cells.fans, radial, norm(cells.origin[:, 1] - cells.origin[:, 0])),
            low=np.where(fans, -spread, 0),
            high=np.where(fans, spread, depth),
        )

    def boxes(self) -> np.ndarray:
        x = self.length[:, None] * [0, 1, 0, 1]
        y = np.hstack([self.low, np.maximum(self.high, self.low)])
        ahead, left = self.direction[:, None], left_of(self.direction)[:, None]
        corners = self.origin[:, None] + x[..., None] * ahead + y[..., None] * left
        return shapely.box(*corners.min(axis=1).T, *corners.max(axis=1).T)


@dataclass(frozen=True)
class Covers(Columns):
    """Buildings, road surfaces and medians."""

    shape: np.ndarray
    height: np.ndarray  # NaN for all but buildings


@dataclass(frozen=True)
class Slices(Columns):
    """The sums are land area, built area and built volume."""

    cell: np.ndarray
    start: np.ndarray  # x
    width: np.ndarray
    sums: np.ndarray
    growth: np.ndarray  # of `sums` if all were like the slice's end, over all like its start


def coverage(land: Trapezoids, covers: Covers, cell: np.ndarray, cover: np.ndarray) -> Slices:
    """From the pairs of cell and cover that may meet."""
    walls = _walls_in_frames(land, covers, cell, cover)
    return _measured(land, walls, covers.height, *_slices(land, walls))[0]


def fine_coverage(land: Trapezoids, covers: Covers, cell: np.ndarray, cover: np.ndarray) -> Slices:
    """The same, true within each slice too: those in which outlines cross are cut finer."""
    walls = _walls_in_frames(land, covers, cell, cover)
    slices, crossed = _measured(land, walls, covers.height, *_slices(land, walls))
    rough = (crossed > _SLIGHT_CROSSING) & (slices.width > _FINE_SLICE)
    count = np.ceil(slices.width / _FINE_SLICE).astype(int) * rough
    row, step = expand(count)
    width = slices.width[row] / count[row]
    x = slices.start[row] + (step + 0.5) * width
    finer = _measured(land, walls, covers.height, slices.cell[row], x, width)[0]
    return Slices.concat([slices.take(~rough), finer])


def _shift(land: Trapezoids) -> np.ndarray:
    """The cells are laid end to end, so that one sorted array holds the cuts of all."""
    return np.cumsum(land.length + 1) - land.length - 1


def _slices(land: Trapezoids, walls: tuple[np.ndarray, ...]) -> tuple[np.ndarray, ...]:
    """The cell, the x of the middle and the width of each."""
    shift = _shift(land)
    cuts = _cuts(land, shift, walls[0], *walls[2:])
    middle, width = (cuts[1:] + cuts[:-1]) / 2, np.diff(cuts)
    owner = np.searchsorted(shift, middle, side="right") - 1
    x = middle - shift[owner]
    real = (x < land.length[owner]) & (width > 1e-7)
    return owner[real], x[real], width[real]


def _measured(
    land: Trapezoids, walls: tuple[np.ndarray, ...], heights: np.ndarray, *slices: np.ndarray
) -> tuple[Slices, np.ndarray]:
    """Also the area between outlines that cross in each slice."""
    (cell, cover, x0, y0, x1, y1), (owner, x, width), shift = walls, slices, _shift(land)
    middle = shift[owner] + x
    low, high = (_between(y, land.length, owner, x) for y in (land.low, land.high))
    room = np.maximum(high - low, 0)

    length = land.length[cell]
    first, last = (np.searchsorted(middle, shift[cell] + np.clip(x, 0, length)) for x in (x0, x1))
    wall, cut = ranges(np.minimum(first, last), np.abs(last - first))
    slope = (y1 - y0) / np.where(x1 == x0, 1, x1 - x0)
    y = (y0 - slope * x0).take(wall) + slope.take(wall) * x.take(cut) - low.take(cut)
    low_slope, high_slope = (_slope(y, land.length)[owner] for y in (land.low, land.high))
    widening = (high_slope - low_slope) * (room > 0)
    rise = np.where(y >= room.take(cut), widening.take(cut), slope.take(wall) - low_slope.take(cut))
    rise *= y > 0
    y = np.clip(y, 0, room.take(cut))
    order = np.argsort(cut * (room.max(initial=0) + 1) + y, kind="stable")
    wall, cut, y, rise = (column.take(order) for column in (wall, cut, y, rise))

    # Outlines run clockwise, so a wall that runs back along x is the way in.
    enters, height = np.where(x1 < x0, 1, -1), heights[cover]
    millimetres = (1000 * np.nan_to_num(height)).round().astype(np.int64)
    kinds = np.array([np.isnan(height), ~np.isnan(height), millimetres])
    layers = np.cumsum((enters * kinds).take(wall, 1), axis=1)
    gap, width_here, count = np.diff(y), width.take(cut[:-1]), len(width)
    rows = np.flatnonzero((gap > 0) & (cut[1:] == cut[:-1]) & layers[:2, :-1].any(axis=0))
    of_slice, over, area = cut[rows], layers.take(rows, 1), gap[rows] * width_here[rows]
    sums = _sums(of_slice, area, over, count)
    # Walls that cross would give a gap of less than nothing at one end.
    grown = (np.diff(rise)[rows] * width_here[rows] ** 2).clip(-2 * area, 2 * area)
    growth = _sums(of_slice, grown, over, count)
    growth[:, 0] += widening * width**2

    # Where two walls cross within a slice, a triangle lies between them the other way round.
    closing = np.abs(np.diff(slope.take(wall)))
    beyond = closing * width_here / 2 - gap
    rows = np.flatnonzero((beyond > 1e-3) & (y[:-1] > 0) & (y[1:] < room.take(cut[:-1])))
    rows = rows[cut[rows] == cut[rows + 1]]
    triangle = beyond[rows] ** 2 / closing[rows] / 2
    below, between, above = (layers[:, rows + step] for step in (-1, 0, 1))
    for sign, over in ((-1, below), (-1, above), (1, between), (1, below + above - between)):
        sums += _sums(cut[rows], sign * triangle, over, count)
    sums[:, 0] += room * width
    return Slices(owner, x - width / 2, width, sums, growth), group_sum(cut[rows], triangle, count)


def _sums(of_slice: np.ndarray, area: np.ndarray, layers: np.ndarray, count: int) -> np.ndarray:
    """Land lost, built area and volume, from the roads, houses and heights over each piece."""
    roads, houses, millimetres = layers
    built = area * ((houses > 0) & (roads <= 0))
    volume = built * millimetres / np.maximum(houses, 1) / 1000
    lost = -area * (roads > 0)
    return np.column_stack([group_sum(of_slice, v, count) for v in (lost, built, volume)])


def _slope(ends: np.ndarray, length: np.ndarray) -> np.ndarray:
    return (ends[:, 1] - ends[:, 0]) / np.maximum(length, 1e-9)


def _between(ends: np.ndarray, length: np.ndarray, cell: np.ndarray, x: np.ndarray) -> np.ndarray:
    return ends[:, 0].take(cell) + _slope(ends, length).take(cell) * x


def _walls_in_frames(
    land: Trapezoids, covers: Covers, cell: np.ndarray, cover: np.ndarray
) -> tuple[np.ndarray, ...]:
    """Cell, cover and both ends of the walls that lie over, in or under each cell."""
    bounds = shapely.bounds(covers.shape)
    centre, radius = (bounds[:, :2] + bounds[:, 2:]) / 2, norm(bounds[:, 2:] - bounds[:, :2]) / 2
    offset, direction = centre[cover] - land.origin[cell], land.direction[cell]
    x, y, radius = dot(direction, offset), cross(direction, offset), radius[cover]
    meets = (x > -radius) & (x < land.length[cell] + radius)
    meets &= (y > land.low.min(axis=1)[cell] - radius) & (y < land.high.max(axis=1)[cell] + radius)
    cell, cover = cell[meets], cover[meets]

    start, end, owner = clockwise_walls(covers.shape)
    count = np.bincount(owner, minlength=len(covers))
    pair, wall = ranges((np.cumsum(count) - count)[cover], count[cover])
    cell = cell.take(pair)
    east, north, x, y = (column.take(cell) for column in (*land.direction.T, *land.origin.T))
    ends = []
    for corner in (start, end):
        dx, dy = corner[:, 0].take(wall) - x, corner[:, 1].take(wall) - y
        ends += [dx * east + dy * north, dy * east - dx * north]
    x0, x1 = ends[0], ends[2]
    over = np.flatnonzero((np.maximum(x0, x1) > 0) & (np.minimum(x0, x1) < land.length.take(cell)))
    # An outline that passes the cell wholly on one side covers none of it.
    own, (y0, y1) = pair.take(over), (ends[k].take(over) for k in (1, 3))
    above_low = np.maximum(y0, y1) > land.low.min(axis=1).take(cell.take(over))
    below_high = np.minimum(y0, y1) < land.high.max(axis=1).take(cell.take(over))
    over = over[(np.bincount(own, above_low) * np.bincount(own, below_high) > 0).take(own)]
    return cell.take(over), cover.take(pair.take(over)), *(values.take(over) for values in ends)


def _cuts(land: Trapezoids, shift: np.ndarray, cell: np.ndarray, *ends: np.ndarray) -> np.ndarray:
    """At the cells' ends, at corners inside, and where walls or the far edge cross an edge."""
    x0, y0, x1, y1 = ends
    found, sides = [], []
    for edge in (land.low, land.high):
        a, b = (y - _between(edge, land.length, cell, x) for x, y in ((x0, y0), (x1, y1)))
        rows = np.flatnonzero((a > 0) != (b > 0))
        found.append((cell[rows], x0[rows] + (x1 - x0)[rows] * a[rows] / (a - b)[rows]))
        sides.append(a > 0)
    inside = sides[0] != sides[1]
    found.append((cell[inside], x0[inside]))
    a, b = (land.high - land.low).T
    rows = np.flatnonzero((a > 0) != (b > 0))
    found.append((rows, land.length[rows] * a[rows] / (a - b)[rows]))
    inner = [shift[rows] + np.clip(x, 0, land.length[rows]) for rows, x in found]
    cuts = np.sort(np.concatenate([shift, shift + land.length, *inner]))
    return cuts[changes(cuts)]
