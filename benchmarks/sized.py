"""Builds input of any size from the schema's examples, to see how the work grows with it."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterator
from copy import deepcopy
from functools import cache
from pathlib import Path

from pydicom import Dataset
from pydicom.tag import Tag
from pydicom.uid import CTImageStorage, SecondaryCaptureImageStorage

from iodc_codegen.assemble import assemble
from iodc_codegen.examples import build_example
from iodc_codegen.schema.model import Schema

_FILES_PER_FOLDER = 1000
_FILES_PER_SERIES = 100
_CHILDREN = 10
# Each stands for a number in the template, and is as long as any that replaces it.
_FIRST, _STUDY, _INSTANCE = 1_000_000_000, "9999999991", "9999999992"
_SOURCE = "9999999993"


@cache
def _schema() -> Schema:
    return assemble().schema


def example(iod: str, **attributes: object) -> Dataset:
    dataset = build_example(_schema(), iod)
    dataset.update(_item(**attributes))
    return dataset


def _item(**attributes: object) -> Dataset:
    item = Dataset()
    for keyword, value in attributes.items():
        setattr(item, keyword, value)
    return item


def encoded(dataset: Dataset) -> bytes:
    buffer = io.BytesIO()
    dataset.save_as(buffer, enforce_file_format=True)
    return buffer.getvalue()


def rois(count: int, offset: int = 0) -> Dataset:
    """Each ROI has a contour and an observation, which name its number plus the offset."""
    numbers = range(1, count + 1)
    described = {"ROIName": None, "ROIGenerationAlgorithm": None}
    observed = {"RTROIInterpretedType": None, "ROIInterpreter": None}
    return example(
        "rt_structure_set",
        ReferencedFrameOfReferenceSequence=[_item(FrameOfReferenceUID="2.25.1")],
        StructureSetROISequence=[
            _item(ROINumber=n, ReferencedFrameOfReferenceUID="2.25.1", **described) for n in numbers
        ],
        ROIContourSequence=[_item(ReferencedROINumber=n + offset) for n in numbers],
        RTROIObservationsSequence=[
            _item(ObservationNumber=n, ReferencedROINumber=n + offset, **observed) for n in numbers
        ],
    )


def dangling_rois(count: int) -> Dataset:
    return rois(count, offset=count)


def unnumbered_rois(count: int) -> Dataset:
    """Each reference may be to any ROI, and each empty number is a cause to check again."""
    dataset = rois(count)
    for roi in dataset.StructureSetROISequence:
        roi.ROIName, roi.ROINumber = str(roi.ROINumber), None
    return dataset


def gapped_segments(count: int) -> Dataset:
    """The segments have the even numbers, and a frame each."""
    dataset = example(
        "segmentation",
        DimensionOrganizationType="TILED_SPARSE",
        NumberOfFrames=count,
        PixelData=bytes(-(-count // 16) * 2),
    )
    shared = dataset.SharedFunctionalGroupsSequence[0]
    shared.PlanePositionSequence = [_item(ImagePositionPatient=[0, 0, 0])]
    shared.PlaneOrientationSequence = [_item(ImageOrientationPatient=[1, 0, 0, 0, 1, 0])]
    dimension = deepcopy(dataset.DimensionOrganizationSequence[0])
    dimension.DimensionIndexPointer = Tag("ReferencedSegmentNumber")
    dimension.FunctionalGroupPointer = Tag("SegmentIdentificationSequence")
    dataset.DimensionIndexSequence = [dimension]
    model = {each.keyword: each.value for each in dataset.SegmentSequence[0]}
    numbers = range(1, count + 1)
    dataset.SegmentSequence = [_item(**model | {"SegmentNumber": 2 * n}) for n in numbers]
    dataset.PerFrameFunctionalGroupsSequence = [
        _item(
            FrameContentSequence=[_item(DimensionIndexValues=n)],
            SegmentIdentificationSequence=[_item(ReferencedSegmentNumber=2 * n)],
        )
        for n in numbers
    ]
    return dataset


def content_items(count: int, relationship: str | None = "CONTAINS") -> Dataset:
    """A report with containers of texts. No two items are the same."""
    dataset = example("comprehensive_sr")

    def content(number: int, **attributes: object) -> Dataset:
        name = _item(CodeValue=str(number), CodingSchemeDesignator="99IODC", CodeMeaning="Name")
        return _item(RelationshipType=relationship, ConceptNameCodeSequence=[name], **attributes)

    dataset.ContentSequence = [
        content(
            first,
            ValueType="CONTAINER",
            ContinuityOfContent="SEPARATE",
            ContentSequence=[
                content(first + n, ValueType="TEXT", TextValue="Text") for n in range(1, _CHILDREN)
            ],
        )
        for first in range(0, count, _CHILDREN)
    ]
    return dataset


def faulty_content_items(count: int) -> Dataset:
    return content_items(count, relationship=None)


def _images(count: int, per_study: int, **changes: object) -> Iterator[tuple[str, bytes]]:
    """Names and contents. Each study has its own patient, and one series."""
    template = example(
        "secondary_capture_image",
        PatientID=_STUDY,
        StudyInstanceUID=f"2.25.1{_STUDY}",
        SeriesInstanceUID=f"2.25.2{_STUDY}",
        SOPInstanceUID=f"2.25.3{_INSTANCE}",
        **changes,
    )
    template.file_meta.MediaStorageSOPInstanceUID = template.SOPInstanceUID
    content = encoded(template)
    for number in range(count):
        own = content.replace(_STUDY.encode(), b"%d" % (_FIRST + number // per_study))
        own = own.replace(_INSTANCE.encode(), b"%d" % (_FIRST + number))
        own = own.replace(_SOURCE.encode(), b"%d" % (_FIRST + (number + count // 2) % count))
        yield f"{number // _FILES_PER_FOLDER:04d}/{number:07d}.dcm", own


def files(count: int, folder: Path, per_study: int = _FILES_PER_SERIES, **changes: object) -> None:
    for name, content in _images(count, per_study, **changes):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def faulty_files(count: int, folder: Path) -> None:
    files(count, folder, ConversionType=None, PatientSex="X")


def referring_files(count: int, folder: Path, *, is_wrong: bool = False) -> None:
    """Each refers to the file that is half the set away, and all refer to the first."""
    sop_class = CTImageStorage if is_wrong else SecondaryCaptureImageStorage
    sources = [
        _item(ReferencedSOPClassUID=sop_class, ReferencedSOPInstanceUID=f"2.25.3{number}")
        for number in (_SOURCE, _FIRST)
    ]
    files(count, folder, SourceImageSequence=sources)


def references(count: int) -> Dataset:
    sources = [
        _item(ReferencedSOPClassUID=CTImageStorage, ReferencedSOPInstanceUID=f"2.25.{number}")
        for number in range(count)
    ]
    return example("secondary_capture_image", PatientID="1", SourceImageSequence=sources)


def studies(count: int, folder: Path) -> None:
    files(count, folder, per_study=1)


def zip_members(count: int, path: Path) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in _images(count, _FILES_PER_SERIES):
            archive.writestr(name, content)
