# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intravascular OCT Image
table: C.8.27.2-1
section: C.8.27.2
attributes:
  - keyword: ImageType
    type: 1
  - keyword: VolumetricProperties
    type: 1
  - keyword: PixelPresentation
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
    sentence: d0f3240619b4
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
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PresentationLUTShape
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c24983c7e892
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
    type: 1
    value_sets:
      - enumerated:
          - "NO"
        origin: grammar
  - keyword: ReferencedInstanceSequence
    type: 3
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
  - keyword: ImageComments
    type: 3
  - keyword: RecommendedDisplayFrameRate
    type: 3
  - keyword: InterpolationType
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e0c8266bd9d6
    value_sets:
      - defined:
          - REPLICATE
          - BILINEAR
          - CUBIC
        origin: grammar
  - keyword: ReferencedColorPaletteInstanceUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 67cb0fc5bd42
