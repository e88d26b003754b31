"""Compares context groups and codes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from iodc_codegen.analysis.comparison.differences import Detail, Effect, changed
from iodc_codegen.diff.changes import Action, Change
from iodc_codegen.diff.dcmr.links import entry_link
from iodc_codegen.diff.dcmr.reach import Reach
from iodc_codegen.schema.dcmr.lazy import differing
from iodc_codegen.schema.dcmr.members import Key, by_key, included, is_closed, members
from iodc_codegen.schema.dcmr.model import ContextGroup, Template
from iodc_codegen.schema.model import Schema

_RETIRED = "(Retired)"


def action_of(
    was: Template | ContextGroup | None, now: Template | ContextGroup | None
) -> tuple[Action, str]:
    """And its name. The text retires a group or a template by its title."""
    if was and now:
        is_retired = now.name.endswith(_RETIRED) and not was.name.endswith(_RETIRED)
        return "retired" if is_retired else "changed", now.name
    return ("added", now.name) if now else ("removed", was.name if was else "")


def group_changes(old: Schema, new: Schema, reach: Reach) -> Iterator[Change]:
    """One that comes or goes does so with the rows that name it, which have the effect."""
    scales = _Scales(old.dcmr.groups, new.dcmr.groups)
    for id_ in differing(old.dcmr.groups, new.dcmr.groups):
        was, now = old.dcmr.groups.get(id_), new.dcmr.groups.get(id_)
        action, name = action_of(was, now)
        if was and now:
            details, effect = tuple(_details(was, now)), scales.effect(was, now)
        else:
            details, effect = _sizes(was, now), Effect.NEUTRAL
        if details or not (was and now):
            yield Change(
                "context group",
                action,
                f"CID {id_}",
                effect,
                details,
                iods=reach.of_group(id_),
                link=entry_link(old, new, action, f"sect_CID_{id_}"),
                name=name,
            )


def _sizes(was: ContextGroup | None, now: ContextGroup | None) -> tuple[Detail, ...]:
    return changed(
        extensible=(was and _flag(was.extensible), now and _flag(now.extensible)),
        codes=(was and len(was.codes), now and len(now.codes)),
        includes=(was and _cids(was.includes), now and _cids(now.includes)),
    )


def _details(was: ContextGroup, now: ContextGroup) -> Iterator[Detail]:
    yield from changed(
        name=(was.name, now.name),
        extensible=(_flag(was.extensible), _flag(now.extensible)),
        listed=(_flag(was.listed), _flag(now.listed)),
        group_version=(was.version, now.version),
        uid=(was.uid, now.uid),
        includes_removed=(_cids(e for e in was.includes if e not in now.includes), None),
        includes_added=(None, _cids(e for e in now.includes if e not in was.includes)),
    )
    before, after = by_key(was.codes), by_key(now.codes)
    for key in before | after:
        were, are = (", ".join(sorted(map(str, side.get(key, ())))) for side in (before, after))
        aspect = "meaning" if were and are else "code_added" if are else "code_removed"
        yield from changed(**{aspect: (were, are)})


def _flag(value: bool) -> str:
    return str(value).lower()


def _cids(ids: Iterable[str]) -> str:
    return ", ".join(f"CID {id_}" for id_ in ids)


class _Scales:
    """Only a closed group gives errors, but it does so for the groups that it includes too."""

    def __init__(self, old: Mapping[str, ContextGroup], new: Mapping[str, ContextGroup]) -> None:
        self.old, self.new = old, new

    def effect(self, was: ContextGroup, now: ContextGroup) -> Effect:
        before, after = is_closed(self.old, now.id), is_closed(self.new, now.id)
        effect = Effect.of(stricter=after > before, looser=before > after)
        lost, gained = _only(self.old, was, now), _only(self.new, now, was)
        is_alike = (was.listed, set(was.includes)) == (now.listed, set(now.includes))
        for id_ in self._holders.get(now.id, ()) if lost or gained or not is_alike else ():
            before, after = is_closed(self.old, id_), is_closed(self.new, id_)
            if before and after:
                were, are = members(self.old, [id_]), members(self.new, [id_])
                effect |= Effect.of(stricter=lost & were - are, looser=gained & are - were)
            elif not is_alike:
                effect |= Effect.of(stricter=after, looser=before)
        return effect

    @cached_property
    def _holders(self) -> Mapping[str, list[str]]:
        """For each group, the non-extensible ones that are it or include it."""
        found: dict[str, list[str]] = {}
        for id_, group in self.new.items():
            if not group.extensible and id_ in self.old and not self.old[id_].extensible:
                for each in included(self.new, [id_]):
                    found.setdefault(each, []).append(id_)
        return found


def _only(groups: Mapping[str, ContextGroup], one: ContextGroup, other: ContextGroup) -> set[Key]:
    """The codes of those rows of one table that the other lacks."""
    own = {code.key for code in one.codes} - {code.key for code in other.codes}
    return own | members(groups, set(one.includes) - set(other.includes))


def code_changes(old: Schema, new: Schema, reach: Reach) -> Iterator[Change]:
    """A DCM code that is unknown or retired is only a warning, in any IOD."""
    for value in differing(old.dcmr.terms, new.dcmr.terms):
        was, now = old.dcmr.terms.get(value), new.dcmr.terms.get(value)
        action: Action = "added" if now else "removed"
        if was and now:
            action = "retired" if now.retired > was.retired else "changed"
        details = changed(
            meaning=(was and was.meaning, now and now.meaning),
            retired=(was and was.retired and "true", now and now.retired and "true"),
        )
        yield Change(
            "code",
            action,
            f"({value}, DCM)",
            Effect.NEUTRAL,
            details,
            iods=reach.everywhere,
            link=entry_link(old, new, action, f"DCM_{value}"),
            name=now.meaning if was and now else "",
        )
    # The other entries come and go with the codes of the groups and templates.
    for value in differing(old.dcmr.snomed, new.dcmr.snomed):
        if value in old.dcmr.snomed and value in new.dcmr.snomed:
            details = changed(stands_for=(old.dcmr.snomed[value], new.dcmr.snomed[value]))
            subject = f"({value}, SRT)"
            yield Change("code", "changed", subject, Effect.BOTH, details, iods=reach.everywhere)
