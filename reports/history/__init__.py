"""The documents of a ledger: a year's standing results, and the history of all years."""
