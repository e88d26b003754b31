"""Where a formula is evaluated, and what it can ask of the schema there."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol, TypeAlias

from iodc_codegen.interpreter.data import Frame, Place

Verdict: TypeAlias = bool | None


class Tables(Protocol):
    """What a formula can ask of the schema."""

    @property
    def iod_id(self) -> str: ...
    def tag(self, keyword: str) -> int: ...
    def vr(self, keyword: str) -> str: ...
    def vm(self, keyword: str) -> str: ...
    def creator(self, keyword: str) -> str: ...
    def keyword(self, tag: int) -> str | None: ...
    def defines(self, place: Place, keyword: str) -> bool: ...
    def has_module(self, top: Place, module: str) -> Verdict: ...
    def retired_schemes(self, scheme: str) -> tuple[str, ...]: ...
    def uid_type(self, uid: str) -> str | None: ...
    def in_group(self, cid: str, value: str, scheme: str) -> Verdict: ...


class Spot(NamedTuple):
    """Where a formula is evaluated: the item, the frame, and the loop variables."""

    place: Place
    frame: Frame | None = None
    variables: Mapping[str, Any] = {}

    def bind(self, name: str, value: object) -> Spot:
        return Spot(self.place, self.frame, {**self.variables, name: value})
