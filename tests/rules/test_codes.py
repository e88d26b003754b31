"""Codes against the groups that PS3.3 names, and against their schemes (docs/codes.md)."""

import subprocess
import sys
from functools import cache

import pytest

import iodc
import iodc_validators
from iodc.checker import Checker
from iodc.codes.items import code_problems
from iodc.codes.library import LISTED_SCHEMES, library_of
from iodc.log import Log
from iodc_codegen.patches import apply_patch
from iodc_codegen.schema.code_uses import with_patched_groups
from tests.batch.files import encoded
from tests.codegen.patches.editions import example, patch, shipped
from tests.tiny import item

MAMMOGRAM = "1.2.840.10008.5.1.4.1.1.1.2"
CT = "1.2.840.10008.5.1.4.1.1.2"
REGION, BREAST, LIVER = "AnatomicRegionSequence", ("76752008", "SCT"), ("10200004", "SCT")
METHOD = "DeidentificationMethodCodeSequence"


def code(value, scheme, meaning="Something", **more):
    return item(CodeValue=value, CodingSchemeDesignator=scheme, CodeMeaning=meaning, **more)


def named(value, scheme, cid, version="20000101", **more):
    group = {"ContextIdentifier": cid, "MappingResource": "DCMR", "ContextGroupVersion": version}
    return code(value, scheme, **group | more)


@cache
def version(cid):
    return shipped().dcmr.groups[cid].version


def findings(*codes, at="ProcedureCodeSequence", sop_class=CT, **options):
    report = iodc.validate(item(SOPClassUID=sop_class, **{at: list(codes)}), **options)
    return [each for each in report.findings if "code" in each.rule.split("-")]


def rules(*codes, **where):
    return [each.rule for each in findings(*codes, **where)]


@pytest.mark.parametrize(
    ("region", "expected"),
    [
        (BREAST, []),
        (("T-04000", "SRT"), []),
        (("T-04000", "SNM3"), []),
        (("T-99999", "SRT"), []),
        (("113735", "DCM"), ["retired-code"]),
        (LIVER, ["code-outside-group"]),
        (("T-62000", "SRT"), ["code-outside-group"]),
        (("1", "99ACME"), ["code-outside-group"]),
    ],
)
def test_only_a_code_known_to_be_outside_a_closed_group_is_an_error(region, expected):
    assert rules(code(*region), at=REGION, sop_class=MAMMOGRAM) == expected


def test_the_finding_names_the_row_and_the_group():
    (finding,) = findings(code(*LIVER), at=REGION, sop_class=MAMMOGRAM)
    assert finding.requirement == f"mammography_image/{REGION}/code-outside-group"
    assert (finding.severity, finding.table) == ("error", "PS3.3 Table C.8-74")
    assert "CID 4013" in finding.message


def test_outside_an_extensible_group_is_a_note():
    (finding,) = findings(code("113100", "DCM"), code("1", "99ACME"), at=METHOD)
    assert (finding.rule, finding.severity) == ("code-extends-group", "note")


@pytest.mark.parametrize("sequence", ["PatientSpeciesCodeSequence", "EthnicGroupCodeSequence"])
def test_no_code_is_an_error_where_the_group_is_not_closed(sequence):
    assert "code-outside-group" not in rules(code("1", "99ACME"), at=sequence)


def test_a_baseline_group_and_a_default_one_bind_nothing():
    region = code("1", "99ACME", AnatomicRegionModifierSequence=[code("2", "99ACME")])
    assert rules(region, at=REGION, sop_class="1.2.840.10008.5.1.4.1.1.7") == []
    assert rules(code("1", "99ACME"), at="PatientSizeCodeSequence") == []


def test_every_group_of_a_sentence_counts():
    (use,) = [
        each
        for each in shipped().code_uses
        if (each.iod, each.keyword) == ("sleep_electroencephalogram", "ConceptNameCodeSequence")
    ]
    assert (use.kind, use.groups) == ("defined", ("3035", "3038", "3039", "3040"))


def test_an_item_is_held_to_the_group_that_it_names():
    assert rules(named(*BREAST, "4013", version("4013"))) == []
    assert rules(named(*LIVER, "4013", version("4013"))) == ["code-outside-group"]
    assert rules(named(*LIVER, "4013")) == ["code-extends-group"]
    assert rules(named(*LIVER, "7050", version("7050"))) == ["code-extends-group"]


@pytest.mark.parametrize(
    "more",
    [{"ContextGroupExtensionFlag": "Y"}, {"MappingResource": "99ACME"}, {"ContextIdentifier": "0"}],
)
def test_but_not_to_an_extension_or_a_group_of_others(more):
    assert rules(named(*LIVER, "4013", version("4013"), **more)) == []


def test_one_wrong_code_is_one_finding():
    twice = named(*LIVER, "4013", version("4013"))
    assert [e.keyword for e in findings(twice, at=REGION, sop_class=MAMMOGRAM)] == [REGION]
    assert rules(code("999999", "DCM"), at=METHOD) == ["unknown-code"]


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        (("999999", "DCM"), ["unknown-code"]),
        (("113735", "DCM"), ["retired-code"]),
        (("T-04000", "SCT"), ["code-form"]),
        (("mGycm", "UCUM"), ["code-form"]),
        (("121071", "DCM", "modality"), ["code-meaning"]),
        (("7771000", "SCT", "Right"), ["code-meaning"]),
        (("7771000", "SCT", "Bilateral"), ["code-meaning"]),
        (("G-A101", "SRT", "Right"), ["code-meaning"]),
        (("121071", "DCM", "FINDING"), []),
        (("121071", "DCM", "Befund"), []),
        (("113076", "DCM", "Segmentation"), []),
        (("405279007", "SCT", "Consultant"), []),
        (("24136001", "SCT", "Hip"), []),
        (("7771000", "99ACME", "Right"), []),
    ],
)
def test_a_code_is_judged_wherever_it_stands(parts, expected):
    assert rules(code(*parts)) == expected
    nested = item(ContentSequence=[item(ConceptCodeSequence=[code(*parts)])])
    assert rules(nested, at="ContentSequence") == expected


def test_each_place_of_a_repeated_fault_is_counted():
    assert [each.count for each in findings(*[code("999999", "DCM")] * 3)] == [3]


def test_every_code_of_the_groups_and_templates_passes():
    library, log = library_of(iodc_validators), Log(Checker().dictionary)
    tried = 0
    for scheme in LISTED_SCHEMES:
        for value, (_, *meanings) in library.listed(scheme).items():
            for meaning in meanings:
                parts = {0x00080119: value, 0x00080102: scheme, 0x00080104: meaning}
                elements = {tag: ("UC", text.encode()) for tag, text in parts.items()}
                assert [*code_problems(elements, 0, library, log)] == []
                tried += 1
    assert tried > 12_000


@pytest.mark.parametrize(
    ("parts", "at", "secret"),
    [
        (("254837008", "SCT"), "ProcedureCodeSequence", "254837008"),
        (("254837008", "SCT"), "ConceptNameCodeSequence", "254837008"),
        (("7771000", "SCT", "Right"), "ProcedureCodeSequence", "7771000"),
        (("7771000", "SCT", "Right"), "ProcedureCodeSequence", "Right"),
        (("id19700101", "UCUM"), "MeasurementUnitsCodeSequence", "19700101"),
        (LIVER, METHOD, LIVER[0]),
    ],
)
def test_a_code_is_shown_only_on_request(parts, at, secret):
    (hidden,), (shown,) = (findings(code(*parts), at=at, show_values=e) for e in (False, True))
    assert (secret in hidden.message, secret in shown.message) == (False, True)


def test_units_and_the_names_of_concepts_are_shown():
    assert "mGycm" in findings(code("mGycm", "UCUM"))[0].message
    assert "113735" in findings(code("113735", "DCM"), at="ConceptNameCodeSequence")[0].message


def test_a_ct_without_codes_imports_none_of_this(tmp_path):
    (tmp_path / "ct.dcm").write_bytes(encoded(example("ct_image")))
    script = "import iodc, sys; assert iodc.validate('ct.dcm').ok; print(*sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True
    )
    loaded = done.stdout.split()
    assert "iodc_validators.iods.ct_image" in loaded
    unwanted = "iodc.codes", "iodc_validators.codes", "iodc_validators.context_groups"
    assert [each for each in loaded if each.startswith(unwanted)] == []


def test_an_example_has_codes_of_its_groups_with_their_meanings():
    mammogram = example("digital_mammography_x_ray_image")
    (region,), (view,) = mammogram[REGION], mammogram.ViewCodeSequence
    assert (region.CodeValue, region.CodeMeaning) == (BREAST[0], "Breast")
    views = library_of(iodc_validators).members("4014").codes
    assert views[view.CodeValue, view.CodingSchemeDesignator] == view.CodeMeaning


def test_a_patch_that_closes_a_group_makes_its_note_an_error():
    close = patch("- {context_group: 7050, old: {extensible: true}, new: {extensible: false}}")
    patched = with_patched_groups(apply_patch(shipped(), close), shipped().dcmr.groups)
    before, after = ([e.id for e in s.rules if '"7050"' in e.require] for s in (shipped(), patched))
    assert (before, after) == (["code-extends-group"], ["code-outside-group"])
