"""Tells the files that `gml.py` reads from all others. Needs no numerical package."""

from __future__ import annotations

import re
import zipfile
from pathlib import Path

TABLE_SUFFIXES = (".csv", ".tsv", ".txt")
_NAMESPACES = (b"www.opengis.net/citygml", b"fgd.gsi.go.jp/spec")
_BUILDING_FILE = re.compile(r"(-BldA-[^/]*\.xml|_bldg_[^/]*\.gml)$", re.IGNORECASE)


def is_own_format(path: Path, member: str | None = None) -> bool:
    """Whether the file is CityGML or 基盤地図情報 GML, or a zip of their building files."""
    suffix = path.suffix.lower()
    try:
        if suffix == ".zip":
            with zipfile.ZipFile(path) as archive:
                return bool(gml_members(archive))
        if suffix in (".gml", ".xml", ".citygml"):
            with path.open("rb") as file:
                head = file.read(20_000).replace(b"\0", b"")  # also in UTF-16
            return any(namespace in head for namespace in _NAMESPACES)
    except (OSError, ValueError, zipfile.BadZipFile):
        return False
    return False


def gml_members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [
        member
        for member in archive.infolist()
        if _BUILDING_FILE.search(member.filename) and not member.filename.startswith("__MACOSX")
    ]
