"""Reads what one attribute's row demands before and after the proposal."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import cast

from iodc_codegen.english import RowText, bearing, sentences
from iodc_codegen.patches.model import OPEN
from iodc_codegen.patches.proposal.descriptions import Description, describe
from iodc_codegen.patches.proposal.marks import join
from iodc_codegen.patches.proposal.patch_draft import PatchDraft, Side
from iodc_codegen.schema.dump_rows import dump_item_count, dump_value_set
from iodc_codegen.schema.model import AttributeType, DataElement, ValueSet

_NUMBER_VRS = ("DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV")
_HEXADECIMAL = re.compile(r"([0-9A-F]{2,8})H")


@dataclass(frozen=True)
class RowReader:
    patch: PatchDraft
    line: int
    element: DataElement

    def keys(self, type_: str, description: Description) -> Side:
        """All but the values."""
        has_condition = any(map(bearing.states_presence, self.sentences(description)))
        conditional = has_condition if type_ == OPEN else type_.endswith("C")
        read = self._read("1C" if conditional else "3", description.paragraphs)
        side: Side = {"type": int(type_) if type_.isdecimal() else type_}
        side |= self.patch.condition(read.condition, conditional=conditional)
        if read.items:
            side["items"] = dump_item_count(read.items)
        if read.checks:
            side["checks"] = [check.require for check in read.checks]
        if read.overrides:
            side["overrides"] = list(read.overrides)
        return side

    def sentences(self, description: Description) -> list[str]:
        return sentences.split(description.paragraphs)

    def ask_about_unread(self, old: Description, new: Description, type_: str) -> None:
        """A changed sentence with "shall" is a demand, whether or not the grammar can read it.
        One that may bear on presence is in the condition, if the row has one."""
        changed = set(self.sentences(old)) ^ set(self.sentences(new))
        if type_ in ("1", "2", "3"):
            about = self.patch.reader.about_presence(self.element.keyword, new.paragraphs)
            if any(each in changed and not bearing.is_ban(each) for each in about):
                self.patch.ask(
                    self.line,
                    f"a new sentence of {self.element.keyword} may bear on presence, but Type "
                    f"{type_} has no condition: confirm the Type",
                )
        for sentence in (each for side in (new, old) for each in self.sentences(side)):
            is_demand = "shall" in sentence.lower() and not bearing.states_presence(sentence)
            if sentence in changed and is_demand and self._read("3", [sentence]) == RowText():
                self.patch.ask(
                    self.line,
                    f"a changed sentence of {self.element.keyword} makes a demand that the "
                    "grammar cannot read: write a check or a rule",
                )

    def value_sets(self, description: Description) -> list[ValueSet]:
        sets: dict[tuple[str, int | None, str], ValueSet] = {}
        for title, words in description.lists:
            read = self.patch.reader.list_title(self.element.keyword, title)
            when = "True" if read.kind == "defined" and read.when == "unknown" else read.when
            if read.when == "unknown" or not words:
                self.patch.ask(self.line, f"confirm the lists of values of {self.element.keyword}")
            if read.kind and words:
                # Defined Terms under several headings are one list, as each may be extended.
                key = (read.kind, read.position, when)
                values = (*(sets[key].values if key in sets else ()), *map(self._value, words))
                sets[key] = ValueSet(
                    read.kind, values, read.position, when.replace("unknown", OPEN)
                )
        return list(sets.values())

    def with_sections(self, description: Description) -> Description:
        """With the lists of the proposal's sections that the description points to."""
        pointed = re.findall(sentences.SECTION_NUMBER, " ".join(description.paragraphs))
        lists = list(description.lists)
        for section in self.patch.document.sections:
            if section.number in pointed:
                lists += describe(join([line.cells[0].new for line in section.paragraphs])).lists
        return Description(description.paragraphs, lists)

    def _read(self, type_: str, paragraphs: list[str]) -> RowText:
        return self.patch.reader.row(self.element.keyword, cast(AttributeType, type_), paragraphs)

    def _value(self, word: str) -> str | int | float:
        hexadecimal = _HEXADECIMAL.fullmatch(word)
        if self.element.vr == "AT":
            pointed = self.patch.elements.get(word.removesuffix("H"))
            return pointed.keyword if pointed else OPEN
        if self.element.vr[:2] not in _NUMBER_VRS:
            return word
        if hexadecimal:
            return int(hexadecimal[1], 16)
        if re.fullmatch(r"[-+]?\d{1,18}(\.\d+)?", word):
            return float(word) if "." in word else int(word)
        return OPEN


def value_keys(sets: list[ValueSet]) -> Side:
    dumped = [dump_value_set(each) for each in sets]
    if len(dumped) == 1 and len(dumped[0]) == 1:
        return dumped[0]
    return {"value_sets": dumped} if dumped else {}
