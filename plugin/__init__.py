"""What QGIS loads: the plugin class, its menu and the panel."""
