"""Keeps the inputs that are files or folders, such as the ground heights, byte for byte.

Each file is a list of pieces that are named by their content, so none is stored twice.
"""

from __future__ import annotations

import glob
import hashlib
import re
import sqlite3
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import Any
from xml.sax.saxutils import escape, unescape  # nosec B406: neither parses

from ...common.errors import InputError
from ...common.files import with_companions
from ...common.messages import tr
from ...inputs.sources.elevation.elevation_layer import LayerPath, LayerSettings

_PIECE = 1 << 22  # bytes
_IN_ARCHIVE = re.compile(r"(/vsi(?:zip|gzip|tar)/)/?(.+)")
_SOURCE = re.compile(r"<(Source(?:Filename|Dataset))([^>]*)>([^<]+)<")  # of a virtual raster
# Beside a raster, these may hold its place, its CRS or its header.
_SIDECARS = (".prj", ".hdr", ".wld", ".tfw", ".tifw", ".pgw", ".blw", ".sgrd", ".ige")


def store_file(database: sqlite3.Connection, given: Path | str) -> dict[str, Any]:
    """What `restore_file` needs. `pieces` is by name, within the folder that is restored."""
    prefix, path, member = _located(given)
    pieces = {name: _store(database, content) for name, content in _contents(path, "")}
    settings = getattr(given, "settings", None)
    return {"file": path.name, "via": prefix, "member": member, "layer": settings, "pieces": pieces}


def restore_file(database: sqlite3.Connection, stored: dict[str, Any], folder: Path) -> Path:
    for name, digests in stored["pieces"].items():
        (file := _inside(folder, name)).parent.mkdir(parents=True, exist_ok=True)
        with file.open("wb") as stream:
            for digest in digests:
                query = "SELECT content FROM menteki_files WHERE digest = ?"
                if not (found := database.execute(query, [digest]).fetchone()):
                    raise sqlite3.DatabaseError(f"a piece of {name} is missing")
                stream.write(zlib.decompress(found[0]))
    path = Path(stored["via"] + _inside(folder, stored["file"]).as_posix(), stored["member"])
    if stored["layer"]:
        (no_data, *scale), path = stored["layer"], LayerPath(path)
        path.settings = LayerSettings(tuple(map(tuple, no_data)), *scale)
    return path


def check_file(given: Path | str) -> None:
    """Refuses one that could not be kept."""
    for _ in _contents(_located(given)[1], ""):
        pass


def _inside(folder: Path, name: str) -> Path:
    if not (path := (folder / name).resolve()).is_relative_to(folder.resolve()):
        raise sqlite3.DatabaseError(f"{name} is no file name")
    return path


def _located(given: Path | str) -> tuple[str, Path, str]:
    """GDAL's prefix for an archive, the file on the disk, and the name within it."""
    prefix, path = "", Path(given)
    if found := _IN_ARCHIVE.match(path.as_posix()):
        prefix, path = found[1], Path(found[2] if found[2][1:2] == ":" else f"/{found[2]}")
    for file in (path, *(path.parents if prefix else ())):
        if file.is_file() or (file.is_dir() and not prefix):
            return prefix, file.absolute(), path.relative_to(file).as_posix()
    raise InputError(
        tr(
            "{path} is not a file on this computer, so the ledger cannot keep it. Save it as one.",
            path=given,
        )
    )


def _contents(path: Path, under: str) -> Iterator[tuple[str, Path | bytes]]:
    """The name and the content of everything that is read when the path is."""
    if path.is_dir():
        for file in sorted(path.rglob("*")):
            name = PurePosixPath(under, file.relative_to(path.parent).as_posix())
            # The folder may hold the ledger itself, and what a run is writing.
            is_ours = ".gpkg" in file.name.lower() or ".menteki-" in str(name)
            if file.is_file() and not is_ours:
                yield str(name), file
        return
    namesakes = path.parent.glob(f"{glob.escape(path.stem)}.*")
    beside = {*with_companions(path), *(f for f in namesakes if f.suffix.lower() in _SIDECARS)}
    yield from ((f"{under}{file.name}", file) for file in sorted(beside - {path}))
    if path.suffix.lower() != ".vrt":
        yield f"{under}{path.name}", path
        return
    sources: dict[Path, str] = {}

    def moved(found: re.Match) -> str:
        source = Path(unescape(found[3]))
        prefix, file, member = _located(path.parent / source if '"1"' in found[2] else source)
        place = PurePosixPath(
            sources.setdefault(file, f"sources/{len(sources)}"), file.name, member
        )
        return f'<{found[1]} relativeToVRT="1">{escape(prefix + str(place))}<'

    yield f"{under}{path.name}", _SOURCE.sub(moved, path.read_text(encoding="utf-8")).encode()
    for file, folder in sources.items():
        yield from _contents(file, f"{under}{folder}/")


def _store(database: sqlite3.Connection, content: Path | bytes) -> list[str]:
    digests = []
    for piece in _pieces(content):
        digests.append(digest := hashlib.sha256(piece).hexdigest())
        if not database.execute(
            "SELECT 1 FROM menteki_files WHERE digest = ?", [digest]
        ).fetchall():
            row = digest, zlib.compress(piece, 1)
            database.execute("INSERT INTO menteki_files VALUES (?, ?)", row)
    return digests


def _pieces(content: Path | bytes) -> Iterator[bytes]:
    if isinstance(content, bytes):
        yield content
        return
    with content.open("rb") as stream:
        while piece := stream.read(_PIECE):
            yield piece
