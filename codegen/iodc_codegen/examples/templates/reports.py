"""Puts content that follows a template into the example of an IOD."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from iodc_codegen.analysis.templates.uses import Invocation
from iodc_codegen.examples.draft import Draft
from iodc_codegen.examples.templates import usual
from iodc_codegen.examples.templates.draft import ContentDraft, Stock
from iodc_codegen.examples.templates.encoding import Encoding, attributes
from iodc_codegen.examples.templates.repair import settle
from iodc_codegen.examples.templates.search import presence
from iodc_codegen.examples.values import uid
from iodc_codegen.interpreter.data import Content, Data, Place, is_sequence
from iodc_codegen.interpreter.templates.audit import Fault
from iodc_codegen.interpreter.templates.tree import Item, Slot, all_items
from iodc_codegen.schema.dcmr.model import resource_and_identifier

_CLASS, _INSTANCE = "ReferencedSOPClassUID", "ReferencedSOPInstanceUID"
_EVIDENCE = "CurrentRequestedProcedureEvidenceSequence"


def sensible(stock: Stock, tid: str) -> tuple[ContentDraft, list[Fault]]:
    """The smallest content with the usual rows, and what it breaks."""
    content = ContentDraft(stock, tid, _is_usual)
    faults = settle(content)
    if not faults and not any(map(_says_something, all_items(content.top))):
        _add_observation(content)
    return content, faults


def _says_something(item: Item) -> bool:
    is_contained = item.data.get("RelationshipType") in (None, ("CONTAINS",))
    return is_contained and item.data.get("ValueType") != ("CONTAINER",)


def _add_observation(content: ContentDraft) -> None:
    """The nearest that the template has, and in a report a measurement if it has any."""
    stock, template = content.stock, content.top.template
    routes = stock.routes(template.id)
    if template.root:
        routes = sorted(routes, key=lambda route: stock.row(route).value_type != "NUM")
    for route in routes:
        for slot in content.enter(content.top, route) if stock.row(route).value_type else ():
            for item in slot.members or content.add(slot):
                if _says_something(item) and not settle(content, [presence(slot)]):
                    return


def _is_usual(slot: Slot) -> bool:
    if slot.source.include in usual.OBSERVERS and slot.parent and not slot.invocation.slot:
        rivals = (each for each in slot.parent.slots if each.source.include in usual.OBSERVERS)
        return len(slot.row.above) == 1 and next(rivals) is slot
    return slot.row.id in usual.ROWS


def put_report(draft: Draft, content: ContentDraft) -> None:
    """As the root and its content, with the evidence for what that refers to."""
    (root,) = content.top.items()
    if draft.layout.iod_id == "rendition_selection_document":
        _refer_to_flows(content)
    data = attributes(root) | {"ContentSequence": Encoding(root.children()).items}
    del data["RelationshipType"]
    resource, identifier = resource_and_identifier(content.top.template.id)
    data["ContentTemplateSequence"] = (
        {"MappingResource": (resource,), "TemplateIdentifier": (identifier,)},
    )
    series = tuple(
        {
            "SeriesInstanceUID": (uid("SeriesInstanceUID", its[0][_CLASS]),),
            "ReferencedSOPSequence": its,
        }
        for its in _by_class(data)
    )
    study = draft.top.data.get("StudyInstanceUID", (uid("StudyInstanceUID"),))
    data[_EVIDENCE] = series and ({"StudyInstanceUID": study, "ReferencedSeriesSequence": series},)
    for keyword, its in data.items():
        next(draft.put(draft.top, keyword, its or None))
    _admit(draft, data)


def put_sequences(draft: Draft, stock: Stock, invocation: Invocation) -> list[Fault]:
    """In place of the items that the sequence has. An empty one stays so."""
    *way, sequence = invocation.way
    holders = [draft.top]
    for keyword in way:
        holders = [item for holder in holders for item in holder.items(keyword)]
    for holder in (each for each in holders if each.data.get(sequence)):
        content, faults = sensible(stock, invocation.use.templates[0])
        if faults:
            return faults
        _put_items(draft, holder, sequence, Encoding(content.top.items(), is_report=False).items)
    return []


def _put_items(draft: Draft, holder: Place, sequence: str, items: Content) -> None:
    next(draft.put(holder, sequence, items))
    _admit(draft, {sequence: items})


def _refer_to_flows(content: ContentDraft) -> None:
    """A rendition selects real-time flows (PS3.3 A.35.21)."""
    flows = tuple(content.stock.classes("real_time_video_endoscopic_image")[:1])
    for item in all_items(content.top):
        if _CLASS in item.data:
            next(content.put(item, _CLASS, flows))


def _by_class(data: Data) -> Sequence[Content]:
    found: dict[Content, dict[Content, Data]] = {}
    for item in _items(data):
        if _INSTANCE in item:
            listed = {_CLASS: item[_CLASS], _INSTANCE: item[_INSTANCE]}
            found.setdefault(item[_CLASS], {})[item[_INSTANCE]] = listed
    return [tuple(each.values()) for each in found.values()]


def _admit(draft: Draft, data: Data) -> None:
    """The solver took facts as false, such as that a container has a heading."""
    for name, fact in draft.layout.schema.facts.items():
        if fact.asserted is None:
            next(draft.assume(name, None))
    if not all(item.get("CodeMeaning", ("",))[0].isascii() for item in _items(data)):
        next(draft.put(draft.top, "SpecificCharacterSet", ("ISO_IR 192",)))


def _items(data: Data) -> Iterator[Data]:
    yield data
    for content in filter(is_sequence, data.values()):
        for item in content:
            yield from _items(item)
