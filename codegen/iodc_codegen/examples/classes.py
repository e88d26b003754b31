"""The SOP classes that an example names: its own, and those of what it refers to."""

from __future__ import annotations

from iodc_codegen.schema.model import Schema


def own_classes(schema: Schema, iod: str) -> list[str]:
    """An IOD without a storage SOP class may have one for real-time communication."""
    stored = [each.uid for each in schema.sop_classes if each.iod == iod]
    if stored or iod not in schema.iods:
        return stored
    words = {*schema.iods[iod].name.split(), "Real-Time", "Communication"}
    return [each.uid for each in schema.uids.values() if set(each.name.split()) == words]


def all_classes(schema: Schema, first: str) -> list[str]:
    """All that are in use, from those of one IOD on."""
    stored = (each.uid for each in schema.sop_classes)
    others = (e.uid for e in schema.uids.values() if e.type == "SOP Class" and not e.retired)
    return list(dict.fromkeys([*own_classes(schema, first), *stored, *others]))
