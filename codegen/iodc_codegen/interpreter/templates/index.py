"""What a context group holds, and what a template holds."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from iodc_codegen.schema.dcmr.model import Code, Dcmr, walk

_SNOMED_RT = ("SRT", "SNM3", "99SDM")


class Index:
    def __init__(self, dcmr: Dcmr) -> None:
        self.dcmr = dcmr
        self._members: dict[str, Mapping[tuple[str, str], Code]] = {}
        self._held: dict[str, list[str]] = {}
        self._ways: dict[str, Mapping[str, tuple[str, ...]]] = {}
        self._closed: dict[str, bool] = {}

    def key(self, code: Code) -> tuple[str, str]:
        if code.scheme in _SNOMED_RT and code.value in self.dcmr.snomed:
            return self.dcmr.snomed[code.value], "SCT"
        return code.key

    def is_retired(self, code: Code) -> bool:
        if code.scheme == "DCM":
            return code.value in self.dcmr.terms and self.dcmr.terms[code.value].retired
        return self.key(code)[1] in _SNOMED_RT

    def members(self, cid: str) -> Mapping[tuple[str, str], Code]:
        if cid not in self._members:
            codes = (code for each in self._parts(cid) for code in self.dcmr.groups[each].codes)
            self._members[cid] = {self.key(code): code for code in codes}
        return self._members[cid]

    def is_closed(self, cid: str) -> bool:
        if cid not in self._closed:
            groups = [self.dcmr.groups[each] for each in self._parts(cid)]
            self._closed[cid] = bool(groups) and all(e.listed and not e.extensible for e in groups)
        return self._closed[cid]

    def has(self, cid: str, code: Code) -> bool | None:
        return self.key(code) in self.members(cid) or (False if self.is_closed(cid) else None)

    def held(self, tid: str) -> list[str]:
        """The template and all that it includes, the nearest first."""
        if tid not in self._held:
            known = self.dcmr.templates
            self._held[tid] = _closure(
                tid, known, lambda each: (row.include for _, row in walk(known[each].rows))
            )
        return self._held[tid]

    def way(self, tid: str, number: str) -> tuple[str, ...]:
        """The rows that a row is nested in, and the row."""
        if tid not in self._ways:
            self._ways[tid] = {
                row.number: tuple(each.number for each in (*above, row))
                for above, row in walk(self.dcmr.templates[tid].rows)
            }
        return self._ways[tid][number]

    def _parts(self, cid: str) -> list[str]:
        return _closure(cid, self.dcmr.groups, lambda each: self.dcmr.groups[each].includes)


def _closure(
    start: str, known: Mapping[str, object], step: Callable[[str], Iterable[str]]
) -> list[str]:
    found = [start] if start in known else []
    for each in found:
        found += [e for e in dict.fromkeys(step(each)) if e not in found and e in known]
    return found
