"""The faults that show in how a data set is encoded."""

from iodc.findings import Rule

NOT_DICOM = Rule("not-dicom", "error", "The input is not DICOM", "PS3.10 7.1")
TRUNCATED = Rule("truncated", "error", "The input is cut short", "PS3.5 7.1")
UNREADABLE = Rule("unreadable", "error", "The input cannot be opened or parsed", "PS3.5 7.1")
LIMIT_EXCEEDED = Rule(
    "limit-exceeded", "error", "The input is beyond what iodc will read", "docs/input.md"
)
NO_DATA_SET = Rule("no-data-set", "note", "A JSON array holds no data set", "PS3.18 F.2.1")

MISSING_HEADER = Rule(
    "missing-header", "warning", "A file lacks its preamble or its file meta", "PS3.10 7.1"
)
WRONG_ENCODING = Rule(
    "wrong-encoding", "error", "The encoding is not the one that was declared", "PS3.5 10"
)
TAG_ORDER = Rule("tag-order", "error", "Elements are not in ascending order", "PS3.5 7.1")
DUPLICATE_TAG = Rule("duplicate-tag", "error", "A tag occurs twice in one item", "PS3.5 7.1")
ODD_LENGTH = Rule("odd-length", "error", "A value has an odd number of bytes", "PS3.5 7.1.1")
WRONG_LENGTH = Rule(
    "wrong-length", "error", "A length field disagrees with what it encloses", "PS3.5 7.5"
)
GROUP_LENGTH = Rule("group-length", "error", "A group length disagrees with its group", "PS3.5 7.2")
DELIMITER = Rule("delimiter", "error", "A delimiter is stray, missing or malformed", "PS3.5 7.5")
INVALID_VR = Rule(
    "invalid-vr", "error", "A VR field is unknown, or UN where that is not allowed", "PS3.5 6.2"
)
TRAILING_BYTES = Rule(
    "trailing-bytes", "error", "Bytes that are no element follow the data set", "PS3.10 7.2"
)
FRAGMENTS = Rule(
    "fragments", "error", "The items of encapsulated pixel data are malformed", "PS3.5 A.4"
)
JSON_MODEL = Rule("json-model", "error", "An attribute breaks the DICOM JSON model", "PS3.18 F.2")
# The members of a JSON object have no order, and so many a library changes it.
JSON_ORDER = Rule("json-order", "note", "JSON attributes are not in order", "PS3.18 F.2.2")
JSON_FORM = Rule(
    "json-form", "warning", "JSON departs from the model, though no value is lost", "PS3.18 F.2"
)
FILE_META = Rule(
    "file-meta", "error", "The file meta lacks an element, or has a wrong version", "PS3.10 7.1"
)
UNWRITABLE_VALUE = Rule(
    "unwritable-value", "error", "A Dataset holds a value that its VR cannot encode", "PS3.5 6.2"
)
