"""The `menteki` command."""
