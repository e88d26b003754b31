# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Imaging Aperture
table: C.36.2.4.4-1
section: C.36.2.4.4
attributes:
  - keyword: ImagingApertureSpecificationType
    type: 3
  - keyword: ImagingSourceToBeamModifierDefinitionPlaneDistance
    type: 1C
    required_if: ImagingApertureSpecificationType != "OPEN"
    sentence: 892befa85413
  - keyword: ReferencedRadiationRTControlPointIndex
    type: 1C
    required_if: ImagingApertureSpecificationType in ("BEAM", "RELATIVE_TO_BEAM")
    sentence: d330daa887c2
  - keyword: ImagingApertureSequence
    type: 1C
    required_if: ImagingApertureSpecificationType in ("CUSTOM", "RELATIVE_TO_BEAM")
    sentence: bb996de00fab
    items: 1
    attributes:
      - include: rt_beam_limiting_device_opening_sequence
