"""Formulas on arrays, one module a topic. No geometry and no users' files."""
