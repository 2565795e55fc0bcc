"""Puts layers into a GeoPackage that holds others too: all of them, or none."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from osgeo import gdal

from ...common.scratch import Scratch
from ...library.writing.gdal_errors import done, failures_raised


@contextlib.contextmanager
def adding_layers(new: Path, target: Path) -> Iterator[Callable[[], None]]:
    """Copies every layer of `new` in one transaction, and gives the function that commits it."""
    files = [_opened(new), _opened(target, gdal.OF_UPDATE)]
    try:
        done(files[1].StartTransaction)
        _copy(files, _names(files[0]))
        files[0] = None
        yield lambda: done(files[1].CommitTransaction)
    finally:
        files.clear()  # closes them, which drops what was not committed


def keep_layers(new: Path, target: Path, scratch: Scratch) -> Callable[[], None]:
    """Copies the layers that those of `new` will replace aside, and gives the function that
    puts them back. A copy of the whole file would undo others' edits to its other layers."""
    added = {name.lower() for name in _names(_opened(new))}
    replaced = [name for name in _names(_opened(target)) if name.lower() in added]
    kept = scratch.folder / "kept.gpkg"
    if replaced:
        create = gdal.GetDriverByName("GPKG").Create
        _replace([_opened(target), done(create, str(kept), 0, 0, 0, gdal.GDT_Unknown)], replaced)

    def put_back() -> None:
        scratch.old.mkdir(exist_ok=True)
        old = scratch.old / target.name  # where it stays if this fails
        files = [_opened(kept.replace(old)) if replaced else None, _opened(target, gdal.OF_UPDATE)]
        _replace(files, replaced, added)
        old.unlink(missing_ok=True)

    return put_back


def _opened(path: Path, flags: int = 0) -> gdal.Dataset:
    return done(gdal.OpenEx, str(path), gdal.OF_VECTOR | flags)


def _names(file: gdal.Dataset) -> list[str]:
    return [file.GetLayerByIndex(number).GetName() for number in range(file.GetLayerCount())]


def _replace(files: list, names: Sequence[str], dropped: set[str] | None = None) -> None:
    try:
        done(files[1].StartTransaction)
        for number, name in reversed(list(enumerate(_names(files[1])))):
            if name.lower() in (dropped or ()):
                done(files[1].DeleteLayer, number)
        _copy(files, names)
        done(files[1].CommitTransaction)
    finally:
        files.clear()


def _copy(files: list, names: Sequence[str]) -> None:
    """From the first file to the second. The list alone holds them, so that it can close them."""
    for name in names:
        layer = files[0].GetLayerByName(name)
        columns = {"FID": layer.GetFIDColumn(), "GEOMETRY_NAME": layer.GetGeometryColumn()}
        options = ["OVERWRITE=YES", *(f"{key}={value}" for key, value in columns.items() if value)]
        with failures_raised():
            copy = done(
                files[1].CreateLayer, name, layer.GetSpatialRef(), layer.GetGeomType(), options
            )
            for field in layer.schema:
                done(copy.CreateField, field)
            for feature in layer:
                done(copy.CreateFeature, feature)
            done(copy.SyncToDisk)  # or GDAL would write the index and counts after a failed commit
