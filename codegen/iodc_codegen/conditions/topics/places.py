"""The functions for rules that hold anywhere: which attribute this is, and where it stands."""

from __future__ import annotations

from iodc_codegen.conditions.signatures import Function, Type


def _of_attribute(name: str, result: Type, words: str) -> Function:
    return Function((Type.ATTRIBUTE,), result, words, f"rt.places.{name}({{0.item}}, {{0.tag}})")


def _of_fact(verdict: bool, words: str, negated: str) -> Function:
    return Function((Type.FACT,), Type.TRUTH, words, f"(item.fact({{0}}) is {verdict})", negated)


FUNCTIONS: dict[str, Function] = {
    "depth": Function((), Type.NUMBER, "the item's depth", "rt.places.depth(item)"),
    "enclosing": Function((), Type.TAG, "the enclosing sequence", "rt.places.enclosing(item)"),
    "iod_known": Function(
        (), Type.TRUTH, "the IOD is known", "rt.places.iod_known(item.top)", "the IOD is not known"
    ),
    "has_items": Function(
        (Type.ATTRIBUTE,),
        Type.TRUTH,
        "{0} has items",
        "bool({0.item}.raw_items({0.tag}))",
        "{0} has no items",
    ),
    "group_number": _of_attribute("group_number", Type.NUMBER, "the group of {0}"),
    "element_number": _of_attribute("element_number", Type.NUMBER, "the element number of {0}"),
    "private_creator": _of_attribute("private_creator", Type.TEXT, "the creator of {0}"),
    "private_name": _of_attribute("private_name", Type.TEXT, "the tag and creator of {0}"),
    "asserted": _of_fact(True, "it is asserted that {0}", "it is not asserted that {0}"),
    "denied": _of_fact(False, "it is denied that {0}", "it is not denied that {0}"),
    "today": Function((), Type.NUMBER, "today", "rt.texts.today()"),
}
