"""The jobs that need no map: the papers' formulas on tables of numbers."""
