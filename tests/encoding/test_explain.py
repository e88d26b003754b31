"""`iodc explain` on the sections of PS3.5, PS3.10 and PS3.18."""

from types import SimpleNamespace

import pytest

from iodc.cli import main
from iodc_codegen.commands import explain
from tests.rules.built import schema


@pytest.fixture(autouse=True)
def assembled_once(monkeypatch):
    monkeypatch.setattr(explain, "assemble", lambda **_: SimpleNamespace(schema=schema()))


def test_each_sentence_of_a_section_is_quoted_with_its_rule(capsys, shared):
    assert main(["explain", "ps3.5 9.1", "--docbook", str(shared / "standard" / "nema")]) == 0
    page = capsys.readouterr().out
    assert '  PS3.5/9.1 (sentence 67005e10f295): value-length\n    "UIDs' in page
    assert "PS3.5/9.2" not in page


def test_a_part_lists_what_is_open_with_a_link(capsys):
    assert main(["explain", "PS3.10"]) == 0
    opened = capsys.readouterr().out.partition("Open, so")[2].partition("Checked in part")[0]
    assert "PS3.10/7.4 (sentence dda4addca496)" in opened
    assert "part10.html#sect_7.4" in opened


def test_a_rule_lists_the_sentences_that_it_checks(capsys):
    assert main(["explain", "line-end"]) == 0
    assert "PS3.5/6.1.3 (sentence 188183ad445c)" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["PS3.10 8"], "it covers 7"),
        (["PS3.10", "a.dcm"], "without FILE"),
        (["PS3.18", "--docbook", "."], "has no part18.xml"),
    ],
)
def test_what_cannot_be_shown_is_refused_with_its_cause(capsys, arguments, cause):
    assert main(["explain", *arguments]) == 2
    assert cause in capsys.readouterr().err
