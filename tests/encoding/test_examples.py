"""Text that others encoded: the standard's own examples, and pydicom's files."""

import re
from pathlib import Path

import pydicom
import pytest

from iodc_codegen.docbook.book import NS, Book, label
from iodc_codegen.docbook.text import plain
from tests.reading.encoded import element, file, findings

EXAMPLES = {
    "H.3.1": ("PN", "\\ISO 2022 IR 87"),
    "H.3.2": ("PN", "ISO 2022 IR 13\\ISO 2022 IR 87"),
    "I.2": ("PN", "\\ISO 2022 IR 149"),
    "J.1": ("PN", "ISO_IR 192"),
    "J.2": ("LT", "ISO_IR 192"),
    "J.3": ("PN", "GB18030"),
    "J.4": ("LT", "GB18030"),
    "K.2": ("PN", "\\ISO 2022 IR 58"),
    "K.3": ("LT", "\\ISO 2022 IR 58"),
}
CHARSET_FILES = sorted((Path(pydicom.__file__).parent / "data" / "charset_files").glob("*.dcm"))
TAGS = {"PN": 0x00100010, "LT": 0x00104000}
BYTE = re.compile(r"0x(\w\w)|(\d\d?)/(\d\d)")


def even(value):
    return value + b" " * (len(value) % 2)


def test_the_examples_of_annexes_h_to_k_have_no_finding(shared):
    book = Book(shared / "standard" / "nema" / "part05.xml")
    sections = {label(each): each for each in book.root.iter(NS + "section")}
    for number, (vr, terms) in EXAMPLES.items():
        lines = (plain(book, each) for each in sections[number].iter(NS + "para"))
        codes = BYTE.findall(" ".join(line for line in lines if BYTE.match(line)))
        value = bytes(int(h, 16) if h else int(column) * 16 + int(row) for h, column, row in codes)
        assert len(value) > 20, number
        charset = element(0x00080005, "CS", even(terms.encode()))
        assert findings(file(charset, element(TAGS[vr], vr, even(value)))) == (), number


@pytest.mark.parametrize("path", CHARSET_FILES, ids=lambda path: path.stem)
def test_the_text_of_pydicoms_files_has_no_error(path):
    on_text = ("character-set", "value-")
    errors = [each.rule for each in findings(path) if each.severity == "error"]
    assert [rule for rule in errors if rule.startswith(on_text)] == []
