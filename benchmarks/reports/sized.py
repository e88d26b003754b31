"""Builds reports of any size that follow a template, or that break it in each part."""

from __future__ import annotations

from pydicom import Dataset

from benchmarks.reports.content import (
    CONTAINS,
    CONTEXT,
    MODIFIER,
    PROPERTY,
    code,
    coded,
    container,
    item,
    number,
    remove,
    set_value,
)
from benchmarks.sized import example


def _report(iod: str, template: str, title: str, *children: Dataset) -> Dataset:
    declared = Dataset()
    declared.MappingResource, declared.TemplateIdentifier = "DCMR", template
    return example(
        iod,
        ConceptNameCodeSequence=[code(title)],
        ContentTemplateSequence=[declared],
        ContentSequence=list(children),
    )


def _device() -> list[Dataset]:
    return [
        coded(CONTEXT, "DCM 121005 Observer Type", "DCM 121007 Device"),
        item(CONTEXT, "UIDREF", "DCM 121012 Device Observer UID"),
    ]


def _measurement(serial: int, is_faulty: bool) -> Dataset:
    side = coded(MODIFIER, "SCT 272741003 Laterality", "SCT 7771000 Left")
    if is_faulty:
        set_value("1", "SCT 255561001 Medial")(side)
    site = coded(MODIFIER, "SCT 363698007 Finding Site", "SCT 39607008 Lung", side)
    return number("SCT 81827009 Diameter", "mm mm", site, value=serial)


def _group(serial: int, measurements: range, is_faulty: bool) -> Dataset:
    """Every other group has a region, and so follows TID 1410 and not TID 1501."""
    tracking = item(CONTEXT, "UIDREF", "DCM 112040 Tracking Unique Identifier")
    tracking.UID = f"2.25.{serial + 1}"
    region = item(CONTAINS, "SCOORD3D", "DCM 111030 Image Region")
    region.GraphicType, region.GraphicData = "POINT", [0.0, 0.0, float(serial)]
    region.ReferencedFrameOfReferenceUID = "2.25.1"
    return container(
        "DCM 125007 Measurement Group",
        item(CONTEXT, "TEXT", "DCM 112039 Tracking Identifier"),
        tracking,
        *([region] if serial % 2 else []),
        *(_measurement(each, is_faulty) for each in measurements),
    )


def _measurement_report(*groups: Dataset) -> Dataset:
    title = "DCM 126000 Imaging Measurement Report"
    measured = container("DCM 126010 Imaging Measurements", *groups)
    return _report("comprehensive_3d_sr", "1500", title, *_device(), measured)


def groups(count: int, is_faulty: bool = False) -> Dataset:
    """The fault is a laterality outside its group."""
    return _measurement_report(*(_group(n, range(n, n + 1), is_faulty) for n in range(count)))


def measurements(count: int, is_faulty: bool = False) -> Dataset:
    return _measurement_report(_group(0, range(count), is_faulty))


def _event(serial: int, is_faulty: bool) -> Dataset:
    uid = item(CONTAINS, "UIDREF", "DCM 113769 Irradiation Event UID")
    uid.UID = f"2.25.{serial + 1}"
    source = container(
        "DCM 113831 CT X-Ray Source Parameters",
        item(CONTAINS, "TEXT", "DCM 113832 Identification of the X-Ray Source"),
        number("DCM 113733 KVP", "kV kV"),
        number("DCM 113833 Maximum X-Ray Tube Current", "mA mA"),
        number("DCM 113734 X-Ray Tube Current", "mA mA", value=serial),
        number("DCM 113834 Exposure Time per Rotation", "s s"),
    )
    parameters = container(
        "DCM 113822 CT Acquisition Parameters",
        number("DCM 113824 Exposure Time", "s s"),
        number("DCM 113825 Scanning Length", "mm mm"),
        number("DCM 113826 Nominal Single Collimation Width", "mm mm"),
        number("DCM 113827 Nominal Total Collimation Width", "mm mm"),
        number("DCM 113828 Pitch Factor", "{ratio} ratio"),
        number("DCM 113823 Number of X-Ray Sources", "{X-Ray_sources} X-Ray sources"),
        source,
    )
    if is_faulty:
        remove("1.5")(parameters)
    phantom = "DCM 113691 IEC Body Dosimetry Phantom"
    return container(
        "DCM 113819 CT Acquisition",
        coded(CONTAINS, "DCM 123014 Target Region", "SCT 69536005 Head"),
        coded(CONTAINS, "DCM 113820 CT Acquisition Type", "SCT 116152004 Spiral Acquisition"),
        uid,
        parameters,
        container(
            "DCM 113829 CT Dose",
            number("DCM 113830 Mean CTDIvol", "mGy mGy", value=serial),
            coded(CONTAINS, "DCM 113835 CTDIw Phantom Type", phantom),
            number("DCM 113838 DLP", "mGy.cm mGy.cm"),
        ),
    )


def dose_events(count: int, is_faulty: bool = False) -> Dataset:
    """A CT dose report. The fault is a spiral acquisition without its pitch."""
    intent = coded(MODIFIER, "SCT 363703001 Has Intent", "SCT 261004008 Diagnostic Intent")
    procedure = "SCT 77477000 Computed Tomography X-Ray"
    study = item(PROPERTY, "UIDREF", "DCM 110180 Study Instance UID")
    source = "DCM 113856 Automated Data Collection"
    return _report(
        "x_ray_radiation_dose_sr",
        "10011",
        "DCM 113701 X-Ray Radiation Dose Report",
        coded(MODIFIER, "DCM 121058 Procedure reported", procedure, intent),
        *_device(),
        item(CONTEXT, "DATETIME", "DCM 113809 Start of X-Ray Irradiation"),
        item(CONTEXT, "DATETIME", "DCM 113810 End of X-Ray Irradiation"),
        coded(CONTEXT, "DCM 113705 Scope of Accumulation", "DCM 113014 Study", study),
        container(
            "DCM 113811 CT Accumulated Dose Data",
            number("DCM 113812 Total Number of Irradiation Events", "{events} events", value=count),
            number("DCM 113813 CT Dose Length Product Total", "mGy.cm mGy.cm", value=count),
        ),
        *(_event(serial, is_faulty) for serial in range(count)),
        coded(CONTAINS, "DCM 113854 Source of Dose Information", source),
    )
