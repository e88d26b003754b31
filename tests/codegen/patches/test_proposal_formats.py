"""DOCX and HTML files that are built here, and files that cannot be read."""

import io
import sys
import zipfile

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE

from iodc.errors import IodcError
from iodc_codegen.patches.proposal import draft_patch
from iodc_codegen.patches.proposal.formats import read_lines
from tests.codegen.patches.garden import GARDEN, HEAD, SCHEMA, STUDY_ID, changes_of, row, shown
from tests.codegen.patches.layouts import Layout, as_docx, as_html, word_xml

PROPOSAL = HEAD.format("2030a") + GARDEN + f"{STUDY_ID}\t<s>3</s><u>2</u>\tAn id.\nWeeds <u>go</u>."
UNDERLINE = '<w:u w:val="single"/>'


def saved(document):
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


@pytest.fixture
def read(tmp_path):
    def run(content, name="cp"):
        (tmp_path / name).write_bytes(content)
        return shown(read_lines(tmp_path / name))

    return run


@pytest.mark.parametrize(
    "content",
    [
        lambda: saved(as_docx(PROPOSAL, Layout())),
        lambda: saved(as_docx(PROPOSAL, Layout(tracked=True, furniture=True))),
        lambda: as_html(PROPOSAL, Layout()).encode(),
    ],
    ids=["docx", "tracked", "html"],
)
def test_a_file_is_known_by_its_content_and_drafted_with_its_places(tmp_path, content):
    (tmp_path / "cp.txt").write_bytes(content())
    drafted = draft_patch(tmp_path / "cp.txt", SCHEMA, {})
    assert changes_of(drafted) == [row("StudyID", {"type": "3"}, {"type": "2"})]
    assert "note: table 1, row 2" in drafted.text.replace('"', "")
    assert drafted.unsettled[0].startswith("paragraph 'Weeds go.': prose of")


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def field(code, result):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{step}"/></w:r>' for step in ("begin", "separate", "end")
    )
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{separate}{result}{end}"


@pytest.mark.parametrize(
    ("inner", "expected"),
    [
        (run("a", "<w:dstrike/>") + run("b", '<w:u w:val="double"/>'), "<s>a</s><u>b</u>"),
        (run("a", '<w:strike w:val="0"/><w:u w:val="none"/>'), "a"),
        (run("a", f"<w:strike/>{UNDERLINE}"), "<s>a</s>"),
        (run("a", '<w:rStyle w:val="Newer"/>'), "<u>a</u>"),
        (
            '<w:pPr><w:pStyle w:val="Gone"/></w:pPr>'
            + run("a")
            + run("b", '<w:strike w:val="0"/>'),
            "<s>a</s>b",
        ),
        (run("a", f"<w:rPrChange><w:rPr>{UNDERLINE}</w:rPr></w:rPrChange>"), "a"),
        (f"<w:moveFrom>{run('a')}</w:moveFrom><w:moveTo>{run('b')}</w:moveTo>", "<s>a</s><u>b</u>"),
        (f"<w:ins><w:del>{run('a')}</w:del></w:ins>{run('b')}{run('c', '<w:vanish/>')}", "b"),
        (f"{run('See ')}<w:hyperlink>{run('C.1', UNDERLINE)}</w:hyperlink>", "See C.1"),
        (
            f"{run('See ', UNDERLINE)}<w:hyperlink>{run('C.1', UNDERLINE)}</w:hyperlink>",
            "<u>See C.1</u>",
        ),
        (field("HYPERLINK x", run("a", UNDERLINE)), "a"),
        (field("SEQ Table", run("1")) + run("b", UNDERLINE), "1<u>b</u>"),
        (run("1") + "<w:r><w:noBreakHyphen/><w:softHyphen/></w:r>" + run("n\xa0 x"), "1-n x"),
        (run("C.1") + "<w:r><w:tab/></w:r>" + run("Weeds"), "C.1 Weeds"),
        (f"<w:sdt><w:sdtContent>{run('a', '<w:b/>')}</w:sdtContent></w:sdt>", "<b>a</b>"),
        (f"<w:r><w:pict><w:txbxContent><w:p>{run('a')}</w:p></w:txbxContent></w:pict></w:r>", "a"),
    ],
)
def test_the_marks_of_a_word_paragraph_are_read(read, inner, expected):
    document = docx.Document()
    base = document.styles.add_style("New", WD_STYLE_TYPE.CHARACTER)
    base.font.underline = True
    document.styles.add_style("Newer", WD_STYLE_TYPE.CHARACTER).base_style = base
    document.styles.add_style("Gone", WD_STYLE_TYPE.PARAGRAPH).font.strike = True
    document.element.body.insert(0, word_xml("p", inner=inner))
    assert read(saved(document)) == [expected]


def test_merged_tracked_and_boxed_rows_of_a_word_table_are_read(read):
    document = docx.Document()
    box = document.add_table(1, 1).cell(0, 0)
    box.text = "In a box"
    table = box.add_table(3, 3)
    table.cell(0, 0).merge(table.cell(1, 0))
    table.cell(2, 0).merge(table.cell(2, 1))
    for at, text in zip([(0, 0), (0, 1), (1, 1), (1, 2), (2, 0), (2, 2)], "abcdef", strict=True):
        table.cell(*at).text = text
    table.rows[2]._tr.get_or_add_trPr().append(word_xml("del"))
    assert read(saved(document)) == ["In a box", "a|b|", "|c|d", "<s>e</s>|<s>f</s>"]


SHEET = """<style><!-- @page {size: A4} p.gone, .old {text-decoration: line-through}
td > span {font-weight: 700} #new {text-decoration-line: underline}
a:link {text-decoration: underline} p:nonsense {display: none} --></style>"""


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("<p><del>a</del><ins>b</ins>\n  <strong>c</strong>", ["<s>a</s><u>b</u> <b>c</b>"]),
        ("<p class=gone>a<p><span id=new>b</span>", ["<s>a</s>", "<u>b</u>"]),
        ("<p class=gone style='TEXT-DECORATION: underline'>a", ["<u>a</u>"]),
        ("<strike><span style='text-decoration: none'>a</span></strike>", ["<s>a</s>"]),
        ("<b>a<span style='font-weight:normal'>b</span></b>", ["<b>a</b>b"]),
        ("See <a href=x>a</a>, <a href=x><u>b</u></a>, <u><a href=x>c</a></u>", ["See a, b, c"]),
        ("<u>See <a href=x>a</a></u>", ["<u>See a</u>"]),
        (
            "<p><![if !supportLists]><span style='mso-list:Ignore'>1.</span><![endif]>a<o:p></o:p>",
            ["a"],
        ),
        ("<div title=header><p>a</div><script>b</script><p>c&nbsp;&gt;<!-- d -->e", ["c >e"]),
        ("<table><tr><td><span>a</span><td><p>b<p>c<br>d</table>", ["<b>a</b>|b\nc\nd"]),
        ("<table><tr class=old><td colspan=3>a<td>b</table>", ["<s>a</s>|<s>b</s>"]),
        ("<table><tr><td rowspan=2>a<td>b<td>c<tr><td>d<td>e</table>", ["a|b|c", "|d|e"]),
        ("<table><tr><td>a<td><dl><dt>L<dd><p>left<dt>R<dd></dl>b</table>", ["a|L left\nR\nb"]),
    ],
)
def test_the_marks_and_cells_of_a_page_are_read(read, body, expected):
    assert read(f"<html><head>{SHEET}</head><body>{body}".encode()) == expected


@pytest.mark.parametrize(
    ("declared", "used"),
    [("utf-8", "utf-8"), ("iso-8859-1", "cp1252"), ("macintosh", "mac-roman"), ("x", "utf-16")],
)
def test_a_page_is_read_in_its_character_set(read, declared, used):
    meta = f'<meta http-equiv=Content-Type content="text/html; charset={declared}">'
    assert read(f"<html>{meta}<p>\u201cé\u201d".encode(used)) == ["\u201cé\u201d"]


def test_text_with_tags_is_still_text(read):
    assert read(b"<b>a</b>\t<p>b</p>\nc", "cp.html") == ["<b>a</b>|b", "c"]


def archive(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", r"a Word 97-2003 file \(\.doc\)"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "an encrypted Word"),
        (lambda: b"{\\rtf1 CP-9}", "an RTF file"),
        (lambda: b'<?xml version="1.0"?><document/>', "XML or a web archive"),
        (lambda: archive({"mimetype": "", "content.xml": ""}), "an OpenDocument file"),
        (lambda: archive({"a.txt": ""}), "a ZIP archive, but no DOCX"),
        (lambda: archive({"word/document.xml": "<a"}), "a damaged DOCX"),
        (lambda: saved(docx.Document())[:2000], "a damaged DOCX"),
        (lambda: archive({"word/document.xml": bytes(17 << 20)}), "unpacks to more than"),
        (lambda: b"<html>" + b"<div>" * 5000 + b"CP-9", "(damaged HTML|nested more deeply)"),
        (lambda: b"<html><p>" + b"a " * 20_000, "paragraph 'a a a a a a': too long"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(read, content, message):
    with pytest.raises(IodcError, match=rf"cp\.docx: {message}"):
        read(content(), "cp.docx")


@pytest.mark.parametrize(
    ("library", "content"),
    [("docx", b"PK\x03\x04"), ("pdfplumber", b"%PDF-1.7"), ("tinycss2", b"<html>")],
)
def test_without_the_extra_the_error_says_how_to_install_it(read, monkeypatch, library, content):
    for name in list(sys.modules):
        if name.startswith("iodc_codegen.patches.proposal.formats.") and "lines" not in name:
            monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, library, None)
    assert read(b"text") == ["text"]
    with pytest.raises(IodcError, match=r"pip install 'iodc\[proposals\]'"):
        read(content)
