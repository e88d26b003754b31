"""Reads DICOM data, in any form, into the records of `iodc.item`."""

from iodc.reading.refusal import UnreadableError
from iodc.reading.sources import is_json, read, split_json

__all__ = ["UnreadableError", "is_json", "read", "split_json"]
