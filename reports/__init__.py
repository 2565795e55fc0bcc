"""Pages, charts and workbooks to hand in."""
