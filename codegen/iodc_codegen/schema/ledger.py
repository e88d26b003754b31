"""The ledger and its YAML: the normative sentences, and what became of each (docs/ledger.md)."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import Literal, TypeAlias, get_args

from iodc_codegen.schema.errors import quote
from iodc_codegen.schema.model import Key, Place, Sentence, Use
from iodc_codegen.schema.parse_conditions import parse_sentence
from iodc_codegen.schema.yaml_reader import Node, read_yaml
from iodc_codegen.schema.yaml_writer import Data

Reason: TypeAlias = Literal["receiver", "outside", "pixels", "explains"]

SENTENCES = "sentences.yaml"
ENCODING_SENTENCES = "encoding_sentences.yaml"
ON_ENCODING = {"PS3.5": ("6", "7", "8", "9", "A.4"), "PS3.10": ("7",), "PS3.18": ("F",)}
"""The sections that bear on any data set, by part. Their places are like `PS3.5/6.1.3`."""
REASONS: Mapping[Reason, str] = {
    "receiver": "binds receivers",
    "outside": "needs outside knowledge",
    "pixels": "needs pixel values",
    "explains": "explains",
}
_PROSE = "prose"
_USES: Mapping[str, Use] = {each or _PROSE: each for each in get_args(Use)}
_STATES = ("checked", "not_for_a_file", "open")
_PLACE = re.compile(r"[A-Za-z0-9_.]+(/[A-Za-z0-9_.]+)*")


@dataclass(frozen=True)
class Entry:
    """With neither requirements nor a reason, the sentence is open."""

    checked: tuple[str, ...] = ()
    """The ids of requirements, or of rules that the schema does not place."""
    reason: Reason | None = None
    note: str = ""
    """What is left unchecked, or why."""
    place: Place | None = field(default=None, compare=False)


def of_iod(iod_id: str) -> str:
    """An IOD as an owner, and as the start of a place."""
    return f"iod/{iod_id}"


def owner_of(row_id: str) -> str:
    steps = row_id.split("/")
    return "/".join(steps[: 2 if steps[0] == "iod" else 1])


def encoding_part(place: str) -> str:
    """One of `ON_ENCODING`; empty for a place in PS3.3 or PS3.16."""
    part = place.partition("/")[0]
    return part if part in ON_ENCODING else ""


def is_within(place: str, outer: str) -> bool:
    return place == outer or place.startswith((f"{outer}.", f"{outer}/"))


def load_entries(files: Iterable[Path]) -> dict[Key, Entry]:
    entries: dict[Key, Entry] = {}
    for path in files:
        for place, listed in read_yaml(path).document(("ledger",))["ledger"].entries().items():
            for fingerprint, node in listed.entries().items():
                key = _key(place, fingerprint, node)
                if first := entries.get(key):
                    raise node.error(f"{place} {fingerprint} has an entry at {first.place}")
                entries[key] = _entry(node)
    return entries


def load_sentences(standard: Path) -> tuple[Sentence, ...]:
    """A standard that an earlier release imported may lack either file."""
    return (*_load_iod_sentences(standard), *load_encoding_sentences(standard))


def load_encoding_sentences(standard: Path) -> tuple[Sentence, ...]:
    if not (standard / ENCODING_SENTENCES).is_file():
        return ()
    places = read_yaml(standard / ENCODING_SENTENCES).document(("places",))["places"].entries()
    return tuple(each for place, node in places.items() for each in _sentences(place, (), node))


def _load_iod_sentences(standard: Path) -> tuple[Sentence, ...]:
    if not (standard / SENTENCES).is_file():
        return ()
    fields = read_yaml(standard / SENTENCES).document(("rows", "sections"))
    found: list[Sentence] = []
    for place, node in fields["rows"].entries().items():
        found += _sentences(place, (owner_of(place),), node)
    for place, node in fields["sections"].entries().items():
        section = node.fields(("about", "sentences"))
        owners = tuple(each.text() for each in section["about"].items())
        found += _sentences(place, owners, section["sentences"])
    return tuple(found)


def _sentences(place: str, owners: tuple[str, ...], node: Node) -> list[Sentence]:
    listed = node.entries().items()
    return [Sentence(*_key(place, key, use), owners, parse_use(use)) for key, use in listed]


def parse_use(node: Node) -> Use:
    return _USES[node.choice([*_USES], "use")]


def in_order(sentences: Iterable[Sentence]) -> tuple[Sentence, ...]:
    """As their file has them: the rows before the sections, and those of one place together."""
    places: dict[str, list[Sentence]] = {}
    for each in sorted(sentences, key=lambda each: not each.is_in_row):
        places.setdefault(each.place, []).append(each)
    return tuple(each for listed in places.values() for each in listed)


def dump_sentences(sentences: Iterable[Sentence]) -> dict[str, Mapping[str, Data]]:
    """By the name of the file."""
    places: dict[str, Data] = {}
    rows: dict[str, Data] = {}
    sections: dict[str, Data] = {}
    for (place, owners), listed in groupby(sentences, lambda each: (each.place, each.owners)):
        uses = {each.fingerprint: each.use or _PROSE for each in listed}
        if encoding_part(place):
            places[place] = uses
        elif "/" in place:
            rows[place] = uses
        else:
            sections[place] = {"about": owners, "sentences": uses}
    documents: dict[str, Mapping[str, Data]] = {}
    if rows or sections:
        documents[SENTENCES] = {"rows": rows, "sections": sections}
    if places:
        documents[ENCODING_SENTENCES] = {"places": places}
    return documents


def parse_key(fields: Mapping[str, Node]) -> Key:
    return _key(fields["place"].text(), fields["sentence"].text(), fields["place"])


def _key(place: str, fingerprint: str, node: Node) -> Key:
    if not _PLACE.fullmatch(place):
        raise node.error(f"expected a section's number or a row's id, found {quote(place)}")
    return place, parse_sentence(Node(fingerprint, node.file, node.line))


def _entry(node: Node) -> Entry:
    fields = node.fields((), (*_STATES, "note"))
    if sum(state in fields for state in _STATES) != 1:
        raise node.error(f"an entry needs just one of {', '.join(_STATES)}")
    checked = fields["checked"].one_or_more() if "checked" in fields else []
    reason = fields.get("not_for_a_file")
    note = fields.get("open") or fields.get("note")
    return Entry(
        tuple(each.text() for each in checked),
        reason.choice([*REASONS], "reason") if reason else None,
        note.text().strip() if note else "",
        node.place,
    )
