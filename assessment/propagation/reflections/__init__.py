"""Sound that is reflected on its way: rays traced in plan, and what they bring to each floor."""
