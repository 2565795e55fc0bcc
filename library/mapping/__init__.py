"""The jobs that calculate levels in a town, and the steps of an assessment."""
