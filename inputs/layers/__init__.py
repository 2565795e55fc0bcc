"""Each kind of input layer: its geometry, its CRS and its fields, checked and filled in."""
