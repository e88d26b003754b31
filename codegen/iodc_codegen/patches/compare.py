"""Whether two entries mean the same, by the test that `iodc diff` uses."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.comparison.differences import Difference
from iodc_codegen.analysis.comparison.judge import APPLIES, Judge, Trigger
from iodc_codegen.analysis.comparison.presence import compare_includes, compare_uses
from iodc_codegen.analysis.comparison.rows import broken, compare_rows
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import AttributeRow, ExpandedRow, IncludeRow, Level
from iodc_codegen.patches.dcmr import entries as dcmr
from iodc_codegen.patches.entries import dump
from iodc_codegen.patches.model import DcmrEntry, Entry, Target
from iodc_codegen.schema import model

PROVENANCE = ("sentence", "origin", "gap", "paragraph")


def same(schema: model.Schema, target: Target, left: Entry, right: Entry) -> bool:
    if isinstance(left, DcmrEntry) and isinstance(right, DcmrEntry):
        return dcmr.same(left, right)
    return written_alike(left, right) or _Comparer(schema, target).entries(left, right)


def written_alike(left: Entry, right: Entry) -> bool:
    """Wherever their formulas came from."""
    return left == right or wording(dump(left)) == wording(dump(right))


def same_formula(schema: model.Schema, left: str, right: str, this: str) -> bool:
    analysis = Analysis(schema)
    one, other = (Trigger(analysis.apart(None, this).formula(text).bare) for text in (left, right))
    return not Judge(analysis, analysis).compare(one, other, APPLIES)


def wording(data: object) -> object:
    if isinstance(data, Mapping):
        return {key: wording(value) for key, value in data.items() if key not in PROVENANCE}
    return list(map(wording, data)) if isinstance(data, list | tuple) else data


class _Comparer:
    def __init__(self, schema: model.Schema, target: Target) -> None:
        self._analysis = Analysis(schema)
        self._judge = Judge(self._analysis, self._analysis)
        self._site = Site(target.owner or target.name, target.within)

    def entries(self, left: Entry, right: Entry) -> bool:
        analysis, site = self._analysis, self._site
        if isinstance(left, model.Row) and isinstance(right, model.Row):
            return self._levels(analysis.level([left], site), analysis.level([right], site))
        match left, right:
            case model.Table() as one, model.Table() as other:
                levels = analysis.level(one.rows, site), analysis.level(other.rows, site)
                return written_alike(one, replace(other, rows=one.rows)) and self._levels(*levels)
            case model.Iod() as was, model.Iod() as now:
                uses: list[Entry] = [*was.modules, *was.groups]
                others: list[Entry] = [*now.modules, *now.groups]
                rest = replace(now, modules=was.modules, groups=was.groups)
                is_alike = written_alike(was, rest) and len(uses) == len(others)
                return is_alike and all(map(self.entries, uses, others))
            case (
                model.ModuleUse() | model.GroupUse() as use,
                model.ModuleUse() | model.GroupUse() as other_use,
            ):
                old, new = analysis.use(use, site.owner), analysis.use(other_use, site.owner)
                return old.name == new.name and _is_nothing(compare_uses(self._judge, old, new))
            case model.Rule() as rule, model.Rule() as other_rule:
                return self._rules(rule, other_rule)
        return False

    def _levels(self, left: Level, right: Level) -> bool:
        if [row.name for row in left.rows] != [row.name for row in right.rows]:
            return False
        for old, new in zip(left.rows, right.rows, strict=True):
            if isinstance(old, IncludeRow) and isinstance(new, IncludeRow):
                if not _is_nothing(compare_includes(self._judge, old, new)):
                    return False
            elif isinstance(old, AttributeRow) and isinstance(new, AttributeRow):
                found = compare_rows(self._judge, ExpandedRow(old), ExpandedRow(new))
                if not (_is_nothing(found) and self._levels(old.inner, new.inner)):
                    return False
        return True

    def _rules(self, left: model.Rule, right: model.Rule) -> bool:
        if (set(left.tables), set(left.iods)) != (set(right.tables), set(right.iods)):
            return False
        rest = replace(
            right, when=left.when, require=left.require, tables=left.tables, iods=left.iods
        )
        rows = (self._analysis.rule(rule, self._site) for rule in (left, right))
        old, new = (broken(row.requirements, located=False) for row in rows)
        return written_alike(left, rest) and not self._judge.compare(old, new, APPLIES)


def _is_nothing(found: Difference) -> bool:
    """A patch does not say which sentence it is about."""
    details = [each for each in found.details if each.aspect != "unread_sentence"]
    return not (found.effect or found.cases or details)
