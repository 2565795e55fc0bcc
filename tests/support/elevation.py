"""Files of ground heights."""

import numpy as np
from osgeo import gdal, osr
from pyproj import Transformer
from towns import CRS


def geotiff(path, shape, crs=CRS, cell=5.0, half=700, nodata=None, kind=gdal.GDT_Float32):
    """`shape(x, y)` in the towns' CRS, out to `half` metres from its origin."""
    to_raster = Transformer.from_crs(CRS, crs, always_xy=True).transform
    (west, east), (south, north) = to_raster([-half, half], [-half, half])
    centres = np.arange(west + cell / 2, east, cell), np.arange(north - cell / 2, south, -cell)
    x, y = Transformer.from_crs(crs, CRS, always_xy=True).transform(*np.meshgrid(*centres))
    raster = gdal.GetDriverByName("GTiff").Create(str(path), *x.shape[::-1], 1, kind)
    raster.SetGeoTransform((west, cell, 0, north, 0, -cell))
    reference = osr.SpatialReference()
    reference.SetFromUserInput(crs)
    raster.SetProjection(reference.ExportToWkt())
    heights = np.broadcast_to(shape(x, y), x.shape).astype(float)
    band = raster.GetRasterBand(1)
    band.WriteRaster(0, 0, *x.shape[::-1], heights.tobytes(), buf_type=gdal.GDT_Float64)
    if nodata is not None:
        band.SetNoDataValue(nodata)
    return path


def gsi_sheet(shape, east=0, north=0, seconds=0.2, skipped=0, cells=(60, 40)):
    """GSI's XML for the sheet this many sheets from the one north-east of the towns' origin."""
    step, size = seconds / 3600, np.array(cells)
    low = np.array([139 + 50 / 60, 36]) + np.array([east, north]) * size * step
    high = low + size * step
    column, row = np.meshgrid(*(np.arange(count) + 0.5 for count in cells))
    to_town = Transformer.from_crs(6668, CRS, always_xy=True).transform
    x, y = to_town(low[0] + column * step, high[1] - row * step)
    heights = np.broadcast_to(shape(x, y), x.shape).ravel()[skipped:]
    listed = "\n".join("データなし,-9999." if np.isnan(h) else f"地表面,{h:.2f}" for h in heights)
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<Dataset xmlns:gml="http://www.opengis.net/gml/3.2"><DEM gml:id="DEM001"><coverage>
<gml:Envelope srsName="fguuid:jgd2011.bl">
<gml:lowerCorner>{low[1]:.9f} {low[0]:.9f}</gml:lowerCorner>
<gml:upperCorner>{high[1]:.9f} {high[0]:.9f}</gml:upperCorner>
</gml:Envelope>
<gml:low>0 0</gml:low><gml:high>{cells[0] - 1} {cells[1] - 1}</gml:high>
<gml:tupleList>
{listed}
</gml:tupleList>
<gml:sequenceRule order="+x-y">Linear</gml:sequenceRule>
<gml:startPoint>{skipped % cells[0]} {skipped // cells[0]}</gml:startPoint>
</coverage></DEM></Dataset>
"""
