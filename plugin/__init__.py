"""What QGIS loads: the plugin class and its menu."""
