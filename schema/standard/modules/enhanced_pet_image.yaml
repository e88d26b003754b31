# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Image
table: C.8.22-3
section: C.8.22.3
attributes:
  - keyword: ImageType
    type: 1
  - include: common_ct_mr_and_photoacoustic_image_description
  - keyword: AcquisitionNumber
    type: 3
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d217354ee2ef
  - keyword: AcquisitionDuration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: ba4fedaf1340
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
    type: 1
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
    sentence: 8e6dfdb410ec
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
    sentence: 437cec3787f4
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
  - include: rt_equipment_mapping_and_plan_reference
