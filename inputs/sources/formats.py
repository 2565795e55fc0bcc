"""Tells the files that Menteki reads itself from all others. Needs no numerical package."""

from __future__ import annotations

import contextlib
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from ...common.errors import InputError
from ...common.messages import tr
from ...common.options import LINES, POINTS, POLYGONS

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".rnd", ".xlsx", ".xlsm")  # .rnd is RION's CSV
OSM_SUFFIXES = (".pbf", ".osm")
UNREADABLE_ZIP = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError)  # the last if encrypted
_NAMESPACES = (b"www.opengis.net/citygml", b"fgd.gsi.go.jp/spec")
_MEMBERS = {
    "buildings": re.compile(r"(-BldA-[^/]*\.xml|_bldg_[^/]*\.gml)$", re.IGNORECASE),
    "zones": re.compile(r"_urf_[^/]*\.gml$", re.IGNORECASE),
    "edges": re.compile(r"(-RdEdg-[^/]*\.xml|_tran_[^/]*\.gml)$", re.IGNORECASE),
}
# The best first: a download often holds the same layer in several formats.
_LAYER_SUFFIXES = (".gpkg", ".shp", ".fgb", ".geojson", ".tab", ".kml", ".dxf", ".gml", ".csv")
_DEEPEST = 3  # zips within zips
_LARGEST_HELD = 500_000_000  # bytes of an inner zip that is read into memory
_OSM_LAYERS = {POINTS: "points", LINES: "lines", POLYGONS: "multipolygons"}

Member = tuple[str, zipfile.ZipFile, zipfile.ZipInfo]  # with its path through the inner zips


def is_own_format(path: Path, member: str | None = None) -> bool:
    """Whether the file is CityGML or 基盤地図情報 GML, or a zip that holds some."""
    with contextlib.suppress(OSError, ValueError, *UNREADABLE_ZIP):
        if path.suffix.lower() == ".zip":
            with zipfile.ZipFile(path) as archive:
                if member is None:
                    names = (name for name, _, _ in members(archive))
                    return any(kind.search(n) for n in names for kind in _MEMBERS.values())
                for _, holder, entry in gml_members(archive, "", member):
                    with holder.open(entry) as file:
                        return _has_namespace(file.read(20_000))
        elif path.suffix.lower() in (".gml", ".xml", ".citygml"):
            with path.open("rb") as plain:
                return _has_namespace(plain.read(20_000))
    return False


def own_features(name: str) -> str:
    """What the input of this name wants of such a file."""
    return name if name in _MEMBERS else "buildings"


def _has_namespace(head: bytes) -> bool:
    return any(namespace in head.replace(b"\0", b"") for namespace in _NAMESPACES)  # or UTF-16


def members(archive: zipfile.ZipFile, depth: int = 0) -> Iterator[Member]:
    """Every file, those of inner zips too. Each can be opened until the next is asked for."""
    for entry in archive.infolist():
        name = entry.filename.replace("\\", "/")
        if name.startswith("__MACOSX"):
            continue
        if not name.lower().endswith(".zip") or depth == _DEEPEST:
            yield name, archive, entry
            continue
        with archive.open(entry) as stream:
            # Going back in a compressed stream means unpacking it again from its start.
            content = stream if entry.file_size > _LARGEST_HELD else io.BytesIO(stream.read())
            with zipfile.ZipFile(content) as inner:
                yield from ((f"{name}/{n}", *rest) for n, *rest in members(inner, depth + 1))  # type: ignore[misc]


def gml_members(archive: zipfile.ZipFile, wanted: str, member: str | None) -> Iterator[Member]:
    """The one that is named, or else those that hold what is wanted."""
    for found in members(archive):
        named = member in (found[0], found[0].rpartition("/")[2])
        if named or (member is None and _MEMBERS[wanted].search(found[0])):
            yield found


def zipped_file(path: Path, member: str | None, usual_name: str) -> str:
    """GDAL's address of the layer file in a zip: the one named, or the only one."""
    try:
        with zipfile.ZipFile(path) as archive:
            names = [name for name, _, _ in members(archive)]
    except (OSError, *UNREADABLE_ZIP) as error:
        raise damaged(path.name, error) from None
    files = [name for end in _LAYER_SUFFIXES for name in names if name.lower().endswith(end)]
    whole = f"/vsizip/{path.resolve().as_posix()}"
    if not files:
        return whole  # GDAL knows more formats
    best = [name for name in files if Path(name).suffix == Path(files[0]).suffix]
    wanted = member or usual_name
    found = [name for name in files if wanted in (name, Path(name).name, Path(name).stem)]
    if not found and (member or len(best) != 1):
        raise InputError(
            tr(
                "{file} does not hold just one layer file, but: {layers}. Choose one of them, or "
                "unpack the zip.",
                file=path.name,
                layers=", ".join(best[:10]),
            )
        )
    first, *inner = re.split(r"(?<=\.[zZ][iI][pP])/", (found or best)[0])
    address = f"{whole}/{first}"
    for part in inner:
        address = f"/vsizip/{{{address}}}/{part}"
    return address


def damaged(name: str, error: Exception) -> InputError:
    return InputError(
        tr("{file} is damaged or cut short ({reason}). Download it again.", file=name, reason=error)
    )


def osm_layer(path: Path, kind: str) -> str | None:
    """The layer of an OpenStreetMap file that has this kind of geometry; None for other files."""
    return _OSM_LAYERS.get(kind) if path.suffix.lower() in OSM_SUFFIXES else None
