"""The sheet that explains one dwelling's result to its resident."""
