"""From the transfers at every facade to the little that the results need of each receiver."""
