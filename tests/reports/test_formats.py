import csv
import io
import json
from xml.etree import ElementTree

import pytest

from iodc.checker import Checker
from iodc.findings import Rule
from iodc.reports import FORMATS, format_of, sarif
from iodc.reports.links import link
from tests.reports.rendering import FAULT, HOSTILE, fault, hostile_report, render, report

NOTE = fault(rule="retired", severity="note", message="is retired")
SITE = "https://dicom.nema.org/medical/dicom/current/output/html/"


def test_lines_has_one_line_for_each_finding():
    assert render("lines", [report("a", fault(path="S[1]", count=2))]).splitlines() == [
        "a: S[1] (2 places): error[missing] (0010,0010) PatientName: is absent [PS3.3 Table C.7-1]",
        "Checked 1 file: 1 error.",
    ]


@pytest.mark.parametrize("form", FORMATS)
def test_no_control_character_of_a_file_reaches_a_report(form):
    written = render(form, [hostile_report()], [HOSTILE])
    assert "".join(written.splitlines()).isprintable()
    assert len(written.splitlines()) == len(
        render(form, [report("a", fault(path="S[1]"))]).splitlines()
    )


def test_json_keeps_a_name_exactly():
    assert json.loads(render("json", [hostile_report()]))["file"] == HOSTILE


def test_csv_keeps_the_released_columns_in_their_places():
    header, row = csv.reader(io.StringIO(render("csv", [report("a", FAULT)], series=[7])))
    assert " ".join(header[:11]) == (
        "file iod edition rule severity path tag keyword message table count"
    )
    assert dict(zip(header[11:], row[11:], strict=True)) == {
        "series": "series-7",
        "study": "study-7",
        "folder": "folder-1",
        "category": "meaning",
        "remedy": "",
    }


def test_csv_has_a_row_for_each_finding():
    written = render("csv", [report('a,"b"', FAULT, NOTE), report("clean")])
    first, second = csv.DictReader(io.StringIO(written))
    assert (first["file"], first["tag"], second["severity"]) == ('a,"b"', "(0010,0010)", "note")


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@A1", "  =1", "\t=1", "\r=1", "a;=1"])
@pytest.mark.parametrize("separator", ",;")
def test_no_csv_cell_is_a_formula(name, separator):
    written = render("csv", [report(name, fault(message=name))])
    cells = [cell for row in csv.reader(io.StringIO(written), delimiter=separator) for cell in row]
    assert not [cell for cell in cells if cell.strip().startswith(tuple("=+-@"))]


def test_junit_has_a_case_for_each_file_which_fails_on_errors():
    reports = [report("a", FAULT, NOTE), report("b", NOTE), report("c"), hostile_report()]
    (suite,) = ElementTree.fromstring(render("junit", reports).encode())
    assert (suite.get("tests"), suite.get("failures")) == ("4", "2")
    parts = [[part.tag for part in case] for case in suite]
    assert parts == [["failure", "system-out"], ["system-out"], [], ["failure"]]
    assert suite[3].get("name").startswith("</script><img")
    assert 'failures="3"' in render("junit", reports, fail_on="note")


def test_sarif_results_point_at_their_rules_files_and_tables():
    log = json.loads(render("sarif", [report("a b/c#1.dcm", FAULT), report("/d/e:f", NOTE)]))
    (run,) = log["runs"]
    rules = run["tool"]["driver"]["rules"]
    assert log["version"] == "2.1.0"
    assert [rules[r["ruleIndex"]]["id"] for r in run["results"]] == ["missing", "retired"]
    assert [r["level"] for r in run["results"]] == ["error", "note"]
    places = [r["locations"][0]["physicalLocation"]["artifactLocation"] for r in run["results"]]
    assert places == [{"uri": "a%20b/c%231.dcm"}, {"uri": "file:///d/e%3Af"}]
    assert rules[0]["helpUri"] == SITE + "part05.html#sect_7.4"
    assert run["results"][0]["message"]["text"].endswith(f"({SITE}part03.html#table_C.7-1).")


def test_a_files_text_makes_no_link_or_placeholder_in_sarif():
    log = json.loads(
        render("sarif", [report("a", fault(tag=None, message="[x](y) {0}", table=""))])
    )
    assert log["runs"][0]["results"][0]["message"]["text"] == r"\[x\](y) {{0}}"


def sarif_run(*reports):
    return json.loads(render("sarif", reports))["runs"][0]


def test_sarif_has_what_github_requires():
    rules = Checker().rules() | {"long": Rule("long", "note", "{" * 2000, "")}
    findings = [fault(rule=name) for name in [*rules, "unlisted"]]
    (run,) = json.loads(render("sarif", [report("a", *findings)], rules=lambda: rules))["runs"]
    assert len(run["tool"]["driver"]["rules"]) == len(findings)
    for rule in run["tool"]["driver"]["rules"]:
        assert 0 < len(rule["shortDescription"]["text"]) <= 1024
        assert 0 < len(rule["fullDescription"]["text"]) <= 1024
        assert f"iodc explain {rule['id']}" in rule["help"]["text"]
    region = run["results"][0]["locations"][0]["physicalLocation"]["region"]
    assert set(region) == {"startLine", "startColumn", "endLine", "endColumn"}


def test_the_fingerprint_that_github_reads_tells_results_apart_and_outlasts_a_rewording():
    def prints(*reports):
        results = sarif_run(*reports)["results"]
        return [result["partialFingerprints"]["primaryLocationLineHash"] for result in results]

    many = [report("a", FAULT, FAULT, fault(position=2), fault(tag=1)), report("b", FAULT)]
    assert len(set(prints(*many))) == 5
    assert prints(report("a", fault(message="is gone", count=3))) == prints(*many)[:1]


@pytest.mark.parametrize(
    ("errors", "levels"), [(1, ["error", "warning", "note"]), (5, ["error"] * 3)]
)
def test_sarif_keeps_the_gravest_results_within_githubs_limit_and_says_so(
    monkeypatch, errors, levels
):
    monkeypatch.setattr(sarif, "MOST_RESULTS", 3)
    mild = report("a", *[NOTE] * 4, fault(severity="warning"))
    run = sarif_run(mild, report("b", *[FAULT] * errors))
    assert [result["level"] for result in run["results"]] == levels
    assert run["properties"]["resultsLeftOut"] == errors + 2
    assert f"leaves out {errors + 2}" in json.dumps(run["invocations"])


def test_sarif_without_findings_is_whole():
    assert json.loads(render("sarif", [report("a")]))["runs"][0]["results"] == []


@pytest.mark.parametrize("form", ["text", "lines", "junit", "html", "sarif"])
def test_an_interrupted_report_says_so(form):
    sign = '"executionSuccessful": false' if form == "sarif" else "report is incomplete"
    assert sign in render(form, [report("a")], interrupted=True)
    assert sign not in render(form, [report("a")])


@pytest.mark.parametrize(
    ("reference", "address"),
    [
        ("PS3.3 Table C.7.6.16-12b", "part03.html#table_C.7.6.16-12b"),
        ("PS3.3 Table 10-7", "part03.html#table_10-7"),
        ("PS3.3 C.7.6.1.1.2", "part03.html#sect_C.7.6.1.1.2"),
        ("PS3.10 7.1, 7.2", "part10.html#sect_7.1"),
        ("PS3.5 10", "part05.html#chapter_10"),
        ("PS3.6", "part06.html"),
        ('PS3.3 "><script>', "part03.html"),
        ("javascript:alert(1)", None),
    ],
)
def test_a_reference_links_to_the_standard(reference, address):
    assert link(reference) == (address and SITE + address)


def test_the_longest_extension_chooses_the_format():
    names = ["a.sarif.json", "a.JSON", "a.xml", "a.txt"]
    assert [format_of(name) for name in names] == ["sarif", "json", "junit", None]


def test_json_names_the_alternatives_of_an_either_or():
    other = {
        "rule": "missing",
        "tag": "(0028,7FE0)",
        "keyword": "URL",
        "requirement": "a/URL/required",
    }
    either = fault(alternatives=(("missing", 0x00287FE0, "URL", "a/URL/required"),))
    findings = json.loads(render("json", [report("a", either, fault())]))["findings"]
    assert [each["alternatives"] for each in findings] == [[other], []]
