"""Vectors, overlays and grouped arrays. Knows nothing of roads or sound."""
