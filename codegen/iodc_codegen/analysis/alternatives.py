"""Which rows may stand in for each other: "required if B is absent", where B has a condition too.

Whether one does depends on the rest of the condition, and so on the data set.
"""

from __future__ import annotations

from collections.abc import Iterable

from iodc_codegen.analysis.formulas import Setting
from iodc_codegen.analysis.rows import Row
from iodc_codegen.conditions import nodes as n

_OF_ATTRIBUTES = {"present": True, "has_value": True, "absent": False}
_OF_TABLES = ("module_present", "group_present")


def rivals_of(neighbours: Iterable[Row]) -> frozenset[str]:
    """`neighbours` are the attributes of one item, or an IOD's modules, or its groups."""
    return frozenset(each.name for each in neighbours if each.presence.is_conditional)


def presence_tested(clause: n.Node, setting: Setting) -> tuple[str, bool] | None:
    """The table, or the attribute of the item at hand, and whether the clause says it is there."""
    match clause:
        case n.Not(operand):
            tested = presence_tested(operand, setting)
            return tested and (tested[0], not tested[1])
        case n.Call(function, (n.Name(table),)) if function in _OF_TABLES:
            return table, True
        case n.Call(function, (n.Ref() as written,)) if function in _OF_ATTRIBUTES:
            ref = setting.resolved(written)
            own = [n.Scope("item"), *[n.Scope("top")] * setting.is_top_level(setting.site)]
            if isinstance(ref, n.Ref) and ref.base in own:
                return ref.keyword, _OF_ATTRIBUTES[function]
    return None
