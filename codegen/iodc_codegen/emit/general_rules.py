"""Compiles the rules that belong to no table into the module `anywhere`."""

from __future__ import annotations

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.rows import RuleRow
from iodc_codegen.emit.messages import message_code
from iodc_codegen.emit.operands import tag_constant, tag_mask
from iodc_codegen.emit.rules import breach
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.templates import render
from iodc_codegen.emit.text import literal, tuple_of
from iodc_codegen.schema.confidentiality import PRIVATE
from iodc_codegen.schema.model import AT_HAND, GeneralRule


def compile_general_rules(analysis: Analysis) -> str:
    file, declarations = SourceFile(analysis.schema), []
    for general, row in analysis.general_rules:
        with row.setting.blamed():
            if is_broken := breach(row, file, row.rule.iods, is_mute=general.hides_values):
                declarations.append(_arguments(general, row, is_broken, file))
    file.list_ids(e for _, row in analysis.general_rules for e in row.requirements if e.row_id)
    uses_tags = file.uses("tag.", (each for given in declarations for each in given))
    return render("anywhere.py.jinja", file=file, declarations=declarations, uses_tags=uses_tags)


def _arguments(general: GeneralRule, row: RuleRow, is_broken: str, file: SourceFile) -> list[str]:
    rule = row.rule
    # One that restates the standard cites it, so that the finding links there.
    source = rule.section if rule.section.startswith("PS3.") else rule.source
    heading = rule.id, rule.severity, rule.summary or rule.message, source
    message = message_code(rule.message, row.setting, file, hides=general.hides_values)
    arguments = [
        f"Rule({', '.join(map(literal, heading))})",
        literal(row.id),
        is_broken,
        f"lambda item: {message}",
    ]
    if rule.keyword not in ("", AT_HAND.keyword):
        arguments.append(f"about={tag_constant(rule.keyword)}")
    exact = [f"0x{tag}" for tag in general.tags if "x" not in tag and tag != PRIVATE]
    masked = [
        f"(0x{tag_mask(tag):08X}, 0x{tag.replace('x', '0')})" for tag in general.tags if "x" in tag
    ]
    arguments += [f"tags={tuple_of(exact)}"] * bool(exact)
    arguments += [f"masked={tuple_of(masked)}"] * bool(masked)
    if rule.within:
        arguments.append(f"within={tuple_of([*map(tag_constant, rule.within)])}")
    flags = {
        "private": PRIVATE in general.tags,
        "once": general.once,
        "hides_values": general.hides_values,
    }
    return arguments + [f"{name}=True" for name, is_set in flags.items() if is_set]
