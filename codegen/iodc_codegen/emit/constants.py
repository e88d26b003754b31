"""The generated modules that hold data: tags, dictionary, SOP classes, facts and rules."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from iodc.runtime import INTERFACE
from iodc_codegen.analysis import Analysis
from iodc_codegen.emit.operands import tag_mask, tag_number
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import identifier, literal, prose, tuple_of
from iodc_codegen.schema.model import Encoding, Schema

_Pairs = Sequence[tuple[str, str]]


@dataclass(frozen=True)
class _Mapping:
    name: str
    type: str
    entries: _Pairs


def constant_modules(analysis: Analysis, has_encoding: bool) -> dict[str, str]:
    schema = analysis.schema
    folders = {"iods": "IOD", "modules": "module", "macros": "macro"}
    if schema.dcmr.groups:
        folders |= {"templates": "template", "context_groups": "group", "codes": "coding scheme"}
    return {
        "__init__.py": _package(schema, has_encoding),
        "tags.py": _tags(schema),
        "dictionary.py": _dictionary(
            schema, analysis.recursive_sequences(), analysis.code_strings()
        ),
        "facts.py": _facts(schema),
        "rules.py": _rules(schema),
        "top_level.py": _top_level(analysis),
        "py.typed": "",
    } | {f"{name}/__init__.py": _module(f"One file per {kind}.") for name, kind in folders.items()}


def _module(
    doc: str, *mappings: _Mapping, constants: _Pairs = (), imports: Sequence[str] = ()
) -> str:
    return render(
        "constants.py.jinja",
        origin="the schema",
        doc=prose(doc),
        imports=imports,
        mappings=mappings,
        constants=constants,
    )


def _hex(number: int) -> str:
    return f"0x{number:08X}"


def _package(schema: Schema, has_encoding: bool) -> str:
    iods = {literal(each.uid): literal(each.iod) for each in schema.sop_classes}
    return _module(
        f"Validators for edition {schema.edition} of the DICOM standard.",
        _Mapping("SOP_CLASSES", "dict[str, str]", list(iods.items())),
        constants=[
            ("EDITION", literal(schema.edition)),
            ("INTERFACE", literal(INTERFACE)),
            ("HAS_ENCODING", literal(has_encoding)),
            ("HAS_CODES", literal(bool(schema.dcmr.groups))),
        ],
    )


def _tags(schema: Schema) -> str:
    constants = []
    for element in schema.dictionary.values():
        code = _hex(number := tag_number(element))
        if element.creator:
            group, low = f"0x{number >> 16:04X}", f"0x{number & 0xFF:02X}"
            keyword, creator, vr = map(literal, (element.keyword, element.creator, element.vr[:2]))
            code = f"_rt.Private({keyword}, {group}, {creator}, {low}, {vr})"
        constants.append((identifier(element.keyword), code))
    has_private = any(element.creator for element in schema.dictionary.values())
    imports = ["from iodc import runtime as _rt"] if has_private else []
    return _module("Each tag, by its keyword.", constants=constants, imports=imports)


def _dictionary(schema: Schema, recursive: Sequence[str], codes: Mapping[str, set[str]]) -> str:
    entries, repeating, replacements = [], [], []
    for element in schema.dictionary.values():
        if element.creator:
            continue
        fields: list[str | bool] = [element.keyword, element.vr, element.vm, element.retired]
        entry, tag = f"({', '.join(map(literal, fields))})", _hex(tag_number(element))
        if "x" in element.tag:
            repeating.append((f"({_hex(tag_mask(element.tag))}, {tag})", entry))
        else:
            entries.append((tag, entry))
        if element.replaced_by:
            replacements.append((tag, _hex(tag_number(schema.dictionary[element.replaced_by]))))
    encoding = schema.encoding or Encoding((), (), {})
    syntaxes = [
        (
            literal(each.uid),
            f"TransferSyntax({literal(each.pixels)}{', deflated=True' * each.deflated})",
        )
        for each in encoding.transfer_syntaxes
    ]
    retired = [
        (literal(k), tuple_of([*map(literal, v)])) for k, v in encoding.retired_schemes.items()
    ]
    sequences = tuple_of([_hex(tag_number(schema.dictionary[keyword])) for keyword in recursive])
    arguments = f"_ENTRIES, _REPEATING, _REPLACEMENTS, {sequences}, _SYNTAXES, _RETIRED_SCHEMES"
    types = {each.uid: each.type for each in schema.uids.values()}
    types |= {each.uid: "SOP Class" for each in schema.sop_classes}  # A patch may add one.
    uid_types = [(literal(uid), literal(each)) for uid, each in types.items()]
    terms = map(literal, sorted(set[str]().union(*codes.values())))
    coded = sorted(_hex(tag_number(schema.dictionary[keyword])) for keyword in codes)
    return _module(
        "The data dictionary (PS3.6).",
        _Mapping("_ENTRIES", "dict[int, Entry]", entries),
        _Mapping("_REPEATING", "dict[tuple[int, int], Entry]", repeating),
        _Mapping("_REPLACEMENTS", "dict[int, int]", replacements),
        _Mapping("_SYNTAXES", "dict[str, TransferSyntax]", syntaxes),
        _Mapping("_RETIRED_SCHEMES", "dict[str, tuple[str, ...]]", retired),
        _Mapping("_UID_TYPES", "dict[str, str]", uid_types),
        constants=[
            ("_TERMS: list[str]", _one_to_a_line(terms)),
            ("_CODED: list[int]", _one_to_a_line(coded)),
            ("DICTIONARY", f"Dictionary(\n    {arguments},\n    _TERMS, _CODED, _UID_TYPES\n)"),
        ],
        imports=["from iodc.dictionary import Dictionary, Entry, TransferSyntax"],
    )


def _one_to_a_line(members: Iterable[str]) -> str:
    return "\n".join(["[", *(f"    {member}," for member in members), "]"])


def _top_level(analysis: Analysis) -> str:
    elements = map(analysis.schema.dictionary.__getitem__, analysis.top_level_keywords())
    tags = sorted(_hex(tag_number(each)) for each in elements if not each.creator)
    return _module(
        "The attributes that some module has at the top level.",
        constants=[("TAGS: list[int]", _one_to_a_line(tags))],
    )


def _facts(schema: Schema) -> str:
    facts = [(literal(name), literal(schema.facts[name].asserted)) for name in sorted(schema.facts)]
    return _module(
        "What a data set need not show, with what a profile asserts.",
        _Mapping("FACTS", "dict[str, bool | None]", facts),
    )


def _rules(schema: Schema) -> str:
    entries: dict[str, str] = {}
    for rule in schema.rules:
        fields = (rule.id, rule.severity, rule.summary or rule.message, rule.source or rule.section)
        entries.setdefault(literal(rule.id), f"Rule({', '.join(map(literal, fields))})")
    return _module(
        "The rules that people wrote, by id.",
        _Mapping("RULES", "dict[str, Rule]", sorted(entries.items())),
        imports=["from iodc.findings import Rule"],
    )
