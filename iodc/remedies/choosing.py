"""Chooses the edits that mend a finding. A check and a fix both ask here, and so agree."""

from __future__ import annotations

from iodc import remedies
from iodc.dictionary import Dictionary
from iodc.findings import Finding
from iodc.item import Bulk, Instance, Item
from iodc.log import Log
from iodc.reading import vr as vrs
from iodc.reading.decode import decode
from iodc.reading.syntax import EXPLICIT_BIG
from iodc.reading.vr import is_blank
from iodc.remedies import edits, file_meta, texts
from iodc.remedies.edits import Edit, Way, items_along, way_of
from iodc.values.container import uid_in
from iodc.values.content import value_problems
from iodc.values.tags import expectation_for

_CHARSET = 0x00080005
_SOP_CLASS = 0x00080016
_LONGEST_SHORT_VALUE = 0xFFFE
_EMPTY_IS_A_STATEMENT = {
    "TIDOffset": None,  # PS3.3 Table C.7-16: the offset is 1.
    "ContrastBolusAgentDetected": None,  # Table C.7.16-13: the device cannot detect it.
    "RefractiveStateSequence": None,  # Table C.8.17.8-2: these three were not measured.
    "EmmetropicMagnification": None,
    "IntraOcularPressure": None,
    "MydriaticAgentSequence": None,  # The same table: an agent was used.
    "OverlayActivationLayer": None,  # Table C.11.7-1: the overlay is hidden.
    "ConceptualVolumeOptimizationPrecedence": None,  # Table C.36.6-1: it ranks last.
    "SegmentCharacteristicsPrecedence": None,  # Table C.36.8-1: the same.
    "ScopeOfInventorySequence": None,  # Table C.38.2-1: it covers all studies.
    "MeasuredValueSequence": None,  # Table C.18.1-1: there is no value, and a code says why.
    "Laterality": "HangingProtocolDefinitionSequence",  # Table C.23.1-1: it does not apply.
    "ReferencedImageSequence": "StructuredDisplayImageBoxSequence",  # C.11.17: the box is empty.
}
"""Where empty means more than "unknown", with the sequence in which it does; None for anywhere."""


class Remedies:
    def __init__(self, instance: Instance, dictionary: Dictionary) -> None:
        self._instance = instance
        self._dictionary = dictionary
        self._log = Log(dictionary)

    def name_for(self, finding: Finding) -> str | None:
        """None unless every place has its edits."""
        name = None
        for place in finding.places:
            if not (found := self.edits_for(finding, way_of(place))):
                return None
            name = name or found[0].remedy
        return name

    def edits_for(self, finding: Finding, way: Way) -> list[Edit]:
        """They are made together or not at all."""
        rule, tag, instance = finding.rule, finding.tag, self._instance
        if tag is None:
            return file_meta.header_edits(instance) if rule == "missing-header" else []
        along = self._items_to_change(way, tag)
        if not along:
            return []
        if rule == "group-length":
            return [Edit(edits.GROUP_LENGTH, way, tag, "UL", action="recount")]
        if rule in remedies.OF_FILE_META:
            return file_meta.element_edits(instance, tag)
        if not tag & 0xFFFF or self._dictionary.lookup(tag) is None:  # Private or unknown.
            return []
        if rule in remedies.TYPE2_MISSING:
            return self._added(way, tag, along)
        if rule in remedies.TYPE1_MISSING or rule == "retired-attribute":
            return self._succeeded(way, tag, along)
        if tag not in along[-1]:
            return []
        if rule in remedies.OF_VALUE:
            copied = file_meta.element_edits(instance, tag) if tag in file_meta.COPIES else []
            return self._reformed(rule, way, tag, along) or copied
        if rule == "wrong-vr" and finding.expected:
            return self._retyped(way, tag, along, tuple(map(str, finding.expected.values)))
        if rule == "not-allowed":
            return self._unbarred(finding, way, along[-1])
        return self._dropped(way, [tag], along[-1]) if finding.remedy == edits.DROP_EMPTY else []

    def _unbarred(self, finding: Finding, way: Way, item: Item) -> list[Edit]:
        """Of attributes that exclude each other, the finding may name the one with the value."""
        if finding.requirement.startswith("iod/"):  # It names just one of a module's attributes.
            return []
        own = self._dropped(way, [finding.tag or 0], item)
        # An alternative under the finding's own requirement is not itself at fault.
        if own or any(id_ == finding.requirement for *_, id_ in finding.alternatives):
            return own
        return self._dropped(way, [tag or 0 for _, tag, _, _ in finding.alternatives], item)

    def _dropped(self, way: Way, tags: list[int], item: Item) -> list[Edit]:
        if all(
            tag in item and is_blank(item[tag]) and self._may_be_empty(way, tag) for tag in tags
        ):
            return [Edit(edits.DROP_EMPTY, way, tag, action="drop") for tag in tags]
        return []

    def _items_to_change(self, way: Way, tag: int) -> list[Item]:
        """None within what is private, unknown, or a record of earlier changes."""
        root, meta = self._instance.root, self._instance.meta
        if tag >> 16 <= 2:
            is_in_meta = tag >> 16 == 2 and not way and tag not in root
            return [meta] if is_in_meta and meta is not None else []
        for sequence, _ in way:
            if sequence == edits.ORIGINAL_ATTRIBUTES or self._dictionary.lookup(sequence) is None:
                return []
        return items_along(root, way)

    def _may_be_empty(self, way: Way, tag: int) -> bool:
        """Whether the attribute, when empty, says no more than when absent."""
        keyword = self._dictionary.label(tag)
        if keyword not in _EMPTY_IS_A_STATEMENT:
            return tag not in vrs.PIXELS
        within = _EMPTY_IS_A_STATEMENT[keyword]
        return within is not None and not (way and self._dictionary.label(way[-1][0]) == within)

    def _added(self, way: Way, tag: int, along: list[Item]) -> list[Edit]:
        allowed = _likeliest_first(expectation_for(tag, self._dictionary).vrs, along)
        if tag in along[-1] or not allowed or not self._may_be_empty(way, tag):
            return []
        if not uid_in(along[0], _SOP_CLASS):  # The IOD is only the file meta's word.
            return []
        return [Edit(edits.ADD_EMPTY, way, tag, allowed[0])]

    def _reformed(self, rule: str, way: Way, tag: int, along: list[Item]) -> list[Edit]:
        vr, value = along[-1][tag]
        if vr not in vrs.TEXTS or not isinstance(value, bytes):
            return []
        remedy, new = texts.mended(vr, value)
        if new == value:
            return []
        faults = self._faults(tag, vr, new, along)
        if faults and (rule in faults or not faults <= self._faults(tag, vr, value, along)):
            return []
        return [Edit(remedy, way, tag, vr, new)]

    def _retyped(self, way: Way, tag: int, along: list[Item], to: tuple[str, ...]) -> list[Edit]:
        vr, value = along[-1][tag]
        for new in _likeliest_first(to, along):
            if is_blank((vr, value)):
                return [Edit(edits.VR, way, tag, new)]
            if {vr, new} == {"OB", "OW"} and self._reads_alike_as_words(value):
                return [Edit(edits.VR, way, tag, new, action="relabel")]
            if (written := self._converted(tag, tag, new, along)) is not None:
                return [Edit(edits.VR, way, tag, new, written)]
        return []

    def _reads_alike_as_words(self, value: object) -> bool:
        """Bytes and words differ only in big endian order (PS3.5 7.3)."""
        length = value.length if isinstance(value, Bulk) else None
        length = len(value) if isinstance(value, bytes) else length
        return self._instance.transfer_syntax != EXPLICIT_BIG and not (length or 0) % 2

    def _succeeded(self, way: Way, tag: int, along: list[Item]) -> list[Edit]:
        """`tag` is the retired attribute, or its successor."""
        item = along[-1]
        for old, new in self._dictionary.replacements.items():
            allowed = expectation_for(new, self._dictionary).vrs if tag in (old, new) else ()
            if old not in item or len(allowed) != 1:
                continue
            value = self._converted(old, new, allowed[0], along)
            dropped = Edit(edits.SUCCESSOR, way, old, action="drop")
            if value and new not in item:
                return [dropped, Edit(edits.SUCCESSOR, way, new, allowed[0], value)]
            if value and decode(item[new]) == decode((allowed[0], value)):
                return [dropped]
        return []

    def _converted(self, source: int, tag: int, new: str, along: list[Item]) -> bytes | None:
        """The value of `source`, as a faultless one of `tag` with the VR `new`."""
        from iodc.remedies.retyping import retyped

        vr, value = along[-1][source]
        written = retyped(vr, value, new) if isinstance(value, bytes) else None
        if written is None or (len(written) > _LONGEST_SHORT_VALUE and new not in vrs.LONG_HEADER):
            return None
        return None if self._faults(tag, new, written, along) else written

    def _faults(self, tag: int, vr: str, value: bytes, along: list[Item]) -> set[str]:
        declared = next((item[_CHARSET] for item in reversed(along) if _CHARSET in item), None)
        charset = tuple(map(str, (declared and decode(declared)) or ()))
        vm = expectation_for(tag, self._dictionary, in_meta=True).vm
        problems = value_problems(tag, vr, value, vm, charset, self._log)
        return {rule.id for rule, _ in problems if rule.severity == "error"}


def _likeliest_first(allowed: tuple[str, ...], along: list[Item]) -> list[str]:
    """Of US and SS, that of the pixels; of OB and OW, that which any transfer syntax takes."""
    sign = along[-1].get(vrs.PIXEL_REPRESENTATION) or along[0].get(vrs.PIXEL_REPRESENTATION)
    first = ("OW", "SS" if sign is not None and decode(sign) == (1,) else "US")
    return sorted(allowed, key=lambda vr: vr not in first)
