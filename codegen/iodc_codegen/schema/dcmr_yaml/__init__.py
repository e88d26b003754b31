"""Reads and writes the YAML of PS3.16 (docs/templates.md)."""
