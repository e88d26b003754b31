"""Which rows an IOD has for which items, and which of its modules a data set shows."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import AttributeRow, Level, UseRow
from iodc_codegen.interpreter.data import PER_FRAME, SHARED, Place
from iodc_codegen.schema.code_uses import with_included
from iodc_codegen.schema.dcmr.model import Code
from iodc_codegen.schema.model import DataElement, Iod


class Layout:
    def __init__(self, analysis: Analysis, iod: Iod) -> None:
        self.analysis = analysis
        self.schema = analysis.schema
        self.iod = iod
        self.iod_id = iod.id
        self.modules = analysis.modules(iod.id)
        self.groups = analysis.groups(iod.id)
        self.sop_classes = [each.uid for each in self.schema.sop_classes if each.iod == iod.id]
        self._rows: dict[tuple[str, ...], dict[str, list[AttributeRow]]] = {}
        self._groups: dict[str, tuple[dict[tuple[str, str], Code], bool]] = {}
        self._mandatory = {use.name for use in self.modules if use.presence.level == "M"}
        defined = {use.name: self.keywords_of(use.name) for use in self.modules}
        taken = frozenset[str]().union(*(defined[module] for module in self._mandatory))
        self.signs = {module: keywords - taken for module, keywords in defined.items()}
        """By module, its attributes that no mandatory module has."""
        times = Counter(keyword for keywords in defined.values() for keyword in keywords)
        self.own = {
            m: frozenset(k for k in signs if times[k] == 1) for m, signs in self.signs.items()
        }
        """By module, the attributes that it alone has."""

    def tag(self, keyword: str) -> int:
        return _tag_of(self.schema.dictionary[keyword])

    def keyword(self, tag: int) -> str | None:
        return self._keywords.get((tag, ""))

    def private_keyword(self, tag: int, creator: str) -> str | None:
        return self._keywords.get((tag & 0xFFFF00FF | 0x1000, creator))

    def vr(self, keyword: str) -> str:
        return self.schema.dictionary[keyword].vr

    def vm(self, keyword: str) -> str:
        return self.schema.dictionary[keyword].vm

    def creator(self, keyword: str) -> str:
        return self.schema.dictionary[keyword].creator

    def keywords_of(self, table: str) -> frozenset[str]:
        return self.analysis.resolver.keywords(Site(table))

    def defines(self, place: Place, keyword: str) -> bool:
        return keyword in self.rows_at(place.sequences)

    def shows(self, top: Place, module: str) -> bool:
        """Whether an attribute is there that this optional module alone has."""
        return not self.own[module].isdisjoint(top.data)

    def has_module(self, top: Place, module: str) -> bool | None:
        """Unknown where all that is there of it could be stray, or another module's."""
        if module in self._mandatory:
            return True
        if module not in self.signs:
            return False
        if not self.own[module]:
            is_there = not self.keywords_of(module).isdisjoint(top.data)
            return None if is_there else False
        if self.shows(top, module):
            return self._is_proven(top, module) or None
        signs = self.signs[module].intersection(top.data)
        for other in self.signs if signs else ():
            if self.shows(top, other) and self._is_proven(top, other):
                signs -= self.signs[other]
        return None if signs else False

    def _is_proven(self, top: Place, module: str) -> bool:
        level = self.analysis.table(module)
        is_lone = len(self.signs[module].intersection(top.data)) == 1
        if is_lone and any(keyword not in top.data for keyword in level.demanded):
            return False
        proofs = level.proofs or self.signs[module]
        return any(
            keyword in top.data
            and keyword in self.signs[module]
            and not any(
                other != module and keyword in signs and self.shows(top, other)
                for other, signs in self.signs.items()
            )
            for keyword in proofs
        )

    def rows_at(self, sequences: tuple[str, ...]) -> Mapping[str, list[AttributeRow]]:
        """By keyword, every row that can apply to an item, those of mandatory modules first."""
        if sequences not in self._rows:
            if sequences:
                outer = self.rows_at(sequences[:-1]).get(sequences[-1], ())
                levels = [row.inner for row in outer]
            else:
                ordered = sorted(self.modules, key=lambda use: use.presence.level != "M")
                levels = [self.analysis.table(use.name) for use in ordered]
            rows: dict[str, dict[AttributeRow, None]] = defaultdict(dict)
            for level in self._with_groups(levels):
                for keyword, its_rows in level.by_keyword.items():
                    rows[keyword] |= dict.fromkeys(its_rows)
            self._rows[sequences] = {keyword: list(each) for keyword, each in rows.items()}
        return self._rows[sequences]

    def sides(self, group: UseRow) -> list[str]:
        """The sequences that can hold a functional group, the preferred one first."""
        names = {"shared": (SHARED,), "per_frame": PER_FRAME, "either": (SHARED, *PER_FRAME)}
        return [name for name in names[group.side] if name in self.rows_at(())]

    def retired_schemes(self, scheme: str) -> tuple[str, ...]:
        return self.schema.encoding.retired_schemes.get(scheme, ()) if self.schema.encoding else ()

    def uid_type(self, uid: str) -> str | None:
        if uid in self.schema.uids:
            return self.schema.uids[uid].type
        return "SOP Class" if any(uid == each.uid for each in self.schema.sop_classes) else None

    def codes_of(self, cid: str) -> tuple[Mapping[tuple[str, str], Code], bool]:
        """The members of a context group, and whether they are all that it has."""
        if cid not in self._groups:
            groups = with_included(self.schema.dcmr.groups, [cid])
            codes = {code.key: code for group in groups for code in group.codes}
            self._groups[cid] = codes, all(group.listed for group in groups)
        return self._groups[cid]

    def in_group(self, cid: str, value: str, scheme: str) -> bool | None:
        (codes, is_whole), dcmr = self.codes_of(cid), self.schema.dcmr
        if (value, scheme) in codes:
            return True
        if scheme in ("SRT", "SNM3", "99SDM"):
            return self.in_group(cid, dcmr.snomed[value], "SCT") if value in dcmr.snomed else None
        is_retired = scheme == "DCM" and value in dcmr.terms and dcmr.terms[value].retired
        return False if is_whole and not is_retired else None

    @cached_property
    def _keywords(self) -> dict[tuple[int, str], str]:
        """By tag and private creator."""
        return {(_tag_of(e), e.creator): keyword for keyword, e in self.schema.dictionary.items()}

    def _with_groups(self, levels: Iterable[Level]) -> Iterator[Level]:
        for level in levels:
            yield level
            if level.holds_groups:
                yield from (self.analysis.table(group.name) for group in self.groups)


def _tag_of(element: DataElement) -> int:
    """A repeating group stands for its first, and so does a private block."""
    digits = element.tag.replace("xx", "10") if element.creator else element.tag
    return int(digits.replace("x", "0"), 16)
