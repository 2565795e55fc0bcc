"""From what QGIS shows for a layer to a data frame."""
