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
    defined:
      - MONOCHROME1
      - MONOCHROME2
      - PALETTE COLOR
      - RGB
      - HSV
      - ARGB
      - CMYK
      - YBR_FULL
      - YBR_FULL_422
      - YBR_PARTIAL_422
      - YBR_PARTIAL_420
      - YBR_ICT
      - YBR_RCT
  - keyword: BitsAllocated
    type: 1
  - keyword: BitsStored
    type: 1
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
  - keyword: PixelRepresentation
    type: 1
  - keyword: PlanarConfiguration
    type: 1C
    required_if: missing
    otherwise: unknown
    gap: true
    enumerated:
      - 0
      - 1
  - keyword: PositionMeasuringDeviceUsed
    type: 1
    enumerated:
      - RIGID
      - TRACKED
      - FREEHAND
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - IDENTITY
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "YES"
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: IconImageSequence
    type: 3
    items: 1
    attributes:
      - include: image_pixel_macro
