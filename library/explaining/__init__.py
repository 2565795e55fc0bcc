"""Why one dwelling has its level and its result."""
