"""Packages that are compiled from a user's files (docs/compiling.md).

Only a run that has a profile or a lean package imports this.
"""
