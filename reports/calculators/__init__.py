"""The pages of the calculators."""
