"""Series as lists of slices, each a dict of attributes, and the files that hold them."""

from math import cos, radians, sin

from pydicom import Dataset, uid

AXIAL, CORONAL, SAGITTAL = (1, 0, 0, 0, 1, 0), (1, 0, 0, 0, 0, -1), (0, 1, 0, 0, 0, -1)
SIDE = 100
_GROUPS = {
    "ImagePositionPatient": "PlanePositionSequence",
    "ImageOrientationPatient": "PlaneOrientationSequence",
    "PixelSpacing": "PixelMeasuresSequence",
    "SliceThickness": "PixelMeasuresSequence",
    "StackID": "FrameContentSequence",
    "TemporalPositionIndex": "FrameContentSequence",
    "EffectiveEchoTime": "MREchoSequence",
    "DiffusionBValue": "MRDiffusionSequence",
    "DiffusionGradientDirectionSequence": "MRDiffusionSequence",
    "FrameType": "MRImageFrameTypeSequence",
}
_RENAMED = {"ImageType": "FrameType"}
_OF_FILE = ("Rows", "Columns")


def tilted(degrees):
    """Axial, turned about the x axis."""
    return 1, 0, 0, 0, cos(radians(degrees)), sin(radians(degrees))


def turned(degrees):
    """Coronal, turned about the z axis."""
    return cos(radians(degrees)), sin(radians(degrees)), 0, 0, 0, -1


def stack(heights=10, step=5, plane=AXIAL, centre=(0, 0, 0), decimals=6, **attributes):
    """`heights` are in steps along the normal, or their number."""
    a, b, c, d, e, f = plane
    normal = b * f - c * e, c * d - a * f, a * e - b * d
    corner = [m - (r + k) * (SIDE - 1) / 2 for m, r, k in zip(centre, plane, plane[3:])]  # noqa: B905
    return [
        {
            "ImagePositionPatient": [
                round(p + height * step * n, decimals) for p, n in zip(corner, normal, strict=True)
            ],
            "ImageOrientationPatient": [round(each, decimals) for each in plane],
            "PixelSpacing": [1, 1],
            "SliceThickness": step,
            "Rows": SIDE,
            "Columns": SIDE,
            "ImageType": ["ORIGINAL", "PRIMARY", "M"],
            **attributes,
        }
        for height in (range(heights) if isinstance(heights, int) else heights)
    ]


def repeated(keyword, values, **more):
    return [each for value in values for each in stack(**{keyword: value}, **more)]


def along(slices, keyword, value):
    """`value` makes the attribute of a slice's index."""
    return [each | {keyword: value(index)} for index, each in enumerate(slices)]


def without(slices, *indices):
    return [each for index, each in enumerate(slices) if index not in indices]


def changed(slices, *indices, **attributes):
    return [each | attributes if index in indices else each for index, each in enumerate(slices)]


def _listed(value):
    return list(value) if isinstance(value, tuple) else value


def _instance(number, sop_class, attributes):
    own = {
        "SOPClassUID": sop_class,
        "SOPInstanceUID": f"2.25.3.{number}",
        "SeriesInstanceUID": "2.25.2",
        "FrameOfReferenceUID": "2.25.4",
        "InstanceNumber": number,
    }
    dataset = Dataset()
    dataset.update({key: _listed(value) for key, value in (own | attributes).items()})
    return dataset


def files(slices, sop_class=uid.MRImageStorage):
    return [_instance(number, sop_class, each) for number, each in enumerate(slices, 1)]


def multi_frame(slices, number=1, sop_class=uid.EnhancedMRImageStorage, **attributes):
    """A group is shared if it can be. What has no group is kept as a legacy conversion does."""
    frames = [Dataset() for _ in slices]
    for frame, each in zip(frames, slices, strict=True):
        for keyword, value in each.items():
            if (name := _RENAMED.get(keyword, keyword)) not in _OF_FILE:
                group = _GROUPS.get(name, "UnassignedPerFrameConvertedAttributesSequence")
                if group not in frame:
                    setattr(frame, group, [Dataset()])
                setattr(frame[group][0], name, _listed(value))
    shared = Dataset()
    for element in list(frames[0]):
        if all(frame.get(element.tag) == element for frame in frames):
            shared.add(element)
            for frame in frames:
                del frame[element.tag]
    own = {
        "NumberOfFrames": len(frames),
        "SharedFunctionalGroupsSequence": [shared],
        "PerFrameFunctionalGroupsSequence": frames,
        **{keyword: slices[0][keyword] for keyword in _OF_FILE},
    }
    return _instance(number, sop_class, own | attributes)
