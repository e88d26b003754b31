# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced RT Image
table: C.36.27-1
section: C.36.27
attributes:
  - include: entity_long_labeling
    paragraph: para_22aad380-845a-4ebd-8df2-a4960211f313
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
          - MIXED
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
      - defined:
          - ANGIO
          - CARDIAC
          - CARDIAC_GATED
          - CARDRESP_GATED
          - DYNAMIC
          - FLUOROSCOPY
          - LOCALIZER
          - MOTION
          - PERFUSION
          - PRE_CONTRAST
          - POST_CONTRAST
          - RESP_GATED
          - REST
          - STATIC
          - STRESS
          - VOLUME
          - NON_PARALLEL
          - PARALLEL
          - WHOLE_BODY
        position: 3
      - defined:
          - ADDITION
          - DIVISION
          - MASKED
          - MAXIMUM
          - MEAN
          - MINIMUM
          - MULTIPLICATION
          - RESAMPLED
          - STD_DEVIATION
          - SUBTRACTION
          - NONE
          - QUANTITY
          - MIXED
        position: 4
    paragraph: para_44a6a1e6-a3c2-46a9-a6b7-0a6805011140
  - keyword: TreatmentSessionUID
    type: 3
    paragraph: para_b2308145-e770-4395-9ccc-91104657e580
  - keyword: StartCumulativeMeterset
    type: 2C
    required_if: fact(acquired_during_treatment)
    otherwise: allowed
    sentence: e2bb27a11bd9
    paragraph: para_73280143-6853-44c5-84e3-b7de3829a1fe
  - keyword: StopCumulativeMeterset
    type: 2C
    required_if: fact(acquired_during_treatment)
    otherwise: allowed
    sentence: e2bb27a11bd9
    paragraph: para_c2105b0e-76c7-4400-8906-a4e00ab837c6
  - keyword: RadiationDosimeterUnitSequence
    type: 1C
    required_if: has_value(top.StartCumulativeMeterset) or has_value(top.StopCumulativeMeterset) or has_value(frame.StartCumulativeMeterset) or has_value(frame.StopCumulativeMeterset)
    otherwise: unknown
    sentence: 7034b2e92bd2
    origin: reading
    paragraph: para_6eb2ecd9-7860-4566-b2c8-379679728766
    attributes:
      - include: code_sequence
        paragraph: para_0b07e6b4-2c1c-49f0-be22-3bb4d57f0536
  - keyword: ExposureTimeInuS
    type: 2
    paragraph: para_adb0476b-400b-49fc-a654-a893778b2d0f
  - include: rt_treatment_position
    paragraph: para_5f659d1f-d1a4-4fe5-a4e4-199efe46f503
