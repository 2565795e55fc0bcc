"""What every document is made of: markup, pages, charts, colours and sheets."""
