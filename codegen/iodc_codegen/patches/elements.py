"""Checks a dictionary entry that a person wrote."""

from __future__ import annotations

import re
from dataclasses import replace

from pydicom.valuerep import STANDARD_VR

from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import DataElement
from iodc_codegen.schema.yaml_reader import Node

VRS = tuple(sorted(vr.value for vr in STANDARD_VR))
VM = re.compile(r"([1-9][0-9]{0,3})(?:-([1-9][0-9]{0,3})|-(?:[1-9][0-9]{0,3})?n)?")


def check_element(element: DataElement, node: Node) -> None:
    fields = node.entries()
    if not element.keyword[0].isupper():
        raise node.error("a keyword begins with a capital, as in 'PatientName'")
    for vr in element.vr.split(" or "):
        replace(fields.get("vr", node), value=vr).choice(VRS, "VR")
    vm = VM.fullmatch(element.vm)
    if not vm or int(vm[2] or vm[1]) < int(vm[1]):
        problem = f"expected a VM such as 1, 1-3 or 2-2n, found {quote(element.vm)}"
        raise fields.get("vm", node).error(problem)
