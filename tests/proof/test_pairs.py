"""Every side of every condition that can be decided fires in the generated code."""

import pytest

from iodc.checker import Checker
from iodc.options import Options
from iodc.packages import load_package
from iodc_codegen.emit.package import compile_package
from iodc_codegen.profiles.package import write_package
from iodc_codegen.schema.model import Attribute, GroupUse, ModuleUse
from tests.proof.pairs import ASPECTS
from tests.proof.survey import survey
from tests.proof.targets import all_targets

HALVES = 2
# The search has no table of dimensions, and a made-up IOD may have no UIDs for its file meta.
UNSEEN_RULES = {"dimension-pointer-target", "file-meta"}
RULES_OF_USAGE = {
    (ModuleUse, "missing"): {"module-missing"},
    (ModuleUse, "not allowed"): {"module-not-allowed", "not-allowed"},
    (GroupUse, "missing"): {"group-missing"},
    (GroupUse, "not allowed"): {"group-not-allowed"},
}


def blames(finding, pair):
    """Whether the finding is the fault that the pair was built to have."""
    target, fault = pair.target, pair.fault
    if finding.rule in RULES_OF_USAGE.get((type(target.holder), target.side), ()):
        return finding.keyword in pair.layout.keywords_of(target.subject)
    if not (isinstance(target.holder, Attribute) or target.table):
        return False
    is_there = (finding.keyword, finding.path) == (fault.obligation.subject, str(fault.spot.place))
    # Any finding from a table's row shows that the table was brought in.
    is_of_row = finding.requirement != finding.rule and finding.severity == "error"
    aspect = finding.requirement.rpartition("/")[2]
    return is_there and is_of_row and (aspect in ASPECTS[target.side] or bool(target.table))


def problems_with(pair, package):
    checker = Checker(Options(pair.facts, validators=package))
    kept, broken = (
        checker.check(d, iod_id=pair.layout.iod_id) for d in (pair.kept(), pair.broken())
    )
    # Some conditions can be broken only beside a fault in what they read, which is then reported.
    if not any(blames(each, pair) for each in (*broken.report.findings, *broken.dependents)):
        yield f"{pair.target}: did not fire in {pair.layout.iod_id}"
    for finding in kept.report.findings:
        is_error = finding.severity == "error" and finding.rule not in UNSEEN_RULES
        # A pair follows PS3.3 alone. The templates have a proof of their own.
        is_error &= not finding.requirement.startswith("tid/")
        if blames(finding, pair) or (is_error and not pair.others):
            yield f"{pair.target}: {finding.message}, though it is kept"


@pytest.mark.long
@pytest.mark.parametrize("half", range(HALVES))
def test_each_decidable_condition_fires_when_broken_and_not_when_kept(finder, tmp_path, half):
    targets = list(all_targets(finder.builder.analysis))[half::HALVES]
    result = survey(finder, targets)
    print(
        f"{len(result.pairs)} fire, {len(result.made_up)} only in a made-up IOD, of {len(targets)}"
    )
    assert list(map(str, result.unexplained)) == []
    assert len(result.pairs) > 0.9 * len(targets)

    write_package(compile_package(result.extended).files, tmp_path)
    runs = ((result.pairs, "iodc_validators"), (result.made_up, load_package(tmp_path).__name__))
    assert [p for pairs, name in runs for pair in pairs for p in problems_with(pair, name)] == []
