"""Check DICOM data sets against the compiled standard."""

from iodc.api import validate
from iodc.errors import IodcError
from iodc.findings import Finding, Report

__version__ = "0.1.0"
__all__ = ["Finding", "IodcError", "Report", "__version__", "validate"]
