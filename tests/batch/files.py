"""Builds small DICOM files, and runs `iodc check` on them."""

import io
import json
import re
import sys
import zipfile
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

from pydicom import DataElement, Dataset, FileMetaDataset, config
from pydicom.uid import ExplicitVRLittleEndian, SecondaryCaptureImageStorage

from iodc.cli import main
from tests.directory import built

COMMAND = [sys.executable, "-m", "iodc", "check"]
EMPTY = (
    "PatientBirthDate PatientSex StudyDate StudyTime ReferringPhysicianName StudyID "
    "AccessionNumber SeriesNumber InstanceNumber PatientOrientation Laterality"
)


def image(number=1, **changes):
    """A valid Secondary Capture image. None removes an attribute."""
    dataset = Dataset()
    attributes = dict.fromkeys(EMPTY.split(), "") | {
        "SOPClassUID": SecondaryCaptureImageStorage,
        "SOPInstanceUID": f"2.25.3.{number}",
        "StudyInstanceUID": "2.25.1",
        "SeriesInstanceUID": "2.25.2",
        "PatientName": "Secret^Name",
        "PatientID": "SECRET-ID",
        "Modality": "OT",
        "ConversionType": "WSD",
        "SamplesPerPixel": 1,
        "PhotometricInterpretation": "MONOCHROME2",
        "Rows": 2,
        "Columns": 2,
        "BitsAllocated": 8,
        "BitsStored": 8,
        "HighBit": 7,
        "PixelRepresentation": 0,
    }
    for keyword, value in (attributes | changes).items():
        if value is not None:
            setattr(dataset, keyword, value)
    dataset.add_new("PixelData", "OB", bytes(4))
    return dataset


def encoded(dataset):
    if not hasattr(dataset, "file_meta"):
        dataset.file_meta = FileMetaDataset()
    dataset.file_meta.TransferSyntaxUID = ExplicitVRLittleEndian
    buffer = io.BytesIO()
    dataset.save_as(buffer, enforce_file_format=True)
    return buffer.getvalue()


def write(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def write_image(path, number=1, **changes):
    return write(path, encoded(image(number, **changes)))


def zip_of(*members, method=zipfile.ZIP_DEFLATED):
    """The bytes of a zip file with these names and contents."""
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", method) as archive:
        for name, content in members:
            archive.writestr(name, content)
    return buffer.getvalue()


def dicomdir(*file_ids):
    """The bytes of a DICOMDIR whose first records are those of images, numbered as their names."""
    images = []
    for file_id in file_ids:
        number = int([1, *re.findall(r"\d+", file_id)][-1])
        keys = {"InstanceNumber": 1, "ReferencedSOPInstanceUIDInFile": f"2.25.3.{number}"}
        images.append(built.instance("IMAGE", SecondaryCaptureImageStorage, **keys))
        images[-1].keys.add(DataElement(0x00041500, "CS", file_id, validation_mode=config.IGNORE))
    series = built.series(*images, Modality="OT", SeriesInstanceUID="2.25.2")
    root = built.patient(built.study(series, StudyInstanceUID="2.25.1"), PatientID="SECRET-ID")
    return built.dicomdir(root, order=lambda records: records[3:] + records[:3])


def write_archive(folder, count=24):
    """Sound files, faulty ones, a README, and two that share a SOP Instance UID."""
    for number in range(count):
        changes = {"ConversionType": None} if number % 5 == 0 else {}
        write_image(Path(folder, f"s{number % 3}", f"{number:03}.dcm"), number, **changes)
    write_image(Path(folder, "twin.dcm"), 1, InstanceNumber="7")
    write(Path(folder, "README.txt"), "About these files")


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def lines(self):
        return [json.loads(line) for line in self.out.splitlines()]

    @property
    def files(self):
        return [line["file"] for line in self.lines]

    @property
    def found(self):
        """For each file with findings, their severities and rules."""
        return {
            line["file"]: [f"{f['severity']} {f['rule']}" for f in line["findings"]]
            for line in self.lines
            if line["findings"]
        }


def check(*arguments):
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        try:
            code = main(["check", *map(str, arguments)])
        except SystemExit as stop:
            code = stop.code
    return Run(code, out.getvalue(), err.getvalue())


def check_json(*arguments):
    return check("--format", "json", *arguments)
