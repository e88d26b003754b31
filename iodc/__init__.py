"""Check DICOM data sets against the compiled standard."""

# A name is imported when it is first used, so that each command loads only what it needs.
TYPE_CHECKING = False  # Spares the import of `typing`.

__version__ = "0.1.0"
__all__ = [
    "Change",
    "Finding",
    "Fixed",
    "IodcError",
    "Report",
    "__version__",
    "describe_iod",
    "fix",
    "validate",
    "validate_all",
    "validate_module",
]

if TYPE_CHECKING:
    from iodc.descriptions import describe_iod
    from iodc.errors import IodcError
    from iodc.findings import Finding, Report
    from iodc.fixing.api import Change, Fixed, fix
    from iodc.validating import validate, validate_all, validate_module
else:
    _HOMES = {
        "Change": "fixing.api",
        "Finding": "findings",
        "Fixed": "fixing.api",
        "IodcError": "errors",
        "Report": "findings",
        "describe_iod": "descriptions",
        "fix": "fixing.api",
        "validate": "validating",
        "validate_all": "validating",
        "validate_module": "validating",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from importlib import import_module

        globals()[name] = value = getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
        return value

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
