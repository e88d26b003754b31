"""Imports PS3.3, PS3.4 and PS3.6 from DocBook."""

from iodc_codegen.docbook.importer import import_edition
from iodc_codegen.docbook.results import Imported, Problem, SourceText

__all__ = ["Imported", "Problem", "SourceText", "import_edition"]
