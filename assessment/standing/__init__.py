"""A year's standing results: sections assessed anew, beside those carried from earlier years."""
