"""Decodes pixel data a frame at a time, on request (docs/pixel-values.md)."""
