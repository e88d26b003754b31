"""What a person should look at after a new text was imported."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

from iodc_codegen.assemble import Assembled
from iodc_codegen.conditions import nodes
from iodc_codegen.conditions.parser import parse
from iodc_codegen.docbook import Imported
from iodc_codegen.ledger import Ledger
from iodc_codegen.regenerate import ledger_review
from iodc_codegen.regenerate.entries import Sentence, Wording
from iodc_codegen.regenerate.template_review import review_templates
from iodc_codegen.schema.links import row_link
from iodc_codegen.schema.model import Check, Condition, GroupUse, Schema
from iodc_codegen.schema.sentences import one_line, replacements, where
from iodc_codegen.schema.traverse import Clause, Location, formulas_of, walk_clauses


@dataclass(frozen=True)
class Review:
    parts: tuple[str, ...]
    """Where each part of the standard comes from."""
    new: tuple[Sentence, ...]
    reworded: tuple[Sentence, ...]
    unread: tuple[Sentence, ...]
    stale: tuple[str, ...]
    unreadable: tuple[str, ...]
    slips: tuple[str, ...]
    skipped: tuple[str, ...]
    """Left out by design, or unreadable and accepted as such."""
    ambiguities: tuple[str, ...]
    new_in_ledger: tuple[Sentence, ...]
    changed_in_ledger: tuple[Sentence, ...]
    unaccounted: tuple[Sentence, ...]
    """Neither compiled nor in the ledger, and so open."""
    gone: tuple[str, ...]

    @property
    def passes_strict(self) -> bool:
        return not (self.unread or self.stale or self.unreadable)


def review(
    assembled: Assembled,
    ambiguities: Collection[object],
    imported: Imported | None,
    former: Schema | None,
    accepted: Collection[str],
    former_texts: Mapping[str, str],
    ledger: Ledger,
) -> Review:
    """`former` is the standard before the import; None if no table changed."""
    schema = assembled.schema
    describer = _Describer(schema, imported, former, former_texts)
    clauses = [(site, clause) for site, clause in walk_clauses(schema) if clause.sentence]
    unread = _first_uses([each for each in clauses if _is_unread(*each)])
    known = {*unread, *(clause.sentence for _, clause in walk_clauses(former or schema))}
    changed = _first_uses([each for each in clauses if each[1].sentence not in known])
    sentences = [describer.sentence(*each) for each in changed.values()]
    problems = imported.problems if imported else ()
    lost = [each for each in problems if each.kind == "unreadable" and each.key not in accepted]
    texts = {**former_texts, **(imported.sentences() if imported else {})}
    of_templates = review_templates(schema, former, texts)
    sentences += of_templates.changed
    read = schema.parts.keys() - imported.kept if imported else set()
    normative = list(ledger_review.changes(ledger, former, texts, read))
    settled = [each for account, each in normative if not account.is_unaccounted]
    dangling = (f"{e.place}: ledger: no requirement is {id_}" for e, id_ in ledger.dangling())
    return Review(
        parts=tuple(_parts(schema, imported)),
        new=tuple(each for each in sentences if not each.was),
        reworded=tuple(each for each in sentences if each.was),
        unread=(*(describer.sentence(*each) for each in unread.values()), *of_templates.unread),
        stale=(*map(str, assembled.stale), *_unlisted_syntaxes(schema), *dangling),
        unreadable=tuple(map(str, lost)),
        slips=tuple(str(each) for each in problems if each.kind == "slip"),
        skipped=tuple(str(each) for each in problems if each.kind != "slip" and each not in lost),
        ambiguities=tuple(sorted(map(str, ambiguities))),
        new_in_ledger=tuple(each for each in settled if not each.was),
        changed_in_ledger=tuple(each for each in settled if each.was),
        unaccounted=tuple(each for account, each in normative if account.is_unaccounted),
        gone=tuple(ledger_review.gone(ledger)),
    )


def _parts(schema: Schema, imported: Imported | None) -> Iterator[str]:
    for part, edition in schema.parts.items():
        state = ""
        if imported:
            state = (
                ", kept as shipped, since the folder lacks it"
                if part in imported.kept
                else ", imported"
            )
        if part == "PS3.3" and edition != schema.edition:
            state += f"; a patch makes it {schema.edition}"
        yield f"{part}: {edition}{state}"


def _unlisted_syntaxes(schema: Schema) -> Iterator[str]:
    """Only encoding.yaml can say what form the pixels of a transfer syntax have."""
    listed = {each.uid for each in schema.encoding.transfer_syntaxes} if schema.encoding else None
    for each in schema.uids.values():
        if listed and each.type == "Transfer Syntax" and each.uid not in listed:
            yield f"encoding.yaml: lacks the transfer syntax {each.uid}, {each.name}"


def _first_uses(clauses: list[tuple[Location, Clause]]) -> dict[str, tuple[Location, Clause]]:
    first: dict[str, tuple[Location, Clause]] = {}
    for site, clause in clauses:
        first.setdefault(clause.sentence, (site, clause))
    return first


def _is_unread(site: Location, clause: Clause) -> bool:
    """A clause in which the grammar finds no attribute is `unknown` until a fact lists it."""
    if clause.origin != "grammar" or (isinstance(clause, Condition) and clause.gap):
        return clause.origin == "unread"
    formulas = formulas_of(clause)
    if isinstance(site.holder, GroupUse) and formulas[1] == "unknown":
        # The standard leaves it open whether a group may be there when it is not required.
        formulas = formulas[::2]
    return any(nodes.Truth(None) in nodes.walk(parse(f)) for f in formulas if "unknown" in f)


class _Describer:
    def __init__(
        self,
        schema: Schema,
        imported: Imported | None,
        former: Schema | None,
        former_texts: Mapping[str, str],
    ) -> None:
        self._schema = schema
        texts = reversed(imported.texts if imported else ())
        self._met = {each.fingerprint: (text, each) for text in texts for each in text.passages}
        self._texts = {**former_texts, **(imported.sentences() if imported else {})}
        self._replaced: dict[str, tuple[Location | None, Clause]] = {}
        for each in schema.former:
            clause = each.condition or Check(each.when or each.require or "")
            self._replaced[each.successor] = (
                None,
                replace(clause, sentence=each.sentence, origin="grammar"),
            )
        for site, new, old in reversed([*replacements(former, schema)] if former else []):
            # An unread sentence has no formula for `same_as`, but its forerunner may.
            if old.origin != "unread" or new.sentence not in self._replaced:
                self._replaced[new.sentence] = site, old

    def sentence(self, site: Location, clause: Clause) -> Sentence:
        """A sentence is reworded if any of its uses took another's place, so that use is shown."""
        replacing, old = self._replaced.get(clause.sentence, (None, None))
        site = replacing or site
        source, passage = self._met.get(clause.sentence, (None, None))
        return Sentence(
            f"{where(site)} ({source.place})" if source else where(site),
            row_link(self._schema, site.holder),
            self._wording(clause),
            self._wording(old) if old else None,
            passage.slips if passage and clause.origin != "reading" else (),
        )

    def _wording(self, clause: Clause) -> Wording:
        return Wording(clause.sentence, self._texts.get(clause.sentence, ""), one_line(clause))
