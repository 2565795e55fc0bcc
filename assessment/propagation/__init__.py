"""From the sources to any point: distance, screens and buildings."""
