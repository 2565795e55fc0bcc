"""The dock that leads through the year. It gathers choices and shows results; the jobs do the work.

Only `calculations` and `review` import numerical packages, and are loaded in the background.
"""
