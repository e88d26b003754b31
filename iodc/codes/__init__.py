"""Codes and context groups (PS3.16). Imported only for a data set that has codes."""

from iodc.codes.library import ContextGroup

__all__ = ["ContextGroup"]
