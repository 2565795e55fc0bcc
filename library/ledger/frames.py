"""Stores tables and layers so that they come back as they were, and no row is stored twice.

Frames of one name, columns and CRS share a pool of rows. A frame is a list of runs of its pool's
rows, so a year in which ten buildings changed adds ten rows and a few runs.
"""

from __future__ import annotations

import contextlib
import hashlib
import itertools
import sqlite3
import zlib
from collections.abc import Collection
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...inputs.sources.geopackage import HEADER_LENGTHS
from ..writing.cells import insert
from ..writing.geopackage import geometry_blobs, srs_id
from .database import create_table
from .values import decoded, encoded

# The kinds of column, with their types in SQL. One that repeats the index is not stored.
_SQL = {"boolean": "BOOLEAN", "integer": "INTEGER", "floating": "REAL", "string": "TEXT"}
_SQL |= {"bytes": "BLOB", "empty": "TEXT", "json": "TEXT"}
_INDEX, _GEOMETRY = "index", "geometry"
_MIXER = np.uint64(0x9E3779B97F4A7C15)
# Before pandas 3, conversion to "str" would spell out a null.
_HAS_STR_DTYPE = isinstance(pd.api.types.pandas_dtype("str"), pd.StringDtype)
_AT_ONCE = 500  # rows; a tuple kept for each would keep the garbage collector busy


class Column(NamedTuple):
    name: Any
    kind: str
    dtype: str
    stored: str  # its name in the pool


class Stored(NamedTuple):
    """A row of `menteki_frames`."""

    id: int
    pool: str
    layout: dict[str, Any]
    labels: bytes

    @property
    def columns(self) -> list[Column]:
        return [Column(*one) for one in self.layout["columns"]]

    def query(self, fields: str) -> str:
        """Of its rows, which are `p`."""
        return (
            f"SELECT {fields} FROM menteki_runs r JOIN {self.pool} p "  # nosec B608
            f"ON p.fid BETWEEN r.first AND r.last WHERE r.frame = {self.id}"
        )


def stored_frames(database: sqlite3.Connection, record: int) -> dict[str, Stored]:
    query = "SELECT name, id, pool, layout, labels FROM menteki_frames WHERE record = ?"
    return {
        name: Stored(number, pool, decoded(layout), labels)
        for name, number, pool, layout, labels in database.execute(query, [record])
    }


def store_frame(database: sqlite3.Connection, record: int, name: str, frame: pd.DataFrame) -> None:
    layout: dict[str, Any] = {"columns": [], "attrs": frame.attrs, "index": frame.index.name}
    cells: list[np.ndarray] = []
    declared, drawn = [], getattr(frame, "_geometry_column_name", None)
    for label, column in frame.items():
        field = f"c{len(cells)}"
        if label == drawn and isinstance(column, gpd.GeoSeries):
            kind, field, values = _GEOMETRY, "geom", _shapes(database, column, layout)
        elif label == "fid" and np.array_equal(column, frame.index):  # as QGIS shows a GeoPackage
            layout["columns"].append(Column(label, _INDEX, str(column.dtype), ""))
            continue
        else:
            kind, values = _cells(column)
        layout["columns"].append(Column(label, kind, str(column.dtype), field))
        declared.append(f"{field} {_SQL.get(kind, 'GEOMETRY')}")
        cells.append(values)

    shape = encoded([name, declared, layout.get("srs")])
    pool = f"menteki_rows_{hashlib.sha256(shape.encode()).hexdigest()[:12]}"
    create_table(database, pool, ", ".join(["fid INTEGER PRIMARY KEY", "hash INTEGER", *declared]))
    fids = _pooled(database, pool, cells, len(frame))
    layout["steps"] = frame.index.dtype.kind == "i"
    labels = np.diff(np.asarray(frame.index), prepend=0) if layout["steps"] else frame.index
    number = database.execute(
        "INSERT INTO menteki_frames VALUES (NULL, ?, ?, ?, ?, ?)",
        [record, name, pool, encoded(layout), zlib.compress(encoded(labels.tolist()).encode())],
    ).lastrowid
    first = np.flatnonzero(np.diff(fids, prepend=-1) != 1)
    last = np.flatnonzero(np.diff(fids, append=-1) != 1)
    insert(database, "menteki_runs", [np.full(len(first), number), first, fids[first], fids[last]])


def load_frame(
    database: sqlite3.Connection, stored: Stored, only: Collection[str] | None = None
) -> pd.DataFrame:
    """With `only` these columns, if given."""
    labels = decoded(zlib.decompress(stored.labels).decode())
    labels = np.cumsum(labels, dtype=np.int64) if stored.layout["steps"] else labels
    wanted = [one for one in stored.columns if only is None or one.name in only]
    fields = ["fid", *(one.stored for one in wanted if one.stored)]
    query = stored.query(", ".join(f"p.{field}" for field in fields))
    cursor = database.execute(f"{query} ORDER BY r.position, p.fid")
    cells: dict[str, list] = {field: [] for field in fields}
    while rows := cursor.fetchmany(_AT_ONCE):
        for column, more in zip(cells.values(), zip(*rows)):
            column += more
    if len(cells["fid"]) != len(labels):
        raise sqlite3.DatabaseError(f"rows are missing from {stored.pool}")

    crs = stored.layout.get("crs")
    columns = [_restored(one, cells.pop(one.stored, labels), crs) for one in wanted]
    frame = pd.DataFrame(dict(enumerate(columns)), index=pd.RangeIndex(len(labels)))
    frame.columns = pd.Index([one.name for one in wanted])
    frame.index = pd.Index(labels, name=stored.layout["index"])
    for one in wanted:
        if one.kind == _GEOMETRY:
            frame = gpd.GeoDataFrame(frame, geometry=one.name, crs=crs)
    frame.attrs = stored.layout["attrs"]
    return frame


def _shapes(database: sqlite3.Connection, column: gpd.GeoSeries, layout: dict) -> np.ndarray:
    """As a GeoPackage holds them. What a layer says of them goes into the `layout`."""
    shapes, srs = np.asarray(column), srs_id(database, column.crs)
    types = np.unique(shapely.get_type_id(shapes[~shapely.is_missing(shapes)]))
    bounds, raised = shapely.bounds(shapes), bool(shapely.has_z(shapes).any())
    drawn = bounds[np.isfinite(bounds).all(axis=1)]
    layout |= {
        "crs": column.crs and column.crs.to_wkt(),
        "srs": srs,
        "type": shapely.GeometryType(types[0]).name if len(types) == 1 else "GEOMETRY",
        "z": raised,
        "extent": [*drawn[:, :2].min(axis=0), *drawn[:, 2:].max(axis=0)] if len(drawn) else None,
    }
    points = layout["type"] == "POINT" and not raised
    blobs = geometry_blobs(shapes, bounds[:, [0, 2, 1, 3]], srs, points)
    blobs[shapely.is_missing(shapes)] = None
    return blobs


def _cells(column: pd.Series) -> tuple[str, np.ndarray]:
    """Its kind, and values that SQLite takes. That stores NaN as NULL."""
    if isinstance(column.dtype, np.dtype) and column.dtype.kind in "bif":
        kind = {"b": "boolean", "i": "integer", "f": "floating"}[column.dtype.kind]
        return kind, column.to_numpy(float if kind == "floating" else np.int64)
    values, missing = column.to_numpy(object, copy=True), column.isna().to_numpy()
    given, values[missing] = values[~missing], None
    kind = pd.api.types.infer_dtype(given)
    with contextlib.suppress(OverflowError, UnicodeError):  # of values that SQLite cannot hold
        if kind == "floating":
            return kind, np.where(missing, np.nan, values).astype(float)
        if kind in ("boolean", "integer"):
            values[~missing] = given.astype(np.int64).tolist()
        if kind == "string":
            "".join(given).encode()
        if kind in _SQL:
            return kind, values
    values[~missing] = [encoded(value) for value in given]
    return "json", values


def _restored(column: Column, cells: Any, crs: Any) -> Any:
    if column.kind == _GEOMETRY:
        wkb = np.array([blob and blob[HEADER_LENGTHS[blob[3]] :] for blob in cells], object)
        return gpd.array.GeometryArray(shapely.from_wkb(wkb), crs)
    if column.dtype.startswith(("float", "int")) or column.dtype == "bool":
        with contextlib.suppress(TypeError):  # another library's type may begin alike
            return np.array(cells, column.dtype)
    if convert := {"json": decoded, "boolean": bool}.get(column.kind):
        cells = [None if cell is None else convert(cell) for cell in cells]  # type: ignore[operator]
    values = pd.Series(cells, dtype=object)
    if column.dtype != "str" or _HAS_STR_DTYPE:
        with contextlib.suppress(TypeError, ValueError, ImportError):
            return values.astype(column.dtype)
    return values


def _pooled(database: sqlite3.Connection, pool: str, cells: list, count: int) -> np.ndarray:
    """Each row's number in the pool, to which the new ones are added."""
    hashes = np.zeros(count, np.uint64)
    for values in cells:
        hashes = (hashes ^ hashes >> np.uint64(29)) * _MIXER + pd.util.hash_array(values)
    # A layer needs a number for each feature, so rows that are alike are told apart.
    hashes += pd.Series(hashes).groupby(hashes).cumcount().to_numpy().astype(np.uint64) * _MIXER
    signed = hashes.view(np.int64)
    listed = database.execute(f"SELECT hash FROM {pool} ORDER BY fid")  # nosec B608
    known = np.fromiter(itertools.chain.from_iterable(listed), np.int64)
    fids = pd.Index(known).get_indexer(signed) + 1
    new = np.flatnonzero(fids == 0)
    fids[new] = len(known) + 1 + np.arange(len(new))
    insert(database, pool, [fids[new], signed[new], *(values[new] for values in cells)])
    return fids
