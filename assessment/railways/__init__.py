"""Railways as sources of their own: their power, their levels, and the dwellings beside them."""
