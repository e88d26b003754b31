from dataclasses import replace

import pytest

import iodc
from iodc_codegen.schema.model import SopClass
from tests import tiny
from tests.reading.encoded import element, file, uid

DIRECTORY = "1.2.840.10008.1.3.10"
BAD_DATE = element(0x00080020, "DA", b"19940231")
ODD = element(0x00080070, "LO", b"Odd")


def found(source, **options):
    return {each.rule: each for each in iodc.validate(source, **options).findings}


def test_an_unknown_sop_class_has_its_encoding_values_and_file_meta_checked():
    source = file(uid(0x00080016, "1.2.3"), BAD_DATE, ODD, without=0x00020012)
    faults = {"value-format", "odd-length", "file-meta", "file-meta-mismatch"}
    assert set(found(source)) == faults | {"unknown-sop-class"}


@pytest.mark.parametrize(
    ("sop_class", "rule", "kind"),
    [(b"", "type1-missing", "present"), (uid(0x00080016, ""), "type1-empty", "not-empty")],
)
def test_so_has_a_file_that_names_no_sop_class(sop_class, rule, kind):
    findings = found(file(sop_class, BAD_DATE, ODD, without=0x00020002))
    assert set(findings) == {rule, "value-format", "odd-length", "file-meta"}
    assert findings[rule].expected.kind == kind


@pytest.mark.parametrize("has_iod", [True, False])
def test_a_dicomdir_is_known_by_its_file_meta_and_needs_no_sop_class_uid(has_iod):
    schema = tiny.schema(tiny.module("file_set", tiny.row("FileSetID", "2"), tiny.row("StudyDate")))
    iod = replace(schema.iods["tiny"], modules=(tiny.use("file_set"),))
    classes = (SopClass(DIRECTORY, "Directory", "tiny"),) if has_iod else schema.sop_classes
    package = tiny.validator(replace(schema, iods={"tiny": iod}, sop_classes=classes)).folder
    directory = tiny.item(StudyDate="19940231")
    directory.ensure_file_meta()
    directory.file_meta.MediaStorageSOPClassUID = DIRECTORY
    expected = {"value-format", "type2-missing"} if has_iod else {"value-format"}
    assert set(found(directory, validators=package)) == expected
