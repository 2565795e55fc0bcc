"""What QGIS shows of a ledger: read-only views of the stored rows, with their styles."""

from __future__ import annotations

import sqlite3
from collections.abc import Mapping
from typing import Any

from ...common.names import names_beside, short_names
from ...inputs.sources.geopackage import quoted
from .frames import Stored

_STYLES = """
CREATE TABLE IF NOT EXISTS layer_styles (
  id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
  f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256),
  styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
  owner TEXT(30), ui TEXT(30), update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')))
"""
_REPLACED = "(SELECT min(recorded) FROM menteki_records n WHERE n.year = r.year AND n.id > r.id)"
_OVERVIEWS = {
    "years": f"SELECT id AS fid, year, recorded, version, CAST({_REPLACED} AS TEXT) AS replaced "  # nosec B608
    "FROM menteki_records r",
    "settings": "SELECT s.id AS fid, r.year AS year, s.name AS name, s.value AS value "  # nosec B608
    f"FROM menteki_settings s JOIN menteki_records r ON r.id = s.record WHERE {_REPLACED} IS NULL",
}


def add_overviews(database: sqlite3.Connection) -> None:
    database.execute(_STYLES)
    _register(database, "layer_styles", {})
    for name, query in _OVERVIEWS.items():
        database.execute(f"CREATE VIEW IF NOT EXISTS {name} AS {query}")
        _register(database, name, {})


def add_view(database: sqlite3.Connection, name: str, frame: Stored, style: str | None) -> None:
    """Columns whose names begin with an underscore are Menteki's own, and are not shown."""
    shown = [one for one in frame.columns if one.stored not in ("", "geom")]
    shown = [one for one in shown if not str(one.name).startswith("_")]
    own = names_beside([str(one.name) for one in shown], ["fid", "geom"])
    names = short_names([own.get(str(one.name), str(one.name)) for one in shown], 1000)
    fields = ["p.fid AS fid", *["p.geom AS geom"] * ("srs" in frame.layout)]
    fields += [f"p.{one.stored} AS {quoted(field)}" for one, field in zip(shown, names)]
    database.execute(f"CREATE VIEW {quoted(name)} AS {frame.query(', '.join(fields))}")
    _register(database, name, frame.layout)
    if style:
        database.execute(
            "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, "
            "f_geometry_column, styleName, styleQML, styleSLD, useAsDefault, description) "
            "VALUES ('', '', ?, 'geom', 'Menteki', ?, '', 1, '')",
            [name, style],
        )


def drop_view(database: sqlite3.Connection, name: str) -> None:
    database.execute(f"DROP VIEW IF EXISTS {quoted(name)}")
    for table in ("gpkg_geometry_columns", "gpkg_contents"):
        database.execute(f"DELETE FROM {table} WHERE table_name = ?", [name])  # nosec B608
    database.execute("DELETE FROM layer_styles WHERE f_table_name = ?", [name])


def _register(database: sqlite3.Connection, name: str, layout: Mapping[str, Any]) -> None:
    kind, extent = "features" if "srs" in layout else "attributes", layout.get("extent")
    database.execute(
        "INSERT OR IGNORE INTO gpkg_contents (table_name, identifier, data_type, srs_id, "
        "min_x, min_y, max_x, max_y) VALUES (?,?,?,?,?,?,?,?)",
        [name, name, kind, layout.get("srs"), *(extent or [None] * 4)],
    )
    if kind == "features":
        database.execute(
            "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, ?, 0)",
            [name, layout["type"], layout["srs"], 2 * layout["z"]],
        )
