"""Which sentences say what a data set must hold, and so belong in the ledger."""

from __future__ import annotations

import re

_BINDS = re.compile(
    r"""\b(?:shall|must|may\ not|may\ only|cannot|prohibited|forbidden|mutually\ exclusive
      | not\ (?:be\ )?(?:permitted|allowed) | only\ (?:be\ )?(?:permitted|allowed)
      | (?:is|are)\ (?:required|limited|restricted|constrained)\b | required\ if)\b""",
    re.VERBOSE | re.IGNORECASE,
)
# A definition binds too, where the rest of the data set can contradict it.
_DEFINES = re.compile(
    r"""^(?:The\ |Total\ |The\ total\ )?[Nn]umber\ of\ (?:\w+\ ){0,3}
        (?:points|[Ii]tems|[Ee]ntries|triplets|pairs|values|vectors|segments|channels|[Ff]rames
         |[Bb]eams|wedges|compensators|boli|blocks|control|samples|surfaces|[Aa]nnotations)\b
    | \b(?:[Cc]ontains?|[Cc]onsists\ of)\ (?:exactly\ )?(?:\d*N|N\ ?\+\ ?1|2\ ?\*\ ?N)\b
    | \b(?:start(?:s|ing)?|begin(?:s|ning)?)\ (?:at|from|with)
        \ (?:a\ value\ of\ )?(?:[01]|one|zero)\b
    | \brange\b[^.]{0,24}\d | \b(?:between|from)\ [-+]?\d[\d.]*\ (?:and|to)\ [-+]?\d
    | \b(?:[Uu]niquely\ identifies|[Ii]dentifies|[Rr]eferences?|[Ii]ndex|layer|corresponding)\b
        .*\b(?:specified|defined|described|identified|listed)\ (?:by|in)
        \ (?:the\ )?[A-Z][\w -]+\(\w{4},
    | \b[Ll]ayer\ defined\ in\b
    | \b(?:[Rr]eferenced?s?|[Tt]he\ [Vv]alue\ of)\ .*\(\w{4},\w{4}\)
        \ (?:in|from|within|of)\ .*Sequence\ \(
    | \bunique\ (?:with)?in\b | \bmonotonic | \bunit\ (?:vector|length)\b | \b[Dd]irection\ cosine
    | \b(?:non-negative|positive\ (?:integer|number))\b | \b(?:triplets|coplanar)\b
    """,
    re.VERBOSE,
)


def binds(sentence: str) -> bool:
    return bool(_BINDS.search(sentence))


def is_normative(sentence: str) -> bool:
    return binds(sentence) or bool(_DEFINES.search(sentence))
