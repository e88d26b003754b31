"""The functions that give what the reader saw of one topic. `functions.py` gathers them."""
