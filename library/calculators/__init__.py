"""Descriptions of the calculators. Every `Calculator` in these modules is found by itself."""
