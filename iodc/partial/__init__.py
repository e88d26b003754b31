"""Checks a part of a data set against one module or macro."""
