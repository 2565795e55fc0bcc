"""From the town to transfers: the paths to each point, and the losses along them."""
