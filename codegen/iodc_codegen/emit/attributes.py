"""Compiles one attribute's row."""

from __future__ import annotations

from dataclasses import dataclass, replace

from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.parser import parse
from iodc_codegen.emit.formulas import Formulas
from iodc_codegen.emit.operands import tag_code, tag_constant
from iodc_codegen.emit.syntax import Statement, branch, call
from iodc_codegen.emit.text import literal
from iodc_codegen.schema.model import Attribute, Check, Condition, ValueSet


@dataclass(frozen=True)
class AttributeCompiler:
    row: Attribute
    formulas: Formulas
    table: str
    """The constant that names the row's source in findings."""
    repeated: bool = False
    """The table has another row for the attribute in the same item, which may allow it."""

    @property
    def tag(self) -> str:
        element = self.formulas.code.types.element(self.row.keyword)
        return tag_code(element, in_group=self.formulas.in_group)

    def statements(self, items_function: str) -> list[Statement]:
        values = self._values(items_function)
        held = f"{self.tag} in item.elements"
        if self.row.type in ("1C", "2C"):
            return self._conditional(values)
        statements: list[Statement] = []
        if self.row.type != "3":
            statements += call(f"item.type{int(self.row.type)}", self.tag, self.table)
        if self.row.condition:
            forbidden = self.formulas.cases(self.row.condition).forbidden
            report = call("item.forbidden", self.tag, self.table, *forbidden.why)
            values = branch((forbidden.test, report)) + values
        return statements + branch((held, values))

    def _conditional(self, values: list[Statement]) -> list[Statement]:
        condition = self.row.condition or Condition("unknown")
        if self.repeated:
            condition = replace(condition, allowed_if="True")
        cases = self.formulas.cases(condition)
        tag, table = self.tag, self.table
        missing = call("item.missing", tag, literal(self.row.type), table, *cases.required.why)
        when_absent = branch(
            (cases.required.test, missing),
            (cases.undecided.test, call("item.undecided", tag, table, *cases.undecided.why)),
        )
        when_present = branch(
            (cases.forbidden.test, call("item.forbidden", tag, table, *cases.forbidden.why)),
            (cases.unmet.test, call("item.unmet", tag, table, *cases.unmet.why)),
        )
        if self.row.type == "1C":
            when_present += call("item.not_empty", tag, table)
        held = f"{tag} in item.elements"
        if not when_present + values:
            return branch((f"{tag} not in item.elements", when_absent))
        return branch((held, when_present + values), (True, when_absent))

    def _values(self, items_function: str) -> list[Statement]:
        statements: list[Statement] = []
        if (items := self.row.items) and (items.least > 1 or items.most is not None):
            limits = literal(items.least), literal(items.most)
            statements += call("item.item_range", self.tag, self.table, *limits)
        for value_set in self.row.value_sets:
            statements += self._value_set(value_set)
        checks = [statement for check in self.row.checks for statement in self._check(check)]
        statements += branch((f"item.has_value({self.tag})", checks))
        if items_function:
            statements += call("item.each", self.tag, items_function)
        return statements

    def _value_set(self, value_set: ValueSet) -> list[Statement]:
        is_tag = self.formulas.code.types.element(self.row.keyword).vr == "AT"
        arguments = [self._tag_value(v) if is_tag else literal(v) for v in value_set.values]
        if value_set.position:
            arguments.append(f"position={literal(value_set.position)}")
        when = parse(value_set.when)
        test = self.formulas.true(when)
        if test is not True:
            arguments.append(f"when={self.formulas.words(when)}")
        method = "item.enumerated" if value_set.kind == "enumerated" else "item.defined"
        return branch((test, call(method, self.tag, self.table, *arguments)))

    def _tag_value(self, value: str | float) -> str:
        if not isinstance(value, str):
            return literal(value)
        return tag_constant(self.formulas.code.types.element(value).keyword)

    def _check(self, check: Check) -> list[Statement]:
        require = parse(check.require)
        test = self.formulas.true(n.Not(require))
        why = self.formulas.words(require), *self.formulas.evidence(require)
        return branch((test, call("item.breaks", self.tag, self.table, *why)))
