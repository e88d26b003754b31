"""The kinds of fault that the templates of PS3.16 define."""

from iodc.findings import Rule

MISSING = Rule("template-missing", "error", "A required content item is absent", "PS3.16 6.1.7")
NOT_ALLOWED = Rule(
    "template-not-allowed",
    "error",
    "A content item is present though not allowed",
    "PS3.16 6.1.8",
)
COUNT = Rule("template-count", "error", "A row has too many or too few items", "PS3.16 6.1.6")
ORDER = Rule("template-order", "error", "Content items are out of order", "PS3.16 6")
ITEM = Rule(
    "template-item",
    "error",
    "A content item has another value type or relationship than its row",
    "PS3.16 6.1",
)
CODE = Rule(
    "template-code",
    "error",
    "A concept name, a value or a unit is not one that its row allows",
    "PS3.16 6.1.9",
)
RULE = Rule("template-rule", "error", "A content item breaks a rule of its row", "PS3.16 6.1.9")
EXTENDED = Rule(
    "template-extended",
    "error",
    "A template that is not extensible has no row for a content item",
    "PS3.16 6.2.5",
)
DOUBT = Rule(
    "template-doubt",
    "warning",
    "A content item breaks a template or a row that iodc had to guess, or an implied rule",
    "PS3.16 6",
)
REMARK = Rule(
    "template-remark",
    "note",
    "A content item departs from its row, as it may: such as by extending a context group",
    "PS3.16 7.2.3",
)
UNKNOWN_TEMPLATE = Rule(
    "unknown-template",
    "warning",
    "The edition has no such template, so the content was not checked against it",
    "PS3.3 C.18.8.1.2",
)
NO_TEMPLATE = Rule(
    "no-template", "note", "No template was found to check a report against", "PS3.3 C.18.8.1.2"
)
