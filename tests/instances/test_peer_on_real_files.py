"""What dcentvfy finds between the public files, iodc finds too."""

import re
import shutil
import subprocess
from collections import defaultdict

import pydicom
import pytest

from tests.rules.built import between

pytestmark = [
    pytest.mark.long,
    pytest.mark.filterwarnings("ignore::UserWarning"),
    pytest.mark.skipif(not shutil.which("dcentvfy"), reason="needs dcentvfy (dicom3tools)"),
]

KEYS = "PatientID", "StudyInstanceUID", "SeriesInstanceUID", "SOPInstanceUID"
ABSENT = re.compile(r"Missing SOPInstanceUID that was referenced - (\S+)")


def peer(*paths):
    """None if it crashes, or cannot read a file."""
    run = subprocess.run(
        ["dcentvfy", *paths], capture_output=True, text=True, errors="replace", check=False
    )
    return run.stderr if run.returncode in (0, 1) and "read failed" not in run.stderr else None


@pytest.fixture(scope="module")
def alone(shared):
    """What dcentvfy says of each file that it can read."""
    paths = sorted(p for name in ("corpus", "vendors") for p in (shared / name).rglob("*"))
    return {path: said for path in paths if path.is_file() and (said := peer(path)) is not None}


@pytest.fixture(scope="module")
def datasets(alone):
    found = {path: pydicom.dcmread(path, force=True, stop_before_pixels=True) for path in alone}
    return {path: dataset for path, dataset in found.items() if dataset.get("SOPInstanceUID")}


def related(datasets):
    """The files that share a key, in groups."""
    groups = {path: {path} for path in datasets}
    holders = defaultdict(list)
    for path, dataset in datasets.items():
        for key in filter(dataset.get, KEYS):
            holders[key, str(dataset.get(key))].append(path)
    for paths in holders.values():
        merged = set().union(*map(groups.get, paths))
        groups |= dict.fromkeys(merged, merged)
    return {tuple(sorted(group)) for group in groups.values() if len(group) > 1}


def subject(error):
    if "for same SOPInstanceUID" in error or "Duplicate SOPInstanceUID" in error:
        return "SOPInstanceUID"
    return re.search(r"(?:Element=<|Different )(\w+)", error)[1]


def stored_instances(item):
    """Those that references outside private sequences give a storage class."""
    if "Storage" in pydicom.uid.UID(item.get("ReferencedSOPClassUID") or "").name:
        yield item.get("ReferencedSOPInstanceUID")
    for element in item:
        for inner in element.value if element.VR == "SQ" and not element.is_private else ():
            yield from stored_instances(inner)


def test_each_attribute_on_which_files_disagree_is_reported(datasets):
    compared = 0
    for paths in related(datasets):
        errors = re.findall(r"^Error - (?!Missing SOP).*", peer(*paths), re.MULTILINE)
        theirs = set(map(subject, errors))
        assert theirs <= {finding.keyword for _, finding in between(*paths)}, paths
        compared += len(theirs)
    assert compared > 20


def test_each_file_that_refers_to_an_absent_instance_is_reported(datasets, alone):
    referrers = [
        path
        for path, dataset in datasets.items()
        if set(ABSENT.findall(alone[path])) & set(stored_instances(dataset))
    ]
    assert len(referrers) > 50
    for path in referrers:
        assert "reference-absent" in {each.rule for _, each in between(path, complete=True)}, path
