"""Checks one data set: reads it, picks its IOD and runs that validator."""

from __future__ import annotations

import gc
import os
import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from types import ModuleType
from typing import TYPE_CHECKING

from iodc.content import check_templates, named_template
from iodc.errors import IodcError, suggestion
from iodc.findings import Finding, Report, Rule
from iodc.instances import InstanceSet, Summary, summarise
from iodc.item import Instance, Item
from iodc.lineage import Lineage, lineage
from iodc.log import Log, LogEntry, by_severity
from iodc.options import Options
from iodc.packages import (
    additions,
    dictionary_and_encoding,
    general_rules,
    load_package,
    submodule,
    written_rules,
)
from iodc.precedents import Precedent, Precedents
from iodc.reading import UnreadableError, read
from iodc.reading.decode import decode
from iodc.runtime import Iod, rules
from iodc.runtime.codes import drop_repeated_faults
from iodc.runtime.scope import Scope, start
from iodc.runtime.settling import FILLED, PRESENT
from iodc.runtime.tables import NO_IOD
from iodc.runtime.verdicts import as_before

if TYPE_CHECKING:
    from iodc.pixels.locating import Rereadable

_SOP_CLASS_UID = 0x00080016
_MEDIA_STORAGE_SOP_CLASS_UID = 0x00020002
_MANUFACTURER = 0x00080070
_DIRECTORY_STORAGE = "1.2.840.10008.1.3.10"
_ONLY_ENCODING = "only encoding and values were checked"


@dataclass(frozen=True, slots=True)
class Result:
    """What the check of one data set leaves."""

    report: Report
    manufacturer: str = ""
    summary: Summary | None = None
    """What the rules between instances need; None if the data set could not be read."""
    dependents: tuple[Finding, ...] = ()
    """What was left out of the report, as it hangs on an attribute that is reported."""
    lineage: Lineage = ("", "")


class Checker:
    """Holds a package of validators and the options, for any number of data sets."""

    def __init__(self, options: Options | None = None) -> None:
        self.options = options or Options()
        self.package: ModuleType
        self.notes: tuple[str, ...] = ()
        """What the compiler has to say about the profiles."""
        if self.options.profiles:
            from iodc.compiled.cache import with_profiles

            self.package, self.notes = with_profiles(self.options.validators, self.options.profiles)
        else:
            self.package = load_package(self.options.validators)
        self.edition: str = self.package.EDITION
        self.dictionary, self._encoding = dictionary_and_encoding(self.package)
        self._instances = submodule(self.package, "instances")
        self._facts = _facts(submodule(self.package, "facts").FACTS, self.options.facts)
        self._additions, self._general = additions(self.package), general_rules(self.package)
        self._iods: dict[str, Iod] = {}
        self._precedents = Precedents()
        named_template(self.package, self.options)
        syntax = self.options.transfer_syntax
        if syntax is not None and not (isinstance(syntax, str) and re.fullmatch("[0-9.]+", syntax)):
            raise IodcError(f"transfer_syntax has to be a UID, not {syntax!r}")
        if self.options.pixels:
            _require_pixels_extra()

    def rules(self) -> dict[str, Rule]:
        """Every rule that a finding can name, by id."""
        from iodc.catalogue import builtin_rules

        between = {rule.id: rule for each in self._instances.RULES for rule in each.rules()}
        general = self._general.headings if self._general else {}
        return {**builtin_rules(), **general, **written_rules(self.package), **between}

    @property
    def once(self) -> Mapping[str, Rule]:
        """The rules that are reported once for a run, by id."""
        return self._general.once if self._general else {}

    @property
    def facts(self) -> Mapping[str, bool]:
        """Those that the user or a profile asserts."""
        return self._facts

    def instance_set(self) -> InstanceSet:
        return InstanceSet(self._instances.RULES, self.dictionary, self.options.key)

    def check(self, source: object, name: str | None = None, iod_id: str | None = None) -> Result:
        """Bad data gives a finding, never an exception. `iod_id` overrides the SOP Class."""
        if name is None and isinstance(source, str | os.PathLike):
            name = os.fsdecode(source)
        collecting = gc.isenabled()
        if collecting:  # Otherwise another thread may be about to enable it, for good.
            gc.disable()  # Collecting among the items of a large file would not take linear time.
        try:
            if not self.options.pixels:
                return self._check(source, name, iod_id)
            from iodc.pixels.locating import Rereadable

            with ExitStack() as held:
                twice = Rereadable(source, held)
                return self._check(twice.source, name, iod_id, twice)
        finally:
            if collecting:
                gc.enable()

    def check_alone(self, source: object, iod_id: str | None = None) -> Report:
        """Some rules between instances, such as gaps in dimension indices, hold of a set of one."""
        result = self.check(source, iod_id=iod_id)
        if result.summary is None:
            return result.report
        instances = self.instance_set()
        instances.add(result.report.file or "", result.summary)
        late = [finding for _, finding in instances.findings()]
        return replace(result.report, findings=by_severity([*result.report.findings, *late]))

    def _check(
        self, source: object, name: str | None, iod_id: str | None, twice: Rereadable | None = None
    ) -> Result:
        log = self._log()
        all_frames = self.options.all_frames or self.options.pixels
        try:
            instance = read(source, log, self.options.transfer_syntax, all_frames)
        except UnreadableError as error:
            return Result(Report(name, None, self.edition, (error.finding,), "not-checked"))
        result = self._judge(instance, name, iod_id, log, twice)
        if not (findings := result.report.findings):
            return result
        from iodc.remedies import with_remedies

        marked = with_remedies(findings, instance, self.dictionary, source)
        if marked is findings:
            return result
        return replace(result, report=replace(result.report, findings=marked))

    def _judge(
        self,
        instance: Instance,
        name: str | None,
        iod_id: str | None,
        log: Log,
        twice: Rereadable | None,
    ) -> Result:
        sop_class = _sop_class(instance)
        iod_id = iod_id or self.package.SOP_CLASSES.get(sop_class)
        if iod_id is None:
            top = self._check_encoding(NO_IOD, instance, log)
            summary = summarise(self._instances, top, self.options.key)
            general = self._general_findings(top)
            top.run.close()
            self._without_iod(instance, sop_class, log)
            findings = by_severity((*log.findings(), *general))
            report = Report(name, None, self.edition, findings, "without-iod")
            within = lineage(instance.root, self.options.key)
            return Result(report, _text(instance.root, _MANUFACTURER), summary, lineage=within)
        iod = self._iod(iod_id)
        notes: Sequence[LogEntry] = ()
        if twice is not None:
            from iodc.pixels.measuring import with_values

            instance, notes = with_values(instance, twice, log)
        elif instance.is_slice and not self.options.pixels_omitted:
            precedent = self._precedents.take(instance, iod)
            result = self._against(iod, instance, name, log, notes, precedent)
            self._precedents.give_back(precedent)
            return result
        if not self.options.pixels_omitted:
            return self._against(iod, instance, name, log, notes)
        from iodc.omitted_pixels import completions, unlikeliness

        # What was left out is unknown, so no error may rest on a guess at it.
        results = []
        for whole in completions(instance, iod, self.dictionary):
            results.append(self._against(iod, whole, name, log.copy(), notes))
            if not results[-1].report.findings:
                break
        return min(results, key=lambda result: unlikeliness(result.report))

    def _against(
        self,
        iod: Iod,
        instance: Instance,
        name: str | None,
        log: Log,
        notes: Sequence[LogEntry],
        precedent: Precedent | None = None,
    ) -> Result:
        top = self._check_encoding(iod, instance, log, precedent)
        run = top.run
        findings, dependents = as_before(top, self._findings) or self._findings(top, notes)
        top.forget(instance.root)
        if self._general:
            findings = by_severity((*findings, *self._general_findings(top)))
        report = Report(name, run.iod.name, self.edition, findings)
        manufacturer = "\\".join(map(str, top.decoded(_MANUFACTURER) or ()))
        summary = summarise(self._instances, top, self.options.key)
        within = lineage(instance.root, self.options.key)
        result = Result(report, manufacturer, summary, dependents, lineage=within)
        run.close()
        return result

    def _findings(
        self, top: Scope, notes: Sequence[LogEntry] = ()
    ) -> tuple[tuple[Finding, ...], tuple[Finding, ...]]:
        """With those already logged; and those left out. `notes` are on pixel values that stayed
        unknown, perhaps for a fault yet to be found."""
        run, log, root = top.run, top.run.log, top.elements
        self._check_rows(top)
        dependents: tuple[Finding, ...] = ()
        if log.entries:
            from iodc.cures import lead_to_cures
            from iodc.runtime.dependents import drop_dependents

            dropped, again = self._log(), partial(self._check_again, top)
            if len(log.entries) > 1:
                dropped.entries = drop_dependents(log, root, run.iod.shared, again)
                dropped.entries += drop_repeated_faults(log)
            dropped.entries += lead_to_cures(log, top, self.package)
            dependents = dropped.findings()
        if notes:
            from iodc.pixels.measuring import note_unexplained

            note_unexplained(notes, log)
        check_templates(self.package, run.iod, root, log, self.options)
        return log.findings(run.module_of), dependents

    def _check_encoding(
        self, iod: Iod, instance: Instance, log: Log, precedent: Precedent | None = None
    ) -> Scope:
        facts, list_unknown = self._facts, self.options.list_unknown
        return self._encoding.check(iod, instance, log, facts, list_unknown, precedent)

    def _check_rows(self, top: Scope) -> None:
        run = top.run
        run.iod.check(top)
        for each in self._additions:
            if run.iod.id in each.iods:
                run.module = None
                each.check(top)
        top.settle()

    def _check_again(self, first: Scope, root: Item, focus: Collection[int] | None) -> Log:
        log = self._log()
        top = self._anew(first, root, log)
        top.run.focus = focus
        self._check_rows(top)
        top.run.close()
        return log

    def _general_findings(self, first: Scope) -> tuple[Finding, ...]:
        """Apart from the others, so that neither kind hides the other."""
        if self._general is None:
            return ()
        log = self._log()
        top = self._anew(first, first.elements, log)
        self._general.check(top)
        findings = log.findings(top.run.module_of)
        top.run.close()
        return findings

    def _anew(self, first: Scope, root: Item, log: Log) -> Scope:
        """What shows a module is what the real data set holds."""
        old = first.run
        top = start(old.iod, root, log, self._facts, modules=old.modules, kind=type(first))
        top.run.transfer_syntax = old.transfer_syntax
        top.run.meta, top.run.has_meta = old.meta, old.has_meta
        return top

    def _log(self) -> Log:
        return Log(self.dictionary, show_values=self.options.show_values)

    def _iod(self, iod_id: str) -> Iod:
        if iod_id not in self._iods:
            self._iods[iod_id] = submodule(self.package, f"iods.{iod_id}").IOD
        return self._iods[iod_id]

    def _without_iod(self, instance: Instance, sop_class: str, log: Log) -> None:
        if sop_class == _DIRECTORY_STORAGE:  # An older package has no IOD for it.
            return
        if sop_class in self._encoding.retired_classes:
            message = f"SOPClassUID {sop_class!r} is retired; {_ONLY_ENCODING}"
            log.add(rules.RETIRED_SOP_CLASS, (), _SOP_CLASS_UID, message)
        elif sop_class:
            shown = log.quote(_SOP_CLASS_UID, "UI", sop_class)
            message = f"SOPClassUID {shown} has no IOD in edition {self.edition}; {_ONLY_ENCODING}"
            log.add(rules.UNKNOWN_SOP_CLASS, (), _SOP_CLASS_UID, message)
        else:
            log.record(_no_sop_class(is_there=_SOP_CLASS_UID in instance.root))


def _require_pixels_extra() -> None:
    """A missing decoder gives a note, as each site needs only some of them."""
    try:
        import numpy  # noqa: F401
    except ImportError as error:
        raise IodcError("--pixels needs its extra: pip install 'iodc[pixels]'") from error


def _no_sop_class(*, is_there: bool) -> LogEntry:
    rule, state, aspect, expected = rules.TYPE1_MISSING, "is missing", "required", PRESENT
    if is_there:
        rule, state, aspect = rules.TYPE1_EMPTY, "has no usable value", "not-empty"
        expected = FILLED
    message = f"SOPClassUID {state}, so the IOD is not known; {_ONLY_ENCODING}"
    entry = LogEntry(rule, (), _SOP_CLASS_UID, message, "PS3.3 Table C.12-1", expected=expected)
    entry.module, entry.requirement = "sop_common", f"sop_common/SOPClassUID/{aspect}"
    entry.echo = 1
    return entry


def _text(item: Item | None, tag: int) -> str:
    values = decode(item[tag]) if item and tag in item else None
    return str(values[0]) if values else ""


def _sop_class(instance: Instance) -> str:
    own = _text(instance.root, _SOP_CLASS_UID)
    return own or _text(instance.meta, _MEDIA_STORAGE_SOP_CLASS_UID)


def _facts(known: Mapping[str, bool | None], asserted: Mapping[str, bool]) -> dict[str, bool]:
    for name, value in asserted.items():
        if name not in known:
            raise IodcError(f"unknown fact {name!r}{suggestion(name, known, bare=True)}")
        if not isinstance(value, bool):
            raise IodcError(f"the fact {name} must be true or false, not {value!r}")
    return {name: value for name, value in known.items() if value is not None} | dict(asserted)
