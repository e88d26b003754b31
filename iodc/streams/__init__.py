"""Reads the headers of compressed frames, without decoding them (docs/streams.md)."""
