# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Corneal Topography Map Image
table: C.8.30.2-1
section: C.8.30.2
attributes:
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: ImageType
    type: 1
    value_sets:
      - defined:
          - CORNEAL_TOPO
        position: 3
  - keyword: SamplesPerPixel
    type: 1
    enumerated:
      - 1
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - PALETTE COLOR
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
  - include: basic_pixel_spacing_calibration
  - keyword: PixelAspectRatio
    type: 1
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: bbb746fe1fd4
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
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
  - keyword: BurnedInAnnotation
    type: 1
    enumerated:
      - "NO"
  - keyword: RecognizableVisualFeatures
    type: 1
    enumerated:
      - "YES"
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
  - include: real_world_value_mapping_macro
  - include: general_anatomy_mandatory
