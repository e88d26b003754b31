"""The error that stops a run."""


class IodcError(Exception):
    """Bad input or set-up. The message names the file, the place and the cause."""
