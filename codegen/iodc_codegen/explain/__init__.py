"""Shows what the schema demands, and how that came out for a data set."""

from iodc_codegen.explain.case import Case, open_case
from iodc_codegen.explain.page import explain
from iodc_codegen.explain.topics import find_topics
from iodc_codegen.explain.unchecked import checked_by, of_section, unchecked, unchecked_in_template

__all__ = [
    "Case",
    "checked_by",
    "explain",
    "find_topics",
    "of_section",
    "open_case",
    "unchecked",
    "unchecked_in_template",
]
