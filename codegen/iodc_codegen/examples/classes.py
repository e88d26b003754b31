"""The SOP classes that an example names: its own, and those of what it refers to."""

from __future__ import annotations

from iodc_codegen.examples import usual
from iodc_codegen.interpreter.layout import Layout


def own_classes(layout: Layout) -> list[str]:
    """An IOD without a storage SOP class may have one for real-time communication."""
    if layout.sop_classes:
        return layout.sop_classes
    words = {*layout.iod.name.split(), "Real-Time", "Communication"}
    return [each.uid for each in layout.schema.uids.values() if set(each.name.split()) == words]


def referenced_classes(layout: Layout) -> list[str]:
    """All that are in use, the most fitting first."""
    schema, referent = layout.schema, usual.referent(layout.iod_id)
    stored = sorted(schema.sop_classes, key=lambda each: each.iod != referent)
    others = (e for e in schema.uids.values() if e.type == "SOP Class" and not e.retired)
    return list(dict.fromkeys([*(each.uid for each in stored), *(each.uid for each in others)]))
