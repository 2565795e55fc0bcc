"""Results of earlier steps, which the user may have edited, and coefficient files."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...acoustics.sightline import Coefficients
from ...assessment.settings import AREA_TYPES
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ..tables.files import read_table
from ..tables.table import Table, layer_label
from .geometry import POLYGONS
from .layer import Layer


def _complete(table: Table, name: str, values: np.ndarray) -> np.ndarray:
    table.refuse(name, pd.isna(values), tr("fill it in."))
    return values


def _require(table: Table, names: str, made_by: str) -> None:
    for name in names.split():
        if not table.has(name):
            raise InputError(
                tr(
                    "{layer} has no field '{field}'. Give a layer made by {algorithm}.",
                    layer=table.layer,
                    field=name,
                    algorithm=made_by,
                )
            )


def read_blocks(frame: gpd.GeoDataFrame, crs: Any, notes: Notes) -> pd.DataFrame:
    """A row for each band: `section`, `block`, `density`, `area` and `geometry`."""
    layer = Layer.checked(frame, Text("Blocks"), POLYGONS, notes)
    rows = np.flatnonzero(pd.notna(layer.shapes))
    table, shapes = layer.table(rows, {}, notes), layer.shapes_in(crs or layer.crs)[rows]
    _require(table, "section block density", "menteki:blocks")
    bands = pd.DataFrame(
        {
            "section": _complete(table, "section", table.texts("section")),
            "block": _complete(table, "block", table.numbers("block", 1, whole=True)).astype(int),
            "density": _complete(table, "density", table.numbers("density", 0, 1)),
            "area": shapely.area(shapes),
            "geometry": shapes,
        },
        index=table.frame.index,
    )
    usual = bands.groupby("block")["density"].transform("median")
    problem = tr("the other bands of its block have another density. Give all of them the same.")
    table.refuse("density", (bands["density"] != usual).to_numpy(), problem)
    return bands


def read_receivers(frame: pd.DataFrame, notes: Notes) -> pd.DataFrame:
    """What judging and counting need."""
    table = Table(frame, layer_label(Text("Receivers"), frame), {}, notes)
    _require(table, "section dwellings proximal area_type lanes", "menteki:receivers")
    _require(table, "laeq_d laeq_n", "menteki:levels")
    unheard = table.converted("flags", lambda flags: "no_road" in str(flags)).astype(bool)
    table.refuse("flags", unheard, tr("no road is in hearing range. Remove it."))
    types = table.choices("area_type", {t.lower(): t for t in AREA_TYPES}, ", ".join(AREA_TYPES))
    needed = {
        "section": table.texts("section"),
        "dwellings": table.numbers("dwellings", 0, whole=True),
        "proximal": table.booleans("proximal"),
        "area_type": types,
        "lanes": table.numbers("lanes", 1, whole=True),
    }
    columns = {name: _complete(table, name, values) for name, values in needed.items()}
    columns.update({name: table.numbers(name, -50, 140) for name in ("laeq_d", "laeq_n")})
    return pd.DataFrame(columns, index=frame.index)


def read_coefficients(path: Path) -> Coefficients:
    """A table with the columns `name` and `value`, like `resources/sightline.csv`."""
    table = Table(read_table(path, ("name", "value")), Text("{name}", name=path.name), {}, Notes())
    incomplete = InputError(
        tr(
            "{file} must give each of the coefficients {names} once, in the columns name "
            "and value.",
            file=path.name,
            names=", ".join(Coefficients._fields),
        )
    )
    if not (table.has("name") and table.has("value")):
        raise incomplete
    names = table.choices(
        "name", {n: n for n in Coefficients._fields}, ", ".join(Coefficients._fields)
    )
    values = _complete(table, "value", table.numbers("value"))
    if sorted(_complete(table, "name", names)) != sorted(Coefficients._fields):
        raise incomplete
    return Coefficients(**dict(zip(names, values.tolist())))


def checked_coefficients(given: Any) -> Coefficients:
    """From a file or six numbers."""
    found = (
        read_coefficients(Path(given)) if isinstance(given, (str, Path)) else Coefficients(*given)
    )
    # At 1 m and at 60 m, the ends of the formula's range.
    if min(found.p - 1.48 * found.q, found.p + 0.302 * found.q) <= 0:
        raise InputError(
            tr(
                "The sightline coefficients must keep p + q lg(d / 30) above 0 up to 60 m. "
                "Check p and q."
            )
        )
    return found
