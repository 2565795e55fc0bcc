"""Writes a noise map through QGIS's own GDAL."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ...assessment.results.grid import BANDS, GEOTIFF_OPTIONS, NODATA
from ...library.mapping.noisemap import NoiseMap


def write_geotiff(noise_map: NoiseMap, path: Path, wkt: str, contours: bool) -> None:
    grid, options = noise_map.grid, [f"{name}={value}" for name, value in GEOTIFF_OPTIONS.items()]
    gdal.ErrorReset()
    driver = gdal.GetDriverByName("GTiff")
    raster = driver.Create(
        str(path), grid.columns, grid.rows, len(BANDS), gdal.GDT_Float32, options
    )
    if raster is None:
        raise OSError(gdal.GetLastErrorMsg())
    try:
        raster.SetGeoTransform(grid.geotransform)
        raster.SetProjection(wkt)
        for number, name in enumerate(BANDS, 1):
            raster.GetRasterBand(number).SetDescription(name)
            raster.GetRasterBand(number).SetNoDataValue(NODATA)
            raster.GetRasterBand(number).SetUnitType("dB")
        for tile in noise_map.tiles(contours):
            _, rows, columns = tile.levels.shape
            failed = raster.WriteRaster(tile.column, tile.row, columns, rows, tile.levels.tobytes())
            raster.FlushCache()  # or GDAL's cache would grow with the map
            if failed or gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise OSError(gdal.GetLastErrorMsg())
    finally:
        del raster  # closes the file, also when a traceback holds on to this frame
