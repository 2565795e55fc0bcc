"""Writes a noise map through QGIS's own GDAL."""

from __future__ import annotations

import zlib
from pathlib import Path

from osgeo import gdal

from ...assessment.results.grid import GEOTIFF_OPTIONS, NODATA
from ...common.files import cut_short
from ...library.mapping.noisemap import NoiseMap
from ...library.writing.gdal_errors import failures_raised


def write_geotiff(noise_map: NoiseMap, path: Path, wkt: str, contours: bool) -> None:
    grid, options = noise_map.grid, [f"{name}={value}" for name, value in GEOTIFF_OPTIONS.items()]
    gdal.ErrorReset()
    driver = gdal.GetDriverByName("GTiff")
    raster = driver.Create(
        str(path), grid.columns, grid.rows, len(noise_map.bands), gdal.GDT_Float32, options
    )
    if raster is None:
        raise OSError(gdal.GetLastErrorMsg())
    checksums = {}  # by column, row, width and height
    try:
        raster.SetGeoTransform(grid.geotransform)
        raster.SetProjection(wkt)
        for key, value in noise_map.metadata.items():
            raster.SetMetadataItem(key, value)
        for number, name in enumerate(noise_map.bands, 1):
            raster.GetRasterBand(number).SetDescription(name)
            raster.GetRasterBand(number).SetNoDataValue(NODATA)
            raster.GetRasterBand(number).SetUnitType("dB")
        for tile in noise_map.tiles(contours):
            _, rows, columns = tile.levels.shape
            window, cells = (tile.column, tile.row, columns, rows), tile.levels.tobytes()
            failed, checksums[window] = raster.WriteRaster(*window, cells), zlib.crc32(cells)
            raster.FlushCache()  # or GDAL's cache would grow with the map
            if failed or gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise OSError(gdal.GetLastErrorMsg())
    except RuntimeError as error:  # where another plugin has told GDAL to raise
        raise OSError(str(error)) from None
    finally:
        with failures_raised():
            del raster  # closes the file, also when a traceback holds on to this frame
    with failures_raised():
        if not _holds(path, checksums):
            raise cut_short(path)


def _holds(path: Path, checksums: dict[tuple[int, int, int, int], int]) -> bool:
    if (raster := gdal.Open(str(path))) is None:
        return False
    for window, checksum in checksums.items():
        if zlib.crc32(raster.ReadRaster(*window) or b"") != checksum:
            return False
        raster.FlushCache()
    return True
