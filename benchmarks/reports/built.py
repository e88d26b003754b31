"""Builds varied reports with highdicom, a second reader of the same templates."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from itertools import cycle, islice
from typing import Any

import highdicom as hd
import numpy as np
from highdicom import sr
from pydicom import Dataset
from pydicom.sr.codedict import codes
from pydicom.sr.coding import Code

from benchmarks.reports.content import set_value
from benchmarks.sized import example

_FRAME_OF_REFERENCE = "2.25.10"
_SQUARE = np.array([[1.0, 1.0], [5.0, 1.0], [5.0, 5.0], [1.0, 5.0], [1.0, 1.0]])
_DOCUMENT: dict[str, Any] = {
    "series_instance_uid": "2.25.11",
    "series_number": 1,
    "sop_instance_uid": "2.25.12",
    "instance_number": 1,
    "manufacturer": "iodc",
}
Group = Callable[[int], Any]


@cache
def _instance(iod: str, serial: int) -> Dataset:
    uids = {"SOPInstanceUID": f"2.25.2{serial}", "SeriesInstanceUID": f"2.25.3{serial}"}
    return example(iod, StudyInstanceUID="2.25.13", PatientName="Doe^Jane", **uids)


def _image() -> Dataset:
    image = _instance("ct_image", 1)
    image.PixelSpacing, image.SliceThickness = [0.5, 0.5], 1
    return image


def _source(kind: Any) -> Any:
    return kind(_image().SOPClassUID, _image().SOPInstanceUID)


def _segmentation() -> Dataset:
    return _instance("segmentation", 2)


def _algorithm() -> sr.AlgorithmIdentification:
    return sr.AlgorithmIdentification("Finder", "1.0", ["a=1", "b=2"])


def _site() -> sr.FindingSite:
    return sr.FindingSite(codes.SCT.Lung, codes.SCT.Left, Code("255561001", "SCT", "Medial"))


def _shared(serial: int, **details: Any) -> dict[str, Any]:
    diameter = sr.Measurement(codes.SCT.Diameter, serial + 1, codes.UCUM.Millimeter, **details)
    return {
        "tracking_identifier": sr.TrackingIdentifier(f"2.25.4{serial}", f"Lesion {serial}"),
        "finding_type": codes.SCT.Nodule,
        "measurements": [diameter],
    }


def _region() -> sr.ImageRegion:
    return sr.ImageRegion("POLYLINE", _SQUARE, _source(sr.SourceImageForRegion))


def _contour(height: float) -> Any:
    return np.column_stack([_SQUARE, np.full(len(_SQUARE), height)])


def _plain(serial: int) -> Any:
    return sr.MeasurementsAndQualitativeEvaluations(**_shared(serial))


def _detailed(serial: int) -> Any:
    line = sr.CoordinatesForMeasurement("POLYLINE", _SQUARE[:2], _source(sr.SourceImageForRegion))
    details = _shared(
        serial,
        derivation=codes.SCT.Mean,
        method=codes.DCM.RECIST1Point1,
        finding_sites=[_site()],
        algorithm_id=_algorithm(),
        properties=sr.MeasurementProperties(level_of_significance=codes.SCT.NotSignificant),
        referenced_coordinates=[line],
    )
    return sr.MeasurementsAndQualitativeEvaluations(**details, session="1")


def _evaluated(serial: int) -> Any:
    shape = sr.QualitativeEvaluation(Code("300842002", "SCT", "Shape"), codes.SCT.Irregular)
    return sr.MeasurementsAndQualitativeEvaluations(
        sr.TrackingIdentifier(f"2.25.4{serial}", f"Lesion {serial}"),
        qualitative_evaluations=[shape],
        finding_sites=[_site()],
        source_images=[_source(sr.SourceImageForMeasurementGroup)],
    )


def _timed(serial: int) -> Any:
    baseline = Code("C1442488", "UMLS", "Baseline")
    time_point = sr.TimePointContext("TP0", baseline, 1, "S0", "P0")
    return sr.MeasurementsAndQualitativeEvaluations(
        **_shared(serial), time_point_context=time_point, algorithm_id=_algorithm()
    )


def _planar(serial: int) -> Any:
    return sr.PlanarROIMeasurementsAndQualitativeEvaluations(
        **_shared(serial),
        referenced_region=_region(),
        finding_sites=[_site()],
        geometric_purpose=codes.DCM.Outline,
    )


def _planar_3d(serial: int) -> Any:
    region = sr.ImageRegion3D("POLYGON", _contour(0), _FRAME_OF_REFERENCE)
    return sr.PlanarROIMeasurementsAndQualitativeEvaluations(
        **_shared(serial), referenced_region=region
    )


def _planar_segment(serial: int) -> Any:
    uids = _segmentation().SOPClassUID, _segmentation().SOPInstanceUID
    frame = sr.ReferencedSegmentationFrame(*uids, 1, 1, _source(sr.SourceImageForSegmentation))
    return sr.PlanarROIMeasurementsAndQualitativeEvaluations(
        **_shared(serial), referenced_segment=frame
    )


def _volume(serial: int, **region: Any) -> Any:
    return sr.VolumetricROIMeasurementsAndQualitativeEvaluations(**_shared(serial), **region)


def _volume_regions(serial: int) -> Any:
    return _volume(serial, referenced_regions=[_region(), _region()])


def _volume_surface(serial: int) -> Any:
    series = sr.SourceSeriesForSegmentation(_image().SeriesInstanceUID)
    contours = [_contour(0), _contour(1)]
    surface = sr.VolumeSurface("POLYGON", contours, _FRAME_OF_REFERENCE, source_series=series)
    return _volume(serial, referenced_volume_surface=surface)


def _volume_segment(serial: int) -> Any:
    uids = _segmentation().SOPClassUID, _segmentation().SOPInstanceUID
    sources = [_source(sr.SourceImageForSegmentation)]
    return _volume(serial, referenced_segment=sr.ReferencedSegment(*uids, 1, source_images=sources))


GROUPS: Mapping[str, Group] = {
    "plain": _plain,
    "detailed": _detailed,
    "evaluated": _evaluated,
    "timed": _timed,
    "planar": _planar,
    "planar-3d": _planar_3d,
    "planar-segment": _planar_segment,
    "volume-regions": _volume_regions,
    "volume-surface": _volume_surface,
    "volume-segment": _volume_segment,
}


def _person() -> sr.ObserverContext:
    person = sr.PersonObserverIdentifyingAttributes("Roe^Richard", "roe", "Hospital")
    return sr.ObserverContext(codes.DCM.Person, person)


def _device() -> sr.ObserverContext:
    device = sr.DeviceObserverIdentifyingAttributes("2.25.14", "Name", "Maker", "Model", "1")
    return sr.ObserverContext(codes.DCM.Device, device)


def measurement_report(
    count: int = 1,
    kinds: Sequence[Group] = tuple(GROUPS.values()),
    context: sr.ObservationContext | None = None,
    with_library: bool = False,
) -> Dataset:
    """TID 1500 with this many groups, of the kinds by turns."""
    content = sr.MeasurementReport(
        context or sr.ObservationContext(_person()),
        Code("25045-6", "LN", "CT unspecified body region"),
        [kind(serial) for serial, kind in enumerate(islice(cycle(kinds), count))],
        referenced_images=[_image()] if with_library else None,
    )
    return sr.Comprehensive3DSR([_image(), _segmentation()], content, **_DOCUMENT)


def _about(kind: Any, subject: Callable[[], Any]) -> Dataset:
    context = sr.ObservationContext(_person(), _device(), sr.SubjectContext(kind, subject()))
    return measurement_report(context=context)


def _about_a_device() -> Dataset:
    report = _about(codes.DCM.Device, lambda: sr.SubjectContextDevice("Phantom", "2.25.16"))
    # highdicom insists on the code of an observer, which the closed CID 271 lacks.
    set_value("1.12", "DCM 121192 Device Subject")(report)
    return report


def key_objects() -> Dataset:
    instances = [_image(), _instance("rt_structure_set", 3)]
    content = hd.ko.KeyObjectSelection(codes.DCM.ForTeaching, instances, _person(), _device(), "A")
    report = hd.ko.KeyObjectSelectionDocument(instances, content, **_DOCUMENT)
    # highdicom gives each reference a purpose, which TID 2010 forbids.
    for child in report.ContentSequence:
        if "ReferencedSOPSequence" in child:
            del child.ConceptNameCodeSequence
    return report


def slide() -> Dataset:
    """An image whose specimen was collected, sampled and stained (TID 8001)."""
    procedures: list[Any] = [
        hd.SpecimenCollection(codes.SCT.Biopsy),
        hd.SpecimenSampling(codes.SCT.Dissection, "Part", codes.SCT.GrossSpecimen),
        hd.SpecimenStaining([codes.SCT.HematoxylinStain, codes.SCT.WaterSolubleEosinStain]),
    ]
    steps = [hd.SpecimenPreparationStep("Slide", each) for each in procedures]
    specimen = hd.SpecimenDescription("Slide", "2.25.15", specimen_preparation_steps=steps)
    return example("vl_slide_coordinates_microscopic_image", SpecimenDescriptionSequence=[specimen])


REPORTS: Mapping[str, Callable[[], Dataset]] = {
    **{name: partial(measurement_report, kinds=[kind]) for name, kind in GROUPS.items()},
    "mixed": partial(measurement_report, 2 * len(GROUPS)),
    "library": partial(measurement_report, with_library=True),
    "fetus": partial(_about, codes.DCM.Fetus, lambda: sr.SubjectContextFetus("A")),
    "specimen": partial(
        _about, codes.DCM.Specimen, lambda: sr.SubjectContextSpecimen("2.25.15", "Slide", "Box")
    ),
    "device": _about_a_device,
    "key-objects": key_objects,
    "slide": slide,
}
