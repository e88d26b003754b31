"""Reads the sentences that name the context groups of code sequences (PS3.3 5.6)."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from iodc_codegen.schema.dcmr.model import IDENTIFIER
from iodc_codegen.schema.model import DataElement

_GROUP = re.compile(rf"\b([BD]?)CID ({IDENTIFIER.pattern})\b")
_TAG = r"\([0-9A-Fa-f]{4},[0-9A-Fa-f]{4}\)"
_CLAUSES = re.compile(r", and (?=[BD]CID \d+ shall be used for )|\. (?=for )")
_POINTER = re.compile(
    r"\b(?:Section|Table) [A-Z0-9][\w.-]*\w"
    r"|\b(?:within|in) (?:the )?(?:[A-Z][\w/-]* )+(?:Macro|Module|Functional Group)\b"
)
# Any other word may be a condition: "for humans", "unless otherwise specified".
_PLAIN = re.compile(
    r"(?i)[\s,.]|\b(?:for|and|or|shall|may|be|used|in|within|each|item|the|this|module|has"
    r"|defined|context|group)\b"
)
_PARTS = re.compile(r"#(?:[^#@]*#)*[^#@]*@(?:[^#@]*@)*|@(?:[^#@]*@)*(?:[^#@]*#)*")


@dataclass(frozen=True)
class Invocation:
    sequences: tuple[str, ...]
    """The keywords that it names: the code sequences, and any that hold them."""
    groups: tuple[str, ...]
    kind: str
    """As in `CodeUse`."""


class GroupReader:
    def __init__(self, dictionary: Mapping[str, DataElement]) -> None:
        sequences = [each for each in dictionary.values() if each.vr == "SQ" and each.name]
        self._by_name = {each.name: each.keyword for each in sequences}
        self._by_tag = {each.tag: each.keyword for each in sequences}
        names = "|".join(map(re.escape, sorted(self._by_name, key=len, reverse=True))) or "(?!)"
        self._sequence = re.compile(
            rf"(?:[A-Z][\w/-]* )+Sequence ({_TAG})|\b({names})(?: ({_TAG}))?"
        )

    def invocations(self, sentence: str) -> Iterator[Invocation]:
        for clause in _CLAUSES.split(sentence):
            groups = _GROUP.findall(clause)
            kinds = {kind for kind, _ in groups}
            shape = self._sequence.sub("#", _GROUP.sub("@", clause))
            # With several runs of names and of groups, it is not plain which goes with which.
            if not kinds & {"B", "D"} or (len(_PARTS.findall(shape)) > 1 and "#" in shape):
                continue
            is_plain = not _PLAIN.sub("", _POINTER.sub("", shape)).strip("#@")
            kind = "defined" if is_plain and kinds == {"D"} else "conditional"
            named = tuple(filter(None, map(self._keyword, self._sequence.finditer(clause))))
            if len(named) == shape.count("#"):
                ids = tuple(id_ for _, id_ in groups)
                yield Invocation(named, ids, kind if "D" in kinds else "baseline")

    def _keyword(self, match: re.Match[str]) -> str | None:
        """The tag decides, as names are often a word off."""
        tag = (match[1] or match[3] or "").strip("()").replace(",", "").upper()
        return self._by_tag.get(tag) or self._by_name.get(match[2])
