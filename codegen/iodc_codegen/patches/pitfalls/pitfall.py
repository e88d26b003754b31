"""What is doubtful in one formula."""

from __future__ import annotations

from dataclasses import dataclass

from iodc_codegen.conditions import nodes as n


@dataclass(frozen=True)
class Pitfall:
    part: n.Node
    """The smallest part of the formula that shows it."""
    problem: str
    remedy: str = ""

    def __str__(self) -> str:
        return f"{self.problem}; {self.remedy}" if self.remedy else self.problem
