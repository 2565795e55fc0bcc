"""The report of a facade study: plans, unfolded walls and tables."""
