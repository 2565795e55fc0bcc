"""Gives outputs their legend and field aliases, by what they hold and not by what made them."""
