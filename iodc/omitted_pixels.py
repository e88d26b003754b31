"""Stands in for the pixel data that a caller says was left out."""

from __future__ import annotations

from collections.abc import Iterator

from iodc.dictionary import Dictionary
from iodc.findings import Report
from iodc.item import Bulk, Element, Instance
from iodc.reading.vr import PIXEL_DATA, PIXELS, implied_vr
from iodc.runtime import Iod


def completions(instance: Instance, iod: Iod, dictionary: Dictionary) -> Iterator[Instance]:
    """Each data set that it may have been cut from, the likeliest first. Lengths are unknown."""
    if PIXELS.isdisjoint(instance.root):
        syntax = dictionary.transfer_syntaxes.get(instance.transfer_syntax or "")
        forms = (syntax.pixels,) if syntax else ("native", "encapsulated")
        for tag in sorted(PIXELS & iod.tags, reverse=True):
            if "encapsulated" in forms and tag == PIXEL_DATA:
                yield _with(instance, tag, ("OB", Bulk(None, encapsulated=True)))
            if "native" in forms:
                yield _with(instance, tag, (implied_vr(tag, dictionary), Bulk(None)))
    yield instance


def unlikeliness(report: Report) -> tuple[bool, int, int]:
    """Ranks the reports of the completions."""
    errors = [finding.tag for finding in report.findings if finding.severity == "error"]
    return not PIXELS.isdisjoint(errors), len(errors), len(report.findings)


def _with(instance: Instance, tag: int, element: Element) -> Instance:
    return instance._replace(root={**instance.root, tag: element})
