# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Tomography Image
table: C.8.17.7-1
section: C.8.17.7
attributes:
  - keyword: OphthalmicVolumetricPropertiesFlag
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cdffecfdda26
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ImageType
    type: 1
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: AcquisitionDuration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 79a9a134edbb
  - keyword: AcquisitionNumber
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
  - keyword: PixelRepresentation
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: BitsAllocated
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 16
        origin: grammar
  - keyword: BitsStored
    type: 1
    value_sets:
      - enumerated:
          - 8
          - 12
          - 16
        origin: grammar
  - keyword: HighBit
    type: 1
  - keyword: PresentationLUTShape
    type: 1
    value_sets:
      - enumerated:
          - IDENTITY
        origin: grammar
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
  - keyword: BurnedInAnnotation
    type: 1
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
  - keyword: ConcatenationFrameOffsetNumber
    type: 1
    value_sets:
      - enumerated:
          - 0
        origin: grammar
  - keyword: InConcatenationNumber
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: InConcatenationTotalNumber
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: ImageComments
    type: 3
