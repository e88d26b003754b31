"""Adds to the faults of a data set what mends them. Imported only for one that has faults.

It runs once every table has spoken, as only then it is known what else is missing or misplaced.
"""

from __future__ import annotations

from types import ModuleType

from iodc.cures.allowed_values import with_allowed_values
from iodc.cures.either_or import join_alternatives
from iodc.cures.misplaced import with_places
from iodc.log import Log, LogEntry
from iodc.runtime.scope import Scope


def lead_to_cures(log: Log, top: Scope, package: ModuleType) -> list[LogEntry]:
    """Gives the entries that it took out, as another now speaks for them. None is changed."""
    entries, joined = join_alternatives(log.entries, top.run)
    log.entries = with_places(with_allowed_values(entries, top), top, package)
    return joined
