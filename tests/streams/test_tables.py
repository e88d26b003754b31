"""The rules that follow from PS3.5 8.2 allow what its tables list, and nothing else."""

import pytest

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from tests.rules.built import schema
from tests.streams import frames as f

PHOTOMETRIC = "PhotometricInterpretation"
SIZES = {720: 1280, 1080: 1920}


def values(entries):
    """Both ends of a range stand for it."""
    ends = [end for entry in entries for end in entry.split("-")]
    return [... if end == "absent" else int(end) if end.isdigit() else end for end in ends]


def refused(uid, attributes, source=None):
    found = f.findings(f.image(uid, [b"00"], **attributes))
    own = [each for each in found if each.rule == "transfer-syntax-value"]
    return {e.keyword: e.requirement for e in own if source in (None, e.table.partition(" ")[2])}


def lines():
    for each in schema().pixel_formats:
        allowed = {keyword: values(entries) for keyword, entries in each.allows.items()}
        for uid in each.syntaxes:
            usual = {keyword: listed[-1] for keyword, listed in allowed.items()}
            if usual.get("Rows") in SIZES:
                usual.setdefault("Columns", SIZES[usual["Rows"]])
            yield each.source, uid, allowed, usual


def test_each_listed_value_is_allowed():
    for source, uid, allowed, usual in lines():
        for keyword, value in ((k, v) for k, listed in allowed.items() for v in listed):
            assert keyword not in refused(uid, {**usual, keyword: value}, source), (uid, value)


def test_each_rule_refuses_a_value_that_no_line_lists():
    fired = set()
    for source, uid, allowed, usual in lines():
        for keyword in allowed:
            wrong = {PHOTOMETRIC: "YBR_PARTIAL_422", "PixelAspectRatio": [1, 2]}.get(keyword, 5000)
            found = refused(uid, {**usual, keyword: wrong}, source)
            assert list(found) == [keyword], (uid, keyword)
            fired |= {*found.values()}
    rows = Analysis(schema()).rules(Site("pixel_encoding"))
    assert {row.id for row in rows if "pixel_formats" in str(row.rule.place)} == fired


@pytest.mark.parametrize(
    ("number", "attributes", "keyword"),
    [
        (50, f.color("YBR_FULL"), PHOTOMETRIC),
        (50, f.GREY_12, "BitsAllocated"),
        (50, {"PixelRepresentation": 1}, "PixelRepresentation"),
        (51, f.GREY_16, "BitsStored"),
        (51, f.color("RGB"), PHOTOMETRIC),
        (70, f.color("YBR_FULL_422"), PHOTOMETRIC),
        (81, {PHOTOMETRIC: "PALETTE COLOR"}, PHOTOMETRIC),
        (80, {**f.color("RGB"), "PlanarConfiguration": 1}, "PlanarConfiguration"),
        (90, f.color("YBR_ICT"), PHOTOMETRIC),
        (201, {"BitsAllocated": 1, "BitsStored": 1, "HighBit": 0}, "BitsAllocated"),
        (111, {PHOTOMETRIC: "MONOCHROME1"}, PHOTOMETRIC),
        (f.RLE, f.color("YBR_FULL_422"), PHOTOMETRIC),
        (100, {**f.color("YBR_PARTIAL_420"), "Rows": 600}, "Rows"),
        (102, f.color("RGB"), PHOTOMETRIC),
        ("103.1", f.color("YBR_PARTIAL_420"), "Rows"),
        (107, {**f.color("YBR_PARTIAL_420"), "PixelAspectRatio": [1, 1]}, "PixelAspectRatio"),
        (108, f.color("YBR_PARTIAL_420"), "BitsAllocated"),
    ],
)
def test_what_the_text_bars_is_refused(number, attributes, keyword):
    assert list(refused(number, attributes)) == [keyword]
