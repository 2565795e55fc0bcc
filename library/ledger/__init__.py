"""The ledger: one GeoPackage with every year's results and inputs, and the jobs that use it."""
