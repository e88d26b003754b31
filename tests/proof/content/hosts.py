"""The templates within which a row can be built."""

from collections import defaultdict
from functools import cache
from itertools import islice

from iodc_codegen.interpreter.templates.tree import Slot, new_invocation
from iodc_codegen.schema.dcmr.model import by_number, walk

_MOST_WAYS = 700
_MOST_NEAR = 4
_MOST_ROOTS = 3


class Hosts:
    def __init__(self, stock):
        self.stock = stock
        known = stock.schema.dcmr.templates
        self._roots = [each for each in by_number(known) if known[each].root]
        self._includers = defaultdict(list)
        for template in known.values():
            for _, row in walk(template.rows):
                if not (row.by_reference or row.baseline):
                    self._includers[row.include].append((template.id, row.number))
        self._near, self._far = cache(self._nearest_ways), cache(self._ways_from_roots)
        self._invocation = cache(self._invoked)

    def routes(self, tid, number, suits=None):
        """From the row's own template, then from some that include it, and then from roots.

        `suits` is asked about the row with the arguments and the relationship that it gets.
        """
        seen = set()
        for ways, most in ((self._near, _MOST_NEAR), (self._far, _MOST_ROOTS)):
            fitting = (e for e in ways(tid) if not suits or suits(self._slot(e, tid, number)))
            for way in islice((each for each in fitting if each not in seen), most):
                seen.add(way)
                yield (*way, (tid, number))

    def _nearest_ways(self, tid):
        ways = [(each,) for each in self._includers[tid]]
        for way in ways:
            if len(ways) < _MOST_WAYS:
                ways += [(e, *way) for e in self._includers[way[0][0]] if e not in way]
        return [(), *ways]

    def _ways_from_roots(self, tid):
        stock = self.stock
        roots = (each for each in self._roots if each != tid and tid in stock.index.held(each))
        routes = (route for root in roots for route in stock.routes(root))
        ways = dict.fromkeys(route[:-1] for route in routes if route[-1][0] == tid)
        return [way for way in ways if not any(stock.row((step,)).baseline for step in way)]

    def _slot(self, way, tid, number):
        invocation, row = self._invocation(way, tid), self.stock.templates.rows(tid)[number]
        inherited = invocation.slot.relationship if way and not row.above else ""
        return Slot(row, invocation, None, row.source.relationship or inherited)

    def _invoked(self, way, tid):
        including = self._slot(way[:-1], *way[-1]) if way else None
        return new_invocation(self.stock.templates, tid, including)
