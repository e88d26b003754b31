"""A profile's own templates and context groups."""

from __future__ import annotations

from collections.abc import Mapping

from iodc_codegen.profiles.draft import Draft
from iodc_codegen.schema.yaml_reader import Node

KEYS: tuple[str, ...] = ()


def lay(draft: Draft, fields: Mapping[str, Node]) -> None:
    pass
