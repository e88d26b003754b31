"""What no table demands, but readers expect. The tables and the rules overrule all of it."""

from __future__ import annotations

import re
from collections.abc import Mapping

from iodc_codegen.interpreter.data import Content

VALUES: Mapping[str, Content] = {
    "BitsAllocated": (8,),
    "BitsStored": (8,),
    "BodyPartExamined": ("HEAD",),
    "CodingSchemeDesignator": ("99IODC",),
    "CornealPointLocation": (0, 0, 0),
    "DigitalSignatureDateTime": ("20000101120000+0000",),
    "DisplayedAreaBottomRightHandCorner": (2, 2),
    "HighBit": (7,),
    "HL7InstanceIdentifier": ("2.25.1",),
    "LUTDescriptor": (2, 0, 16),
    "NumberOfBlocks": (0,),
    "NumberOfCompensators": (0,),
    "PatientOrientation": ("L", "P"),
    "PhotometricInterpretation": ("MONOCHROME2",),
    "PixelRepresentation": (0,),
    "PlanesInAcquisition": ("SINGLE PLANE",),
    "RelativeURIReferenceWithinEncapsulatedDocument": ("example",),
    "RescaleIntercept": (0,),
    "SelectorAttribute": (0x00080060,),
    "SelectorAttributeVR": ("CS",),
    "SelectorCSValue": ("CT",),
    "SpecificCharacterSet": ("ISO_IR 192",),
    "TimezoneOffsetFromUTC": ("+0000",),
    "VolumetricProperties": ("VOLUME",),
    "WaveformBitsAllocated": (16,),
    "WaveformSampleInterpretation": ("SS",),
    **{
        f"{color}PaletteColorLookupTableDescriptor": (2, 0, 16)
        for color in ("Red", "Green", "Blue", "Alpha")
    },
}

_IMAGE_TYPES = ("AXIAL", "PORTAL", "OTHER", "VOLUME", "EMISSION", "NONE")
TERMS: Mapping[str, tuple[str, ...]] = {
    "DimensionOrganizationType": ("3D",),
    "FrameType": _IMAGE_TYPES,
    "ImageType": _IMAGE_TYPES,
    "ModalityLUTType": ("US",),
    "RescaleType": ("US",),
}
"""Of the values that a row lists, these come first."""
PLAIN_TERM = "NO"
"""The same, for every other attribute."""
ODD_TERM = "MIXED"
"""It needs frames that differ, so it is not taken to save attributes."""

TEXTS = ("1", "1111100", "0001", "2.25.1", "192.0.2.1", "A^B")
"""One of these has the form that a rule may ask of a text."""

# In the tables below, the first pattern that is found in the IOD's id decides.
_MODALITIES = {
    "computed_radiography": "CR",
    "nuclear_medicine": "NM",
    "positron_emission": "PT",
    "ultrasound": "US",
    "x_ray_angiographic": "XA",
    "radiofluoroscopic": "RF",
    "encapsulated": "DOC",
    "": "OT",
}
_FLAVORS = {
    "mammography": None,
    "breast_projection": "TOMO_PROJ",
    "breast_tomosynthesis": "TOMOSYNTHESIS",
    "enhanced_xa": "ANGIO",
    "enhanced_xrf": "FLUOROSCOPY",
    "photoacoustic": "VOLUME",
}
_REFERENTS = {
    "Surface": "surface_segmentation",
    "FrameLocation": "ophthalmic_photography_8_bit_image",
    "volumetric": "enhanced_ct_image",
    "rendition": "real_time_video_endoscopic_image",
    "^xa_xrf": "x_ray_angiographic_image",
    "^color_softcopy": "vl_photographic_image",
    "^microscopy": "vl_whole_slide_microscopy_image",
    "b_scan|en_face|height_map": "ophthalmic_tomography_image",
    "ophthalmic|corneal|stereometric": "ophthalmic_photography_8_bit_image",
    "implant": "generic_implant_template",
    "protocol": "ct_defined_procedure_protocol",
    "^waveform": "routine_scalp_electroencephalogram",
    "^rt_segment": "segmentation",
    "^rt_|assessment": "rt_plan",
    "tractography": "mr_image",
}


def modality(iod: str) -> str:
    """For an IOD whose name has no Defined Term in it."""
    return next(term for pattern, term in _MODALITIES.items() if re.search(pattern, iod))


def flavors(iod: str) -> list[str | None]:
    """Value 3 of Image Type, where it is not one of TERMS. None leaves it empty."""
    return [term for pattern, term in _FLAVORS.items() if re.search(pattern, iod)][:1]


def referent(iod: str, sequence: str) -> str:
    """The IOD of the instances that a sequence refers to. Its keyword is searched too."""
    own = iod if iod.endswith("_image") else "ct_image"
    found = (other for key, other in _REFERENTS.items() if re.search(key, f"{iod} {sequence}"))
    return next(found, own)


CONDITIONAL = (
    "FrameAcquisitionDateTime",
    "FrameAcquisitionDuration",
    "FrameReferenceDateTime",
    "ImageOrientationPatient",
    "ImagePositionPatient",
    "PatientOrientation",
    "PixelSpacing",
    "SliceThickness",
)
"""Readers look for these in a functional group or an image, whatever the condition says."""
PER_FRAME = ("PlanePositionSlideSequence",)
"""Functional groups that readers do not look for in the shared item."""
OPTIONAL: Mapping[str, tuple[str, ...]] = {
    "": ("Modality",),
    "basic_directory": ("DirectoryRecordSequence",),
    "ambulatory_ecg": ("AcquisitionContextSequence",),
    "rt_structure_set": ("FrameOfReferenceUID",),
    "encapsulated_(obj|mtl)": ("ICCProfile",),
    "en_face": ("ReferencedSurfaceMeshIdentificationSequence",),
    "en_face|us_volume|photoacoustic": ("PatientOrientation",),
    "visual_field": ("OphthalmicPatientClinicalInformationRightEyeSequence",),
    "slide": ("PositionReferenceIndicator",),
}
"""By patterns for the IOD's id, all of which count."""
FACTS: Mapping[str, tuple[str, ...]] = {
    "parametric_map": ("patient_coordinates",),
    "blending_softcopy": ("modality_lut_applied",),
    "lensometry": ("right_lens_measured",),
    "refraction|keratometry|acuity|axial": ("right_eye_measured",),
    "lens_calculations": ("right_implant_power_calculated",),
}
"""The same, for the facts that are taken as true."""
