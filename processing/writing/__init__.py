"""From results to QGIS's layers and files."""
