"""Gives an example real codes, from the context groups that PS3.3 names for each sequence."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from iodc_codegen.examples.draft import Draft
from iodc_codegen.interpreter.audit import Visit
from iodc_codegen.interpreter.data import Place
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.schema.dcmr.model import Code
from iodc_codegen.schema.model import CodeUse

_MADE_UP = "EXAMPLE"
_LONGEST_VALUE, _LONGEST_MEANING = 16, 64
_UNITS = "82"
"""The group of all units, which has no table."""
_NO_UNITS = Code("1", "UCUM", "no units")


def usable_codes(layout: Layout, cid: str) -> list[Code]:
    """Those that fit Code Value and the default character set, and that are not retired."""
    terms = layout.schema.dcmr.terms
    return [
        code
        for code in ([_NO_UNITS] if cid == _UNITS else layout.codes_of(cid)[0].values())
        if len(code.value) <= _LONGEST_VALUE
        and len(code.meaning) <= _LONGEST_MEANING
        and str(code).isascii()
        and not (code.scheme == "DCM" and code.value in terms and terms[code.value].retired)
    ]


def choices(draft: Draft) -> Iterator[tuple[Place, list[Code]]]:
    """Each code item whose code is made up or outside its Defined groups, with those to try."""
    for place, uses in _coded(draft):
        defined = [use for use in uses if use.kind == "defined"]
        offers = [
            [code for cid in use.groups for code in usable_codes(draft.layout, cid)]
            for use in defined or uses
        ]
        value, scheme = _code(place)
        is_outside = any(
            all(draft.layout.in_group(cid, value, scheme) is False for cid in use.groups)
            for use in defined
        )
        if (codes := next(filter(None, offers), None)) and (is_outside or _MADE_UP in value):
            keys = [{code.key for code in each} for each in offers if each and defined]
            yield place, [code for code in codes if all(code.key in each for each in keys)]


def give_meanings(draft: Draft) -> None:
    terms = draft.layout.schema.dcmr.terms
    for place, uses in list(_coded(draft)):
        value, scheme = _code(place)
        codes = (
            code for use in uses for cid in use.groups for code in usable_codes(draft.layout, cid)
        )
        meaning = next((code.meaning for code in codes if code.key == (value, scheme)), "")
        if not meaning and scheme == "DCM" and value in terms:
            meaning = terms[value].meaning
        if 0 < len(meaning) <= _LONGEST_MEANING and "CodeMeaning" in place.data:
            next(draft.put(place, "CodeMeaning", (meaning,)))


def _code(place: Place) -> tuple[str, str]:
    value, scheme = (
        place.data.get(each) or (_MADE_UP,) for each in ("CodeValue", "CodingSchemeDesignator")
    )
    return str(value[0]), str(scheme[0])


def _coded(draft: Draft) -> Iterator[tuple[Place, list[CodeUse]]]:
    """An IOD's own groups come before those of a table."""
    by_site = defaultdict(list)
    for use in draft.layout.schema.code_uses:
        if use.iod in ("", draft.layout.iod_id):
            by_site[use.table, (*use.within, use.keyword)].append(use)
    for visit in draft.audit.visits(draft.top):
        if "CodeValue" in visit.rows and visit.place.parent:
            uses = [use for site in _sites(visit) for use in by_site.get(site, ())]
            yield visit.place, sorted(uses, key=lambda use: not use.iod)


def _sites(visit: Visit) -> Iterator[tuple[str, tuple[str, ...]]]:
    yield "", visit.place.sequences
    around = visit.outer
    while around:
        way = visit.place.sequences[len(around.place.sequences) :]
        yield from ((each.site.owner, way) for each in around.levels if not each.site.within)
        around = around.outer
