"""The error that stops a run."""

from collections.abc import Iterable

_LONGEST_WORD = 200


class IodcError(Exception):
    """Bad input or set-up. The message names the file, the place and the cause."""


def suggestion(
    word: str, known: Iterable[str], *, list_all: bool = False, bare: bool = False
) -> str:
    """The end of a message about a mistyped word. `bare` leaves out the quotes."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in known}
    for close in get_close_matches(word[:_LONGEST_WORD].casefold(), by_folded, n=1):
        return f"; did you mean {by_folded[close] if bare else repr(by_folded[close])}?"
    return f"; expected one of {', '.join(by_folded.values())}" if list_all else ""
