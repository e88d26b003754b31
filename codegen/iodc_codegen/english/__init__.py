"""Turns the standard's English into formulas.

Text comes as plain paragraphs: a cross-reference as "Section C.7.6.1" or "Table 10-1", a gap in
the source as "[GAP]", notes and value lists left out.
"""

from iodc_codegen.english.formula import DeclinedError
from iodc_codegen.english.ground import Way
from iodc_codegen.english.reader import Reader
from iodc_codegen.english.results import IncludeText, ListTitle, Passage, RowText, UsageText
from iodc_codegen.english.vocabulary import Vocabulary

__all__ = [
    "DeclinedError",
    "IncludeText",
    "ListTitle",
    "Passage",
    "Reader",
    "RowText",
    "UsageText",
    "Vocabulary",
    "Way",
]
