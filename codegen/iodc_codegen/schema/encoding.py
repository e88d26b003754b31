"""Reads schema/encoding.yaml: what holds of a data set whatever its IOD."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Literal

from iodc_codegen.schema.model import Encoding, Schema, Table, TransferSyntax, VrTie
from iodc_codegen.schema.names import Names
from iodc_codegen.schema.parse_conditions import parse_formula
from iodc_codegen.schema.parse_rows import RowParser
from iodc_codegen.schema.yaml_reader import Node, read_yaml

FILE_META = "file_meta"
_SEVERITIES: tuple[Literal["error", "warning"], ...] = ("error", "warning")
_PIXELS: tuple[Literal["native", "encapsulated", "none"], ...] = ("native", "encapsulated", "none")


def with_encoding(schema: Schema, path: Path) -> Schema:
    """The file meta becomes a table, so that patches, diff and explain reach its rows."""
    fields = read_yaml(path).document(
        (FILE_META, "vr_ties", "transfer_syntaxes", "retired_coding_schemes"),
        ("retired_sop_classes",),  # Passed over: they come from the table of UIDs.
    )
    names, meta = Names.of(schema), fields[FILE_META].fields(("name", "section", "attributes"))
    rows, name = RowParser(names).rows(meta["attributes"]), meta["name"].text()
    table = Table(
        FILE_META, "macro", name, "", rows, "", meta["name"].place, meta["section"].text()
    )
    encoding = Encoding(
        tuple(tie for node in fields["vr_ties"].items() for tie in _ties(node, names)),
        tuple(_syntax(*entry) for entry in fields["transfer_syntaxes"].entries().items()),
        {
            scheme: tuple(each.text() for each in node.one_or_more())
            for scheme, node in fields["retired_coding_schemes"].entries().items()
        },
    )
    return replace(schema, tables={**schema.tables, FILE_META: table}, encoding=encoding)


def _ties(node: Node, names: Names) -> list[VrTie]:
    fields = node.fields(("keywords", "section", "vr"), ("severity",))
    section, given = fields["section"].text(), fields.get("severity")
    severity = given.choice(_SEVERITIES, "severity") if given else "error"
    ties = []
    for keyword in map(names.keyword, fields["keywords"].one_or_more()):
        for vr, when in fields["vr"].entries().items():
            if vr not in names.vr(keyword).split(" or "):
                raise when.error(f"{keyword} has VR {names.vr(keyword)}, not {vr}")
            ties.append(VrTie(keyword, vr, parse_formula(when), section, when.place, severity))
    return ties


def _syntax(uid: str, node: Node) -> TransferSyntax:
    fields = node.fields(("name", "pixels"), ("deflated",))
    pixels = fields["pixels"].choice(_PIXELS, "kind of pixel data")
    deflated = "deflated" in fields and fields["deflated"].boolean()
    return TransferSyntax(uid, fields["name"].text(), pixels, deflated)
