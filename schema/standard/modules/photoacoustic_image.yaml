# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Image
table: C.8.34.1-1
section: C.8.34.1
attributes:
  - keyword: ImageType
    type: 1
  - keyword: DimensionOrganizationType
    type: 1
  - keyword: AcquisitionDateTime
    type: 1
  - include: common_ct_mr_and_photoacoustic_image_description
  - keyword: SamplesPerPixel
    type: 1
  - keyword: PhotometricInterpretation
    type: 1
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
  - keyword: PixelRepresentation
    type: 1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c57bf4d557e7
    value_sets:
      - enumerated:
          - 0
          - 1
        origin: grammar
  - keyword: PositionMeasuringDeviceUsed
    type: 1
    value_sets:
      - enumerated:
          - RIGID
          - TRACKED
          - FREEHAND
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
  - keyword: PresentationLUTShape
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 11dab8b53456
    value_sets:
      - enumerated:
          - IDENTITY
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
  - keyword: IconImageSequence
    type: 3
    attributes:
      - include: image_pixel_macro
