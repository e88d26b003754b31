"""PDF files that are drawn here, stroke by stroke."""

import zlib

import pytest
from pdfminer.fontmetrics import FONT_METRICS

from iodc.errors import IodcError
from iodc_codegen.patches.proposal.formats import read_lines
from tests.codegen.patches.garden import shown

WALLS = (72, 200, 290, 330, 540)
HEADS = ("Attribute Name", "Tag", "Type", "Attribute Description")
FONTS = "".join(
    f"/{key} << /Type /Font /Subtype /Type1 /BaseFont /{name} >>"
    for key, name in (("R", "Helvetica"), ("B", "Helvetica-Bold"))
)


def pdf(*pages, annotations="", trailer=""):
    """Letter size. A page is its drawing, as text or packed."""
    objects = [b"<< /Type /Catalog /Pages 2 0 R >>"]
    kids = " ".join(f"{3 + 2 * index} 0 R" for index in range(len(pages)))
    objects.append(f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>".encode())
    for page in pages:
        objects.append(
            f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Annots [{annotations}] "
            f"/Resources << /Font << {FONTS} >> >> /Contents {len(objects) + 2} 0 R >>".encode()
        )
        packed = zlib.compress(page.encode("latin-1"))
        head = b"<< /Filter /FlateDecode /Length %d >>" % len(packed)
        objects.append(head + b"\nstream\n" + packed + b"\nendstream")
    content, table = b"%PDF-1.4\n", f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"
    for number, each in enumerate(objects, 1):
        table += f"{len(content):010} 00000 n \n"
        content += b"%d 0 obj\n%s\nendobj\n" % (number, each)
    end = (
        f"trailer\n<< /Root 1 0 R /Size {len(objects) + 1} {trailer} >>\nstartxref\n{len(content)}"
    )
    return content + f"{table}{end}\n%%EOF\n".encode()


def text(x, y, words, font="R"):
    """In 10 points."""
    return f"BT /{font} 10 Tf {x} {y} Td <{words.encode('latin-1').hex()}> Tj ET\n"


def width(words):
    return sum(FONT_METRICS["Helvetica"][1][each] for each in words) / 100


def line(x0, y0, x1, y1):
    return f"{x0} {y0} m {x1} {y1} l S\n"


def table_row(top, *cells, walls=WALLS, padding=4, ruled=True):
    """The lines of a cell are parted by a line feed."""
    bottom = top - 12 * max(cell.count("\n") + 1 for cell in cells) - padding
    drawing = "".join(
        text(left + padding, top - 9.5 - 12 * index, words)
        for left, cell in zip(walls, cells, strict=False)
        for index, words in enumerate(cell.split("\n"))
    )
    if ruled:
        drawing += "".join(line(walls[0], y, walls[-1], y) for y in (top, bottom))
        drawing += "".join(line(x, top, x, bottom) for x in walls)
    return drawing


@pytest.fixture
def lines(tmp_path):
    def run(content):
        (tmp_path / "cp.pdf").write_bytes(content)
        return read_lines(tmp_path / "cp.pdf")

    return run


@pytest.mark.parametrize(
    "stroke",
    [
        lambda x, y, length: line(x, y, x + length, y),
        lambda x, y, length: f"{x} {y - 0.4} {length} 0.8 re f\n",
    ],
    ids=["line", "rectangle"],
)
def test_a_stroke_marks_the_letters_that_it_runs_through_or_under(lines, stroke):
    page = text(72, 500, "is CTMR now") + text(140, 500, "so", "B")
    page += stroke(72 + width("is "), 503, width("CT"))
    page += stroke(72 + width("is CT"), 498.7, width("MR"))
    assert shown(lines(pdf(page))) == ["is <s>CT</s><u>MR</u> now <b>so</b>"]


def test_annotations_mark_text_and_the_underline_of_a_link_does_not(lines):
    page = text(72, 500, "old") + text(90, 500, "new") + text(112, 500, "or")
    page += text(126, 500, "C.1") + line(126, 498.7, 142, 498.7)
    annotations = (
        "<< /Subtype /StrikeOut /Rect [0 0 600 700] /QuadPoints [71 510 87 510 71 497 87 497] >>"
        "<< /Subtype /Underline /Rect [89 497 110 510] >>"
        "<< /Subtype /Link /Rect [125 497 143 510] >>"
    )
    assert shown(lines(pdf(page, annotations=annotations))) == ["<s>old</s> <u>new</u> or C.1"]


def test_a_border_is_no_underline_however_tight_the_cell(lines):
    walls = (72, 72 + width("Rows"), 72 + width("Rows") + width("(0028,0010)"))
    page = table_row(500, "Rows", "(0028,0010)", walls=walls, padding=0)
    assert shown(lines(pdf(page))) == ["Rows|(0028,0010)"]
    page += line(walls[1], 489.3, walls[2], 489.3)
    assert shown(lines(pdf(page))) == ["Rows|<u>(0028,0010)</u>"]


@pytest.mark.parametrize("ruled", [True, False])
def test_lines_that_wrap_are_joined_and_paragraphs_are_not(lines, ruled):
    words = "The number of rows in the whole of the Multi-\nframe Image, de\xaened as it is in the "
    words += "General\nImage Module.\nNote\nMany."
    page = table_row(500, "Rows", "(0028,0010)", "1", words, ruled=ruled)
    page += table_row(436, "Columns", "(0028,0011)", "1", "Few.", ruled=ruled)
    assert shown(lines(pdf(page))) == [
        "Rows|(0028,0010)|1|The number of rows in the whole of the Multi-frame Image, defined as "
        "it is in the General Image Module.\nNote\nMany.",
        "Columns|(0028,0011)|1|Few.",
    ]


def test_a_word_that_is_wider_than_its_cell_stays_one_word(lines):
    page = table_row(500, "Rows", "(0028,00\n10)", walls=(72, 200, 250))
    assert shown(lines(pdf(page))) == ["Rows|(0028,0010)"]


def test_a_row_without_borders_is_known_by_a_tag_that_wraps(lines):
    page = table_row(500, "(0028,00\n10)", "Rows", "US", "1", ruled=False)
    assert shown(lines(pdf(page))) == ["(0028,0010)|Rows|US|1"]


def test_a_row_goes_on_over_the_page_past_footer_header_and_repeated_head(lines):
    def furnished(number, drawing):
        margin = "".join(text(40, 710.5 - 16 * index, str(index + 1)) for index in range(3))
        return text(72, 760, "Weeds") + margin + drawing + text(300, 30, f"Sheet {number}")

    first = table_row(140, *HEADS) + table_row(124, "Pixel", "(0028,0030)", "1C", "Required if it")
    second = table_row(720, *HEADS) + table_row(704, "Spacing", "", "", "rains.")
    second += table_row(688, "Rows", "(0028,0010)", "1", "Many.")
    read = lines(pdf(furnished(1, text(72, 694.5, "Start") + first), furnished(2, second)))
    assert [each.replace("\n", " ") for each in shown(read[-2:])] == [
        "Pixel Spacing|(0028,0030)|1C|Required if it rains.",
        "Rows|(0028,0010)|1|Many.",
    ]
    assert (shown(read)[0], read[0].place) == ("Start", "page 1, line 2")
    assert read[-1].place == "page 2, row 'Rows'"


def test_a_second_tag_on_the_next_page_begins_no_row(lines):
    first = table_row(124, "Rows", "(0028,0010)", "1", "Many.")
    second = table_row(720, "", "(0028,0011)", "", "")
    (row,) = lines(pdf(first, second))
    assert row.cells[1].text.split() == ["(0028,0010)", "(0028,0011)"]


def test_a_row_without_borders_goes_on_over_the_page_in_its_columns(lines):
    first = table_row(124, "Pixel", "(0028,0030)", "1C", "Required if it", ruled=False)
    second = table_row(720, *HEADS, ruled=False)
    second += table_row(704, "Spacing", "", "", "rains.", ruled=False) + text(72, 670, "C.1 Weeds")
    assert [each.replace("\n", " ") for each in shown(lines(pdf(first, second)))] == [
        "Pixel Spacing|(0028,0030)|1C|Required if it rains.",
        "C.1 Weeds",
    ]


def test_a_table_in_the_frame_of_the_form_is_read(lines):
    page = "60 400 492 200 re S\n" + text(66, 580, "Add these:")
    page += table_row(500, "Rows", "(0028,0010)", "1", "Many.")
    assert shown(lines(pdf(page))) == ["Add these:", "Rows|(0028,0010)|1|Many."]


PICTURE = "q 600 0 0 700 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x\nEI Q\n"
LOCK = (
    f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'00' * 32}> /U <{'00' * 32}> >> /ID [<00>]"
)


def test_a_scanned_page_among_others_is_asked_about(lines):
    last = lines(pdf(text(72, 500, "Weeds"), PICTURE))[-1]
    assert (last.place, "a picture" in last.doubt) == ("page 2", True)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: pdf(PICTURE), "a PDF file without text, such as a scan"),
        (lambda: pdf(text(72, 500, "Weeds"), trailer=LOCK), "an encrypted PDF file"),
        (lambda: pdf(text(72, 500, "Weeds"))[:60], "a damaged PDF file"),
        (lambda: pdf(" " * (65 << 20)), "unpacks to more than 64 MB"),
        (lambda: pdf(*[""] * 301), "longer than 300 pages"),
    ],
)
def test_a_pdf_that_cannot_be_read_is_refused_with_the_cause(lines, content, message):
    with pytest.raises(IodcError, match=rf"cp\.pdf: {message}"):
        lines(content())
