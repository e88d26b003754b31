"""Builds small editions in the standard's markup. All their sentences are invented."""

from xml.sax.saxutils import escape

from pydicom import datadict

from iodc_codegen.docbook import import_edition

ATTRIBUTE_HEADS = ("Attribute Name", "Tag", "Type", "Attribute Description")
IOD_HEADS = ("IE", "Module", "Reference", "Usage")
GROUP_HEADS = ("Functional Group Macro", "Section", "Usage")
KEYWORDS = """
    SOPClassUID SOPInstanceUID ImageType FrameType Modality EquipmentModality Rows Columns
    BitsAllocated BitsStored PixelRepresentation PatientSex PatientPosition StationName
    FrameIncrementPointer FrameTime ReferencedStudySequence ReferencedImageSequence CodeValue
    SharedFunctionalGroupsSequence PixelMeasuresSequence SliceThickness ReferencedFrameNumbers
""".split()  # noqa: SIM905


def cell(content, **spans):
    attributes = "".join(f' {name}="{count}"' for name, count in spans.items())
    return f"<td{attributes}>{content if content.startswith('<') else para(content)}</td>"


def para(text):
    return f"<para>{text}</para>"


def line(*cells):
    return f"<tr>{''.join(c if c.startswith('<td') else cell(c) for c in cells)}</tr>\n"


def table(number, caption, heads, *lines):
    head = "".join(f"<th>{para(each)}</th>" for each in heads)
    return (
        f'<table label="{number}" xml:id="table_{number}"><caption>{caption}</caption>'
        f"<thead><tr>{head}</tr></thead>\n<tbody>{''.join(lines)}</tbody></table>"
    )


def section(number, title, *content):
    return (
        f'<section label="{number}" xml:id="sect_{number}"><title>{title}</title>'
        f"{''.join(content)}</section>\n"
    )


def xref(target):
    return f'<xref linkend="{target}" xrefstyle="select: label"/>'


def tag(keyword):
    number = datadict.tag_for_keyword(keyword)
    return f"({number >> 16:04X},{number & 0xFFFF:04X})"


def named(keyword):
    return f"{datadict.dictionary_description(keyword)} {tag(keyword)}"


def row(keyword, type="3", text="Some words.", depth=0):
    name = "&gt;" * depth + escape(datadict.dictionary_description(keyword))
    return line(name, tag(keyword), type, text)


def include(number, after="", depth=0):
    return line(cell(f"{'&gt;' * depth}Include {xref(f'table_{number}')}{after}", colspan=4))


def terms(title, *values):
    entries = "".join(
        f"<varlistentry><term>{each}</term><listitem><para/></listitem></varlistentry>"
        for each in values
    )
    return f"<variablelist><title>{title}</title>{entries}</variablelist>"


def attributes(number, name, *rows):
    """A section with one table. The name ends in "Module" or "Macro"."""
    return section(number, name, table(f"{number}-1", f"{name} Attributes", ATTRIBUTE_HEADS, *rows))


def module(*rows):
    return attributes("C.1", "Widget Module", *rows)


def use(name, number, usage="M", entity=("Image",)):
    return line(*entity, name, para(xref(f"sect_{number}")), usage)


def iod(*uses, name="Widget Image", number="A.1", more=""):
    uses = uses or (use("Widget", "C.1"),)
    modules = table(f"{number}-1", f"{name} IOD Modules", IOD_HEADS, *uses)
    return section(number, f"{name} IOD", section(f"{number}.3", "Modules", modules), more)


def sop_class(name="Gadget Storage", uid="1.2.3", number="A.1"):
    return line(name, uid, para(f'<olink targetdoc="PS3.3" targetptr="sect_{number}"/>'))


def element(keyword):
    vr, vm, name, retired, _ = datadict.get_entry(keyword)
    return line(tag(keyword), escape(name), keyword, vr, vm, "RET (2020a)" if retired else "")


def book(part, content, edition="2031a"):
    return (
        '<?xml version="1.0" encoding="utf-8"?>\n<book xmlns="http://docbook.org/ns/docbook">'
        f"<subtitle>DICOM PS3.{part} {edition} - Test</subtitle>"
        f"<chapter>{content}</chapter></book>"
    )


def write_edition(folder, *sections, iods=None, classes=None, elements=(), edition="2031a"):
    class_heads = ("SOP Class Name", "SOP Class UID", "IOD Specification")
    element_heads = ("Tag", "Name", "Keyword", "VR", "VM", "")
    parts = {
        3: (iods or iod()) + "".join(sections),
        4: table("B.5-1", "Classes", class_heads, *(classes or [sop_class()])),
        6: table("6-1", "Registry", element_heads, *map(element, KEYWORDS), *elements),
        16: "",  # Else the shipped one is kept, whose 1,800 files cost seconds to write.
    }
    folder.mkdir(parents=True, exist_ok=True)
    for part, content in parts.items():
        (folder / f"part{part:02}.xml").write_text(book(part, content, edition), encoding="utf-8")
    return folder


def imported(folder, *sections, **options):
    return import_edition(write_edition(folder, *sections, **options), facts={})


def messages(result, kind):
    return [each.message for each in result.problems if each.kind == kind]
