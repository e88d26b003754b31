"""The rules that iodc checks by itself, whatever the edition."""

from __future__ import annotations

from iodc.batch import rules as batch_rules
from iodc.findings import Rule
from iodc.pixels import rules as pixel_rules
from iodc.reading import rules as reading_rules
from iodc.runtime import rules as table_rules
from iodc.templates import rules as template_rules
from iodc.values import rules as value_rules


def builtin_rules() -> dict[str, Rule]:
    modules = (reading_rules, value_rules, table_rules, template_rules, pixel_rules, batch_rules)
    return {
        rule.id: rule
        for module in modules
        for rule in vars(module).values()
        if isinstance(rule, Rule)
    }
