"""Words a fault. Of a file's own text, only what the standard lists is shown unless asked."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cached_property

from iodc.codes.library import Key
from iodc.findings import Expected, Rule
from iodc.log import Log, LogEntry
from iodc.privacy import HIDDEN
from iodc.runtime.pointers import items_of
from iodc.templates import items, rules
from iodc.templates.items import UNREADABLE, ContentItem
from iodc.templates.layout import CodeSet, Entry, Include, Part, Slot
from iodc.templates.matches import Aspect, Fault
from iodc.templates.rows import Template

_KINDS: Mapping[Aspect, tuple[Rule, int]] = {
    "required": (rules.MISSING, items.CONTENT),
    "allowed": (rules.NOT_ALLOWED, items.CONCEPT_NAME),
    "count": (rules.COUNT, items.CONCEPT_NAME),
    "order": (rules.ORDER, items.CONCEPT_NAME),
    "type": (rules.ITEM, items.VALUE_TYPE),
    "relationship": (rules.ITEM, items.RELATIONSHIP),
    "concept": (rules.CODE, items.CONCEPT_NAME),
    "value": (rules.CODE, items.CONCEPT_CODE),
    "units": (rules.CODE, items.UNITS),
    "measured": (rules.RULE, items.MEASURED_VALUE),
    "check": (rules.RULE, items.CONCEPT_NAME),
    "closed": (rules.EXTENDED, items.CONCEPT_NAME),
    "displaced": (rules.DOUBT, items.CONCEPT_NAME),
}
_AFTER_RULES = 3
"""An error that PS3.3 finds in the same attribute is the cause."""
_CODE_MEANING = 0x00080104
_HARMLESS_UNITS = re.compile(r"[A-Za-z0-9%./*()\[\]^-]{1,16}")
_ROW_OR_CODE = re.compile(r"(?:TID (?P<tid>\w+) )?\brow (?P<row>\w+)|\((?P<code>\d+), DCM\)")
_LONGEST = 64


class Wording:
    def __init__(self, log: Log, sequence: int) -> None:
        self._log = log
        self._sequence = sequence
        """That of the outermost items."""
        self.slots: dict[ContentItem, Slot] = {}
        """The row of each item, which may know the meaning of its code."""

    @cached_property
    def _names(self) -> Mapping[Key, str]:
        """The concept names that the templates in use list."""
        templates = {slot.owner.template for slot in self.slots.values()}
        rows = (row for each in sorted(templates, key=lambda e: e.id) for row in each.rows)
        return {(e.name, e.scheme): e.meaning for row in rows for e in row.concept if e.scheme}

    def entry(self, fault: Fault, doubt: str) -> LogEntry:
        """`doubt` says why an error is only a warning."""
        rule, tag = _KINDS[fault.aspect]
        item, entry = fault.item, fault.entry
        message = f"{self.item(item)} {self._complaint(fault)}"
        if fault.severity == "note":
            rule = rules.REMARK
        elif fault.severity == "warning" or doubt:
            rule, message = rules.DOUBT, message + f" ({doubt})" * bool(doubt)
        if fault.aspect == "required" and not item.tree.is_report:
            tag = items.MODIFIERS if item.parent else self._sequence
        if isinstance(entry, Part):
            template, name = entry.template, "closed"
        else:
            aspect = fault.detail.name if fault.aspect == "check" else fault.aspect
            template = entry.owner.template
            name = f"{entry.row.number}/{'concept' if aspect == 'displaced' else aspect}"
        source = template.source or f"PS3.16 TID {template.id}"
        logged = LogEntry(rule, item.path, tag, message, source, _AFTER_RULES)
        logged.requirement, logged.expected = f"tid/{template.id}/{name}", _expected(fault)
        return logged

    def item(self, item: ContentItem) -> str:
        if item.parent is None and not item.tree.is_report:
            return self._log.keyword(self._sequence) or "the sequence"
        if item.concept is None or item.concept == UNREADABLE:
            return f"item {item.position}"
        return f"item {item.position} {self.concept(item)}"

    def concept(self, item: ContentItem) -> str:
        code = item.concept or UNREADABLE
        slot = self.slots.get(item.target or item)
        meaning = slot.concept.meaning(code) if slot else None
        if meaning is None:
            meaning = self._names.get(code)
        if meaning is None and code[1] == "DCM":
            meaning = item.tree.library.meanings.get(code[0])
        if meaning is None and self._log.show_values:
            names = items_of((item.target or item).elements, items.CONCEPT_NAME)
            meaning = items.text_of(names[0], _CODE_MEANING) if names else ""
        return f"({HIDDEN})" if meaning is None else _code(code, meaning)

    def _found(self, code: Key | None, is_unit: bool = False) -> str:
        if code is None:
            return "none"
        is_harmless = is_unit and code[1] == "UCUM" and _HARMLESS_UNITS.fullmatch(code[0])
        return _code(code) if self._log.show_values or is_harmless else HIDDEN

    def _complaint(self, fault: Fault) -> str:
        item, entry, detail = fault.item, fault.entry, fault.detail
        if isinstance(entry, Part):
            return f"is in no row of TID {entry.template.id}, which is not extensible"
        row, name = entry.row, entry.name
        match fault.aspect:
            case "required":
                why = f"required if {self._why(fault, entry)}" if fault.why else "mandatory"
                first = f", which needs {described(detail)}" if detail else ""
                return f"lacks {described(entry)}{first}: {name} is {why}"
            case "allowed":
                return f"is present, but {name} is not allowed if {self._why(fault, entry)}"
            case "count" if detail < row.vm[0]:
                return f"has {detail} of {described(entry)}; {name} needs at least {row.vm[0]}"
            case "count":
                return f"is one of {detail} in {name}, which allows at most {row.vm[1]}"
            case "order" if detail is None:
                return f"is in {name}, but items of another template part it from the rows before"
            case "order":
                return f"is in {name}, and so must come before the items of row {detail.row.number}"
            case "check":
                return f"breaks {name}: {detail.message}"
            case "displaced":
                place = f"fits only {detail.name}, which takes any" if detail else "does not fit it"
                return f"has the concept name of {name}, {described(entry)}, but {place}"
            case "measured":
                return f"has no number, which {name} allows only for a failure of CID 43"
        assert isinstance(entry, Slot)
        if fault.aspect in ("type", "relationship"):
            return f"is {self.form(item)}, but {name} has {_form(entry)}"
        what, found, allowed = {
            "concept": ("has another concept name", "", entry.concept),
            "value": ("has the value", self._found(item.value), entry.values),
            "units": ("has the units", self._found(item.units, is_unit=True), entry.units),
        }[fault.aspect]
        verb = "allows only" if fault.severity == "error" else "names"
        return f"{what}{f' {found}' * bool(found)}; {name} {verb} {allowed}"

    @cached_property
    def _templates(self) -> dict[str, Template]:
        """Those that some item is in, by id."""
        return {slot.owner.template.id: slot.owner.template for slot in self.slots.values()}

    def _why(self, fault: Fault, entry: Entry) -> str:
        """A row's number and a code's value mean nothing to who has no table at hand."""
        own, library = entry.owner.template, fault.item.tree.library

        def named(match: re.Match[str]) -> str:
            if match["code"]:
                meaning = library.meanings.get(match["code"])
                return _code((match["code"], "DCM"), meaning) if meaning else match[0]
            template = self._templates.get(match["tid"]) if match["tid"] else own
            rows = [e for e in template.rows if e.number == match["row"]] if template else []
            names = [option.meaning for row in rows for option in row.concept if option.scheme]
            return f'{match[0]} ("{names[0]}")' if len(names) == 1 else match[0]

        return _ROW_OR_CODE.sub(named, fault.why)

    def form(self, item: ContentItem) -> str:
        """Its relationship and its value type."""
        parts = (items.RELATIONSHIP, item.relationship), (items.VALUE_TYPE, item.value_type)
        shown = (
            text if self._log.may_show(tag, "CS", text) else HIDDEN for tag, text in parts if text
        )
        return "R-" * item.by_reference + " ".join(each[:_LONGEST] for each in shown)


def _code(code: Key, meaning: str | None = None) -> str:
    quoted = "" if meaning is None else f', "{meaning[: 2 * _LONGEST]}"'
    return f"({code[0][:_LONGEST]}, {code[1][:_LONGEST]}{quoted})"


def _form(slot: Slot) -> str:
    return f"{'R-' * slot.by_reference}{slot.relationship} {slot.row.value_type}".strip()


def described(entry: Entry) -> str:
    if isinstance(entry, Include):
        return f"TID {entry.part.template.id} {entry.part.template.name}"
    assert isinstance(entry, Slot)
    return _form(entry) if entry.concept.is_free else f"{_form(entry)} {entry.concept}"


def _expected(fault: Fault) -> Expected | None:
    entry = fault.entry
    if fault.aspect in ("required", "allowed", "closed"):
        return Expected("present" if fault.aspect == "required" else "absent")
    if fault.aspect == "check":
        return Expected("condition", (fault.detail.message,))
    if isinstance(entry, Entry) and fault.aspect == "count":
        return Expected("items", entry.row.vm)
    if not isinstance(entry, Slot):
        return None
    listed: CodeSet | None = {
        "concept": entry.concept,
        "value": entry.values,
        "units": entry.units,
    }.get(fault.aspect)
    if listed is not None:
        return Expected("one-of", tuple(map(str, listed.options)))
    form = {"type": entry.row.value_type, "relationship": entry.relationship}.get(fault.aspect)
    return Expected("one-of", (form,)) if form else None
