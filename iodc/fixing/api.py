"""`iodc.fix`."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Unpack

from pydicom import Dataset

from iodc.findings import Finding
from iodc.fixing import datasets, record
from iodc.fixing.changes import Change
from iodc.fixing.mending import Mending, original_state, without_remedies
from iodc.keywords import FixKeywords, request_for, spelled_out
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


@spelled_out(FixKeywords)
def fix(dataset: Dataset, **keywords: Unpack[FixKeywords]) -> Fixed:
    """Make, on a copy of a pydicom Dataset, the changes that invent no fact.

    `select` and `ignore` say which findings are mended and reported, as on the command line. The
    other arguments are those of `iodc.validate`.
    """
    if not isinstance(dataset, Dataset):
        kind = type(dataset).__name__
        raise TypeError(f"expected a pydicom Dataset, not {kind}; `iodc fix` takes files")
    request = request_for(keywords, FixKeywords)
    checker, keeps = request.checker, request.keeps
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
