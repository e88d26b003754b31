"""The faults that an element can have, whatever the IOD."""

from typing import TypeAlias

from iodc.findings import Rule

Problem: TypeAlias = tuple[Rule, str]
"""The words follow the attribute's name."""

WRONG_VR = Rule("wrong-vr", "error", "An element's VR is not the one it must have", "PS3.5 7.1.1")
WRONG_VM = Rule("wrong-vm", "error", "An element has too many or too few Values", "PS3.5 6.4")
VALUE_FORMAT = Rule("value-format", "error", "A Value does not have its VR's form", "PS3.5 6.2")
VALUE_LENGTH = Rule("value-length", "error", "A Value's length breaks its VR's rule", "PS3.5 6.2")
CHARACTER_SET = Rule(
    "character-set", "error", "Text does not fit the Specific Character Set", "PS3.5 6.1.2"
)
CHARACTER_SET_TERMS = Rule(
    "character-set-terms",
    "error",
    "Specific Character Set joins terms that do not go together",
    "PS3.3 C.12.1.1.2",
)
CODE_EXTENSION = Rule(
    "code-extension",
    "warning",
    "Code extension is used in a way that not every reader follows",
    "PS3.5 6.1.2.5",
)
LINE_END = Rule("line-end", "warning", "A line of text does not end in CR LF", "PS3.5 6.1.3")
UNKNOWN_CHARACTER_SET = Rule(
    "unknown-character-set",
    "warning",
    "Specific Character Set has a term that is not defined",
    "PS3.3 C.12.1.1.2",
)
ALPHABETIC_NAME = Rule(
    "alphabetic-name",
    "warning",
    "A name's first component group is not alphabetic",
    "PS3.5 6.2.1.2",
)
UID_ROOT = Rule("uid-root", "warning", "A UID cannot stem from a registered root", "PS3.5 9")
RETIRED_ATTRIBUTE = Rule("retired-attribute", "warning", "An attribute is retired", "PS3.6 6")
UNKNOWN_ATTRIBUTE = Rule(
    "unknown-attribute", "warning", "A public tag is not in this edition's dictionary", "PS3.6 6"
)
RESERVED_TAG = Rule("reserved-tag", "error", "A tag may not be used in a data set", "PS3.5 7.1")
PRIVATE_BULK_DATA = Rule(
    "private-bulk-data",
    "error",
    "Pixel, waveform or overlay data lies within a private sequence",
    "PS3.5 7.8.2",
)
PRIVATE_CREATOR = Rule(
    "private-creator",
    "error",
    "A private block's creator is missing, empty or repeated",
    "PS3.5 7.8.1",
)
FILE_META_MISMATCH = Rule(
    "file-meta-mismatch", "error", "The file meta names another class or instance", "PS3.10 7.1"
)
UNKNOWN_TRANSFER_SYNTAX = Rule(
    "unknown-transfer-syntax", "warning", "The transfer syntax is not a standard one", "PS3.5 10"
)
ENCAPSULATION = Rule(
    "encapsulation", "error", "Pixel data is not held as the transfer syntax says", "PS3.5 8.2"
)
UNKNOWN_CODE = Rule("unknown-code", "warning", "A DCM code is not in PS3.16", "PS3.16 Annex D")
RETIRED_CODE = Rule("retired-code", "warning", "A DCM code is retired", "PS3.16 Annex D")
CODE_MEANING = Rule(
    "code-meaning", "warning", "A Code Meaning is that of another code", "PS3.3 8.3"
)
CODE_FORM = Rule("code-form", "warning", "A code's value cannot be of its scheme", "PS3.16 8")
CODE_OUTSIDE_GROUP = Rule(
    "code-outside-group", "error", "A code is not in a non-extensible context group", "PS3.3 5.6"
)
CODE_EXTENDS_GROUP = Rule(
    "code-extends-group", "note", "A code is not in an extensible context group", "PS3.3 5.6"
)
