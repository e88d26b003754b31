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
    required_if: unread
    otherwise: unknown
    sentence: 21242a83b3f8
  - keyword: ReferencedRadiationRTControlPointIndex
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: efb29dcd3370
  - keyword: ImagingApertureSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 18612d1ff04b
    attributes:
      - include: rt_beam_limiting_device_opening_sequence
