"""dcentvfy as a second opinion on the attributes of an entity, and on absent instances."""

import re
import shutil
import subprocess

import pytest

from tests.instances.test_entities import image
from tests.instances.test_references import joined
from tests.rules.built import between, item

pytestmark = pytest.mark.skipif(not shutil.which("dcentvfy"), reason="needs dcentvfy (dicom3tools)")

VALUES = {
    "PatientName": ("A^B", "A^C"),
    "PatientBirthDate": ("19700101", "19700102"),
    "PatientSex": ("F", "M"),
    "PatientWeight": (60, 61),
    "StudyDate": ("20000101", "20000102"),
    "AccessionNumber": ("1", "2"),
    "StudyDescription": ("A", "B"),
    "SeriesNumber": (1, 2),
    "SeriesDescription": ("A", "B"),
    "BodyPartExamined": ("HEAD", "CHEST"),
    "KVP": (80, 120),
    "ImageComments": ("A", "B"),
    "AcquisitionNumber": (1, 2),
}


def _peer(tmp_path, *datasets):
    paths = [tmp_path / f"{number}.dcm" for number in range(len(datasets))]
    for path, dataset in zip(paths, datasets, strict=True):
        dataset.save_as(path, enforce_file_format=True)
    return subprocess.run(["dcentvfy", *paths], capture_output=True, text=True, check=False).stderr


def test_dcentvfy_objects_to_the_same_attributes(tmp_path):
    made = [image(n + 1, **{key: pair[n] for key, pair in VALUES.items()}) for n in range(2)]
    theirs = set(re.findall(r"Element=<(\w+)>", _peer(tmp_path, *made)))
    assert len(theirs) == 10
    assert {finding.keyword for _, finding in between(*made)} == theirs


def test_dcentvfy_misses_the_same_instances_and_also_what_is_never_stored(tmp_path):
    def references(sop_class, *uids):
        return [item(ReferencedSOPClassUID=sop_class, ReferencedSOPInstanceUID=e) for e in uids]

    there = image(1)
    made = image(
        2,
        SourceImageSequence=references(there.SOPClassUID, there.SOPInstanceUID, "2.25.71"),
        ReferencedImageSequence=references(there.SOPClassUID, "2.25.72"),
        ReferencedPerformedProcedureStepSequence=references("1.2.840.10008.3.1.2.3.3", "2.25.73"),
    )
    theirs = set(re.findall(r"2\.25\.7\d", _peer(tmp_path, there, made)))
    (found,) = joined(there, made, complete=True)
    ours = {made[step.tag][step.item - 1].ReferencedSOPInstanceUID for (step,) in found.places}
    assert ours == {"2.25.71", "2.25.72"} == theirs - {"2.25.73"}


def test_dcentvfy_objects_to_two_sexes_under_one_pseudonym_too(tmp_path):
    made = [
        image(n, PatientIdentityRemoved="YES", PatientSex=sex, StudyInstanceUID=f"2.25.5{n}")
        for n, sex in enumerate("FM")
    ]
    made[1].SeriesInstanceUID = "2.25.6"
    theirs = re.findall(r"Element=<(\w+)>", _peer(tmp_path, *made))
    assert [finding.keyword for _, finding in between(*made)] == theirs == ["PatientSex"]
