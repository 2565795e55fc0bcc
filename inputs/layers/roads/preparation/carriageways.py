"""Shares a road's traffic among the lines that it is drawn with."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from .....common.messages import Text
from ....sources.census.tables import DIRECTIONS
from ....tables.table import Table
from .. import attributes as roads
from .transects import Transects

_MOSTLY = 0.75  # of a line's length


@dataclass(frozen=True)
class Carriageways:
    share: np.ndarray  # of the whole road, for each line
    direction: np.ndarray  # the census's 0 or 1 where a line carries just that one; else −1
    oneway: np.ndarray  # as the field is written
    inferred: np.ndarray  # one-way, though the layer does not say so

    def of_directions(self, counted_apart: np.ndarray) -> np.ndarray:
        """How much of each direction's traffic a line carries."""
        shares = np.repeat(self.share[:, None], 2, axis=1)
        known = (self.direction >= 0) & counted_apart
        shares[known] = np.eye(2)[self.direction[known]]
        return shares


def carriageways(
    table: Table,
    lines: np.ndarray,
    unit: np.ndarray,
    route: np.ndarray,
    by_route: np.ndarray,
    both_ways: np.ndarray,
) -> Carriageways:
    """Lines side by side are one road if they have one `unit`, or, without keys, one `route`.

    `both_ways` is false where the census lists a one-way street. `lines` are in metres, and None
    for those that get no traffic.
    """
    said = roads.own_oneway(table)
    direction = table.choices("cen_dir", DIRECTIONS, "1 (上り), 2 (下り)")
    oneway = np.where(pd.isna(said), pd.notna(direction), said).astype(bool)
    share, partner_left, mixed = _side_by_side(lines, unit, route, by_route)
    # A key on a one-way line is the user's word that it is one half. A route's number is also on
    # the side roads of its flyovers, so there the lines are counted.
    stated = oneway & ~by_route
    share[stated] = 1
    paired = share < 1 - _MOSTLY / 2
    share = np.where(oneway & both_ways, np.minimum(share, 0.5), share)
    table.warn(
        Text(
            "{layer}: lines of one census unit or route that run side by side, and so share its "
            "traffic. If they are separate roads, give each its own key",
            layer=table.layer,
        ),
        ~oneway & (share < 1),
    )
    table.warn(
        Text(
            "{layer}: lines that have a second carriageway for part of their length only, and got "
            "a mean share of the traffic. Split them where the road divides",
            layer=table.layer,
        ),
        mixed & ~oneway,
    )
    table.notes.add(
        Text("{layer}: one-way lines, which got their share of the road", layer=table.layer),
        (oneway & (share < 1) & pd.notna(lines)).sum(),
    )
    inferred = pd.isna(said) & (oneway | paired)
    # Traffic keeps left, so it runs with the other carriageway on its right.
    backwards = np.where(inferred, partner_left, roads.drawn_backwards(table))
    written = np.where(oneway | inferred, np.where(backwards, "-1", "yes"), "no").astype(object)
    written[pd.isna(said) & ~inferred] = None
    single = stated & both_ways & pd.notna(direction)
    return Carriageways(share, np.where(single, direction, -1).astype(int), written, inferred)


def _side_by_side(
    lines: np.ndarray, unit: np.ndarray, route: np.ndarray, by_route: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each line's share; whether the others lie to its left; and whether the share varies."""
    count = len(lines)
    if pd.isna(lines).all():
        return np.ones(count), np.zeros(count, dtype=bool), np.zeros(count, dtype=bool)
    points = Transects.along(lines)
    met = points.alongside()
    own, other = points.owner[met.point], points.line[met.target]
    same_unit = (unit[own] == unit[other]) & pd.notna(unit[own])
    same_route = (route[own] == route[other]) & (by_route[own] | by_route[other])
    met = met.take(same_unit | same_route)
    abreast = 1 + np.bincount(met.point, minlength=len(points.xy))

    # What holds for most of a line holds for it all: carriageways part and meet at junctions.
    share, mixed = points.mean(1 / abreast, count), pd.notna(lines)
    for number in np.unique(abreast):
        mostly = points.mean(abreast == number, count) >= _MOSTLY
        share[mostly], mixed[mostly] = 1 / number, False
    share[pd.isna(lines)] = 1
    left = np.bincount(points.owner[met.point], np.sign(met.offset), count) > 0
    return share.round(3), left, mixed
