"""From validated tables to levels and counts."""
