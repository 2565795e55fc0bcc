"""One thin module for each algorithm."""
