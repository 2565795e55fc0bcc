"""The jobs as plain functions on GeoDataFrames. QGIS and the command both call these."""
