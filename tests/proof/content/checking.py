"""Gives content to the generated code."""

import struct
from functools import cache

import iodc_validators
from iodc.checker import Checker
from iodc.log import Log
from iodc.options import Options
from iodc.templates.check import check_content, check_report
from iodc_codegen.examples.templates.encoding import Encoding, attributes
from iodc_codegen.interpreter.templates.tree import Item

_PACKED = {"US": "H", "SS": "h", "UL": "I", "SL": "i", "FL": "f", "FD": "d"}


@cache
def _dictionary():
    return Checker(Options()).dictionary


def data_of(draft, arrange=list):
    """`arrange` may put the items of a level in another order."""
    top, items = draft.formulas.header, draft.top.items()
    if draft.top.template.root:
        (top,) = items
        items = top.children()
    encoding = Encoding(arrange(items), children=lambda item: arrange(Item.children(item)))
    data = {"ValueType": ("CONTAINER",)} | attributes(top)
    data.pop("RelationshipType", None)
    return data | ({"ContentSequence": encoding.items} if items else {})


def findings(draft, arrange=list):
    """The entries of the log, other than notes."""
    template, log = draft.top.template, Log(_dictionary())
    elements = _elements(data_of(draft, arrange), draft.stock.schema.dictionary)
    if template.root:
        check_report(iodc_validators, elements, (), log, template.id)
    else:
        check_content(iodc_validators, elements, template.id, log)
    return [each for each in log.entries if each.rule.severity != "note"]


def errors(entries):
    return {each.requirement for each in entries if each.rule.severity == "error"}


def _elements(data, dictionary):
    """As iodc reads them. Through pydicom, the proof would take ten times as long."""
    made = {}
    for keyword, content in data.items():
        entry = dictionary[keyword]
        if entry.vr == "SQ":
            value = [_elements(item, dictionary) for item in content]
        elif entry.vr in _PACKED:
            value = struct.pack(f"<{len(content)}{_PACKED[entry.vr]}", *content)
        else:
            value = "\\".join(map(str, content)).encode()
        made[int(entry.tag, 16)] = entry.vr, value
    return made
