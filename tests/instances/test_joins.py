"""What each demand of a join means, and how references and targets are brought together."""

import json
import random
import shutil
import textwrap
import tracemalloc
from dataclasses import replace
from pathlib import Path
from types import ModuleType

import pytest

from iodc import scratch
from iodc.checker import Checker
from iodc.instances import InstanceSet, Summary, references
from iodc.options import Options
from iodc_codegen.analysis import Analysis
from iodc_codegen.emit.instances import emit_instances
from iodc_codegen.schema.instance_rules import load_joins
from tests.instances.test_references import TARGET, sparse, target
from tests.rules.built import change, code, item, schema

JOIN = """\
  - id: {id}
    summary: A join
    section: Site rules 1
    keyword: {keyword}
    message: is wrong
    anywhere: true
    target: {target}
"""


@pytest.fixture
def declared(tmp_path):
    """Compiles joins that differ in their last keys."""

    def compiled(*keys, keyword="InstanceNumber", target="ReferencedSOPInstanceUID", **options):
        entries = (
            JOIN.format(id=f"join-{number}", keyword=keyword, target=target)
            + textwrap.indent(each.replace("; ", "\n") + "\n", "    ")
            for number, each in enumerate(keys, 1)
        )
        (tmp_path / "site.yaml").write_text("version: 1\njoins:\n" + "".join(entries))
        own = replace(schema(), instance_rules=(), joins=load_joins(tmp_path))
        module = ModuleType("iodc_validators.site")
        module.__package__ = "iodc_validators"
        exec(emit_instances(Analysis(own)), vars(module))
        checker = Checker(Options(**options))
        checker._instances = module
        return checker

    return compiled


def referring(*said):
    sources = [item(**{"ReferencedSOPInstanceUID": TARGET} | each) for each in said]
    return change(sparse("mr_image"), SourceImageSequence=sources)


def judged(checker, *datasets, names=None, complete=False):
    instances = InstanceSet(checker._instances.RULES, checker.dictionary, checker.options.key)
    for name, dataset in zip(names or "abcdefgh", datasets, strict=False):
        instances.add(name, checker.check(dataset).summary)
    return [finding for _, finding in instances.findings(complete=complete)]


def _beams(*beams):
    return {"BeamSequence": [item(BeamNumber=n, NumberOfWedges=w) for n, w in beams]}


SAME = "says: {0}; has: {0}; demand: "
BEAMS = "target_when: present(Rows); has: (b.BeamNumber, b.NumberOfWedges) for b in BeamSequence"
PAIR = {"BeamNumber": 1, "NumberOfWedges": 2}


@pytest.mark.parametrize(
    ("keys", "cases"),
    [
        (SAME.format("PatientName") + "equal", [
            ("A^B^^", "A^B", True), ("A^B", "A^C", False), ("", "A", True), ("A", "", True),
            ("A", ..., True), ("A=B", "A", False),
        ]),
        (SAME.format("StudyTime") + "equal", [("1200", "120000.0", True), ("12", "13", False)]),
        (SAME.format("PixelSpacing") + "equal", [
            (["70", "0.33333"], ["7.0E1", "0.3333333"], True), ([1, 2], [2, 1], False),
            ([1, 2], [1], False),
        ]),
        (SAME.format("SeriesNumber") + "equal", [
            (20240101, "+20240101", True), (20240101, 20240102, False), (1, 20240101, False),
        ]),
        (SAME.format("ViewCodeSequence") + "equal", [
            ([code("1")], [code("1")], True), ([code("1")], [code("2")], False),
        ]),
        (SAME.format("StudyInstanceUID") + "equal", [
            ("1.2.3", b"1.2.3 ", True), ("1.2.3", "1.2.30", False),
        ]),
        (SAME.format("StudyID") + "different", [("A", "B", True), ("A", "A", False)]),
        (SAME.format("ImageType") + "among", [
            (["B", "", "A"], ["A", "B", "C"], True), (["A", "D"], ["A", "B"], False),
        ]),
        (SAME.format("ImageType") + "overlaps", [
            (["A", "D"], ["A", "B"], True), (["C", "D"], ["A", "B"], False),
        ]),
        (SAME.format("ReferencedFrameNumber") + "at_most", [
            ([1, 200000], 200000, True), ([200001, 1], 200000, False),
        ]),
        (SAME.format("ReferencedFrameNumber") + "at_least", [
            ([3, 4], 3, True), ([3, 2], 3, False),
        ]),
        ("demand: holds; has: Columns == 2", [(1, 2, True), (1, 3, False), (1, None, True)]),
    ],
)  # fmt: skip
def test_a_demand_compares_values_whatever_their_encoding(declared, keys, cases):
    checker, keyword = declared(keys), keys.partition("has: ")[2].split()[0].rstrip(";")
    for says, has, holds in cases:
        found = judged(checker, referring({keyword: says}), target(**{keyword: has}))
        assert len(found) == (not holds), (says, has)


def test_a_loop_gives_tuples_and_one_unknown_member_decides_nothing(declared):
    checker = declared(f"demand: among; says: (BeamNumber, NumberOfWedges); {BEAMS}")

    def messages(**has):
        return [each.message for each in judged(checker, referring(PAIR), target(**has))]

    assert messages(**_beams((2, 1), (1, 2))) == messages(**_beams((2, 1), (1, None))) == []
    assert messages(**_beams((2, 1), (1, 1))) == [
        "InstanceNumber is wrong (b: (1,2) here, (2,1), (1,1) there)"
    ]
    assert messages() == ["InstanceNumber is wrong (b: (1,2) here, none there)"]
    assert messages(Rows=...) == []


def test_text_is_compared_in_its_own_character_set(declared):
    checker = declared(SAME.format("PatientName") + "equal")
    made = change(referring({"PatientName": "Müller"}), SpecificCharacterSet="ISO_IR 100")
    for charset, faults in (("ISO_IR 192", 0), ("ISO_IR 100", 1), ("ISO_IR 192", 0)):
        to = target(SpecificCharacterSet=charset, PatientName="Müller".encode())
        assert len(judged(checker, made, to)) == faults


def test_an_offer_follows_each_change_from_the_file_before(declared):
    checker = declared(
        "demand: holds; target_when: present(Rows); has: has_value(ViewCodeSequence)"
    )
    made, view = referring({}), [code("1")]
    turns = [(2, view, 0), (2, [], 1), (3, [], 1), (..., [], 0), (2, ..., 1), (2, view, 0)]
    for rows, codes, faults in turns * 2:
        assert len(judged(checker, made, target(Rows=rows, ViewCodeSequence=codes))) == faults


def test_the_targets_of_a_file_are_alike_and_most_of_them_are_right(declared):
    checker = declared("demand: alike; has: Rows; says: SeriesNumber")
    rows = {"2.25.11": 4, "2.25.12": 2, "2.25.13": 2, "2.25.14": 8}
    made = referring(
        *({"ReferencedSOPInstanceUID": u, "SeriesNumber": r // 8} for u, r in rows.items())
    )
    (found,) = judged(checker, made, *(target(SOPInstanceUID=u, Rows=r) for u, r in rows.items()))
    assert found.path == "SourceImageSequence[1]"
    assert found.message == "InstanceNumber is wrong (b: 4 there, 2 in the others)"


def test_what_one_file_with_the_uid_bears_out_is_no_fault(declared):
    checker, made = declared(SAME.format("Rows") + "equal"), referring({"Rows": 4})
    assert len(judged(checker, made, target(Rows=2), target(Rows=3))) == 1
    assert judged(checker, made, target(Rows=2), target(Rows=4)) == []
    assert judged(checker, made, target(Rows=2), target(Rows=...)) == []


def test_a_series_is_a_target_too(declared):
    keys = SAME.format("Modality") + "equal; key: SeriesInstanceUID"
    made = referring({"ReferencedSOPInstanceUID": target().SeriesInstanceUID, "Modality": "MR"})
    slices = [target(SOPInstanceUID=f"2.25.1{number}", Modality="CT") for number in range(3)]
    (found,) = judged(declared(keys), made, *slices, names="adcb")
    assert found.message == "InstanceNumber is wrong (b)"


def test_a_join_is_silent_for_a_target_that_its_cause_has_a_finding_for(declared):
    checker = declared(
        SAME.format("Rows") + "equal; unless: join-2", SAME.format("Columns") + "equal"
    )
    made = referring({"Rows": 9, "Columns": 9})
    assert [each.rule for each in judged(checker, made, target(Columns=2))] == ["join-2"]
    assert [each.rule for each in judged(checker, made, target(Columns=9))] == ["join-1"]


def test_a_value_that_is_wrong_in_itself_has_no_second_finding(declared):
    checker = declared(SAME.format("this") + "equal", keyword="[Modality, StudyID]")
    made = referring({"Modality": "MR", "StudyID": "1"})
    made.SourceImageSequence[0]["Modality"].value = ["MR", "MR"]
    found = judged(checker, made, target(Modality="CT", StudyID="2"))
    assert [each.requirement for each in found] == ["instances/StudyID/join-1"]


@pytest.mark.parametrize("show_values", [False, True])
def test_values_are_in_a_summary_and_a_message_only_on_request(declared, show_values):
    secrets = {"PatientID": "SECRET", "PatientWeight": 71.5, "SeriesNumber": 19610203}
    keyword = f"[{', '.join(secrets)}]"
    checker = declared(SAME.format("this") + "equal", keyword=keyword, show_values=show_values)
    made, to = referring(secrets), target(PatientID="B", PatientWeight=1, SeriesNumber=1)
    kept = json.dumps(checker.check(made).summary.to_json())
    found = judged(checker, made, to)
    for secret, finding in zip(map(str, secrets.values()), found, strict=True):
        assert (secret in kept, secret in finding.message) == (show_values, show_values)
    assert TARGET not in kept


FILES = {"target": "ReferencedFileID"}


@pytest.mark.parametrize(
    ("referrer", "file_id", "file", "is_met"),
    [
        ("DICOMDIR", "A\\B", "A/B", True),
        ("./DICOMDIR", "A\\B", "a/b.;1", True),
        ("cd/DICOMDIR", ".\\A/B", "cd/A/B", True),
        ("x.zip!/DICOMDIR", "B", "x.zip!/B", True),
        ("tar://cd/DICOMDIR::x.tar", "B", "tar://cd/B::x.tar", True),
        ("tar://cd/DICOMDIR::x.tar", "B", "tar://cd/B::y.tar", False),
        ("cd/DICOMDIR", "B", "CD/B", False),
        ("cd/DICOMDIR", "B", "cd/A/B", False),
        ("cd/DICOMDIR", "..\\B", "B", False),
        ("cd/DICOMDIR", "\\B", "cd/B", False),
    ],
)
@pytest.mark.filterwarnings("ignore:Invalid value")
def test_a_file_id_leads_from_the_folder_of_its_referrer(declared, referrer, file_id, file, is_met):
    checker = declared(SAME.format("Rows") + "equal; key: file", **FILES, key=b"secret")
    made = referring({"ReferencedFileID": file_id, "Rows": 9})
    found = judged(checker, made, target(SOPInstanceUID=""), names=[referrer, file])
    assert len(found) == is_met


def test_the_files_that_no_reference_covers_are_one_finding_of_the_nearest_referrer(declared):
    checker = declared("demand: covers; key: file; target_when: present(Rows)", **FILES)
    files = {
        "d/DIR": referring({"ReferencedFileID": "A"}),
        "d/in/DIR": referring({"ReferencedFileID": "B"}),
    }
    files |= dict.fromkeys(["d/A", "d/C", "d/E/F", "d/in/B", "d/in/G", "H"], target())
    found = judged(checker, *files.values(), names=files)
    assert [(each.message.partition("(")[2], each.count) for each in found] == [
        ("d/C and 1 more)", 2),
        ("d/in/G)", 1),
    ]


def test_many_references_to_one_target_are_one_record(monkeypatch):
    monkeypatch.setattr(references, "_MOST_HELD", 7)
    frames = [{"ReferencedFrameNumber": number} for number in range(1, 201)]
    checker = Checker()
    summaries = [checker.check(referring(*each)).summary for each in (frames[:1], frames)]
    assert len(summaries[0].records) == len(summaries[1].records)
    (found,) = judged(checker, referring(*frames), target(NumberOfFrames=150))
    assert (found.count, found.path) == (50, "SourceImageSequence[151]")
    assert [place[0].item for place in found.places] == [*range(151, 201)]


def _set(checker, count):
    """Each file says wrongly of the next two what their rows are."""
    for number in range(count):
        said = ({"ReferencedSOPInstanceUID": f"2.25.{number + n}", "Rows": 9} for n in (1, 2, 2))
        made = change(referring(*said), SOPInstanceUID=f"2.25.{number}", Rows=2)
        yield f"{number:0300}", checker.check(made).summary


def _findings(checker, summaries):
    instances = checker.instance_set()
    for name, summary in summaries:
        instances.add(name, summary)
    return instances.findings()


def test_the_findings_depend_neither_on_order_nor_on_what_is_held(declared, monkeypatch):
    checker = declared(SAME.format("Rows") + "equal")
    summaries = list(_set(checker, 12))
    expected = list(_findings(checker, summaries))
    assert [finding.count for _, finding in expected] == [3] * 10 + [1]
    monkeypatch.setattr(scratch, "HELD_BYTES", 0)
    monkeypatch.setattr(references, "_MOST_HELD", 0)
    summaries = [(name, Summary.from_json(each.to_json())) for name, each in _set(checker, 12)]
    random.Random(1).shuffle(summaries)
    assert list(_findings(checker, summaries)) == expected


def test_memory_stays_flat_though_every_reference_is_wrong(declared, monkeypatch):
    monkeypatch.setattr(scratch, "HELD_BYTES", 20_000)
    checker = declared(SAME.format("Rows") + "equal")
    summaries = list(_set(checker, 500))

    def peak(count):
        tracemalloc.start()
        assert sum(1 for _ in _findings(checker, summaries[:count])) == count - 1
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    peak(100)
    assert peak(500) < 150_000  # The names alone, in the rows that hold them, take 750,000.


def test_the_example_in_the_docs_compiles(tmp_path):
    root = Path(__file__).resolve().parents[2]
    shutil.copy(root / "schema" / "rules" / "instances" / "references.yaml", tmp_path)
    page = (root / "docs" / "instances.md").read_text()
    (tmp_path / "site.yaml").write_text(page.split("```yaml\n")[2].partition("```")[0])
    own = replace(schema(), joins=load_joins(tmp_path, schema()))
    assert "_SITE_WEDGE_JOIN, item" in emit_instances(Analysis(own))
