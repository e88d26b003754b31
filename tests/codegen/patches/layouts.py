"""Lays the marked text of a proposal out as HTML and DOCX, and has LibreOffice convert those."""

import html
import re
import shutil
import subprocess
from dataclasses import dataclass
from itertools import groupby

import docx
import pytest
import yaml
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Inches, Pt

from iodc_codegen.patches.proposal.formats.text import read_text
from iodc_codegen.patches.proposal.marks import Mark
from tests.codegen.patches.garden import tagged

RULE = re.compile(r"-{2,}|")


@dataclass(frozen=True)
class Layout:
    font: str = "Liberation Sans"
    size: float = 10
    page: tuple[float, float] = (8.5, 11)
    margin: float = 1
    columns: tuple[float, ...] = (30, 16, 8, 46)
    """The shares of the width in an attribute table."""
    spacing: float = 6
    furniture: bool = False
    """Line numbers, a header and a footer."""
    justified: bool = False
    tracked: bool = False
    borders: bool = True


def blocks(text):
    """Each is a paragraph, or a list of rows."""
    lines = []
    for line in read_text(text.split("\n")):
        cells = list(line.cells)
        if len(cells) > 1 and cells[0].text.isdigit():
            del cells[0]
            cells = [cell for cell in cells if cell.text]
        if len(cells) == 1 or not all(RULE.fullmatch(cell.text) for cell in cells):
            lines.append(cells)
    for width, same in groupby(lines, len):
        if width > 1:
            yield list(same)
        else:
            yield from (
                cell[re.match(r"[# ]*", cell.text).end() :] for (cell,) in same if cell.text
            )


def paragraphs(cell):
    return [each for each in cell.split("\n") if each.text] or [cell]


def shares(layout, rows):
    width = len(rows[0])
    return layout.columns if width == 4 else (100 / width,) * width


def as_html(text, layout):
    def prose(cell):
        return "".join(f"<p>{tagged(each, html.escape)}</p>" for each in paragraphs(cell))

    def table(rows):
        yield f'<table border="{int(layout.borders)}" cellspacing="0" cellpadding="3" width="100%">'
        for row in rows:
            cells = zip(row, shares(layout, rows), strict=True)
            yield f"<tr>{''.join(f'<td width={w:.0f}%>{prose(c)}</td>' for c, w in cells)}</tr>"
        yield "</table><p></p>"

    style = (
        f"@page {{size: {layout.page[0]}in {layout.page[1]}in; margin: {layout.margin}in}}"
        f"p {{font-family: '{layout.font}'; font-size: {layout.size}pt; margin-top: 0;"
        f"margin-bottom: {layout.spacing}pt;"
        f"text-align: {'justify' if layout.justified else 'left'}}}"
    )
    body = ("\n".join(table(b)) if isinstance(b, list) else prose(b) for b in blocks(text))
    head = f'<!DOCTYPE html><html><head><meta charset="utf-8"><style>{style}</style></head>'
    return head + "<body>" + "\n".join(body) + "</body></html>"


def word_xml(name, attributes="", inner=""):
    return parse_xml(f"<w:{name} {nsdecls('w')} {attributes}>{inner}</w:{name}>")


def as_docx(text, layout):
    document = docx.Document()
    normal, section = document.styles["Normal"], document.sections[0]
    normal.font.name, normal.font.size = layout.font, Pt(layout.size)
    normal.paragraph_format.space_after = Pt(layout.spacing)
    normal.paragraph_format.alignment = 3 if layout.justified else 0
    section.page_width, section.page_height = map(Inches, layout.page)
    section.left_margin = section.right_margin = Inches(layout.margin)
    if layout.furniture:
        numbers = word_xml("lnNumType", 'w:countBy="1" w:restart="newPage"')
        section._sectPr.pgMar.addnext(numbers)
        section.header.paragraphs[0].text = "A running title\tDate: 2030/01/01\tStatus: Draft"
        footer = section.footer.paragraphs[0]
        footer.text = "Sheet "
        footer._p.append(word_xml("fldSimple", 'w:instr="PAGE"', "<w:r><w:t>1</w:t></w:r>"))
    for block in blocks(text):
        if isinstance(block, list):
            _add_table(document, block, layout)
        else:
            for each in paragraphs(block):
                _write(document.add_paragraph(), each, layout)
    return document


def _add_table(document, rows, layout):
    table = document.add_table(len(rows), len(rows[0]), "Table Grid" if layout.borders else None)
    table.autofit = False
    room = layout.page[0] - 2 * layout.margin
    for column, share in zip(table.columns, shares(layout, rows), strict=True):
        for each in (column, *column.cells):
            each.width = Inches(room * share / 100)
    if rows[0][0].text in ("Attribute Name", "Functional Group Macro"):
        table.rows[0]._tr.get_or_add_trPr().append(word_xml("tblHeader"))
    for shown, row in zip(table.rows, rows, strict=True):
        for target, cell in zip(shown.cells, row, strict=True):
            for index, each in enumerate(paragraphs(cell)):
                _write(target.add_paragraph() if index else target.paragraphs[0], each, layout)
    document.add_paragraph()


def _write(target, paragraph, layout):
    for _, piece in paragraph.runs():
        run, mark = target.add_run(piece.text), piece.marks[0]
        run.bold = Mark.BOLD in mark
        if layout.tracked and mark & ~Mark.BOLD:
            change = word_xml("ins" if Mark.ADDED in mark else "del", 'w:id="1" w:author="A"')
            run._r.addprevious(change)
            change.append(run._r)
            for each in run._r.xpath("w:t") if Mark.REMOVED in mark else ():
                each.tag = each.tag.replace("}t", "}delText")
        else:
            run.underline, run.font.strike = Mark.ADDED in mark, Mark.REMOVED in mark


def convert(files, to, folder):
    """One run for all the files, with a profile of its own so that tests may run side by side."""
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice (soffice), which lays out the proposals")
    profile = f"-env:UserInstallation={(folder.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", to, "--outdir", folder, *files]
    subprocess.run(command, check=True, capture_output=True, timeout=600)


def without_places(drafted):
    draft = yaml.safe_load(drafted.text)
    place = r"^(?:line|page|table|paragraph) [^:]*: "
    draft["unsettled"] = [re.sub(place, "", point) for point in draft.get("unsettled", ())]
    for change in draft["changes"]:
        del change["note"]
    return draft
