"""The keyword arguments that the public functions share, and the check that they ask for."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from inspect import Parameter, Signature, signature
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, TypedDict, TypeVar

from iodc import caches
from iodc.checker import Checker
from iodc.errors import IodcError, suggestion
from iodc.findings import Finding, Report
from iodc.options import Options

if TYPE_CHECKING:
    from iodc.batch.selection import Selection

Profiles: TypeAlias = "str | os.PathLike[str] | Iterable[str | os.PathLike[str]] | None"
_F = TypeVar("_F", bound=Callable[..., object])
_MOST_REQUESTS = 16

_warned: set[str] = set()
_requests: dict[object, Request] = caches.new_dict()
"""A checker remembers the files before, and a selection can take longer to read than a file."""


class _Common(TypedDict, total=False):
    select: str | Iterable[str] | None
    ignore: str | Iterable[str] | None
    facts: Mapping[str, bool] | None
    show_values: bool


class ModuleKeywords(_Common, total=False):
    validators: str | os.PathLike[str] | None
    profiles: Profiles


class FixKeywords(ModuleKeywords, total=False):
    pixels_omitted: bool


class IodKeywords(_Common, total=False):
    list_unknown: bool
    pixels_omitted: bool
    transfer_syntax: str | None
    template: str | int | None
    all_frames: bool
    pixels: bool


class Keywords(IodKeywords, ModuleKeywords, total=False):
    pass


def signature_with(function: Callable[..., object], keywords: type) -> Signature:
    """With what the last parameter, `**keywords`, stands for."""
    written = signature(function)
    parameters = list(written.parameters.values())[:-1]
    for name, reference in keywords.__annotations__.items():
        kind = getattr(reference, "__forward_arg__", reference)
        default = False if kind == "bool" else None
        parameters += [Parameter(name, Parameter.KEYWORD_ONLY, default=default, annotation=kind)]
    return written.replace(parameters=parameters)


def spelled_out(keywords: type) -> Callable[[_F], _F]:
    """Has `help` and `inspect` list each of a function's keyword arguments."""

    def decorate(function: _F) -> _F:
        vars(function)["__signature__"] = signature_with(function, keywords)
        return function

    return decorate


class Request(NamedTuple):
    checker: Checker
    selection: Selection | None

    def keeps(self, finding: Finding) -> bool:
        return self.selection is None or self.selection.keeps(finding)

    def selected(self, report: Report) -> Report:
        """Of a lone source. That nothing was checked must not pass for a clean report."""
        if self.selection is None or report.status == "not-checked":
            return report
        return replace(report, findings=tuple(filter(self.keeps, report.findings)))


def request_for(given: Mapping[str, Any], accepted: type, package: str | None = None) -> Request:
    """For a public function. Its caller is warned of each of the compiler's notes once."""
    for name in given:
        if name not in (known := accepted.__annotations__):
            raise TypeError(f"unexpected keyword argument {name!r}{suggestion(name, known)}")
    options = {name: value for name, value in given.items() if value is not None}
    select, ignore = (_entries(options.pop(verb, ()), verb) for verb in ("select", "ignore"))
    if (validators := options.get("validators", package)) is not None:
        options["validators"] = os.fspath(validators)
    options["facts"] = dict(options.get("facts") or {})
    if "profiles" in options:
        from iodc.compiled.inputs import read_profiles

        options["profiles"] = read_profiles(options["profiles"])
    checker = Checker(Options(**options))
    for note in checker.notes:
        if note not in _warned:
            warnings.warn(note, stacklevel=3)
            _warned.add(note)
    return _kept(checker, select, ignore)


def _entries(given: object, verb: str) -> tuple[str, ...]:
    if given == ():
        return ()
    from iodc.batch.selection import split_entries

    entries: list[str] = []
    texts = given if isinstance(given, Iterable) and not isinstance(given, str | bytes) else [given]
    for text in texts:
        if not (isinstance(text, str) and (parts := split_entries(text))):
            raise IodcError(f"cannot {verb} {text!r:.60}: expected a rule")
        entries += parts
    return tuple(entries)


def _kept(checker: Checker, select: tuple[str, ...], ignore: tuple[str, ...]) -> Request:
    """A new checker is cheap, and tells whether a profile or a package has changed on disk."""
    options = vars(checker.options) | {"facts": frozenset(checker.options.facts.items())}
    key = checker.package, *options.values(), select, ignore
    if (request := _requests.get(key)) is not None:
        return request
    request = Request(checker, None)
    if select or ignore:
        from iodc.batch.selection import Selection

        request = Request(checker, Selection(checker, select, ignore))
    if len(_requests) >= _MOST_REQUESTS:
        _requests.clear()
    _requests[key] = request
    return request
