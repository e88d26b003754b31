"""Which codes a context group holds, with those of the groups that it includes (PS3.16 7.2.1)."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TypeAlias

from iodc_codegen.schema.dcmr.model import Code, ContextGroup

Key: TypeAlias = tuple[str, str]


def by_key(codes: Iterable[Code]) -> dict[Key, list[Code]]:
    """A table may list one code with several meanings."""
    found: dict[Key, list[Code]] = {}
    for code in codes:
        found.setdefault(code.key, []).append(code)
    return found


def included(groups: Mapping[str, ContextGroup], ids: Iterable[str]) -> set[str]:
    """These and all that they include. Includes may run in a circle."""
    reached: set[str] = set()
    pending = list(ids)
    while pending:
        if (id_ := pending.pop()) not in reached:
            reached.add(id_)
            pending += groups[id_].includes if id_ in groups else ()
    return reached


def members(groups: Mapping[str, ContextGroup], ids: Iterable[str]) -> set[Key]:
    found = (groups[id_] for id_ in included(groups, ids) if id_ in groups)
    return {code.key for group in found for code in group.codes}


def is_closed(groups: Mapping[str, ContextGroup], id_: str) -> bool:
    """Whether a code outside its members is an error."""
    if id_ not in groups or groups[id_].extensible:
        return False
    return all(each in groups and groups[each].listed for each in included(groups, [id_]))
