"""What a person should look at after a new text was imported."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from iodc_codegen.assemble import Assembled
from iodc_codegen.conditions import nodes
from iodc_codegen.conditions.parser import parse
from iodc_codegen.docbook import Imported, SourceText
from iodc_codegen.english import Passage
from iodc_codegen.schema.model import Attribute, Condition, GroupUse, Include, Schema
from iodc_codegen.schema.parse_conditions import FORMULA_KEYS
from iodc_codegen.schema.traverse import Clause, Location, formulas_of, walk_clauses


@dataclass(frozen=True)
class Sentence:
    fingerprint: str
    where: str
    """Its first use."""
    text: str
    """Empty if there was no import, as the schema holds no prose."""
    formula: str
    former: str = ""
    """The formula of the sentence that stood in its place before."""
    remarks: tuple[str, ...] = ()


@dataclass(frozen=True)
class Review:
    new: tuple[Sentence, ...]
    reworded: tuple[Sentence, ...]
    unread: tuple[Sentence, ...]
    stale: tuple[str, ...]
    unreadable: tuple[str, ...]
    slips: tuple[str, ...]
    skipped: tuple[str, ...]
    """Left out by design, or unreadable and accepted as such."""
    ambiguities: tuple[str, ...]

    @property
    def passes_strict(self) -> bool:
        return not (self.unread or self.stale or self.unreadable)


def review(
    assembled: Assembled,
    ambiguities: Collection[object],
    imported: Imported | None,
    former: Schema | None,
    accepted: Collection[str],
) -> Review:
    """`former` is the schema before the import, with its readings; None if no table changed."""
    met = _passages(imported)
    clauses = [(site, clause) for site, clause in walk_clauses(assembled.schema) if clause.sentence]
    unread = {c.sentence: _sentence(s, c, met) for s, c in reversed(clauses) if _is_unread(s, c)}
    changed = [] if former is None else list(_changed(clauses, former, met, unread))
    problems = imported.problems if imported else ()
    lost = [each for each in problems if each.kind == "unreadable" and each.key not in accepted]
    return Review(
        new=tuple(each for each in changed if not each.former),
        reworded=tuple(each for each in changed if each.former),
        unread=tuple(reversed(unread.values())),
        stale=tuple(map(str, assembled.stale)),
        unreadable=tuple(map(str, lost)),
        slips=tuple(str(each) for each in problems if each.kind == "slip"),
        skipped=tuple(str(each) for each in problems if each.kind != "slip" and each not in lost),
        ambiguities=tuple(sorted(map(str, ambiguities))),
    )


def _is_unread(site: Location, clause: Clause) -> bool:
    """A clause in which the grammar finds no attribute is `unknown` until a fact lists it."""
    if clause.origin != "grammar" or (isinstance(clause, Condition) and clause.gap):
        return clause.origin == "unread"
    formulas = formulas_of(clause)
    if isinstance(site.holder, GroupUse) and formulas[1] == "unknown":
        # The standard leaves it open whether a group may be there when it is not required.
        formulas = formulas[::2]
    return any(nodes.Truth(None) in nodes.walk(parse(f)) for f in formulas if "unknown" in f)


def _passages(imported: Imported | None) -> dict[str, tuple[SourceText, Passage]]:
    texts = imported.texts if imported else ()
    return {each.fingerprint: (text, each) for text in reversed(texts) for each in text.passages}


def _changed(
    clauses: list[tuple[Location, Clause]],
    former: Schema,
    met: dict[str, tuple[SourceText, Passage]],
    unread: Collection[str],
) -> Iterator[Sentence]:
    before = [(site, clause) for site, clause in walk_clauses(former) if clause.sentence]
    standing = {(_slot(site, clause), clause.sentence) for site, clause in clauses}
    gone = {_slot(s, c): c for s, c in before if (_slot(s, c), c.sentence) not in standing}
    seen = {*unread, *(clause.sentence for _, clause in before)}
    # A sentence is reworded if any of its uses took another's place, so those uses go first.
    for site, clause in sorted(clauses, key=lambda each: _slot(*each) not in gone):
        if clause.sentence not in seen:
            seen.add(clause.sentence)
            yield _sentence(site, clause, met, gone.get(_slot(site, clause)))


def _slot(site: Location, clause: Clause) -> tuple[str, type]:
    return _where(site), type(clause)


def _where(site: Location) -> str:
    match site.holder:
        case Attribute(keyword=name) | Include(table=name) | GroupUse(macro=name):
            pass
        case use:
            name = use.module
    return " > ".join((site.owner, *site.within, name))


def _sentence(
    site: Location,
    clause: Clause,
    met: dict[str, tuple[SourceText, Passage]],
    former: Clause | None = None,
) -> Sentence:
    source, passage = met.get(clause.sentence, (None, None))
    where = f"{_where(site)} ({source.place})" if source else _where(site)
    return Sentence(
        clause.sentence,
        where,
        passage.text if passage else "",
        "" if clause.origin == "unread" else _formula(clause),
        _formula(former) if former else "",
        passage.slips if passage and clause.origin != "reading" else (),
    )


def _formula(clause: Clause) -> str:
    if isinstance(clause, Condition):
        keys = zip(FORMULA_KEYS, formulas_of(clause), strict=True)
        text = "; ".join(f"{key}: {each}" for key, each in keys if each != "False") or "False"
    else:
        text = formulas_of(clause)[0]
    return text if clause.origin == "grammar" else f"{text} ({clause.origin})"
