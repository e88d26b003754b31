"""The gravest series, studies and folders of a run, as data for the page."""

from __future__ import annotations

from collections.abc import Callable
from itertools import islice

from iodc.reports.gathering import Entry
from iodc.reports.grouping import Group, Ranking
from iodc.reports.tally import Tally
from iodc.reports.wording import located, statement

MOST_GROUPS = 500
MOST_ENTRIES = 30


def groups_to_json(ranking: Ranking, tally: Tally) -> dict[str, object]:
    return {
        "total": ranking.total,
        "withFindings": ranking.with_findings,
        "groups": [_group(group, tally) for group in islice(ranking.groups, MOST_GROUPS)],
    }


def _group(group: Group, tally: Tally) -> dict[str, object]:
    origins = dict.fromkeys(tally.origin(*each) for each in group.origins)
    return {
        "name": group.name,
        "hasKey": group.has_key,
        "place": tally.text(group.place),
        "files": group.files,
        "withFindings": group.with_findings,
        "origins": [[tally.text(iod), tally.text(maker)] for iod, maker in origins],
        "entries": [_entry(entry, tally.text) for entry in group.entries[:MOST_ENTRIES]],
        "more": sum(entry.causes for entry in group.entries[MOST_ENTRIES:]),
    }


def _entry(entry: Entry, text: Callable[[str], int]) -> list[int]:
    file, finding = entry.spread.examples.all()[0]
    like = f" (and the like, on {entry.attributes})" if entry.is_folded and entry.attributes else ""
    words = entry.case.category, finding.severity, finding.rule, statement(finding) + like
    return [*map(text, words), text(located(file, finding)), entry.spread.files, entry.causes]
