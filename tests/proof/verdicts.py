"""Puts the interpreter's faults and the generated code's findings in one form."""

from iodc.checker import Checker
from iodc.log import Log
from iodc.options import Options
from iodc.reading import read
from iodc_codegen.interpreter.audit import Audit
from iodc_codegen.interpreter.data import Place
from iodc_codegen.interpreter.evaluator import Evaluator
from iodc_codegen.interpreter.items import ItemView


def top_of(dataset, layout):
    return Place(ItemView(read(dataset, Log(Checker(Options()).dictionary)).root, layout))


def expected(dataset, layout, facts):
    """Each requirement that the interpreter finds broken, with its keyword and its item's path."""
    faults = Audit(layout, Evaluator(layout, facts)).faults(top_of(dataset, layout))
    return {(each.obligation.id, each.obligation.subject, str(each.spot.place)) for each in faults}


def reported(findings):
    return {
        (each.requirement, each.keyword, ".".join(map(str, place)))
        for each in findings
        for place in each.places
    }
