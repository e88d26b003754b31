"""Compiles the context groups and the codes of PS3.16."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache

from iodc.codes.library import LISTED_SCHEMES, Key
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import identifier, literal, prose, tuple_of
from iodc_codegen.schema.code_uses import with_included
from iodc_codegen.schema.dcmr.model import ContextGroup, Dcmr, choices_of, walk

_SMALL_GROUP = 20
"""A larger union, such as that of all anatomy, may have two codes for nearly one concept."""


def code_modules(dcmr: Dcmr) -> dict[str, str]:
    files = {
        f"context_groups/{identifier(f'cid_{id_}')}.py": _group(group)
        for id_, group in dcmr.groups.items()
    }
    meanings = ((literal(value), literal(term.meaning)) for value, term in dcmr.terms.items())
    retired = [literal(value) for value, term in dcmr.terms.items() if term.retired]
    old = ((literal(value), literal(new)) for value, new in dcmr.snomed.items())
    return (
        files
        | _listed(dcmr)
        | {
            "codes/dcm.py": render("dcm.py.jinja", meanings=meanings, retired=retired),
            "codes/snomed.py": render("snomed.py.jinja", codes=old),
        }
    )


def _listed(dcmr: Dcmr) -> dict[str, str]:
    """A code is in the groups that list it, and in the small ones that include those.

    What a profile lists is left out, or it could make an unknown code or a wrong meaning pass.
    """
    groups = {id_: each for id_, each in dcmr.groups.items() if not each.source}
    templates = [each for each in dcmr.templates.values() if not each.source]
    cids: dict[Key, list[str]] = defaultdict(list)
    codes = [code for group in groups.values() for code in group.codes]
    for id_, group in groups.items():
        whole = {code.key for each in with_included(dcmr.groups, [id_]) for code in each.codes}
        for key in whole if len(whole) <= _SMALL_GROUP else {code.key for code in group.codes}:
            cids[key].append(id_)
    for _, row in (each for template in templates for each in walk(template.rows)):
        codes += [option.code for choice in choices_of(row) for option in choice if option.code]
    meanings: dict[Key, dict[str, None]] = defaultdict(dict)
    for code in codes:
        meanings[code.key][code.meaning] = None
    for code in dcmr.synonyms:
        if code.key in meanings:
            meanings[code.key][code.meaning] = None
    return {
        f"codes/listed_{scheme.lower()}.py": render(
            "listed.py.jinja",
            scheme=scheme,
            codes=[
                (literal(key[0]), tuple_of([*map(literal, (" ".join(cids[key]), *meanings[key]))]))
                for key in sorted(meanings)
                if key[1] == scheme
            ],
        )
        for scheme in LISTED_SCHEMES
    }


@lru_cache(maxsize=2048)
def _group(group: ContextGroup) -> str:
    codes = {(literal(e.value), literal(e.scheme)): literal(e.meaning) for e in group.codes[::-1]}
    return render(
        "context_group.py.jinja",
        origin="a profile" if group.source else f"context_groups/cid_{prose(group.id)}.yaml",
        doc=prose(f"CID {group.id} {group.name}."),
        arguments=_arguments(group),
        codes=[(*key, codes[key]) for key in reversed(codes)],
    )


def _arguments(group: ContextGroup) -> Iterator[str]:
    yield from (literal(group.id), literal(group.name), f"extensible={group.extensible}")
    if group.version and not group.extensible:
        yield f"version={literal(group.version)}"
    if not group.listed:
        yield "listed=False"
    if group.includes:
        yield f"includes={tuple_of([literal(each) for each in group.includes])}"
