"""The shipped ledger is whole, and `iodc explain` tells what it leaves open."""

from iodc.cli import main
from iodc_codegen.coverage import checked_share
from iodc_codegen.explain import unchecked_in_template


def test_every_sentence_is_accounted_for(ledger):
    assert len(ledger.accounts) > 8000
    assert [each.sentence.key for each in ledger.accounts if each.is_unaccounted] == []
    assert (ledger.gone, list(ledger.dangling())) == ({}, [])


def test_every_sentence_of_the_templates_is_accounted_for(ledger):
    accounts = ledger.template_accounts
    assert len(accounts) > 1300
    assert [each.sentence.key for each in accounts if each.is_unaccounted] == []
    assert checked_share(accounts) >= 0.95


def test_a_template_has_its_own_sentences_and_those_of_what_it_includes(ledger):
    places = {each.sentence.place for each in ledger.of_template("1401")}
    assert {"tid/1401/2", "tid/4108/1", "PS3.16/6.1.7"} <= places
    assert "tid/1402/2" not in places


def test_the_open_sentences_of_a_template_are_listed_with_a_link(ledger):
    lines = list(unchecked_in_template(ledger, "10048", {}))
    at = lines.index("Open, so a file may break them without a finding:")
    assert lines[at + 1].startswith("  tid/10048/")
    assert lines[at + 2].endswith("part16.html#sect_TID_10048")


def test_nearly_all_that_a_file_can_break_is_checked(ledger):
    prose = [each for each in ledger.accounts if each.sentence.use in ("", "check", "rule")]
    assert checked_share(prose) >= 0.95


def test_explain_lists_what_is_open_for_an_iod_and_no_more(ledger, capsys):
    assert main(["explain", "iod:general_ecg"]) == 0
    page = capsys.readouterr().out.partition("normative sentences on this IOD")[2]
    own = ledger.of_iod("general_ecg")
    opened = [each for each in ledger.accounts if each.state == "open"]
    shown = [e for e in opened if f"{e.sentence.place} (sentence {e.sentence.fingerprint})" in page]
    assert shown == [each for each in own if each.state == "open"]
    assert 0 < len(shown) < len(opened)
    assert f"  open: {len(shown)}\n" in page
