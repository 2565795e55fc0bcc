"""The formats and codes of public data: the census, GML and OpenStreetMap."""
