import pytest

import iodc_validators
from iodc import IodcError
from iodc.partial.names import find_table, table_folders


def id_of(name):
    return find_table(iodc_validators, name).compiled.TABLE.id


@pytest.mark.parametrize(
    ("name", "id_"),
    [
        ("patient", "patient"),
        ("Patient Module", "patient"),
        ("GeneralStudy", "general_study"),
        ("Contrast/Bolus", "contrast_bolus"),
        ("code sequence macro", "code_sequence"),
        ("VOI LUT", "voi_lut"),
        ("VOI LUT Macro", "voi_lut_macro"),
    ],
)
def test_a_table_is_found_by_its_id_or_its_name(name, id_):
    assert id_of(name) == id_


def test_every_table_is_found_by_its_title():
    for id_ in table_folders(iodc_validators):
        title = find_table(iodc_validators, id_).compiled.TABLE.name.removeprefix("the ")
        assert id_of(title) == id_


@pytest.mark.parametrize(
    ("name", "hint"), [("patiant", "'patient'"), ("Code Sequense Macro", "'code_sequence'")]
)
def test_an_unknown_name_gets_a_suggestion(name, hint):
    with pytest.raises(IodcError, match=f"is no module or macro.*did you mean {hint}"):
        id_of(name)


@pytest.mark.parametrize("name", ["", "Module", "__init__", "../tags", "patient.TABLE"])
def test_what_is_no_table_is_not_imported(name):
    with pytest.raises(IodcError, match="is no module or macro"):
        id_of(name)
