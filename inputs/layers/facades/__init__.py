"""What only a facade study reads: the choice of buildings, and the window grades."""
