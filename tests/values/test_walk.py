import pytest

from tests.reading.encoded import (
    EXPLICIT,
    IMPLICIT,
    JPEG,
    UNDEFINED,
    element,
    file,
    findings,
    item,
    rules_broken,
    sequence,
    uid,
)

CODES = 0x00081032
PIXELS = 0x7FE00010
CREATOR = element(0x00090010, "LO", b"ACME")
SIGNED = element(0x00280103, "US", b"\1\0")


def text(tag, vr, value):
    return element(tag, vr, value + b" " * (len(value) % 2))


def charset(terms):
    return text(0x00080005, "CS", terms)


def encapsulated(vr="OB"):
    return sequence(PIXELS, item(), item(b"12"), vr=vr, length=UNDEFINED)


@pytest.mark.parametrize(
    ("rule", "right", "wrong"),
    [
        ("wrong-vr", text(0x00080060, "CS", b"OT"), text(0x00080060, "LO", b"OT")),
        ("wrong-vr", sequence(CODES), element(CODES, "OB")),
        ("wrong-vr", element(0x00080060, "CS"), sequence(0x00080060)),
        ("wrong-vr", CREATOR, element(0x00090010, "SH", b"ACME")),
        (
            "wrong-vr",
            SIGNED + element(0x00280120, "SS", b"\0\0"),
            SIGNED + element(0x00280120, "US", b"\0\0"),
        ),
        (
            "wrong-vr",
            element(0x00280100, "US", b"\x08\0") + element(PIXELS, "OB", b"12"),
            element(0x00280100, "US", b"\x10\0") + element(PIXELS, "OB", b"12"),
        ),
        ("wrong-vm", text(0x00280030, "DS", b"1\\2"), text(0x00280030, "DS", b"1")),
        ("wrong-vm", text(0x00280030, "DS", b""), text(0x00280030, "DS", b"1\\2\\")),
        ("wrong-vm", text(0x30060050, "DS", b"1\\2\\3"), text(0x30060050, "DS", b"1\\2\\3\\4")),
        ("wrong-vm", element(0x60020010, "US", bytes(2)), element(0x60020010, "US", bytes(4))),
        ("value-length", element(0x00209157, "UL", bytes(8)), element(0x00209157, "UL", bytes(6))),
        (
            "value-length",
            text(0x00080008, "CS", b"AB\\" + b"X" * 16),
            text(0x00080008, "CS", b"AB\\" + b"X" * 17),
        ),
        ("value-format", uid(0x0020000D, "1.2.3"), element(0x0020000D, "UI", b"1.2.3 ")),
        ("value-format", text(0x00080070, "LO", b"A"), element(0x00080070, "LO", b"A\0")),
        ("value-format", CREATOR, charset(b"ISO_IR 100") + text(0x00090010, "LO", b"\xc4")),
        ("retired-attribute", text(0x00100020, "LO", b"1"), text(0x00101000, "LO", b"1")),
        ("unknown-attribute", CREATOR, text(0x00089999, "LO", b"1")),
        ("reserved-tag", CREATOR, text(0x00090100, "LO", b"1")),
        ("reserved-tag", CREATOR, text(0x00071001, "LO", b"1")),
        ("reserved-tag", CREATOR, sequence(CODES, item(uid(0x00020010, EXPLICIT)))),
        ("reserved-tag", CREATOR, element(0x00000100, "US", b"\1\0")),
        (
            "private-creator",
            CREATOR + text(0x00091001, "LO", b"1"),
            text(0x00091001, "LO", b"1") + text(0x00091002, "LO", b"1"),
        ),
        (
            "private-creator",
            CREATOR + sequence(0x00091001, item(CREATOR, text(0x00091002, "LO", b"1"))),
            CREATOR + sequence(0x00091001, item(text(0x00091002, "LO", b"1"))),
        ),
        ("private-creator", CREATOR, CREATOR + element(0x00090011, "LO", b"ACME")),
        ("private-creator", CREATOR, element(0x00090010, "LO")),
        ("file-meta-mismatch", uid(0x00080018, "1.2.3"), uid(0x00080018, "1.2.4")),
        ("encapsulation", element(PIXELS, "OW", b"12"), encapsulated()),
        ("unknown-character-set", charset(b"ISO_IR 100"), charset(b"UTF8")),
        ("character-set-terms", charset(b"\\ISO 2022 IR 87"), charset(b"\\ISO_IR 192")),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_wrong_element_is_one_finding_even_after_a_right_one(rule, right, wrong):
    for _ in range(2):
        assert rules_broken(file(right)) == []
        assert rules_broken(file(wrong)) == [rule]


@pytest.mark.parametrize(
    ("terms", "value", "rules"),
    [
        (b"", b"\xe9", ["character-set"]),
        (b"ISO_IR 100", b"\xe9", []),
        (b"ISO_IR 100", b"\x92", ["value-format"]),
        (b"ISO_IR 100", b"\x1b-A\xe9", ["character-set"]),
        (b"ISO_IR 127", b"\xa1", ["character-set"]),
        (b"ISO_IR 13", b"\xd4\xcf", []),
        (b"ISO_IR 13", "山".encode("shift_jis"), ["character-set"]),
        (b"ISO_IR 192", b"\xe9", ["character-set"]),
        (b"ISO_IR 192", "山".encode() * 16, []),
        (b"ISO_IR 192", "山".encode() * 17, ["value-length"]),
        (b"GB18030", "山".encode("gb18030") * 16, []),
        (b"\\ISO 2022 IR 87", ("山" * 16).encode("iso2022_jp"), []),
        (b"\\ISO 2022 IR 87", "山".encode("iso2022_jp")[:-3], ["character-set"]),
        (b"\\ISO 2022 IR 159", "丂".encode("iso2022_jp_2"), []),
        (b"\\ISO 2022 IR 149", "山".encode("iso2022_jp"), ["character-set"]),
        (b"\\ISO 2022 IR 149", b"\x1b$)C" + "김".encode("euc_kr"), []),
        (b"\\ISO 2022 IR 149", "김".encode("euc_kr"), ["character-set"]),
        (b"\\ISO 2022 IR 58", b"\x1b$)A" + "山".encode("gb2312"), []),
        (b"ISO 2022 IR 100\\ISO 2022 IR 144", b"\xe9\x1b-L\xe9\x1b-A", []),
        (b"ISO\xa0IR 100", b"\xe9", ["value-format", "unknown-character-set"]),
        (b"KOI8", b"\xe9", ["unknown-character-set"]),
    ],
)
def test_text_is_checked_in_characters_of_its_set(terms, value, rules):
    assert rules_broken(file(charset(terms), text(0x00080050, "SH", value))) == rules


def test_one_item_is_checked_under_each_character_set_that_encloses_it():
    codes = sequence(CODES, item(text(0x00080104, "LO", b"\xe9")))
    items = item(charset(b"ISO_IR 100"), codes), item(codes)
    (finding,) = findings(file(sequence(0x0040A730, *items)))
    assert finding.path == "ContentSequence[2].ProcedureCodeSequence[1]"


def test_a_fault_in_a_shared_item_is_counted_at_every_place():
    frame = item(sequence(CODES, item(text(0x00080100, "SH", b"x" * 18))))
    (finding,) = findings(file(sequence(0x52009230, *[frame] * 5)))
    assert finding.count == 5


def test_a_retired_attribute_names_its_successor():
    (finding,) = findings(file(text(0x00101000, "LO", b"1")))
    assert "OtherPatientIDsSequence" in finding.message


def test_a_patients_value_is_quoted_only_on_request():
    source = file(text(0x00100030, "DA", b"1970-01-02"))
    assert "1970" not in findings(source)[0].message
    assert "1970-01-02" in findings(source, show_values=True)[0].message


def test_a_compressed_syntax_needs_encapsulated_bytes_but_an_icon_may_be_native():
    icon = sequence(0x00880200, item(element(PIXELS, "OB", b"12")))
    uncompressed = "1.2.840.10008.1.2.1.98"
    assert rules_broken(file(icon, encapsulated(), syntax=uncompressed)) == []
    assert rules_broken(file(encapsulated("OW"), syntax=uncompressed)) == ["wrong-vr"]
    assert rules_broken(file(element(PIXELS, "OB", b"12"), syntax=JPEG)) == ["encapsulation"]
    assert rules_broken(file(element(0x7FE00008, "OF"), syntax=JPEG)) == ["encapsulation"]


def test_an_implicit_vr_is_never_wrong():
    data = element(0x00280103, None, b"\1\0") + element(0x00281101, None, bytes(6))
    assert rules_broken(file(data, syntax=IMPLICIT)) == []


def test_a_private_transfer_syntax_is_read_by_its_looks():
    assert rules_broken(file(CREATOR, syntax="1.2.3.4")) == ["unknown-transfer-syntax"]


@pytest.mark.parametrize(
    ("sop_class", "rules"), [("1.2.840.10008.5.1.4.1.1.7", ["private-bulk-data"]), ("1.2.3", [])]
)
def test_an_item_that_is_right_in_a_public_sequence_is_not_so_in_a_private_one(sop_class, rules):
    overlay = item(element(0x60003000, "OW", b"12"))
    elements = sequence(CODES, overlay), CREATOR, sequence(0x00091001, overlay)
    source = file(uid(0x00080016, sop_class), *elements)
    assert [each for each in rules_broken(source) if each != "file-meta-mismatch"] == rules
