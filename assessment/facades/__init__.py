"""The facade study: points on the walls of chosen buildings, and the windows that they need."""
