"""Reads GSI's elevation model (基盤地図情報 数値標高モデル): XML files, zips of them, or a folder.

A file lists the cells of its envelope from the north-west, row by row. It may begin at a
`startPoint` and end early, where the other cells have no data.
"""

from __future__ import annotations

import contextlib
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, NamedTuple

import numpy as np
from pyproj import CRS

from ....common.errors import InputError
from ....common.messages import tr
from ...tables.files import marked_encoding, too_large
from .mosaic import mosaics
from .rasters import HIGHEST, LOWEST, HeightGrid

JGD2011 = 6668  # also for JGD2000 and JGD2024, between which PROJ shifts nothing
_HEAD = 1 << 13  # bytes within which the envelope stands
_LARGEST_XML, _LARGEST_ZIP = 200, 2000  # MB, for what is held in memory
_MOST_CELLS = 20_000_000
_DEEPEST = 4  # zips within zips
_DAMAGE = (ValueError, OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error)

Bounds = tuple[float, float, float, float]  # west, south, east, north


class _Sheet(NamedTuple):
    corner: np.ndarray  # longitude and latitude in the north-west
    step: np.ndarray  # degrees for each column and row; the latter is negative
    heights: np.ndarray
    rank: tuple[str, int]  # of equally fine sheets, the lowest wins


def read_elevation_xml(path: Path, wanted: Callable[[Bounds], bool]) -> list[HeightGrid] | None:
    """The wanted sheets joined into grids, the finest first. None if there is no such XML."""
    sheets, found = [], False
    for name, stream in _xml_files(path):
        with _reading(name):
            head = stream.read(_HEAD)
            text = head.decode(marked_encoding(head) or "latin-1", errors="replace")
            if not re.search(r"<(\w+:)?DEM[\s>]", text):
                continue
            found = True
            (south, west), (north, east) = _pair(text, "lowerCorner"), _pair(text, "upperCorner")
            if not (-90 <= south < north <= 90 and -180 <= west < east <= 180):
                raise ValueError("Envelope")
            if wanted(bounds := (west, south, east, north)):
                sheets.append(_sheet(name, head + _whole(stream, name, _LARGEST_XML), bounds))
    sheets.sort(key=lambda sheet: (sheet.step[0], sheet.rank))
    crs = CRS.from_epsg(JGD2011)
    return mosaics([_grid(sheet, crs) for sheet in sheets]) if found else None


@contextlib.contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGE as error:
        raise InputError(
            tr(
                "{file} is damaged or cut short ({reason}). Download it again.",
                file=name,
                reason=error,
            )
        ) from None


def _whole(stream: IO[bytes], name: str, megabytes: int) -> bytes:
    chunks = []
    while chunk := stream.read(1_000_000):
        chunks.append(chunk)
        if len(chunks) > megabytes:
            raise too_large(name, len(chunks), megabytes)
    return b"".join(chunks)


def _xml_files(path: Path) -> Iterator[tuple[str, IO[bytes]]]:
    for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
        if _is_candidate(file.name) and file.is_file():
            with _reading(file.name), file.open("rb") as stream:
                yield from _unpacked(file.name, stream, _DEEPEST)


def _is_candidate(name: str) -> bool:
    return name.lower().endswith((".xml", ".gml", ".zip")) and not name.startswith("._")


def _unpacked(name: str, stream: IO[bytes], depth: int) -> Iterator[tuple[str, IO[bytes]]]:
    if not name.lower().endswith(".zip"):
        yield name, stream
        return
    with _reading(name):
        if not depth:
            raise ValueError("zip")
        # Within another zip, each step back would unpack it again from its start.
        packed = stream if depth == _DEEPEST else io.BytesIO(_whole(stream, name, _LARGEST_ZIP))
        with zipfile.ZipFile(packed) as archive:
            for member in archive.infolist():
                if _is_candidate(inner := member.filename.rpartition("/")[2]):
                    with archive.open(member) as content:
                        yield from _unpacked(inner, content, depth - 1)


def _element(text: str, tag: str) -> str | None:
    found = re.search(rf"<(?:\w+:)?{tag}(?:\s[^>]*)?>([^<]*)</", text)
    return found[1] if found else None


def _pair(text: str, tag: str) -> np.ndarray:
    numbers = np.array((_element(text, tag) or "").split(), dtype=float)
    if len(numbers) != 2 or not np.isfinite(numbers).all():
        raise ValueError(tag)
    return numbers


def _sheet(name: str, content: bytes, bounds: Bounds) -> _Sheet:
    try:
        text = content.decode(marked_encoding(content) or "utf-8")
    except UnicodeDecodeError:
        text = content.decode("cp932")
    low = _pair(text, "low")
    columns, rows = (int(size) for size in _pair(text, "high") - low + 1)
    if min(columns, rows) < 1 or columns * rows > _MOST_CELLS:
        raise ValueError("GridEnvelope")
    tail = text[text.rfind("tupleList>") :]
    if not re.search(r"""order\s*=\s*["']\+x\s*-y["']""", tail):
        raise ValueError("sequenceRule")
    column, row = (int(place) for place in _pair(tail, "startPoint") - low)
    cells, start = _cells(text), row * columns + column
    if not 0 <= start <= columns * rows - len(cells) or text.count("tupleList") != 2:
        raise ValueError("tupleList")
    heights = np.full(rows * columns, np.nan, dtype=np.float32)
    heights[start : start + len(cells)] = cells
    west, south, east, north = bounds
    # The corners are rounded, but a cell is a round number of seconds.
    step = np.round(3600 * np.array([(east - west) / columns, (south - north) / rows]), 6) / 3600
    # A is surveyed by laser, B and C from photographs.
    grade = re.search(r"DEM\d+([A-C])", name.upper())
    date = re.sub(r"\D", "", _element(text[:_HEAD], "timePosition") or "")[:8]
    rank = grade[1] if grade else "B" if "数値地形" in text[:_HEAD] else "A", -int(date or 0)
    return _Sheet(np.array([west, north]), step, heights.reshape(rows, columns), rank)


def _cells(text: str) -> np.ndarray:
    listed = _element(text, "tupleList")
    words = (listed or "").replace(",", " ").split()
    if listed is None or len(words) != 2 * listed.count(","):
        raise ValueError("tupleList")
    heights = np.array(words[1::2], dtype=float)
    heights[~((heights > LOWEST) & (heights < HIGHEST))] = np.nan
    if "海水" in listed:  # sound runs over the sea's surface, which is given no height
        kinds = np.array(words[::2])
        heights[(kinds == "海水底面") | ((kinds == "海水面") & np.isnan(heights))] = 0
    return heights


def _grid(sheet: _Sheet, crs: CRS) -> HeightGrid:
    def read(column: int, row: int, columns: int, rows: int) -> np.ndarray:
        return sheet.heights[row : row + rows, column : column + columns]

    (west, north), (rows, columns) = sheet.corner, sheet.heights.shape
    geotransform = west, sheet.step[0], 0.0, north, 0.0, sheet.step[1]
    return HeightGrid(crs, geotransform, (columns, rows), read)
