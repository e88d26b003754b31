"""A mistake in a YAML file."""

from __future__ import annotations

from iodc.errors import IodcError
from iodc_codegen.schema.model import Place

_LONGEST_QUOTE = 80


class SchemaError(IodcError):
    """Its message begins with the file and the line."""

    def __init__(self, place: Place | None, problem: str) -> None:
        super().__init__(place, problem)
        self.place = place
        self.problem = problem

    def __str__(self) -> str:
        return f"{self.place}: {self.problem}" if self.place else self.problem


def quote(text: str) -> str:
    """A user's text for a message: short, and without control characters."""
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "...")
