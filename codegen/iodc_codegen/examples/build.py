"""Builds a smallest valid data set for an IOD, and from it the example."""

from __future__ import annotations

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
from iodc_codegen.interpreter.audit import Fault
from iodc_codegen.interpreter.evaluator import Spot
from iodc_codegen.interpreter.layout import Layout
from iodc_codegen.schema.model import Schema


class NoExampleError(IodcError):
    """The search found no data set that meets all the demands of an IOD."""

    def __init__(self, iod: str, faults: list[Fault]) -> None:
        listed = "; ".join(map(str, faults[:5]))
        super().__init__(f"found no valid {iod} data set; these demands conflict: {listed}")


class Builder:
    """Keeps what it has worked out about one schema."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.analysis = Analysis(schema)
        self._layouts: dict[str, Layout] = {}
        self._drafts: dict[tuple[str, str | None], tuple[Draft, list[Fault]]] = {}
        self._finished: dict[tuple[str, str | None], Draft] = {}

    def layout(self, iod: str) -> Layout:
        if iod not in self._layouts:
            self._layouts[iod] = Layout(self.analysis, self.schema.iods[iod])
        return self._layouts[iod]

    def example(self, iod: str, sop_class: str | None = None) -> Dataset:
        if (iod, sop_class) not in self._finished:
            draft, faults = self.draft(iod, sop_class)
            if faults:
                raise NoExampleError(self.schema.iods[iod].name, faults)
            finish(draft, identity(draft, sop_class))
            self._finished[iod, sop_class] = draft
        draft = self._finished[iod, sop_class]
        return to_dataset(draft.top.data, draft.layout)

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
