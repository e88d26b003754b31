"""Writes a formula once in a file: a named function, with its wording and what it reads."""

from __future__ import annotations

import re

from iodc_codegen.analysis.formulas import Formula, Setting
from iodc_codegen.analysis.rows import Presence
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.typecheck import Types
from iodc_codegen.emit.aggregates import Aggregates
from iodc_codegen.emit.clauses import Rivals, clauses_code
from iodc_codegen.emit.dependence import AT_HAND, AT_TOP_LEVEL
from iodc_codegen.emit.operands import shown_reads, tag_constant
from iodc_codegen.emit.source_file import Predicate, SourceFile
from iodc_codegen.emit.syntax import inline
from iodc_codegen.emit.text import literal, snake_case
from iodc_codegen.schema import model

_CONSTANTS = {n.TRUE: "rt.ALWAYS", n.FALSE: "rt.NEVER", n.UNKNOWN: "rt.UNREAD"}
_FILLERS = frozenset({"a", "an", "the", "is", "of", "at", "it", "so", "that", "level"})
_JOINTS = ("and", "or", "not", "for", "has")
_LONGEST_NAME = 48
_NO_RIVALS = Rivals()


def expressions(file: SourceFile, setting: Setting) -> Aggregates:
    fresh = AT_TOP_LEVEL if setting.is_top_level(setting.site) else AT_HAND
    return Aggregates(Types(setting.schema, setting.this), file, fresh)


def condition(file: SourceFile, formula: Formula, rivals: Rivals = _NO_RIVALS) -> str:
    """The name of a predicate that gives the formula's verdict."""
    if formula.node in _CONSTANTS:
        return _CONSTANTS[formula.node]
    with formula.setting.blamed():
        writer = expressions(file, formula.setting)
        code = writer.verdict(formula.node)
        clauses = clauses_code(formula, writer, rivals)
    arguments = ", ".join([literal(formula.words), *_reads(formula.node)])
    return _define(file, formula.words, Predicate("condition", arguments, inline(code), clauses))


def check(file: SourceFile, holds: Formula) -> str:
    """As `demand`, for a row's check, which its message words."""
    words, setting = holds.words, holds.setting
    with setting.blamed():
        clauses = clauses_code(holds, expressions(file, setting), _NO_RIVALS)
    return demand(file, words, words, setting, n.Not(holds.node), holds.node, clauses)


def demand(
    file: SourceFile,
    name: str,
    words: str,
    setting: Setting,
    broken: n.Node,
    shown: n.Node,
    clauses: str = "",
    *,
    is_by_iod: bool = False,
) -> str:
    """The name of a predicate that tells whether `broken` is known true; empty if it never is.

    A finding shows the values that `shown` reads.
    """
    with setting.blamed():
        code = expressions(file, setting).known_true(broken)
    reads = _reads(shown, also=broken)
    is_by_iod |= any(isinstance(node, n.Name) for node in n.walk(broken))
    if is_by_iod and "SOPClassUID" in file.schema.dictionary:
        # The value is not wrong in itself, but only in this IOD or beside these modules.
        reads.append(f'("unshown", {tag_constant("SOPClassUID")})')
    predicate = Predicate("demand", ", ".join([literal(words), *reads]), inline(code), clauses)
    return "" if code is False else _define(file, f"breaks {name}", predicate)


def presence_arguments(
    file: SourceFile,
    presence: Presence,
    rivals: frozenset[str] = frozenset(),
    *,
    allowed: bool = False,
) -> list[str]:
    """What follows the subject in the runtime's calls: required, otherwise and forbidden."""
    absent, there = Rivals(rivals), Rivals(rivals, when_there=True)
    arguments = [condition(file, presence.required, absent)] if presence.is_conditional else []
    if presence.is_conditional and (allowed or not presence.otherwise.never):
        with presence.otherwise.setting.blamed():
            code = expressions(file, presence.otherwise.setting)
            test = code.known_false(presence.otherwise.node)
        is_free = allowed or test is False
        otherwise = "rt.ALWAYS" if is_free else condition(file, presence.otherwise, absent)
        arguments.append(f"otherwise={otherwise}")
    if not presence.forbidden.never:
        arguments.append(f"forbidden={condition(file, presence.forbidden, there)}")
    return arguments


def _define(file: SourceFile, name: str, predicate: Predicate) -> str:
    if predicate not in file.predicates:
        parts = [p for p in re.findall(r"[a-z0-9]+", snake_case(name)) if p not in _FILLERS]
        while len(parts) > 1 and (len("_".join(parts)) > _LONGEST_NAME or parts[-1] in _JOINTS):
            parts.pop()
        file.predicates[predicate] = file.new_name("_" + "_".join(parts)[:_LONGEST_NAME])
    return file.predicates[predicate]


def _reads(formula: n.Node, also: n.Node = n.TRUE) -> list[str]:
    """As `iodc.runtime.conditions.Read`."""
    shown = dict(shown_reads(formula))
    unshown = (n.keywords_in(formula) | n.keywords_in(also)) - set(shown.values())
    unshown -= {model.AT_HAND.keyword}
    return [*shown, *(f'("unshown", {tag_constant(keyword)})' for keyword in sorted(unshown))]
