"""The functions on references to other instances."""

from __future__ import annotations

from dataclasses import replace

from iodc_codegen.conditions.signatures import ANY, Function, Type


def _of_reference(name: str, words: str, negated: str) -> Function:
    return Function((), Type.TRUTH, words, f"rt.references.{name}(item)", negated, ANY)


FUNCTIONS: dict[str, Function] = {
    "uid_type": Function(
        (Type.TEXT,), Type.TEXT, "the type of {0} in PS3.6", "rt.references.uid_type(item.top, {0})"
    ),
    "in_dicom_root": Function(
        (Type.ATTRIBUTE,),
        Type.TRUTH,
        "{0} is under the DICOM root",
        "rt.references.in_dicom_root({0.item}, {0.tag})",
        "{0} is not under the DICOM root",
        ANY,
    ),
    "instance_listed": _of_reference(
        "instance_listed",
        "the Common Instance Reference Module lists the instance",
        "the Common Instance Reference Module does not list the instance",
    ),
    "usual_class": _of_reference(
        "usual_class",
        "the SOP class is the one that most references to the instance give",
        "the SOP class is not the one that most references to the instance give",
    ),
    "one_series": _of_reference(
        "one_series",
        "the instance is listed under one series at most",
        "the instance is listed under several series",
    ),
    "one_study": _of_reference(
        "one_study",
        "the instance is listed under one study at most",
        "the instance is listed under several studies",
    ),
    "names_series": replace(
        _of_reference(
            "names_series", "the reference names its series", "the reference names no series"
        ),
        verdicts=(True, False),
    ),
}
