# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Imaging Aperture
table: C.36.2.4.4-1
section: C.36.2.4.4
attributes:
  - keyword: ImagingApertureSpecificationType
    type: 3
    enumerated:
      - OPEN
      - BEAM
      - RELATIVE_TO_BEAM
      - CUSTOM
    paragraph: para_ce97a386-c651-4345-9a2a-94cac1ae45fc
  - keyword: ImagingSourceToBeamModifierDefinitionPlaneDistance
    type: 1C
    required_if: ImagingApertureSpecificationType != "OPEN"
    sentence: 892befa85413
    paragraph: para_3e6ffcaa-e366-4c9d-ba3a-21bc0e8a6f8c
  - keyword: ReferencedRadiationRTControlPointIndex
    type: 1C
    required_if: ImagingApertureSpecificationType in ("BEAM", "RELATIVE_TO_BEAM")
    sentence: d330daa887c2
    paragraph: para_b87ba8a3-1a86-44bd-b0c0-c100318fd347
  - keyword: ImagingApertureSequence
    type: 1C
    required_if: ImagingApertureSpecificationType in ("CUSTOM", "RELATIVE_TO_BEAM")
    sentence: bb996de00fab
    items: 1
    paragraph: para_db2f4263-81f6-48a9-8f48-dfd48aec9a04
    attributes:
      - include: rt_beam_limiting_device_opening_sequence
        paragraph: para_3039b697-5e4f-4a61-95c0-e00cfeeeb409
