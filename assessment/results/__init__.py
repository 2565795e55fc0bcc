"""From levels to what users get: counts, tables of points, rasters and comparisons."""
