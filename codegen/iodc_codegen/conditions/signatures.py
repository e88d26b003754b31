"""What an entry in the table of functions holds: a function's type, its words and its code.

In a template, `{0}` is the first argument. In code, an attribute has the parts `{0.item}`,
`{0.tag}` and `{0.place}` (the tag, and the Value's position if there is one), and `rt` is the
package `iodc.runtime`. An unknown number or text is NaN at run time. `item` is the item at hand; a
function of the whole data set takes `item.top`, so that its callers can be remembered.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum


class Type(Enum):
    """The type of an expression, or what a parameter takes."""

    TRUTH = "a condition"
    TEXT = "text"
    NUMBER = "a number"
    TAG = "a tag"
    ITEM = "an item"
    SEQUENCE = "a sequence"
    NUMBERS = "numbers to loop over"
    OPAQUES = "values to loop over"
    BYTES = "binary data"
    OPAQUE = "a value that can only be compared"
    VALUE = "any value or tuple"
    ATTRIBUTE = "an attribute"
    ATTRIBUTE_OR_VALUE = "an attribute or one of its Values"
    POINTER = "an AT attribute or a tag"
    CODED = "a code sequence or an item"
    NUMERIC = "an attribute that holds numbers"
    MOMENT = "a date, a time or both"
    STREAM = "a binary attribute"
    PATTERN = "a regular expression in quotes"
    LIST = "the name of a list in terms.yaml"
    GROUP = "the number of a context group, in quotes"
    FACT = "the name of a fact"
    MODULE = "the id of a module"
    MACRO = "the id of a functional group macro"
    IODS = "the ids of IODs"


NAME_KINDS = frozenset({Type.FACT, Type.MODULE, Type.MACRO, Type.IODS})
ATTRIBUTE_KINDS = frozenset(
    {Type.ATTRIBUTE, Type.ATTRIBUTE_OR_VALUE, Type.NUMERIC, Type.MOMENT, Type.STREAM}
)
"""The parameters that take the attribute itself, and not its first Value."""
_ITEM_AT_HAND = re.compile(r"(?<![\w.])item\b(?!\.(top|module|in_iod|fact)\b)")


@dataclass(frozen=True)
class Function:
    parameters: tuple[Type, ...]
    result: Type
    words: str
    code: str
    """The value. An unknown condition is None."""
    negated_words: str = ""
    verdicts: tuple[bool | None, ...] = (True, False)
    """What a condition can come to, so that no test is written that cannot succeed."""
    is_shown: bool = False
    """Its text is iodc's own and no attribute's, so a rule's message may show it."""
    may_be_unlisted: bool = False
    """Its list may be unknown as a whole, and then has one unknown member."""

    @property
    def asks_the_item(self) -> bool:
        """Whether it may give another value in another item, for the same arguments."""
        return bool(_ITEM_AT_HAND.search(self.code))


@dataclass(frozen=True)
class Aggregator:
    """A function over a generator. Its templates get the whole generator as `{0}`."""

    element: Type
    result: Type
    words: str
    code: str = ""


ANY = (True, False, None)
"""The verdicts of a condition that may be unknown."""
