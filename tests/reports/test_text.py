"""The causes of the text report, below its overview."""

import re

import pytest

from iodc.findings import Expected
from iodc.reports import gathering, listing
from tests.batch.files import check, encoded, image, write
from tests.reports.rendering import FAULT, fault, render, report


def body(reports, **more):
    written = render("text", reports, **more)
    return written[written.index("== ") :] if written.startswith("Overview") else written


def labels(written):
    return re.findall(r"^\w+\[.*", written, re.MULTILINE)


def many(count, rule="missing", **more):
    return [fault(rule=rule, tag=n, keyword=f"K{n}", **more) for n in range(count)]


def test_text_gives_each_cause_once_with_its_first_files():
    reports = [report(f"{number}.dcm", FAULT) for number in range(7)]
    nested = [fault(path=f"ContentSequence[{n}]", count=n, severity="warning") for n in (1, 2)]
    reports += [report("a.dcm", nested[0]), report("b.dcm", nested[1]), report("c.dcm")]
    assert body(reversed(reports)).splitlines() == [
        "== Wrong in meaning ==",
        "",
        "error[missing]",
        "  (0010,0010) PatientName: is absent [PS3.3 Table C.7-1]",
        *(f"    {number}.dcm" for number in (6, 5, 4, 3, 2)),
        "    and 2 more",
        "",
        "warning[missing]",
        "  (0010,0010) PatientName: is absent [PS3.3 Table C.7-1]",
        "    b.dcm: ContentSequence[2] (2 places)",
        "    a.dcm: ContentSequence[1]",
        "",
        "Checked 10 files: 7 errors in 7 files, 2 warnings.",
    ]


def test_text_never_puts_a_file_under_another_files_message():
    reports = [report(name, fault(tag=None, table="", message=f"is {name}")) for name in "ab"]
    assert "  is a\n    a\n  is b\n    b\n" in render("text", reports)


def test_causes_share_a_list_of_files_only_if_all_their_files_are_the_same():
    other = fault(tag=0x00100020, keyword="PatientID")
    same = [report(str(number), FAULT, other) for number in range(6)]
    assert render("text", same).count("error[missing]") == 1
    assert render("text", [*same, report("x", FAULT), report("y", other)]).count("error[") == 2


def test_text_folds_many_notes_of_one_rule_unless_they_were_asked_for():
    notes = [fault(severity="note", tag=n, keyword=f"K{n}") for n in range(10)]
    folded = render("text", [report("a", *notes)])
    assert (
        "10 notes in 1 file, on 10 attributes: K0, K1, K2, K3, K4, K5, K6, K7 and 2 more." in folded
    )
    assert render("text", [report("a", *notes)], all_notes=True).count("is absent") == 10


def test_text_holds_a_bounded_number_of_causes_and_counts_the_rest(monkeypatch):
    monkeypatch.setattr(gathering, "MOST_CAUSES", 3)
    written = render("text", [report("a", fault(tag=tag)) for tag in range(50)])
    assert (written.count("is absent"), "and 42 more" in written) == (3, True)


def test_causes_come_by_category_then_severity_then_spread():
    reports = [report(str(n), fault(rule="type2-missing", remedy="add-empty")) for n in range(9)]
    reports += [report(f"w{n}", fault(rule="implied-value", severity="warning")) for n in range(5)]
    reports += [report(f"s{n}", fault(rule="stream-malformed"), FAULT) for n in range(3)]
    reports += [report("r", fault(rule="value-range")), report("t", fault(rule="truncated"))]
    assert labels(body(reports)) == [
        "error[truncated]",
        "error[stream-malformed]",
        "error[missing]",
        "error[value-range]",
        "warning[implied-value]",
        "error[type2-missing] (fixable)",
    ]


@pytest.mark.parametrize("has_uids", [True, False])
def test_examples_are_of_different_series_or_else_folders(has_uids):
    names = [f"{'d' if has_uids else n // 20}/{n}" for n in range(80)]
    series = [1 + n // 20 for n in range(80)] if has_uids else ()
    written = body([report(name, FAULT) for name in names], series=series)
    assert re.findall(r"/(\d+)\n", written) == ["0", "20", "40", "60", "1"]
    assert f"and 75 more{'; in all 80 files of 4 series' * has_uids}\n" in written


@pytest.mark.parametrize("rule", ["foreign-attribute", "retired-attribute"])
def test_foreign_and_retired_attributes_are_folded_with_the_commonest_first(rule):
    found = many(30, rule, severity="warning")
    reports = [report("a", *found), report("b", found[17]), report("c", found[17], found[5])]
    assert "33 warnings in 3 files, on 30 attributes: K17, K5, K0, " in body(reports)
    assert labels(body(reports)) == [f"warning[{rule}]"]
    for asked in ({"all_causes": True}, {"filters": ("--select",)}):
        assert body(reports, **asked).count("is absent") == 30


def test_a_misplaced_attribute_is_not_folded_away_with_the_foreign_ones():
    found = many(9, "foreign-attribute", severity="warning")
    moved = fault(rule=found[0].rule, severity="warning", expected=Expected("place"))
    meaning, formality = body([report("a", *found, moved), report("b")]).split("== Formalities")
    assert ("PatientName: is absent" in meaning, "on 9 attributes" in formality) == (True, True)


@pytest.mark.parametrize("flags", [(), ("--show-values",)])
def test_one_habit_of_a_writer_is_one_entry_and_hides_no_other_fault(tmp_path, flags):
    texts = "Manufacturer InstitutionName StationName StudyDescription ProtocolName"
    values = {keyword: f"it's {n}~~" for n, keyword in enumerate(texts.split())}
    data = encoded(image(**values, SeriesDescription="a\x01")).replace(b"~~", b"x\0")
    out = check(write(tmp_path / "a.dcm", data), *flags).out
    assert len(labels(out)) == 2
    assert "5 errors in 1 file, on 5 attributes" in out
    assert (out.count("padded with NUL"), out.count("has a control character")) == (1, 1)


def test_the_report_is_bounded_and_counts_what_it_leaves_out():
    rules = ["truncated", "type1-missing", "type2-missing", "unknown-template"]
    reports = [report(f"{rule}{f.tag}", f) for rule in rules for f in many(400, rule)]
    reports.append(report("rare", fault(rule="geometry", severity="warning")))
    written = body(reports)
    assert len(written.splitlines()) < listing.MOST_LINES + 40
    for rule in rules:
        shown = written.count(f"error[{rule}]")
        assert shown > 5
        assert f"errors: {rule} {400 - shown}\n" in written
    assert "warnings: geometry 1\n" in written
    left_out = re.findall(r"(\d+) more causes not shown; --all gives", written)
    assert sum(map(int, left_out)) + len(labels(written)) == len(reports)
    assert len(labels(body(reports, all_causes=True))) == len(reports)


def test_one_widespread_rule_does_not_crowd_out_the_others():
    reports = [report(f"{each.tag}/{n}", each) for each in many(200) for n in range(2)]
    assert "error[geometry]" in body([*reports, report("rare", fault(rule="geometry"))])


def test_unreadable_files_beyond_the_examples_are_counted_with_the_way_to_list_them():
    written = body([report(str(n), fault(rule="truncated")) for n in range(25)])
    assert "    and 15 more; --format lines --select truncated names each\n" in written
