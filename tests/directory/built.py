"""Writes DICOMDIRs whose offsets are right, or wrong in a chosen way."""

import io
from dataclasses import dataclass, field
from itertools import count

import pydicom
from pydicom.dataset import FileMetaDataset
from pydicom.uid import CTImageStorage, ExplicitVRLittleEndian, MediaStorageDirectoryStorage

from tests.rules.built import change, item

FIRST = "OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity"
LAST = "OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity"
NEXT = "OffsetOfTheNextDirectoryRecord"
LOWER = "OffsetOfReferencedLowerLevelDirectoryEntity"
_numbers = count(1)


@dataclass(eq=False)
class Record:
    keys: pydicom.Dataset
    below: tuple = ()
    links: dict = field(default_factory=dict)
    """By keyword, a record or a number in place of the right offset."""


def record(kind, *below, **keys):
    made = item(DirectoryRecordType=kind, RecordInUseFlag=0xFFFF, **{NEXT: 0, LOWER: 0})
    return Record(change(made, **keys), below)


def patient(*below, **keys):
    return record("PATIENT", *below, **{"PatientName": "", "PatientID": _uid(), **keys})


def study(*below, **keys):
    usual = {"StudyDate": "20240229", "StudyTime": "1200", "StudyID": "1"}
    usual |= {"StudyDescription": "", "AccessionNumber": "", "StudyInstanceUID": _uid()}
    return record("STUDY", *below, **usual | keys)


def series(*below, **keys):
    usual = {"Modality": "CT", "SeriesNumber": 1, "SeriesInstanceUID": _uid()}
    return record("SERIES", *below, **usual | keys)


def instance(kind, sop_class, *below, **keys):
    usual = {
        "ReferencedFileID": f"F{next(_numbers):07}",
        "ReferencedSOPClassUIDInFile": sop_class,
        "ReferencedSOPInstanceUIDInFile": _uid(),
        "ReferencedTransferSyntaxUIDInFile": ExplicitVRLittleEndian,
    }
    return record(kind, *below, **usual | keys)


def image(*below, **keys):
    return instance("IMAGE", CTImageStorage, *below, **{"InstanceNumber": 1, **keys})


def private(*below):
    return record("PRIVATE", *below, PrivateRecordUID="2.25.1")


def in_series(*records):
    return patient(study(series(*records)))


def walk(records):
    for each in records:
        yield each
        yield from walk(each.below)


def dicomdir(*roots, loose=(), order=list, undefined=False, syntax=ExplicitVRLittleEndian, **top):
    """The bytes. `loose` records are in no entity; `order` gives the order in the file."""
    records = order([*walk(roots), *walk(loose)])
    links = {keyword: top.pop(keyword) for keyword in (FIRST, LAST) if keyword in top}
    dataset = item(**{"FileSetID": "", "FileSetConsistencyFlag": 0, FIRST: 0, LAST: 0, **top})
    dataset.DirectoryRecordSequence = [each.keys for each in records]
    dataset["DirectoryRecordSequence"].is_undefined_length = undefined
    for each in records:
        each.keys.is_undefined_length_sequence_item = undefined
    dataset.file_meta = change(
        FileMetaDataset(),
        MediaStorageSOPClassUID=MediaStorageDirectoryStorage,
        MediaStorageSOPInstanceUID="2.25.2",
        TransferSyntaxUID=syntax,
    )
    written = pydicom.dcmread(io.BytesIO(_bytes(dataset))).DirectoryRecordSequence
    offsets = {each: its.seq_item_tell for each, its in zip(records, written, strict=True)}

    def link(holder, targets):
        change(holder, **{keyword: offsets.get(to, to) for keyword, to in targets.items()})

    link(dataset, {FIRST: (*roots, 0)[0], LAST: (0, *roots)[-1], **links})
    for entity in (roots, *([each] for each in loose), *(each.below for each in records)):
        for each, following in zip(entity, (*entity[1:], 0), strict=False):
            link(each.keys, {NEXT: following, LOWER: (*each.below, 0)[0], **each.links})
    return _bytes(dataset)


def _bytes(dataset):
    file = io.BytesIO()
    pydicom.dcmwrite(file, dataset, enforce_file_format=True)
    return file.getvalue()


def _uid():
    return f"2.25.{next(_numbers) + 10**6}"
