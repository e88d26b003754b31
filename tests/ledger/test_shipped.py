"""The shipped ledger is whole, and `iodc explain` tells what it leaves open."""

from iodc.cli import main
from iodc_codegen.coverage import checked_share


def test_every_sentence_is_accounted_for(ledger):
    assert len(ledger.accounts) > 8000
    assert [each.sentence.key for each in ledger.accounts if each.is_unaccounted] == []
    assert (ledger.gone, list(ledger.dangling())) == ({}, [])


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
