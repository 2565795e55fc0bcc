"""Puts layers into a GeoPackage that holds others too: all of them, or none."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal


@contextlib.contextmanager
def adding_layers(new: Path, target: Path) -> Iterator[Callable[[], None]]:
    """Copies every layer of `new` in one transaction, and gives the function that commits it."""
    files = [
        _done(gdal.OpenEx, str(new), gdal.OF_VECTOR),
        _done(gdal.OpenEx, str(target), gdal.OF_VECTOR | gdal.OF_UPDATE),
    ]
    try:
        _done(files[1].StartTransaction)
        for number in range(files[0].GetLayerCount()):
            _copy(files, number)
        yield lambda: _done(files[1].CommitTransaction)
    finally:
        files.clear()  # closes them, which drops what was not committed


def _copy(files: list, number: int) -> None:
    layer = files[0].GetLayerByIndex(number)
    described = layer.GetName(), layer.GetSpatialRef(), layer.GetGeomType(), ["OVERWRITE=YES"]
    copy = _done(files[1].CreateLayer, *described)
    for field in layer.schema:
        _done(copy.CreateField, field)
    for feature in layer:
        _done(copy.CreateFeature, feature)


def _done(call: Callable, *arguments: Any) -> Any:
    """Whether GDAL raises or returns its errors depends on the other plugins."""
    try:
        result = call(*arguments)
    except RuntimeError as error:
        raise OSError(str(error)) from None
    if result is None or (isinstance(result, int) and result):
        raise OSError(gdal.GetLastErrorMsg())
    return result
