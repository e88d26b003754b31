"""Reading PS3.16. The templates, groups and sentences here are invented."""

import pytest

from iodc_codegen.docbook import import_edition
from iodc_codegen.docbook.book import Book
from iodc_codegen.docbook.dcmr import read_dcmr
from iodc_codegen.docbook.dcmr.cells import read_choice, read_constraints
from iodc_codegen.english.sentences import fingerprint
from iodc_codegen.schema.basics import ItemCount
from iodc_codegen.schema.dcmr.model import Code, Dcmr, Term, walk
from iodc_codegen.schema.dump import write_standard
from iodc_codegen.schema.load import load_standard
from tests.codegen.docbook.books import (
    book,
    cell,
    line,
    module,
    para,
    row,
    section,
    table,
    write_edition,
)

TEMPLATE_HEADS = (
    *("", "NL", "Rel with Parent", "VT", "Concept Name"),
    *("VM", "Req Type", "Condition", "Value Set Constraint"),
)
GROUP_HEADS = ("Coding Scheme Designator", "Code Value", "Code Meaning", "SNOMED-RT ID")
TERM_HEADS = ("Code Value", "Code Meaning", "Definition", "Notes")
QUOTED = 'xrefstyle="select: labelnumber quotedtitle"'
SIZE = 'EV (1, DCM, "Size")'


def link(target):
    return f'<xref linkend="sect_{target}" {QUOTED}/>'


def properties(**stated):
    entries = (
        f'<varlistentry><term><emphasis role="bold">{key}:</emphasis></term><listitem><para>'
        f'<emphasis role="bold">{value}</emphasis></para></listitem></varlistentry>'
        for key, value in stated.items()
    )
    return f"<variablelist>{''.join(entries)}</variablelist>"


def item(number, level=0, kind="CODE", concept=SIZE, vm="1", required="U", **more):
    rest = more.get("condition", ""), more.get("values", "")
    relationship = more.get("relationship", "CONTAINS")
    return line(str(number), "&gt;" * level, relationship, kind, concept, vm, required, *rest)


def template(id_, *lines, before="", **stated):
    rows = table(f"TID_{id_}", "Widget", TEMPLATE_HEADS, *lines)
    return section(f"TID_{id_}", "Widget", before, properties(**stated), rows)


def group(id_, *lines, **stated):
    rows = table(f"CID_{id_}", "Colour", GROUP_HEADS, *lines)
    return section(f"CID_{id_}", "Colour", properties(**stated), rows)


COLOURS = group(7, line("99X", "r", "Red", ""), Type="Non-Extensible", Version="20300101")


@pytest.fixture
def read(tmp_path):
    def read(*content):
        (tmp_path / "part16.xml").write_text(book(16, "".join(content)), "utf-8")
        problems = []
        found = read_dcmr(Book(tmp_path / "part16.xml"), problems).dcmr
        return found, [f"{each.kind}: {each.message}" for each in problems]

    return read


def shown(choice):
    return None if choice is None else " | ".join(map(str, choice))


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (SIZE, SIZE),
        ('(1, DCM, "Size")', 'DT (1, DCM, "Size")'),
        ("EV (1, DCM [1.0], \u201cSize\u201d)", SIZE),
        ('DT (mm[Hg], UCUM, "a (b)") or DCID 7', 'DT (mm[Hg], UCUM, "a (b)") | DCID 7'),
        ("BCID 7 \u201cColour\u201d, CID 8", "BCID 7 | BCID 8"),
        ("MemberOf {DCID 7}", "DCID 7"),
        ("$X-Concept", "$X-Concept"),
        ("The value of Row 2b", "row 2b"),
        ("", ""),
        ("DCID 7 if it rains", None),
        ("Anything goes", None),
        *(
            (slip, SIZE)
            for slip in (
                'EV EV (1, DCM, "Size")',
                'EV (1, "DCM", "Size")',
                'EV (1, "DCM, "Size")',
                'EV (1 DCM, "Size")',
                'EV (1, DCM "Size")',
                'EV (1, DCM, Size")',
                'EV (1, DCM, "Size"',
                'EV (1, DCM, "Size"))',
                'EV (1, DCM, "Size") \u00e2\u20ac\u2039',
            )
        ),
    ],
)
def test_the_notation_of_a_cell(text, options):
    assert shown(read_choice(text)) == options


def test_a_constraint_is_read_by_the_rows_value_type():
    found = read_constraints("NUM", ['UNITS = EV (mm, UCUM, "mm")', "DCID 5", "DCID 7"], {"5"})
    assert (shown(found.units), found.rest) == ('EV (mm, UCUM, "mm") | DCID 5', ["DCID 7"])
    found = read_constraints("", ["$A = DCID 7", "$B = $A", "Words"], set())
    assert {key: shown(each) for key, each in found.arguments.items()} == {"A": "DCID 7", "B": "$A"}
    found = read_constraints("CODE", ["$A", "Defaults to BCID 7"], set())
    assert (shown(found.values), shown(found.default)) == ("$A", "BCID 7")
    assert read_constraints("CODE", ["DCID 8", "Defaults to BCID 7"], set()).default == ()


def test_a_template_with_nesting_an_include_and_a_condition(read):
    parameters = table("TID_2_Parameters", "", ("Parameter Name", "Usage"), line("$Kind", "Words"))
    found, problems = read(
        template(
            1,
            item(1, 0, "CONTAINER", required="M", relationship=""),
            item("1b", 1, relationship="R-INFERRED FROM", required="MC", condition="XOR Row 2"),
            item(2, 1, "INCLUDE", f"B{link('TID_2')}", "2-n", values=f"$Kind = D{link('CID_7')}"),
            Type="Non-Extensible",
            Order="Significant",
            Root="Yes",
        ),
        template(2, item(1), before=parameters, Type="Extensible", Order="Non-Significant"),
        section("TID_3", "Gadget (Retired)", para("Gone.")),
        COLOURS,
    )
    assert problems == []
    first, second = found.templates.values()
    assert (first.extensible, first.ordered, first.root) == (False, True, True)
    assert (second.extensible, second.ordered, second.parameters) == (True, False, ("Kind",))
    code, include = first.rows[0].rows
    assert (code.number, code.relationship, code.by_reference) == ("1b", "INFERRED FROM", True)
    assert code.condition.forbidden_if == 'present(row("2"))'
    assert (include.include, include.baseline, include.vm) == ("2", True, ItemCount(2, None))
    assert shown(dict(include.arguments)["Kind"]) == "DCID 7"


@pytest.mark.parametrize(
    "markup",
    [
        f"D{link('CID_7')}",
        f"DCID {link('CID_7')}",
        'D<xref linkend="sect_CID_7" xrefstyle="template:CID %n"/>',
        f'D<olink targetdoc="PS3.16" targetptr="sect_CID_7" {QUOTED}/>',
        'D<olink targetptr="sect_CID_7">CID 7 \u201cColour\u201d</olink>',
        'D<link linkend="sect_CID_7"><emphasis>CID 7</emphasis> "Colour"</link>',
        "DCID (7)",
        "DCID 7 Colour",
    ],
)
def test_each_way_to_link_a_group(read, markup):
    found, _ = read(template(1, item(1, values=markup)), COLOURS)
    assert shown(found.templates["1"].rows[0].values) == "DCID 7"


@pytest.mark.parametrize(
    "markup",
    [
        'EV <link linkend="DCM_1">(1, DCM, "Size")</link>',
        'EV <olink targetptr="DCM_1"><emphasis>(1, DCM, "Size")</emphasis></olink>',
        'EV (<link linkend="DCM_1">1</link>,\n   DCM, "Si\u200bze")',
    ],
)
def test_each_way_to_link_a_code(read, markup):
    found, _ = read(template(1, item(1, concept=markup)))
    assert shown(found.templates["1"].rows[0].concept) == SIZE


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ({"kind": "WORD"}, "'WORD' is no value type"),
        ({"vm": "many"}, "the vm 'many' cannot be read"),
        ({"required": "X"}, "the req type 'X' cannot be read"),
        ({"concept": "Some words"}, "the concept name 'Some words' cannot be read"),
        ({"relationship": "OWNS"}, "the relationship 'OWNS' is unknown"),
    ],
)
def test_an_unreadable_row_goes_with_its_rows_and_opens_the_template(read, fault, cause):
    found, [problem] = read(
        template(1, item(1, **fault), item(2, 1), item(3), Type="Non-Extensible")
    )
    assert problem.startswith(f"unreadable: row 1: {cause}")
    assert [row.number for _, row in walk(found.templates["1"].rows)] == ["3"]
    assert found.templates["1"].extensible


def test_slips_in_a_row_are_read_past_and_reported(read):
    found, problems = read(
        template(
            1,
            item(1, vm="", required=""),
            item(1, 1, "HAS CONCEPT MOD", values="DCID 8"),
            item(2, 0, "INCLUDE", f"DTID{link('TID_9')}"),
        )
    )
    assert [each.partition(":")[0] for each in problems] == ["slip"] * 6
    assert {"slip: row 1x2: CID 8 is not defined", "slip: row 2: TID 9 is not defined"} < {
        *problems
    }
    first, _ = found.templates["1"].rows
    assert (first.requirement, first.vm) == ("U", ItemCount(1, None))
    assert (first.rows[0].relationship, first.rows[0].value_type) == ("HAS CONCEPT MOD", "CODE")


def test_groups_with_includes_lost_rows_and_no_table(read):
    include = para(f'<emphasis role="italic">Include {link("CID_7")}</emphasis>')
    found, problems = read(
        COLOURS,
        group(8, line(cell(include, colspan=4)), line("SCT", "123", "Blue", "T-A0001")),
        group(9, line("", "", include, ""), line("", "", "No code", ""), Type="Non-Extensible"),
        section("CID_10", "Tongues", para("See elsewhere.")),
    )
    closed, blue, partial, elsewhere = found.groups.values()
    assert (closed.extensible, closed.version, closed.listed) == (False, "20300101", True)
    assert (blue.includes, blue.codes) == (("7",), (Code("123", "SCT", "Blue"),))
    assert (partial.includes, partial.listed, elsewhere.listed) == (("7",), False, False)
    assert found.snomed["T-A0001"] == "123"
    assert problems == ["slip: the row 'No code' is no code and no include"]


@pytest.mark.parametrize("wrapped", [str, lambda codes: section("D.1", "Codes", codes)])
def test_annex_d_has_definitions_emphasis_and_notes_of_retirement(read, wrapped):
    def italic(text):
        return para(f'<emphasis role="italic">{text}</emphasis>')

    codes = table(
        "D-1",
        "Codes",
        TERM_HEADS,
        line('<para xml:id="DCM_1">1</para>', "Size", "Unlike the retired code 2.", ""),
        line(italic("2"), italic("Girth"), italic("Words."), italic("Retired. Replaced by 1")),
        line("3", "Span", para("Words.") + para("Retired"), ""),
        line("4", "Reach", f"<note>{para('Retired, see 1.')}</note>"),
        line("5", "Pensioner", "Retired from work.", ""),
    )
    terms = read(wrapped(codes))[0].terms
    assert terms["2"] == Term("Girth", retired=True)
    assert [value for value, term in terms.items() if not term.retired] == ["1", "5"]


def test_a_folder_without_the_part_keeps_it_and_one_with_it_replaces_it(tmp_path):
    folder = write_edition(tmp_path / "text", module(row("Rows")))
    assert import_edition(folder, facts={}).schema.dcmr == Dcmr()

    (folder / "part16.xml").unlink()
    shipped = import_edition(folder, facts={})
    assert "PS3.16" in shipped.kept
    assert shipped.schema.dcmr.templates["1500"].root

    (folder / "part16.xml").write_text(book(16, COLOURS), "utf-8")
    write_standard(import_edition(folder, facts={}).schema, tmp_path / "standard")
    (folder / "part16.xml").unlink()
    kept = import_edition(folder, facts={}, kept=tmp_path / "standard").schema
    assert (list(kept.dcmr.templates), list(kept.dcmr.groups)) == ([], ["7"])
    assert kept.dcmr == load_standard(tmp_path / "standard").dcmr
    assert kept.parts["PS3.16"] == "2031a"


def test_a_condition_and_a_constraint_may_name_what_comes_later_in_the_text(read):
    asks = item(1, required="MC", condition=f"IF {link('TID_2')} Row 1 is present")
    cells = item(1, kind="TABLE", values=f"COLUMN 1 VALUES = D{link('CID_7')}")
    first, second = read(template(1, asks), template(2, cells), COLOURS)[0].templates.values()
    assert first.rows[0].condition.required_if == 'present(row_of("2", "1"))'
    assert 'value_in(x, "7")' in second.rows[0].checks[0].require


def test_the_normative_sentences_of_a_template_are_listed_by_their_rows(read):
    described = table(None, "", (), line("Row 2", "It is small. It shall hum."))
    before = para("Widgets shall glow.") + f"<note>{para('It shall not.')}</note>{described}"
    rows = (
        item(1, required="MC", condition="IF Row 2 is present", values="Defaults to red"),
        item(2, kind="TEXT", condition="XOR Row 1", values="Up to two letters"),
    )
    dcmr, _ = read(f'<chapter label="A">{template(5, *rows, before=before)}</chapter>')
    texts = ("XOR Row 1", "Up to two letters", "It shall hum")
    assert dcmr.sentences == {
        "tid/5": {fingerprint("Widgets shall glow", {}): ""},
        "tid/5/1": {dcmr.templates["5"].rows[0].condition.sentence: "condition"},
        "tid/5/2": {fingerprint(each, {}): "" for each in texts},
    }
