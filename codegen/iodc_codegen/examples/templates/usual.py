"""What no template demands, but makes content sensible. The rows overrule all of it."""

from __future__ import annotations

import re
from collections.abc import Mapping

from iodc_codegen.interpreter.data import Content
from iodc_codegen.schema.dcmr.model import Code

_LENGTH = Code("410668003", "SCT", "Length")
_COMMENT = Code("121106", "DCM", "Comment")
_SOURCE = Code("121112", "DCM", "Source of Measurement")
_REGION = Code("111030", "DCM", "Image Region")
_MILLIMETER = Code("mm", "UCUM", "mm")
NO_UNITS = Code("1", "UCUM", "no units")
FINDINGS = (Code("17621005", "SCT", "Normal"), Code("263654008", "SCT", "Abnormal"))

CONCEPTS: Mapping[str, tuple[Code, ...]] = {
    "CONTAINER": (Code("59776-5", "LN", "Findings"), Code("55112-7", "LN", "Summary")),
    "CODE": (Code("121071", "DCM", "Finding"), Code("246112005", "SCT", "Severity")),
    "NUM": (_LENGTH, Code("103355008", "SCT", "Width"), Code("131197000", "SCT", "Depth")),
    "TEXT": (_COMMENT, Code("121073", "DCM", "Impression"), Code("121077", "DCM", "Conclusion")),
    "DATETIME": (Code("111526", "DCM", "DateTime Started"),),
    "DATE": (Code("111060", "DCM", "Study Date"),),
    "TIME": (Code("111061", "DCM", "Study Time"),),
    "UIDREF": (Code("112040", "DCM", "Tracking Unique Identifier"),),
    "PNAME": (Code("121008", "DCM", "Person Observer Name"),),
    "SCOORD": (_SOURCE, _REGION),
    "SCOORD3D": (_SOURCE, _REGION),
    "TCOORD": (_SOURCE,),
    "TABLE": (_COMMENT,),
}
"""For a row that takes any concept name. The other value types then go without one."""
REFERENCE_PURPOSES = (_SOURCE,)

MEMBERS: Mapping[str, tuple[Code, ...]] = {
    "82": (NO_UNITS,),
    "5000": (Code("en", "RFC5646", "English"),),
    "5001": (Code("US", "ISO3166_1", "United States"),),
    "7020": (Code("18748-4", "LN", "Diagnostic Imaging Report"),),
}
"""Of groups for which the standard has no table."""
FAVORITES = frozenset(
    {
        _LENGTH.key,
        _MILLIMETER.key,
        ("59776-5", "LN"),  # Findings
        ("121071", "DCM"),  # Finding
        ("51185008", "SCT"),  # Thorax
        ("113691", "DCM"),  # IEC Body Dosimetry Phantom
        ("129769006", "SCT"),  # Calcification Cluster
        ("121006", "DCM"),  # Person
        ("113000", "DCM"),  # Of Interest
        ("126000", "DCM"),  # Imaging Measurement Report
        ("18748-4", "LN"),  # Diagnostic Imaging Report
        ("25045-6", "LN"),  # CT unspecified body region
    }
)
"""Of the members of a group, these come first."""
_UNITS = {
    "surface area": Code("m2", "UCUM", "m2"),
    "height": Code("cm", "UCUM", "cm"),
    "weight": Code("kg", "UCUM", "kg"),
    "length|width|depth|diameter|circum|thickness|distance": _MILLIMETER,
    "": NO_UNITS,
}

OBSERVERS = ("1001", "1002")
"""A report includes the first of these that its root has a row for."""
ROWS = frozenset(
    f"tid/{each}"
    for each in (
        *("1001/1", "1002/1", "1500/2", "1500/4", "1500/9", "1501/2", "1501/3", "1501/10"),
        *("300/13", "2000/8", "2002/3"),
    )
)
"""Optional rows without which an example would say nothing."""

VALUES: Mapping[str, Mapping[str, Content]] = {
    "CONTAINER": {"ContinuityOfContent": ("SEPARATE",)},
    "TEXT": {"TextValue": ("Example",)},
    "NUM": {"NumericValue": (1,)},
    "DATETIME": {"DateTime": ("20000101120000",)},
    "DATE": {"Date": ("20000101",)},
    "TIME": {"Time": ("120000",)},
    "PNAME": {"PersonName": ("Example^Person",)},
    "SCOORD": {"GraphicType": ("POINT",)},
    "SCOORD3D": {"GraphicType": ("POINT",)},
    "TCOORD": {"TemporalRangeType": ("POINT",)},
    "TABLE": {"NumberOfTableRows": (1,), "NumberOfTableColumns": (1,)},
}
TERMS: Mapping[str, Content] = {
    "ContinuityOfContent": ("SEPARATE", "CONTINUOUS"),
    "GraphicType": ("POINT", "POLYLINE", "ELLIPSE", "MULTIPOINT"),
    "SelectorAttributeVR": ("FD", "UC"),
    "TemporalRangeType": ("POINT", "SEGMENT"),
    "ObservationDateTime": VALUES["DATETIME"]["DateTime"],
}
"""What an attribute may be where it must not be something else."""
ITEMS: Mapping[str, Content] = {
    "AuthorObserverSequence": (
        {
            "ObserverType": ("PSN",),
            "PersonName": ("Example^Person",),
            "PersonIdentificationCodeSequence": (),
            "InstitutionName": (),
            "InstitutionCodeSequence": (),
        },
    )
}
"""For a sequence that a template demands outside the content."""
TEXTS = ("Example", "1", "A", "2.25.1")

OF_ONE_IMAGE = frozenset({"4000", "4100", "4120"})
"""Parts of these reports must each list all images, which is simplest with one."""
_REFERENTS = {"IMAGE": "ct_image", "WAVEFORM": "twelve_lead_ecg", "COMPOSITE": "basic_text_sr"}
_IMAGES = {
    "4000": "digital_mammography_x_ray_image",
    "4100": "digital_x_ray_image",
    "2100": "ophthalmic_tomography_image",
    "10001": "x_ray_angiographic_image",
}


def units(meaning: str) -> Code:
    """For a measurement of this name whose row leaves the units open."""
    return next(code for words, code in _UNITS.items() if re.search(words, meaning.lower()))


def referent(tid: str, value_type: str) -> str | None:
    """The IOD of the instance that an item refers to, in a report of this template."""
    return _IMAGES[tid] if value_type == "IMAGE" and tid in _IMAGES else _REFERENTS.get(value_type)
