"""Valid data sets to put faults into, and the findings in a form that is easy to compare."""

from copy import deepcopy
from functools import cache

from pydicom import Dataset
from pydicom.tag import Tag

import iodc
from iodc.checker import Checker
from iodc.options import Options
from iodc_codegen.assemble import assemble
from iodc_codegen.examples import build_example

ORGANIZATION = "2.25.77"


@cache
def schema():
    return assemble().schema


@cache
def _example(iod):
    return build_example(schema(), iod)


def example(iod, **changes):
    return change(deepcopy(_example(iod)), **changes)


def change(dataset, **changes):
    """The value `...` removes an attribute."""
    for keyword, value in changes.items():
        if value is ...:
            dataset.pop(keyword, None)
        else:
            setattr(dataset, keyword, value)
    if "SOPInstanceUID" in changes:
        dataset.file_meta.MediaStorageSOPInstanceUID = dataset.SOPInstanceUID
    return dataset


def item(**attributes):
    return change(Dataset(), **attributes)


def code(value, scheme="DCM"):
    return item(CodeValue=value, CodingSchemeDesignator=scheme, CodeMeaning="Some meaning")


def found(dataset, *, notes=False):
    """Each finding as "rule Keyword"; warnings are marked with "?" and notes with "!"."""
    return _named(iodc.validate(dataset).findings, notes)


def between(*datasets, complete=False, **options):
    """The findings between instances, as (the data set's position, finding)."""
    checker = Checker(Options(**options))
    instances = checker.instance_set()
    for position, dataset in enumerate(datasets):
        instances.add(str(position), checker.check(dataset).summary)
    return [(int(file), finding) for file, finding in instances.findings(complete=complete)]


def found_between(*datasets):
    return [f"{position}: {_named([f], True)[0]}" for position, f in between(*datasets)]


def _named(findings, notes):
    marks = {"error": "", "warning": "?", "note": "!"}
    return [
        f"{f.rule}{marks[f.severity]} {f.keyword}"
        for f in findings
        if notes or f.severity != "note"
    ]


def with_frames(dataset, count):
    """Sets the number of frames, and pixel data to fit."""
    bits = dataset.Rows * dataset.Columns * dataset.SamplesPerPixel * dataset.BitsAllocated * count
    return change(dataset, NumberOfFrames=count, PixelData=bytes(-(-bits // 16) * 2))


def dimension(pointer, group=None):
    made = item(DimensionOrganizationUID=ORGANIZATION, DimensionIndexPointer=Tag(pointer))
    return change(made, FunctionalGroupPointer=Tag(group)) if group else made


def shared_groups(dataset):
    return dataset.SharedFunctionalGroupsSequence[0]


def frame(dataset, number):
    return dataset.PerFrameFunctionalGroupsSequence[number - 1]


def content(dataset, number):
    return frame(dataset, number).FrameContentSequence[0]


def _tiled(dataset):
    """Three columns and two rows of tiles; the last of each is not full."""
    return change(
        dataset,
        Rows=4,
        Columns=4,
        TotalPixelMatrixColumns=10,
        TotalPixelMatrixRows=5,
        TotalPixelMatrixFocalPlanes=1,
        TotalPixelMatrixOriginSequence=[
            item(XOffsetInSlideCoordinateSystem=0, YOffsetInSlideCoordinateSystem=0)
        ],
        ImageOrientationSlide=[1, 0, 0, 0, 1, 0],
        FrameOfReferenceUID="2.25.78",
        PositionReferenceIndicator="SLIDE_CORNER",
        DimensionOrganizationSequence=[item(DimensionOrganizationUID=ORGANIZATION)],
        DimensionOrganizationType="TILED_FULL",
        DimensionIndexSequence=...,
        PerFrameFunctionalGroupsSequence=...,
    )


def _pixel_measures():
    return [item(PixelSpacing=[1, 1], SliceThickness=1, SpacingBetweenSlices=1)]


def slide_position(column, row=1):
    return [
        item(
            XOffsetInSlideCoordinateSystem=column,
            YOffsetInSlideCoordinateSystem=0,
            ZOffsetInSlideCoordinateSystem=0,
            ColumnPositionInTotalImagePixelMatrix=column,
            RowPositionInTotalImagePixelMatrix=row,
        )
    ]


def tiled_slide():
    """A whole slide image of six TILED_FULL frames."""
    image_type = ["ORIGINAL", "PRIMARY", "VOLUME", "NONE"]
    slide = example(
        "vl_whole_slide_microscopy_image",
        ImageType=image_type,
        ImagedVolumeWidth=10,
        ImagedVolumeHeight=5,
        ImagedVolumeDepth=1,
        SpecimenLabelInImage="NO",
        NumberOfOpticalPaths=1,
        SharedFunctionalGroupsSequence=[
            item(
                PixelMeasuresSequence=_pixel_measures(),
                WholeSlideMicroscopyImageFrameTypeSequence=[item(FrameType=image_type)],
            )
        ],
    )
    return with_frames(_tiled(slide), 6)


def sparse_slide(columns=(1, 5, 9), indices=(1, 2, 3)):
    """A whole slide image with a frame at each column, and one dimension along them."""
    slide = tiled_slide()
    path = slide.OpticalPathSequence[0].OpticalPathIdentifier
    shared_groups(slide).OpticalPathIdentificationSequence = [item(OpticalPathIdentifier=path)]
    slide.DimensionOrganizationType = "TILED_SPARSE"
    slide.DimensionIndexSequence = [
        dimension("ColumnPositionInTotalImagePixelMatrix", "PlanePositionSlideSequence")
    ]
    slide.PerFrameFunctionalGroupsSequence = [
        item(
            FrameContentSequence=[item(DimensionIndexValues=index)],
            PlanePositionSlideSequence=slide_position(column),
        )
        for column, index in zip(columns, indices, strict=True)
    ]
    return with_frames(slide, len(columns))


def concatenation(*sizes, total=True):
    """The frames of `tiled_slide`, or too few or too many, in parts of these sizes."""
    return [
        change(
            with_frames(tiled_slide(), size),
            SOPInstanceUID=f"2.25.90{number}",
            ConcatenationUID="2.25.80",
            SOPInstanceUIDOfConcatenationSource="2.25.81",
            InConcatenationNumber=number + 1,
            InConcatenationTotalNumber=len(sizes) if total else ...,
            ConcatenationFrameOffsetNumber=sum(sizes[:number]),
        )
        for number, size in enumerate(sizes)
    ]


def tiled_segmentation(segments=2):
    made = _tiled(example("segmentation", SegmentationType="BINARY", ReferencedSeriesSequence=...))
    first = made.SegmentSequence[0]
    made.SegmentSequence = [change(deepcopy(first), SegmentNumber=n + 1) for n in range(segments)]
    made.SharedFunctionalGroupsSequence = [item(PixelMeasuresSequence=_pixel_measures())]
    return with_frames(made, 6 * segments)


def sparse_segmentation():
    """One frame for each of two segments, derived from one image."""
    made = tiled_segmentation()
    image = {"ReferencedSOPClassUID": "1.2.840.10008.5.1.4.1.1.77.1.6"}
    image["ReferencedSOPInstanceUID"] = "2.25.82"
    made.ReferencedSeriesSequence = [
        item(SeriesInstanceUID="2.25.83", ReferencedInstanceSequence=[item(**image)])
    ]
    source = item(**image, PurposeOfReferenceCodeSequence=[code("121322")])
    change(
        shared_groups(made),
        PlanePositionSlideSequence=slide_position(1),
        DerivationImageSequence=[
            item(DerivationCodeSequence=[code("113076")], SourceImageSequence=[source])
        ],
    )
    made.DimensionOrganizationType = "TILED_SPARSE"
    made.DimensionIndexSequence = [
        dimension("ReferencedSegmentNumber", "SegmentIdentificationSequence")
    ]
    made.PerFrameFunctionalGroupsSequence = [
        item(
            FrameContentSequence=[item(DimensionIndexValues=number)],
            SegmentIdentificationSequence=[item(ReferencedSegmentNumber=number)],
        )
        for number in (1, 2)
    ]
    return with_frames(made, 2)
