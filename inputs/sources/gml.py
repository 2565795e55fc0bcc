"""Reads PLATEAU's CityGML and 基盤地図情報 GML as published, singly or zipped.

GDAL's reader leaves a .gfs file beside the input, and takes a building's solid for its outline.
"""

from __future__ import annotations

import codecs
import contextlib
import re
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any
from xml.etree import ElementTree  # nosec B405

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS
from pyproj.exceptions import CRSError

from ...assessment.geometry.plane import polygonal
from ...common.errors import InputError
from ...common.messages import tr
from ...common.options import check_choice
from ...common.runner import Runner
from ..tables.files import check_size, marked_encoding, too_large
from .formats import UNREADABLE_ZIP, damaged, gml_members, is_own_format

LARGEST_GML = 4000  # MB, unzipped
_CHUNK = 1 << 20
_DECLARED = re.compile(rb"""<\?xml[^>]*encoding=["']([\w-]+)""")
_FGD_DATUMS = {"jgd2000": 4612, "jgd2011": 6668, "jgd2024": 6668}
_ATTRIBUTES = {
    "Building": ("buildingID", "name", "class", "usage", "measuredHeight", "storeysAboveGround"),
    "UseDistrict": ("function",),
    "BldA": ("type", "name"),
    "Road": ("function",),
    "RdEdg": ("type",),
}
_FEATURES = {
    "buildings": ("Building", "BldA"),
    "zones": ("UseDistrict",),
    "edges": ("Road", "RdEdg"),
}
_NUMBERS = {"measuredHeight", "storeysAboveGround"}
_OUTLINES = (  # the best first
    *("area", "lod0FootPrint", "lod0RoofEdge", "GroundSurface", "lod1Solid"),
    *("lod1MultiSurface", "lod0MultiSurface", "RoofSurface"),
)

Element = ElementTree.Element


def read_own_format(
    path: Path | str,
    runner: Runner | None = None,
    *,
    wanted: str | None = None,
    member: str | None = None,
) -> gpd.GeoDataFrame | None:
    """The file's buildings or zoning, numbered from 1; None for a file of any other format.

    Of a zip, the `wanted` "buildings" (the default), "zones" or "edges" are read, or one `member`.
    """
    path = Path(path)
    if wanted is not None:
        check_choice("wanted", wanted, _FEATURES)
    if not is_own_format(path, member):
        return None
    runner = runner or Runner()
    frames: list[gpd.GeoDataFrame] = []
    kinds = _FEATURES[wanted] if wanted else _FEATURES["buildings"] + _FEATURES["zones"]
    with _streams(path, wanted or "buildings", member) as (streams, size):
        done = 0

        def advance(count: int) -> None:
            nonlocal done
            done += count
            runner.report(min(done / size, 1))

        for name, stream in streams:
            if (frame := _read(stream, name, kinds, advance)) is not None:
                frames.append(frame.to_crs(frames[0].crs) if frames else frame)
    if not frames and wanted == "zones":
        raise InputError(
            tr(
                "{file} holds no zoning (用途地域). Choose PLATEAU's urf file, or a zip with it.",
                file=path.name,
            )
        )
    if not frames and wanted == "edges":
        raise InputError(
            tr(
                "{file} holds no road edges. Choose PLATEAU's tran file, or the RdEdg file of "
                "基盤地図情報.",
                file=path.name,
            )
        )
    if not frames:
        raise InputError(
            tr(
                "{file} holds no building outlines or zoning. Choose PLATEAU's bldg or urf file, "
                "or the BldA file of 基盤地図情報.",
                file=path.name,
            )
        )
    frame = pd.concat(frames, ignore_index=True)
    frame.index += 1
    frame.attrs["name"] = path.name
    return frame


@contextlib.contextmanager
def _streams(
    path: Path, wanted: str, member: str | None
) -> Iterator[tuple[Iterator[tuple[str, IO[bytes]]], int]]:
    if path.suffix.lower() != ".zip":
        check_size(path, LARGEST_GML)
        with path.open("rb") as stream:
            yield iter([(path.name, stream)]), path.stat().st_size
        return
    try:
        with zipfile.ZipFile(path) as archive:
            size = sum(entry.file_size for _, _, entry in gml_members(archive, wanted, member))
            if size > LARGEST_GML * 1e6:
                raise too_large(path.name, size / 1e6, LARGEST_GML)
            found = gml_members(archive, wanted, member)
            yield ((name, holder.open(entry)) for name, holder, entry in found), size
    except UNREADABLE_ZIP as error:
        raise damaged(path.name, error) from None


def _read(
    stream: IO[bytes], name: str, kinds: tuple[str, ...], advance: Callable[[int], None]
) -> gpd.GeoDataFrame | None:
    rows, shapes, system = [], [], None
    try:
        for element in _members(stream, advance):
            if system is None:
                system = next(filter(None, (e.get("srsName") for e in element.iter())), None)
            feature = (
                element[0] if _tag(element) == "cityObjectMember" and len(element) else element
            )
            if _tag(feature) in kinds:
                rows.append(_attributes(feature))
                shapes.append(_outline(feature, 2 if _tag(feature) == "BldA" else 3))
    except (ElementTree.ParseError, ValueError, LookupError, zipfile.BadZipFile) as error:
        raise damaged(name, error) from None
    if not rows:
        return None
    crs, outlines = _crs(system or ""), np.array(shapes, dtype=object)
    if crs is not None and crs.axis_info[0].direction == "north":
        outlines = shapely.transform(outlines, lambda xy: xy[:, ::-1])
    return gpd.GeoDataFrame(pd.DataFrame(rows), geometry=outlines, crs=crs)


def _members(stream: IO[bytes], advance: Callable[[int], None]) -> Iterator[Element]:
    """The root's children, one at a time, so that memory does not grow with the file."""
    chunk = stream.read(_CHUNK)
    declared = found[1].decode().lower() if (found := _DECLARED.match(chunk)) else "utf-8"
    # Files that say Shift_JIS use Windows' additions to it, and the XML parser knows neither.
    windows = declared.replace("-", "_") in ("shift_jis", "sjis", "windows_31j")
    encoding = marked_encoding(chunk) or ("cp932" if windows else declared)
    decoder = codecs.getincrementaldecoder(encoding)()
    parser: Any = ElementTree.XMLPullParser(("start", "end"))
    root, depth, prologue = None, 0, ""
    while chunk:
        text = decoder.decode(chunk)
        # Neither format declares entities, by which a small file could fill the memory.
        if root is None and "<!DOCTYPE" in (prologue := prologue[-10:] + text):
            raise ValueError("DOCTYPE")
        parser.feed(text)
        for event, element in parser.read_events():
            depth += 1 if event == "start" else -1
            if root is None:
                root = element
            elif event == "end" and depth == 1:
                yield element
                root.remove(element)
        advance(len(chunk))
        chunk = stream.read(_CHUNK)
    parser.close()


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attributes(feature: Element) -> dict[str, Any]:
    identifier = next((value for key, value in feature.items() if key.endswith("}id")), None)
    row: dict[str, Any] = {"gml_id": identifier}
    for name in _ATTRIBUTES[_tag(feature)]:
        # A building made of parts may leave its height and floors to them.
        deeper = name in _NUMBERS or name == "buildingID"
        found = feature.findall(f"{{*}}{name}") or (
            feature.findall(f".//{{*}}{name}") if deeper else []
        )
        texts = [text for element in found if (text := (element.text or "").strip())]
        if name in _NUMBERS:
            known = [number for number in map(float, texts) if abs(number) != 9999]
            row[name] = max(known, default=np.nan)
        else:
            row[name] = ",".join(texts) or None
    if "buildingID" in row and row["buildingID"] is None:  # the first editions
        row["buildingID"] = feature.findtext("{*}stringAttribute[@name='建物ID']/{*}value")
    return row


def _outline(feature: Element, dimension: int) -> shapely.Geometry | None:
    if _tag(feature) == "RdEdg":
        numbers = " ".join(one.text or "" for one in feature.iterfind(".//{*}posList")).split()
        points = np.array(numbers, dtype=float).reshape(-1, 2)
        return shapely.LineString(points) if len(points) > 1 else None
    for name in _OUTLINES:
        faces = [
            _polygon(face, dimension)
            for holder in feature.iterfind(f".//{{*}}{name}")
            for face in holder.iter()
            if _tag(face) in ("Polygon", "PolygonPatch")
        ]
        if len(faces) == 1:
            return faces[0]
        if faces:
            # Seen from above, walls have no area, and roof and floor coincide.
            with np.errstate(invalid="ignore"):
                return shapely.union_all(polygonal(shapely.make_valid(faces)))
    return None


def _polygon(face: Element, dimension: int) -> shapely.Geometry:
    rings = []
    for boundary in (*face.iterfind("{*}exterior"), *face.iterfind("{*}interior")):
        lists = boundary.findall(".//{*}posList") or boundary.findall(".//{*}pos")
        numbers = " ".join(element.text or "" for element in lists).split()
        size = int(lists[0].get("srsDimension", dimension))
        rings.append(np.array(numbers, dtype=float).reshape(-1, size)[:, :2])
    return shapely.Polygon(rings[0], rings[1:])


def _crs(name: str) -> CRS | None:
    """The horizontal CRS; None lets the layer's check say that there is none."""
    code = next((code for datum, code in _FGD_DATUMS.items() if datum in name.lower()), None)
    try:
        crs = CRS.from_epsg(code or re.split(r"[:/#]", name)[-1])
    except CRSError:
        return None
    return CRS.from_epsg(crs.sub_crs_list[0].to_epsg()) if crs.is_compound else crs
