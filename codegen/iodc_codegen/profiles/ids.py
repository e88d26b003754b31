"""Users select and ignore by id, so the id of a profile's rule must mean one thing."""

from __future__ import annotations

from iodc.catalogue import builtin_rules
from iodc_codegen.profiles.draft import Draft
from iodc_codegen.profiles.rules import SEVERITIES
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import Severity
from iodc_codegen.schema.yaml_reader import Node


def check_id(draft: Draft, id_: str, severity: Severity, node: Node) -> None:
    """Rules of one profile and one severity may share an id."""
    taken = {*builtin_rules(), *SEVERITIES}
    for between in draft.schema.instance_rules:
        taken |= {verdict.id for verdict in between.headings}
    taken |= {join.heading.id for join in draft.schema.joins}
    for other in (*draft.schema.rules, *(each.rule for each in draft.schema.general_rules)):
        if (other.source, other.severity) != (draft.source, severity):
            taken.add(other.id)
    if id_ in taken:
        raise node.error(f"the id {quote(id_)} is taken; begin yours with a name of your own")
