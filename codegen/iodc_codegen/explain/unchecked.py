"""What iodc does not check in an IOD or a template, from the ledger."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from iodc.reports.links import link
from iodc.reports.wording import counted
from iodc_codegen.ledger import Account, Ledger
from iodc_codegen.schema.ledger import REASONS


def unchecked(ledger: Ledger, iod_id: str, texts: Mapping[str, str]) -> Iterator[str]:
    """`texts` are the standard's sentences, by fingerprint."""
    return _lines("PS3.3", "this IOD", ledger.of_iod(iod_id), ledger, texts)


def unchecked_in_template(ledger: Ledger, tid: str, texts: Mapping[str, str]) -> Iterator[str]:
    subject = "this template and those that it includes"
    return _lines("PS3.16", subject, ledger.of_template(tid), ledger, texts)


def _lines(
    part: str, subject: str, accounts: Sequence[Account], ledger: Ledger, texts: Mapping[str, str]
) -> Iterator[str]:
    if not accounts:
        return
    opened = [each for each in accounts if each.state == "open"]
    checked = [each for each in accounts if each.state == "checked"]
    reasons = Counter(each.reason for each in accounts)
    why = ", ".join(f"{words}: {reasons[key]}" for key, words in REASONS.items() if reasons[key])
    yield ""
    yield f"{part} has {counted(len(accounts), 'normative sentence')} on {subject}."
    yield f"  checked: {len(checked)}"
    yield f"  not for a file: {len(accounts) - len(checked) - len(opened)}{why and f' ({why})'}"
    yield f"  open: {len(opened)}"
    yield from _listed("Open, so a file may break them without a finding:", opened, ledger, texts)
    yield from _listed("Checked in part:", [each for each in checked if each.note], ledger, texts)


def _listed(
    heading: str, accounts: Sequence[Account], ledger: Ledger, texts: Mapping[str, str]
) -> Iterator[str]:
    yield from ("", heading) if accounts else ()
    for each in accounts:
        sentence = each.sentence
        note = each.note or "the ledger has no entry for it"
        yield f"  {sentence.place} (sentence {sentence.fingerprint}): {note}"
        if text := texts.get(sentence.fingerprint):
            yield f'    "{text}"'
        if each.state == "open" and (address := link(ledger.citation(sentence))):
            yield f"    {address}"
