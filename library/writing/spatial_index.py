"""Fills a GeoPackage's R-tree at once, ten times as fast as SQLite does row by row.

The layout of the tables behind it is that of SQLite's ext/rtree/rtree.c.
"""

from __future__ import annotations

import sqlite3

import numpy as np

from ...inputs.sources.geopackage import quoted
from .cells import insert

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])  # xmin, xmax, ymin, ymax
_ROOT = 1

# They keep the index true when the layer is edited (GeoPackage 1.2, F.3).
_PRESENT = "NEW.{c} NOT NULL AND NOT ST_IsEmpty(NEW.{c})"
_PUT = (
    "INSERT OR REPLACE INTO {r} VALUES "
    "(NEW.fid, ST_MinX(NEW.{c}), ST_MaxX(NEW.{c}), ST_MinY(NEW.{c}), ST_MaxY(NEW.{c}));"
)
_DROP = "DELETE FROM {r} WHERE id = OLD.fid;"
_SAME, _OTHER = "OLD.fid = NEW.fid", "OLD.fid != NEW.fid"
_TRIGGERS = {
    "insert": ("INSERT", _PRESENT, _PUT),
    "update1": ("UPDATE OF {c}", f"{_SAME} AND {_PRESENT}", _PUT),
    "update2": ("UPDATE OF {c}", f"{_SAME} AND NOT ({_PRESENT})", _DROP),
    "update3": ("UPDATE", f"{_OTHER} AND {_PRESENT}", _DROP + _PUT),
    "update4": (
        "UPDATE",
        f"{_OTHER} AND NOT ({_PRESENT})",
        "DELETE FROM {r} WHERE id IN (OLD.fid, NEW.fid);",
    ),
    "delete": ("DELETE", "OLD.{c} NOT NULL", _DROP),
}


def add_index(database: sqlite3.Connection, table: str, column: str, bounds: np.ndarray) -> None:
    """`bounds` has xmin, xmax, ymin and ymax for the fids from 1; NaN for no geometry."""
    name = f"rtree_{table}_{column}"
    database.execute("SAVEPOINT indexing")
    try:
        database.execute(
            f"CREATE VIRTUAL TABLE {quoted(name)} USING rtree(id, minx, maxx, miny, maxy)"
        )
        _fill(database, name, bounds)
    except sqlite3.OperationalError:  # some builds of SQLite forbid it; the index is optional
        database.execute("ROLLBACK TO indexing")
        return
    database.execute(
        "INSERT INTO gpkg_extensions VALUES (?, ?, 'gpkg_rtree_index', "
        "'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
        (table, column),
    )
    for key, parts in _TRIGGERS.items():
        event, condition, action = (p.format(c=quoted(column), r=quoted(name)) for p in parts)
        database.execute(
            f"CREATE TRIGGER {quoted(f'{name}_{key}')} AFTER {event} ON {quoted(table)} "
            f"WHEN {condition} BEGIN {action} END"
        )


def _fill(database: sqlite3.Connection, name: str, bounds: np.ndarray) -> None:
    ids = np.flatnonzero(np.isfinite(bounds).all(axis=1))
    if not len(ids):
        return
    outwards = np.array([-np.inf, np.inf] * 2, dtype=np.float32)
    boxes, ids = np.nextafter(bounds[ids].astype(np.float32), outwards), ids + 1
    root = f"SELECT length(data) FROM {quoted(f'{name}_node')}"  # nosec B608
    (size,) = database.execute(root).fetchone()
    database.execute(f"DELETE FROM {quoted(f'{name}_node')}")  # nosec B608
    room = (size - 4) // _CELL.itemsize
    # The root's first two bytes hold the tree's depth; each node's next two, its number of cells.
    layout = {"names": ["depth", "count", "cells"], "formats": [">u2", ">u2", (_CELL, room)]}
    depth, unused = 0, _ROOT + 1
    while True:  # from the leaves up
        order = _tiled(boxes, room)
        ids, boxes = ids[order], boxes[order]
        node, slot = np.divmod(np.arange(len(ids)), room)
        nodes = np.zeros(node[-1] + 1, np.dtype({**layout, "itemsize": size}))  # type: ignore[call-overload]
        nodes["cells"]["id"][node, slot], nodes["cells"]["box"][node, slot] = ids, boxes
        nodes["count"] = np.bincount(node)
        if is_root := len(nodes) == 1:
            nodes["depth"] = depth
        numbers = np.arange(len(nodes)) + (_ROOT if is_root else unused)
        insert(database, f"{name}_node", [numbers, nodes.view(f"V{size}")])
        by_id = np.argsort(ids)
        links = f"{name}_parent" if depth else f"{name}_rowid"
        insert(database, links, [ids[by_id], numbers[node[by_id]]])
        if is_root:
            return
        starts = np.flatnonzero(slot == 0)
        least, most = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
        ids, boxes = numbers, np.where(outwards < 0, least, most)
        depth, unused = depth + 1, unused + len(nodes)


def _tiled(boxes: np.ndarray, room: int) -> np.ndarray:
    """An order in which each run of `room` boxes lies close together (sort-tile-recursive)."""
    by_x = np.argsort(boxes[:, 0], kind="stable")
    strip = np.arange(len(boxes)) // (room * int(np.ceil(np.sqrt(len(boxes) / room))))
    return by_x[np.lexsort((boxes[by_x, 2], strip))]
