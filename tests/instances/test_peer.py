"""dcentvfy as a second opinion on which attributes belong to an entity."""

import re
import shutil
import subprocess

import pytest

from tests.instances.test_entities import image
from tests.rules.built import between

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


def test_dcentvfy_objects_to_the_same_attributes(tmp_path):
    paths = [tmp_path / "a.dcm", tmp_path / "b.dcm"]
    for side, path in enumerate(paths):
        made = image(side + 1, **{keyword: pair[side] for keyword, pair in VALUES.items()})
        made.save_as(path, enforce_file_format=True)
    run = subprocess.run(["dcentvfy", *paths], capture_output=True, text=True, check=False)
    theirs = set(re.findall(r"Element=<(\w+)>", run.stderr))
    assert len(theirs) == 10
    assert {finding.keyword for _, finding in between(*paths)} == theirs
