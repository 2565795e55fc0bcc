"""Reads a large GeoPackage layer by SQL, several times faster than feature by feature."""

from __future__ import annotations

import contextlib
import io
import sqlite3
from pathlib import Path

from ...common.files import sqlite_address
from .rows import Rows

# By the flags in a geometry's header: its length with no, XY, XYZ, XYM or XYZM envelope.
HEADER_LENGTHS = [(8, 40, 56, 56, 72, 8, 8, 8)[flags >> 1 & 7] for flags in range(256)]
_AT_ONCE = 250


def read_rows(path: Path, layer: str | None, names: list[str], window: tuple | None) -> Rows | None:
    """None unless the layer is a plain table with exactly these fields; GDAL must then read it.

    With a window (xmin, ymin, xmax, ymax), features known to lie outside it are left out.
    """
    with contextlib.suppress(sqlite3.Error):
        address = sqlite_address(path, "ro")
        with contextlib.closing(sqlite3.connect(address, uri=True)) as database:
            return _rows(database, layer, names, window)
    return None


def _rows(
    database: sqlite3.Connection, layer: str | None, names: list[str], window: tuple | None
) -> Rows | None:
    tables = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns")
    matches = [row for row in tables if layer in (None, row[0])]
    if len(matches) != 1:
        return None
    table, geometry = matches[0]
    declared = database.execute(
        "SELECT name, type, pk FROM pragma_table_info(?)", [table]
    ).fetchall()
    types, keys = {row[0]: row[1] for row in declared}, [row[0] for row in declared if row[2]]
    if len(keys) != 1 or types.keys() != {*names, *keys, geometry}:
        return None

    # Only names go into the text, and they are quoted.
    key, index = quoted(keys[0]), quoted(f"rtree_{table}_{geometry}")
    wanted = ", ".join(map(quoted, (keys[0], geometry, *names)))
    query = f"SELECT {wanted} FROM {quoted(table)}"  # nosec B608
    outside = f"SELECT id FROM {index} WHERE maxx < ? OR maxy < ? OR minx > ? OR miny > ?"  # nosec B608
    found = window and _columns(database.execute(f"{query} WHERE {key} NOT IN ({outside})", window))
    if not found or not any(found[1]):  # all of it, so that the error can say what is wrong
        found = _columns(database.execute(query))
    ids, wkb, *columns = found
    if not ids:
        return None
    for place in (place for place, name in enumerate(names) if types[name].upper() == "BOOLEAN"):
        columns[place] = [cell if cell is None else bool(cell) for cell in columns[place]]
    return Rows(ids, wkb, names, columns)


def _columns(cursor: sqlite3.Cursor) -> list[list]:
    """The second is the geometry, which loses its header. A few rows at a time, because a tuple
    kept for each would keep the garbage collector busy."""
    columns: list[list] = [[] for _ in cursor.description]
    drawn = io.BytesIO()
    while rows := cursor.fetchmany(_AT_ONCE):
        ids, blobs, *cells = zip(*rows)
        sizes = [drawn.write(blob[HEADER_LENGTHS[blob[3]] :]) if blob else 0 for blob in blobs]
        for column, more in zip(columns, (ids, sizes, *cells)):
            column += more
    # Made apart from the cells, which outlive them, so that their memory can be given back.
    drawn.seek(0)
    columns[1] = list(map(drawn.read, columns[1]))
    return columns


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
