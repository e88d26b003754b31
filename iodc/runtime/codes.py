"""Whether a code sequence holds a code."""

from __future__ import annotations

from collections.abc import Iterable

from iodc.runtime.logic import known
from iodc.runtime.view import View

_CODE_VALUES = (0x00080100, 0x00080119, 0x00080120)
_CODING_SCHEME = 0x00080102


def has_code(items: Iterable[View], value: object, scheme: object) -> bool | None:
    verdict: bool | None = False
    for item in items:
        key = ("code", id(item.elements), value, scheme)
        if (held := item.run.cache.get(key)) is None:
            # The item is kept beside its verdict, so that its identity is not given to another.
            held = item.run.cache[key] = _is_code(item, value, scheme), item.elements
        is_code = held[0]
        if is_code:
            return True
        if is_code is None:
            verdict = None
    return verdict


def _is_code(item: View, value: object, scheme: object) -> bool | None:
    its_scheme = item.value(_CODING_SCHEME)
    its_values = [item.value(tag) for tag in _CODE_VALUES if item.has_value(tag)]
    if value in its_values and (its_scheme == scheme or not known(its_scheme)):
        return True if known(its_scheme) else None
    is_retired = its_scheme in item.run.log.dictionary.retired_schemes.get(str(scheme), ())
    return None if is_retired or not its_values else False
