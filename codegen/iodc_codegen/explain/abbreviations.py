"""Puts back the names that a rule's `let` gives to long formulas."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from iodc_codegen.analysis.formulas import Formula

_LONGEST_IN_PLACE = 150


class Abbreviations:
    """Those of one page, on which each is spelled out only once."""

    def __init__(self) -> None:
        self._told: dict[str, str] = {}
        self._due: list[tuple[str, Formula]] = []

    def shortened(self, formula: Formula, definitions: Iterable[tuple[str, str]]) -> Formula:
        """A definition may hold earlier ones, so the last is put back first."""
        text, earlier = formula.text, list(definitions)
        while earlier:
            name, meaning = earlier.pop()
            if len(meaning) > _LONGEST_IN_PLACE and meaning in text:
                text = text.replace(meaning, name)
                if self._told.get(name) != meaning:
                    self._told[name] = meaning
                    inner = formula.setting.implied(meaning[1:-1])
                    self._due.append((name, self.shortened(inner, earlier)))
        return formula if text == formula.text else formula.setting.implied(text)

    def new(self) -> Iterator[tuple[str, Formula]]:
        """The names that have come up since the last call, each before those that it holds."""
        while self._due:
            yield self._due.pop()
