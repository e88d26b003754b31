"""Reads the Condition and the Value Set Constraint of a template's row (docs/templates.md)."""

from __future__ import annotations

from collections.abc import Set

from iodc_codegen.english.formula import DeclinedError
from iodc_codegen.english.sentences import fingerprint
from iodc_codegen.english.templates.checks import Checks
from iodc_codegen.english.templates.parser import meaning
from iodc_codegen.english.templates.setting import Cells, Setting
from iodc_codegen.english.templates.statements import read_effect
from iodc_codegen.schema.basics import Check
from iodc_codegen.schema.dcmr.model import RowCondition
from iodc_codegen.schema.dcmr.readings import unread

__all__ = ["Cells", "Setting", "read_check", "read_condition"]


def read_condition(setting: Setting, template: str, row: str) -> RowCondition:
    """Of an MC or UC row. Its origin is "unread" if the grammar declines it."""
    own = setting.row(template, row)
    sentence = fingerprint(" ".join((own.row.requirement, *own.cells.condition)), {})
    try:
        required, forbidden = read_effect(setting, own)
    except DeclinedError:
        return unread(sentence)
    return RowCondition(required.text, forbidden.text, sentence, "grammar")


def read_check(value_type: str, row: str, text: str, groups: Set[str]) -> Check | None:
    """For a paragraph that is not in the notation for codes. None if the grammar declines it."""
    try:
        require = meaning("check", text, Checks(value_type, row, groups))
    except DeclinedError:
        return None
    return Check(require.text, fingerprint(text, {}), "grammar")
