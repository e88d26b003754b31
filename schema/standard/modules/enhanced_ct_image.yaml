# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced CT Image
table: C.8-114
section: C.8.15.2
attributes:
  - keyword: ImageType
    type: 1
  - keyword: MultienergyCTAcquisition
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - include: common_ct_mr_and_photoacoustic_image_description
  - keyword: AcquisitionNumber
    type: 3
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d71582af6c0b
  - keyword: AcquisitionDuration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: efacc864fa3d
  - include: hierarchical_evidence_reference
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: ContentQualification
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: f2b31dc1dd3c
    value_sets:
      - enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        origin: grammar
  - keyword: ImageComments
    type: 3
  - keyword: BurnedInAnnotation
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7916ffe71e30
    value_sets:
      - enumerated:
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: LossyImageCompression
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 554eea891e27
    value_sets:
      - enumerated:
          - "00"
          - "01"
        origin: grammar
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ddc4544b3a7
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9cf23572a02c
  - keyword: PresentationLUTShape
    type: 1
    value_sets:
      - enumerated:
          - IDENTITY
        origin: grammar
  - keyword: IconImageSequence
    type: 3
    attributes:
      - include: image_pixel_macro
  - include: optional_view_and_slice_progression_direction
  - include: rt_equipment_mapping_and_plan_reference
