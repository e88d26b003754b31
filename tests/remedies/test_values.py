"""Which values can be mended, and into what."""

import struct

import pytest

from iodc.remedies.retyping import retyped
from iodc.remedies.texts import mended, shortened


@pytest.mark.parametrize(
    ("vr", "old", "remedy", "new"),
    [
        ("CS", b"ABC\0", "padding", b"ABC "),
        ("CS", b"A\0\\B\0\0", "padding", b"A\\B "),
        ("LO", b" abc", "padding", b" abc"),
        ("LO", b"abc", "padding", b"abc "),
        ("LT", b" a \\ b\0\0", "padding", b" a \\ b"),
        ("UI", b"1.2.3 ", "padding", b"1.2.3\0"),
        ("UI", b"1.02.3\0\0", "padding", b"1.02.3"),
        ("PN", b"\x81\x5c\0\0", "padding", b"\x81\x5c"),
        ("DA", b"20200102  ", "padding", b"20200102"),
        ("DA", b"2020-01-02", "date-separators", b"20200102"),
        ("DA", b"2020.01.02\\2021/03/04 ", "date-separators", b"20200102\\20210304 "),
        ("TM", b"11:20 ", "date-separators", b"1120"),
        ("TM", b"11:20:05.25 ", "date-separators", b"112005.25 "),
        ("DT", b"2020-01-02T03:04:05-05:00 ", "date-separators", b"20200102030405-0500 "),
        ("DT", b"2020-01-02 03:04Z ", "date-separators", b"202001020304+0000 "),
        ("DS", b"1.50\\0.30000000000000004", "decimal-length", b"1.50\\0.3"),
    ],
)
def test_only_the_form_of_a_faulty_value_changes(vr, old, remedy, new):
    assert mended(vr, old) == (remedy, new)


@pytest.mark.parametrize(
    ("vr", "value"),
    [
        *(("DA", each) for each in (b"01/02/2020", b"20-01-02", b"2020-02-30", b"2020-01.02")),
        ("DA", b"0095.07.24"),
        *(("TM", each) for each in (b"24:00:00", b"11.20.05", b"1:20 PM ")),
        ("DT", b"2020-01-02-05:00"),
        ("DS", b"1,5 "),
        ("LO", b"ab\0c"),
    ],
)
def test_a_value_that_takes_a_guess_stays(vr, value):
    assert mended(vr, value)[1] == value


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("-123.456789012345678", "-123.45678901235"),
        ("1.0000000000000000", "1"),
        ("6.123233995736766e-17", "6.1232339957e-17"),
        ("0.00000000001234567890123", "1.2345678901e-11"),
        ("0.99999999999999999", "1"),
        ("100000000000000000000", "1e20"),
        ("1234567890123456.7", "1234567890123457"),
        ("12345678901234567", None),
        ("1e99999999999999999", None),
    ],
)
def test_a_decimal_keeps_as_many_digits_as_fit(old, new):
    assert shortened(old) == new


@pytest.mark.parametrize(
    ("old", "value", "new", "expected"),
    [
        ("US", b"\5\0", "SS", b"\5\0"),
        ("US", b"\xff\xff", "SS", None),
        ("US", b"\1\0\x0c\0", "IS", b"1\\12"),
        ("IS", b"70000 ", "US", None),
        ("DS", b"2.0 ", "IS", b"2 "),
        ("DS", b"2.5 ", "US", None),
        ("DS", b"0.1 ", "FD", struct.pack("<d", 0.1)),
        ("FD", struct.pack("<d", 0.1), "FL", None),
        ("FD", struct.pack("<d", float("nan")), "DS", None),
        ("LO", b"1.2.3 ", "UI", b"1.2.3\0"),
        ("LT", b"a\\b ", "LO", None),
        ("TM", b"1120", "DT", None),
        ("US", b"AB", "CS", None),
    ],
)
def test_a_vr_changes_only_if_the_value_means_the_same(old, value, new, expected):
    assert retyped(old, value, new) == expected
