"""How far the levels can be believed: what measurements teach, and the doubt that remains."""
