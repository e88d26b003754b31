"""Measurements and comparisons with the peers. Run each as `python -m benchmarks.NAME`."""
