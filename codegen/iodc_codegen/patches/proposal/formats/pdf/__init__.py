"""Reads a PDF file, which has no paragraphs, cells or marks: only glyphs and strokes."""

from iodc_codegen.patches.proposal.formats.pdf.reading import read_pdf

__all__ = ["read_pdf"]
