"""Compiles the context groups and the codes of PS3.16."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import identifier, literal, prose, tuple_of
from iodc_codegen.schema.dcmr.model import ContextGroup, Dcmr


def code_modules(dcmr: Dcmr) -> dict[str, str]:
    files = {
        f"context_groups/{identifier(f'cid_{id_}')}.py": _group(group)
        for id_, group in dcmr.groups.items()
    }
    meanings = ((literal(value), literal(term.meaning)) for value, term in dcmr.terms.items())
    retired = [literal(value) for value, term in dcmr.terms.items() if term.retired]
    old = ((literal(value), literal(new)) for value, new in dcmr.snomed.items())
    return files | {
        "codes/dcm.py": render("dcm.py.jinja", meanings=meanings, retired=retired),
        "codes/snomed.py": render("snomed.py.jinja", codes=old),
    }


@lru_cache(maxsize=2048)
def _group(group: ContextGroup) -> str:
    codes = {(literal(e.value), literal(e.scheme)): literal(e.meaning) for e in group.codes[::-1]}
    return render(
        "context_group.py.jinja",
        id=prose(group.id),
        doc=prose(f"CID {group.id} {group.name}."),
        arguments=_arguments(group),
        codes=[(*key, codes[key]) for key in reversed(codes)],
    )


def _arguments(group: ContextGroup) -> Iterator[str]:
    yield from (literal(group.id), literal(group.name), f"extensible={group.extensible}")
    if not group.listed:
        yield "listed=False"
    if group.includes:
        yield f"includes={tuple_of([literal(each) for each in group.includes])}"
