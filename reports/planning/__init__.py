"""The report of a plan of measures."""
