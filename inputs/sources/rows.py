"""A layer's features as they come from a file or from QGIS, and the frame that they make."""

from __future__ import annotations

import json
import re
import struct
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..tables.encoding import decoded, likely_encoding
from ..tables.values import unguarded

RAW_TEXT = "ISO-8859-1"  # hands a file's bytes over as they are
_GARBLED = re.compile("[\x80-\x9f\ufffd]")
ARC_STEP = 1  # degrees of an arc in each of the straight pieces that stand for it
_CURVES = (8, 9, 10, 11, 12)
_KINDS = {2: "LineString", 3: "Polygon", 5: "MultiLineString", 6: "MultiPolygon"}


class Rows(NamedTuple):
    ids: list[int]
    wkb: list[bytes]  # empty for a feature without geometry
    names: list[str]
    columns: list[Any]


def frame_of(
    rows: Rows, crs: Any, spatial: bool = True, straighten: Callable[[bytes], Any] = bytes
) -> pd.DataFrame:
    """Indexed by feature id. `straighten` makes plain WKB of curves, surfaces and M values."""
    columns = {name: series_of(values) for name, values in zip(rows.names, rows.columns)}
    frame = pd.DataFrame(columns, index=range(len(rows.ids)))
    frame = frame.set_axis(pd.Index(rows.ids, dtype="int64"))
    if not spatial:
        return frame
    kinds = wkb_kinds(rows.wkb)
    curved, measured = np.isin(kinds % 1000, _CURVES), kinds >= 2000
    blobs = np.array([blob or None for blob in rows.wkb], dtype=object)
    for row in (altered := np.flatnonzero((kinds % 1000 > 6) | measured)):
        blobs[row] = straighten(blobs[row]) or None
    shapes = shapely.from_wkb(blobs, on_invalid="ignore")
    for row in (broken := np.flatnonzero(pd.isna(shapes) & pd.notna(blobs))):
        shapes[row] = sound_shape(*_coordinates(blobs[row])[:2])
    # Wrapped here, because an older geopandas would check the shapes one by one.
    geometry = gpd.array.GeometryArray(shapes, crs)
    frame = gpd.GeoDataFrame(frame.rename(columns={"geometry": "geometry_"}), geometry=geometry)
    frame.attrs.update(
        curved=int(curved.sum()), measured=int(measured.sum()), altered=len(altered) + len(broken)
    )
    return frame


def wkb_kinds(wkb: Sequence[bytes]) -> np.ndarray:
    """The type codes, whose thousands say whether there is Z or M; 0 for no geometry."""
    heads = np.array(wkb, dtype="S5").view(np.uint8).reshape(-1, 5).astype(int)
    return np.where(heads[:, 0], heads[:, 1] + 256 * heads[:, 2], heads[:, 4] + 256 * heads[:, 3])


def as_json(cell: Any) -> str | None:
    """The text of a cell in a JSON or list column.

    >>> as_json({"名": [1, None]}), as_json("plain"), as_json(None)
    ('{"名": [1, null]}', 'plain', None)
    """
    if cell is None or isinstance(cell, str):
        return cell
    plain = cell.tolist() if isinstance(cell, (np.ndarray, np.generic)) else cell
    return json.dumps(plain, ensure_ascii=False, default=str)


def series_of(values: Sequence) -> pd.Series:
    """JSON and lists become text, which every format can hold."""
    typed = isinstance(values, np.ndarray) and values.dtype != object
    kinds = set() if typed else set(map(type, values))
    if kinds & {dict, list, tuple, np.ndarray}:
        return pd.Series(list(map(as_json, values)), dtype=object)
    if isinstance(values, np.ndarray):
        return pd.Series(values, dtype=values.dtype)
    if kinds == {float, type(None)}:
        return pd.Series(np.array(values, dtype=float))
    if kinds in ({int}, {float}, {bool}):
        return pd.Series(np.array(values))
    return pd.Series(values, dtype=object)


def sound_shape(kind: str | None, coordinates: Any) -> shapely.Geometry | None:
    """What GEOS refused, with its rings closed and without those of too few points."""
    if kind is None or kind not in _KINDS.values():
        return None
    parts = coordinates if kind.startswith("Multi") else [coordinates]
    if kind.endswith("LineString"):
        lines = [shapely.LineString(line) for line in parts if len(line) > 1]
        return shapely.MultiLineString(lines) if lines else None
    parts = [part for part in parts if part and len(part[0]) > 2]
    polygons = [shapely.Polygon(p[0], [ring for ring in p[1:] if len(ring) > 2]) for p in parts]
    if len(polygons) == 1 and kind == "Polygon":
        return polygons[0]
    return shapely.MultiPolygon(polygons) if polygons else None


def _coordinates(wkb: bytes, at: int = 0) -> tuple[str | None, Any, int]:
    """The kind and nested coordinates of the lines or polygons at this place, and their end."""
    order = "<" if wkb[at] else ">"
    code, count = struct.unpack_from(f"{order}2I", wkb.ljust(9), at + 1)
    kind = _KINDS.get((code & 0xFFFF) % 1000)
    width = 2 + (code >> 31) + (0, 1, 1, 2)[(code & 0xFFFF) // 1000 % 4]
    at, count = (at + 5, 1) if kind == "LineString" else (at + 9, count if kind else 0)
    parts = []
    for _ in range(count):
        if str(kind).startswith("Multi"):
            _, part, at = _coordinates(wkb, at)
        else:
            (points,) = struct.unpack_from(f"{order}I", wkb, at)
            part = np.frombuffer(wkb, f"{order}f8", points * width, at + 4).reshape(-1, width)
            part, at = part[:, :2].tolist(), at + 4 + part.nbytes
        parts.append(part)
    return kind, parts[0] if kind == "LineString" else parts, at


def _texts(rows: Rows) -> set[str]:
    columns = (rows.names, *rows.columns)
    return {cell for column in columns for cell in column if isinstance(cell, str)}


def looks_garbled(rows: Rows) -> bool:
    return bool(_GARBLED.search("".join(_texts(rows))))


def recoded(rows: Rows) -> tuple[Rows, str] | None:
    """Rows that were read as `RAW_TEXT`, decoded, and their encoding; None if none fits."""
    cells = {text: text.encode(RAW_TEXT) for text in _texts(rows)}
    if (encoding := likely_encoding(cells.values())) is None:
        return None
    texts = {text: decoded(cell, encoding) for text, cell in cells.items()}
    names, *columns = (
        [texts[cell] if isinstance(cell, str) else cell for cell in column]
        if getattr(column, "dtype", object) == np.dtype(object)
        else column
        for column in (rows.names, *rows.columns)
    )
    # Two names that a shapefile cut may differ only in the half character that is gone.
    names = [f"{name}#{n + 1}" if name in names[:n] else name for n, name in enumerate(names)]
    return rows._replace(names=names, columns=columns), encoding


def as_typed(rows: Rows) -> Rows:
    """The rows of a CSV file without the apostrophes that keep a spreadsheet from calculating."""
    names, *columns = (list(map(unguarded, column)) for column in (rows.names, *rows.columns))
    return rows._replace(names=names, columns=columns)
