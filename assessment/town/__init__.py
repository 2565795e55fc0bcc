"""What stands beside the roads: buildings, walls, blocks and bands, gathered into a scene."""
