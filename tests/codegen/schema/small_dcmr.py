"""A small invented PS3.16, written as YAML."""

from dataclasses import replace
from textwrap import dedent

from iodc_codegen.schema.dcmr.model import Dcmr, TemplateUse, Term
from iodc_codegen.schema.dcmr_yaml import parse
from iodc_codegen.schema.model import DataElement
from iodc_codegen.schema.yaml_reader import parse_yaml
from tests.codegen.schema import small

TEMPLATES = {
    "1": """
        name: Report
        root: true
        extensible: false
        ordered: true
        rows:
          - row: 1
            type: CONTAINER
            concept: EV (1, DCM, "Report")
            requirement: M
            rows:
              - row: 2
                relationship: CONTAINS
                type: CODE
                concept: EV (2, DCM, "Colour")
                requirement: U
                values: DCID 10
              - row: 3
                relationship: CONTAINS
                type: TEXT
                concept: EV (3, DCM, "Remark")
                requirement: MC
                required_if: absent(row("2", "4"))
              - row: 4
                relationship: CONTAINS
                include: 2
                vm: 1-n
                requirement: U
                arguments:
                  Kind: DCID 11
        """,
    "2": """
        name: Size
        parameters: [Kind]
        rows:
          - row: 1
            type: NUM
            concept: $Kind
            requirement: M
            units: EV (mm, UCUM, "mm")
        """,
    "3": """
        name: Context
        rows:
          - {row: 1, type: CODE, requirement: U, values: BCID 13}
        """,
}
GROUPS = {
    "10": """
        name: Colour
        extensible: false
        group_version: "20300101"
        includes: [12]
        codes:
          - (r, 99X, "Red")
          - (g, 99X, "Green")
        """,
    "11": """{name: Kind, codes: ['(w, 99X, "Width")']}""",
    "12": """{name: Grey, codes: ['(k, 99X, "Black")']}""",
    "13": """{name: Mood, codes: ['(c, 99X, "Calm")']}""",
}
TERMS = {"1": Term("Report"), "2": Term("Colour"), "9": Term("Hue", retired=True)}
USE = TemplateUse(("3",), "PS3.3 C.1", tables=("context",), within=("Parts",))
_DICTIONARY = small.DICTIONARY | {
    keyword: DataElement(tag, keyword, keyword, vr, "1")
    for keyword, tag, vr in [
        ("ContentTemplateSequence", "0040A504", "SQ"),
        ("NumericValue", "0040A30A", "DS"),
    ]
}


def template(id_, text):
    return parse.parse_template(id_, parse_yaml(dedent(text), f"tid_{id_}.yaml").entries())


def group(id_, text):
    return parse.parse_group(id_, parse_yaml(dedent(text), f"cid_{id_}.yaml").entries())


def schema(*edits, **fields):
    """Each pair of edits is a piece of the YAML above, and what takes its place.

    The IOD `report` may declare TID 1, `image` invokes TID 3, and `plain` has no template.
    """
    texts = {**TEMPLATES, **GROUPS}
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        [id_] = [id_ for id_, text in texts.items() if old in text]
        texts[id_] = texts[id_].replace(old, new, 1)
    dcmr = Dcmr(
        {id_: template(id_, texts[id_]) for id_ in TEMPLATES},
        {id_: group(id_, texts[id_]) for id_ in GROUPS},
        TERMS,
        uses=(USE,),
    )
    tables = small.schema(
        {"report": ["content"], "image": ["context"], "plain": ["other"]},
        _DICTIONARY,
        content="[{keyword: ContentTemplateSequence, type: 3}]",
        context="[{keyword: Parts, type: 3}]",
        other="[{keyword: Size, type: 3}]",
    )
    return replace(tables, dcmr=replace(dcmr, **fields), parts={"PS3.16": "2030a"})


def in_row(*lines):
    """More lines for a row of TID 1 that is nested in its row 1."""
    return "".join(f"\n                {line}" for line in lines)


def new_row(text):
    """The edit that puts this row before row 3 of TID 1."""
    return "- row: 3", f"- {text}\n              - row: 3"
