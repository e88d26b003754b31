"""Reads the Condition and the Value Set Constraint of a template's row (docs/templates.md)."""

from __future__ import annotations

from collections.abc import Sequence

from iodc_codegen.english.sentences import fingerprint
from iodc_codegen.schema.basics import Check
from iodc_codegen.schema.dcmr.model import RequirementType, RowCondition
from iodc_codegen.schema.dcmr.readings import unread


def read_condition(
    template: str, row: str, requirement: RequirementType, paragraphs: Sequence[str]
) -> RowCondition:
    return unread(fingerprint(" ".join((requirement, *paragraphs)), {}))


def read_check(value_type: str, text: str) -> Check | None:
    """For a paragraph that is not in the notation for codes. None if the grammar declines it."""
    return None
