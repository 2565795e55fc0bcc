"""Text files, column names, values and times, as people write them. No geometry."""
