import pytest

from iodc.item import Bulk
from iodc.reading.decode import decode


@pytest.mark.parametrize(
    ("vr", "value", "values"),
    [
        ("CS", b" A\\\\B ", ("A", "", "B")),
        ("CS", b"  ", ()),
        ("UI", b"1.2.3\0", ("1.2.3",)),
        ("LT", b" a\\b  ", (" a\\b",)),
        ("DS", b" 1.5\\\\-2e1", (1.5, "", -20.0)),
        ("IS", b"+7", (7,)),
        ("IS", b"1.5 ", None),
        ("IS", b"1_0 ", None),
        ("IS", b"9" * 400, None),
        ("DS", b"nan ", None),
        ("US", b"\1\0\2\0", (1, 2)),
        ("US", b"", ()),
        ("UL", b"\1\0", None),
        ("AT", b"\x18\0\x63\x10", (0x00181063,)),
        ("OB", b"12", None),
        ("OW", Bulk(2), None),
        ("SQ", [], None),
        ("LO", b"\xe9 ", None),
    ],
)
def test_values_come_without_padding_and_as_numbers(vr, value, values):
    assert decode((vr, value)) == values


def test_the_same_bytes_follow_each_character_set():
    assert decode(("LO", b"\xe9 "), ("ISO_IR 100",)) == ("é",)
    assert decode(("LO", b"\xe9 "), ("ISO_IR 144",)) == ("щ",)


@pytest.mark.parametrize(
    ("codec", "charset", "text"),
    [("gbk", ("GBK",), "乗"), ("iso2022_jp", ("", "ISO 2022 IR 87"), "ぼ")],
)
def test_a_backslash_byte_within_a_character_parts_nothing(codec, charset, text):
    value = text.encode(codec)
    assert b"\\" in value
    assert decode(("LO", value + b"\\x"), charset) == (text, "x")
