"""Reads a proposal's file, whatever its format, as lines of marked cells."""

from iodc_codegen.patches.proposal.formats.lines import SourceLine
from iodc_codegen.patches.proposal.formats.opening import read_lines

__all__ = ["SourceLine", "read_lines"]
