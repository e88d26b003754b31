import inspect
import subprocess
import sys
from dataclasses import fields

import pytest

import iodc
from iodc.keywords import Keywords, request_for
from iodc.options import Options
from iodc.testing import assert_valid
from iodc_validators.iods import secondary_capture_image
from tests.batch.files import check, image, write_image

CHECKS = {
    "validate": iodc.validate,
    "set": lambda source, **keywords: iodc.validate_all([source], **keywords)[0],
    "module": lambda source, **keywords: iodc.validate_module(source, "patient", **keywords),
    "iod": secondary_capture_image.validate,
}


@pytest.mark.parametrize("validate", CHECKS.values(), ids=CHECKS)
@pytest.mark.parametrize(
    ("keywords", "kept"),
    [
        ({"select": None, "ignore": []}, {"PatientName", "PatientSex"}),
        ({"select": "enumerated-value"}, {"PatientSex"}),
        ({"select": ["patient/PatientName"]}, {"PatientName"}),
        ({"ignore": "type2-*"}, {"PatientSex"}),
        ({"ignore": "*:(0010,0040), type2-missing"}, set()),
        ({"select": {"patient/*"}, "ignore": ("*:PatientSex",)}, {"PatientName"}),
    ],
)
def test_findings_are_selected_and_ignored_as_by_the_flags(validate, keywords, kept):
    report = validate(image(PatientName=None, PatientSex="X"), **keywords)
    assert {finding.keyword for finding in report.findings} == kept
    assert report.ok == (not kept)


def test_the_assertion_takes_a_selection():
    assert assert_valid(image(PatientSex="X"), select="type2-missing").ok
    with pytest.raises(AssertionError, match="PatientSex"):
        assert_valid(image(PatientSex="X"), select="enumerated-value")


@pytest.mark.parametrize("entry", ["type2-mising", "*:PatientNam", "patient/PatientNam"])
@pytest.mark.parametrize("verb", ["select", "ignore"])
def test_a_mistyped_entry_gets_the_commands_error(tmp_path, verb, entry):
    with pytest.raises(iodc.IodcError, match="did you mean") as caught:
        iodc.validate(image(), **{verb: entry})
    assert str(caught.value) in check(f"--{verb}", entry, write_image(tmp_path / "a")).err


@pytest.mark.parametrize("entries", ["", " , ", 7, [None], b"type2-missing"])
def test_what_names_no_rule_is_refused(entries):
    with pytest.raises(iodc.IodcError, match="expected a rule"):
        iodc.validate(image(), select=entries)


def test_no_selection_makes_unreadable_data_ok():
    assert not iodc.validate(b"junk", select="type1-missing").ok
    assert not iodc.validate_module(b"junk", "patient", ignore="not-dicom").ok


def test_an_unknown_argument_is_a_type_error():
    with pytest.raises(TypeError, match="'ignored'; did you mean 'ignore'"):
        iodc.validate(image(), ignored="x")
    with pytest.raises(TypeError, match="'profiles'"):
        secondary_capture_image.validate(image(), profiles="volumes")
    with pytest.raises(TypeError, match="'key'"):
        iodc.validate(image(), key=b"x")


def test_the_signature_lists_each_option_with_its_default():
    listed = inspect.signature(iodc.validate).parameters
    own = {each.name for each in fields(Options)} - {"key"}
    assert listed.keys() == {"source", "select", "ignore", *own}
    released = ("facts", "list_unknown", "show_values", "validators")
    assert [listed[name].default for name in released] == [None, False, False, None]
    of_iod = inspect.signature(secondary_capture_image.validate).parameters
    assert of_iod.keys() == listed.keys() - {"validators", "profiles"}
    assert iodc.validate(source=image(), facts=None, validators=None).ok


def test_the_command_does_not_load_the_api(tmp_path):
    script = "import sys, iodc.cli; iodc.cli.main(['check', sys.argv[1]]); print(*sys.modules)"
    command = [sys.executable, "-c", script, write_image(tmp_path / "a.dcm")]
    loaded = set(subprocess.check_output(command, text=True).split())
    assert "iodc.checker" in loaded
    assert not loaded & {"iodc.keywords", "iodc.validating", "iodc.descriptions"}


def test_calls_share_a_checker_only_if_their_options_agree():
    facts = {"patient_is_animal": False}
    first = request_for({"facts": facts}, Keywords)
    assert request_for({"facts": dict(facts)}, Keywords) is first
    assert iodc.validate(image(), facts=facts).ok
    facts["patient_is_animal"] = True
    assert not iodc.validate(image(), facts=facts).ok
