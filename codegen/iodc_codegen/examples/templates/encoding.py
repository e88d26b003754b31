"""Lays a content tree out as the items of a data set."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from iodc_codegen.examples.templates import usual
from iodc_codegen.examples.values import uid
from iodc_codegen.interpreter.data import Content, Data
from iodc_codegen.interpreter.templates.tree import UNITS, VALUE, Item
from iodc_codegen.schema.dcmr.model import Code

_LONGEST_VALUE, _LONGEST_MEANING = 16, 64
_HOLDERS = {
    "MeasuredValueSequence": ("NumericValue", "FloatingPointValue", UNITS),
    "ReferencedSOPSequence": (
        *("ReferencedSOPClassUID", "ReferencedSOPInstanceUID", "ReferencedFrameNumber"),
        *("ReferencedSegmentNumber", "ReferencedWaveformChannels"),
    ),
    "TabulatedValuesSequence": ("NumberOfTableRows", "NumberOfTableColumns"),
}
_POINTS: Mapping[str, tuple[tuple[int, int, int], ...]] = {
    "POINT": ((1, 1, 0),),
    "POLYLINE": ((1, 1, 0), (2, 1, 0), (2, 2, 0), (1, 1, 0)),
    "POLYGON": ((1, 1, 0), (2, 1, 0), (2, 2, 0), (1, 1, 0)),
    "ELLIPSE": ((0, 1, 0), (4, 1, 0), (2, 0, 0), (2, 2, 0)),
    "ELLIPSOID": ((0, 1, 1), (4, 1, 1), (2, 0, 1), (2, 2, 1), (2, 1, 0), (2, 1, 2)),
}
_TWO_POINTS = ((1, 1, 0), (2, 1, 0))
_CELLS: Mapping[str, Content] = {"DT": usual.VALUES["DATETIME"]["DateTime"], "UC": usual.TEXTS[:1]}


class Encoding:
    """Of the items below one root: a report's, or else those of a sequence of content items."""

    def __init__(
        self,
        items: list[Item],
        is_report: bool = True,
        children: Callable[[Item], list[Item]] = Item.children,
    ) -> None:
        self._is_report = is_report
        self._children = children
        self._positions: dict[Item, tuple[int, ...]] = {}
        self._number(items, (1,))
        self.items = tuple(map(self._item, items))

    def _number(self, items: list[Item], above: tuple[int, ...]) -> None:
        for number, item in enumerate(items, 1):
            self._positions[item] = (*above, number)
            self._number(self._children(item), self._positions[item])

    def _item(self, item: Item) -> Data:
        data = attributes(item, self._is_report)
        if item.target:
            data["ReferencedContentItemIdentifier"] = self._positions.get(item.target, (1,))
        if below := tuple(map(self._item, self._children(item))):
            data["ContentSequence" if self._is_report else "ContentItemModifierSequence"] = below
        return data


def attributes(item: Item, is_report: bool = True) -> dict[str, Content]:
    """Without the items below it."""
    data = _coded(item.data)
    (kind,) = data.get("ValueType", ("",))
    if not is_report:
        data.pop("RelationshipType", None)
        data["ValueType"] = ("NUMERIC" if kind == "NUM" else kind,)
    elif item.slot:
        data.setdefault("RelationshipType", ("CONTAINS",))
    for sequence, keywords in _HOLDERS.items():
        is_nested = is_report or sequence != "MeasuredValueSequence"
        if is_nested and (inner := {each: data.pop(each) for each in keywords if each in data}):
            data[sequence] = (inner | _table(item) if item.columns else inner,)
    if "GraphicType" in data:
        points = _POINTS.get(data["GraphicType"][0], _TWO_POINTS)
        data["GraphicData"] = tuple(x for e in points for x in e[: 3 if kind == "SCOORD3D" else 2])
    if kind == "SCOORD3D":
        data.setdefault("ReferencedFrameOfReferenceUID", (uid("FrameOfReferenceUID"),))
    if kind == "TCOORD" and not {"ReferencedSamplePositions", "ReferencedDateTime"} & set(data):
        is_one = data["TemporalRangeType"][0] in ("POINT", "BEGIN", "END")
        data["ReferencedTimeOffsets"] = (1,) if is_one else (1, 2)
    return data


def _coded(data: Data) -> dict[str, Content]:
    return {
        keyword: (_code(its[0]),) if isinstance(its[0], Code) else its
        for keyword, its in data.items()
        if its
    }


def _code(code: Code) -> Data:
    return {
        "CodeValue" if len(code.value) <= _LONGEST_VALUE else "LongCodeValue": (code.value,),
        "CodingSchemeDesignator": (code.scheme,),
        "CodeMeaning": (code.meaning[:_LONGEST_MEANING].strip(),),
    }


def _table(item: Item) -> dict[str, Content]:
    """Cell by cell (PS3.3 C.18.10). A matrix is the identity."""
    columns = list(enumerate(item.used_columns(), 1))
    (rows,) = item.data["NumberOfTableRows"]
    return {
        "TableColumnDefinitionSequence": tuple(
            {"TableColumnNumber": (number,), **_coded(definition.data)}
            for number, (definition, _) in columns
        ),
        "CellValuesSequence": tuple(
            {
                "TableRowNumber": (row,),
                "TableColumnNumber": (number,),
                **_cell(*column, int(rows == 1 or row == number)),
            }
            for row in range(1, rows + 1)
            for number, column in columns
        ),
    }


def _cell(definition: Item, cell: Item, number: int) -> Data:
    data = dict(cell.data)
    (vr,) = data["SelectorAttributeVR"]
    if vr == "SQ":
        data[VALUE] = data.get(VALUE) or usual.FINDINGS[:1]
    else:
        data.setdefault(f"Selector{vr}Value", _CELLS.get(vr, (number,)))
        if vr not in _CELLS and not definition.code(UNITS):
            data[UNITS] = data.get(UNITS) or (usual.NO_UNITS,)
    return _coded(data)
