"""The functions on the records of a DICOMDIR."""

from __future__ import annotations

from iodc_codegen.conditions.signatures import ANY, Function, Type


def _of_record(name: str, words: str, negated: str) -> Function:
    return Function((Type.ITEM,), Type.TRUTH, words, f"rt.directory.{name}({{0}})", negated, ANY)


def _of_offset(name: str, words: str, negated: str) -> Function:
    code = f"rt.directory.{name}({{0.item}}, {{0.tag}})"
    return Function((Type.NUMERIC,), Type.TRUTH, words, code, negated, ANY)


FUNCTIONS: dict[str, Function] = {
    "offsets_known": Function(
        (),
        Type.TRUTH,
        "the records' offsets are known",
        "rt.directory.offsets_known(item.top)",
        "the records' offsets are not known",
    ),
    "meets_record": Function(
        (Type.NUMBER,),
        Type.TRUTH,
        "a record begins at {0}",
        "rt.directory.meets_record(item.top, {0})",
        "no record begins at {0}",
        ANY,
    ),
    "record_at": Function(
        (Type.NUMBER,), Type.ITEM, "the record at {0}", "rt.directory.record_at(item.top, {0})"
    ),
    "last_root_offset": Function(
        (),
        Type.NUMBER,
        "the offset at which the root entity's last record begins",
        "rt.directory.last_root_offset(item.top)",
    ),
    "upper_record": Function(
        (Type.ITEM,), Type.ITEM, "the record above {0}", "rt.directory.upper_record({0})"
    ),
    "inactive": Function(
        (Type.ITEM,),
        Type.TRUTH,
        "{0} is an inactive record",
        "rt.directory.inactive({0})",
        "{0} is not an inactive record",
    ),
    "reached": _of_record(
        "reached", "{0} is reached from the root", "{0} is not reached from the root"
    ),
    "in_root_entity": _of_record(
        "in_root_entity", "{0} is in the root entity", "{0} is not in the root entity"
    ),
    "leads_back": _of_offset("leads_back", "{0} closes a loop", "{0} closes no loop"),
    "leads_again": _of_offset(
        "leads_again",
        "{0} leads to a record that is reached in another way",
        "{0} leads to no record that is reached in another way",
    ),
}
