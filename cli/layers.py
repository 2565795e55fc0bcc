"""Reads and writes vector files, through pyogrio or, with an older geopandas, Fiona."""

from __future__ import annotations

import importlib.util
import warnings
from collections.abc import Mapping
from pathlib import Path

import geopandas as gpd
import pandas as pd

from ..common.errors import InputError
from ..common.messages import tr
from ..common.names import names_beside
from ..inputs.sources.gml import read_own_format
from ..inputs.tables.encoding import shapefile_encoding

_HAS_PYOGRIO = importlib.util.find_spec("pyogrio") is not None
_DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON", ".fgb": "FlatGeobuf"}


def read_layer(path: Path, layer: str | None, usual_name: str) -> pd.DataFrame:
    """Indexed by feature id, as QGIS numbers them. Of several layers, that of the usual name."""
    if (own := read_own_format(path)) is not None:
        return own
    try:
        names = _layer_names(path)
        layer = layer or (names[0] if len(names) == 1 else usual_name)
        if layer not in names:
            raise InputError(
                tr(
                    "{path} has the layers {layers}. Name one, as in {path}:LAYER.",
                    path=path,
                    layers=", ".join(names),
                )
            )
        frame = _read(path, layer, shapefile_encoding(path))
    except InputError:
        raise
    except Exception as error:  # each library has a family of its own
        raise InputError(
            tr("{path} cannot be read as a layer: {reason}", path=path, reason=error)
        ) from None
    frame.attrs["name"] = layer
    return frame


def _layer_names(path: Path) -> list[str]:
    if _HAS_PYOGRIO:
        import pyogrio

        return [name for name, _ in pyogrio.list_layers(path) if name != "layer_styles"]
    import fiona

    return [name for name in fiona.listlayers(path) if name != "layer_styles"]


def _read(path: Path, layer: str, encoding: str | None) -> pd.DataFrame:
    if _HAS_PYOGRIO:
        import pyogrio

        return pyogrio.read_dataframe(
            path, layer=layer, encoding=encoding, fid_as_index=True
        ).rename_axis(None)
    import fiona

    with fiona.open(path, layer=layer, encoding=encoding) as source:
        features, columns = list(source), [*source.schema["properties"], "geometry"]
        frame = gpd.GeoDataFrame.from_features(features, source.crs_wkt or None, columns)
    return frame.set_axis([int(feature["id"]) for feature in features])


def write_layers(path: Path, frames: Mapping[str, pd.DataFrame]) -> None:
    """Into one GeoPackage, or a single frame into a file of another kind."""
    for layer, frame in frames.items():
        if path.suffix.lower() == ".csv":
            # With the mark that makes Excel read it as UTF-8.
            pd.DataFrame(frame).drop(columns="geometry", errors="ignore").to_csv(
                path, index=False, encoding="utf-8-sig"
            )
            continue
        # A GeoPackage keeps the name fid for its own numbers.
        frame = frame.rename(columns=names_beside(frame.columns, ["fid"])).reset_index(drop=True)
        driver = _DRIVERS[path.suffix.lower()]
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*(empty DataFrame|'crs' was not provided)")
            _write(frame, path, layer if driver == "GPKG" else None, driver)


def _write(frame: pd.DataFrame, path: Path, layer: str | None, driver: str) -> None:
    if _HAS_PYOGRIO:
        import pyogrio

        pyogrio.write_dataframe(frame, path, layer=layer, driver=driver, encoding="UTF-8")
        return
    if not isinstance(frame, gpd.GeoDataFrame):
        frame = gpd.GeoDataFrame(frame, geometry=gpd.GeoSeries([None] * len(frame)))
    schema = gpd.io.file.infer_schema(frame)
    if frame.geometry.isna().all() and len(frame):
        schema["geometry"] = "None"
    frame.to_file(path, layer=layer, driver=driver, schema=schema, encoding="UTF-8")
