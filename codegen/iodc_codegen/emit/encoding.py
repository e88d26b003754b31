"""Compiles the VR ties of schema/encoding.yaml. Its file meta is compiled as any table is."""

from __future__ import annotations

from iodc_codegen.analysis import Analysis
from iodc_codegen.emit.operands import tag_constant
from iodc_codegen.emit.predicates import condition
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import literal


def compile_encoding(analysis: Analysis) -> str:
    file = SourceFile(analysis.schema)
    file.list_ids(requirement for _, requirement in analysis.vr_ties)
    ties = [
        (
            literal(requirement.id),
            tag_constant(tie.keyword),
            literal(tie.vr),
            condition(file, requirement.applies),
            literal(tie.section),
            *([] if tie.severity == "error" else [literal(tie.severity)]),
        )
        for tie, requirement in analysis.vr_ties
    ]
    retired = analysis.schema.retired_classes
    return render("encoding.py.jinja", file=file, ties=ties, retired=map(literal, retired))
