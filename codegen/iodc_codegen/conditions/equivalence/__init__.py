"""Finds the cases in which formulas come out differently, without any data set."""
