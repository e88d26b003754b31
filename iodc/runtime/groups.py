"""What an IOD's table demands of its functional groups (PS3.3 C.7.6.16)."""

from __future__ import annotations

from collections.abc import Sequence

from iodc import caches
from iodc.findings import Expected, Rule
from iodc.item import Item
from iodc.log import Path
from iodc.runtime import rules
from iodc.runtime.conditions import ALWAYS, NEVER, Condition, any_of
from iodc.runtime.context import Context
from iodc.runtime.reporter import with_evidence
from iodc.runtime.scope import Scope
from iodc.runtime.settling import ABSENT, PRESENT, foreign_faults
from iodc.runtime.tables import Compiled, Table

_FrameReads = list[tuple[Sequence[Context], Context]]


def check_item(item: Scope) -> None:
    """Check the groups in a shared or per-frame item.

    A group that repeats, or is like the last clean one, is clean again if this frame looks the
    same in all that its check read.
    """
    run = item.run
    item.allow_any()
    groups = run.iod.group_by_tag
    if not groups:
        return
    is_frame = item.sequence == run.iod.per_frame
    key = "groups", is_frame
    if key not in run.gathered:
        run.gathered[key] = caches.new_dict(), caches.new_dict()
    clean: dict[tuple[int, int], _FrameReads]
    latest: dict[int, tuple[list[Item], _FrameReads]]
    clean, latest = run.gathered[key]
    index = item.number_in_sequence - 1 if is_frame else 0
    for tag, (_, items) in item.elements.items():
        reads = clean.get((tag, id(items)))
        if reads is None and tag in latest and type(items) is list:
            model, its_reads = latest[tag]
            if run.values_read.are_alike(model, items):
                reads = its_reads
        if reads is not None:
            for each, frame in reads:
                if each[index] is not frame:
                    break
            else:
                continue
        group = groups.get(tag)
        if group is None:
            item.faults += foreign_faults(item, (tag,), run.iod.groups_source)
            continue
        taints = run.taints
        run.frame_reads.clear()
        group.check(item)
        if run.taints - taints == len(run.frame_reads):
            reads = clean[tag, id(items)] = [(each, each[index]) for each in run.frame_reads]
            if type(items) is list:
                latest[tag] = items, reads
    run.taints += 1


def are_used(top: Scope) -> bool:
    frames = top.run.frames
    return bool(frames.per_frame or top.raw_items(top.run.iod.shared))


def mandatory(top: Scope, group: Compiled, forbidden: Condition = NEVER) -> None:
    if lacking(top, group.TABLE):
        missing(top, group.TABLE)
    optional(top, group, forbidden)


def optional(top: Scope, group: Compiled, forbidden: Condition) -> None:
    if forbidden is not NEVER:
        conditional(top, group, NEVER, ALWAYS, forbidden)


def conditional(
    top: Scope,
    group: Compiled,
    required: Condition,
    otherwise: Condition = NEVER,
    forbidden: Condition = NEVER,
) -> None:
    run, table = top.run, group.TABLE
    if lacking(top, table):
        verdict = required(top)
        if verdict and in_some_frame(top, table):  # The frame that requires it must lack it.
            run.lacking = tuple(sorted(table.tags))
            verdict = required(top) or None
            run.lacking = ()
        if verdict and not forbidden(top):
            top.because(required, missing, top, table)
        elif verdict is None and run.list_unknown:
            undecided(top, table, top.deciding(required, None))
    if in_some_frame(top, table):
        if forbidden(top):
            top.because(forbidden, barred, top, table)
        elif otherwise is not ALWAYS and required(top) is False and otherwise(top) is False:
            top.because(any_of(required, otherwise), unmet, top, table)


def in_some_frame(top: Scope, group: Table) -> bool:
    frames = top.run.frames
    return any(tag in frames.shared_item or tag in frames.group_counts for tag in group.tags)


def lacking(top: Scope, group: Table) -> bool:
    """Whether some frame lacks the group."""
    frames = top.run.frames
    return not any(
        tag in frames.shared_item or 0 < frames.group_counts[tag] == len(frames.per_frame)
        for tag in group.tags
    )


def missing(top: Scope, group: Table, why: str = "", *evidence: str) -> None:
    run, tag = top.run, min(group.tags)
    usage = run.iod.group_by_tag[tag]
    if usage.side == "per_frame" and not run.frames.per_frame:
        return  # The condition on the per-frame sequence decides whether that may be left out.
    run.missing_groups.add(tag)
    message = f"{run.label(tag)} is missing: {group.name} is "
    message += f"required if {why}" if why else "mandatory"
    for path in _frames_without(top, tag) if tag in run.frames.group_counts else [()]:
        _report(top, rules.GROUP_MISSING, path, tag, with_evidence(message, evidence), "required")


def undecided(top: Scope, group: Table, why: str) -> None:
    message = f"{group.name} is absent, and the data cannot show whether {why}"
    _report(top, rules.UNDECIDED, (), min(group.tags), message, "required")


def unmet(top: Scope, group: Table, why: str, *evidence: str) -> None:
    _not_allowed(top, group, "allowed", f"allowed only if {why}", evidence)


def barred(top: Scope, group: Table, why: str = "", *evidence: str) -> None:
    _not_allowed(top, group, "forbidden", f"forbidden if {why}" if why else "forbidden", evidence)


def _not_allowed(top: Scope, group: Table, aspect: str, why: str, evidence: Sequence[str]) -> None:
    run = top.run
    for tag in sorted(group.tags):
        message = f"{run.label(tag)} is present, but {group.name} is {why}"
        for path in _places(top, tag):
            _report(
                top, rules.GROUP_NOT_ALLOWED, path, tag, with_evidence(message, evidence), aspect
            )


def check_sides(top: Scope) -> None:
    """Each group is in the shared item or in every per-frame item. Call after `missing`."""
    run, frames = top.run, top.run.frames
    for tag, group in sorted(run.iod.group_by_tag.items()):
        shared, own = tag in frames.shared_item, frames.group_counts[tag]
        label = run.label(tag)
        if shared and group.side == "per_frame":
            message = f"{label} is shared, but {group.table.name} may only be per frame"
            _report(top, rules.GROUP_WRONG_SIDE, [(run.iod.shared, 1)], tag, message, "side")
        elif own and (shared or group.side == "shared"):
            rule = rules.GROUP_IN_BOTH if shared else rules.GROUP_WRONG_SIDE
            problem = "is shared too" if shared else f"{group.table.name} may only be shared"
            for path in _places(top, tag)[shared:]:
                message = f"{label} is in a per-frame item, but {problem}"
                _report(top, rule, path, tag, message, "" if shared else "side")
        elif 0 < own < len(frames.per_frame) and tag not in run.missing_groups:
            message = f"{label} is in only {own} of the {len(frames.per_frame)} per-frame items"
            for path in _frames_without(top, tag):
                _report(top, rules.GROUP_UNEVEN, path, tag, message)


def _places(top: Scope, tag: int) -> list[Path]:
    iod, frames = top.run.iod, top.run.frames
    shared: list[Path] = [[(iod.shared, 1)]] if tag in frames.shared_item else []
    return shared + [[(iod.per_frame, n)] for n, f in enumerate(frames.per_frame, 1) if tag in f]


def _frames_without(top: Scope, tag: int) -> list[Path]:
    per_frame = enumerate(top.run.frames.per_frame, 1)
    return [[(top.run.iod.per_frame, n)] for n, frame in per_frame if tag not in frame]


def _report(top: Scope, rule: Rule, path: Path, tag: int, message: str, aspect: str = "") -> None:
    """Without an aspect, it is a rule for all groups and no row of the IOD."""
    iod = top.run.iod
    group = iod.group_by_tag[tag]
    expected = PRESENT if aspect == "required" or rule is rules.GROUP_UNEVEN else ABSENT
    if aspect == "side":
        expected = Expected("side", (group.side,))
    id_ = aspect and iod.requirement(group.table, aspect)
    entry = top.entry(rule, tag, message, iod.groups_source, id_, expected, path)
    entry.module = top.run.module_of(iod.shared or iod.per_frame)
    entry.row, entry.decision = group.table, top.run.decision
    if aspect == "side":
        entry.echo = 3  # Where a rule says the same, users know the finding by the rule's id.
    top.run.report(entry)
