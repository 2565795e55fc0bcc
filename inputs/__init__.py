"""From users' columns, codes and files to validated tables."""
