"""Small templates, compiled as the standard's are, and content to hold against them."""

import itertools
from dataclasses import replace

from pydicom import Dataset

from iodc.log import Log
from iodc.packages import load_package
from iodc.reading import read
from iodc.templates.check import check_content
from iodc_codegen.analysis import Analysis
from iodc_codegen.emit.codes import code_modules
from iodc_codegen.emit.content import template_modules
from iodc_codegen.schema.dcmr.model import Code, ContextGroup, Dcmr, Term
from iodc_codegen.schema.dcmr_yaml import parse
from iodc_codegen.schema.model import DataElement, Schema
from iodc_codegen.schema.yaml_reader import parse_yaml
from iodc_validators import tags
from iodc_validators.dictionary import DICTIONARY

_NUMBERS = itertools.count()
_KEYWORDS = (
    "NumericValue TextValue GraphicType ConceptCodeSequence CompletionFlag SelectorAttributeVR"
)
_SIDES = (Code("L", "T", "Left"), Code("7771000", "SCT", "Left"))
DCMR = Dcmr(
    groups={
        "1": ContextGroup("1", "Closed", _SIDES, includes=("2",), extensible=False),
        "2": ContextGroup("2", "Included", (Code("R", "T", "Right"),), ("1",), extensible=False),
        "3": ContextGroup("3", "Open", (Code("a", "T", "A"), Code("b", "T", "B"))),
        "4": ContextGroup("4", "Without a table", extensible=False, listed=False),
        "43": ContextGroup("43", "Failures", (Code("fail", "T", "Failure"),)),
        "44": ContextGroup("44", "Unknowns", (Code("unknown", "T", "Unknown"),)),
    },
    terms={"old": Term("Name of a", retired=True), "gone": Term("Other", retired=True)},
    snomed={"G-A101": "7771000", "T-04000": "76752008"},
)


def ev(value):
    return f"'EV ({value}, T, \"Name of {value}\")'"


def row(number, value_type, concept=None, requirement="U", *rows, **more):
    """A number for `value_type` is an include."""
    keys = {"row": number, "include" if isinstance(value_type, int) else "type": value_type}
    keys["requirement"] = requirement
    if concept:
        keys["concept"] = concept if " " in concept or "$" in concept else ev(concept)
    if not isinstance(value_type, int):
        keys["relationship"] = "CONTAINS"
    keys |= {key: f"'{e}'" if key.endswith("_if") else e for key, e in more.items()}
    keys |= {"rows": f"[{', '.join(rows)}]"} if rows else {}
    return "{" + ", ".join(f"{key}: {value}" for key, value in keys.items()) + "}"


def template(*rows, extensible=False, ordered=False):
    return f"{{name: T, extensible: {extensible}, ordered: {ordered}, rows: [{', '.join(rows)}]}}"


class Compiled:
    """The first template is TID 1, the second TID 2, and so on."""

    def __init__(self, folder, *templates):
        parsed = {
            str(number): parse.parse_template(str(number), parse_yaml(text).entries())
            for number, text in enumerate(templates, 1)
        }
        dictionary = {each: DataElement("", each, "", "", "") for each in _KEYWORDS.split()}
        schema = Schema("2024c", dictionary, {}, {}, (), dcmr=replace(DCMR, templates=parsed))
        files = code_modules(schema.dcmr) | template_modules(Analysis(schema))
        files["__init__.py"], files["iods/__init__.py"] = "INTERFACE = 2", ""
        files["tags.py"] = "\n".join(f"{each} = {getattr(tags, each)}" for each in dictionary)
        folder /= f"package_{next(_NUMBERS)}"
        for name, text in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text)
        self.package = load_package(folder)

    def findings(self, *items, show_values=False, **top):
        log = Log(DICTIONARY, show_values=show_values)
        root = read(item("CONTAINER", "root", *items, **top), Log(DICTIONARY)).root
        self.checked = check_content(self.package, root, "1", log)
        return log.findings()

    def __call__(self, *items, **top):
        """Each finding as "TID/row/aspect"; warnings are marked with "?" and notes with "!"."""
        marks = {"error": "", "warning": "?", "note": "!"}
        found = self.findings(*items, **top)
        return sorted(marks[e.severity] + e.requirement.removeprefix("tid/") for e in found)

    def rows(self, *items):
        """The row of each outermost item, for content without a fault."""
        assert self(*items) == []
        slots = (each.slot for each in self.checked.outcomes[0].reading.matches)
        return [each and f"{each.owner.template.id}/{each.row.number}" for each in slots]


def code(text, meaning="Any words"):
    value, _, scheme = text.partition("^")
    made = Dataset()
    made.CodeValue, made.CodingSchemeDesignator, made.CodeMeaning = value, scheme or "T", meaning
    return made


def item(value_type, concept=None, *children, relationship="CONTAINS", value=None, **attributes):
    made = Dataset()
    made.RelationshipType = relationship
    if value_type:
        made.ValueType = value_type
    if concept:
        made.ConceptNameCodeSequence = [code(concept)]
    if value:
        made.ConceptCodeSequence = [code(value)]
    if children:
        made.ContentSequence = list(children)
    for keyword, each in attributes.items():
        setattr(made, keyword, each)
    return made


def text(concept, *children, **more):
    return item("TEXT", concept, *children, **more)


def coded(concept, value, *children, **more):
    return item("CODE", concept, *children, value=value, **more)


def box(concept, *children, **more):
    return item("CONTAINER", concept, *children, **more)


def number(concept, value=1, units="mm", **more):
    measured = Dataset()
    measured.NumericValue, measured.MeasurementUnitsCodeSequence = value, [code(units)]
    return item("NUM", concept, MeasuredValueSequence=[measured], **more)


def reference(*position, relationship="CONTAINS"):
    return item(None, relationship=relationship, ReferencedContentItemIdentifier=list(position))
