"""Who lives in each building, and how well that is known."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...common.messages import Text
from ...common.notes import Notes
from ..given import Layers
from ..tables.findings import ERROR, Findings
from ..tables.table import Table
from ..tables.values import folded
from .buildings import LARGEST_HOUSE, Counting, read_buildings
from .corrections import Corrections
from .layer import Layer
from .overlaps import mostly_covered, repeated_footprints

COUNTED, SHARED, GUESSED = BASES = ("counted", "shared", "guessed")
_FAR_TOO_LARGE = 2 * LARGEST_HOUSE  # m² of floor
_FAR_TOO_TALL = 5  # floors


def read_homes(
    table: Table, footprints: np.ndarray, layers: Layers, corrected: pd.DataFrame
) -> pd.DataFrame:
    """The table of `read_buildings`, with `floor_area` and the stated `residents`."""
    counting = Counting(layers.dwelling_area, layers.schools)
    buildings = read_buildings(table, footprints, counting, corrected)
    residents = table.numbers("people", 0, 100_000, unit="人")
    # A correction that empties a building, or makes it a home, outdates its residents.
    recounted = corrected[["kind", "dwellings"]].notna().any(axis=1).to_numpy()
    residents[recounted & ((residents > 0) != (buildings["dwellings"].to_numpy() > 0))] = np.nan
    return buildings.assign(
        residents=residents,
        floor_area=shapely.area(footprints).round(2) * buildings["floors"].to_numpy(),
    )


def read_quietly(
    layer: Layer,
    rows: np.ndarray,
    footprints: np.ndarray,
    layers: Layers,
    corrections: Corrections,
    notes: Notes,
) -> tuple[Table, pd.DataFrame]:
    """`read_homes` for buildings that are not all assessed: only errors are reported."""
    unheard = type(notes)()
    table = layer.table(rows, layers.chosen, unheard)
    buildings = read_homes(table, footprints, layers, corrections.of(rows))
    if isinstance(notes, Findings) and isinstance(unheard, Findings):
        notes.found += [found for found in unheard.found if found.severity == ERROR]
    return table, buildings


def standing(
    buildings: pd.DataFrame, footprints: np.ndarray, bounds: np.ndarray | None = None
) -> np.ndarray:
    """Whether each building has walls and is no copy of another."""
    kept = buildings["walls"].to_numpy(copy=True)
    rows = np.flatnonzero(kept)
    rank = buildings["dwellings"].to_numpy() + buildings["height"].to_numpy() / 1e4
    bounds = None if bounds is None else bounds[rows]
    kept[rows[repeated_footprints(footprints[rows], rank[rows], bounds)]] = False
    return kept


def with_occupants(
    table: Table, buildings: pd.DataFrame, shares: pd.DataFrame | None
) -> pd.DataFrame:
    """The table of `read_homes` with any census shares, a row for each, put in.

    Adds `people`; `basis`; `oversized`, for what is far too large for the one dwelling that a rule
    gave it; `use_unknown`, for those of them without a use; and `unplaced`, for what the census
    misses.
    """
    given, kind = buildings["given"].to_numpy(), buildings["kind"].to_numpy(object)
    dwellings, people = buildings["dwellings"].to_numpy(), buildings["residents"].to_numpy()
    estimated, house = buildings["estimated"].to_numpy(), kind == "house"
    basis = np.where((given & ~estimated) | house, COUNTED, GUESSED).astype(object)
    # Prepared buildings state every number, and say beside it where it came from.
    recorded = table.converted("basis", folded)
    as_prepared = given & ~buildings["typed"].to_numpy()
    basis = np.where(as_prepared & pd.Series(recorded).isin(BASES).to_numpy(), recorded, basis)
    unplaced = np.zeros(len(given), dtype=bool)
    if shares is not None:
        share = shares["dwellings"].to_numpy()
        shared = ~np.isnan(share)
        basis[shared & ~(house & (share == 1))] = SHARED
        dwellings, estimated = np.where(shared, share, dwellings).astype(int), estimated & ~shared
        people = np.where(np.isnan(people), shares["people"], people)
        unplaced = ~shares["placed"].to_numpy() & ~given & (dwellings > 0)
    large = (buildings["floor_area"] > _FAR_TOO_LARGE) | (buildings["floors"] >= _FAR_TOO_TALL)
    oversized = large.to_numpy() & (dwellings == 1)
    use_unknown = oversized & (kind == "unknown") & (basis == GUESSED)
    return buildings.assign(
        dwellings=dwellings,
        people=people,
        basis=basis,
        estimated=estimated,
        use_unknown=use_unknown,
        oversized=use_unknown | (oversized & house & ~given),
        unplaced=unplaced,
    )


def without_occupants(buildings: pd.DataFrame, where: np.ndarray) -> pd.DataFrame:
    """With nobody counted in the buildings of a mask."""
    return buildings.assign(
        dwellings=np.where(where, 0, buildings["dwellings"]),
        people=buildings["people"] * ~where,
        use_unknown=buildings["use_unknown"] & ~where,
    )


def warn_of_doubts(
    table: Table, buildings: pd.DataFrame, footprints: np.ndarray, kept: np.ndarray
) -> None:
    """For the table of `with_occupants`, of which `kept` are standing."""
    layer, unknown = table.layer, buildings["use_unknown"].to_numpy()
    table.warn(
        Text(
            "{layer}: copies of a footprint, which were left out; the one with most "
            "dwellings was kept",
            layer=layer,
        )
        .plainly("Buildings that appear twice in the data were counted once")
        .remedied("Delete the copies"),
        buildings["walls"].to_numpy() & ~kept,
    )
    homes = np.flatnonzero(kept & (buildings["dwellings"].to_numpy() > 0))
    table.warn(
        Text(
            "{layer}: homes that another covers by more than half. Both are counted; if they are "
            "one building, delete one",
            layer=layer,
        ).plainly(
            "Some residential buildings overlap by more than half. Both are counted, so "
            "dwellings may be counted twice"
        ),
        homes[mostly_covered(footprints[homes])],
    )
    table.warn(
        Text(
            "{layer}: buildings of unknown use that are far too large for the one dwelling they "
            "were given (use_unknown). Give them 'use' or 'dwellings', or give HOUSEHOLDS",
            layer=layer,
        ).plainly(
            "Large buildings of unknown use count as one dwelling each. If they are "
            "apartments, dwellings are missing"
        ),
        kept & unknown,
    )
    table.warn(
        Text(
            "{layer}: detached houses by their use that are far too large for one dwelling. If "
            "they are apartments, correct 'use' or give 'dwellings'",
            layer=layer,
        ).plainly(
            "Some buildings recorded as detached houses are far too large for one dwelling. "
            "If they are apartments, dwellings are missing"
        ),
        kept & buildings["oversized"].to_numpy() & ~unknown,
    )
    table.warn(
        Text(
            "{layer}: homes outside every census area with a number of households. Their "
            "dwellings come from their use and size alone",
            layer=layer,
        )
        .plainly(
            "Some residential buildings lie outside the census areas. Their dwellings are "
            "estimated from use and size alone"
        )
        .remedied("Give HOUSEHOLDS that cover them"),
        kept & buildings["unplaced"].to_numpy(),
    )
    table.notes.add(
        Text(
            "{layer}: homes whose dwellings are a share of the census households", layer=layer
        ).plainly(
            "The dwellings of residential buildings were shared out from the census households"
        ),
        (buildings["basis"].to_numpy(object)[homes] == SHARED).sum(),
    )
