"""What iodc does not check in an IOD or a template, from the ledger."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from iodc.errors import IodcError
from iodc.reports.links import link
from iodc.reports.wording import counted
from iodc_codegen.ledger import Account, Ledger
from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.ledger import ON_ENCODING, REASONS, encoding_part


def unchecked(ledger: Ledger, iod_id: str, texts: Mapping[str, str]) -> Iterator[str]:
    """`texts` are the standard's sentences, by fingerprint."""
    yield from _lines("PS3.3", "this IOD", ledger.of_iod(iod_id), ledger, texts)
    if parts := [part for part in ON_ENCODING if ledger.of_section(part)]:
        yield ""
        yield "On the encoding of any data set, which `iodc explain PART` lists:"
    for part in parts:
        states = Counter(each.state for each in ledger.of_section(part))
        yield f"  {part}: {states['checked']} checked, {states['open']} open"


def section_accounts(ledger: Ledger, place: str) -> list[Account]:
    if accounts := ledger.of_section(place):
        return accounts
    sections = ", ".join(ON_ENCODING[encoding_part(place)])
    raise IodcError(f"{quote(place)} has no sentence in the ledger; it covers {sections}")


def rule_accounts(ledger: Ledger, rule_id: str) -> list[Account]:
    return [each for each in ledger.encoding_accounts if rule_id in each.requirements]


def of_section(ledger: Ledger, place: str, texts: Mapping[str, str]) -> Iterator[str]:
    """Of a whole part, what is unchecked; of one of its sections, every sentence."""
    accounts, part = section_accounts(ledger, place), encoding_part(place)
    edition = ledger.schema.parts.get(part, "")
    yield f"{place.replace('/', ' ')}, edition {edition}"
    yield from _lines("It", "encoding", accounts, ledger, texts)
    if place != part:
        checked = [each for each in accounts if each.requirements and not each.note]
        yield from _listed("Checked:", checked, ledger, texts)
        yield from _listed("Not for a file:", [e for e in accounts if e.reason], ledger, texts)


def checked_by(ledger: Ledger, rule_id: str, texts: Mapping[str, str]) -> Iterator[str]:
    accounts = rule_accounts(ledger, rule_id)
    return _listed("It checks these sentences on encoding:", accounts, ledger, texts)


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
        verdict = REASONS[each.reason] if each.reason else ", ".join(each.requirements)
        note = each.note or verdict or "the ledger has no entry for it"
        yield f"  {sentence.place} (sentence {sentence.fingerprint}): {note}"
        if text := texts.get(sentence.fingerprint):
            yield f'    "{text}"'
        if each.state == "open" and (address := link(ledger.citation(sentence))):
            yield f"    {address}"
