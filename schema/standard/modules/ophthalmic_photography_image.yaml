# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Photography Image
table: C.8.17.2-1
section: C.8.17.2
attributes:
  - keyword: ImageType
    type: 1
  - keyword: InstanceNumber
    type: 1
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 3
          - 1
        origin: grammar
  - keyword: SamplesPerPixelUsed
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b8854e347162
    value_sets:
      - enumerated:
          - 2
        origin: grammar
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: PlanarConfiguration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 8c0c057d5136
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: PixelSpacing
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 02265c5275f8
  - keyword: ContentTime
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 9683eed01636
  - keyword: SourceImageSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 9c30278822aa
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: LossyImageCompression
    type: 1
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
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 11dab8b53456
    value_sets:
      - enumerated:
          - IDENTITY
        origin: grammar
  - keyword: CalibrationImage
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 3
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
