"""Shares the households and residents of census areas among all the buildings in them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Note, Notes
from ..given import Layers
from ..tables.findings import has_errors
from .buildings import SMALLEST_FLAT, SMALLEST_HOME
from .corrections import Corrections
from .coverage import covered_shares
from .crs import metric_crs
from .geometry import valid_polygons
from .households import CensusAreas, read_census_areas
from .layer import Layer
from .occupants import read_quietly, standing
from .uses import LIVED_IN

_EMPTIEST_BLOCK = 1 / 3  # of the apartments that a known block has floor for
# The larger a building of unknown use, the likelier it is an office: above the floor area of a
# house, its weight grows with this power only.
_HOUSE_FLOOR, _POWER = 100.0, 0.6


@dataclass(frozen=True)
class Sharing:
    shares: pd.DataFrame  # of `shared_households`
    corrected: pd.DataFrame  # the `Corrections.of_homes` that they rest on
    notes: tuple[Note, ...]

    @classmethod
    def of(
        cls,
        layer: Layer,
        layers: Layers,
        corrections: Corrections,
        notes: Notes,
        earlier: Sharing | None = None,
    ) -> Sharing:
        """`earlier` is that of the same layers with other corrections, which may not matter."""
        corrected, said = corrections.of_homes, set(map(id, notes))
        if earlier and corrected.to_csv() == earlier.corrected.to_csv():
            for note in earlier.notes:
                notes.repeat(note)
            return earlier
        shares = shared_households(layer, layers, corrections, notes)
        return cls(shares, corrected, tuple(note for note in notes if id(note) not in said))


def shared_households(
    layer: Layer, layers: Layers, corrections: Corrections, notes: Notes
) -> pd.DataFrame:
    """A row for each feature of the building layer. Nothing here depends on the roads.

    `dwellings` and `people` are NaN where the building's own value stands, and `placed` says
    that it lies in an area whose households are known. `census` quotes that area's counts.
    A removed building takes its share: its households have left, and not moved next door.
    """
    crs = metric_crs(layer.crs, layer.shapes, layer.crs, layer.label, Notes())
    rows, footprints, bounds = _measurable(layer.shapes_in(crs), layer.label)
    _, buildings = read_quietly(
        layer, rows, footprints, layers, corrections.before_removals(), notes
    )
    kept = standing(buildings, footprints, bounds)
    rows, bounds, buildings = rows[kept], bounds[kept], buildings[kept]
    shares = pd.DataFrame(
        {"dwellings": np.nan, "people": np.nan, "placed": False, "census": None},
        range(len(layer.shapes)),
    )
    if not len(rows):
        return shares

    around = np.r_[bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)]
    areas = read_census_areas(layers.households, around, crs, layers.chosen, notes)
    centres = shapely.get_coordinates(shapely.centroid(footprints[kept]))
    area = areas.holding(centres)
    placed = ~np.isnan(np.r_[areas.households, np.nan][area])
    if not placed.any():
        if has_errors(notes):  # the refused values are the cause
            return shares
        raise InputError(
            tr(
                "{layer}: no area with a number of households holds a building of {buildings}. "
                "Check that both cover the same place, and that the field is filled in.",
                layer=areas.table.layer,
                buildings=layer.label,
            )
        )
    # Settles ties evenly over the map, and whatever the order of the features.
    luck = pd.util.hash_array((centres[placed].round(1) @ [1.0, np.pi]).round(3))
    order = np.flatnonzero(placed)[np.argsort(luck)]
    groups = _Groups(area[order], len(areas.households))
    dwellings, people = _share(buildings.iloc[order], groups, areas, bounds, layers.dwelling_area)
    counts = np.array([f"{h:.0f}/{p:.0f}" for h, p in zip(areas.households, areas.people)], object)
    columns = {"dwellings": dwellings, "people": people, "census": counts[area[order]]}
    found = pd.DataFrame(columns, rows[order])
    found = found.reindex(shares.index)
    return found.assign(placed=np.bincount(rows[order], minlength=len(found)) > 0)


def _measurable(shapes: np.ndarray, label: Text) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Rows, shapes and bounds of those with an area. Only those whose area may be wrong are
    validated: outlines that cross themselves leave their box empty, and parts may overlap."""
    bounds = shapely.bounds(shapes)
    box = (bounds[:, 2:] - bounds[:, :2]).prod(axis=1)
    doubtful = (shapely.area(shapes) <= box / 4) | (shapely.get_num_geometries(shapes) > 1)
    shapes = shapes.copy()
    shapes[doubtful] = valid_polygons(shapes[doubtful], label, Notes())
    rows = np.flatnonzero(pd.notna(shapes))
    return rows, shapes[rows], bounds[rows]


class _Groups:
    """Arithmetic on buildings, area by area."""

    def __init__(self, area: np.ndarray, count: int) -> None:
        self.area, self.count = area, count

    def sum(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self.area, np.where(np.isnan(values), 0, values), self.count)

    def spread(self, totals: np.ndarray, weights: np.ndarray) -> np.ndarray:
        return weights * (totals / np.maximum(self.sum(weights), 1e-12))[self.area]

    def fill(self, totals: np.ndarray, room: np.ndarray) -> np.ndarray:
        """As much of each total as there is room for, every room to the same degree."""
        return np.minimum(self.spread(np.maximum(totals, 0), room), room)

    def between(
        self, totals: np.ndarray, weights: np.ndarray, least: np.ndarray, most: np.ndarray
    ) -> np.ndarray:
        """In proportion to the weights, as far as each building's limits allow."""
        low, high = np.full(self.count, -20.0), np.full(self.count, 10.0)
        for _ in range(30):
            middle = (low + high) / 2
            found = np.minimum(np.maximum(np.exp(middle)[self.area] * weights, least), most)
            over = np.bincount(self.area, found, self.count) > totals
            low, high = np.where(over, low, middle), np.where(over, middle, high)
        return found

    def whole(self, quotas: np.ndarray) -> np.ndarray:
        """Whole numbers with the same sums, by largest remainder; the earlier wins a tie."""
        counts = np.floor(quotas + 1e-9)
        spare = (self.sum(quotas) - self.sum(counts)).round()
        order = np.argsort(2e6 * self.area - (1e6 * (quotas - counts)).round(), kind="stable")
        area = self.area[order]
        first = np.searchsorted(area, np.arange(self.count))
        counts[order] += np.arange(len(area)) - first[area] < spare[area]
        return counts


def _share(
    buildings: pd.DataFrame,
    groups: _Groups,
    areas: CensusAreas,
    bounds: np.ndarray,
    dwelling_area: float,
) -> tuple[np.ndarray, np.ndarray]:
    kind, given = pd.Categorical(buildings["kind"]), buildings["given"].to_numpy()
    floor, residents = buildings["floor_area"].to_numpy(), buildings["residents"].to_numpy()
    stated = np.where(given, buildings["dwellings"], 0.0)
    large_enough = floor / buildings["floors"].to_numpy() >= SMALLEST_HOME
    known = kind.isin(LIVED_IN) | (residents > 0)
    takes = ~given & (residents != 0) & (known | ((kind == "unknown") & large_enough))
    house = takes & (kind == "house")
    others = takes & ~house
    discount = np.minimum(_HOUSE_FLOOR / np.maximum(floor, 1e-9), 1) ** (1 - _POWER)
    weights = others * floor / dwelling_area * np.where(kind.isin(LIVED_IN), 1, discount)

    held = groups.sum(np.ones(len(floor))) > 0
    share = covered_shares(areas, bounds, groups.sum(stated + house), groups.sum(weights), held)
    households = np.nan_to_num(areas.households * share).round()
    left = np.maximum(households - groups.sum(stated), 0)

    most = house + others * np.maximum(np.fmin(floor / SMALLEST_FLAT, residents), 1)
    least = np.minimum((takes & known) * np.maximum(_EMPTIEST_BLOCK * weights, 1), most)
    short = left < groups.sum(least)
    quotas = groups.between(left, weights, least, most)
    quotas = np.where(short[groups.area], groups.fill(left, least), quotas)
    # Only where all else is full does a house take a second household.
    quotas += groups.fill(left - groups.sum(quotas), house.astype(float))
    excess = np.maximum(left - groups.sum(quotas), 0).round(3)
    quotas += groups.spread(excess, np.where(groups.sum(weights)[groups.area] > 0, weights, house))
    counts = groups.whole(quotas)

    label = areas.table.layer
    areas.warn(
        Text(
            "{layer}: areas that reach beyond the buildings, and give only the households of the "
            "part that these cover. For a surer share, give all the buildings of each area",
            layer=label,
        ).plainly(
            "Some census areas reach beyond the building data. Their households were shared "
            "out by the part that is covered, which is less sure"
        ),
        held & (share < 1),
    )
    areas.warn(
        Text(
            "{layer}: areas with fewer households than the dwellings and homes that the "
            "buildings state. Given 'dwellings' stand, and some other homes were taken as "
            "empty",
            layer=label,
        )
        .plainly(
            "Some census areas have fewer households than their buildings suggest, so some "
            "houses were taken as empty"
        )
        .remedied("Check 'dwellings' and 'use' there"),
        groups.sum(takes & known & (counts == 0)) > 0,
    )
    areas.warn(
        Text(
            "{layer}: areas with more households than their buildings have room for. All were "
            "shared out; check for missing buildings, floors and uses",
            layer=label,
        ).plainly(
            "Some census areas have more households than their buildings have room for. All "
            "were shared out, so some may be in the wrong place"
        ),
        (excess >= 1) & (groups.sum(takes) > 0),
    )
    areas.warn(
        Text(
            "{layer}: areas with households left over, because every building states its "
            "'dwellings' or is no home. Empty that field where it is only an estimate",
            layer=label,
        ).plainly(
            "Some census areas have more households than the dwellings recorded for their "
            "buildings. The rest are not counted"
        ),
        held & (left > groups.sum(counts)),
    )
    people = _people(groups, (areas.people * share).round(), counts + stated, residents)
    return np.where(takes | (~given & (residents == 0)), counts, np.nan), people


def _people(
    groups: _Groups, totals: np.ndarray, dwellings: np.ndarray, given: np.ndarray
) -> np.ndarray:
    left = np.fmax(totals - groups.sum(given), 0)
    counts = groups.whole(groups.spread(left, dwellings * np.isnan(given)))
    return np.where(np.isnan(given) & ~np.isnan(totals)[groups.area], counts, np.nan)
