"""The checks that need no IOD: VR, VM, format, character set, tags and file meta."""

from iodc.values.walk import check_values

__all__ = ["check_values"]
