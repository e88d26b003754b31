"""The `validate` of each generated IOD. Every check imports this, so it loads little."""

from __future__ import annotations

from typing import TYPE_CHECKING, Unpack

if TYPE_CHECKING:
    from inspect import Signature

    from iodc.findings import Report
    from iodc.keywords import IodKeywords
    from iodc.validating import Source


class Validator:
    """As `iodc.validate`, but against this IOD, whatever the SOP Class UID says."""

    def __init__(self, package: str, iod_id: str) -> None:
        self._package, self._iod_id = package, iod_id
        self.__name__ = "validate"

    def __call__(self, source: Source, **keywords: Unpack[IodKeywords]) -> Report:
        from iodc.keywords import IodKeywords, request_for

        request = request_for(keywords, IodKeywords, self._package)
        return request.selected(request.checker.check_alone(source, self._iod_id))

    @property
    def __signature__(self) -> Signature:
        from iodc.keywords import IodKeywords, signature_with

        return signature_with(self.__call__, IodKeywords)


def validator_for(module_name: str) -> Validator:
    """The `validate` of the generated module `<package>.iods.<id>`."""
    package, _, iod_id = module_name.rpartition(".iods.")
    return Validator(package, iod_id)
