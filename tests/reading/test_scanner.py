import struct

import pytest

from iodc.log import Log
from iodc.reading import UnreadableError, limits, read
from tests.reading.encoded import (
    IMPLICIT,
    ITEM_END,
    JPEG,
    SEQUENCE_END,
    UNDEFINED,
    dictionary,
    element,
    file,
    findings,
    item,
    root_of,
    rules_broken,
    sequence,
)

MODALITY = element(0x00080060, "CS", b"OT")
MAKER = element(0x00080070, "LO", b"Acme")
MEANING = element(0x00080104, "LO", b"Head")
CODES = 0x00081032
PIXELS = 0x7FE00010


def fragments(*values, vr="OB"):
    return sequence(PIXELS, *map(item, values), vr=vr, length=UNDEFINED)


def refusal(source):
    with pytest.raises(UnreadableError) as caught:
        root_of(source)
    return caught.value.finding


@pytest.mark.parametrize(
    ("rule", "data"),
    [
        ("tag-order", MAKER + MODALITY),
        ("tag-order", MEANING + MODALITY + MAKER),
        ("duplicate-tag", MODALITY + MODALITY),
        ("duplicate-tag", MODALITY + MAKER + MODALITY),
        ("odd-length", element(0x00080070, "LO", b"Acm")),
        ("odd-length", MODALITY + element(0x00280010, "US", b"\1")),
        ("group-length", element(0x00080000, "UL", b"\x0a\0\0\0") + MODALITY + MAKER),
        ("group-length", element(0x00080000, "UL", b"\x0c\0\0\0") + MODALITY),
        (
            "group-length",
            element(0x00080000, "UL", b"\x12\0\0\0") + MODALITY + element(0x00100020, "LO"),
        ),
        ("delimiter", MODALITY + ITEM_END + MAKER),
        ("delimiter", MODALITY + SEQUENCE_END),
        ("delimiter", sequence(CODES, item(MEANING), SEQUENCE_END)),
        ("delimiter", sequence(CODES, item(MEANING, ITEM_END))),
        ("delimiter", sequence(CODES, item(MEANING, length=UNDEFINED)[:-8], length=UNDEFINED)),
        ("wrong-length", sequence(CODES, item(MEANING, length=10))),
        ("wrong-length", sequence(CODES, item(MEANING, length=20), item(MEANING))),
        ("wrong-length", sequence(CODES, item(MEANING, length=40)) + element(0x00100020, "LO")),
        ("wrong-encoding", MODALITY + element(0x00080070, None, b"Acme")),
        ("wrong-encoding", element(0x00080060, None, b"OT")),
        ("wrong-encoding", sequence(CODES, item(MEANING), vr="UN")),
        ("invalid-vr", MODALITY + element(0x00080070, "ZZ", b"Acme")),
        ("invalid-vr", element(0x00090010, "UN", b"ACME")),
        ("trailing-bytes", MODALITY + bytes(100)),
        ("trailing-bytes", MODALITY + element(PIXELS, "OW", b"12") + b"\n"),
        ("trailing-bytes", MODALITY + element(PIXELS, "OW", b"12") + b"\r\n--boundary--\r\n"),
    ],
)
def test_a_fault_of_encoding_is_one_finding_however_often_it_was_met_before(rule, data):
    assert rules_broken(file(data)) == rules_broken(file(data)) == [rule]


def test_a_right_group_length_is_no_fault():
    length = element(0x00080000, "UL", struct.pack("<I", len(MODALITY + MAKER)))
    assert rules_broken(file(length, MODALITY, MAKER, element(0x00100020, "LO"))) == []


@pytest.mark.parametrize("outer", [None, UNDEFINED])
@pytest.mark.parametrize("inner", [None, UNDEFINED])
def test_what_repeats_byte_for_byte_is_one_object(outer, inner):
    codes = sequence(CODES, item(MEANING, length=inner), length=outer)
    frames = [item(element(0x00080070, "LO", b"%2d" % n), codes, length=inner) for n in (1, 2, 1)]
    first, second, third = root_of(file(sequence(0x52009230, *frames, length=outer)))[0x52009230][1]
    assert first is third
    assert first is not second
    assert first[CODES][1] is second[CODES][1]


def test_a_fault_in_repeated_items_is_counted_in_each():
    frame = item(sequence(CODES, item(MAKER, MODALITY)))
    (finding,) = findings(file(sequence(0x52009230, frame, frame, frame)))
    assert finding.count == 3
    assert finding.path == "PerFrameFunctionalGroupsSequence[1].ProcedureCodeSequence[1]"


@pytest.mark.parametrize("length", [None, UNDEFINED])
@pytest.mark.parametrize("tag", [CODES, 0x00091001])
def test_a_sequence_encoded_as_un_is_read_as_a_sequence(tag, length):
    data = sequence(tag, item(element(0x00080104, None, b"Head")), vr="UN", length=length)
    assert root_of(file(data))[tag] == ("SQ", [{0x00080104: ("LO", b"Head")}])


def test_a_private_value_that_only_starts_like_a_sequence_stays_unknown():
    value = item(length=400) + b"1234"
    assert root_of(file(element(0x00091001, "UN", value)))[0x00091001] == ("UN", value)


def test_a_known_element_encoded_as_un_gets_its_vr():
    assert root_of(file(element(0x00280010, "UN", b"\1\0")))[0x00280010] == ("US", b"\1\0")


@pytest.mark.parametrize(("representation", "vr"), [(b"\0\0", "US"), (b"\1\0", "SS")])
def test_an_implicit_us_or_ss_follows_a_later_pixel_representation(representation, vr):
    data = element(0x00189810, None, b"\xff\xff") + element(0x00280103, None, representation)
    assert root_of(file(data, syntax=IMPLICIT))[0x00189810][0] == vr


def test_encapsulated_pixel_data_is_stepped_over_even_if_it_holds_a_delimiter():
    table = struct.pack("<II", 0, 16)
    source = file(fragments(table, SEQUENCE_END, b"12"), element(0xFFFCFFFC, "OB"), syntax=JPEG)
    root = root_of(source)
    assert (list(root), root[PIXELS][1].fragments.count) == ([PIXELS, 0xFFFCFFFC], 2)


@pytest.mark.parametrize(
    "data",
    [
        fragments(b""),
        fragments(b"", b"123"),
        fragments(b"12", b"12"),
        fragments(struct.pack("<I", 2), b"12"),
        element(0x00280008, "IS", b"2 ") + fragments(bytes(4), b"12", b"12"),
        element(0x7FE00001, "OV", bytes(8)) + fragments(bytes(4), b"12"),
    ],
)
def test_malformed_fragments_are_a_fault(data):
    assert rules_broken(file(data, syntax="1.2.840.10008.1.2.8.1")) == ["fragments"]


@pytest.mark.parametrize(
    "data",
    [
        sequence(CODES, item(MEANING), item(MEANING)),
        sequence(CODES, *[item(MEANING, length=UNDEFINED)] * 2, length=UNDEFINED),
        element(PIXELS, "OW", bytes(40)),
        fragments(b"", bytes(20)),
    ],
)
def test_a_cut_anywhere_inside_an_element_is_seen(data):
    whole = file(MODALITY, data)
    root_of(whole)
    for size in range(len(whole) - len(data) + 1, len(whole)):
        finding = refusal(whole[:size])
        assert finding.rule == "truncated"
        assert "byte" in finding.message


def test_rubbish_within_a_data_set_is_unreadable_at_its_offset():
    start = file(MODALITY)
    finding = refusal(start + bytes(range(130, 160)))
    assert finding.rule == "unreadable"
    assert f"byte {len(start)}" in finding.message


def nested(depth):
    data = MEANING
    for _ in range(depth):
        data = sequence(0x0040A730, item(data))
    return file(data)


def test_nesting_is_read_up_to_its_limit():
    assert rules_broken(nested(limits.NESTING)) == []
    assert refusal(nested(limits.NESTING + 1)).rule == "limit-exceeded"


@pytest.mark.parametrize(
    ("limit", "data"),
    [
        ("ITEMS", sequence(CODES, *[item()] * 1000)),
        ("ITEMS", fragments(*[b""] * 1000)),
        (
            "ELEMENTS",
            sequence(CODES, *[item(element(0x00080104, "LO", b"%4d" % n)) for n in range(999)]),
        ),
        ("FAULTS", sequence(CODES, *[item(MEANING, MAKER)] * 1000)),
        ("DISORDER", MODALITY * 1000),
        ("VALUE_BYTES", element(0x0040A160, "UT", bytes(1000))),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_over_a_limit_is_refused(monkeypatch, limit, data):
    monkeypatch.setattr(limits, limit, 500)
    assert refusal(file(data)).rule == "limit-exceeded"


def test_a_refusal_leaves_nothing_in_the_log():
    log = Log(dictionary())
    with pytest.raises(UnreadableError):
        read(file(MAKER, MODALITY, MEANING[:-1]), log)
    assert log.findings() == ()


def test_fewer_faults_are_held_where_they_lie_deep(monkeypatch):
    monkeypatch.setattr(limits, "FAULTS", 2000)
    data = sequence(CODES, *[item(MEANING, MAKER)] * 1000)
    assert "tag-order" in rules_broken(file(data))
    for _ in range(20):
        data = sequence(CODES, item(data))
    assert refusal(file(data)).rule == "limit-exceeded"
