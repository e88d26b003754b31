"""What the function of a topic is given."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Protocol, TypeAlias

from iodc_codegen.conditions import nodes as n
from iodc_codegen.interpreter.data import Content, Place
from iodc_codegen.interpreter.setting import Spot, Tables


class Engine(Protocol):
    tables: Tables

    def value(self, node: n.Node, spot: Spot) -> Any: ...
    def content(self, node: n.Node, spot: Spot) -> Content | None: ...
    def holder(self, ref: n.Ref, spot: Spot) -> Place | None: ...


Call: TypeAlias = Callable[..., Any]
"""Takes an `Engine`, a `Spot`, and the node of each argument. None is unknown."""
