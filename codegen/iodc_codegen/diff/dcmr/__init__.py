"""Compares PS3.16. Only the files whose bytes differ are parsed, unless something changed.

templates     templates, row by row; `pairing` finds what each row became
groups        context groups and codes
written       the rules and uses that people wrote
reach         the IODs that a template or a group reaches
patch         the changes as part of a draft of a patch
"""

from __future__ import annotations

from collections.abc import Iterator

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.comparison.differences import Effect, changed
from iodc_codegen.diff.changes import Action, Change
from iodc_codegen.diff.dcmr.groups import code_changes, group_changes
from iodc_codegen.diff.dcmr.reach import Reach
from iodc_codegen.diff.dcmr.templates import template_changes
from iodc_codegen.diff.dcmr.written import rule_changes, use_changes
from iodc_codegen.schema.model import Schema


def dcmr_changes(before: Analysis, after: Analysis) -> Iterator[Change]:
    old, new = before.schema, after.schema
    reach = Reach(before, after)
    if has_part(old) != has_part(new):
        details = changed(
            templates=(len(old.dcmr.templates), len(new.dcmr.templates)),
            context_groups=(len(old.dcmr.groups), len(new.dcmr.groups)),
        )
        effect = Effect.of(stricter=has_part(new), looser=has_part(old))
        action: Action = "added" if has_part(new) else "removed"
        yield Change("part", action, "PS3.16", effect, details, iods=reach.everywhere)
        return
    yield from template_changes(old, new, reach)
    yield from group_changes(old, new, reach)
    yield from code_changes(old, new, reach)
    yield from rule_changes(old.dcmr, new.dcmr, reach)
    yield from use_changes(before, after)


def has_part(schema: Schema) -> bool:
    """The schema of an earlier release has none of it."""
    return bool(schema.dcmr.templates or schema.dcmr.groups or schema.dcmr.terms)
