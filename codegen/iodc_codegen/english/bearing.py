"""Tells whether a sentence may bear on presence. In doubt it does.

A permission or an exemption that is overlooked becomes a false error, whereas a description that
is taken for one only makes its row unread, until schema/descriptions.yaml lists it.
"""

from __future__ import annotations

import re

_FLAGS = re.VERBOSE | re.IGNORECASE
_STATES = re.compile(
    r"""^(?:only\ |also\ |not\ )?(?:required|mandatory)
      (?:$|[,:\[]|\ (?:if|when|for|only|as|unless|in|except)\b|.*\ is\ )
    | ^(?:otherwise,?\ (?:may|required|not|optional|shall)|mutually\ exclusive|u\ -\ optional)
    | ^(?:(?:this|the)\ (?:attribute|sequence|module)\ |it\ )?
      (?:shall|must|may|maybe|need|can)(?:\ not|\ also|\ only)?\ be
      \ (?:present|included|sent|absent|omitted|used\ (?:only\ )?(?:if|otherwise))
    | ^either\ .*\ required$
    | ^if\ .*,\ (?:shall|must|may)\ (?:not\ )?be\ present
    | (?<!value\ )(?<!values\ )(?<!item\ )(?<!items\ )(?<!\)\ )may\ (?:also\ )?be\ present
    | \b(?:present|optional|allowed|permitted)\ otherwise
    """,
    _FLAGS,
)
_BAN = re.compile(r"(?i)(?:this attribute )?shall not be (?:present|included) (?:if|when|in)\b")
_PRESENCE_WORD = re.compile(
    r"""\b(?:requir|mandat|optional|obligat|compuls|omit|omiss|prohibit|forbid|permit|permiss
    | (?:dis)?allow|need|(?:un)?necess|exempt|waiv|absen|present\b|presence|missing|otherwise
    | (?:left|leave)\b.*\bout\b|unless|except|skip|dropped|dispens
    | conditional|type\ [123]|mutually)""",
    _FLAGS,
)
_CONDITION_WORD = re.compile(
    r"""\b(?:if|iff|when|whenever|provided\ that|as\ long\ as|in\ (?:\w+\ ){0,2}cases?|condition)\b
    | \b(?:not|never)\ (?:used|sent|included|appl
      | be\ (?:used|included|sent|encoded|provided|specified))
    | \bapplies\ (?:only|also)
    | \b(?:only|also)\ (?:appl|for\b|in\b)|\binstead\b""",
    _FLAGS,
)
# What follows a description's first sentence, and speaks of the attribute itself or of nothing.
_OF_ITSELF = re.compile(
    r"""^(?:shall|must|may|can|cannot|should|not|never|always|also|only|or|and|but|however|likewise
    | applicable|expected|used|included|sent|for|in|with|without|where)\b
    | ^(?:it|its|this)\b.*\b(?:shall|must|may|can|cannot|should|not|never|always|only|also
      | has\ to)\b
    | \b(?:this|the)\ (?:attribute|(?:data\ )?element)\b(?!\ (?:that|identified|referenced))
    | \b(?:include|send|encode|provide|supply|use|contain|have)\ (?:it|this)\b
    | \b(?:shall|must|may|can|should)\ (?:\w+\ )?
      (?:appear|exist|occur|be\ (?:included|sent|provided|supplied|given|excluded))\b""",
    _FLAGS,
)
# These say how many Items or Values there are, or what they are, once the attribute is there.
_OF_CONTENT = re.compile(
    r"""^(?:(?:only|exactly|at\ least|at\ most|no\ more\ than|more\ than|zero|one|two|three|a|single
      | multiple|or|more|2?N|[\d,]+)\ )+(?:items?|values?)\ (?:is|are|shall|may)
      (?:\ be)?\ (?:included|permitted|present|provided)(?:\ (?:in|for)\ th(?:is|e)\ sequence)?$
    | ^the\ number\ of\ (?:items|values)\ included\ in\ th(?:is|e)\ sequence
    | ^may\ be\ multi-valued$ | ^shall\ (?:be\ consistent\ with|have\ the\ same\ number\ of)
    | \b(?:if|when)\ present\b,?(?=\ (?:defines|shall\ (?:not\ )?(?:have|be\ (?!present)))|$)""",
    _FLAGS,
)
_OF_CODES = re.compile(r"^(?!.*\b(?:[Rr]equired|present|omitted)\b).*\b[BD]?CIDs?\b")
_NAME_OR_QUOTE = re.compile(r'"[^"]*"|(?<=[a-z,] )(?:[A-Z][\w/-]* )+\(\w{4},\w{4}\)')


def states_presence(sentence: str) -> bool:
    """Whether it has one of the standard's usual forms for a condition."""
    return bool(_STATES.search(sentence))


def is_ban(sentence: str) -> bool:
    """Whether the sentence forbids its attribute, which a row of any Type may do."""
    return bool(_BAN.match(sentence))


def may_bear(sentence: str, *, opening: bool = False) -> bool:
    """`opening` is for a description's first sentence, which says what the attribute is."""
    if _OF_CODES.search(sentence):
        return False
    rest = _NAME_OR_QUOTE.sub("X", _OF_CONTENT.sub("X", sentence))
    if _PRESENCE_WORD.search(rest):
        return True
    if opening and not _CONDITION_WORD.match(rest) and not re.search(r"(?i)\b(shall|must)\b", rest):
        return bool(_CONDITION_WORD.search(rest) and _OF_ITSELF.search(rest))
    return bool(_CONDITION_WORD.search(rest) or _OF_ITSELF.search(rest))
