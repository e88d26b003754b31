"""Where a row stands on NEMA's site."""

from __future__ import annotations

import re

from iodc.reports.links import page
from iodc_codegen.schema.model import Schema
from iodc_codegen.schema.traverse import Holder

PARAGRAPH = re.compile(r"para_[A-Za-z0-9_-]{1,64}")


def row_link(schema: Schema, row: Holder) -> str:
    """Into the edition that was imported, as a later one may have lost the paragraph.

    Empty for a row of a patch or a profile, and of a text without such ids.
    """
    return row.paragraph and f"{page(3, schema.parts.get('PS3.3', 'current'))}#{row.paragraph}"
