"""Which measures bring most dwellings within the limits: offers, their effects, and the search."""
