"""What buildings take away: by their density, by the view of the road, or ray by ray."""
