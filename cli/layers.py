"""Reads and writes vector files as QGIS does, through pyogrio or else Fiona."""

from __future__ import annotations

import contextlib
import datetime as dt
import importlib.util
import logging
import warnings
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from shapely.errors import GEOSException

from ..common.errors import InputError
from ..common.files import cut_short
from ..common.messages import tr
from ..common.names import names_beside, short_names
from ..inputs.sources.formats import OSM_SUFFIXES, own_features, zipped_file
from ..inputs.sources.geopackage import read_rows
from ..inputs.sources.gml import read_own_format
from ..inputs.sources.rows import (
    ARC_STEP,
    RAW_TEXT,
    Rows,
    as_typed,
    frame_of,
    looks_garbled,
    recoded,
    sound_shape,
    wkb_kinds,
)
from ..library.writing.cells import check_flatgeobuf, check_shapefile_table, plain_cells
from ..library.writing.geopackage import write_geopackage
from ..library.writing.text_table import write_csv

_HAS_PYOGRIO = importlib.util.find_spec("pyogrio") is not None
_DRIVERS = {".shp": "ESRI Shapefile", ".geojson": "GeoJSON", ".fgb": "FlatGeobuf"}
_UNSURE_ENCODING = (".shp", ".dbf", ".zip", ".csv")
# Fiona and an older pyogrio would skip a column of lists.
_GDAL_OPTIONS = {"OGR_ARC_STEPSIZE": str(ARC_STEP), "OGR_GEOJSON_ARRAY_AS_STRING": "YES"}
_Z_AND_M = (0, 1000, 2000, 3000, 0x80000000)  # what they add to the code of a type
_STRAIGHT_TYPES = {
    **dict.fromkeys((8, 9, 13), "LineString"),
    **dict.fromkeys((10, 14, 17), "Polygon"),
    11: "MultiLineString",
    **dict.fromkeys((12, 15, 16), "MultiPolygon"),
}


def read_layer(path: Path, layer: str | None, usual_name: str) -> pd.DataFrame:
    """Indexed by feature id, as QGIS numbers them. Of several layers, that of the usual name.

    In a zip, `layer` may name a file.
    """
    if (own := read_own_format(path, wanted=own_features(usual_name), member=layer)) is not None:
        return own
    address = str(path)
    if path.suffix.lower() == ".zip":
        address, layer = zipped_file(path, layer, usual_name), None
    try:
        names = _layer_names(address)
        layer = layer or (names[0] if len(names) == 1 else usual_name)
        if layer not in names:
            raise InputError(
                tr(
                    "{path} has the layers {layers}. Name one, as in {path}:LAYER.",
                    path=path,
                    layers=", ".join(names),
                )
            )
        rows, crs, spatial = _decoded(address, layer)
    except InputError:
        raise
    except Exception as error:  # each library has a family of its own
        raise InputError(
            tr("{path} cannot be read as a layer: {reason}", path=path, reason=error)
        ) from None
    frame = frame_of(as_typed(rows) if address.lower().endswith(".csv") else rows, crs, spatial)
    frame.attrs["name"] = layer
    return frame


def _layer_names(address: str) -> list[str]:
    if _HAS_PYOGRIO:
        import pyogrio

        return [name for name, _ in pyogrio.list_layers(address) if name != "layer_styles"]
    import fiona

    return [name for name in fiona.listlayers(address) if name != "layer_styles"]


def _decoded(address: str, layer: str) -> tuple[Rows, Any, bool]:
    """The rows, their CRS, and whether they have geometry."""
    read = _through_pyogrio if _HAS_PYOGRIO else _through_fiona
    if not address.lower().endswith(_UNSURE_ENCODING):
        return read(address, layer, None)
    as_named = None
    with contextlib.suppress(UnicodeError):  # a fixed width may have cut a character in half
        as_named = read(address, layer, None)
        cut = any(isinstance(cell, bytes) for column in as_named[0].columns for cell in column)
        if not (cut or looks_garbled(as_named[0])):
            return as_named
    raw, crs, spatial = read(address, layer, RAW_TEXT)
    mended = recoded(raw)
    return (mended[0], crs, spatial) if mended else as_named or (raw, crs, spatial)


def _through_pyogrio(address: str, layer: str, encoding: str | None) -> tuple[Rows, Any, bool]:
    from pyogrio import raw, set_gdal_config_options

    set_gdal_config_options(_GDAL_OPTIONS)
    meta, ids, wkb, columns = raw.read(
        address, layer=layer, encoding=encoding, return_fids=True, datetime_as_string=True
    )
    shapes = [] if wkb is None else [shape or b"" for shape in wkb]
    cells = list(map(_as_declared, columns, meta["dtypes"]))
    rows = Rows(ids.tolist(), shapes, list(meta["fields"]), cells)
    return rows, meta["crs"], wkb is not None


def _as_declared(column: np.ndarray, declared: str) -> np.ndarray:
    """pyogrio makes floats of whole numbers and booleans among which there is a null, and
    keeps a time's zone only in text."""
    if column.dtype.kind == "M":
        return column.astype(object)
    if str(declared).startswith("datetime"):
        with contextlib.suppress(ValueError):
            texts = (cell and cell.replace("/", "-").replace("Z", "+00:00") for cell in column)
            kind = dt.date if str(declared).endswith("[D]") else dt.datetime
            return np.array([text and kind.fromisoformat(text) for text in texts], object)
    if column.dtype.kind != "f" or not str(declared).startswith(("int", "bool")):
        return column
    null = np.isnan(column)
    return np.where(null, np.array(None), np.nan_to_num(column).astype(declared).astype(object))


def _through_fiona(address: str, layer: str, encoding: str | None) -> tuple[Rows, Any, bool]:
    import fiona

    for driver in ("OSM", "ODS", "XLS", "KML", "LIBKML"):  # GDAL's, which Fiona does not list
        fiona.supported_drivers.setdefault(driver, "r")
    # Fiona straightens the features of a curve type, but refuses a layer that declares one.
    for code, name in _STRAIGHT_TYPES.items():
        for more in _Z_AND_M:
            fiona.ogrext.GEOMETRY_TYPES.setdefault(code + more, name)
    with (
        fiona.Env(**_GDAL_OPTIONS),
        fiona.open(address, layer=layer, encoding=encoding) as source,
        _reading_all(address),
    ):
        crs, spatial = source.crs_wkt or None, source.schema["geometry"] != "None"
        names = list(source.schema["properties"])
        if source.driver == "GPKG" and spatial:
            rows = read_rows(Path(address), layer, names, None)
            if rows and ((kinds := wkb_kinds(rows.wkb)) % 1000 < 7).all() and kinds.max() < 2000:
                return rows, crs, spatial
        features = [feature for feature in source]  # noqa: C416 (list() would ask for a count)
    shapes = [_wkb(feature["geometry"]) for feature in features]
    columns = [[feature["properties"][name] for feature in features] for name in names]
    return Rows([int(feature["id"]) for feature in features], shapes, names, columns), crs, spatial


@contextlib.contextmanager
def _reading_all(address: str) -> Iterator[None]:
    """Fiona only logs that GDAL gave up on a large OpenStreetMap file, and ends early."""
    failures: list[logging.LogRecord] = []
    handler, log = logging.Handler(logging.ERROR), logging.getLogger("fiona")
    handler.emit = failures.append  # type: ignore[assignment]
    log.addHandler(handler)
    try:
        yield
    finally:
        log.removeHandler(handler)
    if failures and address.lower().endswith(OSM_SUFFIXES):
        raise InputError(
            tr(
                "{path} is damaged, or too large for Fiona. Install pyogrio, or save the layer "
                "as a GeoPackage first.",
                path=address,
            )
        )


def _wkb(geometry: Any) -> bytes:
    if geometry is None:
        return b""
    try:
        shape = shapely.geometry.shape(geometry)
    except (ValueError, GEOSException):
        shape = sound_shape(geometry["type"], geometry.get("coordinates"))
    return b"" if shape is None else shape.wkb


def write_layers(path: Path, frames: Mapping[str, pd.DataFrame]) -> None:
    """Into one GeoPackage, or a single frame into a file of another kind."""
    suffix = path.suffix.lower()
    for layer, frame in frames.items():
        table = pd.DataFrame(frame).drop(columns="geometry", errors="ignore")
        if suffix == ".csv":
            write_csv(path, table)
        elif suffix == ".gpkg":
            shapes = np.asarray(frame["geometry"]) if "geometry" in frame else None
            write_geopackage(path, layer, table, shapes, getattr(frame, "crs", None))
        else:
            # A GeoPackage keeps the name fid for its own numbers, and these files may become one.
            frame = frame.rename(columns=names_beside(table.columns, ["fid"]))
            check_flatgeobuf(path, frame.get("geometry", [None] * len(frame)))
            frame = _with_plain_columns(frame, suffix)
            if suffix == ".shp":
                frame = frame.set_axis(short_names(frame.columns), axis=1)
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", ".*(empty DataFrame|'crs' was not provided)")
                warnings.filterwarnings("ignore", "Column names longer")
                try:
                    _write(frame.reset_index(drop=True), path, _DRIVERS[suffix])
                except Exception as error:  # each library has a family of its own
                    raise OSError(f"{path.name}: {error}") from None
            check_shapefile_table(path, len(frame))
            if len(frame) and _count(path) < len(frame):
                raise cut_short(path)


def _count(path: Path) -> int:
    """Of the features that can be read back."""
    try:
        address = str(path if path.exists() else path.with_suffix(".dbf"))  # a table has no .shp
        return len(_decoded(address, _layer_names(address)[0])[0].ids)
    except Exception:  # each library has a family of its own
        return 0


def _with_plain_columns(frame: pd.DataFrame, suffix: str) -> pd.DataFrame:
    """With text for bytes, and for the dates and times that the format or library would refuse."""
    kinds = {name: pd.api.types.infer_dtype(column) for name, column in frame.items()}
    odd = ("bytes", "date", "time", *(("datetime", "datetime64") * (suffix == ".shp")))
    texts = [name for name, kind in kinds.items() if kind in odd and name != "geometry"]
    return frame.assign(**{name: plain_cells(frame[name]) for name in texts})


def _write(frame: pd.DataFrame, path: Path, driver: str) -> None:
    if _HAS_PYOGRIO:
        import pyogrio

        pyogrio.write_dataframe(frame, path, driver=driver, encoding="UTF-8")
        return
    if not isinstance(frame, gpd.GeoDataFrame):
        frame = gpd.GeoDataFrame(frame, geometry=gpd.GeoSeries([None] * len(frame)))
    schema = gpd.io.file.infer_schema(frame)
    if frame.geometry.isna().all() and len(frame):
        schema["geometry"] = "None"
    frame.to_file(path, driver=driver, schema=schema, encoding="UTF-8")
