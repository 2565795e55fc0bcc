"""From road lines to continuous roads, their cross-sections and their sound power."""
