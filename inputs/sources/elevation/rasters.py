"""Reads windows of an elevation raster, through GDAL inside QGIS and through rasterio elsewhere."""

from __future__ import annotations

import contextlib
import functools
import importlib.util
import re
import sys
import unicodedata
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from pyproj import CRS

from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes
from .elevation_layer import LayerSettings

LOWEST, HIGHEST = -500.0, 9000.0  # m; beyond are codes for "no data", such as -9999
_CACHE = 64 << 20  # bytes
_NO_POSITION = (0, 1, 0, 0, 0, 1)
_METRES = {
    name: metres
    for metres, names in {
        1.0: "m, metre, meter, メートル",
        0.1: "dm, decimetre, decimeter",
        0.01: "cm, centimetre, centimeter, センチメートル",
        0.001: "mm, millimetre, millimeter, ミリメートル",
        0.3048: "ft, foot, feet, international foot, international feet",
        1200 / 3937: "us survey foot, us survey feet, ftus, us-ft, foot_us",
    }.items()
    for singular in names.split(", ")
    for name in (singular, singular + "s")
}
_NO_DATA = (-9999, -32768)  # whatever the scale
# Programs fill gaps with these too, but under some scale each may be a height.
_FILL_CODES = np.array(
    [0, -1, -9, -99, -99.9, -99.99, -100, -999, -32767, 255, 999, 999.9, 9999, 32767, 65535]
)

Reader = Callable[[int, int, int, int], np.ndarray]


@dataclass(frozen=True)
class HeightGrid:
    """`read(column, row, columns, rows)` gives a window in metres, with NaN for no data."""

    crs: CRS
    geotransform: tuple[float, ...]  # in GDAL's order
    size: tuple[int, int]  # columns, rows
    read: Reader
    may_be_picture: bool = False
    unit_is_known: bool = True
    fill_codes: tuple[float, ...] = ()  # heights that may stand for "no data" undeclared

    @property
    def corners(self) -> np.ndarray:
        """[corner, 2] in its CRS, beginning at that of the first cell."""
        matrix = np.reshape(self.geotransform, (2, 3))
        return matrix[:, 0] + np.array(list(np.ndindex(2, 2))) * self.size @ matrix[:, 1:].T


class _Band(NamedTuple):
    """The first band, as either library describes it. `read` gives NaN where it is masked."""

    wkt: str
    geotransform: tuple[float, ...]
    size: tuple[int, int]
    bands: int
    kind: str
    colour: str
    scale: float
    offset: float
    unit: str
    read: Reader


@contextlib.contextmanager
def open_raster(path: Path, notes: Notes) -> Iterator[HeightGrid]:
    settings = getattr(path, "settings", LayerSettings())
    with (_through_gdal if _prefers_gdal() else _through_rasterio)(path) as band:
        eight_bits = band.kind in ("byte", "uint8")
        if band.colour in ("red", "green", "blue") or (
            eight_bits and (band.bands > 2 or band.colour == "palette")
        ):
            raise picture_error(path)
        if not band.wkt or band.geotransform == _NO_POSITION:
            raise InputError(
                tr(
                    "{file} has no coordinate reference system (CRS) or no position. Set the CRS "
                    "it was made in, for example with 'Assign projection'.",
                    file=path.name,
                )
            )
        if band.bands > 1:
            notes.warn(
                Text(
                    "{file} has several bands. The first is taken as heights",
                    file=path.name,
                )
                .plainly(
                    "The elevation data hold several sets of values. The first was taken as "
                    "the ground heights"
                )
                .remedied("If it is not, save the right band as a file of its own")
            )
        unit = unicodedata.normalize("NFKC", band.unit).strip().lower()
        if unit and unit not in _METRES:
            notes.warn(
                Text(
                    "{file} gives its unit as '{unit}', which is no known length. Its "
                    "values are taken as metres",
                    file=path.name,
                    unit=band.unit,
                )
                .plainly("The unit of the ground heights is not known, and was taken as metres")
                .remedied("Convert them if they are not")
            )
        metres = _METRES.get(unit, 1.0) if settings.scale == 1 else settings.scale

        def heights(stored: np.ndarray) -> np.ndarray:
            with np.errstate(over="ignore", invalid="ignore"):
                values = stored * band.scale + band.offset
                missing = np.isin(stored, _NO_DATA) | ~np.isfinite(values)
                for low, high in settings.no_data:  # typed as decimals, and stored as Float32
                    missing |= (values >= low - 1e-6 * abs(low)) & (
                        values <= high + 1e-6 * abs(high)
                    )
                return np.where(missing, np.nan, values * metres + settings.offset)

        codes = heights(np.union1d(_FILL_CODES, _FILL_CODES.astype(np.float32)))
        as_stored = (band.scale, band.offset, band.unit, settings.scale) == (1, 0, "", 1)
        if as_stored and "int" in band.kind and not eight_bits:
            notes.warn(
                Text(
                    "{file} holds whole numbers and names no unit. They are taken as metres: "
                    "check that they are not decimetres, centimetres or feet",
                    file=path.name,
                ).plainly("The ground heights name no unit, and were taken as metres")
            )
        yield HeightGrid(
            _horizontal(band.wkt),
            band.geotransform,
            band.size,
            lambda *window: heights(band.read(*window)),
            may_be_picture=eight_bits and as_stored,
            unit_is_known=unit in _METRES or settings.scale != 1,
            fill_codes=tuple(codes[(codes > LOWEST) & (codes < HIGHEST)].tolist()),
        )


@functools.lru_cache(maxsize=8)
def _horizontal(wkt: str) -> CRS:
    crs = CRS.from_wkt(wkt)
    return crs.sub_crs_list[0] if crs.is_compound else crs


def picture_error(path: Path) -> InputError:
    return InputError(
        tr(
            "{file} is a picture, such as a map, a photograph or a hillshade, and not ground "
            "heights. Choose the elevation model (DEM) itself. If its values are metres after "
            "all, save it as Float32.",
            file=path.name,
        )
    )


def _prefers_gdal() -> bool:
    """A wheel of rasterio brings a second GDAL, which would crash QGIS."""
    loaded = any(sys.modules.get(name) for name in ("osgeo.gdal", "qgis.core"))
    return loaded or importlib.util.find_spec("rasterio") is None


def _address(path: Path) -> str:
    """What GDAL calls the raster, which may lie in an archive."""
    if path.suffix.lower() == ".zip" and path.is_file():
        return f"/vsizip/{path.resolve().as_posix()}"
    # A Path drops the second slash of QGIS's /vsizip//home/…
    return re.sub(r"^(/vsi(?:zip|gzip|tar)/)(?!\w:)", r"\1/", path.as_posix())


def _unreadable(path: Path, reason: object) -> InputError:
    if not path.exists() and not path.as_posix().startswith("/vsi"):
        return InputError(tr("There is no file {path}. Check its name and folder.", path=path))
    if path.is_dir() or path.suffix.lower() == ".zip":
        reason = tr("it holds neither GeoTIFFs nor elevation XML")
    return InputError(
        tr(
            "{file} cannot be read as ground heights ({reason}). Choose a raster, such as a "
            "GeoTIFF, or GSI's elevation XML: a file, a zip or a folder.",
            file=path.name,
            reason=str(reason).strip().rstrip(".") or tr("it is no raster of a known format"),
        )
    )


@contextlib.contextmanager
def _through_gdal(path: Path) -> Iterator[_Band]:
    from osgeo import gdal

    def checked(call: Callable, *arguments: Any, **options: Any) -> Any:
        """GDAL raises or returns None, as whoever shares the process has set it."""
        gdal.ErrorReset()
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            result = call(*arguments, **options)
        except RuntimeError as error:
            raise _unreadable(path, error) from None
        finally:
            gdal.PopErrorHandler()
        if result is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise _unreadable(path, gdal.GetLastErrorMsg())
        return result

    raster = checked(gdal.Open, _address(path))
    band = checked(raster.GetRasterBand, 1)
    flushed_at = 0

    def read(column: int, row: int, columns: int, rows: int) -> np.ndarray:
        nonlocal flushed_at
        if abs(row - flushed_at) > 2 * rows:  # or the cache, which is QGIS's own, would fill up
            band.FlushCache()
            band.GetMaskBand().FlushCache()
            flushed_at = row
        window = column, row, columns, rows
        values = np.frombuffer(checked(band.ReadRaster, *window, buf_type=gdal.GDT_Float64))
        mask = checked(band.GetMaskBand().ReadRaster, *window, buf_type=gdal.GDT_Byte)
        return np.where(np.frombuffer(mask, np.uint8), values, np.nan).reshape(rows, columns)

    try:
        yield _Band(
            raster.GetProjection(),
            tuple(raster.GetGeoTransform()),
            (raster.RasterXSize, raster.RasterYSize),
            raster.RasterCount,
            gdal.GetDataTypeName(band.DataType).lower(),
            gdal.GetColorInterpretationName(band.GetColorInterpretation()).lower(),
            band.GetScale() or 1.0,
            band.GetOffset() or 0.0,
            band.GetUnitType() or "",
            read,
        )
    finally:
        band = raster = None  # closes the file, also when a traceback holds on to this frame


@contextlib.contextmanager
def _through_rasterio(path: Path) -> Iterator[_Band]:
    import rasterio

    def read(column: int, row: int, columns: int, rows: int) -> np.ndarray:
        window = (row, row + rows), (column, column + columns)
        values = raster.read(1, window=window, out_dtype="float64")
        return np.where(raster.read_masks(1, window=window), values, np.nan)

    try:
        with contextlib.ExitStack() as stack:
            stack.enter_context(rasterio.Env(GDAL_CACHEMAX=_CACHE))
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
                raster = stack.enter_context(rasterio.open(_address(path)))
            if not raster.count:
                raise _unreadable(path, ", ".join(raster.subdatasets))
            yield _Band(
                raster.crs.to_wkt() if raster.crs else "",
                raster.transform.to_gdal(),
                (raster.width, raster.height),
                raster.count,
                raster.dtypes[0],
                raster.colorinterp[0].name,
                raster.scales[0] or 1.0,
                raster.offsets[0],
                raster.units[0] or "",
                read,
            )
    except rasterio.errors.RasterioIOError as error:
        raise _unreadable(path, error.__cause__ or error) from None
