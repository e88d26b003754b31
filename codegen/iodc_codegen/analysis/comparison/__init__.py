"""The one test of "means the same" and "is stricter", for diff, patches and profiles."""
