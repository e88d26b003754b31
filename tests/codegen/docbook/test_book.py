import pytest

from iodc.errors import IodcError
from iodc_codegen.docbook import import_edition
from tests.codegen.docbook.books import book, imported, line, messages, module, row, write_edition

WIDGET = module(row("Rows", "1", "Some w\u00f6rds."))


@pytest.fixture
def part3(tmp_path):
    return write_edition(tmp_path, WIDGET) / "part03.xml"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE book [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>',
        '<!DOCTYPE book [<!ENTITY a SYSTEM "part04.xml">]>',
        '<!DOCTYPE book SYSTEM "local.dtd">',
    ],
)
def test_a_doctype_is_refused(part3, doctype, encoding):
    text = part3.read_text("utf-8").replace("utf-8", encoding).replace("<book", f"{doctype}<book")
    part3.write_text(text, encoding)
    with pytest.raises(IodcError, match=r"part03\.xml:2: a DOCTYPE is refused"):
        import_edition(part3.parent)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: "", "not well-formed"),
        (lambda text: text[:-30], r"part03\.xml:\d+: not well-formed"),
        (lambda text: text.replace("Some", "&some;"), "not well-formed"),
        (lambda text: text.replace("utf-8", "no-such"), "not well-formed"),
        (lambda text: "<html/>", "not a DocBook 5 book"),
        (lambda text: text.replace("2031a", ""), "names no edition"),
        (lambda text: book(3, ""), "holds no table of an IOD"),
        (lambda text: book(3, '<include xmlns="http://www.w3.org/2001/XInclude"/>'), "XInclude"),
    ],
)
def test_a_damaged_part_is_refused_with_its_cause(part3, damage, message):
    part3.write_text(damage(part3.read_text("utf-8")), "utf-8")
    with pytest.raises(IodcError, match=message):
        import_edition(part3.parent)


def test_a_folder_without_any_part_is_refused(tmp_path):
    with pytest.raises(IodcError, match=r"neither part03\.xml nor part03/part03\.xml"):
        import_edition(tmp_path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "iso-8859-1"])
def test_encoding_line_ends_and_nemas_folders_change_nothing(part3, encoding):
    expected = import_edition(part3.parent)
    text = part3.read_text("utf-8").replace("utf-8", encoding.removesuffix("-sig"))
    part3.unlink()
    (part3.parent / "part03").mkdir()
    (part3.parent / "part03" / part3.name).write_text(text, encoding, newline="\r\n")
    assert import_edition(part3.parent) == expected


def test_dictionary_lines_are_read_or_reported(tmp_path):
    elements = [line("(0018,9445)", "", "", "", "", "RET"), line("(0018)", "A", "A", "US", "1", "")]
    result = imported(tmp_path, WIDGET, elements=elements)
    assert [each.kind for each in result.problems] == ["skipped", "unreadable"]
    assert result.schema.dictionary["ReferencedFrameNumbers"].retired
    assert not result.schema.dictionary["Rows"].retired


def test_pydicom_stands_in_for_a_missing_dictionary_line(tmp_path):
    result = imported(tmp_path, module(row("PatientAge")))
    assert result.schema.dictionary["PatientAge"].vr == "AS"
    assert messages(result, "slip") == ["(0010,1010) is not in PS3.6; pydicom's entry is used"]
