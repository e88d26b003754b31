"""The texts that mutations start from. Their sentences are invented."""

SENTENCES = [
    "Required if Rows (0028,0010) is present and has a value greater than 1.",
    "Required if Value 1 of Image Type (0008,0008) is ORIGINAL or MIXED, and Station Name "
    "(0008,1010) is absent. May be present otherwise.",
    'Required if Modality (0008,0060) is not "OT" or if Columns (0028,0011) equals 4. '
    "Shall not be present otherwise.",
    "Required if Frame Type (0008,9007) Value 2 of this frame is SECONDARY.",
    "Required if the General Image Module is present. May be present if Rows (0028,0010) is 2.",
    "One or more Items shall be included in this Sequence.",
    "C - Required if either Rows (0028,0010) or Columns (0028,0011) is present.",
    "Enumerated Values for Value 2 if Modality (0008,0060) is OT:",
]

ARCHIVE_PROFILE = """\
version: 1
name: Archive
iods: [ct_image, comprehensive_sr]
let:
  is_ct: Modality == "CT"
attributes:
  - keyword: TransferSyntaxUID
    enumerated: [1.2.840.10008.1.2.1]
  - keyword: PatientID
    pattern: P-[0-9]+
    severity: warning
    message: is {this}
  - keyword: StudyDate
    checks: this >= "2020" and this <= today()
anywhere:
  - keyword: [OperatorsName, "(50xx,xxxx)", private]
    forbidden_if: is_ct
  - keyword: ReferencedImageSequence
    attributes:
      - keyword: ReferencedFrameNumber
        type: 1
rules:
  - id: archive-comments
    message: has {count(this)} values
    anywhere: true
    once: true
    hide_values: true
    keyword: [ImageComments, StudyComments]
    require: empty(this)
instance_rules:
  - id: archive-accession
    summary: Two studies have one number
    demand: one_to_one
    group_by: "*"
    keyword: AccessionNumber
    per: StudyInstanceUID
context_groups:
  99SITE_1:
    name: Results
    codes:
      - (PASS, 99SITE, "Passed")
templates:
  99SITE_1:
    name: Report
    root: true
    rows:
      - row: 1
        type: CONTAINER
        concept: DCID 99SITE_1
        requirement: M
root_template: 99SITE_1
"""

PROFILE = """\
version: 1
name: Site
iods: [ct_image, enhanced_mr_image, site_mr]
facts:
  patient_is_animal: false
dictionary:
  SiteDose: {tag: "(0029,xx10)", creator: SITE, vr: DS, vm: 1}
attributes:
  - keyword: InstitutionName
    type: 1
  - keyword: PatientSex
    enumerated: [F, M]
  - keyword: SiteDose
    type: 1C
    required_if: Modality == "CT"
    otherwise: allowed
    checks: this > 0
  - keyword: ReferencedStudySequence
    items: 1
tables:
  - table: pixel_measures
    attributes:
      - keyword: PixelMeasuresSequence
        attributes:
          - keyword: SliceThickness
            checks: this <= 3
modules:
  - module: clinical_trial_subject
    usage: M
rules:
  - id: site-square
    message: the image has {Rows} rows
    keyword: Rows
    require: Rows == Columns
new_tables:
  site_dose:
    kind: module
    name: Site Dose
    attributes:
      - keyword: SiteDose
        type: 3
new_iods:
  site_mr:
    name: Site MR Image
    based_on: enhanced_mr_image
    modules:
      - {module: site_dose, entity: Image, usage: U}
sop_classes:
  - {uid: 2.25.7001, name: Site MR Storage, iod: site_mr}
"""

PROPOSAL = """\
Correction Number CP-9001
Log Summary: Demand the name of the station
Name of Standard
PS3.3, PS3.6 2025e
Correction Wording:

Amend DICOM PS3.3 as follows:

Table C.7-8. General Equipment Module Attributes

Attribute Name\tTag\tType\tAttribute Description
Station Name\t(0008,1010)\t~~3~~ <u>1C</u>\tA name. <u>Required if Rows (0028,0010) is present.</u>
<u>Referenced Study Sequence</u>\t<u>(0008,1110)</u>\t<u>3</u>\t<u>Only one Item is permitted.</u>
<u>>Code Value</u>\t<u>(0008,0100)</u>\t<u>1</u>\t<u>A code. Enumerated Values: A B</u>
~~Gantry ID~~\t~~(0018,1008)~~\t~~3~~\t~~A number.~~

Table A.3-1. CT Image IOD Modules

IE\tModule\tReference\tUsage
Image\tDevice\tC.7.6.12\t~~U~~ <u>M</u>

Amend DICOM PS3.6 as follows:

Table 6-1. Registry of DICOM Data Elements

Tag\tName\tKeyword\tVR\tVM\t
(0018,1008)\tGantry ID\tGantryID\tLO\t1\t<u>RET</u>
<u>(0018,7777)</u>\t<u>Widget Size</u>\t<u>WidgetSize</u>\t<u>US</u>\t<u>1-n</u>
"""


def _row(*cells: str, element: str = "td") -> str:
    return "<tr>" + "".join(f"<{element}><para>{c}</para></{element}>" for c in cells) + "</tr>"


def _table(number: str, caption: str, heads: str, *rows: str) -> str:
    return (
        f'<section label="{number}" xml:id="sect_{number}"><title>{caption}</title>'
        f'<table label="{number}-1" xml:id="table_{number}-1"><caption>{caption}</caption>'
        f"<thead>{_row(*heads.split('|'), element='th')}</thead>"
        f"<tbody>{''.join(rows)}</tbody></table></section>"
    )


def _book(part: int, *tables: str) -> str:
    return (
        f'<book xmlns="http://docbook.org/ns/docbook"><subtitle>DICOM PS3.{part} 2031a</subtitle>'
        f"<chapter>{''.join(tables)}</chapter></book>"
    )


_ATTRIBUTES = "Attribute Name|Tag|Type|Attribute Description"
_TERMS = (
    "<variablelist><title>Enumerated Values:</title><varlistentry><term>0001H</term>"
    "<listitem><para/></listitem></varlistentry></variablelist>"
)
_INCLUDE = '<tr><td colspan="4"><para>&gt;Include <xref linkend="table_C.2-1"/></para></td></tr>'
DOCBOOK = {
    "part03.xml": _book(
        3,
        _table(
            "A.1",
            "Widget Image IOD Modules",
            "IE|Module|Reference|Usage",
            _row("Image", "Widget", '<xref linkend="sect_C.1"/>', SENTENCES[6]),
        ),
        _table(
            "C.1",
            "Widget Module Attributes",
            _ATTRIBUTES,
            _row("Rows", "(0028,0010)", "1", "A height." + _TERMS),
            _row("Columns", "(0028,0011)", "1C", SENTENCES[0]),
            _row("Referenced Study Sequence", "(0008,1110)", "3", SENTENCES[5]),
            _INCLUDE,
        ),
        _table(
            "C.2", "Knob Macro Attributes", _ATTRIBUTES, _row("Rows", "(0028,0010)", "2", "Any.")
        ),
    ),
    "part04.xml": _book(
        4,
        _table(
            "B.5",
            "Standard SOP Classes",
            "SOP Class Name|SOP Class UID|IOD Specification",
            _row("Widget Storage", "1.2.3", '<olink targetdoc="PS3.3" targetptr="sect_A.1"/>'),
        ),
    ),
    "part06.xml": _book(
        6,
        _table(
            "6",
            "Registry of DICOM Data Elements",
            "Tag|Name|Keyword|VR|VM|",
            _row(
                "(0008,1110)", "Referenced Study Sequence", "ReferencedStudySequence", "SQ", "1", ""
            ),
            _row("(0028,0010)", "Rows", "Rows", "US", "1", ""),
            _row("(0028,0011)", "Columns", "Columns", "US", "1", "RET"),
        ),
    ),
}
