"""Tells whether a sentence may bear on presence. In doubt it does.

A permission or an exemption that is overlooked becomes a false error, whereas a description that
is taken for one only makes its row unread, until schema/descriptions.yaml lists it.
"""

from __future__ import annotations

import re
from typing import Literal, TypeAlias

Stand: TypeAlias = Literal["opening", "within", "after"]
"""A description's first sentence says what the attribute is; others follow it, or a condition."""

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
_ITSELF = r"(?:(?:it|this\ (?:attribute|sequence))\ )?"
_BAN = re.compile(
    rf"""{_ITSELF}(?:(?:shall|must|may)\ not\ be\ (?:present|included|sent|used)
      | (?:shall|must)\ be\ (?:absent|omitted)
      | (?:is\ )?(?:not\ (?:allowed|permitted)|forbidden|prohibited))
    \ (?:if|when|in|unless)\b""",
    _FLAGS,
)
_RULES_ON_ITSELF = re.compile(
    rf"""(?:otherwise,?\ )?{_ITSELF}(?:is\ )?(?:(?:only|also|not|never)\ )?
    (?:required|mandatory|optional|permitted|allowed|forbidden|prohibited|needed)
    (?:$|\ (?:if|when|for|only|unless|in|except|otherwise)\b)""",
    _FLAGS,
)
_PRESENCE_WORD = re.compile(
    r"""\b(?:requir|mandat|optional|obligat|compuls|omit|omiss|prohibit|forbid|permit|permiss
    | (?:dis)?allow|need|(?:un)?necess|exempt|waiv|absen|present\b|presence|missing|otherwise
    | (?:left|leave)\b.*\bout\b|unless|except|skip|dropped|dispens
    | conditional|type\ [123]|mutually|discourag|banned|illegal|discretion|excused|supersed
    | incompatib|inapplicab|unconstrained|free\ to|up\ to\ the\ (?:implement|creat|send|writ)
    | inclusion\ (?:is|of\ this)|no\ restriction|(?:other|all|remaining)\ cases
    | (?:further|other|additional|more)\ conditions|restrictions\ on\ (?:its|the)\ (?:use|presence)
    | (?:may|can|shall|must)\ (?:not\ )?be\ (?:left\ )?(?:empty|(?:of\ )?zero.length))""",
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
# A verdict with no subject, or an order: "Valid for oil lamps", "Do not send".
_VERDICT = re.compile(
    r"""^(?:(?:ignored|recommended|acceptable|valid|invalid|legal|essential|applicable|expected
      | excluded|suppressed|replaced|unused|retired|deprecated|relevant|irrelevant)
      (?:$|\ (?:for|with|in|by|to|on|too|also)\b)
    | (?:do|does)\ not\b | (?:include|send|encode|supply|add|remove)\ (?:for|in|with|to|from)\b
    | (?:has|is)\ (?:not\ )?to\ be\b | (?:else|once|while|whilst|in\ the\ event)\b
    | (?:may|can|cannot|should|never)\b | the\ same\ (?:holds|applies|goes|is\ true)
    | (?:this|that)\ (?:also|holds|applies|does\ not) | (?:this|the)\ (?:condition|requirement)\s
    | (?:where|for)\ [^,]*,.*\b(?:no|not|nothing|never|can|may)\b)""",
    _FLAGS,
)
# The attribute as the object of a verb: "Oil lamps never carry it".
_IT_AS_OBJECT = re.compile(
    r"""(?<=[a-z]\ )(?:it|this(?:\ one)?)
      (?:$|,|\ (?:for|to|from|at|in|on|too|as|out|off|with|also)\b)
    | \b(?:include|send|encode|carry|contain|have)\ th(?:e|is)\ sequence\b""",
    _FLAGS,
)
# Such as "Superfluous with oil lamps". A first sentence of this form names a quantity.
_OF_ITS_USE = re.compile(
    r"""^(?!(?:specified|expressed|measured|encoded|defined|normalized|relative|used|set)\b)
      \w+(?:ed|ble|less|[ae]nt|ive|ary|ous|oid)\ (?:for|with|from|to)\b
    | ^(?:its\ )?use\b | ^\w+ing\ it\b | n't\b | \btolerat | \bis\ expected\ (?:in|for|with)\b
    | \b(?:as\ well|without|too)$
    | \b(?:same\ rule|the\ above|the\ foregoing|have\ one$)""",
    _FLAGS,
)
# After a condition, only these forms pass for a description, and only without a qualifying word.
_DESCRIBES = re.compile(
    r"""^(?:see|the|units?|values?|multiple\ values|contains|provides|identifies|describes|specifies
      | indicates|(?:specified|expressed|given|measured|encoded)\ (?:in|as|relative)|in\ units
      | \w+\ of\ the|this\ (?:value\ )?is\ (?:an?|the)|X$)\b""",
    _FLAGS,
)
_QUALIFIES = re.compile(
    r"""\b(?:shall|must|may|might|can|cannot|should|ought|will|(?:has|have|is|are)\ to
    | not|no|none|nothing|never|neither|nor|without|always|only|too|also|as\ well|likewise
    | similarly|either|both|appl(?:y|ies|icable)|holds?|ignored|expected|recommended|demand\w*
    | exclu\w+|lacks?|regardless|irrespective|even|elsewhere|any\ other|all\ other)\b""",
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
_OF_CODES = re.compile(r"\b[BD]?CIDs?\b")
_USUAL_FOR_CODES = re.compile(r"(?i)\b(?:unless )?otherwise\b|\btype [123]")
_MODAL = r"(?:shall|must|may|can|cannot|should|not|never)"
_NAME_OR_QUOTE = re.compile(r'"[^"]*"|(?<=[a-z,] )(?:[A-Z][\w/-]* )+\(\w{4},\w{4}\)')


def states_presence(sentence: str) -> bool:
    """Whether it has one of the standard's usual forms for a condition."""
    return bool(_STATES.search(sentence))


def is_ban(sentence: str) -> bool:
    """Whether the sentence forbids its attribute, which a row of any Type may do."""
    return bool(_BAN.match(sentence))


def rules_on_presence(sentence: str) -> bool:
    """Whether it plainly does, so that it is out of place in a row of Type 1, 2 or 3."""
    return states_presence(sentence) or bool(_RULES_ON_ITSELF.match(sentence))


def may_bear(sentence: str, stand: Stand = "within", name: str = "") -> bool:
    """`name` is that of the row's attribute."""
    rest = _NAME_OR_QUOTE.sub("X", _OF_CONTENT.sub("X", sentence))
    if _OF_CODES.search(sentence):
        return bool(_PRESENCE_WORD.search(_USUAL_FOR_CODES.sub("", rest)) or is_ban(sentence))
    if _PRESENCE_WORD.search(rest) or _VERDICT.match(rest):
        return True
    if name and name in sentence and re.search(rf"\b{_MODAL}\b", rest):
        return True
    if stand == "after" and (_QUALIFIES.search(rest) or not _DESCRIBES.match(rest)):
        return True
    opening = stand == "opening"
    if _IT_AS_OBJECT.search(rest) or (not opening and _OF_ITS_USE.search(rest)):
        return True
    if opening and not _CONDITION_WORD.match(rest) and not re.search(r"(?i)\b(shall|must)\b", rest):
        return bool(_CONDITION_WORD.search(rest) and _OF_ITSELF.search(rest))
    return bool(_CONDITION_WORD.search(rest) or _OF_ITSELF.search(rest))
