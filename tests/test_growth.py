"""The work on a data set grows as its size does. Lines executed stand for time."""

import ast
import re
import sys
from pathlib import Path

import pytest

import iodc_validators
from benchmarks import sized
from benchmarks.reports import sized as reports
from iodc.checker import Checker
from iodc_codegen.schema.model import Rule
from tests import tiny
from tests.rules import built

SIZE, FACTOR = 10, 10
SOUGHT, SEEKERS, INNER = "IconImageSequence", "ViewCodeSequence", "ContentSequence"


def lines_run(check, dataset):
    count = 0

    def trace(frame, event, argument):
        nonlocal count
        count += 1
        return trace

    former = sys.gettrace()
    sys.settrace(trace)
    try:
        check(dataset)
    finally:
        sys.settrace(former)
    return count


def alone(source):
    """A checker that has seen a file with the same attributes would reuse some of that work."""
    return Checker().check_alone(source)


def assert_linear(check, make):
    """What a data set of any size costs would hide the growth, so that is taken off."""
    for _ in range(2):  # Some shortcuts are learnt from the second file.
        check(make(2))
    start, small, large = (lines_run(check, make(2 + n)) for n in (0, SIZE, FACTOR * SIZE))
    assert large - start < 1.2 * FACTOR * (small - start)


def indexed_by_shared_sources(count):
    made = sized.gapped_segments(count)
    sources = [built.item(ReferencedSOPInstanceUID="2.25.1") for _ in range(count)]
    built.shared_groups(made).DerivationImageSequence = [built.item(SourceImageSequence=sources)]
    made.DimensionIndexSequence = [
        built.dimension("ReferencedSOPInstanceUID", "DerivationImageSequence")
    ]
    for number in range(1, count + 1):
        built.content(made, number).DimensionIndexValues = 1
    return made


def tiles_of_many_optical_paths(count):
    made = built.with_frames(built.tiled_slide(), count)
    names = [str(number) for number in range(count)]
    return built.change(
        made,
        TotalPixelMatrixColumns=4,
        TotalPixelMatrixRows=4,
        NumberOfOpticalPaths=count,
        OpticalPathSequence=[built.item(OpticalPathIdentifier=name) for name in names],
        PerFrameFunctionalGroupsSequence=[
            built.item(OpticalPathIdentificationSequence=[built.item(OpticalPathIdentifier=name)])
            for name in names
        ],
    )


def shared_items_and_kinds_of_frames(count):
    """Each of the items lacks what each of the frames may require."""
    made = built.example("enhanced_mr_image")
    built.shared_groups(made).MRModifierSequence = [built.item(Rows=n) for n in range(count)]
    types = [["ORIGINAL" if n == count - 1 else "DERIVED", f"X{n}"] for n in range(count)]
    made.PerFrameFunctionalGroupsSequence = [
        built.item(MRImageFrameTypeSequence=[built.item(FrameType=each)]) for each in types
    ]
    return made


def dimensions_of_unindexed_frames(count):
    made = sized.gapped_segments(count)
    made.DimensionIndexSequence = [
        built.dimension("ReferencedSegmentNumber", "PixelMeasuresSequence") for _ in range(count)
    ]
    return made


def equal_exposures(count):
    exposures = [built.item(ExposureTimeInms=1, ReferencedXRaySourceIndex=n) for n in range(count)]
    acquisition = built.item(CTExposureSequence=exposures)
    return built.example("ct_image", ExposureTime=1, MultienergyCTAcquisitionSequence=[acquisition])


@pytest.mark.parametrize(
    "make",
    [
        *(sized.rois, sized.dangling_rois, sized.unnumbered_rois, sized.gapped_segments),
        *(sized.content_items, sized.faulty_content_items),
        *(indexed_by_shared_sources, tiles_of_many_optical_paths, equal_exposures),
        *(shared_items_and_kinds_of_frames, dimensions_of_unindexed_frames),
    ],
)
def test_the_shipped_rules_take_linear_work(make):
    assert_linear(alone, lambda count: sized.encoded(make(count)))


@pytest.mark.long
@pytest.mark.parametrize("is_faulty", [False, True])
@pytest.mark.parametrize("make", [reports.groups, reports.measurements, reports.dose_events])
def test_matching_a_template_takes_linear_work(make, is_faulty):
    assert_linear(alone, lambda count: sized.encoded(make(count, is_faulty)))


def data(count, key, probe):
    def sought(n):
        inner = [tiny.item(Rows=key(n))]
        return tiny.item(Rows=key(n), Columns=n, WindowCenter=key(n), ContentSequence=inner)

    def seeker(n):
        inner = [tiny.item(Rows=probe(n))]
        return tiny.item(Rows=probe(n), Columns=n, WindowCenter=probe(n), ContentSequence=inner)

    numbers = range(count)
    groups = [tiny.item(PixelMeasuresSequence={"Rows": key(n)}) for n in numbers]
    return tiny.item(
        WindowCenter=[f"{n}.000000001" for n in numbers],
        PerFrameFunctionalGroupsSequence=groups,
        **{SOUGHT: list(map(sought, numbers)), SEEKERS: list(map(seeker, numbers))},
    )


KEYS_AND_PROBES = {
    "found": (lambda n: n, lambda n: n),
    "dangling": (lambda n: n, lambda n: n + 9000),
    "unknown keys": (lambda n: None, lambda n: n),
    "unknown probes": (lambda n: n, lambda n: None),
    "one key": (lambda n: 1, lambda n: 1),
}


@pytest.mark.parametrize(
    "formula",
    [
        "any(x.Rows == item.Rows for x in top.S)",
        "all(x.Rows != item.Rows for x in parent.S)",
        "any(x.Rows == item.Rows and present(x.Modality) for x in top.S)",
        "any(x.Rows == item.Rows and x.Columns == item.Columns + 1 for x in top.S)",
        "count(x for x in top.S if item.Rows == x.Rows + 1) == 1",
        "max(x.Columns for x in top.S) > item.Columns",
        "unique(x.Columns for x in top.S)",
        "any(y.Rows == item.Rows for x in top.S for y in x.ContentSequence)",
        "any(any(y.Rows == item.Rows for y in x.ContentSequence) for x in top.S)",
        "any(v == item.Rows for x in top.S for v in values(x.WindowCenter))",
        "any(x.Rows == v for x in top.S for v in values(item.WindowCenter))",
        "any(any(x.Rows == y.Rows for y in item.ContentSequence) for x in top.S)",
        "all(any(y.Rows == x.Rows for y in top.S) for x in top.ViewCodeSequence)",
        "any(x.Rows == item.Rows for x in frames)",
        "any(v == item.Rows for v in values(top.WindowCenter))",
        "count(top.WindowCenter) > item.Columns",
        "frame.Rows == 9999 or absent(frame.Rows)",
        'has_code(top.S, "1", "DCM")',
    ],
)
def test_any_formula_that_looks_outward_takes_linear_work(formula):
    """As a row's condition, which has three values, and as a rule, which seeks one of them."""
    formula = re.sub(r"\bS\b", SOUGHT, formula)
    subject = tiny.row("PatientName", "2C", required_if=formula)
    main = tiny.module("main", tiny.row(SOUGHT), tiny.row(SEEKERS, "3", subject))
    rules = [
        Rule("seeks", "", "", each, "PatientName", ("main",), within=(SEEKERS,))
        for each in (formula, f"not ({formula})")
    ]
    measures = tiny.macro("measures", tiny.row("PixelMeasuresSequence", "3", tiny.row("Rows")))
    check = tiny.compiled(main, measures, rules=rules, groups=[tiny.group("measures", "U")])
    for key, probe in KEYS_AND_PROBES.values():
        assert_linear(check, lambda count, key=key, probe=probe: data(count, key, probe))


def loops_of(function):
    """But for those of a function that a join takes, which runs once for a data set."""
    calls = (e for e in ast.walk(function) if getattr(getattr(e, "func", 0), "attr", "") == "refer")
    once = {e for call in calls if isinstance(call.args[-1], ast.Lambda) for e in ast.walk(call)}
    return [e for e in ast.walk(function) if isinstance(e, ast.comprehension) and e not in once]


def test_no_shipped_formula_walks_the_same_items_for_each_item():
    """A module's own rows run once. Any other code runs for each item, or for each value."""
    outward = re.compile(r"(item\.(top|parent|first|shared|nearest|frames)|frame)\b")
    for path in Path(iodc_validators.__file__).parent.rglob("*.py"):
        text = path.read_text()
        if path.parent.name == "iods" or not re.search(r" for \w+ in |\n +for ", text):
            continue
        functions = {f.name: f for f in ast.parse(text).body if isinstance(f, ast.FunctionDef)}
        once = run_once(functions) if path.parent.name == "modules" else set()
        for name, function in functions.items():
            sources = [ast.unparse(loop.iter) for loop in loops_of(function)]
            if name.startswith("_") and "rt.Context" in ast.unparse(function.args):
                seeks = re.search(r"==\W+given_|differ\(.*given_", ast.unparse(function))
                is_indexed = any(re.search(r"\.(matches|candidates)\(", s) for s in sources)
                assert is_indexed or not seeks, (path.name, name)
            elif name not in once:
                assert not any(map(outward.match, sources)), (path.name, name)


def run_once(functions):
    """The predicates that only the module's top level names, and their clauses."""
    named = {
        name: {n.id for n in ast.walk(f) if isinstance(n, ast.Name)}
        for name, f in functions.items()
    }
    clauses = {name: named.pop(name) for name in list(named) if name.startswith("_clauses_")}

    def with_clauses(names):
        own = {each for name in names for each in named.get(name, ()) if each in clauses}
        return names.union(own, *(clauses[each] for each in own))

    named.pop("_guide", None)  # Read once for each finding.
    top = named.pop("check")
    inner = set().union(*named.values()) - clauses.keys()
    return with_clauses(top) - with_clauses(inner)
