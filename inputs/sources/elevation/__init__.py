"""Files of ground heights: rasters, folders of tiles and GSI's XML."""
