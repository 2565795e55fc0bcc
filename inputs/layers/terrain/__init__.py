"""From a grid of ground heights to the terrain near the roads, in metres and without gaps."""
