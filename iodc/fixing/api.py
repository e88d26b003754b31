"""`iodc.fix`."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import partial

from pydicom import Dataset

from iodc.api import Profiles, checker_for
from iodc.batch.selection import Selection
from iodc.findings import Finding
from iodc.fixing import datasets, record
from iodc.fixing.changes import Change
from iodc.fixing.mending import Mending, original_state, without_remedies
from iodc.options import Options
from iodc.remedies.barriers import barrier

__all__ = ["Change", "Fixed", "fix"]


@dataclass(frozen=True, slots=True)
class Fixed:
    """What `fix` made of a Dataset."""

    dataset: Dataset
    """A copy, even if nothing was changed."""
    changes: tuple[Change, ...]
    findings: tuple[Finding, ...]
    """Those that remain."""
    withheld: tuple[Change, ...] = ()
    """Changes that would have done harm."""
    left_alone: str | None = None
    """Why nothing may be changed, such as a signature."""

    @property
    def ok(self) -> bool:
        """Whether no error remains."""
        return all(finding.severity != "error" for finding in self.findings)


def fix(
    dataset: Dataset,
    *,
    facts: Mapping[str, bool] | None = None,
    select: Iterable[str] = (),
    ignore: Iterable[str] = (),
    show_values: bool = False,
    validators: str | os.PathLike[str] | None = None,
    profiles: Profiles = None,
    pixels_omitted: bool = False,
) -> Fixed:
    """Make, on a copy of a pydicom Dataset, the changes that invent no fact.

    `select` and `ignore` say which findings are mended and reported, as on the command line. The
    other arguments are those of `iodc.validate`.
    """
    if not isinstance(dataset, Dataset):
        kind = type(dataset).__name__
        raise TypeError(f"expected a pydicom Dataset, not {kind}; `iodc fix` takes files")
    package = None if validators is None else os.fspath(validators)
    options = Options(facts or {}, False, show_values, package, pixels_omitted)
    checker = checker_for(options, profiles)
    keeps = Selection(checker, _entries(select), _entries(ignore)).keeps
    copy = datasets.copy_of(dataset)
    result = checker.check(copy)
    changes: tuple[Change, ...] = ()
    withheld: tuple[Change, ...] = ()
    why: str | None = "it cannot be read"
    if result.report.status != "not-checked":
        state = original_state(copy, result, checker)
        why = barrier(state.instance, result.report.findings, copy)
        if why is None:
            mending = Mending(state, partial(datasets.edited, copy), checker, keeps, record.now())
            mending.run()
            copy, changes, withheld = mending.state.source, mending.changes(), mending.withheld()
    findings = without_remedies(checker.check_alone(copy).findings, keeps)
    return Fixed(copy, changes, tuple(findings), withheld, why)


def _entries(given: Iterable[str]) -> list[str]:
    return [given] if isinstance(given, str) else list(given)
