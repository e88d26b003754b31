"""The offsets and the hierarchy of a DICOMDIR (PS3.3 F.2.1, Tables F.3-3 and F.4-1)."""

import gzip
import io
import struct
from random import Random

import pydicom
import pytest
from pydicom import uid

import iodc
from iodc.checker import Checker
from iodc_codegen.analysis import Analysis
from iodc_codegen.interpreter.layout import Layout
from tests.directory.built import (
    FIRST,
    LAST,
    LOWER,
    NEXT,
    dicomdir,
    image,
    in_series,
    instance,
    patient,
    private,
    record,
    series,
    study,
    walk,
)
from tests.proof.verdicts import expected, reported
from tests.rules.built import found, schema

INACTIVE = "enumerated-value RecordInUseFlag"
MISPLACED = "dicomdir-hierarchy DirectoryRecordType"
UNREACHED = "dicomdir-unreached DirectoryRecordSequence"


def two_patients():
    return [patient(study(series(image(), image()), series(image()))), in_series(image())]


def places(data, rule):
    (finding,) = (each for each in iodc.validate(data).findings if each.rule == rule)
    return [place[0].item for place in finding.places]


@pytest.mark.parametrize("undefined", [False, True])
@pytest.mark.parametrize("order", [list, lambda records: records[::-1]])
def test_records_may_stand_in_any_order_and_have_any_kind_of_length(order, undefined):
    assert found(dicomdir(*two_patients(), order=order, undefined=undefined)) == []


def test_a_directory_may_have_no_records():
    assert found(dicomdir()) == []
    assert found(dicomdir(**{FIRST: 400})) == [f"value-fixed {FIRST}"]


def test_records_that_repeat_byte_for_byte_each_have_their_place():
    assert found(dicomdir(in_series(image(private()), image(private())))) == []


@pytest.mark.parametrize(("number", "keyword"), [(0, NEXT), (0, LOWER), (3, NEXT), (4, LOWER)])
def test_an_offset_must_meet_a_record(number, keyword):
    roots = two_patients()
    [*walk(roots)][number].links[keyword] = 7
    assert found(dicomdir(*roots)) == [f"dicomdir-offset {keyword}"]
    assert places(dicomdir(*roots), "dicomdir-offset") == [number + 1]


@pytest.mark.parametrize("keyword", [FIRST, LAST])
def test_an_offset_of_the_root_must_meet_a_record(keyword):
    assert found(dicomdir(*two_patients(), **{keyword: 7})) == [f"dicomdir-offset {keyword}"]


def test_the_last_offset_is_that_of_the_last_record_of_the_root():
    roots = two_patients()
    for wrong in (0, roots[0], roots[1].below[0]):
        assert found(dicomdir(*roots, **{LAST: wrong})) == [f"dicomdir-offset {LAST}"]


@pytest.mark.parametrize(("grown", "keyword"), [(None, FIRST), (0, LOWER), (3, NEXT)])
def test_offsets_that_an_edit_left_stale_are_one_finding(grown, keyword):
    dataset = pydicom.dcmread(io.BytesIO(dicomdir(*two_patients())))
    if grown is None:
        dataset.FileSetID = "LONGER"
    else:
        dataset.DirectoryRecordSequence[grown].SpecificCharacterSet = "ISO_IR 100"
    dataset.save_as(file := io.BytesIO())
    assert found(file.getvalue()) == [f"dicomdir-offset {keyword}"]


@pytest.mark.parametrize(
    ("number", "keyword", "target"), [(4, NEXT, 4), (4, NEXT, 3), (7, NEXT, 0), (6, LOWER, 1)]
)
def test_offsets_make_no_loop(number, keyword, target):
    records = [*walk(roots := two_patients())]
    records[number].links[keyword] = records[target]
    assert found(dicomdir(*roots)) == [f"dicomdir-loop {keyword}"]
    assert places(dicomdir(*roots), "dicomdir-loop") == [number + 1]


@pytest.mark.parametrize(("number", "keyword", "target"), [(0, LOWER, 8), (4, NEXT, 5)])
def test_one_offset_at_most_leads_to_a_record(number, keyword, target):
    records = [*walk(roots := two_patients())]
    records[number].links[keyword] = records[target]
    assert found(dicomdir(*roots)) == [f"dicomdir-shared-record {keyword}"]


def test_every_record_is_reached():
    (finding,) = iodc.validate(dicomdir(*two_patients(), loose=[series(image())])).findings
    assert finding.rule == "dicomdir-unreached"
    assert "to 2 of the records, the first of which is item 12" in finding.message


def test_a_chain_that_is_cut_or_passed_over_is_one_finding():
    roots = two_patients()
    assert found(dicomdir(*roots, **{FIRST: 0, LAST: 0})) == [UNREACHED]
    assert found(dicomdir(*roots, **{FIRST: roots[0].below[0]})) == [UNREACHED]
    roots[0].links[NEXT] = 0
    assert found(dicomdir(*roots)) == [UNREACHED]


def test_another_fault_in_a_record_does_not_hide_a_wrong_offset():
    roots = [in_series(image(InstanceNumber=...))]
    roots[0].links[NEXT] = 7
    assert sorted(found(dicomdir(*roots))) == [
        f"dicomdir-offset {NEXT}",
        "type1-missing InstanceNumber",
    ]


def test_an_absent_offset_is_only_missing():
    roots = two_patients()
    del roots[0].keys[LOWER]
    roots[0].links[LOWER] = ...
    assert found(dicomdir(*roots)) == [f"type1-missing {LOWER}"]


def palette():
    return instance("PALETTE", uid.ColorPaletteStorage, ContentLabel="A", ContentDescription="")


def scan():
    keys = {"ContentDate": "20240229", "ContentTime": "12"}
    return instance("SURFACE SCAN", uid.SurfaceScanMeshStorage, **keys)


@pytest.mark.parametrize(
    ("root", "number"),
    [
        (study(series(image())), 1),
        (patient(series(image())), 2),
        (patient(study(image())), 3),
        (patient(study(scan())), 3),
        (in_series(palette()), 4),
        (in_series(study(series(image()))), 4),
        (in_series(image(image())), 5),
        (patient(study(image(image(), image()))), 3),
    ],
)
def test_a_record_stands_below_a_type_that_allows_it(root, number):
    assert found(dicomdir(root)) == [MISPLACED]
    assert places(dicomdir(root), "dicomdir-hierarchy") == [number]


def test_a_record_of_the_wrong_type_is_not_asked_for_that_types_keys():
    assert found(dicomdir(in_series(image(DirectoryRecordType="STUDY")))) == [MISPLACED]


def test_private_records_stand_anywhere_and_hold_anything():
    below = private(image(private()), series(image()))
    assert found(dicomdir(private(), patient(below, study(private())), palette())) == []


def test_a_surface_scan_stands_below_a_series_though_the_table_omits_it():
    assert found(dicomdir(in_series(scan()))) == []


def test_each_imported_list_of_lower_types_has_its_rule():
    formulas = " ".join(rule.when + rule.require for rule in schema().rules)
    lists = schema().terms["PS3.3"]
    assert lists["Record Type below STUDY"] == ("PRIVATE", "SERIES")
    assert [name for name in lists if f'"{name}"' not in formulas] == []


def test_a_retired_type_is_a_warning_and_an_unknown_one_an_error():
    for kind in schema().lists["Retired Record Type"]:
        data = dicomdir(record(kind, series(image())))
        assert found(data) == ["dicomdir-retired-type? DirectoryRecordType"]
        assert found(pydicom.dcmread(io.BytesIO(data))) == found(data)
    unknown = dicomdir(record("OTHER", series(image())))
    assert found(unknown) == ["enumerated-value DirectoryRecordType"]


def test_a_file_may_be_named_by_way_of_a_retired_mrdr():
    indirect, named = image(ReferencedFileID=..., MRDRDirectoryRecordOffset=0), record("MRDR")
    indirect.links["MRDRDirectoryRecordOffset"] = named
    findings = iodc.validate(dicomdir(in_series(indirect), loose=[named])).findings
    assert [each.message for each in findings if each.severity == "error"] == []


def test_an_inactive_record_is_one_finding():
    def inactive(*below):
        return record("IMAGE", *below, RecordInUseFlag=0)

    assert found(dicomdir(inactive(), in_series(image()), inactive())) == [INACTIVE]
    assert found(dicomdir(in_series(image()), inactive(study()))) == [INACTIVE]
    assert found(dicomdir(in_series(image()), loose=[inactive(study())])) == [INACTIVE]


def test_offsets_are_unknown_without_the_bytes_of_a_whole_file():
    roots = two_patients()
    roots[0].links[LOWER] = 7
    data = dicomdir(*roots)
    assert found(gzip.compress(data)) == [f"dicomdir-offset {LOWER}"]
    assert found(pydicom.dcmread(io.BytesIO(data))) == []
    assert [each.rule for each in iodc.validate(data[128:]).findings] == ["missing-header"]
    deflated = dicomdir(*roots, syntax=uid.DeflatedExplicitVRLittleEndian)
    assert found(deflated) == ["dicomdir-transfer-syntax TransferSyntaxUID"]


@pytest.mark.parametrize("syntax", [uid.ImplicitVRLittleEndian, uid.ExplicitVRBigEndian])
def test_a_dicomdir_is_in_explicit_little_endian(syntax):
    data = dicomdir(*two_patients(), syntax=syntax)
    assert found(data) == ["dicomdir-transfer-syntax TransferSyntaxUID"]


@pytest.mark.parametrize("keyword", [NEXT, LOWER])
def test_a_long_chain_needs_no_recursion(keyword):
    data = dicomdir(private(), undefined=True)
    start = pydicom.dcmread(io.BytesIO(data))[FIRST].value
    one, count = data[start:-8], 3000
    at = 16 if keyword == NEXT else 38
    offsets = [*(start + len(one) * each for each in range(1, count)), start]
    chain = (one[:at] + struct.pack("<I", offset) + one[at + 4 :] for offset in offsets)
    assert places(data[:start] + b"".join(chain) + data[-8:], "dicomdir-loop") == [count]


@pytest.mark.long
def test_the_interpreter_judges_damaged_offsets_alike():
    layout = Layout(Analysis(schema()), schema().iods["basic_directory"])
    checker, random, seen = Checker(), Random(1), set()
    for _ in range(300):
        records = [*walk(roots := two_patients())]
        top = {}
        for _ in range(random.randint(1, 3)):
            keyword = random.choice([NEXT, LOWER] * 4 + [FIRST, LAST])
            links = top if keyword in (FIRST, LAST) else random.choice(records).links
            links[keyword] = random.choice([0, 0, 7, *random.sample(records, 3)])
        if random.random() < 0.2:
            random.choice(records).keys.RecordInUseFlag = 0
        if random.random() < 0.3:
            random.choice(records).keys.DirectoryRecordType = random.choice(["STUDY", "PRIVATE"])
        data = dicomdir(*roots, **top)
        result = checker.check(data)
        findings = (*result.report.findings, *result.dependents)
        assert reported(findings) == expected(data, layout, {})
        seen |= {each.rule.removeprefix("dicomdir-") for each in findings}
    assert seen >= {"offset", "loop", "shared-record", "unreached", "hierarchy"}
