# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Photoacoustic Image
table: C.8.34.1-1
section: C.8.34.1
attributes:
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
    paragraph: para_9a7625ec-3b85-429c-86b2-cefd947c2ef2
  - keyword: DimensionOrganizationType
    type: 1
    defined:
      - 3D
      - 3D_TEMPORAL
    paragraph: para_e53cc78f-59e0-4788-aa1c-5f2ff0bdf7e8
  - keyword: AcquisitionDateTime
    type: 1
    paragraph: para_eec9d0a7-9143-4d6b-871f-f0b82a1616e7
  - include: common_ct_mr_and_photoacoustic_image_description
    paragraph: para_30fe0cb7-1582-4618-bb1f-e98be3c505fd
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
      - 3
    paragraph: para_686a1a31-3378-4725-a662-0f1d0c5b781f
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
    paragraph: para_5e4bf06f-fde9-44aa-b53e-25da25056b7c
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_9cf1412a-53e0-452f-b3b8-72c4d6e64873
  - keyword: BitsStored
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_a7d7fac9-3771-41c8-844d-6a1be439ad13
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_986049bf-9c68-4c70-b4d1-c625ad71f295
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
    paragraph: para_7d64caa4-2f46-4e2c-b4da-1c6d9d456595
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
      - 1
    paragraph: para_20fe2ad7-6aa1-4bf9-998d-d73f86897486
  - keyword: PositionMeasuringDeviceUsed
    type: 1
    enumerated:
      - RIGID
      - TRACKED
      - FREEHAND
    paragraph: para_27875abc-ffd9-4589-9f7d-c2804e4f58b9
  - keyword: LossyImageCompression
    type: 1
    enumerated:
      - "00"
      - "01"
    paragraph: para_e3f6a1e8-479a-4484-94ec-03a98425effc
  - keyword: LossyImageCompressionRatio
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    paragraph: para_787d9813-56ae-4300-b0e7-69e52124e117
  - keyword: LossyImageCompressionMethod
    type: 1C
    required_if: LossyImageCompression == "01"
    sentence: c769c4dc3f61
    defined:
      - ISO_10918_1
      - ISO_14495_1
      - ISO_15444_1
      - ISO_15444_15
      - ISO_13818_2
      - ISO_14496_10
      - ISO_23008_2
    paragraph: para_81fb31d2-5699-423c-8413-066380bfb2b7
  - keyword: PresentationLUTShape
    type: 1C
    required_if: PhotometricInterpretation == "MONOCHROME2"
    sentence: 96cf6e6f1037
    enumerated:
      - IDENTITY
    paragraph: para_48ef1c15-b089-4478-8876-d249c0677142
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
    paragraph: para_4a9ea0e8-e46c-4b2c-8694-4a43ef56929e
  - keyword: RecognizableVisualFeatures
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_382ed0ea-fbb5-467a-98e5-5b1ae0f41fb5
  - keyword: IconImageSequence
    type: 3
    items: 1
    paragraph: para_d837d47b-2a21-4422-aecc-558a5a82b411
    attributes:
      - include: image_pixel_macro
        paragraph: para_710ba329-0416-4cda-8476-4525ba6b981a
