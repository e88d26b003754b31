"""Where an entry of PS3.16 stands on NEMA's site."""

from __future__ import annotations

from urllib.parse import quote

from iodc.reports.links import page
from iodc_codegen.diff.changes import Action
from iodc_codegen.schema.model import Schema


def link(schema: Schema, anchor: str) -> str:
    """Into the edition that was imported. Empty without an anchor, as for a patch's row."""
    return anchor and f"{page(16, schema.parts.get('PS3.16', 'current'))}#{quote(anchor, safe='')}"


def entry_link(old: Schema, new: Schema, action: Action, anchor: str) -> str:
    """What one text has in just one of two schemas is a patch's, and not on the site."""
    if action in ("added", "removed") and old.parts.get("PS3.16") == new.parts.get("PS3.16"):
        return ""
    return link(old if action == "removed" else new, anchor)
