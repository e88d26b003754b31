"""Check DICOM data sets against the compiled standard."""

from typing import TYPE_CHECKING

from iodc.api import validate
from iodc.errors import IodcError
from iodc.findings import Finding, Report

if TYPE_CHECKING:
    from iodc.fixing.api import Change, Fixed, fix

__version__ = "0.1.0"
__all__ = ["Change", "Finding", "Fixed", "IodcError", "Report", "__version__", "fix", "validate"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """The fixer needs pydicom, which a check does not wait for."""
        if name not in ("Change", "Fixed", "fix"):
            raise AttributeError(f"module 'iodc' has no attribute {name!r}")
        from iodc.fixing import api

        return getattr(api, name)
