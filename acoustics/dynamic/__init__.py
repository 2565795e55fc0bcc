"""Maruyama's dynamic model: traffic as single vehicles, and the peaks and ranges that follow."""
