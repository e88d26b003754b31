"""An invented edition with sentences in a row, in a module's section and in an IOD's."""

import re

from tests.codegen.docbook import books as b

MORE = """
    BeamSequence BeamNumber BeamName NumberOfControlPoints ControlPointSequence ControlPointIndex
    CumulativeMetersetWeight FinalCumulativeMetersetWeight ReferencedBeamNumber HighBit ContourData
    NumberOfContourPoints ViewCodeSequence WindowCenter WindowWidth OperatorsName StudyID
""".split()  # noqa: SIM905
ROWS = """
    SOPClassUID Modality ImageType Rows Columns BitsStored HighBit StationName OperatorsName
    ReferencedBeamNumber ReferencedFrameNumbers NumberOfContourPoints ContourData ViewCodeSequence
    >CodeValue BeamSequence >BeamNumber >BeamName >FinalCumulativeMetersetWeight
    >NumberOfControlPoints >ControlPointSequence >>ControlPointIndex >>CumulativeMetersetWeight
""".split()  # noqa: SIM905


def worded(text):
    """`{Keyword}` stands for the attribute's name and tag."""
    return re.sub(r"\{(\w+)\}", lambda found: b.named(found[1]), text)


def edition(folder, rows=(), explained="", constraints="", title="Remarks", **options):
    """`rows` gives the descriptions of some rows, by keyword."""
    texts = dict(rows)
    lines = [
        b.row(keyword, "3", worded(texts.get(keyword, "Some words.")), each.count(">"))
        for each in ROWS
        for keyword in [each.lstrip(">")]
    ]
    table = b.table("C.7-1", "Widget Module Attributes", b.ATTRIBUTE_HEADS, *lines)
    widget = b.section("C.7", "Widget Module", table, b.section("C.7.1", title, _body(explained)))
    window = b.attributes("C.8", "Window Module", b.row("WindowCenter", "1"), b.row("WindowWidth"))
    more = b.section("A.7.4", "Content Constraints", _body(constraints))
    b.write_edition(
        folder,
        widget,
        window,
        b.section("C.9", "Chores", b.para("Each chore shall be done.")),
        iods=b.iod(b.use("Widget", "C.7"), number="A.7", more=more),
        classes=[b.sop_class(number="A.7")],
        elements=[b.element(each) for each in MORE],
        **options,
    )
    part = folder / "part03.xml"
    part.write_text(part.read_text().replace("<chapter>", '<chapter label="C">'))
    return folder


def listing(lead, *entries):
    items = "".join(f"<listitem>{b.para(each)}</listitem>" for each in entries)
    return f"{b.para(lead)}<itemizedlist>{items}</itemizedlist>"


def _body(text):
    return worded(text if text.startswith("<") else b.para(text))
