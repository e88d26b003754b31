"""Runs what schema/encoding.yaml and schema/pixel_encoding.yaml demand of any data set."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial
from typing import NamedTuple

from iodc.findings import Expected, Severity
from iodc.item import Bulk, Instance
from iodc.log import Log, Path
from iodc.precedents import Precedent
from iodc.reading.meta import known_meta
from iodc.reading.rules import FILE_META
from iodc.reading.syntax import IMPLICIT_LITTLE
from iodc.reading.vr import PIXEL_DATA
from iodc.runtime import rules
from iodc.runtime.conditions import Condition
from iodc.runtime.presence import ModulePresence
from iodc.runtime.reporter import with_evidence
from iodc.runtime.scope import Scope, start
from iodc.runtime.streams import with_each_stream
from iodc.runtime.tables import NO_IOD, Check, Iod
from iodc.runtime.verdicts import stands
from iodc.values import check_values
from iodc.values.rules import WRONG_VR

_TYPES = (rules.TYPE1_MISSING, rules.TYPE1C_MISSING, rules.TYPE2_MISSING, rules.TYPE2C_MISSING)
_PROBLEMS = {
    **dict.fromkeys(_TYPES, "is missing, but the file meta requires it"),
    rules.TYPE1_EMPTY: "is empty, but the file meta requires a value",
    rules.TYPE1C_EMPTY: "is empty, but the file meta requires a value",
}


class VrTie(NamedTuple):
    id: str
    tag: int
    vr: str
    when: Condition
    section: str
    severity: Severity = "error"


class EncodingRules:
    def __init__(
        self,
        file_meta: Check,
        *ties: VrTie,
        retired_classes: Iterable[str],
        pixel_encoding: Check | None = None,
    ) -> None:
        self._pixel_encoding = pixel_encoding
        self.retired_classes = frozenset(retired_classes)
        self._file_meta = file_meta
        self._tied_tags = frozenset({PIXEL_DATA, *(tie.tag for tie in ties)})
        self._ties = {tag: [tie for tie in ties if tie.tag == tag] for tag in self._tied_tags}

    def check(
        self,
        iod: Iod,
        instance: Instance,
        log: Log,
        facts: Mapping[str, bool],
        list_unknown: bool = False,
        precedent: Precedent | None = None,
    ) -> Scope:
        """Checks all but the IOD's rows, and gives the top level for those."""
        modules = precedent.kept.get(ModulePresence) if precedent else None
        top = start(iod, instance.root, log, facts, list_unknown, modules)
        if precedent and not modules:
            precedent.keep(ModulePresence, top.run.modules)
        top.run.transfer_syntax = instance.transfer_syntax
        top.run.meta, top.run.has_meta = known_meta(instance)
        top.run.precedent = precedent
        if instance.meta is not None and instance.is_written:
            self._check_meta(top)
        found = partial(self._check_element, top, instance)
        check_values(instance, log, self._tied_tags, found, precedent)
        syntax = log.dictionary.transfer_syntaxes.get(instance.transfer_syntax or "")
        # Without an IOD, nothing stands in for pixel data that the caller left out.
        if (
            syntax
            and syntax.pixels == "encapsulated"
            and iod is not NO_IOD
            and PIXEL_DATA not in instance.root
        ):
            self._check_pixels(top)
        return top

    def _check_meta(self, top: Scope) -> None:
        """Its faults have a rule of their own, so that users can ignore the header alone."""
        if stands(top, self._check_meta):
            return
        run, log = top.run, top.run.log
        meta = type(top)(run.meta if run.has_meta else {}, run, None, 0, 0)
        before = len(log.entries)
        meta.allow_any()
        self._file_meta(meta)
        meta.settle()
        del meta.top  # As in `Run.close`.
        for entry in log.entries[before:]:
            if entry.rule in _PROBLEMS and entry.tag is not None:
                entry.message = f"{log.dictionary.label(entry.tag)} {_PROBLEMS[entry.rule]}"
            if entry.rule.severity == "error":
                entry.rule = FILE_META

    def _check_element(self, top: Scope, instance: Instance, path: Path, tag: int) -> None:
        item = top
        for sequence, number in path:
            item = Scope(item.raw_items(sequence)[number - 1], top.run, item, sequence, number)
        self._check_vr(item, instance, tag)
        if tag == PIXEL_DATA and item.is_encapsulated(tag):
            self._check_pixels(item)

    def _check_pixels(self, item: Scope) -> None:
        """What the IOD says of an attribute comes first, but not of the fragments themselves."""
        if self._pixel_encoding is None:
            return
        run, before = item.run, len(item.run.log.entries)
        for elements in with_each_stream(item.elements, PIXEL_DATA):
            view = Scope(elements, run, item.outer, item.sequence, item.number_in_sequence)
            view.top = item.top
            self._pixel_encoding(view)
        for entry in run.log.entries[before:]:
            is_of_fragments = entry.tag == PIXEL_DATA and PIXEL_DATA in item.elements
            entry.echo = 0 if is_of_fragments else entry.echo + 1

    def _check_vr(self, item: Scope, instance: Instance, tag: int) -> None:
        """The VR of bulk data is judged only where a transfer syntax has it written out."""
        is_explicit = instance.transfer_syntax not in (None, IMPLICIT_LITTLE)
        vr, value = item.elements[tag]
        if value and (is_explicit or not isinstance(value, Bulk)):
            for tie in self._ties[tag]:
                if tie.vr != vr and tie.when(item):
                    item.because(tie.when, _report, item, tie, vr)


def _report(item: Scope, tie: VrTie, vr: str, why: str, *evidence: str) -> None:
    message = f"{item.run.label(tie.tag)} has VR {vr}, but by {tie.section} it is {tie.vr} if {why}"
    message, expected = with_evidence(message, evidence), Expected("vr", (tie.vr,))
    rule = WRONG_VR if tie.severity == "error" else WRONG_VR.graded(tie.severity)
    item.run.report(item.entry(rule, tie.tag, message, rule.section, tie.id, expected))
