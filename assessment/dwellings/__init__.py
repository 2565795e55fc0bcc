"""Where the dwellings of a building stand, and which of their walls is the loudest."""
