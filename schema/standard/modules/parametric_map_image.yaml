# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Parametric Map Image
table: C.8.32-2
section: C.8.32.2
attributes:
  - keyword: ImageType
    type: 1
  - include: content_identification
  - keyword: PixelPresentation
    type: 3
    value_sets:
      - enumerated:
          - COLOR_RANGE
          - MONOCHROME
        origin: grammar
  - keyword: SamplesPerPixel
    type: 1
    value_sets:
      - enumerated:
          - 1
        origin: grammar
  - keyword: PhotometricInterpretation
    type: 1
    value_sets:
      - enumerated:
          - MONOCHROME2
        origin: grammar
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 259b2a75a9cc
    value_sets:
      - enumerated:
          - 16
        origin: grammar
  - keyword: HighBit
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 95e129ba5a6a
    value_sets:
      - enumerated:
          - 15
        origin: grammar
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
    sentence: dfdf48aa2994
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bbada6ed0f69
  - keyword: BurnedInAnnotation
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: RecognizableVisualFeatures
    type: 1
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: ContentQualification
    type: 1
    value_sets:
      - enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        origin: grammar
  - keyword: PaletteColorLookupTableUID
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6ef51607a0d4
  - keyword: ICCProfile
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6df4900f419c
  - keyword: ColorSpace
    type: 3
