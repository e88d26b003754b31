from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.dictionary import Elements
from iodc_codegen.docbook.pixel_formats import read_pixel_formats
from iodc_codegen.schema.model import Uid
from tests.codegen.docbook.books import book, cell, line, para, section, table
from tests.rules.built import schema

NAMES = {
    "1.1": "Zip Lossless",
    "1.2": "Reel Wide",
    "1.3": "Fragmentable Reel Wide",
    "1.4": "Reel Wide 10",
}
HEADS = ("Photometric Interpretation", "Planar Configuration", "Bits Stored")
CAPTION = "Valid Values of Things for Zip Compression using Colors"


def read(tmp_path, *sections):
    (path := tmp_path / "part05.xml").write_text(book("PS3.5", "".join(sections)))
    uids = {uid: Uid(uid, name, "Transfer Syntax", False) for uid, name in NAMES.items()}
    problems = []
    found = read_pixel_formats(Book(path), Elements(schema().dictionary.values()), uids, problems)
    return [(e.source, e.syntaxes, e.allows) for e in found], [e.message for e in problems]


def listed(*texts):
    return (
        f"<itemizedlist>{''.join(f'<listitem>{para(e)}</listitem>' for e in texts)}</itemizedlist>"
    )


def test_a_table_without_uids_is_for_the_syntax_that_its_caption_names(tmp_path):
    lines = line(cell(para("MONOCHROME1") + para("MONOCHROME2")), "absent", "1, 8 or 10-12")
    allows = {
        "PhotometricInterpretation": ("MONOCHROME1", "MONOCHROME2"),
        "PlanarConfiguration": ("absent",),
        "BitsStored": ("1", "8", "10-12"),
    }
    found = read(tmp_path, section("8.2.1", "Zip", table("8-9", CAPTION, HEADS, lines)))
    assert found == ([("Table 8-9", ("1.1",), allows)], [])


def test_lines_that_differ_only_in_their_uid_become_one(tmp_path):
    lines = line(cell("RGB", rowspan=2), "1.7"), line("1.8")
    heads = HEADS[0], "Transfer Syntax UID"
    found, _ = read(tmp_path, section("8.2.1", "Zip", table("8-9", CAPTION, heads, *lines)))
    assert found == [("Table 8-9", ("1.7", "1.8"), {"PhotometricInterpretation": ("RGB",)})]


def test_a_table_with_a_line_that_cannot_be_read_is_left_out_and_reported(tmp_path):
    lines = line("RGB", "0", "8"), line("YBR_FULL", "0", "as you like")
    found, problems = read(tmp_path, section("8.2.1", "Zip", table("8-9", CAPTION, HEADS, *lines)))
    assert (found, len(problems)) == ([], 1)


def test_a_list_is_for_the_syntaxes_that_its_title_fits_best(tmp_path):
    found, _ = read(
        tmp_path,
        section(
            "8.2.1", "Reel Wide Video Compression", listed("Bits Stored (0028,0101) shall be 8")
        ),
        section(
            "8.2.2",
            "Reel Wide 10 Video Compression",
            listed(
                "Rows (0028,0010) shall be either 5 or 6", "Columns (0028,0011) shall be 7 if so"
            ),
        ),
    )
    assert found == [
        ("8.2.1", ("1.2", "1.3"), {"BitsStored": ("8",)}),
        ("8.2.2", ("1.4",), {"Rows": ("5", "6")}),
    ]
