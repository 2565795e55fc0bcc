"""From sources and transfers to levels, and from measured levels back to the sources' power."""
