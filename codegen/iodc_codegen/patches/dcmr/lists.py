"""Changes to single codes and includes of a context group."""

from __future__ import annotations

from dataclasses import replace

from iodc_codegen.patches.model import Change
from iodc_codegen.schema.dcmr.members import by_key
from iodc_codegen.schema.dcmr.model import Code, ContextGroup
from iodc_codegen.schema.dcmr_yaml.parse import parse_code, parse_identifier
from iodc_codegen.schema.errors import SchemaError


def edit_group(group: ContextGroup, change: Change) -> ContextGroup:
    """The group with what `new` lists, and without what only `old` does."""
    old, new = (side.items() if side else [] for side in (change.old, change.new))
    if change.values and change.values.kind == "codes":
        return _with_codes(group, [*map(parse_code, old)], [*map(parse_code, new)], change)
    were, are = ([parse_identifier(each) for each in side] for side in (old, new))
    kept = (id_ for id_ in group.includes if id_ in are or id_ not in were)
    includes = tuple(dict.fromkeys((*kept, *are)))
    if includes != group.includes and (lacking := [e for e in were if e not in group.includes]):
        raise SchemaError(change.place, f"the edition's group does not include CID {lacking[0]}")
    return replace(group, includes=includes)


def _with_codes(
    group: ContextGroup, old: list[Code], new: list[Code], change: Change
) -> ContextGroup:
    """A code on both sides gets another meaning."""
    listed, were, are = by_key(group.codes), by_key(old), by_key(new)
    wanted = {key: codes for key, codes in listed.items() if key in are or key not in were}
    wanted |= {key: codes for key, codes in are.items() if key in were or key not in listed}
    if wanted == listed:
        return group
    for key, codes in were.items():
        if key not in listed:
            raise SchemaError(change.place, f"the edition's group lacks {codes[0]}")
        if key in are and listed[key] not in (codes, are[key]):
            problem = f"neither 'old' nor 'new' fits what is there: {listed[key][0]}"
            raise SchemaError(change.place, problem)
    return replace(group, codes=tuple(code for codes in wanted.values() for code in codes))
