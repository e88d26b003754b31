"""Checks many files: finds them, spreads the work, and gathers the results in order."""
