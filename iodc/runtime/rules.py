"""The kinds of fault that the tables of PS3.3 define."""

from iodc.findings import Rule

TYPE1_MISSING = Rule("type1-missing", "error", "A Type 1 attribute is absent", "PS3.5 7.4.1")
TYPE1_EMPTY = Rule("type1-empty", "error", "A Type 1 attribute has no value", "PS3.5 7.4.1")
TYPE1C_MISSING = Rule(
    "type1c-missing", "error", "A Type 1C attribute is absent though required", "PS3.5 7.4.2"
)
TYPE1C_EMPTY = Rule("type1c-empty", "error", "A Type 1C attribute has no value", "PS3.5 7.4.2")
TYPE2_MISSING = Rule("type2-missing", "error", "A Type 2 attribute is absent", "PS3.5 7.4.3")
TYPE2C_MISSING = Rule(
    "type2c-missing", "error", "A Type 2C attribute is absent though required", "PS3.5 7.4.4"
)
NOT_ALLOWED = Rule(
    "not-allowed", "error", "An attribute is present though not allowed", "PS3.5 7.4"
)
UNDECIDED = Rule(
    "undecided", "note", "The data cannot show whether something absent is required", "PS3.5 7.4"
)
ITEM_COUNT = Rule("item-count", "error", "A sequence has too many or too few items", "PS3.3 5.2")
ENUMERATED_VALUE = Rule(
    "enumerated-value", "error", "A value is not among the Enumerated Values", "PS3.5 6.3"
)
DEFINED_TERM = Rule("defined-term", "note", "A value is not among the Defined Terms", "PS3.5 6.3")
VALUE_RULE = Rule(
    "value-rule", "error", "A value breaks a rule in its attribute's description", "PS3.3 Annex C"
)
FOREIGN_ATTRIBUTE = Rule(
    "foreign-attribute",
    "warning",
    "A standard attribute is where the IOD does not define it",
    "PS3.2 3.11",
)
MODULE_MISSING = Rule(
    "module-missing", "error", "A conditional module is absent though required", "PS3.3 A.1.3.2"
)
# These two are no errors: a Standard Extended SOP Class may add the same attributes.
MODULE_INCOMPLETE = Rule(
    "module-incomplete",
    "warning",
    "An attribute suggests a module, but what that module requires is not all there",
    "PS3.3 A.1.3",
)
MODULE_NOT_ALLOWED = Rule(
    "module-not-allowed",
    "warning",
    "A conditional module is present though its condition is not met",
    "PS3.3 A.1.3.2",
)
GROUP_MISSING = Rule(
    "group-missing", "error", "A frame lacks a required functional group", "PS3.3 C.7.6.16"
)
GROUP_NOT_ALLOWED = Rule(
    "group-not-allowed",
    "error",
    "A functional group is present though not allowed",
    "PS3.3 C.7.6.16",
)
GROUP_IN_BOTH = Rule(
    "group-in-both", "error", "A functional group is both shared and per frame", "PS3.3 C.7.6.16"
)
GROUP_WRONG_SIDE = Rule(
    "group-wrong-side",
    "error",
    "A functional group is shared and must be per frame, or the reverse",
    "PS3.3 C.7.6.16",
)
GROUP_UNEVEN = Rule(
    "group-uneven", "warning", "Only some per-frame items have a functional group", "PS3.3 C.7.6.16"
)
# Not an error: private and retired SOP Classes are lawful.
UNKNOWN_SOP_CLASS = Rule(
    "unknown-sop-class", "warning", "No IOD of the edition fits the SOP Class UID", "PS3.4 B.5"
)
RETIRED_SOP_CLASS = Rule(
    "retired-sop-class", "warning", "The SOP Class is retired, and has no IOD any more", "PS3.6 A"
)
