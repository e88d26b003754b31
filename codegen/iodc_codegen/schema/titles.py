"""How findings, generated code and `iodc explain` name a table or an IOD."""

from __future__ import annotations

from iodc_codegen.schema.model import Iod, Table


def title(owner: Table | Iod) -> str:
    return f"{owner.name} {'IOD' if isinstance(owner, Iod) else owner.kind.title()}"


def citation(owner: Table | Iod, number: str = "") -> str:
    return owner.source or f"PS3.3 Table {number or owner.number}"
