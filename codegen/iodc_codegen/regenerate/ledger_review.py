"""What a new text changes in the ledger."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from iodc.reports.links import link
from iodc_codegen.ledger import Account, Ledger, part_of
from iodc_codegen.ledger.templates import of_dcmr
from iodc_codegen.regenerate.entries import Sentence, Wording
from iodc_codegen.schema import model
from iodc_codegen.schema.ledger import ON_ENCODING, REASONS, Entry
from iodc_codegen.schema.model import Key, Schema

_REVIEWED_ELSEWHERE = ("condition", "permission", "check")


def changes(
    ledger: Ledger, former: Schema | None, texts: Mapping[str, str], imported: Collection[str]
) -> Iterator[tuple[Account, Sentence]]:
    """The sentences that `former` lacks, and those without an entry.

    One is changed if it took the place of another. `imported` are the parts whose text was just
    read. A folder may have taken any other but PS3.3 as shipped, and keep no ledger of it.
    """
    accounts = {"PS3.3": ledger.accounts, "PS3.16": ledger.template_accounts}
    accounts |= {part: ledger.of_section(part) for part in ON_ENCODING}
    were = (*former.sentences, *of_dcmr(former.dcmr)) if former else ()
    for part, own in accounts.items():
        if part in ("PS3.3", *imported) or ledger.has_entries_on(part):
            before = [each for each in were if part_of(each.place) == part]
            yield from _changes(ledger, own, before, former, texts)


def _changes(
    ledger: Ledger,
    accounts: Sequence[Account],
    before: Sequence[model.Sentence],
    former: Schema | None,
    texts: Mapping[str, str],
) -> Iterator[tuple[Account, Sentence]]:
    """Within one part of the standard."""
    known = {each.key for each in before}
    now = {each.sentence.key for each in accounts}
    lost: defaultdict[str, list[Key]] = defaultdict(list)
    dropped = (each.key for each in before if each.use not in _REVIEWED_ELSEWHERE)
    for key in dict.fromkeys((*dropped, *ledger.gone)):
        if key not in now:
            lost[key[0]].append(key)
    for account in accounts:
        sentence = account.sentence
        is_new = bool(known) and sentence.key not in known
        if account.is_unaccounted or (is_new and sentence.use not in _REVIEWED_ELSEWHERE):
            was = None
            if lost[sentence.place]:
                key = lost[sentence.place].pop(0)
                was = Wording(key[1], texts.get(key[1], ""), _former_state(key, ledger, former))
            text = texts.get(sentence.fingerprint, "")
            now_is = Wording(sentence.fingerprint, text, _state(account, ledger.schema))
            yield (
                account,
                Sentence(sentence.place, link(ledger.citation(sentence)) or "", now_is, was),
            )


def gone(ledger: Ledger) -> Iterator[str]:
    for (place, fingerprint), entry in ledger.gone.items():
        advice = f"; see whether {', '.join(entry.checked)} still holds" if entry.checked else ""
        yield f"{entry.place}: {place} no longer has the sentence {fingerprint}{advice}"


def _state(account: Account, schema: Schema) -> str:
    entry = Entry(account.requirements, account.reason)
    return _compiled(account.sentence.key, schema) or _in_words(entry)


def _former_state(key: Key, ledger: Ledger, former: Schema | None) -> str:
    entry = ledger.gone.get(key)
    return _in_words(entry) if entry else _compiled(key, former)


def _compiled(key: Key, schema: Schema | None) -> str:
    rules = (each for each in (schema.rules if schema else ()) if each.sentence == key)
    return "; ".join(f"when: {each.when}; require: {each.require}" for each in rules)


def _in_words(entry: Entry) -> str:
    if entry.checked:
        return f"checked by {', '.join(entry.checked)}"
    return f"not for a file: {REASONS[entry.reason]}" if entry.reason else "open"
