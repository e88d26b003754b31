"""Compiles the joins: their declarations, what a target offers, and the ways to the references.

The ways follow the tables' rows as the checks do, but only those that lead to a join.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.joins import JoinRow, Reference, Side
from iodc_codegen.analysis.rows import AttributeRow, IncludeRow, Level, WildcardRow
from iodc_codegen.conditions import nodes as n
from iodc_codegen.emit.dependence import inputs
from iodc_codegen.emit.expressions import choose
from iodc_codegen.emit.operands import is_repeating, tag_code, tag_constant
from iodc_codegen.emit.predicates import expressions
from iodc_codegen.emit.source_file import SourceFile
from iodc_codegen.emit.syntax import Lines, Test, block, both, branch, call
from iodc_codegen.emit.text import literal, snake_case, tuple_of
from iodc_codegen.schema.joins import FILE
from iodc_codegen.schema.model import Join

Arguments = Sequence[tuple[str, str]]


_ASKING = ("present", "absent", "has_value", "empty")
_PURE = (*_ASKING, "count", "iod", "matches", "whole")
"""Functions that look at no more than their arguments and the IOD."""


class Joins:
    def __init__(self, analysis: Analysis, file: SourceFile) -> None:
        self._analysis = analysis
        self._file = file
        self._offers: dict[str, int] = {}
        """Joins that ask a target for the same share one."""
        self._at: dict[Site, list[tuple[Test, Lines]]] = defaultdict(list)
        self._names: dict[str, str] = {}
        self.declarations: dict[str, Arguments] = {}
        self.functions: dict[str, Lines] = {}
        self._anywhere: dict[str, dict[Test, list[tuple[Test, Lines]]]] = defaultdict(dict)
        """By the attribute that names the target, and by the test of `except`."""
        for row in analysis.joins:
            with row.at_target.blamed():
                self._add(row)
        self._leading = self._tables_that_lead()

    def offers(self) -> list[str]:
        """The arguments of `Offers`."""
        keys = dict.fromkeys(_offered_by(row.join) for row in self._analysis.joins)
        return [tuple_of(list(keys)), *self._offers] if keys else []

    def modules(self) -> list[tuple[str, str]]:
        """The function of each module that leads to a join."""
        tables = self._analysis.schema.tables
        ids = [id_ for id_ in self._leading if tables[id_].kind == "module"]
        return [(literal(id_), self._table(id_)) for id_ in sorted(ids)]

    def top_level(self) -> Lines:
        """For the joins of IODs, and those that are checked anywhere."""
        by_body: dict[tuple[str, ...], list[str]] = defaultdict(list)
        for iod in self._analysis.schema.iods:
            if body := self._own(Site(iod, (), True)):
                by_body[tuple(body)].append(iod)
        lines = [x for body, iods in by_body.items() for x in branch(_in_iod(iods), list(body))]
        for keyword, by_place in self._anywhere.items():
            body = _branches([(test, _branches(guarded)) for test, guarded in by_place.items()])
            name = self._function(f"beside_{snake_case(keyword)}", body)
            loop = f"for inner in references.holders(item, {tag_constant(keyword)}, _CLOSED)"
            lines += block(loop, call(name, "inner", "references"))
        return lines

    def closed(self) -> list[str]:
        """The sequences that `anywhere` does not enter."""
        return [*map(tag_constant, self._analysis.sequences_of_anything())]

    def _add(self, row: JoinRow) -> None:
        join = row.join
        name = self._file.new_name("_" + join.heading.id.replace("-", "_").upper() + "_JOIN")
        heading = join.heading.id, join.heading.severity, join.heading.summary, join.section
        tables = self._analysis.schema.tables
        is_one_module = len(join.tables) == 1 and tables[join.tables[0]].kind == "module"
        key = "FILE" if join.key == FILE else self._public(join.key, row)
        arguments = {
            "number": str(len(self.declarations)),
            "rule": f"Rule({', '.join(map(literal, heading))})",
            "requirement": literal(row.id),
            "demand": literal(join.demand),
            "tag": self._public(join.keyword, row),
            "message": literal(join.message),
            "key": key if join.key != Join.key else "",
            "offer": str(self._offer(row)) if row.has else "",
            "form": literal(row.form),
            "module": literal(join.tables[0]) if is_one_module else "",
            "unless": tuple_of([*map(literal, join.unless)]) if join.unless else "",
        }
        self.declarations[name] = [each for each in arguments.items() if each[1]]
        for reference in row.references:
            guarded = self._test(row, reference), self._refer(name, reference)
            if join.anywhere:
                excepted = [self._public(each, row) for each in join.excepted]
                is_open = f"item.sequence not in {tuple_of(excepted)}" if excepted else True
                by_place = self._anywhere[self._public_keyword(join.target, row)]
                by_place.setdefault(is_open, []).append(guarded)
            else:
                self._at[reference.when.setting.site].append(guarded)

    def _public(self, keyword: str, row: JoinRow) -> str:
        return tag_constant(self._public_keyword(keyword, row))

    def _public_keyword(self, keyword: str, row: JoinRow) -> str:
        if expressions(self._file, row.at_target).types.element(keyword).creator:
            raise n.FormulaError(f"{keyword} is private, so it has no tag that instances share")
        return keyword

    def _offer(self, row: JoinRow) -> int:
        has = self._union(row.has)
        if all(each.is_attribute for each in row.has):
            has += " or None"
        when = expressions(self._file, row.at_target).known_true(row.target_when.node)
        arguments = [_offered_by(row.join), literal(row.form)]
        has = f"({has})" if when is not True and has.endswith(" or None") else has
        arguments.append(f"lambda item: {choose(has, when, 'None')}")
        nodes = n.Group((row.target_when.node, *(each.node for each in row.has)))
        arguments += map(tuple_of, self._deciders(nodes))
        return self._offers.setdefault(f"Offer({', '.join(arguments)})", len(self._offers))

    def _deciders(self, formula: n.Node) -> list[list[str]]:
        """`Offer.reads` and `Offer.asks`; nothing if more than these may decide the formula."""
        uses: Counter[str] = Counter()
        asked: Counter[str] = Counter()
        for node in n.walk(formula):
            match node:
                case n.Ref(n.Scope("item" | "top"), keyword):
                    element = self._analysis.schema.dictionary[keyword]
                    if element.creator or is_repeating(element):
                        return []
                    uses[keyword] += 1
                case n.Call(name, (n.Ref(n.Scope("item" | "top"), keyword),)) if name in _ASKING:
                    asked[keyword] += 1
                case n.Call(name) if name not in _PURE:
                    return []
                case n.Frames() | n.Scope("first" | "previous" | "shared"):
                    return []
        reads = uses - asked
        asks = [tag_constant(each) for each in sorted(asked) if each not in reads]
        return [[*map(tag_constant, sorted(reads))], *[asks] * bool(asks)]

    def _test(self, row: JoinRow, reference: Reference) -> Test:
        join = row.join
        code = expressions(self._file, reference.when.setting)
        tests = [code.known_true(reference.when.node)]
        match reference.says:
            case [Side(n.Ref(n.Scope("item", 0)) as own)]:  # Few references name a frame, say.
                tests.insert(0, code.operand(own).present)
        if join.iods and (join.tables or join.anywhere):
            tests.insert(0, _in_iod(join.iods))
        return both(*tests)

    def _refer(self, name: str, reference: Reference) -> Lines:
        says = [self._union(reference.says)] if reference.says else []
        if says and not any(inputs(each.node) for each in reference.says):
            says = [f"lambda: {says[0]}"]
        return call("references.refer", name, "item", self._values(reference.target), *says)

    def _union(self, sides: Sequence[Side]) -> str:
        first, *more = map(self._values, sides)
        return f"[*{', *'.join([first, *more])}]" if more else first

    def _values(self, side: Side) -> str:
        code = expressions(self._file, side.setting)
        if isinstance(side.node, n.Ref):
            operand = code.operand(side.node)
            return f"values_of({operand.item}, {operand.tag})"
        if side.is_loop and isinstance(side.node, n.Aggregate):
            return code.members(side.node)
        return tuple_of([code.value(side.node)])

    def _tables_that_lead(self) -> set[str]:
        leading = {site.owner for site in self._at if not site.is_iod}
        if not leading:
            return leading
        entered = {
            id_: {each for row in self._analysis.table(id_).walk() for each in self._entered(row)}
            for id_ in self._analysis.schema.tables
        }
        while more := {id_ for id_, ids in entered.items() if ids & leading} - leading:
            leading |= more
        return leading

    def _entered(self, row: AttributeRow | IncludeRow | WildcardRow) -> Iterator[str]:
        if isinstance(row, IncludeRow):
            yield row.name
        elif isinstance(row, WildcardRow) and row.holds_groups:
            iods = self._analysis.schema.iods.values()
            yield from sorted({use.macro for iod in iods for use in iod.groups})

    def _table(self, id_: str) -> str:
        """Named before it is written, as a table may include itself."""
        if id_ not in self._names:
            name = self._names[id_] = self._file.new_name(f"_in_{id_}")
            self.functions[name] = self._own(Site(id_)) + self._rows(self._analysis.table(id_))
            self.functions[name] = self.functions[name] or ["pass"]
        return self._names[id_]

    def _own(self, owner: Site) -> Lines:
        lines = []
        for site, guarded in self._at.items():
            if (site.owner, site.is_iod) == (owner.owner, owner.is_iod):
                lines += self._descend(site.within, _branches(guarded))
        return lines

    def _rows(self, level: Level) -> Lines:
        lines = []
        for row in level.rows:
            if isinstance(row, AttributeRow):
                lines += self._descend((row.name,), self._rows(row.inner))
                continue
            leading = [each for each in self._entered(row) if each in self._leading]
            calls = [x for each in leading for x in call(self._table(each), "item", "references")]
            if calls and row.presence.is_conditional:
                applies = row.presence.required & ~row.presence.forbidden
                with row.setting.blamed():
                    test = expressions(self._file, row.setting).known_true(applies.node)
                calls = branch(test, calls)
            lines += calls
        return lines

    def _descend(self, way: Sequence[str], body: Lines) -> Lines:
        if not way or not body:
            return body
        tags = ", ".join(tag_code(self._analysis.schema.dictionary[each]) for each in way)
        name = self._function(f"in_{snake_case(way[-1])}", body)
        return block(f"for inner in item.within({tags})", call(name, "inner", "references"))

    def _function(self, wanted: str, body: Lines) -> str:
        """One that has this body; if that only calls another, that one."""
        if len(body) == 1 and body[0].endswith("(item, references)"):
            return body[0].partition("(")[0]
        name = next((name for name, each in self.functions.items() if each == body), None)
        if name is None:
            name = self._file.new_name(f"_{wanted}")
            self.functions[name] = body
        return name


def _offered_by(join: Join) -> str:
    """A file is known by its name only in a set, which has its offers under its UID."""
    return tag_constant(Join.key if join.key == FILE else join.key)


def _in_iod(iods: Sequence[str]) -> str:
    return f"item.in_iod({', '.join(map(literal, iods))})"


def _branches(guarded: Sequence[tuple[Test, Lines]]) -> Lines:
    """What has the same test shares it."""
    bodies: dict[Test, Lines] = defaultdict(list)
    for test, body in guarded:
        bodies[test] += body
    return [line for test, body in bodies.items() for line in branch(test, body)]
