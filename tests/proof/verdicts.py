"""Puts the evaluator's faults and the generated code's findings in one form."""

import re

from iodc_codegen.examples.datasets import DatasetView
from iodc_codegen.interpreter.audit import Audit
from iodc_codegen.interpreter.data import Place
from iodc_codegen.interpreter.evaluator import Evaluator

KINDS = {
    "type1-missing": "missing",
    "type2-missing": "missing",
    "type1c-missing": "missing",
    "type2c-missing": "missing",
    "type1-empty": "empty",
    "type1c-empty": "empty",
    "not-allowed": "not allowed",
    "enumerated-value": "value",
    "item-count": "items",
    "value-rule": "check",
}


def expected(dataset, layout, facts):
    """By (kind, keyword, sequences), the paths of the items in which the evaluator sees a fault."""
    places = {}
    top = Place(DatasetView(dataset, layout))
    for fault in Audit(layout, Evaluator(layout, facts)).faults(top):
        demand, place = fault.obligation, fault.spot.place
        kind = demand.owner if demand.kind == "rule" else demand.kind
        places.setdefault((kind, demand.subject, place.sequences), set()).add(str(place))
    return places


def reported(findings):
    """The same keys, each with its finding."""
    return {
        (KINDS.get(f.rule, f.rule), f.keyword, tuple(re.findall(r"(\w+)\[", f.path))): f
        for f in findings
    }
