"""The audit as the solver runs it, thousands of times for one IOD."""

from __future__ import annotations

from collections.abc import Iterator

from iodc_codegen.analysis.formulas import Site
from iodc_codegen.analysis.rows import RuleRow
from iodc_codegen.interpreter.audit import Audit, Visit
from iodc_codegen.interpreter.evaluator import Evaluator
from iodc_codegen.interpreter.layout import Layout


class Judge(Audit):
    """Keeps what `earlier`, a judge of the same layout, has worked out."""

    def __init__(self, layout: Layout, evaluator: Evaluator, earlier: Judge | None = None) -> None:
        super().__init__(layout, evaluator)
        self._rules_by_site: dict[Site, list[RuleRow]] = {}
        self._latest_by_depth: dict[int, Visit] = {}
        if earlier:
            self._rules_by_site = earlier._rules_by_site
            self._obligation, self._allowance = earlier._obligation, earlier._allowance

    def rules(self, visit: Visit) -> Iterator[RuleRow]:
        """Also those that reach into a macro's sequence. Outer items must be asked for first."""
        sequences = visit.place.sequences
        self._latest_by_depth[len(sequences)] = visit
        sites = [Site(self.layout.iod_id, sequences, is_iod=True)]
        for depth in range(len(sequences) + 1):
            for level in self._latest_by_depth[depth].levels:
                if not level.site.within:
                    sites.append(Site(level.site.owner, sequences[depth:]))
        for site in dict.fromkeys(sites):
            yield from self._rules_at(site)

    def _rules_at(self, site: Site) -> list[RuleRow]:
        if site not in self._rules_by_site:
            iod = self.layout.iod_id
            self._rules_by_site[site] = [
                row
                for row in self.layout.analysis.rules(site)
                if row.site == site and iod in (row.rule.iods or [iod])
            ]
        return self._rules_by_site[site]
