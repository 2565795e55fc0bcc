"""Writes a GeoPackage layer by SQL, which is faster than feature by feature. GDAL indexes it."""

from __future__ import annotations

import contextlib
import datetime as dt
import json
import sqlite3
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ...common.names import names_beside, short_names
from ...inputs.sources.geopackage import quoted
from .cells import column_kind, insert, plain_cells

_SCHEMA = """
PRAGMA application_id = 1196444487;
PRAGMA user_version = 10200;
PRAGMA journal_mode = MEMORY;
BEGIN;
CREATE TABLE IF NOT EXISTS gpkg_spatial_ref_sys (
  srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
  organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
CREATE TABLE IF NOT EXISTS gpkg_contents (
  table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
  description TEXT DEFAULT '',
  last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
  min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
  srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE IF NOT EXISTS gpkg_geometry_columns (
  table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
  geometry_type_name TEXT NOT NULL,
  srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
  z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
CREATE TABLE IF NOT EXISTS gpkg_extensions (
  table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
  scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name));
INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES
  ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
  ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
"""
_TYPES = {"b": "BOOLEAN", "i": "INTEGER", "f": "REAL", "s": "TEXT"}
_OTHER_TYPES = {"date": "DATE", "datetime": "DATETIME", "datetime64": "DATETIME", "bytes": "BLOB"}
# In the order of shapely's type ids.
_KINDS = ("POINT", "LINESTRING", "", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON")
_SEVERAL = {0: (4, shapely.multipoints), 1: (5, shapely.multilinestrings)}
_SEVERAL[3] = (6, shapely.multipolygons)
_HEAD = [("magic", "S3"), ("flags", "u1"), ("srs", "<i4")]
_LITTLE_ENDIAN, _HAS_ENVELOPE, _EMPTY = 1, 2, 16
_OWN_SRS = 100_000
_NULL = float("nan")  # which SQLite stores as NULL, and Python hands over faster than None


def write_geopackage(
    path: Path,
    name: str,
    table: pd.DataFrame,
    shapes: np.ndarray | None = None,
    crs: Any = None,
    *,
    geometry_type: str = "",
    kinds: list[str | None] | None = None,
) -> None:
    """Adds a layer to a file of this function's making, or starts one.

    `geometry_type`, such as MULTIPOLYGON, and the columns' `kinds` are otherwise those found.
    """
    # A GeoPackage keeps the name fid for its own numbers, and ignores letter case.
    own = names_beside(table.columns, ["fid"])
    names = short_names([*(own.get(column, column) for column in table.columns), "geom"], 1000)
    kinds = kinds or [None] * table.shape[1]
    columns = [_column(column, kind) for (_, column), kind in zip(table.items(), kinds)]
    declared = [f"{quoted(field)} {kind}" for field, (kind, _) in zip(names, columns)]
    cells = [values for _, values in columns]
    try:
        with contextlib.closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.executescript(_SCHEMA)
            srs_id(database, 4326)  # which every GeoPackage lists
            srs, extent = None, [None] * 4
            if shapes is not None:
                srs, (shapes, kind) = srs_id(database, crs), _of_one_kind(shapes, geometry_type)
                bounds, raised = shapely.bounds(shapes)[:, [0, 2, 1, 3]], shapely.has_z(shapes)
                if len(drawn := bounds[np.isfinite(bounds).all(axis=1)]):
                    extent = [*drawn[:, ::2].min(axis=0), *drawn[:, 1::2].max(axis=0)]
                declared.insert(0, f"{quoted(names[-1])} {kind}")
                cells.insert(
                    0, geometry_blobs(shapes, bounds, srs, kind == "POINT" and not raised.any())
                )
                z = 0 if not raised.any() else 1 if raised.all() else 2
                described = (name, names[-1], kind, srs, z)
                database.execute(
                    "INSERT INTO gpkg_geometry_columns VALUES (?,?,?,?,?,0)", described
                )
            key = "fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
            database.execute(f"CREATE TABLE {quoted(name)} ({', '.join([key, *declared])})")
            insert(database, name, [np.arange(1, len(table) + 1), *cells])
            database.execute(
                "INSERT INTO gpkg_contents (table_name, identifier, data_type, srs_id, "
                "min_x, min_y, max_x, max_y) VALUES (?,?,?,?,?,?,?,?)",
                (name, name, "attributes" if shapes is None else "features", srs, *extent),
            )
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise OSError(f"{path.name}: {error}") from None
    if shapes is not None:
        _add_spatial_index(path, name, names[-1])


def _add_spatial_index(path: Path, table: str, column: str) -> None:
    """The index is optional, and is left out where pip has brought no bindings of GDAL's own."""
    try:
        from osgeo import gdal
    except ImportError:
        return
    from .gdal_errors import done, failures_raised

    names = ", ".join("'" + name.replace("'", "''") + "'" for name in (table, column))
    # From 3.7 on, GDAL warns unless it is told how to report errors.
    with getattr(gdal, "ExceptionMgr", contextlib.nullcontext)(), failures_raised():
        file = done(gdal.OpenEx, str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
        try:
            file.ReleaseResultSet(done(file.ExecuteSQL, f"SELECT CreateSpatialIndex({names})"))
        finally:
            del file  # closes it, also when a traceback holds on to this frame


def _column(column: pd.Series, kind: str | None) -> tuple[str, np.ndarray]:
    """Its type in SQL, and its cells."""
    if isinstance(column.dtype, np.dtype) and column.dtype.kind in "biuf":
        values = column.to_numpy()
        return _TYPES[kind or column_kind(column)], values * 1 if values.dtype == bool else values
    found = pd.api.types.infer_dtype(column, skipna=True)
    cells = np.empty(len(column), dtype=object)
    if found in _OTHER_TYPES or found.startswith("mixed"):
        cells[:] = [_NULL if gone else _stored(v) for v, gone in zip(column, column.isna())]
    else:
        cells[:] = plain_cells(column, _NULL)
    return _OTHER_TYPES.get(found) or _TYPES[kind or column_kind(column)], cells


def _stored(value: Any) -> Any:
    if isinstance(value, dt.datetime):
        return value.isoformat(timespec="milliseconds").replace("+00:00", "Z")
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (list, dict)):
        return json.dumps(value, ensure_ascii=False, default=str)
    return value if isinstance(value, (bytes, int, float)) else str(value)


def srs_id(database: sqlite3.Connection, given: Any) -> int:
    if not given:
        return -1
    crs = CRS.from_user_input(given)
    known, text = crs.to_json_dict().get("id", {}), "SELECT count(*) FROM gpkg_spatial_ref_sys"
    listed = known.get("authority") == "EPSG"
    number = int(known["code"]) if listed else _OWN_SRS + database.execute(text).fetchone()[0]
    try:
        definition = crs.to_wkt("WKT1_GDAL") or crs.to_wkt()
    except RuntimeError:  # the older notation has no words for it
        definition = crs.to_wkt()
    row = (crs.name, number, "EPSG" if listed else "NONE", number, definition)
    database.execute("INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?,?,?,?,?,NULL)", row)
    return number


def _of_one_kind(shapes: np.ndarray, wanted: str) -> tuple[np.ndarray, str]:
    """Single shapes among multipart ones become multipart."""
    ids = shapely.get_type_id(shapes)
    found = {*np.unique(ids[ids >= 0]).tolist(), *([_KINDS.index(wanted)] if wanted else [])}
    for single, (several, collect) in _SEVERAL.items():
        if found == {single, several}:
            shapes, rows = shapes.copy(), np.flatnonzero(ids == single)
            shapes[rows], found = collect(shapes[rows, None]), {several}
    names = dict(enumerate(_KINDS))
    return shapes, (names.get(found.pop()) if len(found) == 1 else "") or "GEOMETRY"


def geometry_blobs(shapes: np.ndarray, bounds: np.ndarray, srs: int, points: bool) -> np.ndarray:
    """A header and the WKB of each."""
    drawn = ~np.isnan(bounds[:, 0])
    rest = [("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)] if points else [("box", "<f8", 4)]
    heads = np.zeros(len(shapes), [*_HEAD, *rest])
    heads["magic"], heads["srs"] = b"GP", srs
    heads["flags"] = _LITTLE_ENDIAN + _HAS_ENVELOPE * (not points) + _EMPTY * ~drawn
    if points:
        heads["order"], heads["type"], heads["xy"] = 1, 1, bounds[:, ::2]
    else:
        heads["box"] = bounds
    blobs, present = heads.view(f"V{heads.itemsize}").astype(object), ~shapely.is_missing(shapes)
    if not points:
        flavor = {"flavor": "iso"} if shapely.has_z(shapes).any() else {}
        blobs[present] += shapely.to_wkb(shapes[present], **flavor)
    blobs[~present] = _NULL
    return blobs
