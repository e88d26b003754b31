"""Builds a smallest valid data set for an IOD, and from it the example."""

from __future__ import annotations

from collections.abc import Sequence

from pydicom.dataset import Dataset
from pydicom.uid import MediaStorageDirectoryStorage

from iodc.errors import IodcError
from iodc_codegen.analysis import Analysis
from iodc_codegen.conditions import nodes as n
from iodc_codegen.conditions.nodes import here
from iodc_codegen.examples.classes import own_classes
from iodc_codegen.examples.datasets import to_dataset
from iodc_codegen.examples.draft import Draft
from iodc_codegen.examples.finish import finish
from iodc_codegen.examples.repair import Goal, settle
from iodc_codegen.examples.search import Aim
from iodc_codegen.examples.shrink import shrink
from iodc_codegen.examples.templates.draft import Stock
from iodc_codegen.examples.templates.reports import put_report, put_sequences, sensible
from iodc_codegen.interpreter.audit import Fault
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.interpreter.setting import Spot
from iodc_codegen.schema.model import Schema

_GENERAL_REPORTS = ("basic_text_sr", "enhanced_sr", "comprehensive_sr", "comprehensive_3d_sr")
"""Each allows more content than the one before."""


class NoExampleError(IodcError):
    """The search found no data set that meets all the demands of an IOD."""

    def __init__(self, iod: str, faults: Sequence[object]) -> None:
        listed = "; ".join(map(str, faults[:5]))
        super().__init__(f"found no valid {iod} data set; these demands conflict: {listed}")


class Builder:
    """Keeps what it has worked out about one schema."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.analysis = Analysis(schema)
        self.stock = Stock(schema)
        self._layouts: dict[str, Layout] = {}
        self._drafts: dict[tuple[str, str | None], tuple[Draft, list[Fault]]] = {}
        self._finished: dict[tuple[str, str | None], Draft] = {}

    def layout(self, iod: str) -> Layout:
        if iod not in self._layouts:
            self._layouts[iod] = Layout(self.analysis, self.schema.iods[iod])
        return self._layouts[iod]

    def example(self, iod: str, sop_class: str | None = None) -> Dataset:
        if (iod, sop_class) not in self._finished:
            self._finished[iod, sop_class] = self._with_templates(iod, sop_class)
        draft = self._finished[iod, sop_class]
        return to_dataset(draft.top.data, draft.layout)

    def report(self, tid: str) -> Dataset:
        """Of a root template, in the IOD that `iod_of` names."""
        draft = self._with_templates(self.iod_of(tid), None, tid)
        return to_dataset(draft.top.data, draft.layout)

    def iod_of(self, tid: str) -> str:
        """The IOD that PS3.3 names for a root template, or the simplest that allows its content."""
        for use in self.schema.dcmr.uses:
            if tid in use.templates and not use.within and use.iods:
                return use.iods[0]
        content, _ = sensible(self.stock, tid)
        faults: list[Fault] = []
        for iod in (each for each in _GENERAL_REPORTS if each in self.schema.iods):
            draft, _ = self.draft(iod)
            put_report(draft, content)
            found = draft.audit.faults(draft.top)
            if not (faults := [each for each in found if each.spot.place.sequences]):
                return iod
        raise NoExampleError(f"TID {tid}", faults)

    def _with_templates(self, iod: str, sop_class: str | None, tid: str = "") -> Draft:
        """`tid` takes the place of the IOD's own root template."""
        name = self.schema.iods[iod].name
        draft, faults = self.draft(iod, sop_class)
        if faults:
            raise NoExampleError(name, faults)
        goals = identity(draft, sop_class)
        finish(draft, goals)
        mark = len(draft.trail)
        for invocation in self.analysis.template_uses.of_iod(self.schema.iods[iod]):
            if not invocation.way:
                tid = tid or invocation.use.templates[0]
            elif broken := put_sequences(draft, self.stock, invocation):
                raise NoExampleError(name, broken)
        if tid:
            content, broken = sensible(self.stock, tid)
            if broken:
                raise NoExampleError(f"TID {tid}", broken)
            put_report(draft, content)
        if len(draft.trail) > mark and (faults := settle(draft, goals)):
            raise NoExampleError(name, faults)
        return draft

    def draft(self, iod: str, sop_class: str | None = None) -> tuple[Draft, list[Fault]]:
        """A smallest data set to edit, without the usual attributes, and what it breaks."""
        if (iod, sop_class) not in self._drafts:
            self._drafts[iod, sop_class] = _smallest(self.layout(iod), sop_class)
        draft, faults = self._drafts[iod, sop_class]
        return Draft(draft.layout, draft), faults


def identity(draft: Draft, sop_class: str | None = None) -> list[Goal]:
    """A data set must keep a SOP class of its IOD."""
    uids = [sop_class] if sop_class else draft.layout.sop_classes
    if not _names_its_class(draft.layout):
        return []
    listed = n.Compare("in", here("SOPClassUID"), n.Group(tuple(map(n.Constant, uids))))
    return [Goal(listed, Aim(True), Spot(draft.top))] if uids else []


def _names_its_class(layout: Layout) -> bool:
    """A directory does so in its file meta alone."""
    return layout.sop_classes != [MediaStorageDirectoryStorage]


def _smallest(layout: Layout, sop_class: str | None) -> tuple[Draft, list[Fault]]:
    draft = Draft(layout)
    sop_class = sop_class or next(iter(own_classes(layout.schema, layout.iod_id)), None)
    if sop_class and _names_its_class(layout):
        next(draft.put(draft.top, "SOPClassUID", (sop_class,)))
    goals = identity(draft, sop_class)
    faults = settle(draft, goals)
    if not faults:
        shrink(draft, goals)
    return draft, faults
