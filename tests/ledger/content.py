"""Builds the sparse content trees of template_cases/ (docs/testing.md) from a template's rows."""

import shlex

from pydicom import Dataset
from pydicom.datadict import dictionary_VR

from iodc_codegen.schema.dcmr.model import VALUE_TYPES, walk

VALUE_KEYWORDS = {
    "TEXT": "TextValue",
    "DATE": "Date",
    "DATETIME": "DateTime",
    "UIDREF": "UID",
    "CODE": "ConceptCodeSequence",
    "NUM": "NumericValue",
    "IMAGE": "ReferencedSOPClassUID",
    "COMPOSITE": "ReferencedSOPClassUID",
}
SHORT = {"concept": "ConceptNameCodeSequence", "units": "MeasurementUnitsCodeSequence"}
HOLDERS = {
    "NumericValue": "MeasuredValueSequence",
    "MeasurementUnitsCodeSequence": "MeasuredValueSequence",
    "Referenced": "ReferencedSOPSequence",
    "Selector": "TabulatedValuesSequence",
    "column2": "TabulatedValuesSequence",
}
MAMMOGRAM = "1.2.840.10008.5.1.4.1.1.1.2"


def build(dcmr, tid, text):
    """The data set, and whether it is itself the template's first item."""
    top, is_root = Dataset(), text.startswith("root ")
    above = [top]
    for line in filter(None, text.removeprefix("root ").splitlines()):
        depth = len(line) - len(line.lstrip(">"))
        name, *words = shlex.split(line[depth:])
        item = top if name == "top" or (is_root and not depth) else Dataset()
        if name in VALUE_TYPES:
            item.ValueType = name
        elif name != "top":
            _as_row(item, dcmr, *(name.split("/") if "/" in name else (tid, name)))
        for word in words:
            _say(item, word)
        if item is not top:
            del above[depth + (not is_root) :]
            above[-1].setdefault("ContentSequence", []).value.append(item)
            above.append(item)
    return top, is_root


def _as_row(item, dcmr, tid, number):
    row = next(row for _, row in walk(dcmr.templates[tid].rows) if row.number == number)
    if row.include:
        _as_row(item, dcmr, row.include, dcmr.templates[row.include].rows[0].number)
    elif not row.by_reference:
        item.ValueType = row.value_type.replace("NUMERIC", "NUM")
        if row.concept:
            item.ConceptNameCodeSequence = [_code(_some_code(dcmr, row.concept[0]))]
    if row.relationship:
        item.RelationshipType = row.relationship


def _some_code(dcmr, option):
    if option.code:
        return "^".join(option.code.key)
    group = dcmr.groups[option.name] if option.kind.endswith("CID") else None
    while group and not group.codes:
        group = dcmr.groups[group.includes[0]]
    return "^".join(group.codes[0].key) if group else f"{option.name[:16]}^99CASE"


def _code(text):
    value, scheme = text.split("^")
    return _item(CodeValue=value, CodingSchemeDesignator=scheme, CodeMeaning="a code")


def _item(**values):
    item = Dataset()
    item.update(values)
    return item


def _say(item, word):
    if word.startswith("@"):
        item.ReferencedContentItemIdentifier = [int(step) for step in word[1:].split(".")]
        return
    keyword, text = word.split("=") if "=" in word else (VALUE_KEYWORDS[item.ValueType], word)
    keyword = SHORT.get(keyword, keyword)
    if holder := next((each for key, each in HOLDERS.items() if keyword.startswith(key)), None):
        item = item.setdefault(holder, [Dataset()]).value[0]
    if keyword == "evidence":
        image = _item(ReferencedSOPClassUID=MAMMOGRAM, ReferencedSOPInstanceUID=text)
        study = _item(ReferencedSeriesSequence=[_item(ReferencedSOPSequence=[image])])
        item.CurrentRequestedProcedureEvidenceSequence = [study]
    elif keyword == "column2":
        column = _item(TableColumnNumber=2, ConceptNameCodeSequence=[_code(text)])
        item.TableColumnDefinitionSequence = [column]
    elif keyword.startswith("Selector"):
        item.CellValuesSequence = [
            _item(TableColumnNumber=number, **{keyword: _value(keyword, column)})
            for number, column in enumerate(text.split(";"), 1)
        ]
    else:
        setattr(item, keyword, _value(keyword, text))


def _value(keyword, text):
    vr = dictionary_VR(keyword)
    if vr == "SQ":
        return [_code(text) if "^" in text else Dataset()]
    convert = {"FL": float, "FD": float, "US": int}.get(vr, str)
    return text if vr == "UT" else [convert(each) for each in text.split(",")]
