"""Builds content that follows a template, with the interpreter as judge."""
