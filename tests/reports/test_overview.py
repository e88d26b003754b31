"""The first screen of the text report."""

import io
import random
import subprocess
import sys
import zipfile
from unicodedata import east_asian_width

import pytest

from iodc.checker import Checker
from iodc.cli.check_context import context_of
from iodc.reports.categories import RULES
from iodc.reports.text import TextWriter
from iodc.reports.writer import SEVERITIES, FileInfo, Totals
from iodc.settings import Settings
from tests.batch.files import check, encoded, image, write, write_image
from tests.reports.rendering import FAULT, HOSTILE, fault, render, report


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def screen(written):
    return written[: written.index("\n== ")].splitlines()


def test_the_overview_tells_what_to_do():
    write("d/cut.dcm", encoded(image())[:-3])
    write_image("d/a.dcm", 1, PatientSex=None, PatientBirthDate=None)
    write_image("d/b.dcm", 2, PatientSex=None, ConversionType=None)
    write_image("d/private.dcm", 3, SOPClassUID="2.25.7", SeriesInstanceUID="2.25.9")
    write("d/old.bak", "")
    assert screen(check("d", "--exclude", "*.bak").out) == [
        "Overview of 4 files (2 series, 1 study): errors are reported in 3.",
        "",
        "Cannot be read or decoded: 1 file, 1 cause. Replace or exclude them.",
        "  1 file   error    truncated: d/cut.dcm",
        "Wrong in meaning: 1 file, 1 cause. Review them before use.",
        "  1 file   error    type1-missing: ConversionType",
        "Formalities: 2 files, 2 causes. A strict receiver may refuse them.",
        "  2 files  error    type2-missing: PatientSex, PatientBirthDate",
        "Fixable: 3 findings in 2 files, among them all the reported errors of 1 file.",
        '  iodc fix d -o FOLDER --exclude "*.bak"',
        "Not checked:",
        "  1 file unreadable or not DICOM: d/cut.dcm",
        "  1 file without an IOD (only encoding and values checked): d/private.dcm",
        "  1 path excluded (--exclude)",
        "  Pixel values (--pixels). Headers of all compressed frames (--all-frames).",
        "  References to files that are absent (--complete). "
        "Undecidable conditions (--list-unknown).",
    ]


def test_the_overview_names_only_the_checks_that_were_off():
    write_image("d/a.dcm", 1, PatientSex=None)
    write_image("d/b.dcm", 2)
    flags = "--all-frames", "--list-unknown", "--no-between-instances", "--level", "error"
    *_, left_out, off = screen(check("d", *flags).out)
    assert left_out.endswith(" findings by --level")
    assert off == "  Rules between instances (turned off). Pixel values (--pixels)."


def test_one_file_gets_an_overview_only_if_its_report_is_longer_than_a_screen():
    def lines(count):
        return render("text", [report("a", *(fault(tag=n) for n in range(count)))]).splitlines()

    assert (len(lines(19)), lines(19)[0]) == (24, "error[missing]")
    assert lines(20)[0] == "Overview of 1 file"


def test_several_files_get_an_overview_only_if_they_have_a_finding():
    assert render("text", [report("a"), report("b")]) == "Checked 2 files: no findings.\n"
    assert render("text", [report("a"), report("b", FAULT)]).startswith("Overview of 2 files")


@pytest.mark.parametrize("path", ["a b", "$(x)", "-x", "s3://bucket/x", "d" * 200, "a\n"])
def test_the_command_holds_no_path_that_is_long_or_that_a_shell_would_change(path):
    reports = [report("a", fault(remedy="any")), report("b")]
    assert "\n  iodc fix PATH... -o FOLDER\n" in render("text", reports, paths=(path,))


@pytest.mark.parametrize("encoding", ["utf-8", "ascii"])
@pytest.mark.parametrize("seed", range(6))
def test_the_overview_fits_one_screen_whatever_the_archive(seed, encoding):
    draw = random.Random(seed)
    rules = [*" ".join(RULES.values()).split(), "r" * 150]
    names = ["a", "\u60a3\u8005" * 40, "\xe9" * 50, "d/" * 90, HOSTILE]
    settings = Settings(select=("a",), ignore=("b",), level="warning", between_instances=seed % 2)
    out = io.TextIOWrapper(io.BytesIO(), encoding, "backslashreplace")
    writer = TextWriter(out, context_of(Checker(), settings, [draw.choice(names)], color=False))
    totals = Totals()
    for _ in range(300):
        name, severity = draw.choice(names[seed % 5 :]), draw.choice(SEVERITIES)
        found = fault(rule=draw.choice(rules), severity=severity, keyword=name, remedy="any")
        status = draw.choice(list(totals.statuses))
        totals.statuses[status] += 10**7
        info = FileInfo(left_out=(fault(rule="truncated"),))
        writer.add(report(name, found, status=status), info)
    totals.known = totals.unselected = totals.excluded = totals.series = totals.studies = 10**7
    totals.findings["error"], totals.interrupted = 10**7, True
    writer.close(totals)
    out.seek(0)
    lines = screen(out.read())
    assert len(lines) < 24
    assert max(sum(1 + (east_asian_width(c) in "WF") for c in line) for line in lines) <= 100
    titles = [line.partition(":")[0] for line in lines if line[:1].strip()][2:]
    assert titles == [
        "Cannot be read or decoded",
        "Wrong in meaning",
        "Formalities",
        "Fixable",
        "Not checked",
    ]


def test_a_report_with_an_overview_may_be_replaced_inside_the_folder():
    write_image("d/a.dcm", 1, PatientSex=None)
    write_image("d/b.dcm", 2)
    assert [check("d", "-o", "d/report.txt").code for _ in range(2)] == [1, 1]


def test_a_clean_run_does_not_import_the_triage():
    code = "import sys, iodc.cli as c; c.main(['check', 'a.dcm']); print(*sys.modules)"
    write_image("a.dcm")
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert ("reports.text " in loaded, "reports.categories" in loaded) == (True, False)


@pytest.mark.long
def test_the_public_files_give_a_report_that_a_person_will_read(shared):
    lines = check(shared / "corpus", shared / "vendors", "--jobs", 1).out.splitlines()
    assert len(lines) < 400
    assert "truncated: " in lines[3]


def test_a_file_in_a_zip_file_is_not_called_fixable_as_it_lies():
    write_image("d/a.dcm", 1, PatientSex=None)
    write_image("d/b.dcm", 2, PatientSex=None)
    with zipfile.ZipFile("z.zip", "w") as archive:
        archive.write("d/a.dcm")
        archive.write("d/b.dcm")
    unpack = "  2 files in a zip file, a store or a stream can be fixed once unpacked or saved.\n"
    assert f"Fixable: nothing in place.\n{unpack}" in check("z.zip").out
    both = check("z.zip", "d", "--no-between-instances").out
    assert "Fixable: 2 findings in 2 files," in both and unpack in both
    assert unpack.strip() in check("z.zip", "--format", "html").out


@pytest.mark.parametrize(
    ("flags", "repeated"),
    [
        (["--fact", "patient_is_animal=no"], " --fact patient_is_animal=false"),
        (["--select", "type2*,value-format"], ' --select "type2*" --select value-format'),
        (["--ignore", "*:(0010,0030)", "--no-config"], ' --no-config --ignore "*:(0010,0030)"'),
        (["--exclude", "$(x)", "--level", "error"], " --exclude ..."),
        (["--exclude", "x" * 90], " --exclude ..."),
    ],
)
def test_the_command_repeats_the_flags_that_decide_what_is_fixed(flags, repeated):
    write_image("d/a.dcm", 1, PatientSex=None)
    write_image("d/b.dcm", 2)
    assert f"  iodc fix d -o FOLDER{repeated}" in screen(check("d", *flags).out)
